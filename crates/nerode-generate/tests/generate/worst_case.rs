//! The worst cases are as bad as promised.

use std::collections::BTreeSet;

use nerode_core::{Budget, Dfa};
use nerode_determinize::{Algorithm, Config, determinize_with};
use nerode_generate::{chain, closure_blow_up, de_bruijn_cycle, fibonacci_cycle, nth_from_end, universal_blow_up};
use nerode_testkit::{naive_canonize, naive_determinize, naive_minimize};

#[test]
fn blow_ups_are_exponential() {
    let (budget, compress) = (Budget::new(), Config::new().algorithm(Algorithm::SubsetCompress));
    for n in 0..7 {
        let nfa = nth_from_end(n, &budget).unwrap();
        assert_eq!((nfa.state_count(), naive_canonize(&nfa).state_count()), (n + 2, 2 << n));
        let nfa = universal_blow_up(n, &budget).unwrap();
        assert_eq!((naive_determinize(&nfa).state_count(), naive_canonize(&nfa).state_count()), (2 << n, 1));
        assert_eq!(determinize_with(&nfa, &compress).unwrap().state_count(), 1);
        let hidden = closure_blow_up(n, &budget).unwrap();
        assert_eq!((hidden.state_count(), naive_canonize(&hidden)), (n + 4, naive_canonize(&nfa)));
        assert!(determinize_with(&hidden, &compress).unwrap().state_count() >= 1 << n);
    }
}

fn spelling(dfa: &Dfa) -> String {
    dfa.states().map(|state| if dfa.is_accepting(state) { '1' } else { '0' }).collect()
}

#[test]
fn slow_dfas_spell_their_words_and_are_minimal() {
    let budget = Budget::new();
    let fibonacci = |order| spelling(&fibonacci_cycle(order, &budget).unwrap());
    assert_eq!([0, 1, 2, 3, 4].map(fibonacci), ["0", "01", "010", "01001", "01001010"]);
    assert_eq!(fibonacci_cycle(29, &budget).unwrap().state_count(), 1_346_269);
    for order in 1..9 {
        let cycle = de_bruijn_cycle(order, &budget).unwrap();
        let twice = spelling(&cycle).repeat(2);
        assert_eq!(twice.as_bytes().windows(order as usize).collect::<BTreeSet<_>>().len(), 1 << order);
        for dfa in [cycle, fibonacci_cycle(order, &budget).unwrap(), chain(order as usize, &budget).unwrap()] {
            assert_eq!(naive_minimize(&dfa), dfa);
        }
    }
}
