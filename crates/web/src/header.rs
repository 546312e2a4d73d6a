//! The bar at the top: name, tabs, and the switches for sharing, theme and language.

use crate::components::{CopyButton, controls::icon_button, icons};
use crate::page::{Action, Page, on_plain_click};
use crate::state::{State, Theme};
use crate::views::View;
use crate::{host, link::Link};
use chuan_core::{Id, Lang};
use yew::prelude::*;

pub fn render(page: &Page, state: &State, theme: Theme) -> Html {
    let tab = |&view: &View| {
        let onclick = on_plain_click(&page.send, Box::new(move || Action::Resume(view)));
        let href = state.framed(Link::new(view, Default::default())).hash();
        let current = (view == page.view).then_some("page");
        html! { <a {href} {onclick} aria-current={current}>{ view.title(page.lang) }</a> }
    };
    let prefer = |name, value| page.send.reform(move |_| Action::Prefer(name, value));
    let (other_theme, theme_icon, theme_label) = match theme {
        Theme::Light => (Theme::Dark, icons::MOON, page.t("Dark theme", "深色主题")),
        Theme::Dark => (Theme::Light, icons::SUN, page.t("Light theme", "浅色主题")),
    };
    let other_lang = page.lang.pick(Lang::Zh, Lang::En);
    let link = state.link();
    let address = Callback::from(move |()| host::site_url() + &link.hash());
    html! {
        <header>
            <h1>
                <span class="seal" aria-hidden="true">{ "串" }</span>
                <b>{ "Chuan" }</b>
                <small>{ page.t("Strings and KMP, step by step", "一步步看懂串与 KMP") }</small>
            </h1>
            <nav aria-label={page.t("Views", "栏目")}>{ for View::ALL.iter().map(tab) }</nav>
            <div class="switches">
                <CopyButton lang={page.lang} label={page.t("Share", "分享")} text={address} />
                { icon_button(theme_icon, theme_label, true, prefer("theme", other_theme.id())) }
                <button type="button" lang={host::lang_tag(other_lang)} onclick={prefer("lang", other_lang.id())}>
                    { other_lang.pick("English", "中文") }
                </button>
            </div>
        </header>
    }
}
