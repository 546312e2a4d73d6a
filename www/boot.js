// Starts the site. A visit to the match view gets a small program, which hands over to the full
// one when another view is opened.
let root = /** @type {Element} */ (document.getElementById("app"));

/** @param {unknown} detail */
const fail = (detail) => dispatchEvent(new CustomEvent("chuan-failed", { detail }));

async function loadEveryView() {
  const [app, wasm] = await Promise.all([import("./chuan-web.js"), fetch("./chuan-web_bg.wasm")]);
  await app.default({ module_or_path: wasm });
  return app;
}

async function startMatchView() {
  const [app, wasm] = await Promise.all([import("./chuan-match.js"), fetch("./chuan-match_bg.wasm")]);
  await app.default({ module_or_path: wasm });
  let handingOver = false;
  const running = app.start(root, async (earlier) => {
    if (handingOver) return;
    handingOver = true;
    try {
      const full = await loadEveryView();
      const hadFocus = document.activeElement?.closest("nav");
      running.stop();
      // A bare copy of the root leaves the small program's listeners behind.
      root.replaceWith((root = /** @type {Element} */ (root.cloneNode())));
      full.start(root, earlier);
      if (hadFocus) /** @type {HTMLElement | null} */ (root.querySelector("nav [aria-current]"))?.focus();
    } catch (error) {
      handingOver = false;
      fail(error);
    }
  });
}

async function start() {
  const isEmbedded = window.parent !== window || /[?&]embed=1/.test(location.hash);
  if (/^(#\/?(match\/?)?(\?|$)|$)/.test(location.hash)) await startMatchView();
  else (await loadEveryView()).start(root);
  // Storage may be denied, and the site then simply needs its network.
  if (!isEmbedded) await navigator.serviceWorker?.register("./sw.js").catch(() => {});
}

if (!document.querySelector("#loading.alert")) start().catch(fail);
