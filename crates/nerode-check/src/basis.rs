//! Checking an NFA whose states are sets of another's, from the accepting states backwards.

use nerode_core::support::Meter;
use nerode_core::{Nfa, StateId};

use crate::defect::{CheckError, Defect, require};
use crate::ordered::Ordered;
use crate::sets::Sets;
use crate::worker::{Worker, for_each_state};

/// Confirms that two automata have one language. Both are given reversed, and `sets` has one for each state of `new`.
pub(crate) fn check(old: &Nfa, new: &Nfa, sets: &Sets, meter: &Meter) -> Result<(), CheckError> {
    require(sets.len() == new.state_count() && sets.universe() == old.state_count(), Defect::Misfit)?;
    let automaton = Ordered { nfa: old, above: None };
    let union = |states: &mut dyn Iterator<Item = StateId>| {
        let (mut union, mut set) = (Vec::new(), Vec::new());
        for state in states {
            sets.read(state.index(), &mut set);
            union.extend_from_slice(&set);
            if union.len() > 2 * sets.universe() {
                union.sort();
                union.dedup();
            }
        }
        union
    };
    let first = union(&mut new.initial_states().iter().copied());
    require(automaton.coverage().cover_each_other(&first, &automaton.initial()), Defect::WrongStart)?;

    for_each_state(new.state_count(), automaton, meter, |Worker { coverage, targets, set, meter, .. }, state| {
        sets.read(state.index(), set);
        let members = set.iter().copied().map(StateId::new);
        let set_accepts = members.clone().any(|member| old.is_accepting(member));
        require(set_accepts == new.is_accepting(state), Defect::WrongAcceptance(state))?;
        targets.collect(members.flat_map(|member| old.edges(member).iter().copied()));
        let claimed_letters = new.edges(state).chunk_by(|a, b| a.letter == b.letter).map(|edges| edges[0].letter);
        let unfounded_letters = claimed_letters.filter(|&letter| targets.on(letter).is_empty());
        for letter in targets.letters.iter().copied().chain(unfounded_letters) {
            let claimed = union(&mut new.successors(state, letter));
            require(coverage.cover_each_other(&claimed, targets.on(letter)), Defect::WrongMove(state, letter))?;
            meter.tick(8 + 4 * claimed.len())?;
        }
        Ok(meter.tick(8 + set.len() + 4 * targets.count)?)
    })
}
