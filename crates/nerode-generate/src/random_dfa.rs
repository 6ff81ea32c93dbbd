//! DFAs whose moves are drawn independently and uniformly. Linear time.

use nerode_core::{Budget, Dfa, Error};

use crate::draft::Draft;
use crate::options::{check_range, setters};

/// Random DFAs. State 0 is the start. With two letters about a fifth of the states are unreachable, and nearly all
/// states differ from each other.
#[derive(Clone, Debug)]
pub struct RandomDfa {
    states: usize,
    letters: usize,
    transition_density: f64,
    accepting_density: f64,
    seed: u64,
    budget: Budget,
}

impl RandomDfa {
    /// The DFAs with this many states.
    pub fn new(states: usize) -> Self {
        Self { states, letters: 2, transition_density: 1.0, accepting_density: 0.5, seed: 0, budget: Budget::new() }
    }

    setters! {
        /// Sets the number of letters. The default is 2.
        letters: usize,
        /// Sets the probability that a state has a move on a letter. The default, 1, makes the DFA complete.
        transition_density: f64,
        /// Sets the share of the states that accept. The default is 0.5.
        accepting_density: f64,
    }

    /// Builds the automaton.
    ///
    /// # Errors
    /// If there are no states or no letters, a density is not between 0 and 1, or the budget runs out.
    pub fn generate(&self) -> Result<Dfa, Error> {
        let mut draft = Draft::new(self.states, self.letters, self.seed, &self.budget)?;
        let density = check_range("transition_density", self.transition_density, 0.0, 1.0)?;
        let accepting = draft.accepting_states(self.accepting_density)?;
        draft.into_dfa(
            accepting,
            |_, rng| if rng.chance(density) { rng.below(self.states) as u32 } else { Dfa::NO_MOVE },
        )
    }
}
