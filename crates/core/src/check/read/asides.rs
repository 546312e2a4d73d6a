//! Takes out the numbers that belong to a heading or a remark, and not to any table.

use super::labels::{self, Label};
use super::tokens::Token;

/// How far back from a `:` or `=` a heading can reach, in tokens.
const LONGEST_HEADING: usize = 12;

pub fn without_asides(tokens: Vec<Token>) -> Vec<Token> {
    let mut kept: Vec<Token> = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let after = &tokens[at + 1..];
        match token {
            Token::Digits(digits) if digits.len() <= 4 && is_in_phrase(&tokens[..at], after) => {
                continue;
            }
            Token::Digits(digits) if is_date(digits) => continue,
            Token::Word(word)
                if is_table(token) && (is_negated(&kept) || word.contains("不是")) =>
            {
                continue;
            }
            Token::Assign if starts_table(after) => clear_heading(&mut kept),
            Token::Assign => name_cell(&mut kept),
            _ => {}
        }
        kept.push(token.clone());
    }
    kept
}

fn is_table(token: &Token) -> bool {
    matches!(token, Token::Word(word) if labels::table(word) != Label::None)
}

fn is_date(digits: &str) -> bool {
    digits.starts_with("20") && digits.split('-').map(str::len).eq([4, 2, 2])
}

fn is_negated(before: &[Token]) -> bool {
    matches!(before.last(), Some(Token::Word(word)) if word.eq_ignore_ascii_case("not") || word.ends_with("不是") || word.ends_with('非'))
}

/// Whether a lone number is part of a phrase, as in `from 1`, `0-based`, `n = 6` or `第 3 题`.
fn is_in_phrase(before: &[Token], after: &[Token]) -> bool {
    let leads = |word: &str| {
        let english = ["from", "base", "question", "q", "exercise", "problem", "length", "code"];
        word.ends_with(['从', '第', '题', '减', '加', '共'])
            || word.ends_with("长度为")
            || english.contains(&word.to_lowercase().as_str())
    };
    let trails = |word: &str| {
        word.starts_with(['题', '年', '起'])
            || word.starts_with("开始")
            || matches!(word, "based" | "indexed")
    };
    let is_lone = !matches!(after.first(), Some(Token::Digits(_)));
    match (before, after) {
        (_, [Token::Word(word), ..] | [Token::Other('-'), Token::Word(word), ..])
            if trails(word) =>
        {
            true
        }
        ([.., Token::Open], [Token::Word(word), Token::Close, ..]) => word == "分",
        ([.., Token::Word(word), Token::Assign], _) => {
            is_lone && matches!(word.as_str(), "n" | "m" | "len")
        }
        ([.., Token::Word(word)], _) => is_lone && leads(word),
        _ => false,
    }
}

/// Whether several values follow, and not the one value of a cell.
fn starts_table(tokens: &[Token]) -> bool {
    match tokens {
        [Token::Digits(_), Token::Digits(_), then, ..] => *then != Token::Assign,
        [Token::Digits(digits), ..] => {
            digits.len() > 3 || (digits.len() > 1 && digits.starts_with('0'))
        }
        [Token::Open, Token::Digits(_), ..] => true,
        _ => false,
    }
}

/// Clears what stands between a row's name, or the start of its line, and its `:`, as in `Q1:`,
/// `+1:` or `next (1≤j≤6):`. No table begins with such numbers, so no table is lost.
fn clear_heading(kept: &mut Vec<Token>) {
    let is_edge = |token: &Token| is_table(token) || matches!(token, Token::Line | Token::Assign);
    let length =
        kept.iter().rev().take(LONGEST_HEADING + 1).take_while(|token| !is_edge(token)).count();
    let start = kept.len() - length;
    let mut numbers = kept[start..]
        .iter()
        .filter_map(|token| if let Token::Digits(digits) = token { Some(digits) } else { None });
    let is_heading = length <= LONGEST_HEADING
        && kept[..start].last() != Some(&Token::Assign)
        && numbers.clone().count() <= 2;
    if is_heading
        && numbers.clone().all(|digits| digits.len() <= 4)
        && numbers.next().is_some_and(|first| !first.starts_with(['0', '-']))
    {
        let words = kept
            .split_off(start)
            .into_iter()
            .filter(|token| matches!(token, Token::Word(word) if labels::improves(word)));
        kept.extend(words);
    }
}

/// Rewrites `j = 3, next` as `next[3]`, when one value is about to be given for it.
fn name_cell(kept: &mut Vec<Token>) {
    let end = kept.len() - usize::from(kept.last() == Some(&Token::Subscript(None)));
    if let [.., Token::Word(index), Token::Assign, Token::Digits(digits), name] = &kept[..end]
        && labels::is_index(index)
        && is_table(name)
    {
        let cell = [name.clone(), Token::Subscript(digits.parse().ok())];
        kept.splice(end - 4.., cell);
    }
}
