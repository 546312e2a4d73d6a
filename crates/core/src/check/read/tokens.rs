//! Words, numbers and the signs between them.

use super::Unreadable;
use super::labels::{self, Label};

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

/// Adds the tokens of one folded line.
pub fn scan(line: &[char], tokens: &mut Vec<Token>) -> Result<(), Unreadable> {
    Scanner { line, rest: line, tokens }.scan()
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
