//! The check view: is tonight's table right, and if not, where did it go wrong?

pub mod boxes;
mod consequence;
mod help;
pub mod marked;

use crate::components::FieldKind;
use crate::components::controls::{self, button, field, hinted_field, menu, switch};
use crate::components::layout::{self, Marks};
use crate::components::text::{paragraph, refusal, verdict};
use crate::page::{Action, Page};
use crate::params::Params;
use chuan_core::check::Note;
use chuan_core::words::{self, names};
use chuan_core::{Convention, Error, Homework, Report, Verdict, say};
use consequence::Demo;
use std::rc::Rc;
use yew::prelude::*;

const EXAMPLE: [(&str, &str); 2] = [("pattern", "abaababc"), ("answer", "0 1 1 2 2 3 4 1")];

/// A link that gives a pattern is an exercise, and must not come with the example's answer.
pub fn defaults(given: &Params) -> Params {
    let is_bare = EXAMPLE.iter().all(|(name, _)| given.get(name).is_none());
    Params::of(if is_bare { &EXAMPLE } else { &[] })
}

fn is_example(params: &Params) -> bool {
    EXAMPLE.iter().all(|(name, value)| params.text(name) == *value)
}

fn judge(params: &Params) -> Result<Report, Error> {
    let mut homework = Homework::new(params.text("pattern"), params.text("answer"));
    homework.convention = params.choice("convention")?;
    homework.literal = params.flag("literal");
    chuan_core::check(&homework)
}

#[component]
pub fn CheckView(page: &Page) -> Html {
    let judged = use_memo(page.params.clone(), |params| {
        let report = Rc::new(judge(params)?);
        Ok::<_, Error>((Demo::of(&report), report))
    });
    let (demo, report) = match &*judged {
        Ok((demo, report)) => (demo.as_ref(), report),
        Err(error) => {
            return layout::view_with_answer(
                page,
                Marks::default(),
                inputs(page, None),
                Some(answer(page, None)),
                refusal(error, page.lang),
            );
        }
    };
    let blanks = boxes::blanks(page.params.text("answer"), report.pattern.len());
    let outcome = Some(report.verdict).filter(|_| blanks == 0);
    let sentence = match blanks {
        0 => words::verdict::report(report, page.lang),
        _ => say!(
            page.lang,
            "Give one value for each character: {blanks} to go.",
            "请为每个字符填一个值，还差 {blanks} 个。"
        ),
    };
    let notes = report
        .notes
        .iter()
        .map(|note| paragraph("note", &words::reading::note(note, &report.pattern, page.lang)));
    let wrong = report.rows.iter().find(|row| row.verdict == Verdict::Wrong);
    let playing = demo.filter(|_| page.params.flag("demo"));
    let sample = page.t(
        "This sample answer has a mistake. Type your own pattern to begin.",
        "这是一份有错的示例答案。输入你自己的模式串就可以开始。",
    );
    let result = html! {
        <section class="card stack result">
            <div>{ is_example(&page.params).then(|| paragraph("note", &sample.into())) }</div>
            { verdict(outcome, &sentence) }
            { marked::render(page, report) }
            <div>{ for notes }</div>
            <div>{ wrong.map(|row| help::render(page, &report.pattern, row)) }</div>
        </section>
    };
    let harm = wrong.map(|_| consequence::render(page, demo, playing.is_some()));
    let marks = Marks { steps: playing.map(Demo::steps), verdict: outcome, tally: None };
    layout::view_with_answer(
        page,
        marks,
        inputs(page, Some(report)),
        Some(answer(page, Some(report))),
        html! { <div class={if playing.is_some() { "stack" } else { "pair" }}>{ result }<div>{ harm }</div></div> },
    )
}

fn inputs(page: &Page, report: Option<&Rc<Report>>) -> Html {
    let params = &page.params;
    let mut conventions = controls::fixed_options(&[("", page.t("Recognise it", "自动识别"))]);
    conventions.extend(controls::options(|convention: Convention| {
        names::convention_choice(convention, page.lang)
    }));
    // The example's answer goes as soon as the student types a pattern of their own.
    let mut pattern_page = page.clone();
    if is_example(params) {
        pattern_page.send = page.send.reform(|action| match action {
            Action::Edit(changes) => Action::Edit(changes.with("answer", "")),
            other => other,
        });
    }
    let was_tidied = report.is_some_and(|report| report.notes.contains(&Note::PatternTidied));
    html! {
        <>
            { field(&pattern_page, "pattern", page.t("Pattern", "模式串"), FieldKind::Line) }
            { menu("convention", page.t("Convention", "教材写法"), conventions, params.text("convention"), page.setter("convention")) }
            <div hidden={!was_tidied && params.get("literal").is_none()}>{ switch(page, "literal", page.t("Take the pattern literally", "模式串按原样读")) }</div>
        </>
    }
}

fn answer(page: &Page, report: Option<&Rc<Report>>) -> Html {
    let hint = page.t("0 1 1 2 … or a whole table", "如 01122312，或整张表格");
    html! {
        <div class="answer-area">
            { boxes::render(page, "answer", report.map_or(&[][..], |report| &report.pattern), report.and_then(|report| report.rows.first())) }
            <div class="row">
                { hinted_field(page, "answer", page.t("Or paste your answer", "或者直接粘贴答案"), FieldKind::Lines, hint.into()) }
                { button("", page.t("Clear", "清空"), page.editor(Params::of(&[("answer", "")]))) }
            </div>
        </div>
    }
}
