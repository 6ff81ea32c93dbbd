//! Random NFAs made of closed classes of states, with a huge subset automaton and a tiny minimal DFA.
//!
//! Source: the modular systems that come with "Deconstructing subset construction: reducing while determinizing".
//! It takes O(d m) time for m moves and degree d.

use nerode_core::{Budget, Error, Nfa};

use crate::draft::Draft;
use crate::options::{check_positive, setters};

/// Swaps tried for each move, enough to forget the regular graph that they start from.
const SWAPS_PER_MOVE: usize = 16;

/// Modular random NFAs.
///
/// With n states there are k = ⌊√n⌋ letters, and state q is in class q mod k. No move leaves its class. The lowest state
/// of each class is both initial and accepting. On each letter, every state has equally many moves in and out.
#[derive(Clone, Debug)]
pub struct Modular {
    states: usize,
    degree: usize,
    seed: u64,
    budget: Budget,
}

impl Modular {
    /// The NFAs with this many states.
    pub fn new(states: usize) -> Self {
        Self { states, degree: 2, seed: 0, budget: Budget::new() }
    }

    setters! {
        /// Sets the moves per state and letter, which stop at the size of a class. The default is 2.
        degree: usize,
    }

    /// Builds the automaton.
    ///
    /// # Errors
    /// If there are no states, the degree is zero, or the budget runs out.
    pub fn generate(&self) -> Result<Nfa, Error> {
        let classes = self.states.isqrt();
        let mut draft = Draft::new(self.states, classes, self.seed, &self.budget)?;
        let degree = check_positive("degree", self.degree)?;
        draft.expect((self.states as u64 * classes as u64).saturating_mul(degree.min(classes) as u64))?;
        for class in 0..classes {
            let size = (self.states - class).div_ceil(classes);
            let degree = degree.min(size);
            for letter in 0..classes {
                let targets = regular_graph(size, degree, &mut draft)?;
                for (position, target) in targets.iter().enumerate() {
                    draft.add(position / degree * classes + class, letter, target * classes + class)?;
                }
                draft.meter.free(targets);
            }
        }
        draft.into_nfa(classes, (0..self.states).map(|state| state < classes).collect())
    }
}

/// The `degree` different targets of each node in turn, such that each node is also a target `degree` times.
fn regular_graph(nodes: usize, degree: usize, draft: &mut Draft) -> Result<Vec<usize>, Error> {
    let mut targets = Vec::new();
    draft.meter.reserve(&mut targets, nodes * degree)?;
    targets.extend((0..nodes).flat_map(|node| (0..degree).map(move |offset| (node + offset) % nodes)));
    for _ in 0..SWAPS_PER_MOVE * targets.len() {
        draft.meter.tick(degree)?;
        let (a, b) = (draft.rng.below(targets.len()), draft.rng.below(targets.len()));
        let row_has = |position: usize, target| targets[position / degree * degree..][..degree].contains(target);
        if !row_has(a, &targets[b]) && !row_has(b, &targets[a]) {
            targets.swap(a, b);
        }
    }
    Ok(targets)
}
