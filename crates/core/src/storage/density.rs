//! Storage density: the bytes of characters over the bytes allocated, at one byte a cell.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Density {
    pub used: usize,
    pub nodes: usize,
    pub allocated: usize,
}

impl Density {
    /// Of a chain of `length` characters. A `length` of `chunk` gives that of a full node.
    pub fn of_chain(length: usize, chunk: usize, pointer: usize) -> Self {
        let nodes = length.div_ceil(chunk);
        Self { used: length, nodes, allocated: nodes * (chunk + pointer) }
    }

    /// Rounded to the nearest tenth of a per cent; 0 if nothing is allocated.
    pub fn per_mille(self) -> usize {
        (self.used * 1000 + self.allocated / 2).checked_div(self.allocated).unwrap_or(0)
    }

    /// As `= 37.5%`, or `≈ 33.3%` if that is rounded.
    pub fn percentage(self) -> String {
        let sign = if self.per_mille() * self.allocated == self.used * 1000 { '=' } else { '≈' };
        match (self.per_mille() / 10, self.per_mille() % 10) {
            (whole, 0) => format!("{sign} {whole}%"),
            (whole, tenths) => format!("{sign} {whole}.{tenths}%"),
        }
    }
}
