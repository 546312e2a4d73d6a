//! Small questions to the browser, and small favours from it.

use crate::state::Theme;
use chuan_core::Lang;
use gloo_events::EventListener;
use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, Document, HtmlElement, MediaQueryList, Storage, Url, Window};
use yew::Callback;

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

/// `None` where storage is denied.
pub fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn lang_of_tag(tag: &str) -> Lang {
    if tag.get(..2).is_some_and(|code| code.eq_ignore_ascii_case("zh")) {
        Lang::Zh
    } else {
        Lang::En
    }
}

pub fn browser_lang() -> Lang {
    lang_of_tag(&window().navigator().language().unwrap_or_default())
}

pub fn lang_tag(lang: Lang) -> &'static str {
    lang.pick("en", "zh-CN")
}

/// The system's choice of light or dark, which may change while the page is open.
pub struct SystemTheme(Option<(MediaQueryList, EventListener)>);

impl SystemTheme {
    pub fn new(on_change: Callback<()>) -> Self {
        let query = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
        Self(query.map(|query| {
            (query.clone(), EventListener::new(&query, "change", move |_| on_change.emit(())))
        }))
    }

    pub fn current(&self) -> Theme {
        if self.0.as_ref().is_some_and(|dark| dark.0.matches()) {
            Theme::Dark
        } else {
            Theme::Light
        }
    }
}

/// This page's address, up to the `#`.
pub fn site_url() -> String {
    let href = window().location().href().unwrap_or_default();
    href.split('#').next().unwrap_or_default().into()
}

/// A seed short enough to read out in class.
pub fn fresh_seed() -> u32 {
    (js_sys::Math::random() * 1e6) as u32
}

pub fn is_touch() -> bool {
    window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches())
}

/// A plain JavaScript object.
pub fn object(fields: &[(&str, JsValue)]) -> JsValue {
    let object = js_sys::Object::new();
    fields.iter().for_each(|(name, value)| drop(Reflect::set(&object, &(*name).into(), value)));
    object.into()
}

/// Asks for the whole screen, or gives it back. A refusal leaves the window filled, which will do.
pub fn fill_screen(fill: bool) {
    let (target, method): (JsValue, _) = match fill {
        true => (document().document_element().into(), "requestFullscreen"),
        false => (document().into(), "exitFullscreen"),
    };
    let method = Reflect::get(&target, &method.into()).and_then(JsCast::dyn_into::<Function>);
    if let Ok(request) =
        method.and_then(|method| method.call0(&target)?.dyn_into::<js_sys::Promise>())
    {
        yew::platform::spawn_local(async move { drop(request.await) });
    }
}

pub fn download(file_name: &str, url: &str) -> Option<()> {
    let link: HtmlElement = document().create_element("a").ok()?.unchecked_into();
    link.set_attribute("href", url).ok()?;
    link.set_attribute("download", file_name).ok()?;
    link.click();
    Some(())
}

pub fn download_text(file_name: &str, media_type: &str, text: &str) -> Option<()> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options).ok()?;
    download(file_name, &Url::create_object_url_with_blob(&blob).ok()?)
}
