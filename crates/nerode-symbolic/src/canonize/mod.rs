//! From an NFA to its minimal DFA.

#[cfg(feature = "race")]
mod classes;
#[cfg_attr(not(feature = "race"), path = "alone.rs")]
mod race;
#[cfg_attr(not(feature = "race"), allow(dead_code))]
mod subsets;

use nerode_core::{Budget, Error};
pub(crate) use subsets::Subsets;

use crate::{SymbolicDfa, SymbolicNfa};

/// The subset construction works alone until it has taken this many steps for each state and node of its input.
const HEAD_START: usize = 12;
/// So many steps take about as long as setting up a race.
const LEAST_STEPS: usize = 1 << 14;

impl SymbolicNfa {
    /// The minimal DFA.
    ///
    /// The subset construction on the diagrams gets a head start. Then it races the engines of `nerode-canonize`, which
    /// work on the classes of letters that this automaton tells apart, for as long as those are not too many.
    pub fn canonize(&self, budget: &Budget) -> Result<SymbolicDfa, Error> {
        let budget = &budget.start();
        let most_steps = LEAST_STEPS + HEAD_START * self.moves.size();
        let head_start = Subsets::new(self, budget).and_then(|mut subsets| {
            let is_done = subsets.advance(|steps| steps > most_steps)?;
            Ok((subsets, is_done))
        });
        match head_start {
            Ok((subsets, true)) => subsets.finish(budget),
            Ok((subsets, false)) => race::run(self, Some(subsets), budget),
            // Another engine may need fewer states or less memory.
            Err(error) if error.is_local() => race::run(self, None, budget),
            Err(error) => Err(error),
        }
    }

    /// The subset automaton, in which all sets that accept nothing are one.
    pub fn determinize(&self, budget: &Budget) -> Result<SymbolicDfa, Error> {
        let mut subsets = Subsets::new(self, budget)?;
        subsets.advance(|_| false)?;
        Ok(subsets.into_dfa())
    }

    /// As much of the subset automaton as the head start finds. The other sets are sinks with the output `unknown`.
    pub(crate) fn determinize_briefly(&self, unknown: crate::Output, budget: &Budget) -> Result<SymbolicDfa, Error> {
        let (mut subsets, most_steps) = (Subsets::new(self, budget)?, LEAST_STEPS + HEAD_START * self.moves.size());
        subsets.advance(|steps| steps > most_steps)?;
        subsets.into_partial_dfa(unknown)
    }
}
