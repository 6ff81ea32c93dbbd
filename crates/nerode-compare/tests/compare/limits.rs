use nerode_compare::{Algorithm, Config, emptiness_with, equivalence_with};
use nerode_core::{Budget, CancelToken, Limit, Nfa};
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
