// Keeps the site for use offline. The build stamps the file names, so each release changes this
// script, and the browser then installs it by itself.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const FILES = [
  "./", "./guard.js", "./boot.js", "./chuan.css", "./icon.svg",
  "./chuan-match.js", "./chuan-match_bg.wasm", "./chuan-web.js", "./chuan-web_bg.wasm",
].map((file) => new URL(file, location.href).href);
const PAGE = FILES[0];
// One origin may hold several copies of the site.
const FAMILY = `chuan ${PAGE} `;
const CACHE = FAMILY + new URL(FILES[1]).search;
const PATIENCE_MS = 3000;

worker.addEventListener("install", (event) => {
  const requests = FILES.map((url) => new Request(url, { cache: url === PAGE ? "no-cache" : "default" }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)).then(() => worker.skipWaiting()));
});

worker.addEventListener("activate", (event) => {
  const isStale = (/** @type {string} */ name) => name.startsWith(FAMILY) && name !== CACHE;
  const cleared = caches.keys().then((names) => Promise.all(names.filter(isStale).map((name) => caches.delete(name))));
  event.waitUntil(cleared.then(() => worker.clients.claim()));
});

/** @param {string} url */
const kept = (url) => caches.match(url, { cacheName: CACHE, ignoreVary: true });

/** The page comes from the network if it can, so that a new release shows at once. */
async function freshPage() {
  const fetched = fetch(PAGE, { cache: "no-cache" });
  /** @type {Promise<undefined>} */
  const tooSlow = new Promise((giveUp) => setTimeout(giveUp, PATIENCE_MS));
  const response = await Promise.race([fetched.catch(() => undefined), tooSlow]);
  return response?.ok && !response.redirected ? response : ((await kept(PAGE)) ?? fetched);
}

// Anything else in this folder is not ours, and is left to the browser.
worker.addEventListener("fetch", (event) => {
  const { url, mode } = event.request;
  if (mode === "navigate" && url.replace(/(index\.html)?([?#].*)?$/, "") === PAGE) event.respondWith(freshPage());
  else if (FILES.includes(url)) event.respondWith(kept(url).then((response) => response ?? fetch(event.request)));
});
