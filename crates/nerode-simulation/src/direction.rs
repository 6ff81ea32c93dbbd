//! Which way a relation looks from a state.

use std::borrow::Cow;

use nerode_core::internal::{Meter, Rows};
use nerode_core::{Alphabet, Edge, Error, Nfa};

nerode_core::named_enum! {
    /// Which side of a state a relation compares.
    pub enum Direction {
        /// The moves out of a state and whether it accepts: its right language.
        Forward = "forward",
        /// The moves into a state and whether it is initial: its left language.
        Backward = "backward",
    }
}

impl Direction {
    /// An automaton without epsilon moves whose forward relations are this direction's relations of `nfa`.
    pub(crate) fn orient<'a>(self, nfa: &'a Nfa, meter: &mut Meter) -> Result<Cow<'a, Nfa>, Error> {
        meter.note_states(nfa.state_count());
        meter.check()?;
        let mut oriented = Cow::Borrowed(nfa);
        if self == Self::Backward {
            meter.charge(nfa.memory_usage())?;
            oriented = Cow::Owned(nfa.reverse());
        }
        if nfa.epsilon_count() > 0 {
            meter.charge(nfa.memory_usage())?;
            oriented = Cow::Owned(spell_epsilon(&oriented));
        }
        Ok(oriented)
    }
}

/// The automaton with epsilon as one more letter.
fn spell_epsilon(nfa: &Nfa) -> Nfa {
    let epsilon = nfa.alphabet().len() as u32;
    let mut edges = Rows::with_capacity(nfa.state_count(), nfa.transition_count() + nfa.epsilon_count());
    for state in nfa.states() {
        let spelled = nfa.epsilon_successors(state).iter().map(|&target| Edge::new(epsilon, target));
        edges.push(nfa.edges(state).iter().copied().chain(spelled));
    }
    Nfa::from_rows(
        Alphabet::numbered(epsilon + 1),
        nfa.initial_states().to_vec(),
        nfa.accepting_states().clone(),
        edges,
    )
}
