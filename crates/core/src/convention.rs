//! The seven ways in which books write the table.

use crate::{Error, Field, borders, id_enum, limits};

id_enum! {
    /// How a book writes the table, and so where it counts from.
    #[derive(Default)]
    #[non_exhaustive]
    pub enum Convention {
        /// `Next0` + 1, counted from 1.
        #[default]
        Next1 = "next1",
        /// PM moved right with −1 in front, counted from 0.
        Next0 = "next0",
        /// The longest border of the prefix ending at each cell.
        Pm = "pm",
        /// PM − 1, counted from 0.
        PmMinus1 = "pm_minus1",
        /// PM moved right with 0 in front, counted from 0.
        PmShifted = "pm_shifted",
        /// `Nextval0` + 1, counted from 1.
        Nextval1 = "nextval1",
        /// `Next0` without the fallbacks that must fail again.
        Nextval0 = "nextval0",
    }
}

/// The table of `pattern`, one value for each character.
pub fn table(pattern: &str, convention: Convention) -> Result<Vec<i32>, Error> {
    Ok(convention.table(&limits::chars(Field::Pattern, pattern, limits::PATTERN)?))
}

impl Convention {
    /// The index of the first character. Only `Pm` heeds `chosen`.
    pub fn base(self, chosen: Option<i64>) -> Result<i32, Error> {
        let chosen = limits::within(Field::Named("base"), chosen.unwrap_or(1), 0, 1)?;
        Ok(if self == Self::Pm { chosen as i32 } else { self.usual_base() })
    }
}

#[doc(hidden)]
impl Convention {
    pub fn usual_base(self) -> i32 {
        i32::from(matches!(self, Self::Next1 | Self::Nextval1 | Self::Pm))
    }

    pub fn is_nextval(self) -> bool {
        matches!(self, Self::Nextval0 | Self::Nextval1)
    }

    /// Whether a cell describes the prefix before it, and not the one that ends at it.
    pub fn is_shifted(self) -> bool {
        !matches!(self, Self::Pm | Self::PmMinus1)
    }

    /// Whether the code lets j step off the pattern's left end (j = 0 from 1, j = −1 from 0).
    pub fn has_sentinel(self) -> bool {
        self.is_shifted() && self != Self::PmShifted
    }

    /// What the convention adds to a border's length.
    pub fn offset(self) -> i32 {
        match self {
            Self::Next1 | Self::Nextval1 => 1,
            Self::PmMinus1 => -1,
            _ => 0,
        }
    }

    /// The table that a nextval table is derived from; any other is itself.
    pub fn without_nextval(self) -> Self {
        match self {
            Self::Nextval0 => Self::Next0,
            Self::Nextval1 => Self::Next1,
            other => other,
        }
    }

    /// The nextval table that counts from `base`.
    pub fn nextval_from(base: i32) -> Self {
        if base == 1 { Self::Nextval1 } else { Self::Nextval0 }
    }

    /// The array's name in listings and sentences.
    pub fn array(self) -> &'static str {
        match self {
            Self::Pm => "PM",
            Self::PmMinus1 => "fail",
            Self::Nextval0 | Self::Nextval1 => "nextval",
            Self::Next0 | Self::Next1 | Self::PmShifted => "next",
        }
    }

    pub fn table(self, pattern: &[char]) -> Vec<i32> {
        let mut table = self.padded_table(pattern);
        table.truncate(pattern.len());
        table
    }

    /// The table, plus the whole pattern's border in a last cell if the convention is shifted.
    pub fn padded_table(self, pattern: &[char]) -> Vec<i32> {
        let mut table = self.resumes(pattern);
        if !self.is_shifted() {
            table.remove(0);
        } else if !self.has_sentinel() {
            table[0] = 0;
        }
        table.iter().map(|value| value + self.offset()).collect()
    }

    /// Where j resumes after a mismatch at each position and after a match, counted from 0.
    pub fn resumes(self, pattern: &[char]) -> Vec<i32> {
        if self.is_nextval() { borders::nextval(pattern) } else { borders::next(pattern) }
    }

    /// How far the pattern slides after a mismatch at each position.
    pub fn slides(self, pattern: &[char]) -> Vec<i32> {
        (0..pattern.len() as i32).zip(self.resumes(pattern)).map(|(j, resume)| j - resume).collect()
    }

    /// The prefix whose border `cell` (from 0) holds.
    pub fn prefix_of(self, cell: usize, pattern: &[char]) -> &[char] {
        &pattern[..cell + usize::from(!self.is_shifted())]
    }

    /// The cell that a mismatch at `j` (from 0) reads, if the code reads one.
    pub fn cell_read_at(self, j: i32) -> Option<i32> {
        (j > 0 || self.has_sentinel()).then(|| j - i32::from(!self.is_shifted()))
    }
}
