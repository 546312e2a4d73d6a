import { button, expect, field, rowOf, test } from "../support/app.js";

const values = async (page, title) => (await rowOf(page, title).allTextContents()).map((cell) => cell.split(" ")[1]).join(" ");

test("each method ends on the published table", async ({ page, open }) => {
  await open("table", { pattern: "abaabcac", convention: "next1" });
  for (const [method, row, table] of [
    ["By definition", "next", "0 1 1 2 2 3 1 2"],
    ["As the code does", "next", "0 1 1 2 2 3 1 2"],
    ["nextval", "nextval", "0 1 0 2 1 3 0 2"],
  ]) {
    await button(page, method).click();
    await button(page, "Last step").click();
    await expect(page.getByRole("status")).toContainText(table);
    await expect.poll(() => values(page, row)).toBe(table);
  }
});

test("by definition, it lists prefixes and suffixes, then moves PM and adds one", async ({ page, open }) => {
  await open("table", { pattern: "ababa", convention: "next1", step: 8 });
  await expect(rowOf(page, "Suffixes of ababa")).toHaveText(["1: a equal", "2: ba", "3: aba equal", "4: baba"]);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => values(page, "next")).toBe("-1 0 0 1 2");
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => values(page, "next")).toBe("0 1 1 2 3");
});

test("a cell explains itself, tables copy, and the pattern carries on", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("table", { pattern: "a|a|b", convention: "next0" });
  await page.getByRole("row", { name: /^next from 1/ }).getByRole("button").last().click();
  await expect(page.locator(".conventions .sentence")).toContainText("is a|, of length 2, so next[5] = 2 + 1 = 3");
  await button(page, "Markdown").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("| T[j] | a | \\| | a | \\| | b |\n| next | -1 | 0 | 0 | 1 | 2 |");
  await page.getByRole("link", { name: "Search with it" }).click();
  await expect(page.locator("[data-view=match] [name=pattern]")).toHaveValue("a|a|b");
  await page.goBack();
  await page.getByRole("link", { name: "Try it yourself" }).click();
  await expect(field(page, "answer")).toHaveValue("");
  await expect(field(page, "convention")).toHaveValue("next0");
});
