//! The pattern where the answer shows it: as a row of a table, or in a sentence.

use super::columns::{WRAPPING, cells, is_rule};
use super::labels::{self, Label};
use super::markup::unprotect;
use super::pattern_box::{after_name, character, spaced_out, unwrapped};
use super::{Note, Reading, Unreadable};
use crate::typed::fold;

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
        let is_pattern = |&(word, after): &(&str, &str)| {
            let is_subject = after
                .trim_start()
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
        let is_gap = |character: char| !character.is_ascii_alphanumeric();
        let words = std::iter::successors(Some(("", line)), |(_, rest)| {
            let rest = rest.trim_start_matches(is_gap);
            (!rest.is_empty()).then(|| rest.split_at(rest.find(is_gap).unwrap_or(rest.len())))
        });
        let is_plain = self.pattern.iter().all(char::is_ascii_alphanumeric);
        words
            .filter(|(word, _)| is_plain && word.starts_with(char::is_alphabetic))
            .find(is_pattern)
            .map(|(word, _)| word.chars().collect())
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
