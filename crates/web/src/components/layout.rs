//! The boxes that every view is arranged in.

use crate::page::Page;
use chuan_core::Id;
use chuan_core::words::grouped;
use yew::prelude::*;

/// What a view's root element tells scripts about it.
#[derive(Clone, Copy, Default)]
pub struct Marks {
    pub steps: Option<u32>,
    pub verdict: Option<&'static str>,
}

/// A view: its inputs, then the rest. The inputs keep their place whatever the rest is.
pub fn view(page: &Page, marks: Marks, inputs: Html, body: Html) -> Html {
    let step = marks.steps.map(|steps| page.step_within(steps).to_string());
    let steps = marks.steps.map(|steps| steps.to_string());
    html! {
        <div class="view" data-view={page.view.id()} data-step={step} data-steps={steps} data-verdict={marks.verdict}>
            <fieldset class="card inputs" aria-label={page.t("Inputs", "输入")}>{ inputs }</fieldset>
            { body }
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
