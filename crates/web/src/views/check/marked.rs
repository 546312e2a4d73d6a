//! The pattern and the values as they were read, with the marks.

use crate::components::{figure, measured};
use crate::drawing::{self, Scene, Strip, Text, Tone, Viewport};
use crate::page::Page;
use chuan_core::check::Label;
use chuan_core::words::glyph;
use chuan_core::{Lang, Report, Row, Verdict};
use std::rc::Rc;
use yew::prelude::*;

pub fn render(page: &Page, report: &Rc<Report>) -> Html {
    let (report, lang) = (report.clone(), page.lang);
    measured(0, move |viewport| {
        report
            .rows
            .iter()
            .map(|row| {
                figure(
                    lang.pick("As read", "读到的内容"),
                    draw(&report.pattern, row, &viewport, lang),
                )
            })
            .collect()
    })
}

fn draw(pattern: &[char], row: &Row, viewport: &Viewport, lang: Lang) -> Scene {
    let (cells, mistakes) = (row.cells(), &row.mistakes);
    let right_in = row.conventions.first().filter(|_| row.verdict == Verdict::OtherConvention);
    let base = right_in.unwrap_or(&row.against).usual_base();
    let first = mistakes.cells.first().map_or(0, |&cell| cell as i32);
    let columns = pattern.len().max(cells.len()) as i32;
    let strip = Strip::new(58, viewport.width - 4, columns, 50).following(
        viewport,
        first..first + 1,
        first,
    );
    let height = strip.size().clamp(30, 40);
    let characters = drawing::Row {
        name: "T",
        title: "T[j]",
        at: 0,
        length: pattern.len() as i32,
        base,
        y: 18,
        height,
    };
    let title = match row.label {
        Label::Nextval => "nextval",
        Label::Pm => "PM",
        Label::Next => "next",
        Label::None => lang.pick("Yours", "你的"),
    };
    let values = drawing::Row {
        name: "values",
        title,
        length: cells.len() as i32,
        y: 22 + height,
        ..characters
    };
    let mut scene = Scene::new(
        viewport.width,
        values.y + height + if mistakes.cells.is_empty() { 4 } else { 22 },
        lang,
    );
    strip.indices(&mut scene, "index", &characters, 8);
    strip.row(&mut scene, &characters, &|j| (glyph(pattern[j as usize]), Tone::Plain));
    strip.row(&mut scene, &values, &|j| {
        let tone = match row.verdict {
            Verdict::Correct | Verdict::Wrong => {
                Tone::of_comparison(!mistakes.cells.contains(&(j as usize)))
            }
            _ if j >= characters.length => Tone::Unequal,
            _ => Tone::Plain,
        };
        (cells[j as usize].to_string(), tone)
    });
    [characters, values].iter().for_each(|row| row.label(&mut scene, row.title));
    for cell in mistakes.cells.iter().filter(|&&cell| strip.shows(cell as i32)) {
        let (note, ink) = match *cell as i32 == first {
            true => ("▲", Tone::Unequal),
            false if mistakes.following.contains(cell) => (lang.pick("↖", "连带"), Tone::Muted),
            false => continue,
        };
        let at = (strip.middle(*cell as i32), values.y + height + 11);
        scene.text(("note", *cell as i32), at, note, Text::label(12, ink).anchored("middle"));
    }
    scene
}
