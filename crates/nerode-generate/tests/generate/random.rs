//! The random families have the shapes that their models promise.

use std::collections::BTreeMap;

use nerode_canonize::canonize;
use nerode_core::{Budget, Nfa, StateSet};
use nerode_generate::{Leslie, LeslieMethod, Modular, Projection, RandomDfa, TabakovVardi, cross_product};
use nerode_testkit::{for_each_seed, naive_canonize, naive_determinize, random_epsilon_nfa, random_nfa};

fn tally<K: Ord>(keys: impl Iterator<Item = K>) -> Vec<usize> {
    let mut counts = BTreeMap::new();
    keys.for_each(|key| *counts.entry(key).or_default() += 1);
    counts.into_values().collect()
}

fn all_reachable(nfa: &Nfa) -> bool {
    let (initial, accepting) = (nfa.initial_states().iter().copied(), StateSet::full(nfa.state_count()));
    let open = Nfa::new(nfa.alphabet().clone(), initial, accepting, nfa.transitions()).unwrap();
    open.useful_states().len() == nfa.state_count()
}

#[test]
fn tabakov_vardi_meets_both_densities() {
    for (states, density, moves) in [(20, 2.0, 40), (100, 1.1, 110), (10, 1.25, 13), (5, 5.0, 25)] {
        let family = TabakovVardi::new(states).letters(3).transition_density(density).accepting_density(0.4);
        let nfa = family.generate().unwrap();
        assert_eq!(tally(nfa.transitions().map(|t| t.letter)), [moves; 3]);
        assert_eq!(nfa.accepting_states().len(), states * 2 / 5);
    }
}

#[test]
fn tabakov_vardi_favours_no_move_and_no_state() {
    let nfas: Vec<_> = (0..2000).map(|seed| TabakovVardi::new(4).seed(seed).generate().unwrap()).collect();
    let moves = tally(nfas.iter().flat_map(Nfa::transitions));
    assert!(moves.len() == 32 && moves.iter().all(|count| count.abs_diff(625) < 80), "{moves:?}");
    let accepting = tally(nfas.iter().flat_map(|nfa| nfa.accepting_states().iter()));
    assert!(accepting.len() == 4 && accepting.iter().all(|count| count.abs_diff(1000) < 90), "{accepting:?}");
}

#[test]
fn connected_automata_are_connected_at_every_density() {
    for (density, moves) in [(0.0, 19), (0.5, 30), (2.0, 120), (20.0, 1200)] {
        let nfa = Leslie::new(20).letters(3).deterministic_density(density).generate().unwrap();
        assert_eq!(nfa.transition_count(), moves);
        assert!(all_reachable(&nfa));
    }
}

#[test]
fn all_density_automata_come_close_to_their_density() {
    let family = Leslie::new(30).method(LeslieMethod::AllDensity);
    let moves = |density| family.clone().absolute_density(density).generate().unwrap().transition_count();
    assert_eq!((moves(0.0), moves(1.0)), (0, 9000));
    assert!(moves(0.3).abs_diff(2700) < 150);
}

#[test]
fn a_cross_product_keeps_the_subset_automaton() {
    let mut grown = 0;
    for_each_seed(200, |rng| {
        let nfa = random_nfa(rng, 4, 2);
        let product = cross_product(&nfa, 2, &Budget::new()).unwrap();
        assert_eq!(naive_determinize(&product), naive_determinize(&nfa));
        grown += usize::from(product.state_count() > nfa.state_count());
        let nfa = random_epsilon_nfa(rng, 5, 2);
        assert_eq!(naive_canonize(&cross_product(&nfa, 1, &Budget::new()).unwrap()), naive_canonize(&nfa));
    });
    assert!(grown > 50);
}

#[test]
fn modular_automata_are_balanced_and_keep_to_their_classes() {
    for (states, classes, degree) in [(1, 1, 1), (20, 4, 2), (50, 7, 3), (300, 17, 2)] {
        let nfa = Modular::new(states).degree(degree).generate().unwrap();
        assert_eq!(tally(nfa.transitions().map(|t| (t.source, t.letter))), vec![degree; states * classes]);
        assert_eq!(tally(nfa.transitions().map(|t| (t.target, t.letter))), vec![degree; states * classes]);
        assert!(nfa.transitions().all(|t| t.source.index() % classes == t.target.index() % classes));
        assert!(nfa.accepting_states().iter().eq(nfa.initial_states().iter().copied()));
        assert_eq!(tally(nfa.initial_states().iter().map(|state| state.index() % classes)), vec![1; classes]);
    }
}

#[test]
fn modular_automata_have_many_subsets_and_few_classes() {
    for seed in 0..3 {
        let nfa = Modular::new(40).seed(seed).generate().unwrap();
        let (subsets, minimal) = (naive_determinize(&nfa).state_count(), canonize(&nfa).unwrap().state_count());
        assert!(subsets > 5 * nfa.state_count() && minimal < 20, "{subsets} subsets, {minimal} classes");
    }
}

#[test]
fn projections_shrink_the_alphabet_twice() {
    for (letters, compression, left) in [(8, 1.3, 4), (16, 1.7, 5), (32, 1.3, 18), (3, 100.0, 1)] {
        let nfa = Projection::new(letters).compression(compression).generate().unwrap();
        assert_eq!(nfa.alphabet().len(), left);
        assert_eq!(tally(nfa.transitions().map(|t| (t.source, t.letter))).len(), nfa.state_count() * left);
        assert!(nfa.state_count() <= 15 * 15);
    }
    assert!(!Projection::new(16).generate().unwrap().is_deterministic());
    let product = Projection::new(4).states(32).compression(1.0).generate().unwrap();
    assert!(product.is_deterministic() && product.state_count() <= 32 * 32);
}

#[test]
fn random_dfas_have_their_densities() {
    let dfa = RandomDfa::new(1000).letters(4).accepting_density(0.1).generate().unwrap();
    assert!(dfa.is_complete());
    assert_eq!(dfa.accepting_states().len(), 100);
    assert!(RandomDfa::new(1000).transition_density(0.25).generate().unwrap().transition_count().abs_diff(500) < 70);
}
