//! Trimming what a search makes needless: all that follows a match, and optional text before it.
//!
//! The letters of these NFAs are the numbers of sets. A simulation would find the same, in quadratic time.

use nerode_core::support::{Meter, Rows};
use nerode_core::{Edge, Error, LetterId, Nfa, StateId, StateSet};

use super::{LetterSets, Move, SetId};

/// Merges the states that accept whatever follows into one with a single move.
pub(super) fn with_one_sink(nfa: Nfa, sets: &LetterSets, everything: SetId, meter: &mut Meter) -> Result<Nfa, Error> {
    let (letter_count, mut letters) = (sets.size(everything).max(1), Vec::new());
    let universal = largest_closed(&nfa, nfa.accepting_states().clone(), meter, |state, universal| {
        letters.clear();
        for &edge in nfa.edges(state).iter().filter(|edge| universal.contains(edge.target)) {
            letters.extend(sets.members(Move::from(edge).letters));
        }
        letters.sort_unstable();
        letters.dedup();
        letters.len() == letter_count
    })?;
    let Some(sink) = universal.iter().next() else { return Ok(nfa) };
    let mut edges = Rows::with_capacity(nfa.state_count(), nfa.transition_count());
    let merged = |state| if universal.contains(state) { sink } else { state };
    for state in nfa.states() {
        match state == sink {
            true => edges.push([Edge::new(everything.0, sink)]),
            false => edges.push(nfa.edges(state).iter().map(|edge| Edge::new(edge.letter, merged(edge.target)))),
        }
    }
    let initial = nfa.initial_states().iter().copied().map(merged).collect();
    Ok(Nfa::from_rows(nfa.alphabet().clone(), initial, nfa.accepting_states().clone(), edges).trim())
}

/// Drops the moves to states that can do nothing more than one that skips any letter, if a move leads there too.
/// That makes `.*\w{0,50}key` into `.*key`.
pub(super) fn without_idle_prefixes(nfa: Nfa, everything: SetId, meter: &mut Meter) -> Result<Nfa, Error> {
    let has_move = |state, edge: Edge| nfa.edges(state).binary_search(&edge).is_ok();
    let skip_to = |state: StateId| Edge::new(LetterId::new(everything.0), state);
    let is_skipper = |&state: &StateId| !nfa.is_accepting(state) && has_move(state, skip_to(state));
    let mut near_start = nfa.initial_states().iter().flat_map(|&state| nfa.edges(state)).map(|edge| edge.target);
    let Some(skipper) = near_start.find(is_skipper) else { return Ok(nfa) };
    let idle = largest_closed(&nfa, nfa.accepting_states().clone().complement(), meter, |state, idle| {
        nfa.edges(state).iter().all(|&edge| idle.contains(edge.target) || has_move(skipper, edge))
    })?;
    let mut edges = Rows::with_capacity(nfa.state_count(), nfa.transition_count());
    for state in nfa.states() {
        let can_skip = has_move(state, skip_to(skipper));
        let is_needed = |edge: &Edge| !can_skip || !idle.contains(edge.target) || *edge == skip_to(skipper);
        edges.push(nfa.edges(state).iter().copied().filter(is_needed));
    }
    Ok(Nfa::from_rows(nfa.alphabet().clone(), nfa.initial_states().to_vec(), nfa.accepting_states().clone(), edges)
        .trim())
}

/// The largest part of `states` whose members all pass a test that looks at which of their successors are members.
fn largest_closed(
    nfa: &Nfa,
    mut states: StateSet,
    meter: &mut Meter,
    mut passes: impl FnMut(StateId, &StateSet) -> bool,
) -> Result<StateSet, Error> {
    let (mut pending, backward) = (Vec::from_iter(states.iter()), nfa.reverse());
    while let Some(state) = pending.pop() {
        meter.tick(8 + 8 * nfa.edges(state).len())?;
        if states.contains(state) && !passes(state, &states) {
            states.remove(state);
            pending.extend(backward.edges(state).iter().map(|edge| edge.target));
        }
    }
    Ok(states)
}
