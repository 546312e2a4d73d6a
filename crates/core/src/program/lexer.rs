//! Names, numbers, strings and signs. Outside strings, full-width forms count as their ASCII ones.

use super::{Failure, Fault, Span};
use crate::typed::{fold, is_invisible};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    Name(String),
    Number(i64),
    Text(Vec<char>),
    /// One of [`SIGNS`], or `""` for a character that is none of them.
    Sign(&'static str),
    End,
}

const SIGNS: &[&str] = &[
    "==", "!=", "<=", ">=", "+=", ":=", "=", "<", ">", "!", "+", "-", "&", "(", ")", "[", "]", ",",
    ";", "\n", ".", "?", ":", "*",
];

/// Some books join strings with `//`, so it starts a comment only where it cannot mean that.
fn starts_comment(before: &[(Token, Span)], after: &[char]) -> bool {
    matches!(before.last(), None | Some((Token::Sign(";" | "," | "\n"), _)))
        || after.iter().take(2).any(|&character| is_cjk(character))
}

pub fn is_cjk(character: char) -> bool {
    character >= '\u{2e80}'
}

pub fn tokens(source: &[char]) -> Result<Vec<(Token, Span)>, Failure> {
    let folded: Vec<char> = source.iter().map(|&character| fold(character)).collect();
    let (mut tokens, mut at) = (Vec::new(), 0);
    while let Some(&first) = folded.get(at) {
        let run = |wanted: &dyn Fn(char) -> bool| {
            at + folded[at..].iter().take_while(|&&character| wanted(character)).count()
        };
        let (token, end) = match first {
            _ if first == ' ' || first == '\t' || is_invisible(first) => (None, at + 1),
            '/' if folded.get(at + 1) == Some(&'/')
                && starts_comment(&tokens, &folded[at + 2..]) =>
            {
                (None, run(&|character| character != '\n'))
            }
            '/' | '|' if folded.get(at + 1) == Some(&first) => (Some(Token::Sign("+")), at + 2),
            '①'..='⑳' => (Some(Token::Sign(";")), at + 1),
            '.' if source[at] != '.' => (Some(Token::Sign(";")), at + 1),
            '\'' | '"' => {
                // A straight quote is closed by its like if there is one, so that curly ones can be content.
                let line = || (at + 1..folded.len()).take_while(|&end| folded[end] != '\n');
                let exact = (source[at] == first)
                    .then(|| line().find(|&end| source[end] == first))
                    .flatten();
                let close = exact.or_else(|| line().find(|&end| folded[end] == first));
                let close =
                    close.ok_or_else(|| (Fault::UnclosedQuote, at..at + 1 + line().count()))?;
                (Some(Token::Text(source[at + 1..close].to_vec())), close + 1)
            }
            '0'..='9' => {
                let end = run(&|character| character.is_ascii_digit());
                let number = String::from_iter(&folded[at..end])
                    .parse::<i32>()
                    .map_err(|_| (Fault::NumberTooLarge, at..end))?;
                (Some(Token::Number(number.into())), end)
            }
            // 设s is two words, since Chinese leaves no space between them.
            _ if first.is_alphabetic() || first == '_' => {
                let end = run(&|c| {
                    (c.is_alphabetic() && is_cjk(c) == is_cjk(first)) || c.is_numeric() || c == '_'
                });
                (Some(Token::Name(String::from_iter(&folded[at..end]))), end)
            }
            '≠' => (Some(Token::Sign("!=")), at + 1),
            '←' => (Some(Token::Sign("=")), at + 1),
            _ => {
                let sign = SIGNS
                    .iter()
                    .find(|sign| sign.chars().eq(folded[at..].iter().copied().take(sign.len())));
                (Some(Token::Sign(sign.unwrap_or(&""))), at + sign.map_or(1, |sign| sign.len()))
            }
        };
        tokens.extend(token.map(|token| (token, at..end)));
        at = end;
    }
    tokens.push((Token::End, at..at));
    Ok(tokens)
}
