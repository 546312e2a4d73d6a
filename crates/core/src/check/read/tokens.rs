//! Words, numbers and the signs between them.

use super::labels::{self, Label};
use super::markup::unprotect;
use super::{Note, Reading, Unreadable};
use crate::typed::fold;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    /// Digits and minus signs with nothing between them: one value, or several run together.
    Digits(String),
    Word(String),
    /// `[3]`, `[j]` or `[1..6]` after a name, with the index if it is a single one.
    Subscript(Option<i32>),
    Assign,
    Open,
    Close,
    /// `;`, `/`, `|` and the like, which may part values or whole tables.
    Pause,
    Line,
    /// A sign that is harmless beside the values but not among them.
    Other(char),
}

pub fn split(text: &str, reading: &mut Reading) -> Result<Vec<Token>, Unreadable> {
    let starts_with_dash = |line: &str| line.trim_start().starts_with("- ");
    let mut lines = text.lines().filter(|line| line.contains(char::is_numeric));
    let is_list =
        lines.clone().count() > 1 && lines.all(starts_with_dash) && !text.contains("- 1 ");
    let pattern = String::from_iter(&reading.pattern);
    let mut tokens = Vec::new();
    let mut in_parentheses = false;
    for line in text.lines().flat_map(numbered_parts) {
        let line = without_pattern(line, &pattern).replace(['负', 'ー'], "-");
        let line = if in_parentheses { &line } else { without_marker(line.trim_start(), is_list) };
        let last_parenthesis = line.chars().map(fold).rfind(|sign| matches!(sign, '(' | ')'));
        in_parentheses = last_parenthesis.map_or(in_parentheses, |sign| sign == '(');
        let mut characters: Vec<char> =
            line.chars().map(|character| fold(unprotect(character))).collect();
        if line.contains("~~") {
            return Err(Unreadable::Stray("~~".into()));
        }
        if separates_by_dashes(&characters) {
            reading.note(Note::DashesSeparate);
            characters
                .iter_mut()
                .filter(|character| **character == '-')
                .for_each(|dash| *dash = ' ');
        }
        Scanner { line: &characters, rest: &characters, tokens: &mut tokens }.scan()?;
        tokens.push(Token::Line);
    }
    Ok(tokens)
}

/// Splits `(1) … (2) …` into its two answers.
fn numbered_parts(line: &str) -> Vec<&str> {
    let mut markers =
        [("(1)", "(2)"), ("（1）", "（2）"), ("1. n", "2. n"), ("1.n", "2.n")].into_iter();
    let second =
        markers.find_map(|(first, second)| line.find(second).filter(|_| line.starts_with(first)));
    second.map_or(vec![line], |at| vec![&line[..at], &line[at..]])
}

/// Drops the pattern from a sentence, lest its digits or letters be taken for values or a name.
fn without_pattern(line: &str, pattern: &str) -> String {
    // `a(0) b(1) c(1)`: each character stands before its own value.
    let has_value = |piece: &str| piece.contains(char::is_numeric);
    if line.matches(char::is_alphabetic).collect::<String>() == pattern
        && line.split(char::is_alphabetic).skip(1).all(has_value)
    {
        return line
            .replace(|character: char| character.is_alphabetic() || fold(character) == ':', " ");
    }
    let is_word = pattern.len() > 1
        && pattern.contains(char::is_alphabetic)
        && labels::table(pattern) == Label::None;
    let stands_alone = |(before, after): &(&str, &str)| {
        let joins = |character: char| character.is_ascii_alphanumeric();
        is_word && !before.ends_with(joins) && !after.starts_with(joins)
    };
    line.split_once(pattern)
        .filter(stands_alone)
        .map_or(line.into(), |(before, after)| [before, " ", after].concat())
}

