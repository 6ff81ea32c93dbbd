//! What an algorithm on automata is built from: metered work, and the flat rows that hold moves.

pub mod bits;
pub mod diagram;
pub mod memory;
mod named_enum;
mod pacer;
mod parallel;
pub mod place;
mod product;
mod reach;
mod rng;
mod rows;
pub mod text;

use std::fmt;

pub use crate::budget::meter::Meter;
pub use crate::nfa::{ChainOrder, EpsilonFree};
pub use crate::tick;
use crate::{Error, Quantity, StateId};
pub use pacer::{Pacer, Sliced, finish};
pub use parallel::run_jobs;
pub use product::{Explorer, HashNumbering, Numbering, Product};
pub use reach::states_reaching;
pub use rng::Rng;
pub use rows::Rows;

/// The most states of one automaton. The last two 32-bit numbers are kept for "no move" and an added dead state.
pub const MAX_STATES: usize = u32::MAX as usize - 1;

/// A number of states as 32 bits, or the error that says it is too large.
#[inline]
pub fn check_state_count(needed: u128) -> Result<u32, Error> {
    if needed <= MAX_STATES as u128 {
        return Ok(needed as u32);
    }
    Err(Error::TooLarge { quantity: Quantity::States, needed, supported: MAX_STATES as u128 })
}

/// Refuses a state that an automaton of this size does not have.
#[inline]
pub fn check_state(state: StateId, states: usize) -> Result<(), Error> {
    if state.index() < states { Ok(()) } else { Err(Error::UnknownState(state)) }
}

/// The cells of a table with a row per state and a column per letter. Never wraps.
pub fn table_len(states: usize, letters: usize) -> Result<usize, Error> {
    let (needed, supported) = (states as u128 * letters as u128, (isize::MAX as usize / size_of::<u32>()) as u128);
    if needed > supported {
        return Err(Error::TooLarge { quantity: Quantity::Transitions, needed, supported });
    }
    Ok(needed as usize)
}

/// Shows a number of bytes in binary units.
pub struct ByteSize(pub usize);

impl fmt::Display for ByteSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (shift, unit) in [(30, "GiB"), (20, "MiB"), (10, "KiB")] {
            if self.0 >> shift > 0 {
                let digits = usize::from(self.0.trailing_zeros() < shift);
                return write!(f, "{:.digits$} {unit}", self.0 as f64 / (1u64 << shift) as f64);
            }
        }
        write!(f, "{} B", self.0)
    }
}
