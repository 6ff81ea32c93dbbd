//! Checking a DFA whose states are labelled with sets of an NFA's states.

use nerode_core::support::Meter;
use nerode_core::{Dfa, StateId};

use crate::bit_rows::BitRows;
use crate::defect::{CheckError, Defect, require};
use crate::ordered::Ordered;
use crate::sets::Sets;
use crate::worker::{Worker, for_each_state};

/// What the words of a state are to those of its set.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bound {
    /// At least as many.
    Upper,
    /// At most as many.
    Lower,
    /// The same.
    Exact,
}

/// Confirms that the language of `graph` is such a bound on that of the automaton.
pub(crate) fn check(
    automaton: Ordered,
    graph: &Dfa,
    sets: &Sets,
    bound: Bound,
    meter: &Meter,
) -> Result<(), CheckError> {
    let nfa = automaton.nfa;
    require(graph.alphabet().len() == nfa.alphabet().len(), Defect::Misfit)?;
    require(sets.len() == graph.state_count() && sets.universe() == nfa.state_count(), Defect::Misfit)?;
    let (is_upper, is_lower) = (bound != Bound::Lower, bound != Bound::Upper);

    let (mut coverage, initial, mut first) = (automaton.coverage(), automaton.initial(), Vec::new());
    sets.read(graph.start().index(), &mut first);
    require(!is_upper || coverage.covers(&first, &initial), Defect::WrongStart)?;
    require(!is_lower || coverage.covers(&initial, &first), Defect::WrongStart)?;

    let rows = if bound == Bound::Exact { BitRows::new(automaton, sets.len(), meter)? } else { None };
    for_each_state(graph.state_count(), automaton, meter, |worker, state| {
        let Worker { coverage, targets, set, scratch, meter, .. } = worker;
        sets.read(state.index(), set);
        let members = set.iter().copied().map(StateId::new);
        let set_accepts = members.clone().any(|member| nfa.is_accepting(member));
        require(!is_upper || graph.is_accepting(state) || !set_accepts, Defect::WrongAcceptance(state))?;
        require(!is_lower || set_accepts || !graph.is_accepting(state), Defect::WrongAcceptance(state))?;

        if let Some(rows) = rows.as_ref().filter(|rows| rows.confirms((graph, sets), state, set, scratch)) {
            return Ok(meter.tick(rows.work(set.len()))?);
        }
        targets.collect(members.flat_map(|member| nfa.edges(member).iter().copied()));
        meter.tick(8 + set.len() + 4 * targets.count)?;
        for &letter in &targets.letters {
            require(!is_upper || graph.next(state, letter).is_some(), Defect::WrongMove(state, letter))?;
        }
        for edge in graph.edges(state) {
            let successor = targets.on(edge.letter);
            sets.read(edge.target.index(), set);
            require(!is_upper || coverage.covers(set, successor), Defect::WrongMove(state, edge.letter))?;
            require(!is_lower || coverage.covers(successor, set), Defect::WrongMove(state, edge.letter))?;
            meter.tick(8 + set.len())?;
        }
        Ok(())
    })
}

/// Confirms that merging states turns `graph` into `dfa`, so that they have one language.
pub(crate) fn check_merges_into(graph: &Dfa, dfa: &Dfa, mut meter: Meter) -> Result<(), CheckError> {
    let (mut image, mut reached) = (meter.vec(None, graph.state_count())?, Vec::new());
    meter.reserve(&mut reached, graph.state_count())?;
    image[graph.start().index()] = Some(dfa.start());
    reached.push((graph.start(), dfa.start()));
    let mut next = 0;
    while let Some(&(state, merged)) = reached.get(next) {
        let differs = Defect::OtherResult(state);
        require(graph.is_accepting(state) == dfa.is_accepting(merged), differs)?;
        require(graph.edges(state).count() == dfa.edges(merged).count(), differs)?;
        for edge in graph.edges(state) {
            let target = dfa.next(merged, edge.letter).ok_or(differs)?;
            match image[edge.target.index()].replace(target) {
                None => reached.push((edge.target, target)),
                Some(earlier) => require(earlier == target, differs)?,
            }
            meter.tick(8)?;
        }
        next += 1;
    }
    Ok(())
}
