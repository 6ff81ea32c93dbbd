//! On-the-fly minimization with a registry that uses what the caller knows about the automaton.
//!
//! The NFA accepts the words with an `a` at position `DISTANCE` from the end, and all that contain `cc`. Once `cc` is
//! read, every continuation is accepted, so all sets with that state are equivalent, whatever else they hold.

use std::collections::HashMap;

use nerode_canonize::otf::{self, FixedThreshold, Registry};
use nerode_core::{Budget, Error, Nfa, StateId};

const DISTANCE: u32 = 10;
const AFTER_C: u32 = DISTANCE + 1;
const AFTER_CC: u32 = DISTANCE + 2;

/// Files all sets that hold a universal state under one key.
struct UniversalRegistry {
    universal: Option<StateId>,
    states: HashMap<Vec<StateId>, StateId>,
    members: usize,
}

impl UniversalRegistry {
    fn key<'a>(&self, set: &'a [StateId]) -> &'a [StateId] {
        set.iter().find(|&&state| Some(state) == self.universal).map_or(set, std::slice::from_ref)
    }
}

impl Registry for UniversalRegistry {
    fn get(&mut self, set: &[StateId]) -> Result<Option<StateId>, Error> {
        Ok(self.states.get(self.key(set)).copied())
    }

    fn put(&mut self, set: &[StateId], state: StateId) -> Result<(), Error> {
        let key = self.key(set);
        self.members += key.len();
        self.states.insert(key.to_vec(), state);
        Ok(())
    }

    /// `get` may answer with a merged state, so there is nothing to update.
    fn unify(&mut self, _kept: StateId, _merged: StateId) -> Result<(), Error> {
        Ok(())
    }

    fn memory_usage(&self) -> usize {
        self.states.capacity() * size_of::<(Vec<StateId>, StateId)>() + self.members * size_of::<StateId>()
    }
}

fn main() -> Result<(), Error> {
    let mut builder = Nfa::builder();
    builder.initial(0).accepting(DISTANCE).accepting(AFTER_CC);
    builder.transition(0, "a", 1).transition(0, "c", AFTER_C).transition(AFTER_C, "c", AFTER_CC);
    for letter in ["a", "b", "c"] {
        builder.transition(0, letter, 0).transition(AFTER_CC, letter, AFTER_CC);
        for state in 1..DISTANCE {
            builder.transition(state, letter, state + 1);
        }
    }
    let nfa = builder.build()?;

    for (name, universal) in [("without", None), ("with", Some(StateId::new(AFTER_CC)))] {
        let mut registry = UniversalRegistry { universal, states: HashMap::new(), members: 0 };
        let budget = Budget::new().max_memory(64 << 20);
        let dfa = otf::canonize(&nfa, &mut registry, &mut FixedThreshold::new(500), &budget)?;
        println!("{name} the rule: {} sets explored, {} states", registry.states.len(), dfa.state_count());
    }
    Ok(())
}
