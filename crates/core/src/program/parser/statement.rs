//! Statements, and the words of an exercise that stand around them.

use super::{Instruction, Parser};
use crate::program::lexer::{Token, is_cjk};
use crate::program::{Expected, Failure, Function, Value};

const LEAD_INS: &[&str] = &["let", "given", "and", "then", "find"];
const TYPES: &[&str] =
    &["string", "sstring", "hstring", "astring", "lstring", "int", "char", "bool"];
const SEPARATORS: &[&str] = &[";", ",", "\n", ".", "?"];

impl Parser {
    fn is_word(&self, ahead: usize, words: &[&str]) -> bool {
        matches!(self.peek(ahead), Token::Name(word) if words.contains(&word.to_ascii_lowercase().as_str()))
    }

    fn is_name(&self, ahead: usize) -> bool {
        matches!(self.peek(ahead), Token::Name(_))
    }

    /// Chinese that names no variable, or a blank to fill.
    fn is_prose(&self, ahead: usize) -> bool {
        matches!(self.peek(ahead), Token::Name(word) if word.starts_with(|first| is_cjk(first) || first == '_') && self.find(word).is_err())
    }

    /// `(1)` before a name.
    fn is_question_number(&self, ahead: usize) -> bool {
        self.is(ahead, &["("])
            && matches!(self.peek(ahead + 1), Token::Number(_))
            && self.is(ahead + 2, &[")"])
            && self.is_name(ahead + 3)
    }

    fn ends_statement(&self, ahead: usize) -> bool {
        *self.peek(ahead) == Token::End
            || self.is(ahead, SEPARATORS)
            || self.is_word(ahead, &["and"])
            || self.is_question_number(ahead)
    }

    pub(super) fn has_later_statement(&self) -> bool {
        (0..)
            .find(|&ahead| !self.is(ahead, SEPARATORS))
            .is_some_and(|ahead| ahead > 0 && self.is_name(ahead))
    }

    /// Where the statement ends, if all from `ahead` to there only asks for the value: `= ?`, `的值是（ ）`.
    fn question_end(&self, ahead: usize) -> Option<usize> {
        let is_filler = |at| self.is_prose(at) || self.is(at, &["=", "(", ")", ":"]);
        (ahead..ahead + 8)
            .find(|&at| self.ends_statement(at) || !is_filler(at))
            .filter(|&at| self.ends_statement(at))
    }

    /// Skips what leads up to a statement, and says whether that named a type.
    fn skip_lead_in(&mut self) -> bool {
        let mut is_declaration = false;
        loop {
            let is_type = self.is_word(0, TYPES);
            self.at += match () {
                () if self.is_question_number(0) => 3,
                () if !(is_type || self.is_word(0, LEAD_INS) || self.is_prose(0)) => {
                    return is_declaration;
                }
                () if self.is(1, &[":", "*"]) => 2,
                () if self.is_name(1) => 1,
                () => return is_declaration,
            };
            is_declaration |= is_type;
        }
    }

    pub(super) fn statement(&mut self) -> Result<(), Failure> {
        let is_declaration = self.skip_lead_in();
        let start = self.span().start;
        self.statement_start = self.at;
        match self.peek(0).clone() {
            Token::Name(name) if is_declaration => self.declaration(name)?,
            Token::Name(name)
                if self.is(1, &["=", ":=", "+="]) && self.question_end(1).is_none() =>
            {
                let appends = self.is(1, &["+="]);
                if appends {
                    self.primary()?;
                }
                self.at += if appends { 1 } else { 2 };
                self.expression()?;
                let target = Some(self.variable(&name));
                let (function, arguments) =
                    if appends { (Function::Add, 2) } else { (Function::Set, 1) };
                self.apply(function, arguments, target, start);
                self.emit(Instruction::Finish, start);
            }
            _ => {
                self.expression()?;
                self.emit(Instruction::Finish, start);
            }
        }
        match self.question_end(0) {
            Some(end) => self.at += end,
            None => return self.expected(Expected::EndOfStatement),
        }
        Ok(())
    }

    /// `s[10] = "ab"`, `s("ab")`, or `S, T`, which start out empty.
    fn declaration(&mut self, mut name: String) -> Result<(), Failure> {
        loop {
            let start = self.span().start;
            self.at += 1;
            self.at += (1..=2)
                .find(|&close| self.is(0, &["["]) && self.is(close, &["]"]))
                .map_or(0, |close| close + 1);
            if self.eat_any(&["="]).is_some() || self.is(0, &["("]) {
                self.expression()?;
            } else {
                self.emit(Instruction::Push(Value::Text([].into())), start);
            }
            let target = Some(self.variable(&name));
            self.apply(Function::Set, 1, target, start);
            self.emit(Instruction::Finish, start);
            match self.peek(1) {
                Token::Name(next)
                    if self.is(0, &[","]) && self.ends_statement(2) && self.find(next).is_err() =>
                {
                    name = next.clone()
                }
                _ => return Ok(()),
            }
            self.at += 1;
        }
    }
}
