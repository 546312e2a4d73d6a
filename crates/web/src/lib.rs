//! Chuan in the browser. Data goes one way: link → request → core → step → drawing and sentence.

mod app;
mod components;
mod drawing;
mod header;
mod host;
mod link;
mod page;
mod params;
mod settings;
mod state;
mod views;

use wasm_bindgen::prelude::*;

/// Runs the app in `root`, as the whole page.
#[wasm_bindgen]
pub fn start(root: web_sys::Element) {
    #[cfg(debug_assertions)]
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    yew::Renderer::<app::App>::with_root_and_props(root.clone(), app::Props { root }).render();
}