/// Drops a bullet, or a question's number such as `3.` or `(2)`, from the start of a line.
fn without_marker(line: &str, is_list: bool) -> &str {
    if let Some(rest) = line.strip_prefix("- ") {
        return if is_list || !rest.starts_with('1') { rest } else { line };
    }
    if let Some((section, rest)) = line.split_once(' ')
        && section.split('.').all(|part| part.parse::<u8>().is_ok_and(|part| part > 0))
        && section.contains('.')
        && rest.starts_with(char::is_alphabetic)
    {
        return rest;
    }
    let inside = line.trim_start_matches(['(', '（']);
    let rest = inside.trim_start_matches(|character| fold(character).is_ascii_digit());
    let number = &inside[..inside.len() - rest.len()];
    let Some(sign) = rest.chars().next().filter(|sign| ".．、)）".contains(*sign)) else {
        return line;
    };
    let rest = &rest[sign.len_utf8()..];
    let is_decimal =
        fold(sign) == '.' && rest.starts_with(|character: char| character.is_ascii_digit());
    let is_separator = (sign != ')' && rest.trim_end().trim_end_matches(sign).contains(sign))
        || (sign == '、' && (1..3).contains(&rest.matches(char::is_numeric).count()));
    let is_number = (1..=2).contains(&number.chars().count()) && !number.starts_with(['0', '０']);
    if is_number && !is_decimal && !is_separator && !rest.trim().is_empty() { rest } else { line }
}

/// No table goes from 0 straight to negative values, so in `0-1-1-2` the dashes are not signs.
fn separates_by_dashes(line: &[char]) -> bool {
    let Some((first, last)) =
        line.iter().position(char::is_ascii_digit).zip(line.iter().rposition(char::is_ascii_digit))
    else {
        return false;
    };
    let values = String::from_iter(&line[first..=last]);
    let is_value = |part: &str| part.trim().parse::<u8>().is_ok();
    line[first] == '0'
        && !line[..first].ends_with(&['-'])
        && values.split('-').count() > 2
        && values.split('-').all(is_value)
        && !values.contains(" -1")
}

struct Scanner<'a> {
    line: &'a [char],
    rest: &'a [char],
    tokens: &'a mut Vec<Token>,
}

/// Marks that can stand inside a number without splitting it.
fn is_emphasis(character: char) -> bool {
    matches!(character, '*' | '`' | '$')
}

