//! Tests of the public interface.

mod agreement;
mod classes;
mod large;
mod limits;
mod pointwise;

use nerode_core::{Alphabet, Dfa, StateId};

/// A cycle on one letter.
fn cycle(states: u32, accepts: impl Fn(u32) -> bool) -> Dfa {
    let table = (0..states).map(|state| (state + 1) % states).collect();
    Dfa::from_table(Alphabet::new(["a"]), StateId::new(0), (0..states).map(accepts).collect(), table).unwrap()
}
