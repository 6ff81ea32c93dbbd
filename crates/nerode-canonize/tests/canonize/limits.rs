use std::time::Duration;

use nerode_canonize::{Algorithm, Config, UseSimulation, canonize_with};
use nerode_core::{Budget, CancelToken, Error, Limit};
use nerode_testkit::{for_each_seed, naive_canonize, nfa, nth_from_end, sized_nfa};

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
fn a_learner_that_runs_out_of_memory_tells_how_far_it_got() {
    let huge = nth_from_end(40).union(&nth_from_end(40).reverse()).unwrap();
    for limit in (1..=8).map(|step| step * 150_000) {
        let config = Config::new().algorithm(Algorithm::Learn).budget(Budget::new().max_memory(limit).threads(1));
        let Err(Error::Limit(error)) = canonize_with(&huge, &config) else { panic!("{limit} bytes are too few") };
        assert!(error.progress().states > 0, "{error}");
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

#[test]
fn a_plain_construction_that_runs_out_waits_for_its_simulation() {
    let has_an_a = nfa("0b0 0a1 1a1 1b1", &[0], &[1]);
    let hard = nth_from_end(40).union(&has_an_a).unwrap();
    let config = Config::new().algorithm(Algorithm::Subset).budget(Budget::new().max_states(10));
    assert!(canonize_with(&hard, &config.clone().simulation(UseSimulation::Off)).is_err());
    assert_eq!(canonize_with(&hard, &config).unwrap(), naive_canonize(&has_an_a));
}

/// Whatever runs out first, the race ends with the answer or with the limit.
#[test]
fn every_memory_limit_ends_in_the_answer_or_that_limit() {
    let (mut solved, mut stopped) = (0, 0);
    for_each_seed(120, |rng| {
        let (nfa, scale) = (sized_nfa(rng, 30, 2, 1.25), 4096 << rng.below(8));
        let limit = 2000 + rng.below(scale);
        let budget = Budget::new().max_memory(limit).threads(1 + rng.below(3)).start();
        match canonize_with(&nfa, &Config::new().budget(budget.clone())) {
            Ok(dfa) => solved += usize::from(dfa == naive_canonize(&nfa)),
            Err(error) => stopped += usize::from(error.limit() == Some(Limit::Memory(limit))),
        }
        assert!(budget.usage().peak_bytes() <= limit);
    });
    assert!(solved + stopped == 120 && solved > 10 && stopped > 10, "{solved} solved, {stopped} stopped");
}
