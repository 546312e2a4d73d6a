//! The tables that the algorithm consults, with the cell being read lit.

use crate::components::layout::card;
use crate::components::text::paragraph;
use crate::components::{figure, magnified};
use crate::drawing::{Row, Scene, Strip, Text, Tone, Viewport};
use chuan_core::matching::{Lookup, Outcome, Problem, RADIX, Rule, Step, StepKind, Trace};
use chuan_core::words::{glyph, quote};
use chuan_core::{Algorithm, Lang, say};
use std::rc::Rc;
use yew::prelude::*;

pub fn render(trace: &Rc<Trace>, index: u32, step: Step, lang: Lang) -> Html {
    let (problem, lookups) = (trace.problem(), trace.lookups());
    let title = match (problem.algorithm, lookups.first()) {
        (Algorithm::RabinKarp, _) => return hashing(problem, lang),
        (_, None) => return html! { <div hidden=true /> },
        (Algorithm::BoyerMoore, _) => {
            lang.pick("Bad character and good suffix", "坏字符表与好后缀表").into()
        }
        (_, Some(Lookup { name, .. })) => say!(lang, "The {name} table", "{name} 数组").plain(),
    };
    let trace = trace.clone();
    let tables = magnified(index, (62 + 44 * (problem.m() + 1)).max(400), move |viewport| {
        let table = |lookup: &Lookup| {
            figure(lookup.name, draw(trace.problem(), lookup, &step, &viewport, lang))
        };
        lookups.iter().map(table).collect()
    });
    card("lookups", &title, tables)
}

fn hashing(problem: &Problem, lang: Lang) -> Html {
    let (q, hash, pattern) =
        (problem.modulus, problem.hash(&problem.pattern), quote(&problem.pattern));
    let how = say!(
        lang,
        "Read the code points as digits in base {RADIX}, and keep the remainder by q = {q}. The pattern {pattern} hashes to {hash}. A large prime q usually collides less often.",
        "把各字符的编码看作 {RADIX} 进制数的各位，再对 q = {q} 取余。模式串 {pattern} 的散列值是 {hash}。q 取较大的素数时，冲突通常较少。"
    );
    card("lookups", lang.pick("The hash", "散列函数"), paragraph("note", &how))
}

fn cell_read(problem: &Problem, lookup: &Lookup, step: &Step) -> Option<i32> {
    let attempt = step.attempt.filter(|_| step.kind == StepKind::Slide)?;
    let (i, characters) = match (attempt.slide?.rule, &lookup.characters) {
        (Rule::Table { .. }, _) => return problem.convention.cell_read_at(attempt.stop()),
        (_, None) => return Some(attempt.stop().max(0)),
        (Rule::Probe { probe }, Some(characters)) => (probe, characters),
        _ if attempt.outcome == Outcome::Match => return None,
        (_, Some(characters)) => (attempt.at + attempt.stop(), characters),
    };
    let read = problem.text[i as usize];
    Some(characters.iter().position(|&character| character == read).unwrap_or(characters.len())
        as i32)
}

fn draw(problem: &Problem, lookup: &Lookup, step: &Step, viewport: &Viewport, lang: Lang) -> Scene {
    let (read, length) = (cell_read(problem, lookup, step), lookup.values.len() as i32);
    let focus =
        read.unwrap_or(if lookup.characters.is_some() { 0 } else { step.j.clamp(0, length - 1) });
    let strip =
        Strip::new(58, viewport.width - 4, length, 44).following(viewport, focus..focus + 1, focus);
    let by_position = lookup.characters.is_none();
    let (title, y) = if by_position { ("T[j]", 18) } else { ("c", 2) };
    let keys = Row { name: "key", title, at: 0, length, base: problem.base, y, height: 30 };
    let values = Row { name: "value", title: lookup.name, y: y + 34, ..keys };
    let mut scene = Scene::new(viewport.width, y + 67, lang);
    let characters = lookup.characters.as_ref().unwrap_or(&problem.pattern);
    let beyond = if by_position { "" } else { lang.pick("other", "其他") };
    strip.row(&mut scene, &keys, &|j| {
        (characters.get(j as usize).map_or(beyond.into(), |&c| glyph(c)), Tone::Plain)
    });
    let tone = |j| if read == Some(j) { Tone::Active } else { Tone::Muted };
    strip.row(&mut scene, &values, &|j| (lookup.values[j as usize].to_string(), tone(j)));
    if by_position {
        strip.indices(&mut scene, "index", &keys, 8);
        scene.text(("j", 0), (0, 8), "j", Text::label(13, Tone::Muted));
    }
    [keys, values].iter().for_each(|row| row.label(&mut scene, row.title));
    scene
}