impl<'a> Scanner<'a> {
    fn take_while(&mut self, wanted: &dyn Fn(char) -> bool) -> &'a [char] {
        let (taken, rest) = self
            .rest
            .split_at(self.rest.iter().take_while(|&&character| wanted(character)).count());
        self.rest = rest;
        taken
    }

    fn next_solid(&self) -> Option<char> {
        self.rest.iter().copied().find(|&character| character != ' ' && !is_emphasis(character))
    }

    fn scan(&mut self) -> Result<(), Unreadable> {
        while let Some((&first, after)) = self.rest.split_first() {
            let is_minus = first == '-'
                && after
                    .iter()
                    .take(8)
                    .find(|&&c| !" *`${".contains(c))
                    .is_some_and(char::is_ascii_digit);
            if first.is_ascii_digit() || is_minus {
                self.digits()?;
            } else if first.is_alphabetic() {
                self.word();
            } else {
                self.rest = after;
                self.sign(first);
            }
        }
        Ok(())
    }

    fn sign(&mut self, sign: char) {
        self.tokens.push(match sign {
            '.' if self.rest.starts_with(&['.']) => Token::Other('…'),
            '_' if self.is_italics() => {
                self.take_while(&|character| character == '_');
                return;
            }
            ' ' | ',' | '~' | '"' | '\'' | '*' | '`' | '$' => return,
            ':' | '=' => Token::Assign,
            '(' | '[' | '{' => Token::Open,
            ')' | ']' | '}' => Token::Close,
            ';' | '/' | '|' | '&' | '\t' | '.' | '→' => Token::Pause,
            other => Token::Other(other),
        });
    }

    fn digits(&mut self) -> Result<(), Unreadable> {
        let mut digits = String::new();
        if self.rest.starts_with(&['-']) {
            self.rest = &self.rest[1..];
            self.take_while(&|character| !character.is_ascii_digit());
            digits.push('-');
        }
        while let Some((&first, after)) = self.rest.split_first() {
            let solid = || after.iter().take(8).find(|&&character| !is_emphasis(character));
            match first {
                '0'..='9' => digits.push(first),
                '-' if solid().is_some_and(char::is_ascii_digit) => digits.push(first),
                _ if is_emphasis(first) => {}
                _ => break,
            }
            self.rest = after;
        }
        match self.rest {
            // `1.0` from a spreadsheet is 1, and `0.1.1.2` is a list, but `1.5` is no value.
            ['.', '0', next @ ..]
                if !next.first().is_some_and(|&c| c == '.' || c.is_ascii_digit())
                    && !self.is_dotted() =>
            {
                self.rest = next
            }
            ['.', digit, ..] if digit.is_ascii_digit() && !self.is_dotted() => {
                let fraction =
                    self.take_while(&|character| character == '.' || character.is_ascii_digit());
                return Err(Unreadable::Stray(digits + &String::from_iter(fraction)));
            }
            _ => {}
        }
        self.tokens.push(Token::Digits(digits));
        Ok(())
    }

    /// Whether the `_` just read touches a word or a number, and so is no blank left to fill.
    fn is_italics(&self) -> bool {
        let after = self.rest.iter().take(3).find(|&&character| character != '_');
        let neighbours = [self.before().iter().nth_back(1), after];
        neighbours
            .into_iter()
            .flatten()
            .any(|&character| character.is_alphanumeric() || character == '-')
    }

    fn before(&self) -> &'a [char] {
        &self.line[..self.line.len() - self.rest.len()]
    }

    /// Whether the number just read is one of three or more that are joined by dots.
    fn is_dotted(&self) -> bool {
        let dots = |side: &mut dyn Iterator<Item = &char>| {
            let joined: String =
                side.take(12).take_while(|c| matches!(c, '.' | '-' | '0'..='9')).collect();
            joined.trim_end_matches('.').matches('.').count()
        };
        dots(&mut self.before().iter().rev()) + dots(&mut self.rest.iter()) > 1
    }

    fn word(&mut self) {
        let is_ascii = self.rest[0].is_ascii();
        let letters = self.take_while(&|c| {
            if is_ascii {
                c.is_ascii_alphabetic() || c == '_'
            } else {
                c.is_alphabetic() && !c.is_ascii()
            }
        });
        let mut word = String::from_iter(letters);
        let is_table = labels::table(&word) != Label::None;
        // `next*` and `next′` are nextval, but not the `*` that closes bold or the `'` that closes a quote.
        if let [mark @ ('*' | '\''), after @ ..] = self.rest {
            let is_paired = after.first() == Some(mark)
                || self.before().iter().rev().take(40).filter(|&earlier| earlier == mark).count()
                    % 2
                    == 1;
            if word.eq_ignore_ascii_case("next") && !is_paired {
                word.push_str("val");
            }
        }
        if let [digit @ ('0' | '1'), after @ ..] = self.rest {
            let then = after.iter().copied().take(8).find(|&c| c != ' ' && !is_emphasis(c));
            let ends_name = !after.first().is_some_and(char::is_ascii_digit)
                && (*digit == '1'
                    || matches!(then, Some(':' | '=' | '[' | '-' | '|' | '&' | '\t' | ')')));
            if is_table && is_ascii && ends_name && !word.ends_with('_') {
                self.rest = after;
            }
        }
        let by_underscore = word.ends_with('_');
        self.tokens.push(Token::Word(word));
        self.subscript(by_underscore);
    }

    fn subscript(&mut self, by_underscore: bool) {
        let before = self.rest;
        let inside = match self.rest {
            [digit, ..] if by_underscore && digit.is_ascii_digit() => {
                self.take_while(&|c| c.is_ascii_digit())
            }
            ['[' | '(' | '{', inside @ ..] => {
                let Some(end) = inside.iter().take(12).position(|c| matches!(c, ']' | ')' | '}'))
                else {
                    return;
                };
                self.rest = &inside[end + 1..];
                &inside[..end]
            }
            _ => return,
        };
        let inside = String::from_iter(inside);
        let index =
            inside.trim().parse().ok().filter(|index: &i32| index.to_string() == inside.trim());
        let is_name = inside.len() < 6
            && inside.contains(char::is_alphabetic)
            && labels::table(&inside) == Label::None
            && !labels::improves(&inside);
        let bounds = inside
            .split_once(['-', ':'])
            .filter(|(from, to)| [from, to].iter().all(|end| end.parse::<u8>().is_ok()));
        let is_range = inside.contains("..") || inside.contains(['…', '~']);
        // Numbers in brackets are the table itself, unless its values are still to come.
        let has_values_after = self
            .next_solid()
            .is_some_and(|next| next.is_ascii_digit() || "=:-{[为是".contains(next));
        if inside.is_empty()
            || is_name
            || is_range
            || (has_values_after && (index.is_some() || bounds.is_some()))
        {
            self.tokens.push(Token::Subscript(index));
        } else {
            self.rest = before;
        }
    }
}
