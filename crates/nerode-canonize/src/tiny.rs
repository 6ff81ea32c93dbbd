//! The subset construction for automata so small that setting up anything else would be most of the work.
//!
//! `determinize_if_tame` takes these automata too, but trims a copy and keeps its sets on the heap under a meter. By that
//! route a whole canonization of a random NFA took 1.6, 4.5 and 17 µs at 4, 10 and 16 states, against 1.0, 3.3 and 13 here.

use nerode_core::support::bits;
use nerode_core::{Dfa, Nfa, StateId, StateSet};

const MAX_STATES: usize = 16;
const MAX_LETTERS: usize = 8;
const MAX_SUBSETS: usize = 1024;
const SLOTS: usize = 2 * MAX_SUBSETS;

/// The trim subset automaton, unless `nfa` is not tiny or has more than `state_limit` subsets.
pub(crate) fn determinize(nfa: &Nfa, state_limit: Option<usize>) -> Option<Dfa> {
    let (letters, limit) = (nfa.alphabet().len(), state_limit.unwrap_or(MAX_SUBSETS).min(MAX_SUBSETS));
    if nfa.state_count() > MAX_STATES || letters > MAX_LETTERS || nfa.epsilon_count() > 0 || limit == 0 {
        return None;
    }
    let (mut successors, mut neighbours) = ([[0u16; MAX_LETTERS]; MAX_STATES], [0u16; MAX_STATES]);
    nfa.transitions().for_each(|t| {
        successors[t.source.index()][t.letter.index()] |= 1 << t.target.get();
        neighbours[t.source.index()] |= 1 << t.target.get();
    });
    let accepting = nfa.accepting_states().words().first().map_or(0, |&word| word as u16);
    let (mut live, mut known) = (accepting, 0);
    while live != known {
        known = live;
        (0..nfa.state_count()).for_each(|state| live |= u16::from(neighbours[state] & live != 0) << state);
    }
    let start = nfa.initial_states().iter().fold(0, |set, state| set | 1 << state.get()) & live;
    if start == 0 {
        return Some(Dfa::empty(nfa.alphabet().clone()));
    }

    // A slot holds the number of a subset plus one.
    let (mut slots, mut subsets) = ([0u16; SLOTS], Vec::with_capacity(64));
    let mut number_of = |subset: u16, subsets: &mut Vec<u16>| {
        let mut slot = (u32::from(subset).wrapping_mul(0x9e37_79b9) >> (32 - SLOTS.ilog2())) as usize;
        while slots[slot] != 0 && subsets[usize::from(slots[slot]) - 1] != subset {
            slot = (slot + 1) % SLOTS;
        }
        if slots[slot] == 0 {
            subsets.push(subset);
            slots[slot] = subsets.len() as u16;
        }
        u32::from(slots[slot]) - 1
    };
    number_of(start, &mut subsets);
    let (mut table, mut accepts) = (Vec::with_capacity(64 * letters), StateSet::default());
    while let Some(&subset) = subsets.get(accepts.universe()) {
        accepts.push(subset & accepting != 0);
        let mut row = [0; MAX_LETTERS];
        for state in bits::ones(&[subset.into()]) {
            row = std::array::from_fn(|letter| row[letter] | successors[state as usize][letter]);
        }
        for successor in row[..letters].iter().map(|successor| successor & live) {
            table.push(if successor == 0 { Dfa::NO_MOVE } else { number_of(successor, &mut subsets) });
        }
        if subsets.len() > limit {
            return None;
        }
    }
    Dfa::from_table(nfa.alphabet().clone(), StateId::new(0), accepts, table).ok()
}
