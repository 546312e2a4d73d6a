//! Cells of a line, and tables that run downwards.

use super::labels::{self, Label};
use crate::typed::fold;

/// Marks that wrap a cell and add nothing to it.
pub const WRAPPING: [char; 7] = ['*', '`', '$', '"', '\'', '{', '}'];

/// Splits at tabs, bars or ampersands if there are any, or else at commas, or else at spaces.
pub fn cells(line: &str) -> Vec<&str> {
    let count = |sign: char| line.chars().filter(|&character| fold(character) == sign).count();
    let Some(sign) = ['\t', '|', '&', ',', ';'].into_iter().find(|&sign| count(sign) > 0) else {
        return line.split_whitespace().collect();
    };
    let mut cells: Vec<&str> =
        line.split(|character| fold(character) == sign).map(str::trim).collect();
    while cells.last() == Some(&"") {
        cells.pop();
    }
    if sign == '|' && cells.first() == Some(&"") {
        cells.remove(0);
    }
    cells
}

/// Whether a line only rules a table.
pub fn is_rule(line: &str) -> bool {
    line.chars()
        .all(|character| "|:-+=_ \t".contains(fold(character)) || ('─'..='╿').contains(&character))
}

fn words(cell: &str) -> impl Iterator<Item = &str> {
    cell.split(|character: char| !character.is_alphanumeric())
}

fn number(cell: &str) -> Option<i32> {
    let cell: String = cell.chars().map(fold).collect();
    cell.trim_matches(WRAPPING)
        .trim_end_matches(".0")
        .trim_end_matches(['.', ':', ')'])
        .parse()
        .ok()
}

/// Rewrites a table that has a line for each character as one that has a line for each array.
pub fn into_rows(text: &str, pattern: &[char]) -> String {
    let m = pattern.len();
    let lines: Vec<&str> = text.lines().filter(|line| !is_rule(line)).collect();
    let grid: Vec<Vec<&str>> = lines.iter().map(|line| cells(line)).collect();
    let has_number = |line: &Vec<&str>| line.iter().any(|cell| number(cell).is_some());
    let (Some(first), Some(last)) =
        (grid.iter().position(has_number), grid.iter().rposition(has_number))
    else {
        return text.into();
    };
    // The line for an unused slot 0 has an index and nothing else.
    let is_slot = |cell: &&str| number(cell).is_none() && !cell.contains(char::is_alphabetic);
    let skips_slot = last > first
        && grid[first][0] == "0"
        && grid[first][1..].iter().all(is_slot)
        && grid[first + 1].len() > 1
        && grid[first + 1][0] == "1";
    let body = &grid[first + usize::from(skips_slot)..=last];
    let width = body[0].len();
    if !(2..=12).contains(&width) || body.iter().any(|line| line.len() != width) {
        return text.into();
    }
    let names_table = |cell: &&str| words(cell).any(|word| labels::table(word) != Label::None);
    let header = first
        .checked_sub(1)
        .map(|at| &grid[at])
        .filter(|line| line.len() == width && line.iter().any(names_table));
    let column = |index: usize| body.iter().map(move |line| line[index]);
    let counts_from =
        |from: i32| column(0).zip(from..).all(|(cell, due)| number(cell) == Some(due));
    let counts_up = (body.len() > 2 && counts_from(0))
        || ((body.len() > 2 || body.len() == m) && m != 1 && counts_from(1));
    let spells_pattern = m > 1
        && column(0)
            .map(|cell| cell.parse().ok().filter(|c: &char| c.is_alphabetic()))
            .eq(pattern.iter().copied().map(Some));
    let line_per_character =
        [m, m + 1].contains(&body.len()) && ![m, m + 1].contains(&width) && body.len() > 2;
    let is_labelled_rows = column(0).any(|cell| names_table(&cell));
    let is_title = |cell: &&str| {
        names_table(cell)
            || words(cell).any(|word| labels::is_index(word) || labels::is_pattern(word))
    };
    let is_downwards = header.is_some_and(|header| header.iter().all(is_title))
        || counts_up
        || spells_pattern
        || line_per_character;
    if is_labelled_rows || !is_downwards {
        return text.into();
    }
    let mut rows: Vec<String> = lines[..first - usize::from(header.is_some())]
        .iter()
        .map(|line| line.to_string())
        .collect();
    for index in 0..width {
        let is_index = index == 0 && counts_up && header.is_none();
        let title = header.map_or(if is_index { "j" } else { "" }, |header| header[index]);
        let cells = column(index).map(|cell| {
            if is_index { cell.trim_end_matches(|c| ".:)".contains(fold(c))) } else { cell }
        });
        rows.push([title].into_iter().chain(cells).collect::<Vec<_>>().join("\t"));
    }
    rows.extend(lines[last + 1..].iter().map(|line| line.to_string()));
    rows.join("\n")
}
