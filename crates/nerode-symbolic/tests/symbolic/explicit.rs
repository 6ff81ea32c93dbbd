//! Random automata in both forms. A listed letter is a number whose bits are the variables.

use nerode_core::support::{Meter, Rng};
use nerode_core::{Alphabet, Dfa, Nfa, Phase, Transition};
use nerode_symbolic::diagram::{Link, Store};
use nerode_symbolic::{Assignment, Budget, GuardedMove, StateId, SymbolicDfa, SymbolicNfa, Variable};
use nerode_testkit::{naive_canonize, sized_nfa};

pub(crate) const BITS: u32 = 3;

pub(crate) fn assignment(letter: u32) -> Assignment {
    (0..BITS).filter(|bit| letter >> bit & 1 == 1).map(Variable::new).collect()
}

pub(crate) fn listed(like: &Nfa, transitions: impl Iterator<Item = Transition>) -> Nfa {
    let (initial, accepting) = (like.initial_states().to_vec(), like.accepting_states().clone());
    Nfa::new(Alphabet::numbered(1 << BITS), initial, accepting, transitions).unwrap()
}

pub(crate) fn symbolic(nfa: &Nfa) -> SymbolicNfa {
    let (mut store, meter) = (Store::new(), &mut Meter::new(&Budget::new(), Phase::Read));
    let mut guard = |letter: u32| {
        (0..BITS).fold(Link::TRUE, |rest, bit| {
            let (low, high) = if letter >> bit & 1 == 1 { (Link::FALSE, rest) } else { (rest, Link::FALSE) };
            store.test(Variable::new(bit), low, high, meter).unwrap()
        })
    };
    let moves =
        nfa.transitions().map(|t| GuardedMove { source: t.source, guard: guard(t.letter.get()), target: t.target });
    let moves: Vec<_> = moves.collect();
    SymbolicNfa::new(nfa.initial_states().to_vec(), nfa.accepting_states().clone(), &store, &moves, &Budget::new())
        .unwrap()
}

pub(crate) fn random(rng: &mut Rng, most_states: usize) -> (Nfa, SymbolicNfa) {
    let (states, density) = (1 + rng.below(most_states), [0.4, 0.8, 1.3][rng.below(3)]);
    let nfa = sized_nfa(rng, states, 1 << BITS, density);
    let nfa = listed(&nfa, nfa.transitions());
    let symbolic = symbolic(&nfa);
    (nfa, symbolic)
}

/// Asserts the language, the size and the numbering.
pub(crate) fn assert_minimal_dfa_of(found: &SymbolicDfa, nfa: &Nfa) {
    assert_same(found, &naive_canonize(nfa));
}

pub(crate) fn assert_same(found: &SymbolicDfa, expected: &Dfa) {
    if expected.accepting_states().is_empty() {
        return assert_eq!(found, &SymbolicDfa::constant(false));
    }
    assert_eq!(found.state_count(), expected.complete_state_count());
    let live: Vec<_> = found.states().filter(|&state| !found.is_sink(state) || found.is_accepting(state)).collect();
    for (&state, twin) in live.iter().zip(expected.states()) {
        assert_eq!(found.is_accepting(state), expected.is_accepting(twin));
        for letter in expected.alphabet().letters() {
            let target = found.next(state, |variable| assignment(letter.get()).get(variable));
            assert_eq!(live.binary_search(&target).ok().map(|at| StateId::new(at as u32)), expected.next(twin, letter));
        }
    }
}
