//! Brute force: try every alignment in turn. At worst (n − m + 1)·m comparisons.

use super::{Attempt, Cursor, Matcher, Problem, Rule, Slide};

/// One loop over i and j, which runs until i leaves the text.
pub struct TwoPointers;

impl Matcher for TwoPointers {
    fn plods_until(&self, problem: &Problem) -> Option<i32> {
        Some(problem.n())
    }

    #[inline(always)]
    fn attempt(&self, problem: &Problem, cursor: Cursor) -> Option<Attempt> {
        (cursor.at < problem.n()).then(|| {
            Attempt::forward(problem, cursor).then(problem, |_| Some(Slide::new(1, Rule::OnePlace)))
        })
    }
}

/// A loop over the alignments at which the pattern fits. SubString followed by StrCompare
/// makes the same comparisons.
pub struct NestedLoops;

impl Matcher for NestedLoops {
    fn plods_until(&self, problem: &Problem) -> Option<i32> {
        Some(problem.n() - problem.m())
    }

    #[inline(always)]
    fn attempt(&self, problem: &Problem, cursor: Cursor) -> Option<Attempt> {
        let slide =
            |_: &Attempt| problem.fits(cursor.at + 1).then(|| Slide::new(1, Rule::OnePlace));
        problem.fits(cursor.at).then(|| Attempt::forward(problem, cursor).then(problem, slide))
    }
}

/// Wrong on purpose: it skips every alignment that starts inside what had matched.
pub struct NoBacktrack;

impl Matcher for NoBacktrack {
    #[inline(always)]
    fn attempt(&self, problem: &Problem, cursor: Cursor) -> Option<Attempt> {
        let slide = |attempt: &Attempt| match attempt.equal {
            0 => Some(Slide::new(1, Rule::OnePlace)),
            matched => Some(Slide::new(matched, Rule::KeepI)),
        };
        (cursor.at < problem.n()).then(|| Attempt::forward(problem, cursor).then(problem, slide))
    }
}
