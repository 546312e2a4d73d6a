import { median } from "./statistics.js";

const SLOW_LINK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

function watch() {
  window.seen = { shift: 0 };
  new PerformanceObserver((list) => list.getEntries().forEach((entry) => (window.seen.shift += entry.value))).observe({ type: "layout-shift", buffered: true });
  new MutationObserver((_, observer) => {
    if (!document.querySelector("[data-view] .figure > g")) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => (window.seen.usable = performance.now())));
  }).observe(document, { subtree: true, childList: true });
}

export async function loading({ site, withPage, table }) {
  const rows = [];
  for (const view of ["match", "check"]) {
    const runs = [];
    for (let run = 0; run < 5; run++) {
      runs.push(
        await withPage(4, async (page, session) => {
          await session.send("Network.enable");
          await session.send("Network.emulateNetworkConditions", SLOW_LINK);
          await page.addInitScript(watch);
          await page.goto(`${site}#/${view}`, { waitUntil: "commit" });
          await page.waitForTimeout(4500);
          return page.evaluate(() => ({
            ...window.seen,
            painted: performance.getEntriesByName("first-contentful-paint")[0].startTime,
            bytes: performance.getEntries().reduce((sum, entry) => sum + (entry.encodedBodySize ?? 0), 0),
          }));
        }),
      );
    }
    const of = (name) => median(runs.map((run) => run[name]));
    const seconds = (name) => `${(of(name) / 1000).toFixed(2)} s`;
    rows.push([view, `${Math.round(of("bytes") / 1000)} KB`, seconds("painted"), seconds("usable"), Math.max(...runs.map((run) => run.shift)).toFixed(3)]);
  }
  table(["First visit to", "Gzipped", "Content painted", "Usable", "Layout shift"], rows);
}
