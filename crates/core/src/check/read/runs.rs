//! Gathers tokens into labels and runs of numbers, and refuses whatever else stands among them.

use super::Unreadable;
use super::labels::{self, Label};
use super::tokens::Token;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Item {
    Label(Label),
    /// A label in brackets after values, which is theirs whatever else they are called.
    Aside(Label),
    /// A word that names the row of indices.
    IndexLabel,
    Run(Run),
    /// `next[3] = 1`, with the name before it as a label.
    Cell {
        index: i32,
        digits: String,
    },
    Line,
}

/// Numbers with only spaces or commas between them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub digits: Vec<String>,
    /// Whether a bracket is open that an earlier run stands in too.
    pub continues: bool,
    /// Whether it fills one cell of a row that has more.
    pub in_cell: bool,
}

/// Words that may stand between two tables on a line.
fn is_connective(word: &str) -> bool {
    matches!(word.to_lowercase().as_str(), "and" | "和" | "与" | "及" | "以及")
}

pub fn gather(tokens: &[Token]) -> Result<Vec<Item>, Unreadable> {
    let mut gatherer = Gatherer::default();
    let mut at = 0;
    while at < tokens.len() {
        at += gatherer.take(&tokens[..at], &tokens[at..])?;
    }
    Ok(gatherer.items)
}

#[derive(Default)]
struct Gatherer {
    items: Vec<Item>,
    in_run: bool,
    /// Whether this line has had values since its last label.
    after_values: bool,
    /// What has come since those values, and is an error if more follow.
    interloper: Option<String>,
    depth: usize,
    bracket_has_values: bool,
    improved: bool,
}

impl Gatherer {
    /// Handles the start of `rest`, and says how many tokens that took.
    fn take(&mut self, before: &[Token], rest: &[Token]) -> Result<usize, Unreadable> {
        let was_in_run = std::mem::take(&mut self.in_run);
        // In `PM-1: …` the −1 is part of the name.
        if let (
            [.., Token::Word(_)],
            [Token::Digits(one), Token::Assign, ..],
            Some(Item::Label(label)),
        ) = (before, rest, self.items.last_mut())
            && one == "-1"
        {
            *label = Label::Next;
            return Ok(2);
        }
        if let Some((index, digits, taken)) = cell(rest) {
            self.items.push(Item::Cell { index, digits: digits.into() });
            return Ok(taken);
        }
        match &rest[0] {
            Token::Digits(digits) => self.digits(digits, was_in_run, &rest[1..])?,
            Token::Word(word)
                if word == "function" && before.last() == Some(&Token::Word("prefix".into())) =>
            {
                self.push_label(Item::Label(Label::Pm))
            }
            Token::Word(word) => self.word(word, was_in_run, &rest[1..])?,
            Token::Other('+') if matches!(rest.get(1), Some(Token::Digits(_))) => {
                return Err(Unreadable::Stray("+".into()));
            }
            Token::Open => self.depth += 1,
            Token::Close => {
                (self.depth, self.bracket_has_values) = (self.depth.saturating_sub(1), false)
            }
            Token::Line => {
                (self.after_values, self.interloper, self.improved) = (false, None, false);
                self.items.push(Item::Line);
            }
            // These stand for a value, or change one.
            Token::Other(sign)
                if (was_in_run && "…_%+×^".contains(*sign))
                    || sign.is_numeric() && !('①'..='⑳').contains(sign) =>
            {
                return Err(Unreadable::Stray(sign.to_string()));
            }
            Token::Other(sign) if self.after_values => self.interloper = Some(sign.to_string()),
            Token::Other(_) | Token::Assign | Token::Pause | Token::Subscript(_) => {}
        }
        Ok(1)
    }

    fn digits(&mut self, digits: &str, in_run: bool, rest: &[Token]) -> Result<(), Unreadable> {
        if let Some(interloper) = self.interloper.take() {
            return Err(Unreadable::Stray(interloper));
        }
        match self.items.last_mut() {
            Some(Item::Run(run)) if in_run => run.digits.push(digits.into()),
            _ => self.items.push(Item::Run(Run {
                digits: vec![digits.into()],
                continues: self.bracket_has_values,
                in_cell: matches!(rest, [Token::Pause, Token::Digits(_), ..]),
            })),
        }
        (self.in_run, self.after_values, self.bracket_has_values) = (true, true, self.depth > 0);
        Ok(())
    }

    fn word(&mut self, word: &str, after_digits: bool, rest: &[Token]) -> Result<(), Unreadable> {
        let mut label = labels::table(word);
        if labels::improves(word) {
            match self.items.last_mut() {
                Some(Item::Run(_)) if rest.first() == Some(&Token::Assign) => {
                    label = Label::Nextval
                }
                Some(Item::Label(earlier @ Label::Next)) => *earlier = Label::Nextval,
                _ => self.improved = true,
            }
        }
        if label == Label::Next && self.improved {
            label = Label::Nextval;
        }
        if label != Label::None {
            // 前缀表减一 and “PM 右移” take back the strict name before them.
            if (word.contains('减') || word.contains("右移"))
                && self.items.last() == Some(&Item::Label(Label::Pm))
            {
                self.items.pop();
            }
            let is_aside =
                self.after_values && self.depth > 0 && matches!(rest.first(), Some(Token::Close));
            self.push_label(if is_aside { Item::Aside(label) } else { Item::Label(label) });
        } else if labels::is_index(word) && word != "I" {
            self.push_label(Item::IndexLabel);
        } else if is_mistyped_digit(word, after_digits, self.after_values, rest) {
            return Err(Unreadable::Stray(word.into()));
        } else if is_connective(word) {
            self.interloper = None;
        } else if self.after_values {
            self.interloper = Some(word.into());
        }
        Ok(())
    }

    fn push_label(&mut self, item: Item) {
        (self.after_values, self.interloper, self.bracket_has_values) = (false, None, false);
        self.improved &= item == Item::IndexLabel;
        self.items.push(item);
    }
}

/// A lone letter beside the values is a slip of the finger, unless it is an option's letter.
fn is_mistyped_digit(word: &str, after_digits: bool, after_values: bool, rest: &[Token]) -> bool {
    let is_letter = word.len() == 1 || word.chars().all(|character| "lOoI".contains(character));
    let is_name = matches!(word, "A" | "B" | "C" | "D" | "E") || labels::is_pattern(word);
    match rest.first() {
        _ if !is_letter => false,
        Some(Token::Digits(_)) => after_values || !is_name,
        Some(Token::Word(_) | Token::Assign | Token::Subscript(_)) => false,
        _ => after_digits || (after_values && !is_name),
    }
}

/// `[3] = 1` or `3: 1` with no further value after it: the index, the value and the tokens taken.
fn cell(tokens: &[Token]) -> Option<(i32, &str, usize)> {
    let (index, digits, after) = match tokens {
        [Token::Subscript(Some(index)), Token::Assign, Token::Digits(digits), after @ ..] => {
            (*index, digits, after)
        }
        [Token::Digits(index), Token::Assign, Token::Digits(digits), after @ ..]
            if index.len() <= 3 =>
        {
            (index.parse().ok()?, digits, after)
        }
        _ => return None,
    };
    let is_list = matches!(after, [Token::Digits(_), then, ..] if *then != Token::Assign);
    let is_run = digits.len() > 3
        || (digits.len() > 1 && (digits.starts_with('0') || digits.starts_with("-10")));
    (!is_list && !is_run).then_some((index, digits, 3))
}
