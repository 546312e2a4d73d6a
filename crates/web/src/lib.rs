//! Chuan in the browser. Data goes one way: link → request → core → step → drawing and sentence.
//!
//! Two programs are built from it, in `src/bin`: one with every view, and a small one with the
//! match view alone, which a first visit downloads.

mod app;
mod components;
mod drawing;
mod header;
mod host;
mod link;
mod mount;
mod page;
mod params;
mod progress;
mod settings;
mod share;
mod state;
mod views;

pub use mount::{Mount, Running};
pub use views::{every_view, match_view_only};

/// Property tests run the same cases everywhere. `CHUAN_FUZZ_SEED` runs twenty times as many others.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let seed: Option<u64> =
        std::env::var("CHUAN_FUZZ_SEED").ok().and_then(|seed| seed.parse().ok());
    let rng_seed = proptest::test_runner::RngSeed::Fixed(seed.unwrap_or(408));
    proptest::test_runner::Config {
        cases: seed.map_or(cases, |_| cases * 20),
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}
