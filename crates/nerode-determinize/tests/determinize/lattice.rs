//! The six algorithms against their definitions, and the lattice of van Glabbeek and Ploeger's Figure 4.

use std::collections::BTreeSet;

use nerode_core::{Budget, Edge, Nfa, StateId};
use nerode_determinize::Algorithm::{self, Close, CloseExact, Subset, SubsetCompress, Transset, TranssetCompress};
use nerode_determinize::{Config, Quotient, subset_scheme, transset_scheme};
use nerode_generate::{closure_blow_up, universal_blow_up};
use nerode_simulation::{Direction, simulation};
use nerode_testkit::{for_each_seed, naive_canonize, naive_minimize, nfa, random_epsilon_nfa, random_nfa};

use crate::run;

fn size(nfa: &Nfa, algorithm: Algorithm) -> usize {
    run(nfa, algorithm, Quotient::None).state_count()
}

#[test]
fn every_algorithm_keeps_the_language_and_has_no_dead_state() {
    for_each_seed(400, |rng| {
        let nfa = random_epsilon_nfa(rng, 8, 3);
        let minimal = naive_canonize(&nfa);
        for &quotient in Quotient::ALL {
            for &algorithm in Algorithm::ALL {
                let dfa = run(&nfa, algorithm, quotient);
                assert_eq!(naive_minimize(&dfa), minimal, "{algorithm} {quotient}");
                assert_eq!(dfa.trim(), dfa, "{algorithm} {quotient}");
            }
            assert_eq!(run(&nfa, CloseExact, quotient), minimal);
        }
    });
}

#[test]
fn sizes_follow_the_lattice() {
    let order = [
        (CloseExact, Close),
        (Close, SubsetCompress),
        (TranssetCompress, Transset),
        (SubsetCompress, Subset),
        (Transset, Subset),
    ];
    let mut was_strict = [false; 5];
    for_each_seed(500, |rng| {
        let nfa = random_nfa(rng, 10, 3);
        for &quotient in Quotient::ALL {
            assert_eq!(run(&nfa, Close, quotient), run(&nfa, TranssetCompress, quotient));
            for (&(smaller, larger), was_strict) in order.iter().zip(&mut was_strict) {
                let [low, high] = [smaller, larger].map(|algorithm| run(&nfa, algorithm, quotient).state_count());
                assert!(low <= high, "{smaller} gave {low} states and {larger} gave {high}");
                *was_strict |= low < high;
            }
        }
    });
    assert_eq!(was_strict, [true; 5]);
}

#[test]
fn transset_and_subset_compress_are_incomparable() {
    // State 3 has the moves of 1 and 2 together, and neither of them simulates it.
    let split = nfa("0a1 0a2 0b3 1a4 2b4 3a4 3b4", &[0], &[4]);
    assert_eq!((size(&split, Transset), size(&split, SubsetCompress)), (3, 4));
    let universal = universal_blow_up(6, &Budget::new()).unwrap();
    assert_eq!(size(&universal, SubsetCompress), 1);
    assert!(size(&universal, Transset) >= 1 << 6);
}

#[test]
fn closure_under_simulation_can_be_exponentially_larger_than_the_exact_one() {
    let nfa = closure_blow_up(8, &Budget::new()).unwrap();
    assert_eq!(size(&nfa, CloseExact), 1);
    assert!(size(&nfa, Close) >= 1 << 7);
}

#[test]
fn transset_has_one_state_for_each_tuple_of_a_subset() {
    for_each_seed(300, |rng| {
        let nfa = random_nfa(rng, 8, 3).trim();
        let mut tuples = BTreeSet::new();
        subset_scheme(&nfa, &Config::new(), |set| {
            let moves: BTreeSet<Edge> = set.iter().flat_map(|&state| nfa.edges(state)).copied().collect();
            tuples.insert((moves, set.iter().any(|&state| nfa.is_accepting(state))));
        })
        .unwrap();
        assert_eq!(size(&nfa, Transset), tuples.len().max(1));
    });
}

#[test]
fn the_instances_match_their_functions_as_the_paper_defines_them() {
    for_each_seed(300, |rng| {
        let original = random_nfa(rng, 9, 3).trim();
        let preorder = |nfa: &Nfa| simulation(nfa, Direction::Forward, &Budget::new()).unwrap();
        let nfa = preorder(&original).equivalence().quotient(&original);
        let (order, config) = (preorder(&nfa), Config::new());
        let is_answered_by = |a: &Edge, b: &Edge| a.letter == b.letter && order.is_below(a.target, b.target);

        let compress = |set: &mut Vec<StateId>| {
            let all = set.clone();
            set.retain(|&p| all.iter().all(|&q| p == q || !order.is_below(p, q)));
        };
        assert_eq!(subset_scheme(&nfa, &config, compress).unwrap(), run(&original, SubsetCompress, Quotient::None));

        let close = |set: &mut Vec<StateId>| {
            let moves: Vec<Edge> = set.iter().flat_map(|&q| nfa.edges(q)).copied().collect();
            let accepts = set.iter().any(|&q| nfa.is_accepting(q));
            let is_answered = |edge| moves.iter().any(|answer| is_answered_by(edge, answer));
            let is_simulated = |&p: &StateId| (accepts || !nfa.is_accepting(p)) && nfa.edges(p).iter().all(is_answered);
            *set = nfa.states().filter(is_simulated).collect();
        };
        assert_eq!(subset_scheme(&nfa, &config, close).unwrap(), run(&original, Close, Quotient::None));

        let compress_moves = |moves: &mut Vec<Edge>, _| {
            let all = moves.clone();
            moves.retain(|a| all.iter().all(|b| a == b || !is_answered_by(a, b)));
        };
        let expected = transset_scheme(&nfa, &config, compress_moves).unwrap();
        assert_eq!(expected, run(&original, TranssetCompress, Quotient::None));
    });
}
