//! `evaluate`.

use crate::boundary::{Outcome, Reader, plain};
use chuan_core::program::Program;
use chuan_core::{Value, words};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub enum Scalar {
    Text(String),
    Number(i32),
    Truth(bool),
}

#[derive(Serialize, Tsify)]
struct Evaluation {
    /// The last statement's.
    value: Scalar,
    message: String,
}

/// The value of an exercise on string operations, typed as it is printed.
#[wasm_bindgen(unchecked_return_type = "Evaluation")]
pub fn evaluate(
    #[wasm_bindgen(unchecked_param_type = "string")] program: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "EvaluateOptions")] options: JsValue,
) -> Outcome<JsValue> {
    let reader =
        if options.is_null_or_undefined() { Reader::default() } else { Reader::of(options)? };
    let program = Program::new(&reader.as_string("program", &program)?, reader.integer("base")?)
        .map_err(|error| reader.refuse(error))?;
    let value = match &program.value {
        Value::Text(text) => Scalar::Text(text.iter().collect()),
        Value::Number(number) => Scalar::Number(*number as i32),
        Value::Truth(truth) => Scalar::Truth(*truth),
    };
    plain(&Evaluation {
        value,
        message: words::program::step(&program, program.steps() - 1, None, reader.lang).plain(),
    })
}
