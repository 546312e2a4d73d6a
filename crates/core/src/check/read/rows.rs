//! Joins runs of numbers into tables, and gives each its label.

use super::labels::Label;
use super::runs::{Item, Run};
use super::{Note, Reading, Unreadable, Written};

const MOST_ROWS: usize = 16;

/// A table, or a label that is yet to find its table.
enum Piece {
    Label(Label),
    Table(Table),
    Line,
}

#[derive(Default)]
struct Table {
    label: Label,
    digits: Vec<String>,
    /// For a table given cell by cell, the index of each value.
    indices: Vec<i32>,
    is_index_row: bool,
    /// Whether some line holds more than one of its values.
    runs_across: bool,
}

impl Reading {
    pub(super) fn tables(&mut self, items: Vec<Item>) -> Result<Vec<Written>, Unreadable> {
        let tables = labelled(self.join(items)?);
        let (count, m) = (tables.len(), self.pattern.len());
        let mut rows: Vec<Written> = Vec::new();
        for (place, table) in tables.into_iter().enumerate() {
            let (is_unnamed, start) =
                (table.label == Label::None && count > 1, counts_up_from(&table.digits));
            let is_heading = is_unnamed && rows.is_empty() && place + 1 < count;
            let is_whole = table.digits.concat().len() >= m.max(2);
            let is_pattern =
                is_heading && table.digits.concat().chars().eq(self.pattern.iter().copied());
            let is_time = is_unnamed && table.indices.len() == 1 && table.digits[0].len() == 2;
            if (table.is_index_row
                && (count > 1 && start.is_some() || is_whole && start == Some(1)))
                || is_pattern
                || is_time
            {
                continue;
            }
            // No table starts with 1, but one may count up from 0.
            if is_whole && ((is_unnamed && start == Some(1)) || (is_heading && start == Some(0))) {
                self.note(Note::IndexRowSkipped);
                continue;
            }
            let values =
                in_order(self.values(&table.digits, table.indices.is_empty())?, &table.indices)?;
            // A table too wide for its page comes in blocks, each under the same label.
            let is_earlier_block = |row: &&mut Written| {
                row.label == table.label
                    && row.values.len() < m
                    && [m, m + 1].contains(&(row.values.len() + values.len()))
            };
            match rows
                .iter_mut()
                .find(is_earlier_block)
                .filter(|_| table.label != Label::None && values.len() < m)
            {
                Some(row) => row.values.extend(values),
                None => rows.push(Written { label: table.label, values }),
            }
        }
        if rows.is_empty() { Err(Unreadable::NoValues) } else { Ok(rows) }
    }

    /// Whether digits with nothing between them are long enough to be a table of their own.
    fn is_whole(&self, digits: &str) -> bool {
        let length = digits.matches(|character: char| character.is_ascii_digit()).count();
        length > 1
            && length + 1 >= self.pattern.len()
            && (length > 3 || digits.starts_with(['0', '-']) && length >= self.pattern.len())
    }

    fn join(&self, items: Vec<Item>) -> Result<Vec<Piece>, Unreadable> {
        let mut pieces: Vec<Piece> = Vec::new();
        let (mut by_cell, mut tables): (Vec<Table>, usize) = (Vec::new(), 0);
        let (mut is_index_row, mut name) = (false, Label::None);
        for item in items {
            match item {
                Item::Line => {
                    is_index_row = false;
                    pieces.push(Piece::Line);
                }
                Item::IndexLabel => is_index_row = true,
                Item::Label(label) => {
                    (name, is_index_row) = (label, false);
                    pieces.push(Piece::Label(label));
                }
                Item::Aside(label) => {
                    if let Some(Piece::Table(table)) = pieces.last_mut() {
                        table.label = label;
                    }
                }
                Item::Cell { index, digits } => {
                    pieces.pop_if(|piece| matches!(piece, Piece::Label(_)));
                    let at = by_cell
                        .iter()
                        .position(|table| table.label == name)
                        .unwrap_or(by_cell.len());
                    by_cell.resize_with(by_cell.len().max(at + 1), || Table {
                        label: name,
                        ..Table::default()
                    });
                    by_cell[at].digits.push(digits);
                    by_cell[at].indices.push(index);
                }
                Item::Run(run) => {
                    let lines_since = pieces
                        .iter()
                        .rev()
                        .take_while(|piece| matches!(piece, Piece::Line))
                        .count();
                    let before_lines = pieces.len() - lines_since;
                    match pieces[..before_lines].last_mut() {
                        Some(Piece::Table(table))
                            if !is_index_row
                                && table.label == Label::None
                                && self.continues(table, &run, lines_since) =>
                        {
                            table.runs_across |= lines_since == 0 || run.digits.len() > 1;
                            table.digits.extend(run.digits);
                            pieces.truncate(before_lines);
                        }
                        _ => {
                            let size = if run.digits.iter().all(|digits| self.is_whole(digits)) {
                                1
                            } else {
                                run.digits.len()
                            };
                            for digits in run.digits.chunks(size) {
                                let runs_across = digits.len() > 1;
                                pieces.push(Piece::Table(Table {
                                    digits: digits.into(),
                                    is_index_row,
                                    runs_across,
                                    ..Table::default()
                                }));
                                tables += 1;
                            }
                        }
                    }
                    is_index_row = false;
                }
            }
            if tables > MOST_ROWS {
                return Err(Unreadable::TooManyRows);
            }
        }
        pieces.extend(by_cell.into_iter().map(Piece::Table));
        Ok(pieces)
    }

