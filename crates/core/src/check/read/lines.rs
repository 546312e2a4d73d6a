//! Prepares each line for scanning: bullets, question numbers and the pattern are taken out.

use super::labels::{self, Label};
use super::markup::unprotect;
use super::tokens::{Token, scan};
use super::{Note, Reading, Unreadable};
use crate::typed::fold;

pub fn tokens(text: &str, reading: &mut Reading) -> Result<Vec<Token>, Unreadable> {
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
        scan(&characters, &mut tokens)?;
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
