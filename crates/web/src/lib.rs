//! Chuan in the browser. Data goes one way: link → request → core → step → drawing and sentence.
//!
//! Two programs are built from it, in `src/bin`: one with every view, and a small one with the
//! match view alone, which a first visit downloads.

mod app;
mod components;
mod drawing;
mod header;
mod host;
mod link;
mod page;
mod params;
mod settings;
mod share;
mod state;
mod views;

pub use app::Mount;
pub use views::{every_view, match_view_only};

use wasm_bindgen::prelude::*;

/// An app that is running.
#[wasm_bindgen]
pub struct Running(yew::AppHandle<app::App>);

#[wasm_bindgen]
impl Running {
    /// Removes the app, with all its listeners and timers.
    pub fn stop(self) {
        self.0.destroy();
    }
}

pub fn run(mount: Mount) -> Running {
    #[cfg(debug_assertions)]
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    Running(yew::Renderer::<app::App>::with_root_and_props(mount.root.clone(), mount).render())
}
