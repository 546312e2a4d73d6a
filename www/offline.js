// Starts the single file. The build puts the glue in place of this import, and the wasm in the page.
import init, { start } from "./chuan-web.js";

if (!document.querySelector("#loading.alert")) {
  const encoded = atob(document.getElementById("wasm")?.textContent ?? "");
  init({ module_or_path: Uint8Array.from(encoded, (character) => character.charCodeAt(0)) })
    .then(() => start(/** @type {Element} */ (document.getElementById("app"))))
    .catch((detail) => dispatchEvent(new CustomEvent("chuan-failed", { detail })));
}
