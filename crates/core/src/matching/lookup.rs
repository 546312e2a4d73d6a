//! The tables that matchers consult, in the form in which they are shown.

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lookup {
    /// The array's name in the listing.
    pub name: &'static str,
    /// `None` for a table by pattern position. Otherwise the characters that index it, and
    /// `values` ends with one more cell for every other character.
    pub characters: Option<Vec<char>>,
    pub values: Vec<i32>,
}

/// Where each character last occurs. A list, since no array can span all of Unicode.
pub(super) struct LastSeen(Vec<(char, i32)>);

impl LastSeen {
    pub fn new(characters: &[char]) -> Self {
        let mut seen: Vec<(char, i32)> = Vec::new();
        for (&character, position) in characters.iter().zip(0..) {
            match seen.iter_mut().find(|entry| entry.0 == character) {
                Some(entry) => entry.1 = position,
                None => seen.push((character, position)),
            }
        }
        Self(seen)
    }

    /// The last position of `character`, or −1.
    #[inline]
    pub fn of(&self, character: char) -> i32 {
        self.0.iter().find(|entry| entry.0 == character).map_or(-1, |entry| entry.1)
    }

    pub fn lookup(&self, name: &'static str, value: &dyn Fn(i32) -> i32) -> Lookup {
        Lookup {
            name,
            characters: Some(self.0.iter().map(|entry| entry.0).collect()),
            values: self.0.iter().map(|entry| entry.1).chain([-1]).map(value).collect(),
        }
    }
}
