import assert from "node:assert/strict";
import { test } from "node:test";
import init, { evaluate, storageTrace } from "../../pkg/chuan.js";

const { memory } = await init();

test("a program gives a string, a number or a boolean", () => {
  assert.equal(evaluate("s = 'southeast'; SubString(s, 4, 2)").value, "th");
  assert.equal(evaluate("Index('abc', 'c')", { base: 0 }).value, 2);
  assert.equal(evaluate("StrEmpty('')").value, true);
  assert.throws(() => evaluate("SubString('串', 2, 1)"), { code: "out_of_range", start: 15, end: 16 });
  assert.throws(() => evaluate("(".repeat(999), { lang: "zh" }), { code: "too_deep", message: /64 层/ });
});

test("a storage trace ends on the structure", () => {
  const steps = storageTrace({ layout: "chain", op: "Concat", text: "a#", other: "b", chunk: 2 });
  const { kind, strings, allocations } = steps.step(steps.length - 1);
  assert.deepEqual([kind, allocations, steps.value], ["end", 1, "a#b"]);
  assert.deepEqual(strings[0], { name: "S", value: "a#b", blocks: [[97, 35], [98, null]] });
  const cut = storageTrace({ layout: "fixed", op: "StrAssign", text: "abc", maxlen: 2 });
  assert.deepEqual([cut.value, cut.step(cut.length - 1).lost], ["ab", 1]);
});

test("the longest strings stay within 64 MB", () => {
  for (const layout of ["fixed", "heap", "chain", "class"]) {
    const steps = storageTrace({ layout, op: "Replace", text: "a".repeat(1024), other: "a", with: "bb", chunk: 1, maxlen: 1024 });
    assert.equal(steps.value, "b".repeat(layout === "fixed" ? 1024 : 2048));
  }
  assert.ok(memory.buffer.byteLength < 64 << 20);
});
