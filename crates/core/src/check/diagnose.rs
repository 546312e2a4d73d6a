//! Which known slip gives a wrong value. A cause is named only if working that way yields it.

use super::Mistakes;
use crate::{Convention, Id, borders, id_enum};

id_enum! {
    pub enum Cause {
        /// After a failed extension, went to the start and missed a shorter border.
        DroppedToStart = "dropped_to_start",
        KeptPrevious = "kept_previous",
        SteppedBackByOne = "stepped_back_by_one",
        CountedCurrent = "counted_current",
        NoOverlap = "no_overlap",
        SuffixBackwards = "suffix_backwards",
        NextForNextval = "next_for_nextval",
        /// Took next\[k\] where nextval\[k\] is due.
        NextOfK = "next_of_k",
        MixedBases = "mixed_bases",
        LetterMissing = "letter_missing",
    }
}

struct Sheet<'a> {
    pattern: &'a [char],
    convention: Convention,
    /// The student's cells, as border lengths.
    given: Vec<i32>,
    next: Vec<i32>,
}

pub fn mistakes(
    pattern: &[char],
    convention: Convention,
    values: &[i32],
    cells: Vec<usize>,
) -> Mistakes {
    let given = values.iter().map(|value| value.saturating_sub(convention.offset())).collect();
    let sheet = Sheet { pattern, convention, given, next: borders::next(pattern) };
    let follows = |&cell: &usize| sheet.by_own_cells(cell) == Some(sheet.given[cell]);
    let following: Vec<usize> = cells[1..].iter().copied().filter(follows).collect();
    let mut causes = sheet.habits(&cells);
    if causes.is_empty() {
        causes = sheet.slips(cells[0]);
    }
    // A run of values that are all one out may be a single slip carried along.
    let explained = cells[0] > 0 && following.len() + 1 == cells.len();
    if !explained
        && (causes.is_empty() || cells.len() > 2)
        && mixes_bases(pattern, convention, values, &cells)
    {
        causes = vec![Cause::MixedBases];
    }
    Mistakes { cells, following, causes }
}

/// Whether one end of the row is in the convention that differs by one throughout.
fn mixes_bases(pattern: &[char], convention: Convention, values: &[i32], wrong: &[usize]) -> bool {
    let twin = match convention {
        Convention::Next0 => Convention::Next1,
        Convention::Next1 => Convention::Next0,
        Convention::Nextval0 => Convention::Nextval1,
        Convention::Nextval1 => Convention::Nextval0,
        _ => return false,
    };
    let (table, count) = (twin.table(pattern), wrong.len());
    let at_an_end =
        wrong[count - 1] == count - 1 || (count > 1 && wrong[0] + count == pattern.len());
    at_an_end && wrong.iter().all(|&cell| values[cell] == table[cell])
}

pub fn missing_letter(pattern: &[char], values: &[i32]) -> Option<Cause> {
    if values.len() + 1 != pattern.len() {
        return None;
    }
    let fits = |left_out: usize| {
        let shorter = [&pattern[..left_out], &pattern[left_out + 1..]].concat();
        Convention::ALL.iter().any(|convention| convention.table(&shorter) == values)
    };
    (0..pattern.len()).any(fits).then_some(Cause::LetterMissing)
}

impl Sheet<'_> {
    /// The prefix whose border `cell` holds.
    fn prefix(&self, cell: usize) -> &[char] {
        self.convention.prefix_of(cell, self.pattern)
    }

    /// What the student's own table says is the border of the first `length` characters.
    fn own_border(&self, length: usize) -> i32 {
        match length {
            0 => -1,
            _ => self.given[length - usize::from(!self.convention.is_shifted())],
        }
    }

    /// The value that the right method gives for `cell`, from the student's earlier cells.
    fn by_own_cells(&self, cell: usize) -> Option<i32> {
        if self.convention.is_nextval() {
            let k = usize::try_from(self.next[cell]).ok()?;
            return (self.pattern[k] == self.pattern[cell]).then(|| self.given[k]);
        }
        let (last, before) = self.prefix(cell).split_last()?;
        let mut length = before.len();
        loop {
            match usize::try_from(self.own_border(length)) {
                Err(_) => return Some(0),
                Ok(k) if k >= length => return None,
                Ok(k) if self.pattern[k] == *last => return Some(k as i32 + 1),
                Ok(k) => length = k,
            }
        }
    }

    /// Misunderstandings, which have to account for the whole row.
    fn habits(&self, wrong: &[usize]) -> Vec<Cause> {
        let mirrored = |prefix: &[char]| {
            let pairs = prefix.iter().zip(prefix.iter().rev());
            pairs.take_while(|(front, back)| front == back).count().min(prefix.len() - 1) as i32
        };
        let throughout = |value: &dyn Fn(usize) -> i32| {
            !self.convention.is_nextval()
                && (1..self.pattern.len()).all(|cell| self.given[cell] == value(cell))
                && (wrong[0] > 0 || (wrong.len() > 1 && self.given[0] == 0))
        };
        let habits = [
            (
                Cause::CountedCurrent,
                self.convention.is_shifted() && throughout(&|cell| self.next[cell + 1]),
            ),
            (Cause::SuffixBackwards, throughout(&|cell| mirrored(self.prefix(cell)))),
        ];
        habits.into_iter().filter(|habit| habit.1).map(|habit| habit.0).collect()
    }

    /// Slips that one cell is enough to show.
    fn slips(&self, cell: usize) -> Vec<Cause> {
        let (prefix, given) = (self.prefix(cell), self.given[cell]);
        let Some((last, before)) = prefix.split_last() else { return Vec::new() };
        let (right, previous) = (self.next[prefix.len()], self.next[before.len()]);
        let slips = if self.convention.is_nextval() {
            let inherits = self.pattern[right as usize] == self.pattern[cell];
            vec![
                (Cause::NextForNextval, inherits && given == right),
                (Cause::NextOfK, inherits && given == self.next[right as usize]),
            ]
        } else {
            let broke = previous > 0 && right <= previous;
            // What comes of never trying a shorter border, from the first cell on.
            let restarted = prefix[1..].iter().fold(0, |k, &character| match character {
                _ if character == prefix[k] => k + 1,
                _ => usize::from(character == prefix[0]),
            });
            let scanned = self.pattern[..previous.max(0) as usize]
                .iter()
                .rposition(|earlier| earlier == last);
            let apart =
                (0..=prefix.len() / 2).rev().find(|&length| borders::is_border(prefix, length));
            vec![
                (
                    Cause::DroppedToStart,
                    given < right && ((broke && given == 0) || given == restarted as i32),
                ),
                (Cause::KeptPrevious, broke && given == previous),
                (
                    Cause::SteppedBackByOne,
                    broke
                        && given > right
                        && given < previous
                        && (given == previous - 1 || scanned == Some(given as usize - 1)),
                ),
                (Cause::NoOverlap, apart.is_some_and(|length| length as i32 == given)),
            ]
        };
        slips.into_iter().filter(|slip| slip.1).map(|slip| slip.0).collect()
    }
}
