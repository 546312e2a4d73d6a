//! What a matcher does at one alignment of the pattern.

use super::Problem;

/// A matcher's whole state between two attempts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Cursor {
    pub at: i32,
    pub known: i32,
    /// The matcher's own number: a rolling hash, or how long i has stood still.
    pub carry: u32,
}

impl Cursor {
    pub fn at(at: i32) -> Self {
        Self { at, ..Self::default() }
    }
}

/// The comparisons made at one alignment, and the slide that follows them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Attempt {
    /// The text position under the pattern's first character.
    pub at: i32,
    /// How many leading characters match without being compared.
    pub known: i32,
    /// The pattern position compared first.
    pub first: i32,
    /// +1 when comparing left to right, −1 when right to left.
    pub direction: i32,
    /// How many comparisons came out equal.
    pub equal: i32,
    pub outcome: Outcome,
    /// Rabin–Karp's hash of this window.
    pub hash: u32,
    /// `None` if the search ends here.
    pub slide: Option<Slide>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Mismatch,
    Match,
    /// The text ran out while characters still matched.
    TextEnded,
    /// The hashes differ, so nothing was compared.
    HashDiffers,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slide {
    pub by: i32,
    /// How many leading characters are known to match afterwards.
    pub known: i32,
    pub rule: Rule,
    /// The pattern no longer fits afterwards, so i is not set again.
    pub(super) overshoots: bool,
    pub(super) carry: u32,
}

/// Why the pattern slides as far as it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// Try the very next alignment.
    OnePlace,
    /// Restart j and leave i, which is wrong.
    KeepI,
    /// KMP's table sends j to `resume`, where −1 is past the text character.
    Table { resume: i32 },
    /// The larger of Boyer–Moore's two slides.
    Larger { bad_character: i32, good_suffix: i32 },
    /// Bring the pattern's last copy of the text character at `probe` under it.
    Probe { probe: i32 },
    /// Roll the hash on by one character.
    Roll,
}

impl Slide {
    #[inline]
    pub(super) fn new(by: i32, rule: Rule) -> Self {
        Self { by, known: 0, rule, overshoots: false, carry: 0 }
    }
}

impl Attempt {
    /// Compares left to right, from the first character that is not known.
    #[inline(always)]
    pub(super) fn forward(problem: &Problem, cursor: Cursor) -> Self {
        let text = &problem.text[(cursor.at + cursor.known) as usize..];
        let pattern = &problem.pattern[cursor.known as usize..];
        let room = text.len().min(pattern.len());
        let mut equal = 0;
        while equal < room && text[equal] == pattern[equal] {
            equal += 1;
        }
        let outcome = if equal < room {
            Outcome::Mismatch
        } else if equal == pattern.len() {
            Outcome::Match
        } else {
            Outcome::TextEnded
        };
        Self { equal: equal as i32, outcome, ..Self::uncompared(cursor) }
    }

    /// Compares right to left. The pattern must fit at `cursor`.
    #[inline(always)]
    pub(super) fn backward(problem: &Problem, cursor: Cursor) -> Self {
        let pattern = problem.pattern.as_slice();
        let window = &problem.text[cursor.at as usize..][..pattern.len()];
        let mut left = pattern.len();
        while left > 0 && window[left - 1] == pattern[left - 1] {
            left -= 1;
        }
        Self {
            first: problem.m() - 1,
            direction: -1,
            equal: problem.m() - left as i32,
            outcome: if left == 0 { Outcome::Match } else { Outcome::Mismatch },
            ..Self::uncompared(cursor)
        }
    }

    #[inline]
    pub(super) fn uncompared(Cursor { at, known, .. }: Cursor) -> Self {
        let outcome = Outcome::HashDiffers;
        Self { at, known, first: known, direction: 1, equal: 0, outcome, hash: 0, slide: None }
    }

    /// Adds the slide, unless the outcome ends the search.
    #[inline(always)]
    pub(super) fn then(
        mut self,
        problem: &Problem,
        slide: impl FnOnce(&Self) -> Option<Slide>,
    ) -> Self {
        let ends = match self.outcome {
            Outcome::Match => !problem.all,
            Outcome::TextEnded => true,
            Outcome::Mismatch | Outcome::HashDiffers => false,
        };
        if !ends {
            self.slide = slide(&self);
        }
        self
    }

    #[inline]
    pub(super) fn next(&self) -> Option<Cursor> {
        self.slide.map(|Slide { by, known, carry, .. }| Cursor { at: self.at + by, known, carry })
    }

    #[inline]
    pub fn comparisons(&self) -> i32 {
        self.equal + i32::from(self.outcome == Outcome::Mismatch)
    }

    /// The pattern position of the comparison numbered `index` from 0.
    #[inline]
    pub fn compared(&self, index: i32) -> i32 {
        self.first + self.direction * index
    }

    /// Where j stands when comparing stops: on the mismatch, or one past the last match.
    #[inline]
    pub fn stop(&self) -> i32 {
        self.compared(self.equal)
    }

    /// Whether the slide takes i to the left of the character compared last.
    #[inline]
    pub fn backs_up(&self) -> bool {
        let last = self.first + self.comparisons() - 1;
        let lands_before = |slide: Slide| !slide.overshoots && slide.by + slide.known < last;
        self.direction > 0 && self.slide.is_some_and(lands_before)
    }
}

/// The work that a search has done.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Tests of a text character against a pattern character.
    pub comparisons: u32,
    /// Alignments at which something was compared.
    pub passes: u32,
    /// Times that the pattern moved.
    pub slides: u32,
    /// The most places that it moved at once.
    pub longest_slide: u32,
    /// Times that i moved left.
    pub back_steps: u32,
}

impl Counts {
    #[inline(always)]
    pub(super) fn add(&mut self, attempt: &Attempt) {
        self.add_comparisons(attempt, attempt.comparisons());
        self.add_slide(attempt);
    }

    #[inline(always)]
    pub(super) fn add_instant_failures(&mut self, count: u32) {
        self.comparisons += count;
        self.passes += count;
        self.slides += count;
        self.longest_slide = self.longest_slide.max(count.min(1));
    }

    #[inline(always)]
    pub(super) fn add_comparisons(&mut self, attempt: &Attempt, made: i32) {
        self.comparisons += made as u32;
        self.passes += u32::from(made > 0);
        if attempt.direction < 0 && made > 0 {
            self.back_steps += made as u32 - 1;
        }
    }

    #[inline(always)]
    pub(super) fn add_slide(&mut self, attempt: &Attempt) {
        if let Some(slide) = attempt.slide {
            self.slides += 1;
            self.longest_slide = self.longest_slide.max(slide.by.max(0) as u32);
            self.back_steps += u32::from(attempt.backs_up());
        }
    }
}
