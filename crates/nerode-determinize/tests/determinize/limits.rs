//! Every option stops at the budget.

use std::time::Duration;

use nerode_core::{Budget, CancelToken, Error, Limit, Quantity};
use nerode_determinize::{Algorithm, Config, Store, SuccessorMethod, determinize_into, determinize_with};
use nerode_testkit::nth_from_end;

use crate::combinations;

fn algorithms() -> impl Iterator<Item = Config> {
    Algorithm::ALL.iter().map(|&algorithm| Config::new().algorithm(algorithm))
}

fn limit_of(n: u32, config: &Config, budget: Budget) -> Option<Limit> {
    determinize_with(&nth_from_end(n), &config.clone().budget(budget)).err()?.limit()
}

#[test]
fn the_state_limit_is_exact() {
    for config in algorithms().chain(combinations()) {
        assert_eq!(limit_of(7, &config, Budget::new().max_states(128)), None, "{config:?}");
        assert_eq!(limit_of(7, &config, Budget::new().max_states(127)), Some(Limit::States(127)), "{config:?}");
    }
}

#[test]
fn a_blow_up_stops_at_the_memory_limit() {
    let stores = Store::ALL.iter().map(|&store| Config::new().store(store));
    for config in algorithms().chain(stores) {
        let budget = Budget::new().max_memory(1 << 18);
        assert_eq!(limit_of(30, &config, budget), Some(Limit::Memory(1 << 18)), "{config:?}");
    }
}

#[test]
fn running_work_notices_cancellation() {
    for config in algorithms().chain(combinations()) {
        let token = CancelToken::new();
        let config = config.budget(Budget::new().cancel_on(&token));
        let result = determinize_into(&nth_from_end(16), &config, |_, _, _| {
            token.cancel();
            Ok::<_, Error>(())
        });
        assert_eq!(result.unwrap_err().limit(), Some(Limit::Cancelled), "{config:?}");
    }
}

#[test]
fn a_spent_clock_stops_every_algorithm() {
    for config in algorithms() {
        assert_eq!(limit_of(30, &config, Budget::new().timeout(Duration::ZERO)), Some(Limit::Time(Duration::ZERO)));
    }
}

#[test]
fn exponential_tables_are_refused_before_they_are_allocated() {
    for config in [Store::PowerSet, Store::BlockPowerSet].map(|store| Config::new().store(store)) {
        for n in [50, 61, 62, 63, 64, 200] {
            assert_eq!(limit_of(n, &config, Budget::new().max_memory(1 << 30)), Some(Limit::Memory(1 << 30)));
        }
        let error = determinize_with(&nth_from_end(200), &config).unwrap_err();
        assert!(matches!(error, Error::TooLarge { quantity: Quantity::States, needed: 201, .. }), "{error}");
    }
}

#[test]
fn quadratic_successor_tables_are_charged() {
    for method in [SuccessorMethod::BitRows, SuccessorMethod::Complement] {
        let budget = Budget::new().max_memory(4 << 20).max_states(10);
        assert_eq!(limit_of(6000, &Config::new().successors(method), budget), Some(Limit::Memory(4 << 20)));
    }
}
