//! Boyer and Moore (1977): compare from the right, then take the larger of two safe slides.
//! About n/m comparisons on ordinary text, and n·m at worst when listing every match.

use super::lookup::LastSeen;
use super::{Attempt, Cursor, Lookup, Matcher, Outcome, Problem, Rule, Slide};

pub struct BoyerMoore {
    last: LastSeen,
    good_suffix: Vec<i32>,
}

/// The rightmost position at which the pattern differs from itself moved right by `slide`.
fn last_difference(pattern: &[char], slide: usize) -> Option<usize> {
    (slide..pattern.len()).rev().find(|&j| pattern[j - slide] != pattern[j])
}

/// The comparisons that building the good-suffix table takes.
pub fn good_suffix_comparisons(pattern: &[char]) -> usize {
    (1..=pattern.len())
        .map(|slide| pattern.len() - last_difference(pattern, slide).unwrap_or(slide))
        .sum()
}

impl BoyerMoore {
    pub fn new(pattern: &[char]) -> Self {
        let m = pattern.len();
        let mut good_suffix = vec![0; m];
        // Lay the pattern against itself at each slide, longest first so that the shortest stays.
        for slide in (1..=m).rev() {
            match last_difference(pattern, slide) {
                Some(j) => good_suffix[j] = slide as i32,
                None => good_suffix[..slide].fill(slide as i32),
            }
        }
        Self { last: LastSeen::new(pattern), good_suffix }
    }
}

impl Matcher for BoyerMoore {
    #[inline(always)]
    fn attempt(&self, problem: &Problem, cursor: Cursor) -> Option<Attempt> {
        let slide = |attempt: &Attempt| {
            let j = attempt.stop().max(0);
            let good_suffix = self.good_suffix[j as usize];
            let bad_character = match attempt.outcome {
                Outcome::Match => 0,
                _ => j - self.last.of(problem.text[(cursor.at + j) as usize]),
            };
            let rule = Rule::Larger { bad_character, good_suffix };
            Some(Slide::new(bad_character.max(good_suffix), rule))
        };
        problem.fits(cursor.at).then(|| Attempt::backward(problem, cursor).then(problem, slide))
    }

    fn lookups(&self, problem: &Problem) -> Vec<Lookup> {
        let good = Lookup { name: "good", characters: None, values: self.good_suffix.clone() };
        vec![self.last.lookup("last", &|position| position + problem.base), good]
    }
}
