//! The pattern as it is typed in its own box: perhaps named, quoted or spaced out.

use super::columns::{WRAPPING, cells};
use super::labels;
use super::markup::unprotect;
use super::strip_markup;
use crate::typed::{fold, is_invisible};

/// The ways to read the pattern box, likeliest first. The last is the box as it stands.
pub fn patterns(typed: &str) -> Vec<Vec<char>> {
    let visible = typed.replace(is_invisible, "");
    let has_markup =
        ["\\text", "\\math", "\\color", "</"].iter().any(|sign| visible.contains(sign));
    let plain = if has_markup {
        strip_markup(&visible).chars().map(unprotect).collect()
    } else {
        visible.clone()
    };
    let named = after_name(plain.trim()).filter(|(rest, assigned)| {
        *assigned
            || unwrapped(rest) != *rest
            || (!plain.is_ascii() && rest.is_ascii() && !rest.is_empty())
    });
    let bare = unwrapped(named.map_or(plain.trim(), |(rest, _)| rest));
    let mut readings: Vec<Vec<char>> = spaced_out(bare).into_iter().collect();
    let unstopped = bare.strip_suffix('。').unwrap_or(bare);
    let brackets = [('(', ')'), ('（', '）'), ('《', '》')].into_iter();
    let unbracketed = brackets
        .filter_map(|(open, close)| unstopped.strip_prefix(open)?.strip_suffix(close))
        .find(|inside| inside.chars().all(char::is_alphanumeric));
    for reading in [unbracketed.unwrap_or(unstopped), bare, visible.trim(), &visible, typed] {
        let reading: Vec<char> = reading.chars().collect();
        // A box of blanks is first taken as empty, so that a pasted table can supply the pattern.
        if !readings.contains(&reading) && (!reading.is_empty() || visible.trim().is_empty()) {
            readings.push(reading);
        }
    }
    readings
}

pub fn looks_spaced_out(pattern: &[char]) -> bool {
    spaced_out(&String::from_iter(pattern)).is_some()
}

pub(super) fn spaced_out(text: &str) -> Option<Vec<char>> {
    let inside = text.strip_prefix(['[', '{']).and_then(|rest| rest.strip_suffix([']', '}']));
    let cells = cells(inside.unwrap_or(text));
    cells
        .iter()
        .map(|cell| character(cell))
        .collect::<Option<Vec<_>>>()
        .filter(|read| read.len() > 1)
}

/// The one character that a cell holds. A blank cell holds a space.
pub(super) fn character(cell: &str) -> Option<char> {
    let mut characters = unwrapped(cell).chars().map(unprotect);
    match (characters.next(), characters.next()) {
        (None | Some('␣'), None) => Some(' '),
        (only, None) => only,
        _ => None,
    }
}

/// What stands inside matching quotes, bold or code marks.
pub(super) fn unwrapped(text: &str) -> &str {
    let mut text = text;
    loop {
        let closed = text.strip_suffix([';', '；', '。', '.', ',', '，']).unwrap_or(text);
        let mut characters = closed.chars();
        let ends = characters.next().map(fold).zip(characters.next_back().map(fold));
        match ends {
            Some((open, close))
                if WRAPPING[..5].contains(&open)
                    && close == open
                    && closed.chars().nth(2).is_some() =>
            {
                text = characters.as_str();
                // Inside quotes, every character counts.
                if matches!(open, '"' | '\'') {
                    return text;
                }
            }
            _ => return text,
        }
    }
}

/// What follows a name such as `P =`, `char t[] =` or `模式串：`, and whether a sign came between.
pub(super) fn after_name(line: &str) -> Option<(&str, bool)> {
    let is_filler = |character: char| character == ' ' || "*`$".contains(character);
    let (mut rest, mut named) = (line.trim_start_matches(is_filler), false);
    loop {
        let is_ascii = rest.starts_with(|character: char| character.is_ascii());
        let end = rest
            .find(|c: char| !c.is_alphabetic() || c.is_ascii() != is_ascii)
            .unwrap_or(rest.len());
        let word = rest[..end].trim_end_matches(['为', '是']);
        if !labels::is_pattern(word) && word != "const" {
            break;
        }
        (rest, named) = (&rest[end..], true);
        // `S1 =` is a name too.
        rest = rest
            .strip_prefix(['1', '2'])
            .filter(|after| word.len() == 1 && after.trim_start().starts_with(['=', '＝']))
            .unwrap_or(rest);
        let subscript =
            rest.strip_prefix(['[', '(']).and_then(|inside| inside.split_once([']', ')']));
        rest = subscript.filter(|parts| parts.0.len() < 6).map_or(rest, |parts| parts.1);
        let next = rest.trim_start_matches(is_filler);
        if let Some(value) = next.strip_prefix(['=', ':', '＝', '：', '为', '是']) {
            return Some((value.strip_prefix("** ").unwrap_or(value).trim(), true));
        }
        // `T s t s` is a name and three characters, but `char *p` and `模式串 T` are two names.
        if is_ascii && word.len() == 1 {
            break;
        }
        rest = if next.starts_with(char::is_alphabetic) { next } else { rest };
    }
    named.then(|| (rest.trim(), false))
}
