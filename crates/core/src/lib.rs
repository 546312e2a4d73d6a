//! The string chapter of a data-structures course, with no DOM and no wasm.
//!
//! ```
//! use chuan_core::{Convention, Request, search, table};
//!
//! assert_eq!(table("abcac", Convention::Next1)?, [0, 1, 1, 1, 2]);
//! let found = search(&Request::new("ababcabcacbab", "abcac"))?;
//! assert_eq!((found.positions, found.counts.comparisons), (vec![6], 12));
//! # Ok::<(), chuan_core::Error>(())
//! ```
//!
//! What these pages show is the stable interface. The hidden modules serve Chuan's own views
//! and change with them.

mod convention;
mod error;
mod id;
pub mod limits;

#[doc(hidden)]
pub mod borders;
#[doc(hidden)]
pub mod building;
#[doc(hidden)]
pub mod check;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod listing;
#[doc(hidden)]
pub mod matching;
#[doc(hidden)]
pub mod practice;
#[doc(hidden)]
pub mod program;
#[doc(hidden)]
pub mod race;
#[doc(hidden)]
pub mod random;
#[doc(hidden)]
pub mod storage;
#[doc(hidden)]
pub mod substrings;
#[doc(hidden)]
pub mod typed;
#[doc(hidden)]
pub mod words;

#[doc(inline)]
pub use check::{Homework, Report, Row, Verdict, check};
pub use convention::{Convention, table};
pub use error::{Error, Field};
pub use id::Id;
#[doc(inline)]
pub use matching::{Algorithm, Counts, Request, Summary, search};
#[doc(inline)]
pub use program::{Value, evaluate};
#[doc(inline)]
pub use words::Lang;
