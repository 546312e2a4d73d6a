//! `table`.

use crate::boundary::{Outcome, Reader, plain};
use wasm_bindgen::prelude::*;

/// The table of `pattern`, one value for each character. The default convention is `next1`.
#[wasm_bindgen(unchecked_return_type = "number[]")]
pub fn table(
    #[wasm_bindgen(unchecked_param_type = "string")] pattern: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Convention")] convention: JsValue,
) -> Outcome<JsValue> {
    let reader = Reader::default();
    let pattern = reader.as_string("pattern", &pattern)?;
    let convention = reader.as_choice("convention", &convention)?.unwrap_or_default();
    plain(&chuan_core::table(&pattern, convention).map_err(|error| reader.refuse(error))?)
}
