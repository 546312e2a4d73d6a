//! The simulated memory, and the events that change it.

use crate::id_enum;

id_enum! {
    /// The variables of an operation.
    pub enum Var {
        S = "S",
        T = "T",
        /// What Replace puts in.
        V = "V",
        /// A result, or what is being worked on.
        R = "R",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Unset,
    /// A code point, or a byte of UTF-8.
    Unit(u32),
    Terminator,
    /// Drawn as `#`, but no character: a real `#` is a `Unit`.
    Padding,
    Length(u32),
}

/// A cell of a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub block: usize,
    pub index: usize,
}

/// An array, a heap block or a node. Freed ones stay in the list, so that ids never change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    /// In cells from the heap's start, or in nodes. Arrays have none.
    pub address: Option<usize>,
    pub cells: Vec<Cell>,
    pub next: Option<usize>,
    pub freed: bool,
}

/// A string variable's own fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fields {
    pub declared: bool,
    /// The array, `ch` or `head`.
    pub block: Option<usize>,
    pub tail: Option<usize>,
    pub length: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Memory {
    pub blocks: Vec<Block>,
    fields: [Fields; 4],
    /// The addresses of freed nodes, for new ones to reuse.
    pub(super) spare_nodes: Vec<usize>,
    /// The first address that no node has had.
    pub(super) nodes_used: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Start,
    Done,
    Declare {
        var: Var,
        array: Option<usize>,
    },
    Write {
        to: Place,
        cell: Cell,
        from: Option<Place>,
    },
    /// A character does not fit in `var`, and is lost.
    Cut {
        var: Var,
        unit: u32,
        from: Option<Place>,
    },
    SetLength {
        var: Var,
        length: usize,
    },
    Malloc {
        address: usize,
        size: usize,
    },
    Null {
        size: usize,
        largest_hole: usize,
    },
    Free {
        block: usize,
    },
    Point {
        var: Var,
        block: Option<usize>,
    },
    /// A padded node is allocated and linked after the tail.
    AddNode {
        var: Var,
        address: usize,
        size: usize,
    },
    /// The first node is unlinked and freed.
    DropNode {
        var: Var,
        block: usize,
    },
    /// The nodes of S after its first `kept`, which end with `last`, are handed to R.
    Detach {
        last: Option<usize>,
        kept: usize,
    },
    /// What is left of R is linked back after the tail of S.
    Rejoin,
    /// One step of walking to the terminator.
    Read {
        at: Place,
        counted: usize,
    },
    Compare {
        left: Place,
        right: Place,
    },
    /// T is tried at index `at` of S, and `matched` of its `of` characters agree.
    Try {
        at: usize,
        matched: usize,
        of: usize,
    },
}

impl Event {
    /// A stable name for this kind of step.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Start | Self::Declare { .. } => "start",
            Self::Done => "end",
            Self::Write { .. } => "write",
            Self::Cut { .. } => "cut",
            Self::SetLength { .. } => "length",
            Self::Malloc { .. } | Self::AddNode { .. } => "malloc",
            Self::Null { .. } => "null",
            Self::Free { .. } | Self::DropNode { .. } => "free",
            Self::Point { .. } | Self::Detach { .. } | Self::Rejoin => "link",
            Self::Read { .. } => "read",
            Self::Compare { .. } | Self::Try { .. } => "compare",
        }
    }
}

impl Memory {
    pub fn fields(&self, var: Var) -> Fields {
        self.fields[var as usize]
    }

    pub fn cell(&self, place: Place) -> Cell {
        self.blocks[place.block].cells[place.index]
    }

    /// The character at `place`, or 0 for a cell that holds none.
    pub fn unit(&self, place: Place) -> u32 {
        if let Cell::Unit(unit) = self.cell(place) { unit } else { 0 }
    }

    /// The blocks of `var`, following the links.
    pub fn blocks_of(&self, var: Var) -> Vec<usize> {
        std::iter::successors(self.fields(var).block, |&block| self.blocks[block].next).collect()
    }

    /// `count` places in a row, from index `first` of the block of `var`.
    pub(super) fn run(&self, var: Var, first: usize, count: usize) -> Vec<Place> {
        let places = |block| (first..first + count).map(|index| Place { block, index }).collect();
        self.fields(var).block.map(places).unwrap_or_default()
    }

    fn add(&mut self, address: Option<usize>, size: usize, fill: Cell) -> usize {
        self.blocks.push(Block { address, cells: vec![fill; size], next: None, freed: false });
        self.blocks.len() - 1
    }

    fn free(&mut self, block: usize) {
        debug_assert!(!self.blocks[block].freed, "double free");
        self.blocks[block].freed = true;
    }

    /// Links `first` after the tail of `var`, whose tail becomes `last`.
    fn link(&mut self, var: Var, first: Option<usize>, last: Option<usize>) {
        let fields = &mut self.fields[var as usize];
        match std::mem::replace(&mut fields.tail, last) {
            Some(tail) => self.blocks[tail].next = first,
            None => fields.block = first,
        }
    }

    pub(super) fn apply(&mut self, event: &Event) {
        match *event {
            Event::Declare { var, array } => {
                let block = array.map(|size| self.add(None, size, Cell::Unset));
                self.fields[var as usize] = Fields { declared: true, block, ..Fields::default() };
            }
            Event::Write { to, cell, from } => {
                debug_assert!(
                    [Some(to), from].iter().flatten().all(|at| !self.blocks[at.block].freed),
                    "use after free"
                );
                self.blocks[to.block].cells[to.index] = cell;
            }
            Event::SetLength { var, length } => self.fields[var as usize].length = length,
            Event::Malloc { address, size } => drop(self.add(Some(address), size, Cell::Unset)),
            Event::Free { block } => self.free(block),
            Event::Point { var, block } => self.fields[var as usize].block = block,
            Event::AddNode { var, address, size } => {
                self.spare_nodes.pop_if(|spare| *spare == address);
                self.nodes_used = self.nodes_used.max(address + 1);
                let node = Some(self.add(Some(address), size, Cell::Padding));
                self.link(var, node, node);
            }
            Event::DropNode { var, block } => {
                let fields = &mut self.fields[var as usize];
                fields.block = self.blocks[block].next;
                fields.tail = fields.block.and(fields.tail);
                fields.length = fields.length.saturating_sub(self.blocks[block].cells.len());
                self.spare_nodes.extend(self.blocks[block].address);
                self.free(block);
            }
            Event::Detach { last, kept } => {
                let whole = self.fields(Var::S);
                let rest = last.map_or(whole.block, |last| self.blocks[last].next.take());
                let tail = rest.and(whole.tail);
                self.fields[Var::R as usize] =
                    Fields { block: rest, tail, length: whole.length - kept, ..whole };
                self.fields[Var::S as usize] =
                    Fields { block: last.and(whole.block), tail: last, length: kept, ..whole };
            }
            Event::Rejoin => {
                let rest = std::mem::take(&mut self.fields[Var::R as usize]);
                self.link(Var::S, rest.block, rest.tail);
                self.fields[Var::S as usize].length += rest.length;
            }
            Event::Start | Event::Done | Event::Cut { .. } | Event::Null { .. } => {}
            Event::Read { .. } | Event::Compare { .. } | Event::Try { .. } => {}
        }
    }
}
