//! Checking a table that a student has typed or pasted.
//!
//! `read` turns the typing into a pattern and rows of numbers, and refuses what it cannot read
//! one way only. `judge` holds each row against the conventions.

mod consequence;
mod diagnose;
mod judge;
mod read;

pub use consequence::{Consequence, Harm};
pub use diagnose::Cause;
pub use judge::{Mistakes, Padding, Row};
pub use read::{Label, Note, Unreadable};

use crate::{Convention, Error, Field, Lang, id_enum, limits, words};

id_enum! {
    /// What an answer is worth.
    #[non_exhaustive]
    pub enum Verdict {
        /// Right.
        Correct = "correct",
        /// Right, but not the table asked for.
        OtherConvention = "other_convention",
        /// Some cells are wrong.
        Wrong = "wrong",
        /// There are too few or too many values.
        WrongLength = "wrong_length",
        /// It could not be read, or could be read in more than one way.
        Unreadable = "unreadable",
    }
}

/// An answer to check. Start from [`Homework::new`] and set the fields that differ.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Homework {
    /// The pattern as typed. It may be empty if the answer is a table that holds it.
    pub pattern: String,
    /// One table or several, in almost any written form.
    pub answer: String,
    /// The table asked for. `None` accepts any, and recognises it.
    pub convention: Option<Convention>,
    /// Takes every character of `pattern` as it stands, quotes and spaces too.
    pub literal: bool,
}

impl Homework {
    /// An answer in a convention that is to be recognised.
    pub fn new(pattern: &str, answer: &str) -> Self {
        Self { pattern: pattern.into(), answer: answer.into(), ..Self::default() }
    }
}

/// The outcome of [`check`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// `Correct` only if every row is, or else the first row's that is not.
    pub verdict: Verdict,
    /// The pattern as it was read.
    pub pattern: Vec<char>,
    /// One for each table found.
    pub rows: Vec<Row>,
    #[doc(hidden)]
    pub notes: Vec<Note>,
    #[doc(hidden)]
    pub unreadable: Option<Unreadable>,
}

impl Report {
    /// The verdict in words, with how the input was read.
    pub fn message(&self, lang: Lang) -> String {
        let notes = self.notes.iter().map(|note| words::reading::note(note, &self.pattern, lang));
        notes
            .fold(words::verdict::report(self, lang), |so_far, note| so_far.and(lang, note))
            .plain()
    }

    /// Lower is a likelier reading of what the student meant.
    fn doubt(&self, typed: &str) -> u8 {
        let is_padded = self.rows.iter().any(|row| row.padding.is_some());
        match self.verdict {
            // Three values for `a b` are for its three characters, not a padded table for `ab`.
            _ if is_padded
                && read::looks_spaced_out(&Vec::from_iter(typed.chars()))
                && typed.trim().chars().count() == self.pattern.len() + 1 =>
            {
                3
            }
            Verdict::Correct | Verdict::OtherConvention => u8::from(is_padded),
            Verdict::Wrong => 2,
            Verdict::WrongLength | Verdict::Unreadable => 3,
        }
    }
}

/// Judges a typed answer. Only input past a limit is an error.
pub fn check(homework: &Homework) -> Result<Report, Error> {
    let Homework { pattern, answer, convention, literal } = homework;
    limits::typed(answer)?;
    let too_long =
        |length| Error::TooLong { field: Field::Pattern, length, limit: limits::PATTERN };
    limits::typed(pattern).map_err(|_| too_long(pattern.chars().count()))?;
    let typed: Vec<char> = pattern.chars().collect();
    let readings = if *literal { vec![typed.clone()] } else { read::patterns(pattern) };
    if readings[0].len() > limits::PATTERN {
        return Err(too_long(readings[0].len()));
    }
    let cleaned = read::strip_markup(answer);
    let reports =
        readings.into_iter().filter(|reading| reading.len() <= limits::PATTERN).map(|reading| {
            let tidied = !reading.is_empty() && reading != typed;
            let mut report = report(reading, &cleaned, *convention);
            if tidied {
                report.notes.insert(0, Note::PatternTidied);
            } else if !literal && read::looks_spaced_out(&report.pattern) {
                report.notes.insert(0, Note::SpacesCounted);
            }
            report
        });
    let best = reports.min_by_key(|report| report.doubt(pattern)).ok_or(Error::EmptyPattern)?;
    if best.pattern.len() > limits::PATTERN {
        return Err(too_long(best.pattern.len()));
    }
    Ok(best)
}

fn report(pattern: Vec<char>, answer: &str, convention: Option<Convention>) -> Report {
    let mut reading = read::Reading { pattern, notes: Vec::new() };
    let (rows, unreadable) = match reading.rows(answer) {
        Ok(rows) => (judge::rows(&reading.pattern, rows, convention), None),
        Err(why) => (Vec::new(), Some(why)),
    };
    let verdict = match unreadable {
        Some(_) => Verdict::Unreadable,
        None => rows
            .iter()
            .map(|row| row.verdict)
            .find(|&v| v != Verdict::Correct)
            .unwrap_or(Verdict::Correct),
    };
    Report { verdict, pattern: reading.pattern, rows, notes: reading.notes, unreadable }
}
