//! The browser around the app.

mod address;
mod size;

pub use address::Address;
pub use size::SizeWatch;

use crate::state::Theme;
use chuan_core::Lang;
use gloo_events::EventListener;
use wasm_bindgen::UnwrapThrowExt;
use web_sys::{Document, MediaQueryList, Storage, Window};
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
