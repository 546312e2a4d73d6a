//! The root component: applies actions to the state, and frames the current view.

use crate::components::controls::button;
use crate::components::text::alert;
use crate::host::{self, Host, SizeWatch, SystemTheme};
use crate::link::Link;
use crate::mount::Mount;
use crate::page::{Action, Page};
use crate::params::Params;
use crate::state::{State, Theme};
use crate::views::View;
use crate::{header, settings, share};
use chuan_core::{Id, Lang};
use yew::prelude::*;

pub struct App {
    state: State,
    send: Callback<Action>,
    host: Host,
    layout: &'static str,
    system_theme: SystemTheme,
    touch: bool,
    sharing: bool,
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
        self.state.chosen("lang").unwrap_or_else(|| self.host.lang())
    }

    fn theme(&self) -> Theme {
        self.state.chosen("theme").unwrap_or(self.system_theme.current())
    }

    fn is_embedded(&self) -> bool {
        self.host.is_element() || self.state.frame.flag("embed")
    }

    /// An embedded view shows what its author wrote, whatever its reader chose elsewhere.
    fn arrive(&mut self, link: Link) {
        let is_embedded = self.host.is_element() || link.params.flag("embed");
        self.state.settings = if is_embedded {
            Params::default()
        } else {
            settings::load().merged(&self.state.settings)
        };
        self.state.arrive(link);
    }

    fn remember(&mut self, choices: &Params) {
        self.state.settings = self.state.settings.clone().merged(choices);
        if !self.is_embedded() {
            settings::save(choices);
        }
    }

    fn classes(&self) -> Classes {
        let frame = &self.state.frame;
        let hides = |part| frame.text("hide").contains(part);
        let switches = [
            (self.state.jumped, "jumped"),
            (self.is_embedded(), "embedded"),
            (hides("inputs"), "no-inputs"),
            (hides("listing"), "no-listing"),
            (frame.flag("lock"), "locked"),
            (frame.flag("present"), "presenting"),
        ];
        ["chuan", self.layout]
            .into_iter()
            .chain(switches.into_iter().filter(|switch| switch.0).map(|switch| switch.1))
            .collect()
    }
}

impl Component for App {
    type Message = Action;
    type Properties = Mount;

    fn create(context: &Context<Self>) -> Self {
        let (send, mount) = (context.link().callback(|action| action), context.props());
        let (host, link) = Host::new(mount, &send);
        let mut app = Self {
            state: State::default(),
            layout: layout(mount.root.client_width()),
            system_theme: SystemTheme::new(send.reform(|()| Action::Redraw)),
            touch: host::is_touch(),
            sharing: false,
            _size: SizeWatch::new(&mount.root, send.reform(Action::Resize)),
            send,
            host,
        };
        mount.earlier.iter().for_each(|earlier| app.arrive(Link::parse(earlier)));
        app.arrive(link);
        app
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        match action {
            Action::Edit(changes) => self.state.edit_as_user(changes),
            Action::Choose(mut changes) => {
                self.state.edit_as_user(changes.clone());
                self.remember(&changes.take(&|name, value| {
                    matches!(name, "convention" | "base") && !value.is_empty()
                }));
            }
            Action::Seek(step) => self.state.seek(step),
            Action::Go(link) => {
                let changes_view = link.view != self.state.view;
                self.state.go(link);
                if !self.is_embedded() {
                    self.host.push(&self.state.link(), changes_view);
                }
            }
            Action::Resume(view) if view == self.state.view => return false,
            Action::Resume(view) => self.send.emit(Action::Go(self.state.resume(view))),
            Action::Arrive(link) => self.arrive(link),
            Action::Attributes(link, changed) => self.state.follow_attributes(link, &changed),
            Action::Restore(saved) => self.state.restore(saved),
            Action::Prefer(name, value) => {
                self.state.frame = self.state.frame.clone().with(name, value);
                self.remember(&Params::of(&[(name, value)]));
            }
            Action::Present(presenting) => {
                self.state.frame.take(&|name, _| name == "present");
                if presenting {
                    self.state.frame = self.state.frame.clone().with("present", "1");
                }
                host::fill_screen(presenting);
            }
            Action::Share(sharing) => self.sharing = sharing,
            Action::Announce(marks) => {
                self.host.announce(&self.state, marks);
                return false;
            }
            Action::Redraw => {}
            Action::Resize(width) => {
                self.host.resized();
                return std::mem::replace(&mut self.layout, layout(width)) != self.layout;
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (state, mount, theme) = (&self.state, context.props(), self.theme());
        let page = Page {
            view: state.view,
            params: state.params.clone(),
            step: state.step,
            lang: self.lang(),
            narrow: self.layout == "narrow",
            touch: self.touch,
            presenting: state.frame.flag("present"),
            embedded: self.is_embedded(),
            locked: state.frame.flag("lock"),
            autoplay: state.frame.flag("autoplay"),
            site: mount
                .element
                .as_ref()
                .map(|element| element.1.clone())
                .unwrap_or_default()
                .into(),
            send: self.send.clone(),
            keys: if self.host.is_element() {
                mount.root.clone().into()
            } else {
                host::window().into()
            },
        };
        let home = state.home;
        let back = (page.embedded && state.view != home).then(|| {
            button(
                "back",
                page.t("← Back", "← 返回"),
                self.send.reform(move |_| Action::Resume(home)),
            )
        });
        let dialog = self.sharing.then(|| share::dialog(&page, state.link(), &mount.root));
        // Inside another page, the landmarks and the headings above ours are that page's.
        let (main, tabindex) =
            if self.host.is_element() { ("div", Some("0")) } else { ("main", None) };
        html! {
            <div class={self.classes()} lang={host::lang_tag(page.lang)} data-theme={theme.id()}
                {tabindex} role={tabindex.map(|_| "group")} aria-label={tabindex.map(|_| state.view.title(page.lang))}>
                <div>{ (!page.embedded).then(|| header::render(&page, &state.frame, theme)) }</div>
                <@{main} class="content">
                    <div>
                        { (page.embedded && !self.host.is_element()).then(|| html! { <h1 class="spoken">{ state.view.title(page.lang) }</h1> }) }
                        { back }
                        { state.fault.as_ref().map(|fault| alert(&fault.explain(page.lang))) }
                    </div>
                    { (mount.views)(page) }
                </@>
                <div>{ dialog }</div>
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        self.host.show(&self.state, self.lang(), self.theme());
        if let Some(hand_over) =
            context.props().hand_over.as_ref().filter(|_| self.state.view != View::Match)
        {
            self.host.flush();
            hand_over
                .call1(&Default::default(), &self.state.resume(View::Match).hash().into())
                .ok();
        }
    }
}
