//! The root component: applies actions to the state, and frames the current view.

use crate::components::text::alert;
use crate::host::{self, Address, SizeWatch, SystemTheme};
use crate::page::{Action, Page};
use crate::params::Params;
use crate::state::{State, Theme};
use crate::{header, settings};
use chuan_core::{Id, Lang};
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub root: Element,
}

pub struct App {
    state: State,
    send: Callback<Action>,
    address: Address,
    layout: &'static str,
    system_theme: SystemTheme,
    _size: SizeWatch,
}

/// The layout follows the app's own width, which in a course page is not the window's.
fn layout(width: i32) -> &'static str {
    match width {
        ..640 => "narrow",
        640..1080 => "medium",
        _ => "wide",
    }
}

impl App {
    fn lang(&self) -> Lang {
        self.state.chosen("lang").unwrap_or_else(host::browser_lang)
    }

    fn theme(&self) -> Theme {
        self.state.chosen("theme").unwrap_or(self.system_theme.current())
    }

    fn remember(&mut self, choices: &Params) {
        self.state.settings = self.state.settings.clone().merged(choices);
        settings::save(choices);
    }
}

impl Component for App {
    type Message = Action;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(|action| action);
        let root = &context.props().root;
        let address = Address::new(send.reform(Action::Arrive));
        let mut state = State::default();
        state.settings = settings::load();
        state.arrive(address.link());
        let _size = SizeWatch::new(root, send.reform(Action::Resize));
        let system_theme = SystemTheme::new(send.reform(|()| Action::Redraw));
        Self { state, send, system_theme, address, layout: layout(root.client_width()), _size }
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        match action {
            Action::Edit(changes) => self.state.edit(&changes),
            Action::Choose(mut changes) => {
                self.state.edit(&changes);
                let is_setting = |name: &str, value: &str| {
                    matches!(name, "convention" | "base") && !value.is_empty()
                };
                self.remember(&changes.take(&is_setting));
            }
            Action::Seek(step) => self.state.seek(step),
            Action::Go(link) => {
                let changes_view = link.view != self.state.view;
                self.state.go(link);
                self.address.push(&self.state.link(), changes_view);
            }
            Action::Resume(view) if view == self.state.view => return false,
            Action::Resume(view) => self.send.emit(Action::Go(self.state.resume(view))),
            Action::Arrive(link) => self.state.arrive(link),
            Action::Prefer(name, value) => {
                self.state.frame = self.state.frame.clone().with(name, value);
                self.remember(&Params::of(&[(name, value)]));
            }
            Action::Redraw => {}
            Action::Resize(width) => {
                return std::mem::replace(&mut self.layout, layout(width)) != self.layout;
            }
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let state = &self.state;
        let page = Page {
            view: state.view,
            params: state.params.clone(),
            step: state.step,
            lang: self.lang(),
            narrow: self.layout == "narrow",
            touch: host::is_touch(),
            send: self.send.clone(),
            keys: host::window().into(),
        };
        let theme = self.theme();
        let class = classes!("chuan", self.layout, state.jumped.then_some("jumped"));
        html! {
            <div {class} lang={host::lang_tag(page.lang)} data-theme={theme.id()}>
                { header::render(&page, state, theme) }
                <main>
                    <div>{ state.fault.as_ref().map(|fault| alert(&fault.explain(page.lang))) }</div>
                    { state.view.render(page) }
                </main>
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.address.replace(self.state.link());
        self.address.describe(self.state.view, self.lang(), self.theme());
    }
}
