//! What is on screen, as plain data. A link can be made from it, and it from a link.

use crate::link::{Fault, Link};
use crate::params::Params;
use crate::views::View;
use chuan_core::{Lang, id_enum};
use std::rc::Rc;

id_enum! {
    pub enum Theme {
        Light = "light",
        Dark = "dark",
    }
}

/// The parameters that shape the page around any view.
const FRAME: &[&str] = &["lang", "theme", "embed", "hide", "lock", "autoplay", "name", "present"];
/// The parameters whose empty value differs from their absence.
const EMPTY_COUNTS: &[&str] =
    &["text", "pattern", "other", "with", "program", "answer", "seed", "all", "bytes", "literal"];

/// The parameters that show part of a solution. They lapse when the question or the answer changes.
const REVEALS: &[&str] = &["help", "demo"];

/// The parameters that are the student's work, which a locked exercise still takes.
const WORK: &[&str] = &["answer", "help", "demo", "step", "number", "draft", "marks"];

#[derive(Default)]
pub struct State {
    pub view: View,
    /// The view's inputs, exactly as typed.
    pub params: Rc<Params>,
    pub step: u32,
    /// Whether the last change was more than a single step, and so should not be animated.
    pub jumped: bool,
    pub frame: Params,
    pub fault: Option<Fault>,
    /// The user's remembered choices, which a link's own override.
    pub settings: Params,
    /// The view that the link from outside asked for.
    pub home: View,
    /// Whether the user has changed an input.
    pub touched: bool,
    /// Each view as it was left, so that coming back loses nothing typed.
    left: Vec<Link>,
}

impl State {
    /// Shows a link that came from outside, frame and all.
    pub fn arrive(&mut self, mut link: Link) {
        self.frame = link.params.take(&|name, _| FRAME.contains(&name));
        let faults =
            [self.frame.choice::<Lang>("lang").err(), self.frame.choice::<Theme>("theme").err()];
        link.fault = link.fault.or(faults.into_iter().flatten().next().map(Fault::Value));
        self.home = link.view;
        self.go(link);
    }

    /// Shows another view or other inputs in the same frame.
    pub fn go(&mut self, link: Link) {
        let current = Link::new(self.view, self.view_params());
        self.left.retain(|earlier| earlier.view != current.view);
        self.left.push(current);
        (self.view, self.fault) = (link.view, link.fault);
        self.set_params(link.view.complete(link.params, &self.settings));
    }

    /// The link that a view's tab opens: the view as it was left, in the convention now chosen.
    pub fn resume(&self, view: View) -> Link {
        if view == self.view {
            return Link::new(view, self.view_params());
        }
        let earlier = self.left.iter().find(|link| link.view == view);
        let mut params = earlier.map(|link| link.params.clone()).unwrap_or_default();
        let chosen = self.settings.text("convention");
        let follows = view.follows_convention()
            && ["from", "answer", "draft"].iter().all(|name| params.text(name).is_empty());
        if follows && !chosen.is_empty() && chosen != params.text("convention") {
            params.take(&|name, _| matches!(name, "convention" | "base" | "step"));
        }
        Link::new(view, params)
    }

    /// Takes over the attributes that have `changed`, and leaves the user's other edits.
    pub fn follow_attributes(&mut self, mut link: Link, changed: &[String]) {
        let is_changed = |name: &str| changed.iter().any(|changed| changed == name);
        let is_removed =
            |name: &String| link.params.get(name).is_none() && self.params.get(name).is_some();
        if is_changed("view") || self.view != link.view || changed.iter().any(is_removed) {
            return self.arrive(link);
        }
        self.frame = link.params.take(&|name, _| FRAME.contains(&name));
        let changes = link.params.take(&|name, _| is_changed(name));
        match (changes.iter().count(), changes.number("step")) {
            (0, _) => {}
            (1, Ok(Some(step))) => self.seek(step.clamp(0, u32::MAX.into()) as u32),
            _ => self.edit(&changes),
        }
    }

    /// Takes back saved work, unless the user has already begun afresh.
    pub fn restore(&mut self, saved: Link) {
        if saved.view == self.view && !self.touched {
            self.edit(&self.permitted(saved.params));
        }
    }

    pub fn edit_as_user(&mut self, changes: Params) {
        self.touched = true;
        self.edit(&self.permitted(changes));
    }

    fn permitted(&self, mut changes: Params) -> Params {
        changes.take(&|name, _| {
            !FRAME.contains(&name) && (!self.frame.flag("lock") || WORK.contains(&name))
        })
    }

    /// The question and its answer, without any help asked for or answer not yet handed in.
    pub fn answer_params(&self) -> Params {
        Params::clone(&self.params).take(&|name, _| !REVEALS.contains(&name) && name != "draft")
    }

    /// Changes some inputs. The step returns to the start unless `changes` names one.
    fn edit(&mut self, changes: &Params) {
        self.fault = None;
        let mut params = Params::clone(&self.params);
        if changes.iter().any(|(name, _)| !REVEALS.contains(&name)) {
            params.take(&|name, _| REVEALS.contains(&name));
        }
        self.set_params(params.merged(changes));
    }

    fn set_params(&mut self, mut params: Params) {
        params.take(&|name, value| value.is_empty() && !EMPTY_COUNTS.contains(&name));
        let step = params.take(&|name, _| name == "step").number("step");
        let step = step.unwrap_or_else(|error| {
            self.fault = Some(Fault::Value(error));
            None
        });
        self.step = step.unwrap_or(0).clamp(0, u32::MAX.into()) as u32;
        self.params = Rc::new(params);
        self.jumped = true;
    }

    pub fn seek(&mut self, step: u32) {
        self.jumped = step.abs_diff(self.step) > 1;
        self.step = step;
    }

    fn view_params(&self) -> Params {
        let params = Params::clone(&self.params);
        if self.step == 0 { params } else { params.with_number("step", self.step.into()) }
    }

    pub fn link(&self) -> Link {
        Link::new(self.view, self.view_params().merged(&self.frame))
    }

    /// The link's choice, or else the remembered one.
    pub fn chosen<T: chuan_core::Id>(&self, name: &'static str) -> Option<T> {
        [&self.frame, &self.settings].iter().find_map(|params| params.choice(name).ok()?)
    }
}
