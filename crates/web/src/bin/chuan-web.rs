//! Every view: as a whole page, or inside `<chuan-view>`.

use chuan_web::{Mount, Running, every_view};
use wasm_bindgen::prelude::*;
use web_sys::Element;

/// Runs as the whole page. `earlier` is the link of a view that the small program was showing.
#[wasm_bindgen]
pub fn start(root: Element, earlier: Option<String>) -> Running {
    Running::new(Mount { earlier, ..Mount::new(root, every_view) })
}

/// Runs in `root`, for the custom `element`. `site` is the address of the folder that serves the app.
#[wasm_bindgen]
pub fn embed(root: Element, element: Element, site: String) -> Running {
    Running::new(Mount { element: Some((element, site)), ..Mount::new(root, every_view) })
}

fn main() {}
