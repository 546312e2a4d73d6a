//! The parts that views are built from.

pub mod controls;
mod copy;
mod field;
mod figure;
pub mod icons;
mod keys;
pub mod layout;
mod listing;
mod player;
pub mod text;

pub use copy::{CopyButton, write_clipboard};
pub use field::{Field, FieldKind};
pub use figure::{figure, magnified, measured};
pub use listing::{listing, variable};
pub use player::{Strides, player};
