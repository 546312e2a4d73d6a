//! Rabin and Karp (1987): compare characters only where the window's hash equals the pattern's.
//! The hash rolls on in constant time. A small modulus collides often; n·m comparisons at worst.

use super::{Attempt, Cursor, Matcher, Problem, Rule, Slide};

/// A string's hash is its code points read as digits in this radix, modulo the modulus.
pub const RADIX: u64 = 256;
pub const DEFAULT_MODULUS: u32 = 13;

pub struct RabinKarp {
    pattern_hash: u32,
    /// What the leftmost digit of a window is worth.
    lead: u64,
}

impl Problem {
    pub fn hash(&self, characters: &[char]) -> u32 {
        characters.iter().fold(0, |hash, &character| self.append(hash.into(), character))
    }

    #[inline]
    fn append(&self, hash: u64, character: char) -> u32 {
        ((hash * RADIX + u64::from(character)) % u64::from(self.modulus)) as u32
    }
}

impl RabinKarp {
    pub fn new(problem: &Problem) -> Self {
        let lead = (1..problem.m()).fold(1, |lead, _| lead * RADIX % u64::from(problem.modulus));
        Self { pattern_hash: problem.hash(&problem.pattern), lead }
    }
}

impl Matcher for RabinKarp {
    #[inline(always)]
    fn attempt(&self, problem: &Problem, cursor: Cursor) -> Option<Attempt> {
        let (start, end) = (cursor.at as usize, (cursor.at + problem.m()) as usize);
        let window = problem.text.get(start..end)?;
        let hash = if cursor.at == problem.from { problem.hash(window) } else { cursor.carry };
        let attempt = if hash == self.pattern_hash {
            Attempt::forward(problem, cursor)
        } else {
            Attempt::uncompared(cursor)
        };
        Some(Attempt { hash, ..attempt }.then(problem, |_| {
            let modulus = u64::from(problem.modulus);
            let rest = u64::from(hash) + modulus - u64::from(window[0]) * self.lead % modulus;
            let carry = problem.append(rest, *problem.text.get(end)?);
            Some(Slide { carry, ..Slide::new(1, Rule::Roll) })
        }))
    }
}
