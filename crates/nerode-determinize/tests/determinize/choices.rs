//! Options that must not change the result: successors, stores, threads and streaming.

use nerode_core::{Budget, Dfa, Error, Nfa, StateId, StateSet, Transition};
use nerode_determinize::{Algorithm, Config, Quotient, Store, SuccessorMethod, determinize_into, determinize_with};
use nerode_testkit::{for_each_seed, naive_determinize, nth_from_end, random_epsilon_nfa, sized_nfa};

use crate::combinations;

fn streamed(nfa: &Nfa, config: &Config) -> Dfa {
    let (mut accepting, mut transitions) = (StateSet::default(), Vec::new());
    determinize_into(nfa, config, |state, accepts, edges| {
        assert_eq!(state.index(), accepting.universe());
        assert!(edges.is_sorted());
        accepting.push(accepts);
        transitions.extend(edges.iter().map(|edge| Transition::new(state, edge.letter, edge.target)));
        Ok::<_, Error>(())
    })
    .unwrap();
    Dfa::new(nfa.alphabet().clone(), StateId::new(0), accepting, transitions).unwrap()
}

fn is_table(store: Store) -> bool {
    matches!(store, Store::PowerSet | Store::BlockPowerSet)
}

#[test]
fn every_combination_gives_the_naive_subset_automaton() {
    for_each_seed(150, |rng| {
        let nfa = random_epsilon_nfa(rng, 10, 3);
        let expected = naive_determinize(&nfa.trim());
        for config in combinations() {
            assert_eq!(determinize_with(&nfa, &config).unwrap(), expected, "{config:?}");
        }
    });
}

#[test]
fn every_combination_agrees_under_every_algorithm() {
    for_each_seed(30, |rng| {
        let nfa = random_epsilon_nfa(rng, 6, 3);
        for &algorithm in Algorithm::ALL {
            let expected = crate::run(&nfa, algorithm, Quotient::None);
            for config in combinations().map(|config| config.algorithm(algorithm)) {
                assert_eq!(determinize_with(&nfa, &config).unwrap(), expected, "{config:?}");
            }
        }
    });
}

#[test]
fn the_choices_agree_past_one_word_of_states_or_letters() {
    for_each_seed(12, |rng| {
        let (states, letters, density) = [(70, 2, 0.7), (130, 2, 12.0), (66, 2, 90.0), (6, 70, 0.4)][rng.below(4)];
        let nfa = sized_nfa(rng, states, letters, density);
        let (expected, plain) = (naive_determinize(&nfa.trim()), Config::new().quotient(Quotient::None));
        let methods = SuccessorMethod::ALL.iter().map(|&method| plain.clone().successors(method));
        let stores = Store::ALL.iter().filter(|&&store| !is_table(store)).map(|&store| plain.clone().store(store));
        for config in methods.chain(stores) {
            assert_eq!(determinize_with(&nfa, &config).unwrap(), expected, "{config:?}");
        }
    });
}

#[test]
fn every_store_holds_thousands_of_sets() {
    let mut largest = 0;
    for_each_seed(3, |rng| {
        let nfa = sized_nfa(rng, 22, 3, 1.5);
        let expected = naive_determinize(&nfa.trim());
        largest = largest.max(expected.state_count());
        for &store in Store::ALL {
            assert_eq!(streamed(&nfa, &Config::new().quotient(Quotient::None).store(store)), expected, "{store}");
        }
    });
    assert!(largest > 1024, "no case made the tables grow or change their encoding");
}

#[test]
fn streaming_gives_the_same_dfa() {
    for_each_seed(200, |rng| {
        // Many letters on few states make some letters act alike.
        let (states, letters) = [(8, 3), (2, 8)][rng.below(2)];
        let nfa = random_epsilon_nfa(rng, states, letters);
        for config in Algorithm::ALL.iter().map(|&algorithm| Config::new().algorithm(algorithm)) {
            assert_eq!(streamed(&nfa, &config), determinize_with(&nfa, &config).unwrap(), "{config:?}");
        }
    });
}

#[test]
fn an_error_of_the_sink_stops_the_stream() {
    let mut calls = 0;
    let result = determinize_into(&nth_from_end(40), &Config::new(), |state, _, _| {
        calls += 1;
        if state.get() < 9 { Ok(()) } else { Err(Box::<dyn std::error::Error>::from("disk full")) }
    });
    assert_eq!((result.unwrap_err().to_string().as_str(), calls), ("disk full", 10));
}

#[test]
fn threads_do_not_change_the_result() {
    let nfa = nth_from_end(16);
    let expected = naive_determinize(&nfa);
    for &algorithm in Algorithm::ALL {
        for threads in [1, 2] {
            let config = Config::new().algorithm(algorithm).budget(Budget::new().threads(threads));
            assert!(determinize_with(&nfa, &config).unwrap() == expected, "{config:?}");
        }
    }
}
