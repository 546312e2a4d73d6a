//! The pattern: in its own box, or as a row of the answer's table.

use super::columns::{WRAPPING, cells, is_rule};
use super::labels::{self, Label};
use super::markup::unprotect;
use super::{Note, Reading, Unreadable, strip_markup};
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
    for reading in [unbracketed.unwrap_or(unstopped), bare, visible.trim(), &visible] {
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

fn spaced_out(text: &str) -> Option<Vec<char>> {
    let inside = text.strip_prefix(['[', '{']).and_then(|rest| rest.strip_suffix([']', '}']));
    let cells = cells(inside.unwrap_or(text));
    cells
        .iter()
        .map(|cell| character(cell))
        .collect::<Option<Vec<_>>>()
        .filter(|read| read.len() > 1)
}

/// The one character that a cell holds. A blank cell holds a space.
fn character(cell: &str) -> Option<char> {
    let mut characters = unwrapped(cell).chars().map(unprotect);
    match (characters.next(), characters.next()) {
        (None | Some('␣'), None) => Some(' '),
        (only, None) => only,
        _ => None,
    }
}

/// What stands inside matching quotes, bold or code marks.
fn unwrapped(text: &str) -> &str {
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
fn after_name(line: &str) -> Option<(&str, bool)> {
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

impl Reading {
    /// Removes the pattern wherever the answer repeats it, after making sure that it is the same.
    pub(super) fn take_pattern_rows(&mut self, text: &str) -> Result<String, Unreadable> {
        let (mut kept, mut others): (Vec<&str>, Vec<Vec<char>>) = (Vec::new(), Vec::new());
        for line in text.lines() {
            let (shown, rest) =
                self.pattern_in(line).map_or((None, line), |(shown, rest)| (Some(shown), rest));
            match shown.or_else(|| self.pattern_in_prose(line)) {
                Some(shown) if self.pattern.is_empty() => {
                    self.pattern = shown;
                    self.note(Note::PatternFromAnswer);
                }
                Some(shown) if !self.is_same(&shown) => others.push(shown),
                _ => {}
            }
            kept.push(if is_rule(rest) { "" } else { rest });
        }
        // A table too wide for its page shows the pattern in pieces.
        if others.is_empty() || self.is_same(&others.concat()) {
            Ok(kept.join("\n"))
        } else {
            Err(Unreadable::OtherPattern(others.swap_remove(0)))
        }
    }

    /// Spaces may be lost from a row, and a padded table may mark its extra cell.
    fn is_same(&self, shown: &[char]) -> bool {
        if shown.len() > 2 * self.pattern.len() + 8 {
            return false;
        }
        let solid = |characters: &[char]| {
            characters.iter().copied().filter(|c| !c.is_whitespace()).collect::<Vec<_>>()
        };
        let (shown, pattern, is_mark) =
            (solid(shown), solid(&self.pattern), |mark: &char| !mark.is_alphabetic());
        let is_padded = |(mark, rest): (&char, &[char])| {
            is_mark(mark) && rest == pattern && pattern.iter().all(|c| c.is_alphabetic())
        };
        shown == pattern
            || (!pattern.is_empty()
                && shown.split_first().into_iter().chain(shown.split_last()).any(is_padded))
    }

    /// A word that can only be a pattern: the subject of 的 next, or one of about the right length
    /// that is spelled with the pattern's own letters, some of them repeated.
    fn pattern_in_prose(&self, line: &str) -> Option<Vec<char>> {
        let m = self.pattern.len();
        let is_pattern = |word: &&str| {
            let after =
                line[word.as_ptr().addr() - line.as_ptr().addr() + word.len()..].trim_start();
            let is_subject = after
                .strip_prefix('的')
                .is_some_and(|after| after.trim_start().starts_with("next"));
            let repeats = || word.char_indices().any(|(at, letter)| word[..at].contains(letter));
            let is_alike = m > 3
                && word.len().abs_diff(m) <= 1
                && word.chars().all(|letter| self.pattern.contains(&letter))
                && repeats();
            word.len() > 2
                && (is_subject || is_alike)
                && labels::table(word) == Label::None
                && !word.eq_ignore_ascii_case("kmp")
                && !labels::is_pattern(word)
        };
        let words = line.split(|character: char| !character.is_ascii_alphanumeric());
        let is_plain = self.pattern.iter().all(char::is_ascii_alphanumeric);
        words
            .filter(|word| is_plain && word.starts_with(char::is_alphabetic))
            .find(is_pattern)
            .map(|word| word.chars().collect())
    }

    /// The pattern that a line shows, and the rest of the line.
    fn pattern_in<'a>(&self, line: &'a str) -> Option<(Vec<char>, &'a str)> {
        let cells = cells(line);
        let read = |cells: &[&str]| {
            let cells = &cells[cells.iter().take_while(|cell| cell.is_empty()).count()..];
            cells
                .iter()
                .map(|cell| character(cell))
                .collect::<Option<Vec<_>>>()
                .filter(|read| !read.is_empty())
        };
        let is_numeric = |shown: &[char]| shown.iter().any(|&c| fold(c).is_ascii_digit());
        // Under a name such as T, digits are the pattern only if they can be: some books call the table T.
        let may_be = |shown: &Vec<char>| {
            !is_numeric(shown) || self.pattern.is_empty() || is_numeric(&self.pattern)
        };
        let (title, others) = cells.split_first()?;
        let is_titled =
            after_name(title).is_some_and(|(rest, _)| rest.trim_matches(WRAPPING).is_empty());
        let whole = read(&cells)
            .filter(|shown| self.is_same(shown) && !shown.iter().all(|c| c.is_ascii_digit()));
        let titled = read(others).filter(|shown| {
            (is_titled && (may_be(shown) || self.is_same(shown)))
                || (self.is_same(shown) && !is_numeric(shown))
        });
        let letters = || {
            read(&cells).filter(|shown| shown.len() > 2 && shown.iter().all(|c| c.is_alphabetic()))
        };
        if let Some(shown) = whole.or(titled).or_else(letters) {
            return Some((shown, ""));
        }
        let (value, assigned) = after_name(line)?;
        if let Some(shown) = spaced_out(value).filter(may_be) {
            return Some((shown, ""));
        }
        let quoted = value.chars().next().map(fold).filter(|open| matches!(open, '"' | '\'' | '`'));
        let end = match quoted {
            Some(open) => value
                .char_indices()
                .skip(1)
                .find(|pair| fold(pair.1) == open)
                .map(|(at, c)| at + c.len_utf8())?,
            None => value.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(value.len()),
        };
        let (word, rest) = value.split_at(end);
        let is_prose = quoted.is_none()
            && (labels::table(word) != Label::None || (!assigned && line.is_ascii()));
        let shown: Vec<char> = unwrapped(word).chars().map(unprotect).collect();
        (!is_prose && shown.len() > 1 && may_be(&shown)).then_some((shown, rest))
    }
}
