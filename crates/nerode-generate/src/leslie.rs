//! Random NFAs with a given density of moves over all letters.
//!
//! Source: Leslie, "Efficient approaches to subset construction", section 3.2.3. The all-density method takes
//! O(k n²) time. The connected method is linear in the moves, and a logarithmic factor slower near full density.

use nerode_core::{Budget, Error, Nfa, Quantity};

use crate::draft::Draft;
use crate::options::{check_range, scale, setters};

nerode_core::named_enum! {
    /// How [`Leslie`] places moves.
    #[derive(Default)]
    pub enum LeslieMethod {
        /// A random tree that reaches every state, then random moves until there are enough.
        #[default]
        Connected = "connected",
        /// Each possible move with the same probability. Some states may be unreachable.
        AllDensity = "all-density",
    }
}

#[derive(Clone, Copy, Debug)]
enum Density {
    Absolute(f64),
    Deterministic(f64),
}

/// Leslie's random NFAs. State 0 is initial.
#[derive(Clone, Debug)]
pub struct Leslie {
    states: usize,
    letters: usize,
    method: LeslieMethod,
    density: Density,
    accepting_density: f64,
    seed: u64,
    budget: Budget,
}

impl Leslie {
    /// The NFAs with this many states.
    pub fn new(states: usize) -> Self {
        let (method, density) = (LeslieMethod::Connected, Density::Deterministic(states.min(2) as f64));
        Self { states, letters: 10, method, density, accepting_density: 0.5, seed: 0, budget: Budget::new() }
    }

    setters! {
        /// Sets the number of letters. The default is 10.
        letters: usize,
        /// Chooses the method. The default is [`LeslieMethod::Connected`].
        method: LeslieMethod,
        /// Sets the share of the states that accept. The default is 0.5.
        accepting_density: f64,
    }

    /// Sets the mean number of moves per state and letter. The default, 2, gives the largest subset automata;
    /// a single state gets 1.
    #[must_use]
    pub fn deterministic_density(mut self, density: f64) -> Self {
        self.density = Density::Deterministic(density);
        self
    }

    /// Sets the density in the other way: as the share of all possible moves, from 0 to 1.
    #[must_use]
    pub fn absolute_density(mut self, density: f64) -> Self {
        self.density = Density::Absolute(density);
        self
    }

    /// Builds the automaton. A connected one has its tree's moves even if the density asks for fewer.
    ///
    /// # Errors
    /// If there are no states or no letters, a density is impossible, or the budget runs out.
    pub fn generate(&self) -> Result<Nfa, Error> {
        let mut draft = Draft::new(self.states, self.letters, self.seed, &self.budget)?;
        let states = self.states as f64;
        let per_letter = match self.density {
            Density::Absolute(density) => check_range("absolute_density", density, 0.0, 1.0)? * states,
            Density::Deterministic(density) => check_range("deterministic_density", density, 0.0, states)?,
        };
        let accepting = draft.accepting_states(self.accepting_density)?;
        match self.method {
            LeslieMethod::Connected => self.connected(per_letter, &mut draft)?,
            LeslieMethod::AllDensity => self.all_density(per_letter / states, &mut draft)?,
        }
        draft.into_nfa(1, accepting)
    }

    fn all_density(&self, probability: f64, draft: &mut Draft) -> Result<(), Error> {
        for (source, letter) in (0..self.states).flat_map(|state| (0..self.letters).map(move |letter| (state, letter)))
        {
            for target in 0..self.states {
                draft.meter.tick(1)?;
                if draft.rng.chance(probability) {
                    draft.add(source, letter, target)?;
                }
            }
        }
        Ok(())
    }

    fn connected(&self, per_letter: f64, draft: &mut Draft) -> Result<(), Error> {
        let (states, letters) = (self.states as u64, self.letters as u64);
        let (needed, supported) = (u128::from(states * states) * u128::from(letters), u128::from(u64::MAX));
        if needed > supported {
            return Err(Error::TooLarge { quantity: Quantity::Transitions, needed, supported });
        }
        let count = scale(per_letter, states * letters).clamp(states - 1, needed as u64);
        draft.expect(count)?;
        let mut taken = draft.number_set(count)?;
        while (taken.len() as u64) < count {
            draft.meter.tick(8)?;
            // States join the tree in the order of their numbers.
            let (source, target) = match taken.len() as u64 + 1 {
                joining if joining < states => (draft.below(joining), joining),
                _ => (draft.below(states), draft.below(states)),
            };
            let letter = draft.below(letters);
            if taken.insert((source * states + target) * letters + letter) {
                draft.add(source as usize, letter as usize, target as usize)?;
            }
        }
        Ok(())
    }
}
