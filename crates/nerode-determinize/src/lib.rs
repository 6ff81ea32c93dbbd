#![doc = include_str!("../README.md")]

mod config;
mod engine;
mod prepare;
mod subsets;

use std::sync::Arc;

pub use config::{Algorithm, Config, Quotient};
use engine::SubsetRun;
use nerode_core::internal::OrderedNfa;
use nerode_core::{Dfa, Error, Nfa};
use nerode_simulation::internal::simulate;
use prepare::{Prepared, merge_bisimilar};
pub use subsets::{Subsets, subsets};

/// Machinery for the other Nerode crates. Not part of the public interface: it may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::engine::{Encoding, Expander, Keys, Move, Plan, SubsetRun, SubsetStore, Successors, hash_key};
    pub use crate::prepare::{Prepared, merge_bisimilar};
}

/// A DFA for the language of `nfa`, numbered breadth first and without dead states. It need not be minimal.
///
/// # Errors
/// If the result outgrows 32-bit state numbers or the memory. [`determinize_with`] takes limits.
pub fn determinize(nfa: &Nfa) -> Result<Dfa, Error> {
    determinize_with(nfa, &Config::new())
}

/// Like [`determinize`], with a choice of algorithm and limits.
///
/// # Errors
/// If the budget runs out.
pub fn determinize_with(nfa: &Nfa, config: &Config) -> Result<Dfa, Error> {
    let budget = &config.budget.start();
    let Prepared { nfa, letters } = match config.quotient {
        Quotient::None if nfa.epsilon_count() > 0 => Prepared::textbook(nfa, budget)?,
        _ => Prepared::new(nfa, budget)?,
    };
    let automaton = match (config.algorithm, config.quotient) {
        (Algorithm::SubsetCompress, _) => {
            let simulated = simulate(&nfa, budget)?;
            OrderedNfa::new(simulated.nfa, simulated.above)
        }
        (_, Quotient::Simulation) => OrderedNfa::plain(simulate(&nfa, budget)?.nfa),
        (_, Quotient::Bisimulation) => OrderedNfa::plain(merge_bisimilar(&nfa, budget)?),
        (_, Quotient::None) => OrderedNfa::plain(nfa),
    };
    letters.expand(SubsetRun::new(Arc::new(automaton), budget)?.finish()?, budget)
}
