//! Answers straight from the definitions, sharing no code with the crate.

use chuan_core::{Convention, Id};

fn borders(prefix: &[char]) -> impl Iterator<Item = usize> {
    (0..prefix.len()).rev().filter(|&k| prefix.ends_with(&prefix[..k]))
}

pub fn table(pattern: &[char], convention: Convention) -> Vec<i32> {
    let longest = |length: usize| borders(&pattern[..length]).next().map_or(-1, |k| k as i32);
    let useful = |j: usize| {
        borders(&pattern[..j]).find(|&k| pattern[k] != pattern[j]).map_or(-1, |k| k as i32)
    };
    let cell = |j: usize| match convention.id() {
        "pm" => longest(j + 1),
        "pm_minus1" => longest(j + 1) - 1,
        "pm_shifted" => longest(j).max(0),
        "next0" => longest(j),
        "next1" => longest(j) + 1,
        "nextval0" => useful(j),
        "nextval1" => useful(j) + 1,
        other => panic!("no oracle for {other}"),
    };
    (0..pattern.len()).map(cell).collect()
}

/// Every occurrence from `from` on, counted from 0.
pub fn occurrences(text: &[char], pattern: &[char], from: usize) -> Vec<i32> {
    (from..=text.len()).filter(|&at| text[at..].starts_with(pattern)).map(|at| at as i32).collect()
}

/// The (i, j) of each comparison that a two-pointer search makes up to its first match, from 0.
/// With no `table` it is brute force; a table is written as `next0` or `nextval0`.
pub fn comparisons(text: &[char], pattern: &[char], table: Option<&[i32]>) -> Vec<(i32, i32)> {
    let (mut i, mut j, mut made) = (0, 0, Vec::new());
    while i < text.len() as i32 && j < pattern.len() as i32 {
        if j >= 0 {
            made.push((i, j));
        }
        (i, j) = match table {
            _ if j < 0 || text[i as usize] == pattern[j as usize] => (i + 1, j + 1),
            Some(table) => (i, table[j as usize]),
            None => (i - j + 1, 0),
        };
    }
    made
}

pub fn passes(comparisons: &[(i32, i32)]) -> usize {
    comparisons.iter().map(|(i, j)| i - j).collect::<std::collections::BTreeSet<_>>().len()
}
