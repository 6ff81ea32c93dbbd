use nerode_core::{Budget, CancelToken, Error, Limit};
use nerode_simulation::{Config, Direction, Method, Relation, preorder, reduce_with};
use nerode_testkit::{Rng, nth_from_end, sized_nfa};

#[test]
fn every_method_and_relation_stops_at_the_memory_limit() {
    let (nfa, limit) = (sized_nfa(&mut Rng::new(1), 3000, 2, 1.5), 100_000);
    for &relation in Relation::ALL {
        let config = Config::new().relation(relation).budget(Budget::new().max_memory(limit));
        assert_eq!(preorder(&nfa, Direction::Forward, &config).unwrap_err().limit(), Some(Limit::Memory(limit)));
        for &method in Method::ALL {
            let error = reduce_with(&nfa, &config.clone().method(method)).unwrap_err();
            assert_eq!(error.limit(), Some(Limit::Memory(limit)));
        }
    }
}

#[test]
fn exponential_relations_stop_at_the_state_limit() {
    let config = Config::new().order(20).budget(Budget::new().max_states(500));
    for (relation, direction) in [(Relation::Exact, Direction::Backward), (Relation::HigherOrder, Direction::Forward)] {
        let error = preorder(&nth_from_end(40), direction, &config.clone().relation(relation)).unwrap_err();
        assert_eq!(error.limit(), Some(Limit::States(500)));
    }
}

#[test]
fn a_cancelled_reduction_does_not_start() {
    let token = CancelToken::new();
    token.cancel();
    let error = reduce_with(&nth_from_end(3), &Config::new().budget(Budget::new().cancel_on(&token))).unwrap_err();
    assert_eq!(error.limit(), Some(Limit::Cancelled));
}

#[test]
fn order_zero_is_refused() {
    let config = Config::new().relation(Relation::HigherOrder).order(0);
    assert!(matches!(reduce_with(&nth_from_end(3), &config), Err(Error::InvalidArgument { .. })));
    assert!(matches!(preorder(&nth_from_end(3), Direction::Forward, &config), Err(Error::InvalidArgument { .. })));
}
