import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import init, { search, table, trace } from "../../pkg/chuan.js";
import { cases } from "../support/fixtures.js";

const { memory } = await init();
const stepsOf = (steps) => Array.from({ length: steps.length }, (_, k) => steps.step(k));

test("published tables", () => {
  for (const { pattern, convention, values } of cases("tables").filter((row) => row.verdict === "correct")) {
    assert.deepEqual(table(pattern, convention), values);
  }
  assert.deepEqual(table("abcac"), [0, 1, 1, 1, 2]);
});

test("published runs", () => {
  for (const { request, expect } of cases("runs")) {
    const failed = stepsOf(trace(request)).filter((step) => step.kind === "compare" && !step.equal);
    const got = { ...search(request), mismatches: failed.map(({ i, j }) => [i, j]) };
    for (const name of Object.keys(expect)) assert.deepEqual(got[name], expect[name], JSON.stringify(request));
  }
});

test("positions count characters, in the convention's base", () => {
  const request = { text: "😀串😀串", pattern: "😀串", all: true };
  assert.deepEqual(search(request).positions, [1, 3]);
  assert.deepEqual(search({ ...request, convention: "pm", base: 0, from: 1 }).positions, [2]);
  assert.deepEqual(search({ ...request, convention: "next1", base: 0 }).positions, [1, 3]);
  assert.deepEqual(search({ text: "", pattern: "" }).positions, [1]);
});

test("the worst case can be read in any order within 64 MB", () => {
  const steps = trace({ text: "a".repeat(100_000), pattern: "a".repeat(255) + "b", algorithm: "bf" });
  for (const pass of [99_000, 0, 51_234]) {
    const { kind, i, j, equal } = steps.step(pass * 257 + 256);
    assert.deepEqual({ kind, i, j, equal }, { kind: "compare", i: pass + 256, j: 256, equal: false });
  }
  assert.ok(memory.buffer.byteLength < 64 << 20);
});

test("bad input throws a coded error, and the module carries on", () => {
  const good = { text: "abc", pattern: "c" };
  const refusals = [
    [() => search(null), "wrong_type", /request/],
    [() => search({ pattern: "a" }), "wrong_type", /text/],
    [() => search({ ...good, from: 1.5 }), "wrong_type", /from/],
    [() => search({ ...good, from: 0 }), "out_of_range", /1 to 4/],
    [() => search({ ...good, from: 9, lang: "zh" }), "out_of_range", /起始位置/],
    [() => search({ ...good, algorithm: "grep" }), "unknown_value", /kmp, bf/],
    [() => search({ text: "\ud800", pattern: "\udc00" }), "wrong_type", /surrogate/],
    [() => search({ ...good, text: "a".repeat(100_001) }), "too_long", /100,000/],
    [() => table(5), "wrong_type", /pattern/],
    [() => table("a".repeat(257)), "too_long", /256/],
    [() => trace(good).step(-1), "out_of_range", /k must/],
  ];
  for (const [call, code, message] of refusals) {
    assert.throws(call, (error) => error instanceof Error && error.code === code && message.test(error.message));
    assert.deepEqual(search(good).positions, [3]);
  }
});

test("the types have no any, and name every id", () => {
  const types = readFileSync("pkg/chuan.d.ts", "utf8");
  assert.doesNotMatch(types.replace(/\/\*.*?\*\//gs, ""), /\bany\b/);
  for (const name of ["algorithm", "convention", "lang"]) {
    assert.throws(
      () => search({ text: "", pattern: "", [name]: "?" }),
      ({ message }) => message.match(/from: (.*)\./)[1].split(", ").every((id) => types.includes(`"${id}"`)),
    );
  }
});
