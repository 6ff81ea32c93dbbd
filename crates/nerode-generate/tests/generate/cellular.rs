//! Cellular automata.

use nerode_core::{Budget, Dfa};
use nerode_generate::{CellularEncoding, cellular_step};
use nerode_testkit::{naive_canonize, nfa};

#[test]
fn rule_110_has_the_published_size() {
    let mut dfa =
        Dfa::from_table(nerode_core::Alphabet::numbered(2), 0.into(), [true].into_iter().collect(), vec![0, 0])
            .unwrap();
    for _ in 0..3 {
        dfa = naive_canonize(&cellular_step(110, &dfa, CellularEncoding::LastCells, &Budget::new()).unwrap());
    }
    assert_eq!(cellular_step(110, &dfa, CellularEncoding::Paths, &Budget::new()).unwrap().state_count(), 800);
}

#[test]
fn other_letters_are_an_error() {
    let dfa = Dfa::try_from(&nfa("0a0", &[0], &[0])).unwrap();
    let error = cellular_step(110, &dfa, CellularEncoding::Paths, &Budget::new()).unwrap_err();
    assert_eq!(error.to_string(), "invalid previous: its letter `a` is neither 0 nor 1");
}
