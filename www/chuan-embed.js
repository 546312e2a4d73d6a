// Defines <chuan-view>. Every element on a page shares one download, found beside this script.
const site = new URL("./", import.meta.url).href;

/** @type {Promise<typeof import("./chuan-web.js")> | undefined} */
let program;

function load() {
  program ??= Promise.all([import("./chuan-web.js"), fetch(new URL("./chuan-web_bg.wasm", site))]).then(
    async ([app, wasm]) => (await app.default({ module_or_path: wasm }), app),
  );
  // A later element may try again.
  program.catch(() => (program = undefined));
  return program;
}

/** @typedef {{ root: Element, running: import("./chuan-web.js").Running }} Socket */

/** @type {Socket[]} The roots of removed elements, for new ones to use. */
const spare = [];

class ChuanView extends HTMLElement {
  #shadow = this.attachShadow({ mode: "open" });
  /** @type {Socket | undefined} */
  #socket;
  /** @type {Element | undefined} Set from connection to removal. */
  #style;

  async connectedCallback() {
    if (this.#style) return;
    const href = new URL("./chuan.css", site).href;
    const style = (this.#style = Object.assign(document.createElement("link"), { rel: "stylesheet", href }));
    const styled = new Promise((loaded, failed) => Object.assign(style, { onload: loaded, onerror: failed }));
    this.#shadow.replaceChildren(style);
    try {
      const [app] = await Promise.all([load(), styled]);
      if (this.#style !== style) return;
      const reused = spare.pop();
      const root = this.#shadow.appendChild(reused?.root ?? document.createElement("div"));
      reused?.running.reuse(this, site);
      this.#socket = reused ?? { root, running: app.embed(root, this, site) };
    } catch {
      const notice = this.#shadow.appendChild(document.createElement("p"));
      notice.setAttribute("role", "alert");
      notice.textContent = "Chuan 未能加载，或浏览器太旧。Chuan could not be loaded, or this browser is too old.";
    }
  }

  disconnectedCallback() {
    // An element that is only being moved is back by now, and keeps its state.
    queueMicrotask(() => {
      if (this.isConnected) return;
      if (this.#socket) {
        this.#socket.running.stop();
        this.#socket.root.remove();
        spare.push(this.#socket);
      }
      this.#socket = this.#style = undefined;
    });
  }
}

if (!customElements.get("chuan-view")) customElements.define("chuan-view", ChuanView);
