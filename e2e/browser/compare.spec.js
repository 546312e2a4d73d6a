import { button, expect, test } from "../support/app.js";

const counts = (page, name) => page.locator(".tally").getByRole("row", { name }).locator("td");

test("the race makes one comparison a tick, and ends on the published counts", async ({ page, open }) => {
  const root = await open("compare", { text: "BBC ABCDAB ABCDABCDABDE", pattern: "ABCDABD", step: 5 });
  await expect(root).toHaveAttribute("data-steps", "37");
  await expect(counts(page, "Brute force").first()).toHaveText("5");
  await button(page, "Last step").click();
  await expect(page.getByRole("status")).toContainText("36 by brute force, 25 by KMP");
  await expect(counts(page, /^KMP, next \d/).nth(2)).toHaveText("0");
  await expect(root).toContainText("brute force does nearly as well");
  await button(page, "Sunday").click();
  await expect(counts(page, "Sunday")).toHaveCount(4);
});

test("a long run shows its progress", async ({ page, open }) => {
  await page.addInitScript(() => {
    window.shown = new Set();
    new MutationObserver(() => window.shown.add(document.querySelector("progress")?.value)).observe(document, { subtree: true, childList: true, attributes: true });
    // A clock that races makes every slice seem long, on any machine.
    let now = 0;
    Date.now = () => (now += 3);
  });
  await open("compare", { text: "a".repeat(100_000), pattern: "a".repeat(255) + "b", with: "bf_loops", step: 99_999_999 });
  await expect(counts(page, "two loops").first()).toHaveText(((100_000 - 255) * 256).toLocaleString("en"), { timeout: 30_000 });
  expect(await page.evaluate(() => window.shown.size)).toBeGreaterThan(5);
});
