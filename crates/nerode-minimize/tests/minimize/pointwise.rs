//! The test of two states, and the anytime minimizer that is built on it.

use nerode_core::{Budget, Dfa, Error, Limit, StateId};
use nerode_minimize::{Incremental, classes, states_equivalent};
use nerode_testkit::{for_each_seed, naive_minimize, random_dfa};

use crate::cycle;

#[test]
fn two_states_are_equivalent_exactly_when_they_share_a_class() {
    for_each_seed(300, |rng| {
        let dfa = random_dfa(rng, 9, 3);
        let classes = classes(&dfa).unwrap();
        for (p, q) in dfa.states().flat_map(|p| dfa.states().map(move |q| (p, q))) {
            assert_eq!(states_equivalent(&dfa, p, q), Ok(classes.class_of(p) == classes.class_of(q)));
        }
    });
}

#[test]
fn a_deep_search_needs_no_stack() {
    let dfa = cycle(200_000, |state| state % 100_000 == 0);
    assert_eq!(states_equivalent(&dfa, StateId::new(1), StateId::new(100_001)), Ok(true));
    assert_eq!(states_equivalent(&dfa, StateId::new(1), StateId::new(2)), Ok(false));
}

#[test]
fn an_unknown_state_is_an_error() {
    let (dfa, unknown) = (cycle(2, |_| true), StateId::new(2));
    assert_eq!(states_equivalent(&dfa, unknown, dfa.start()), Err(Error::UnknownState(unknown)));
}

/// Checks the minimizer's DFA against the minimal one and its earlier size, and returns its size.
fn check_snapshot(minimizer: &Incremental, minimal: &Dfa, earlier_size: usize) -> usize {
    let snapshot = minimizer.to_dfa();
    assert_eq!(&naive_minimize(&snapshot), minimal);
    assert!(snapshot.state_count() <= earlier_size);
    snapshot.state_count()
}

#[test]
fn every_step_keeps_the_language() {
    for_each_seed(400, |rng| {
        let dfa = random_dfa(rng, 16, 3);
        let (minimal, mut minimizer, mut size) = (naive_minimize(&dfa), Incremental::new(&dfa), dfa.state_count());
        while minimizer.step(&Budget::new()).unwrap() {
            size = check_snapshot(&minimizer, &minimal, size);
        }
        assert!(minimizer.is_finished());
        assert_eq!(minimizer.to_dfa(), minimal);
    });
}

#[test]
fn work_goes_on_after_a_limit_in_the_middle_of_a_test() {
    let mut stops = 0;
    for_each_seed(100, |rng| {
        let dfa = random_dfa(rng, 24, 3);
        let (minimal, mut minimizer, mut size) = (naive_minimize(&dfa), Incremental::new(&dfa), dfa.state_count());
        let mut bytes = 0;
        while let Err(error) = minimizer.run(&Budget::new().max_memory(bytes)) {
            assert_eq!(error.limit(), Some(Limit::Memory(bytes)));
            size = check_snapshot(&minimizer, &minimal, size);
            (bytes, stops) = (bytes + 100, stops + 1);
        }
        assert_eq!(minimizer.to_dfa(), minimal);
    });
    assert!(stops > 500);
}
