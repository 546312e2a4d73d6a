//! The steps that an attempt unfolds into.

use super::{Algorithm, Attempt, Counts, Outcome, Problem, Rule};
use crate::id_enum;

id_enum! {
    /// The ids double as the marks on listing lines.
    pub enum StepKind {
        Start = "start",
        /// SubString copies the window.
        Extract = "extract",
        /// The window's hash is held against the pattern's.
        Hash = "hash",
        Compare = "compare",
        Found = "found",
        Slide = "slide",
        /// j had stepped off the pattern, so both pointers move on with no comparison.
        Advance = "advance",
        End = "end",
    }
}

/// One moment of a search, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub kind: StepKind,
    /// The pointers: on the pair compared, or else where this step leaves them.
    pub i: i32,
    pub j: i32,
    /// The attempt that this step belongs to. The end keeps the last one.
    pub attempt: Option<Attempt>,
    /// How many of that attempt's comparisons have been made.
    pub made: i32,
    /// The work so far, this step included.
    pub counts: Counts,
    /// How many matches have been reported.
    pub matches: usize,
}

impl Step {
    /// The text position under the pattern's first character.
    pub fn alignment(&self) -> i32 {
        self.i - self.j
    }

    /// Whether this step's comparison came out equal.
    pub fn is_equal(&self) -> bool {
        self.attempt.is_some_and(|attempt| self.made <= attempt.equal)
    }
}

/// The steps of one attempt, as runs of a kind in the order in which they happen.
pub(super) fn script(problem: &Problem, attempt: &Attempt) -> [(StepKind, u32); 6] {
    let steps_off = attempt.slide.is_some_and(|slide| slide.rule == Rule::Table { resume: -1 });
    [
        (StepKind::Extract, u32::from(problem.algorithm == Algorithm::BfSubstring)),
        (StepKind::Hash, u32::from(problem.algorithm == Algorithm::RabinKarp)),
        (StepKind::Compare, attempt.comparisons() as u32),
        (StepKind::Found, u32::from(attempt.outcome == Outcome::Match)),
        (StepKind::Slide, u32::from(attempt.slide.is_some())),
        (StepKind::Advance, u32::from(steps_off && problem.convention.has_sentinel())),
    ]
}

/// Moves `step`, which holds the totals from before `attempt`, to the attempt's `index`th step.
pub(super) fn unfold(problem: &Problem, attempt: Attempt, mut index: u32, mut step: Step) -> Step {
    let script = script(problem, &attempt);
    let (mut at, mut j) = (attempt.at, attempt.first);
    step.attempt = Some(attempt);
    step.made = 0;
    for (kind, length) in script.into_iter().filter(|run| run.1 > 0) {
        step.kind = kind;
        match (kind, attempt.slide) {
            (StepKind::Compare, _) => {
                step.made = length.min(index + 1) as i32;
                step.counts.add_comparisons(&attempt, step.made);
                j = attempt.compared(step.made - 1);
            }
            (StepKind::Found, _) => {
                step.matches += 1;
                j = attempt.stop();
            }
            (StepKind::Slide, Some(slide)) => {
                step.counts.add_slide(&attempt);
                at += slide.by;
                let advances = script.contains(&(StepKind::Advance, 1));
                j = if advances { -1 } else { slide.known.max(problem.first_compared()) };
            }
            (StepKind::Advance, _) => j = 0,
            _ => {}
        }
        if index < length {
            break;
        }
        index -= length;
    }
    Step { i: at + j, j, ..step }
}

impl Problem {
    /// The pattern position at which a fresh alignment starts comparing.
    pub(super) fn first_compared(&self) -> i32 {
        match self.algorithm {
            Algorithm::BoyerMoore | Algorithm::Horspool => (self.m() - 1).max(0),
            _ => 0,
        }
    }
}
