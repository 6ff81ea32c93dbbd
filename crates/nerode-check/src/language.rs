//! Following a certificate step by step.

use nerode_core::support::Meter;
use nerode_core::{Dfa, Error, Nfa, StateId, StateSet, Transition};

use crate::bounds::{self, Bound};
use crate::certificate::{Certificate, Labelled};
use crate::defect::{CheckError, Defect, require};
use crate::ordered::Ordered;
use crate::{basis, letters, quotient};

/// Confirms that an NFA without epsilon moves has the language of a DFA. Letters match by their numbers.
pub(crate) fn check(nfa: &Nfa, dfa: &Dfa, certificate: &Certificate, meter: &Meter) -> Result<(), CheckError> {
    check_ordered(Ordered { nfa, above: None }, dfa, certificate, meter)
}

fn check_ordered(automaton: Ordered, dfa: &Dfa, certificate: &Certificate, meter: &Meter) -> Result<(), CheckError> {
    let (nfa, mut memory) = (automaton.nfa, meter.helper());
    require(nfa.alphabet().len() == dfa.alphabet().len(), Defect::Misfit)?;
    let check_labelled = |Labelled { graph, sets }: &Labelled, bound| {
        bounds::check(automaton, graph, sets, bound, meter)?;
        bounds::check_merges_into(graph, dfa, meter.helper())
    };
    match certificate {
        Certificate::Subsets(subsets) => check_labelled(subsets, Bound::Exact),
        Certificate::Bounds { upper, lower } => {
            bounds::check(automaton, dfa, upper, Bound::Upper, meter)?;
            check_labelled(lower, Bound::Lower)
        }
        Certificate::Letters { class_of, rest } => {
            let (nfa, dfa) = letters::merge(nfa, dfa, class_of, &mut memory)?;
            check(&nfa, &dfa, rest, meter)
        }
        Certificate::Quotient { quotient, rest } => {
            check_ordered(quotient::check(nfa, quotient, meter)?, dfa, rest, meter)
        }
        Certificate::Basis { nfa: new, tests, rest } => {
            require(new.epsilon_count() == 0 && new.alphabet().len() == nfa.alphabet().len(), Defect::Misfit)?;
            basis::check(&reverse(nfa, &mut memory)?, &reverse(new, &mut memory)?, tests, meter)?;
            check(new, dfa, rest, meter)
        }
        Certificate::Reversal { reversed, first, second } => {
            check(&reverse(nfa, &mut memory)?, reversed, first, meter)?;
            memory.set_bytes(size_of::<Transition>() * (reversed.state_count() + reversed.transition_count()))?;
            check(&reverse(&reversed.into(), &mut memory)?, dfa, second, meter)
        }
    }
}

fn reverse(nfa: &Nfa, meter: &mut Meter) -> Result<Nfa, Error> {
    meter.charge(nfa.memory_usage() + size_of::<Transition>() * nfa.transition_count())?;
    let initial: Vec<StateId> = nfa.accepting_states().iter().collect();
    let accepting = StateSet::from_states(nfa.state_count(), nfa.initial_states().iter().copied());
    let moves = nfa.transitions().map(|t| Transition::new(t.target, t.letter, t.source));
    Nfa::new(nfa.alphabet().clone(), initial, accepting, moves)
}
