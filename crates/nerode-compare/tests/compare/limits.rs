use nerode_compare::{Algorithm, Config, emptiness_with, equivalence_with, inclusion_with};
use nerode_core::{Budget, CancelToken, Limit, Nfa, StateId, StateSet, Transition};
use nerode_testkit::{naive_canonize, nth_from_end};

#[test]
fn every_algorithm_stops_at_its_limits() {
    // Each direction has a part whose states no simulation relates to those of the other operand.
    let (forward, backward) = (nth_from_end(9), nth_from_end(9).reverse());
    let left = forward.union(&backward).unwrap();
    let right = Nfa::from(&naive_canonize(&forward)).union(&naive_canonize(&forward).reverse()).unwrap();
    let cancelled = CancelToken::new();
    cancelled.cancel();
    for &algorithm in Algorithm::ALL {
        let limit = |budget| equivalence_with(&left, &right, &Config::new().algorithm(algorithm).budget(budget));
        assert!(limit(Budget::new()).unwrap().holds());
        assert_eq!(limit(Budget::new().max_states(8)).unwrap_err().limit(), Some(Limit::States(8)));
        assert_eq!(limit(Budget::new().max_memory(4096)).unwrap_err().limit(), Some(Limit::Memory(4096)));
        assert_eq!(limit(Budget::new().cancel_on(&cancelled)).unwrap_err().limit(), Some(Limit::Cancelled));
    }
    assert!(emptiness_with(&left, &Config::new().budget(Budget::new().cancel_on(&cancelled))).is_err());
}

#[test]
fn the_default_goes_on_when_one_search_runs_out() {
    let (left, right) = (naive_canonize(&nth_from_end(10).reverse()).reverse(), nth_from_end(10));
    let config = Config::new().budget(Budget::new().max_states(100));
    assert!(equivalence_with(&left, &right, &config.clone().algorithm(Algorithm::HopcroftKarp)).is_err());
    assert!(equivalence_with(&left, &right, &config).unwrap().holds());
}

/// The suffixes of a word of zeros that ends in one of the `last` letters, behind one more zero if `fans_out`.
fn suffixes(last: &[u32], fans_out: bool) -> Nfa {
    const END: u32 = 5000;
    let chain = (1..END).map(|state| (state - 1, 0, state)).chain(last.iter().map(|&last| (END - 1, last, END)));
    let moves = chain.chain((0..END).map(|state| (END + 1, 0, state)));
    let initial = if fans_out { END + 1..END + 2 } else { 0..END };
    Nfa::new(
        nth_from_end(1).alphabet().clone(),
        initial.map(StateId::new),
        StateSet::from_states(END as usize + 2, [StateId::new(END)]),
        moves.map(|(source, letter, target)| Transition::new(source, letter, target)),
    )
    .unwrap()
}

#[test]
fn many_initial_states_or_moves_do_not_take_quadratic_memory() {
    for fans_out in [false, true] {
        let (left, right, budget) = (suffixes(&[0, 1], fans_out), suffixes(&[0], fans_out), Budget::new().start());
        let config = Config::new().budget(budget.clone());
        assert!(!inclusion_with(&left, &right, &config).unwrap().holds());
        // A copy of the right operand's set for each state of the left one would be 100 MB.
        assert!(budget.usage().peak_bytes() < 20 << 20, "{:?}", budget.usage());
    }
}
