//! The boxes that every view is arranged in.

use crate::page::{Action, Page};
use chuan_core::words::grouped;
use chuan_core::{Id, Verdict};
use yew::prelude::*;

/// What a view's root element tells scripts about it.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Marks {
    pub steps: Option<u32>,
    pub verdict: Option<Verdict>,
    /// Of several questions: how many were right, out of how many.
    pub tally: Option<(u32, u32)>,
}

impl Marks {
    pub fn with_steps(steps: Option<u32>) -> Self {
        Self { steps, ..Self::default() }
    }

    /// From 0 to 1.
    pub fn score(&self) -> f64 {
        let (right, of) =
            self.tally.unwrap_or(((self.verdict == Some(Verdict::Correct)).into(), 1));
        f64::from(right) / f64::from(of.max(1))
    }
}

/// A view: its inputs, then the rest. The inputs keep their place whatever the rest is.
pub fn view(page: &Page, marks: Marks, inputs: Html, body: Html) -> Html {
    view_with_answer(page, marks, inputs, None, body)
}

/// As [`view`], with room under the inputs for an answer, which is neither hidden nor locked with them.
pub fn view_with_answer(
    page: &Page,
    marks: Marks,
    inputs: Html,
    answer: Option<Html>,
    body: Html,
) -> Html {
    let step = marks.steps.map(|steps| page.step_within(steps).to_string());
    let steps = marks.steps.map(|steps| steps.to_string());
    html! {
        <div class="view" data-view={page.view.id()} data-step={step} data-steps={steps} data-verdict={marks.verdict.map(Verdict::id)}>
            <div class={classes!("card", "asking", answer.is_none().then_some("only-inputs"))}>
                <fieldset class="inputs" disabled={page.locked} aria-label={page.t("Inputs", "输入")}>{ inputs }</fieldset>
                { answer }
            </div>
            { body }
            if page.embedded { <Announcer page={page.clone()} {marks} /> }
        </div>
    }
}

/// The drawing's card, with smaller cards beside or below it.
pub fn columns(stage: Html, side: Vec<Html>) -> Html {
    columns_over(stage, side, Html::default())
}

/// As [`columns`], with one more card under the drawing's.
pub fn columns_over(stage: Html, side: Vec<Html>, under: Html) -> Html {
    html! {
        <div class="columns">
            <div class="card stage">{ stage }</div>
            <div class="side">{ for side }</div>
            { under }
        </div>
    }
}

pub fn card(class: &'static str, title: &str, body: Html) -> Html {
    html! { <section class={classes!("card", class)}><h2>{ title }</h2>{ body }</section> }
}

pub fn group(class: &'static str, children: Vec<Html>) -> Html {
    html! { <div {class}>{ for children }</div> }
}

pub fn counters(counters: &[(u32, &'static str)]) -> Html {
    let counter = |&(count, label): &(u32, &'static str)| {
        html! { <div><dt>{ label }</dt><dd>{ grouped(count.into()) }</dd></div> }
    };
    html! { <dl class="card counters">{ for counters.iter().map(counter) }</dl> }
}

#[derive(PartialEq, Properties)]
struct AnnouncerProps {
    page: Page,
    marks: Marks,
}

/// Speaks once the view is on screen, so that a listener finds it as described.
#[component]
fn Announcer(AnnouncerProps { page, marks }: &AnnouncerProps) -> Html {
    let (send, marks) = (page.send.clone(), *marks);
    use_effect(move || send.emit(Action::Announce(marks)));
    html! { <div hidden=true /> }
}
