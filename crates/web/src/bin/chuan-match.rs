//! The match view alone, which is less than half the download.

use chuan_web::{Mount, Running, match_view_only};
use wasm_bindgen::prelude::*;
use web_sys::Element;

/// Runs as the whole page. When another view is opened, `hand_over` is called with the match view's link.
#[wasm_bindgen]
pub fn start(
    root: Element,
    #[wasm_bindgen(unchecked_param_type = "(earlier: string) => void")] hand_over: js_sys::Function,
) -> Running {
    Running::new(Mount { hand_over: Some(hand_over), ..Mount::new(root, match_view_only) })
}

fn main() {}
