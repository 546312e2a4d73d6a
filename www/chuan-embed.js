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

class ChuanView extends HTMLElement {
  #shadow = this.attachShadow({ mode: "open" });
  /** @type {import("./chuan-web.js").Running | undefined} */
  #running;
  /** @type {Element | undefined} */
  #root;

  async connectedCallback() {
    if (this.#root) return;
    const root = (this.#root = document.createElement("div"));
    const style = Object.assign(document.createElement("link"), { rel: "stylesheet", href: new URL("./chuan.css", site).href });
    const styled = new Promise((loaded, failed) => Object.assign(style, { onload: loaded, onerror: failed }));
    this.#shadow.replaceChildren(style, root);
    try {
      const [app] = await Promise.all([load(), styled]);
      if (this.#root === root) this.#running = app.embed(root, this, site);
    } catch {
      root.setAttribute("role", "alert");
      root.textContent = "Chuan 未能加载，或浏览器太旧。Chuan could not be loaded, or this browser is too old.";
    }
  }

  disconnectedCallback() {
    // An element that is only being moved is back by now, and keeps its state.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#running?.stop();
      this.#running = this.#root = undefined;
    });
  }
}

if (!customElements.get("chuan-view")) customElements.define("chuan-view", ChuanView);
