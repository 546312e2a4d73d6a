import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { VIEWS, button, expect, field, test } from "../support/app.js";
import { snippets } from "../support/docs.js";
import { DIST } from "../support/launch.js";

async function visitEveryView(page) {
  for (const [index, view] of VIEWS.entries()) {
    await page.getByRole("navigation").getByRole("link").nth(index).click();
    await expect(page.locator("[data-view]")).toHaveAttribute("data-view", view);
  }
}

test("a first visit gets the small program, and loses nothing on the way to the full one", async ({ page, serve }) => {
  const server = await serve();
  await page.goto(`${server.origin}/chuan/`);
  await field(page, "text").fill("typed before");
  expect(server.requests.filter((path) => path.endsWith(".wasm"))).toEqual(["/chuan/chuan-match_bg.wasm"]);
  await visitEveryView(page);
  await page.getByRole("link", { name: "Matching" }).click();
  await expect(field(page, "text")).toHaveValue("typed before");
});

test("the documented policy is enough, even with the wrong type for wasm", async ({ page, serve }) => {
  const headers = { "content-security-policy": snippets("embedding", "csp")[0].trim() };
  const { origin } = await serve({ headers, types: { ".wasm": "application/octet-stream" } });
  const violations = [];
  page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && violations.push(message.text()));
  await page.goto(`${origin}/chuan/`);
  await visitEveryView(page);
  await page.goto(`${origin}/chuan/course.html`);
  await expect(page.locator("[data-view]")).toHaveCount(4);
  await expect(page.locator(".figure > g").first()).not.toHaveCSS("transform", "none");
  expect(violations).toEqual([]);
});

test("the single file is offered by the site, and runs from file:// with no request", async ({ page, open }, { outputDir }) => {
  await open("match");
  await button(page, "Share").click();
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "Offline copy" }).click()]);
  await download.saveAs(`${outputDir}/chuan.html`);
  const requests = [];
  page.on("request", (request) => requests.push(request.url().split(":")[0]));
  await page.goto(pathToFileURL(`${outputDir}/chuan.html`).href);
  await button(page, "Last step").click();
  await expect(page.getByRole("status")).toContainText("Found at position 6");
  await visitEveryView(page);
  expect(requests.filter((scheme) => scheme !== "data")).toEqual(["file"]);
});

test("an old browser gets a message", async ({ page, site }) => {
  await page.addInitScript(() => (WebAssembly.validate = () => false));
  await page.goto(site);
  await expect(page.getByRole("alert")).toContainText("too old");
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site opens offline after one visit, and picks up a new release", async ({ page, serve }) => {
    const server = await serve();
    const cached = () => page.evaluate(async () => (navigator.serviceWorker.controller ? (await caches.keys()).join() : ""));
    await page.goto(`${server.origin}/chuan/`);
    await expect.poll(cached).toMatch(/v=\w+$/);
    for (const file of ["index.html", "boot.js", "sw.js"]) {
      const text = readFileSync(`${DIST}/${file}`, "utf8");
      server.pages[`/chuan/${file}`] = text.replace(/\?v=\w+/g, "?v=newer").replace("<body", '<body id="newer"');
    }
    await page.reload();
    await expect(page.locator("#newer [data-view]")).toBeVisible();
    await expect.poll(cached, { timeout: 20_000 }).toMatch(/^[^,]*v=newer$/);
    await server.close();
    await page.reload();
    await expect(page.locator("#newer")).toBeVisible();
    await visitEveryView(page);
  });
});