    /// Whether `run` is more of `table`, `lines` line ends after it.
    fn continues(&self, table: &Table, run: &Run, lines: usize) -> bool {
        let (m, has, more) = (self.pattern.len(), table.digits.len(), run.digits.len());
        if self.is_whole(&table.digits[0]) || self.is_whole(&run.digits[0]) {
            return false;
        }
        match lines {
            _ if run.continues => true,
            0 => more == 1 || has + more <= m + 1,
            // A long row may be wrapped, but the next row of a table is no part of a short one.
            _ if table.runs_across => has < m && has + more <= m + 1 && !run.in_cell,
            1 => more == 1 && !run.in_cell || has + more <= m + 1 && more > 1,
            _ => has < m && has + more <= m + 1,
        }
    }
}

/// The first number, if each of the others is one more than the last.
fn counts_up_from(digits: &[String]) -> Option<usize> {
    let written = digits.concat();
    let first =
        if digits.len() == 1 { &written[..1] } else { &digits[0] }.parse::<u8>().ok()?.into();
    let counted: String =
        (first..=first + written.len()).map(|index: usize| index.to_string()).collect();
    counted.starts_with(&written).then_some(first)
}

/// Sorts values that were given cell by cell, whose indices must leave no gap.
fn in_order(values: Vec<i32>, indices: &[i32]) -> Result<Vec<i32>, Unreadable> {
    let Some(lowest) = indices.iter().min().map(|&lowest| lowest.clamp(0, 1)) else {
        return Ok(values);
    };
    let mut cells = vec![None; indices.len()];
    for (&index, value) in indices.iter().zip(values) {
        let cell = usize::try_from(index - lowest).ok().and_then(|at| cells.get_mut(at));
        if cell.is_some_and(|cell| cell.replace(value).is_some()) {
            return Err(Unreadable::BadIndex(index));
        }
    }
    cells
        .into_iter()
        .zip(lowest..)
        .map(|(cell, index)| cell.ok_or(Unreadable::BadIndex(index)))
        .collect()
}

/// Labels go to the tables after them, unless the layout shows that they follow theirs.
fn labelled(pieces: Vec<Piece>) -> Vec<Table> {
    let trails = |pieces: &[Piece]| {
        let mut solid = pieces.iter().filter(|piece| !matches!(piece, Piece::Line));
        matches!((solid.next(), solid.next_back()), (Some(Piece::Table(first)), Some(Piece::Label(_))) if !first.is_index_row)
    };
    let all_trail = trails(&pieces);
    let mut lines_trail = pieces
        .split(|piece| matches!(piece, Piece::Line))
        .map(trails)
        .collect::<Vec<_>>()
        .into_iter();
    let mut line_trails = lines_trail.next() == Some(true);
    let (mut tables, mut waiting): (Vec<Table>, Vec<Label>) = (Vec::new(), Vec::new());
    let mut to_come = pieces.iter().filter(|piece| matches!(piece, Piece::Table(_))).count();
    for piece in pieces {
        match piece {
            Piece::Line => line_trails = lines_trail.next() == Some(true) && waiting.is_empty(),
            Piece::Label(label) => match tables.last_mut() {
                Some(table) if all_trail || line_trails => table.label = table.label.max(label),
                // A question asked afterwards, such as “and nextval?”, renames nothing.
                Some(table) if to_come == 0 && table.label == Label::None => table.label = label,
                _ if waiting.last() == Some(&label) => {}
                _ => waiting.push(label),
            },
            Piece::Table(mut table) => {
                to_come -= 1;
                // “next and nextval are … and …” names two tables; “nextval (not next)” names one.
                let shared = if waiting.len() > 1 && waiting.len() <= to_come + 1 {
                    1
                } else {
                    waiting.len()
                };
                if !table.is_index_row && table.indices.is_empty() {
                    table.label = waiting.drain(..shared).fold(table.label, Label::max);
                }
                tables.push(table);
            }
        }
    }
    tables
}
