//! Digits to values, where they may have been run together.

use super::{Note, Reading, Unreadable};
use crate::words::joined;
use crate::{Convention, Id};

/// One value for each digit. A minus sign goes with the digit after it.
fn singly(digits: &str) -> Vec<i32> {
    let mut sign = 1;
    let value = |character: char| match character.to_digit(10) {
        Some(digit) => Some(std::mem::replace(&mut sign, 1) * digit as i32),
        None => {
            sign = -1;
            None
        }
    };
    digits.chars().filter_map(value).collect()
}

/// Whether digits cannot be one value, as `011` and `-100` cannot.
fn runs_together(digits: &str) -> bool {
    digits.len() > 1
        && (digits.starts_with('0')
            || digits[1..].contains('-')
            || (digits.starts_with('-') && digits.len() > 2))
}

impl Reading {
    pub(super) fn values(
        &mut self,
        digits: &[String],
        may_run_together: bool,
    ) -> Result<Vec<i32>, Unreadable> {
        let m = self.pattern.len();
        match digits {
            [only] if may_run_together && (m > 1 || runs_together(only)) => {
                return self.split(only);
            }
            [first, ..] if may_run_together && digits.len() < m && runs_together(first) => {
                self.note(Note::GroupsSplit);
                return self.split(&digits.concat());
            }
            _ => {}
        }
        let mut values = Vec::new();
        for number in digits {
            // In `0 -1-1 2` a space has been left out before a minus sign.
            let parts = number.replace('-', " -");
            for part in parts.split_whitespace() {
                values.push(part.parse().map_err(|_| Unreadable::Stray(number.clone()))?);
            }
        }
        Ok(values)
    }

    fn split(&mut self, digits: &str) -> Result<Vec<i32>, Unreadable> {
        let (single, m) = (singly(digits), self.pattern.len());
        if single.len() <= m || m < 10 || single.len() > 3 * (m + 1) {
            return Ok(single);
        }
        let values = match self.right_table_spelled(digits) {
            Some(table) => table,
            None if Convention::Next1
                .padded_table(&self.pattern)
                .iter()
                .all(|&value| value < 9) =>
            {
                return Ok(single);
            }
            None => match splits(&single, m) {
                (0, _) => return Ok(single),
                (1, only) => only,
                _ => return Err(Unreadable::AmbiguousDigits(digits.into())),
            },
        };
        if values != single {
            self.note(Note::LongValuesSplit);
        }
        Ok(values)
    }

    /// The right table, padded or not, that is written as exactly these digits.
    fn right_table_spelled(&self, digits: &str) -> Option<Vec<i32>> {
        let forms = Convention::ALL.iter().flat_map(|convention| {
            let table = convention.table(&self.pattern);
            let slots =
                [0, -1, self.pattern.len() as i32].map(|slot| [&[slot], &table[..]].concat());
            let slots = slots.into_iter().filter(|_| convention.usual_base() == 1);
            [table, convention.padded_table(&self.pattern)].into_iter().chain(slots)
        });
        forms.into_iter().find(|form| joined(form, "") == digits)
    }
}

/// How many ways there are, up to 2, to join `single` digits into `m` values of which none is too
/// large for its place, and one of the ways.
fn splits(single: &[i32], m: usize) -> (u8, Vec<i32>) {
    let value = |at: usize, length: usize, place: usize| {
        let digits = single.get(at..at + length)?;
        let value = digits.iter().fold(0, |value, digit| value * 10 + digit);
        let is_possible =
            digits[0] > 0 && digits.iter().all(|&digit| digit >= 0) && value <= place as i32 + 2;
        (length == 1 || is_possible).then_some(value)
    };
    // ways[place][at]: the ways to make the values from `place` on out of the digits from `at` on.
    let mut ways = vec![vec![0_u8; single.len() + 4]; m + 1];
    ways[m][single.len()] = 1;
    for place in (0..m).rev() {
        for at in 0..single.len() {
            let lengths = (1..=3).filter(|&length| value(at, length, place).is_some());
            ways[place][at] = lengths.map(|length| ways[place + 1][at + length]).sum::<u8>().min(2);
        }
    }
    let mut at = 0;
    let one_way = (0..m).filter_map(|place| {
        let length = (1..=3).find(|&length| {
            value(at, length, place).is_some() && ways[place + 1][at + length] > 0
        })?;
        at += length;
        value(at - length, length, place)
    });
    (ways[0][0], one_way.collect())
}
