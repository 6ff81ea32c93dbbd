//! Every algorithm gives the bytes of the naive one.

use nerode_core::{Alphabet, Dfa, StateId};
use nerode_minimize::{Algorithm, Config, minimize, minimize_with};
use nerode_testkit::{for_each_seed, naive_minimize, nfa, random_dfa};

/// The minimal DFA, after checking that all algorithms agree on it.
fn minimize_by_all(dfa: &Dfa) -> Dfa {
    let expected = naive_minimize(dfa);
    for &algorithm in Algorithm::ALL {
        assert_eq!(minimize_with(dfa, &Config::new().algorithm(algorithm)).unwrap(), expected, "{algorithm}");
    }
    expected
}

fn minimal(moves: &str, accepting: &[u32]) -> Dfa {
    minimize_by_all(&Dfa::try_from(&nfa(moves, &[0], accepting)).unwrap())
}

#[test]
fn on_random_automata() {
    for_each_seed(2000, |rng| drop(minimize_by_all(&random_dfa(rng, 14, 3))));
}

#[test]
fn on_wide_alphabets() {
    for_each_seed(100, |rng| drop(minimize_by_all(&random_dfa(rng, 10, 40))));
}

#[test]
fn on_every_short_path_into_a_cycle() {
    for (states, pattern) in (1..=12).flat_map(|states| (0..1u32 << states).map(move |pattern| (states, pattern))) {
        for last_move in (0..states).filter(|&target| states < 9 || target == 0).chain([Dfa::NO_MOVE]) {
            let accepting = (0..states).map(|state| pattern >> state & 1 != 0).collect();
            let table = (1..states).chain([last_move]).collect();
            let dfa = Dfa::from_table(Alphabet::new(["a"]), StateId::new(0), accepting, table).unwrap();
            assert_eq!(minimize(&dfa).unwrap(), naive_minimize(&dfa));
        }
    }
}

#[test]
fn missing_moves_keep_a_finite_language_finite() {
    let dfa = minimal("0a1 1a2 2a3", &[1, 3]);
    assert_eq!((dfa.state_count(), dfa.complete_state_count()), (4, 5));
    assert!(!dfa.accepts(["a"; 5]));
}

#[test]
fn explicit_dead_states_are_dropped() {
    let dfa = minimal("0a1 0b2 2a3 3b2", &[1]);
    assert_eq!((dfa.state_count(), dfa.transition_count(), dfa.complete_state_count()), (2, 1, 3));
}

#[test]
fn cycles_of_different_lengths_merge_when_all_states_accept() {
    let dfa = minimal("0a1 0b2 1a3 2a4 3a3 4a2", &[0, 1, 2, 3, 4]);
    assert_eq!((dfa.state_count(), dfa.complete_state_count()), (2, 3));
}
