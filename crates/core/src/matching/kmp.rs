//! Knuth, Morris and Pratt (1977): after a mismatch, keep the longest border of what had matched.
//! i never goes back, and there are at most 2n − 1 comparisons.

use super::{Attempt, Cursor, Lookup, Matcher, Problem, Rule, Slide};

pub struct Kmp {
    /// The table as its convention writes it.
    written: Vec<i32>,
    /// Where j goes from each position, the one past the end included, counted from 0.
    resume: Vec<i32>,
}

/// Stands for any value that would index outside the pattern.
const OUTSIDE: i32 = -2;

impl Kmp {
    pub fn new(problem: &Problem) -> Self {
        let convention = problem.convention;
        let mut written = convention.padded_table(&problem.pattern);
        for (cell, own) in written.iter_mut().zip(problem.own_table.iter().flatten()) {
            *cell = *own;
        }
        let lowest = -i32::from(convention.has_sentinel());
        let resume = (0..=problem.m()).map(|j| match convention.cell_read_at(j) {
            None => -1,
            Some(cell) => {
                let target = written[cell as usize].saturating_sub(convention.offset());
                if (lowest..problem.m()).contains(&target) { target } else { OUTSIDE }
            }
        });
        Self { resume: resume.collect(), written }
    }
}

impl Matcher for Kmp {
    fn plods_until(&self, problem: &Problem) -> Option<i32> {
        problem.own_table.is_none().then(|| problem.n())
    }

    #[inline(always)]
    fn attempt(&self, problem: &Problem, cursor: Cursor) -> Option<Attempt> {
        // Only a wrong table can hold i still for more than m attempts, and then it does for ever.
        if cursor.at + cursor.known >= problem.n() || cursor.carry > problem.m() as u32 {
            return None;
        }
        Some(Attempt::forward(problem, cursor).then(problem, |attempt| {
            let resume = self.resume[attempt.stop() as usize];
            let stalled = attempt.equal == 0 && resume >= 0;
            (resume != OUTSIDE).then(|| Slide {
                known: resume.max(0),
                carry: if stalled { cursor.carry + 1 } else { 0 },
                ..Slide::new(attempt.stop() - resume, Rule::Table { resume })
            })
        }))
    }

    fn lookups(&self, problem: &Problem) -> Vec<Lookup> {
        let mut values = self.written.clone();
        if !problem.all {
            values.truncate(problem.pattern.len());
        }
        vec![Lookup { name: problem.convention.array(), characters: None, values }]
    }
}
