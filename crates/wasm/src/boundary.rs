//! Reading JavaScript values, and answering with plain objects or coded errors.

use chuan_core::{Error, Field, Id, Lang, limits, say};
use js_sys::{JsString, Reflect};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method)]
    fn encode(encoder: &TextEncoder, text: &JsString) -> js_sys::Uint8Array;
}

/// wasm-bindgen copies ASCII a character at a time, which for a long text takes longer than searching it.
fn copied(text: &JsString) -> Option<String> {
    if text.length() < 1000 {
        text.as_string()
    } else {
        String::from_utf8(TextEncoder::new().encode(text).to_vec()).ok()
    }
}

pub type Outcome<T> = Result<T, JsValue>;

pub fn plain(value: &impl Serialize) -> Outcome<JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn coded(code: &str, message: &str) -> JsValue {
    let error = js_sys::Error::new(message);
    Reflect::set(&error, &"code".into(), &code.into()).ok();
    error.into()
}

/// Reads the arguments of one call, and words its errors in the call's language.
#[derive(Default)]
pub struct Reader {
    object: JsValue,
    pub lang: Lang,
}

impl Reader {
    pub fn of(object: JsValue) -> Outcome<Self> {
        let mut reader = Self { object, lang: Lang::En };
        if !reader.object.is_object() {
            return Err(reader.wrong_type("request", "an object", "对象"));
        }
        reader.lang = reader.choice("lang")?.unwrap_or_default();
        Ok(reader)
    }

    pub fn refuse(&self, error: Error) -> JsValue {
        let thrown = coded(error.code(), &error.message(self.lang));
        if let Error::Program(error) = error {
            for (name, at) in [("start", error.span.start), ("end", error.span.end)] {
                Reflect::set(&thrown, &name.into(), &at.into()).ok();
            }
        }
        thrown
    }

    fn wrong_type(&self, name: &str, en: &str, zh: &str) -> JsValue {
        coded("wrong_type", &say!(self.lang, "{name} must be {en}.", "{name} 应是{zh}。").plain())
    }

    pub fn field(&self, name: &str) -> Option<JsValue> {
        Reflect::get(&self.object, &name.into()).ok().filter(|value| !value.is_null_or_undefined())
    }

    pub fn as_string(&self, name: &str, value: &JsValue) -> Outcome<String> {
        let text = value
            .dyn_ref()
            .and_then(copied)
            .ok_or_else(|| self.wrong_type(name, "a string", "字符串"))?;
        // Every lone surrogate arrives as U+FFFD, so two different ones would match each other.
        if !text.is_ascii()
            && text.contains('\u{fffd}')
            && !value.unchecked_ref::<JsString>().is_valid_utf16()
        {
            let (en, zh) =
                ("Unicode text, with no lone surrogate", "不含孤立代理项的 Unicode 文本");
            return Err(self.wrong_type(name, en, zh));
        }
        Ok(text)
    }

    pub fn as_choice<T: Id>(&self, name: &'static str, value: &JsValue) -> Outcome<Option<T>> {
        if value.is_null_or_undefined() {
            return Ok(None);
        }
        T::parse(name, &self.as_string(name, value)?).map(Some).map_err(|error| self.refuse(error))
    }

    fn as_integer(&self, name: &str, value: &JsValue) -> Outcome<i64> {
        let whole = value.as_f64().filter(|number| number.fract() == 0.0);
        whole
            .map(|number| number as i64)
            .ok_or_else(|| self.wrong_type(name, "a whole number", "整数"))
    }

    /// The argument of `step(k)`, for a trace of `length` steps.
    pub fn step_index(&self, k: &JsValue, length: usize) -> Outcome<usize> {
        let k = limits::within(Field::Named("k"), self.as_integer("k", k)?, 0, length as i64 - 1);
        k.map(|k| k as usize).map_err(|error| self.refuse(error))
    }

    pub fn string(&self, name: &str) -> Outcome<String> {
        self.as_string(name, &self.field(name).unwrap_or_default())
    }

    pub fn optional_string(&self, name: &str) -> Outcome<Option<String>> {
        self.field(name).map(|value| self.as_string(name, &value)).transpose()
    }

    pub fn choice<T: Id>(&self, name: &'static str) -> Outcome<Option<T>> {
        self.as_choice(name, &self.field(name).unwrap_or_default())
    }

    pub fn integer(&self, name: &str) -> Outcome<Option<i64>> {
        self.field(name).map(|value| self.as_integer(name, &value)).transpose()
    }

    pub fn flag(&self, name: &str) -> Outcome<bool> {
        let flag = self.field(name).map_or(Some(false), |value| value.as_bool());
        flag.ok_or_else(|| self.wrong_type(name, "true or false", "布尔值"))
    }
}
