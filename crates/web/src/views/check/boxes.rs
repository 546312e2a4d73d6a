//! One box for each character. Together they are one parameter, with `_` for a blank.

use crate::page::Page;
use chuan_core::typed::fold;
use chuan_core::words::glyph;
use chuan_core::{Row, say};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

const BLANK: &str = "_";

/// The boxes' contents, if `answer` is in the form that they write.
fn cells(answer: &str, m: usize) -> Option<Vec<&str>> {
    let cells: Vec<&str> = answer.split(' ').collect();
    let is_cell = |cell: &&str| {
        matches!(*cell, BLANK | "-") || (cell.len() <= 3 && cell.parse::<i32>().is_ok())
    };
    (cells.len() == m && cells.iter().all(is_cell)).then_some(cells)
}

/// How many boxes are still to be filled.
pub fn blanks(answer: &str, m: usize) -> usize {
    match cells(answer, m) {
        Some(cells) => cells.iter().filter(|cell| matches!(**cell, BLANK | "-")).count(),
        None if answer.trim().is_empty() => m,
        None => 0,
    }
}

/// Whether no further digit could make a value that is possible in box `index`.
fn is_complete(typed: &str, index: usize) -> bool {
    typed.parse::<i32>().is_ok_and(|value| value <= 0 || value * 10 > index as i32 + 1)
}

fn box_at(list: &NodeRef, index: usize) -> Option<HtmlInputElement> {
    let selector = format!("label:nth-of-type({}) input", index + 1);
    Some(list.cast::<Element>()?.query_selector(&selector).ok()??.unchecked_into())
}

fn focus(list: &NodeRef, index: usize) {
    box_at(list, index).map(|input| input.focus());
}

/// The first row of whatever has been pasted.
pub fn read_loosely(pattern: &[char], pasted: &str) -> Option<Row> {
    chuan_core::check(&chuan_core::Homework::new(&String::from_iter(pattern), pasted))
        .ok()?
        .rows
        .into_iter()
        .next()
}

/// `row` is how a pasted answer was read, which the boxes then show.
pub fn render(page: &Page, name: &'static str, pattern: &[char], row: Option<&Row>) -> Html {
    let values: Vec<String> =
        match (cells(page.params.text(name), pattern.len()), row.map(Row::cells)) {
            (Some(cells), _) => cells.into_iter().map(|cell| cell.replace(BLANK, "")).collect(),
            (None, Some(read)) if read.len() == pattern.len() => {
                read.iter().map(i32::to_string).collect()
            }
            _ => vec![String::new(); pattern.len()],
        };
    html! { <Boxes {name} page={Page { step: 0, ..page.clone() }} pattern={pattern.to_vec()} {values} /> }
}

#[derive(PartialEq, Properties)]
struct BoxesProps {
    name: &'static str,
    page: Page,
    pattern: Vec<char>,
    values: Vec<String>,
}

#[component]
fn Boxes(BoxesProps { name, page, pattern, values }: &BoxesProps) -> Html {
    let (list, current, redraw) = (use_node_ref(), use_mut_ref(|| 0), use_force_update());
    let (known, set_answer, boxes) = (values.clone(), page.setter(name), list.clone());
    let enter = Callback::from(move |(index, typed): (usize, String)| {
        let folded: String = typed.chars().map(fold).collect();
        let value = folded.trim_end_matches([' ', ',', '.']);
        if value.len() > 3 || value.contains([' ', ',', '\t']) {
            // More than one value: a whole answer has been pasted here.
            return set_answer.emit(typed);
        }
        let mut values = known.clone();
        if value.is_empty() || value == "-" || value.parse::<i32>().is_ok() {
            values[index] = value.into();
            if is_complete(value, index) || (!value.is_empty() && value.len() < folded.len()) {
                focus(&boxes, index + 1);
            }
        }
        set_answer.emit(
            values
                .iter()
                .map(|value| if value.is_empty() { BLANK } else { value })
                .collect::<Vec<_>>()
                .join(" "),
        );
        redraw.force_update();
    });
    let cell = |(index, (&character, value)): (usize, (&char, &String))| {
        let (list, current) = (list.clone(), current.clone());
        let oninput = enter.reform(move |event: InputEvent| {
            (index, event.target_unchecked_into::<HtmlInputElement>().value())
        });
        let onfocus = move |event: FocusEvent| {
            current.replace(index);
            event.target_unchecked_into::<HtmlInputElement>().select();
        };
        let is_empty = value.is_empty();
        let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
            "Backspace" if is_empty => focus(&list, index.saturating_sub(1)),
            "Enter" => focus(&list, index + 1),
            _ => {}
        };
        let (shown, number) = (glyph(character), index + 1);
        let label = say!(
            page.lang,
            "Value for character {number}, {shown}",
            "第 {number} 个字符 {shown} 的值"
        )
        .plain();
        html! {
            <label>
                <span aria-hidden="true">{ shown }</span>
                <input type="text" inputmode="numeric" autocomplete="off" aria-label={label} value={value.clone()} {oninput} {onfocus} {onkeydown} />
            </label>
        }
    };
    let (last, target) = (pattern.len().saturating_sub(1), current.clone());
    let minus_one = enter.reform(move |_| (last.min(*target.borrow()), "-1".to_string()));
    html! {
        <div ref={&list} class="boxes" role="group" aria-label={page.t("Your table", "你的答案")} hidden={pattern.is_empty()}>
            { for pattern.iter().zip(values).enumerate().map(cell) }
            // A phone's number pad has no minus. Keeping the focus in the box keeps the pad open.
            <button type="button" onclick={minus_one} onmousedown={|event: MouseEvent| event.prevent_default()}>{ page.t("Enter −1", "填 −1") }</button>
        </div>
    }
}
