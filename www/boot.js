// Starts the app, or says why it cannot. A classic script, since file:// allows no modules.
(function () {
  /** @param {unknown} cause */
  function fail(cause) {
    const notice = document.getElementById("loading");
    if (!notice) return;
    notice.className = "alert";
    notice.setAttribute("role", "alert");
    notice.textContent =
      "程序（WebAssembly）未能加载，请检查网络后刷新。\n" +
      "The program (WebAssembly) could not be loaded. Check the connection and reload.\n" +
      String(cause);
  }

  import("./chuan-web.js")
    .then(async (app) => {
      await app.default({ module_or_path: "./chuan-web_bg.wasm" });
      app.start(/** @type {Element} */ (document.getElementById("app")));
    })
    .catch(fail);
})();
