//! Exercises on nested operations, typed as they are printed.
//!
//! The parser turns a program into a flat list of instructions, innermost first. Running them in
//! order is the inside-out evaluation that a student is shown.

mod answer;
mod apply;
mod lexer;
mod parser;
mod run;

pub(crate) use apply::occurrences;
pub use apply::{Effect, Function, common_prefix};
pub use run::{Program, ProgramStep};

use crate::{Error, Lang};
use std::ops::Range;
use std::rc::Rc;

/// What an expression comes to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// A string.
    Text(Rc<[char]>),
    /// A length, a position, or the sign of a comparison.
    Number(i64),
    /// True or false.
    Truth(bool),
}

/// The value of the last statement of `program`. Positions count from `base`, 1 by default,
/// except in the C++ class's operations, which always count from 0.
pub fn evaluate(program: &str, base: Option<i64>) -> Result<Value, Error> {
    Ok(Program::new(program, base)?.value)
}

/// A call with no `&` that may or may not be meant to change a variable, and how it was taken.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Caveat {
    pub variable: String,
    pub was_changed: bool,
}

/// Characters of the source, counted from 0.
pub type Span = Range<usize>;

/// What is wrong with a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    Empty,
    UnclosedQuote,
    Expected(Expected),
    UnknownName,
    UnknownOperation,
    /// The arguments do not fit this form.
    Form(&'static str),
    TooDeep,
    NumberTooLarge,
    TooMuchWork,
    /// An argument or a result is out of range.
    Refused(Box<Error>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Value,
    Name,
    Closing(char),
    EndOfStatement,
}

/// A fault, and where it is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProgramError {
    pub fault: Fault,
    pub span: Span,
    /// Both from 1.
    pub line: usize,
    pub column: usize,
    pub excerpt: Vec<char>,
}

type Failure = (Fault, Span);

fn locate(source: &[char], (fault, span): Failure) -> Error {
    let before = &source[..span.start];
    Error::Program(Box::new(ProgramError {
        line: 1 + before.iter().filter(|&&character| character == '\n').count(),
        column: 1 + before.iter().rev().take_while(|&&character| character != '\n').count(),
        excerpt: source[span.clone()].to_vec(),
        fault,
        span,
    }))
}

impl Fault {
    pub(crate) fn code(&self) -> &'static str {
        match self {
            Self::Empty | Self::UnclosedQuote | Self::Expected(_) => "syntax",
            Self::UnknownName | Self::UnknownOperation => "unknown_name",
            Self::Form(_) => "wrong_arguments",
            Self::TooDeep => "too_deep",
            Self::NumberTooLarge => "out_of_range",
            Self::TooMuchWork => "too_long",
            Self::Refused(error) => error.code(),
        }
    }
}

#[doc(hidden)]
impl Value {
    /// As it is written in a sentence.
    pub fn shown(&self, lang: Lang) -> String {
        match self {
            Self::Text(text) if text.is_empty() => lang.pick("the empty string", "空串").into(),
            Self::Text(text) => crate::words::quote(text).to_string(),
            Self::Number(number) => number.to_string(),
            Self::Truth(truth) => truth.to_string(),
        }
    }
}
