//! The program's own text, with the part being evaluated or at fault marked.

use chuan_core::Value;
use chuan_core::program::{Program, ProgramError, ProgramStep, Span};
use yew::prelude::*;

/// Characters of context on each side of a mark.
const CONTEXT: usize = 150;

fn marked(before: &[char], mark: &[char], after: &[char]) -> Html {
    let clip = |text: &[char]| {
        String::from_iter(&text[..text.len().min(CONTEXT)])
            + if text.len() > CONTEXT { "…" } else { "" }
    };
    let hidden = before.len().saturating_sub(CONTEXT);
    let before =
        String::from(if hidden > 0 { "…" } else { "" }) + &String::from_iter(&before[hidden..]);
    html! { <p class="source"><code>{ before }<mark hidden={mark.is_empty()}>{ clip(mark) }</mark>{ clip(after) }</code></p> }
}

pub fn at_fault(source: &str, error: &ProgramError) -> Option<Html> {
    let source: Vec<char> = source.chars().collect();
    let mark = if error.excerpt.is_empty() { &['…'][..] } else { &error.excerpt };
    let marked = marked(&source[..error.span.start], mark, &source[error.span.end..]);
    (!source.is_empty()).then(|| html! { <div class="card at-fault">{ marked }</div> })
}

/// The current statement, with every part that has been evaluated written as its value.
pub fn at_step(program: &Program, step: Option<&ProgramStep>) -> Html {
    let Some(step) = step else { return marked(&[], &[], &program.source) };
    let reduced = |part: Span, values: &[(Value, Span)]| {
        let (mut text, mut done) = (Vec::new(), part.start);
        for (value, span) in values {
            text.extend(&program.source[done..span.start]);
            text.extend(literal(value).chars());
            done = span.end;
        }
        [&text, &program.source[done..part.end]].concat()
    };
    // `s += t` reads better with its name than with the old value of s.
    let arguments = &step.arguments[usize::from(
        step.target.is_some()
            && step.arguments.first().is_some_and(|first| first.1.start == step.span.start),
    )..];
    let before = reduced(step.statement.start..step.span.start, &step.pending);
    marked(
        &before,
        &reduced(step.span.clone(), arguments),
        &program.source[step.span.end..step.statement.end],
    )
}

fn literal(value: &Value) -> String {
    match value {
        Value::Text(text) => format!(
            "'{}{}'",
            String::from_iter(text.iter().take(30)),
            if text.len() > 30 { "…" } else { "" }
        ),
        other => other.shown(chuan_core::Lang::En),
    }
}
