//! Cellular automata.

use std::collections::BTreeSet;

use nerode_canonize::canonize;
use nerode_core::{Budget, Dfa};
use nerode_generate::{CellularEncoding, cellular, cellular_step, cellular_with};
use nerode_testkit::{nfa, words};

#[test]
fn rule_110_has_the_published_sizes() {
    assert_eq!([4, 5].map(|step| cellular(110, step).unwrap().state_count()), [800, 5224]);
    assert_eq!(canonize(&cellular(110, 4).unwrap()).unwrap().complete_state_count(), 1357);
}

/// Every row of `width` cells that `rule` can make in `steps` steps, as a number.
fn simulate(rule: u8, steps: usize, width: usize) -> BTreeSet<u32> {
    let apply = |row: u32, width| (0..width).map(|cell| u32::from(rule >> (row >> cell & 7) & 1) << cell).sum();
    let evolve = |row| (0..steps).rev().fold(row, |row, left| apply(row, width + 2 * left));
    (0..1 << (width + 2 * steps)).map(evolve).collect()
}

#[test]
fn every_rule_accepts_the_rows_that_it_makes() {
    const WIDTH: usize = 6;
    for (rule, step) in (0..=255).flat_map(|rule| (0..3).map(move |step| (rule, step))) {
        for &encoding in CellularEncoding::ALL {
            let nfa = cellular_with(rule, step, encoding, &Budget::new()).unwrap();
            let rows = words(nfa.alphabet(), WIDTH).into_iter().filter(|row| row.len() == WIDTH && nfa.accepts(row));
            let rows: BTreeSet<_> = rows.map(|row| u32::from_str_radix(&row.concat(), 2).unwrap()).collect();
            assert_eq!(rows, simulate(rule, step as usize, WIDTH), "rule {rule}, step {step}, {encoding}");
        }
    }
}

#[test]
fn remembering_only_the_last_cells_saves_states() {
    let small = cellular_with(110, 4, CellularEncoding::LastCells, &Budget::new()).unwrap();
    assert!(small.state_count() < 400);
    assert_eq!(canonize(&small), canonize(&cellular(110, 4).unwrap()));
}

#[test]
fn a_rule_that_settles_takes_any_number_of_steps() {
    assert_eq!(cellular(204, u32::MAX).unwrap().state_count(), 4);
}

#[test]
fn other_letters_are_an_error() {
    let dfa = Dfa::try_from(&nfa("0a0", &[0], &[0])).unwrap();
    let error = cellular_step(110, &dfa, CellularEncoding::Paths, &Budget::new()).unwrap_err();
    assert_eq!(error.to_string(), "invalid previous: its letter `a` is neither 0 nor 1");
}
