//! Horspool (1980) and Sunday (1990): one text character, the probe, decides every slide.
//! About n/m comparisons on ordinary text, and n·m at worst.

use super::lookup::LastSeen;
use super::{Attempt, Cursor, Lookup, Matcher, Problem, Rule, Slide};

pub struct Skip {
    /// The probe's distance from the start of the window.
    reach: i32,
    last: LastSeen,
}

impl Skip {
    /// Probes the window's last character, and compares from the right.
    pub fn horspool(pattern: &[char]) -> Self {
        Self::probing(&pattern[..pattern.len() - 1])
    }

    /// Probes the character after the window, and compares from the left.
    pub fn sunday(pattern: &[char]) -> Self {
        Self::probing(pattern)
    }

    fn probing(before_probe: &[char]) -> Self {
        Self { reach: before_probe.len() as i32, last: LastSeen::new(before_probe) }
    }
}

impl Matcher for Skip {
    #[inline(always)]
    fn attempt(&self, problem: &Problem, cursor: Cursor) -> Option<Attempt> {
        if !problem.fits(cursor.at) {
            return None;
        }
        let attempt = if self.reach < problem.m() {
            Attempt::backward(problem, cursor)
        } else {
            Attempt::forward(problem, cursor)
        };
        Some(attempt.then(problem, |_| {
            let probe = cursor.at + self.reach;
            let character = *problem.text.get(probe as usize)?;
            let by = self.reach - self.last.of(character);
            let overshoots = !problem.fits(cursor.at + by);
            Some(Slide { overshoots, ..Slide::new(by, Rule::Probe { probe }) })
        }))
    }

    fn lookups(&self, _: &Problem) -> Vec<Lookup> {
        vec![self.last.lookup("shift", &|position| self.reach - position)]
    }
}
