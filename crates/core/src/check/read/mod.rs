//! From what people type or paste to a pattern and rows of numbers.
//!
//! Markup goes first, a table in columns is turned into rows, and rows that hold the pattern are
//! taken out. What is left is split into tokens, cleared of asides, gathered into runs of numbers,
//! and labelled. Each stage is linear in the input.

mod asides;
mod columns;
mod digits;
mod labels;
mod lines;
mod markup;
mod pattern_box;
mod pattern_rows;
mod rows;
mod runs;
mod tokens;

pub use labels::Label;
pub use markup::strip_markup;
pub use pattern_box::{looks_spaced_out, patterns};

/// One table as it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Written {
    pub label: Label,
    pub values: Vec<i32>,
}

/// A choice made in reading, which the student is told of.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    /// A name, quotes or spacing were not taken as part of the pattern.
    PatternTidied,
    /// The pattern looks spaced out, but the count of values says that its spaces belong to it.
    SpacesCounted,
    PatternFromAnswer,
    /// Digits that ran together were split, some of them into values of 10 or more.
    LongValuesSplit,
    /// Groups of digits were split into single ones.
    GroupsSplit,
    DashesSeparate,
    IndexRowSkipped,
}

/// Why an answer could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unreadable {
    NoPattern,
    NoValues,
    /// Something other than a whole number stands among the values.
    Stray(String),
    /// Digits that ran together can be split in more than one way.
    AmbiguousDigits(String),
    /// The answer's table shows another pattern than the one given.
    OtherPattern(Vec<char>),
    /// In a cell-by-cell answer, this index is left out or given twice.
    BadIndex(i32),
    TooManyRows,
}

pub struct Reading {
    pub pattern: Vec<char>,
    pub notes: Vec<Note>,
}

impl Reading {
    fn note(&mut self, note: Note) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// The tables in `answer`, whose markup has been stripped. An empty pattern is filled in from it.
    pub fn rows(&mut self, answer: &str) -> Result<Vec<Written>, Unreadable> {
        let answer = columns::into_rows(answer, &self.pattern);
        let answer = self.take_pattern_rows(&answer)?;
        if self.pattern.is_empty() || self.pattern.len() > crate::limits::PATTERN {
            return Err(Unreadable::NoPattern);
        }
        let items = runs::gather(&asides::without_asides(lines::tokens(&answer, self)?))?;
        self.tables(items)
    }
}
