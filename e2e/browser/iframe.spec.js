import { button, expect, field, frontPage, hash, test } from "../support/app.js";
import { snippets } from "../support/docs.js";

/** A parent on its own port that records every message, and answers getState from its own storage. */
const parent = (source, attributes = "") =>
  frontPage(`<script>
    messages = [];
    addEventListener("message", ({ data, source }) => {
      messages.push(data);
      if (data.state) sessionStorage.state = JSON.stringify(data.state);
      if (data.subject === "SPLICE.getState" && sessionStorage.state)
        source.postMessage({ subject: "SPLICE.getState.response", message_id: data.message_id, state: sessionStorage.state }, "*");
    });
  </script><iframe width="900" height="700" src="${source}" ${attributes}></iframe>`);
const last = (page, subject) => page.evaluate((subject) => window.messages.findLast((message) => message.subject === subject), subject);

for (const [kind, file, attributes] of [
  ["a plain frame", "", ""],
  ["a sandboxed frame", "", 'sandbox="allow-scripts"'],
  ["the single file, sandboxed", "chuan-offline.html", 'sandbox="allow-scripts"'],
]) {
  test(`${kind} reports height and score, and is restored`, async ({ page, serve }) => {
    const chuan = await serve({ headers: file ? {} : { "access-control-allow-origin": "*" } });
    const source = `${chuan.origin}/chuan/${file}${hash("check", { pattern: "abcac", embed: 1, lock: 1, name: "week5" })}`;
    await page.goto((await serve({ pages: parent(source, attributes) })).origin);
    const frame = page.frameLocator("iframe");
    await field(frame, "answer").fill("0 1 1 2 2");
    await expect(frame.getByRole("navigation")).toHaveCount(0);
    await expect.poll(() => last(page, "SPLICE.reportScoreAndState")).toMatchObject({ score: 0 });
    const height = await frame.locator("#app").evaluate((root) => Math.ceil(root.getBoundingClientRect().height));
    expect(await last(page, "lti.frameResize")).toMatchObject({ height, message_id: expect.any(String) });
    await field(frame, "answer").fill("01112");
    await expect.poll(() => last(page, "SPLICE.reportScoreAndState")).toMatchObject({ score: 1, state: { week5: { version: 1 } } });
    await page.reload();
    await expect(field(frame, "answer")).toHaveValue("01112");
    expect(chuan.requests).not.toContain("/chuan/sw.js");
  });
}

test("a state is taken from the parent alone, and cannot change a locked question", async ({ page, serve, site }) => {
  await page.goto((await serve({ pages: parent(site + hash("check", { pattern: "abcac", embed: 1, lock: 1 })) })).origin);
  const frame = page.frameLocator("iframe");
  const response = (link) => ({ subject: "SPLICE.getState.response", state: { "chuan-check": { version: 1, link } } });
  await field(frame, "answer").evaluate((_, message) => window.postMessage(message, "*"), response("#/check?answer=9"));
  for (const state of [null, "{", 5, { "chuan-check": { version: 2, link: "#/check?answer=8" } }]) {
    await page.evaluate((state) => frames[0].postMessage({ subject: "SPLICE.getState.response", state }, "*"), state);
  }
  await expect(field(frame, "answer")).toHaveValue("");
  await page.evaluate((message) => frames[0].postMessage(message, "*"), response("#/check?pattern=a&answer=0"));
  await expect(field(frame, "answer")).toHaveValue("0");
  await expect(field(frame, "pattern")).toHaveValue("abcac");
});

test("with the clipboard denied, the text is offered to copy by hand", async ({ page, serve, site }) => {
  await page.addInitScript(() => (document.execCommand = () => false));
  await page.goto((await serve({ pages: parent(site + hash("match", { embed: 1 })) })).origin);
  await button(page.frameLocator("iframe"), "Copy").click();
  await expect(page.frameLocator("iframe").getByLabel("Copy it from here")).toHaveValue(/int KMP/);
});

test("the documented frame grows to fit", async ({ page, serve }) => {
  await page.goto((await serve({ pages: frontPage(snippets("embedding", "html")[2]) })).origin);
  await expect(page.frameLocator("iframe").locator("[data-view=check]")).toBeVisible();
  await expect(page.locator("iframe")).not.toHaveAttribute("height", "500");
});
