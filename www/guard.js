// Says why the app cannot start. A classic script in old syntax, so that any browser can run it.
(function () {
  /** @param {string} message */
  function refuse(message) {
    var notice = document.getElementById("loading");
    if (!notice || notice.className === "alert") return;
    notice.className = "alert";
    notice.setAttribute("role", "alert");
    notice.textContent = message;
  }

  // A module whose one function type takes an externref: the newest wasm feature in use.
  var PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 111, 0];
  if (!window.HTMLDialogElement || !window.WebAssembly || !WebAssembly.validate(new Uint8Array(PROBE))) {
    refuse(
      "这个浏览器太旧了，或者关闭了 WebAssembly。需要 Chrome 96、Safari 15.4（iOS 15.4）、Firefox 98 或更新的版本。" +
        "在微信里可以点右上角“…”，选择“在浏览器打开”。\n" +
        "This browser is too old, or has WebAssembly turned off. Chuan needs Chrome 96, Safari 15.4 or Firefox 98, or later."
    );
  }

  /** @param {Event} event */
  function fail(event) {
    if (event.type === "error" && !(event.target instanceof HTMLScriptElement)) return;
    refuse(
      "程序（WebAssembly）未能加载，请检查网络后刷新。没有网络时请用 chuan-offline.html。\n" +
        "The program (WebAssembly) could not be loaded. Check the connection and reload, or use chuan-offline.html.\n" +
        String(/** @type {CustomEvent} */ (event).detail || "")
    );
  }
  addEventListener("error", fail, true);
  addEventListener("chuan-failed", fail);
})();
