import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { build, createServer } from "vite";
import { snippets } from "../support/docs.js";
import { CHROMIUM } from "../support/launch.js";
import { host } from "../support/server.js";

const folder = mkdtempSync(join(tmpdir(), "chuan-"));
after(() => rmSync(folder, { recursive: true }));
const run = (program, args, cwd = folder) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const write = (name, text) => writeFileSync(join(folder, name), text);

write("package.json", '{ "type": "module" }');
run("npm", ["install", "--silent", "--offline", `./${run("npm", ["pack", "--silent", resolve("pkg")]).trim()}`]);

test("the documented calls give the documented results in Node", () => {
  const [code] = snippets("api", "js");
  const asserted = code.replace(/^(.*); \/\/ → (.*)$/gm, "assert.deepEqual($1, $2);");
  assert.ok(asserted.match(/assert\./g).length >= 9);
  write("node.js", `import assert from "node:assert/strict";\n${asserted}\nconsole.log("done");`);
  assert.equal(run(process.execPath, ["node.js"]), "done\n");
});

test("the types accept those calls, and refuse wrong ones", () => {
  const wrong = ['table("a", "next2");', "search({ text: 1, pattern: '' });", "const n: string = steps.step(0).i;"];
  write("typed.ts", snippets("api", "js")[0] + wrong.map((line) => `// @ts-expect-error\n${line}\n`).join(""));
  const options = ["--strict", "--noEmit", "--target", "es2022", "--module", "nodenext"];
  assert.equal(run(process.execPath, [resolve("node_modules/typescript/bin/tsc"), ...options, "typed.ts"]), "");
});

test("it runs under Vite, built and in development", async (context) => {
  write("main.ts", snippets("api", "ts")[0]);
  write("index.html", '<body><script type="module" src="/main.ts"></script></body>');
  const config = { root: folder, logLevel: "error", server: { host: "127.0.0.1", port: 0 } };
  await build(config);
  const [built, development, browser] = await Promise.all([host({ folders: { "/": join(folder, "dist") } }), createServer(config), chromium.launch(CHROMIUM)]);
  context.after(() => Promise.all([browser, built, development].map((open) => open.close())));
  await development.listen();
  for (const address of [built.origin, development.resolvedUrls.local[0]]) {
    const page = await browser.newPage();
    await page.goto(address);
    assert.equal(await page.getByText("0 1").textContent(), "0 1 1 1 2");
  }
});

test("chuan-core works as a git dependency of a new crate", () => {
  const [repository, crate] = [join(folder, "repository"), join(folder, "crate")];
  for (const path of ["Cargo.toml", "crates"]) cpSync(path, join(repository, path), { recursive: true });
  const git = (...args) => run("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], repository);
  for (const args of [["init", "--quiet"], ["add", "."], ["commit", "--quiet", "--no-gpg-sign", "-m", "copy"]]) git(...args);
  // A home of its own keeps cargo's checkout out of the user's cache.
  const env = { ...process.env, CARGO_HOME: join(folder, "cargo") };
  const cargo = (args, cwd) => execFileSync(process.env.CHUAN_OWN_CARGO ?? "cargo", ["--quiet", ...args], { cwd, env, encoding: "utf8" });
  cargo(["new", "--vcs", "none", "--name", "consumer", crate], folder);
  cargo(["add", "chuan-core", "--git", pathToFileURL(repository).href], crate);
  cpSync("crates/core/examples/homework.rs", join(crate, "src/main.rs"));
  assert.match(cargo(["run"], crate), /at j = 4 .*\nnext from 1: \[0, 1, 1, 1, 2\]/);
});
