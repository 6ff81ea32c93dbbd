//! Checking that a quotient keeps the language, and that its order is a simulation.

use nerode_core::support::Meter;
use nerode_core::{Edge, Nfa, StateId};

use crate::certificate::Quotient;
use crate::defect::{CheckError, Defect, require};
use crate::ordered::Ordered;
use crate::sets::Sets;
use crate::worker::{Worker, for_each_state};

/// Confirms that each state of `original` has the language of its image, and gives the quotient with its order.
pub(crate) fn check<'a>(original: &Nfa, quotient: &'a Quotient, meter: &Meter) -> Result<Ordered<'a>, CheckError> {
    let Quotient { nfa, image, above } = quotient;
    require(nfa.epsilon_count() == 0 && nfa.alphabet().len() == original.alphabet().len(), Defect::Misfit)?;
    require(image.len() == original.state_count(), Defect::Misfit)?;
    require(image.iter().all(|state| state.index() < nfa.state_count()), Defect::Misfit)?;
    if let Some(above) = above {
        check_simulation(nfa, above, meter)?;
    }

    let automaton = Ordered { nfa, above: above.as_ref() };
    let initial: Vec<_> = original.initial_states().iter().map(|state| image[state.index()].get()).collect();
    require(automaton.coverage().cover_each_other(&initial, &automaton.initial()), Defect::WrongStart)?;
    for_each_state(original.state_count(), automaton, meter, |Worker { coverage, targets, set, meter, .. }, state| {
        let (merged, differs) = (image[state.index()], Defect::UnlikeImage(state));
        require(original.is_accepting(state) == nfa.is_accepting(merged), differs)?;
        targets.collect(original.edges(state).iter().map(|edge| Edge::new(edge.letter, image[edge.target.index()])));
        require(targets.letters.len() == by_letter(nfa, merged).count(), differs)?;
        for edges in by_letter(nfa, merged) {
            set.clear();
            set.extend(edges.iter().map(|edge| edge.target.get()));
            require(coverage.cover_each_other(set, targets.on(edges[0].letter)), differs)?;
        }
        Ok(meter.tick(8 + 4 * (targets.count + nfa.edges(merged).len()))?)
    })?;
    Ok(automaton)
}

fn check_simulation(nfa: &Nfa, above: &Sets, meter: &Meter) -> Result<(), CheckError> {
    require(above.len() == nfa.state_count() && above.universe() == nfa.state_count(), Defect::Misfit)?;
    let answers = |theirs: &Edge, ours: &Edge| {
        theirs.target == ours.target || above.contains(ours.target.index(), theirs.target.get())
    };
    let automaton = Ordered { nfa, above: Some(above) };
    for_each_state(nfa.state_count(), automaton, meter, |Worker { set, meter, .. }, lower| {
        above.read(lower.index(), set);
        for upper in set.iter().copied().map(StateId::new) {
            let fails = Defect::NotSimulation(lower, upper);
            require(nfa.is_accepting(upper) || !nfa.is_accepting(lower), fails)?;
            // Both states have their moves in the order of the letters.
            let mut later = nfa.edges(upper);
            for ours in nfa.edges(lower) {
                later = &later[later.iter().take_while(|theirs| theirs.letter < ours.letter).count()..];
                let mut on_letter = later.iter().take_while(|theirs| theirs.letter == ours.letter);
                require(on_letter.any(|theirs| answers(theirs, ours)), fails)?;
                meter.tick(4 + later.len())?;
            }
            meter.tick(1)?;
        }
        Ok(())
    })
}

fn by_letter(nfa: &Nfa, state: StateId) -> impl Iterator<Item = &[Edge]> {
    nfa.edges(state).chunk_by(|a, b| a.letter == b.letter)
}
