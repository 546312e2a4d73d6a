import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

const PAGE = ["index.html", "icon.svg", "guard.js", "boot.js", "chuan.css"];

/** Gzipped bytes. Raise a budget only for something that is worth its download. */
const BUDGETS = [
  ["a first visit to the match view", 200_000, [...PAGE, "chuan-match.js", "chuan-match_bg.wasm"]],
  ["a first visit to any other view", 420_000, [...PAGE, "chuan-web.js", "chuan-web_bg.wasm"]],
];

for (const [what, budget, files] of BUDGETS) {
  test(`${what} stays within its budget`, () => {
    const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length, 0);
    assert.ok(bytes <= budget, `${bytes} bytes gzipped, against a budget of ${budget}`);
  });
}
