use std::time::Duration;

use nerode_canonize::{Algorithm, Config, UseSimulation, canonize_with};
use nerode_core::{Budget, CancelToken, Limit};
use nerode_testkit::{naive_canonize, nfa, nth_from_end};

#[test]
fn every_algorithm_stops_at_its_limits() {
    let (huge, cancelled) = (nth_from_end(40), CancelToken::new());
    cancelled.cancel();
    for (&algorithm, threads) in Algorithm::ALL.iter().flat_map(|algorithm| [(algorithm, 1), (algorithm, 2)]) {
        let limit = |budget: Budget| {
            let config = Config::new().algorithm(algorithm).budget(budget.threads(threads));
            canonize_with(&huge, &config).unwrap_err().limit().unwrap()
        };
        let time = Duration::from_millis(20);
        assert_eq!(limit(Budget::new().max_states(1000)), Limit::States(1000), "{algorithm}");
        assert_eq!(limit(Budget::new().max_memory(1 << 19)), Limit::Memory(1 << 19), "{algorithm}");
        assert_eq!(limit(Budget::new().timeout(time)), Limit::Time(time), "{algorithm}");
        assert_eq!(limit(Budget::new().cancel_on(&cancelled)), Limit::Cancelled, "{algorithm}");
    }
}

#[test]
fn the_default_goes_on_when_an_engine_runs_out() {
    let has_an_a = nfa("0b0 0a1 1a1 1b1", &[0], &[1]);
    let hard = nth_from_end(40).union(&nth_from_end(40).reverse()).unwrap().union(&has_an_a).unwrap();
    for budget in [Budget::new().max_states(50), Budget::new().max_memory(100_000)] {
        let config = Config::new().simulation(UseSimulation::Off).budget(budget);
        assert!(canonize_with(&hard, &config.clone().algorithm(Algorithm::Subset)).is_err());
        assert_eq!(canonize_with(&hard, &config).unwrap(), naive_canonize(&has_an_a));
    }
}
