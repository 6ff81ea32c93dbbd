//! Small automata of the kinds on which other libraries have gone wrong.

use nerode::canonize;
use nerode::formats::read_regex;
use nerode_testkit::nfa;

use crate::minimal_by_every_route;

fn sizes(moves: &str, accepting: &[u32]) -> (usize, usize) {
    let dfa = minimal_by_every_route(&nfa(moves, &[0], accepting));
    (dfa.state_count(), dfa.complete_state_count())
}

#[test]
fn missing_moves_tell_states_apart() {
    assert_eq!(sizes("0a1 1a2 2a3", &[1, 3]), (4, 5));
}

#[test]
fn explicit_dead_states_merge_with_the_implicit_one() {
    assert_eq!(sizes("0a1 0b2 2a3 3b2", &[1]), (2, 3));
}

#[test]
fn accepting_states_merge_across_cycles_of_different_lengths() {
    assert_eq!(sizes("0a1 0b2 1a3 2a4 3a3 4a2", &[0, 1, 2, 3, 4]), (2, 3));
}

#[test]
fn trimming_keeps_every_useful_state() {
    let nfa = nfa("0a2 1b3 2a3 2b4 4b2", &[0], &[3]);
    assert_eq!((nfa.trim().state_count(), minimal_by_every_route(&nfa).state_count()), (4, 4));
}

#[test]
fn nested_stars_make_epsilon_cycles() {
    assert_eq!(minimal_by_every_route(read_regex("((bc)*)*d{0,2}").unwrap().nfa()).state_count(), 4);
}

#[test]
fn the_tenth_letter_from_the_end_needs_1024_states() {
    assert_eq!(canonize(read_regex("(a|b)*a(a|b){9}").unwrap().nfa()).unwrap().state_count(), 1024);
}
