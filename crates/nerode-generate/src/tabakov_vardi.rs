//! Random NFAs with a fixed number of moves on each letter.
//!
//! Source: Tabakov and Vardi's model, as described by van Glabbeek and Ploeger, "Five determinisation algorithms".
//! Linear time.

use nerode_core::{Budget, Error, Nfa};

use crate::draft::Draft;
use crate::options::{check_range, scale, setters};

/// Tabakov and Vardi's random NFAs. State 0 is initial, and others may be unreachable.
#[derive(Clone, Debug)]
pub struct TabakovVardi {
    states: usize,
    letters: usize,
    transition_density: f64,
    accepting_density: f64,
    seed: u64,
    budget: Budget,
}

impl TabakovVardi {
    /// The NFAs with this many states.
    pub fn new(states: usize) -> Self {
        Self { states, letters: 2, transition_density: 1.25, accepting_density: 0.5, seed: 0, budget: Budget::new() }
    }

    setters! {
        /// Sets the number of letters. The default is 2.
        letters: usize,
        /// Sets the moves on each letter, as a multiple of the states. The default, 1.25, gives the largest DFAs.
        transition_density: f64,
        /// Sets the share of the states that accept. The default is 0.5.
        accepting_density: f64,
    }

    /// Builds the automaton. Both densities are met exactly, rounding up.
    ///
    /// # Errors
    /// If there are no states or no letters, a density is impossible, or the budget runs out.
    pub fn generate(&self) -> Result<Nfa, Error> {
        let mut draft = Draft::new(self.states, self.letters, self.seed, &self.budget)?;
        let states = self.states as u64;
        let density = check_range("transition_density", self.transition_density, 0.0, states as f64)?;
        let (pairs, count) = (states * states, scale(density, states));
        draft.expect(count.saturating_mul(self.letters as u64))?;
        let accepting = draft.accepting_states(self.accepting_density)?;
        let mut taken = draft.number_set(count)?;
        for letter in 0..self.letters {
            taken.clear();
            // Floyd's sampling needs one draw per move, however dense the automaton.
            for newest in pairs - count..pairs {
                let drawn = draft.below(newest + 1);
                let pair = if taken.contains(&drawn) { newest } else { drawn };
                taken.insert(pair);
                draft.add((pair / states) as usize, letter, (pair % states) as usize)?;
            }
        }
        draft.into_nfa(1, accepting)
    }
}
