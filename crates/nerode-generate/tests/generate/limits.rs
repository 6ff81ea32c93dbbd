//! Bad options and spent budgets.

use nerode_core::{Budget, CancelToken, Error, Limit};
use nerode_generate::*;

#[test]
fn a_bad_option_is_named() {
    let budget = Budget::new();
    for (error, message) in [
        (TabakovVardi::new(0).generate().err(), "states: there must be at least one"),
        (TabakovVardi::new(3).letters(0).generate().err(), "letters: there must be at least one"),
        (TabakovVardi::new(3).transition_density(4.0).generate().err(), "transition_density: 4 is not between 0 and 3"),
        (
            RandomDfa::new(3).accepting_density(f64::NAN).generate().err(),
            "accepting_density: NaN is not between 0 and 1",
        ),
        (Leslie::new(3).absolute_density(-1.0).generate().err(), "absolute_density: -1 is not between 0 and 1"),
        (Modular::new(9).degree(0).generate().err(), "degree: there must be at least one"),
        (Projection::new(8).states(33).generate().err(), "states: 33 is not between 1 and 32"),
        (Projection::new(0).generate().err(), "letters: there must be at least one"),
        (chain(0, &budget).err(), "states: there must be at least one"),
        (fibonacci_cycle(46, &budget).err(), "order: 46 is not between 0 and 45"),
        (de_bruijn_cycle(0, &budget).err(), "order: 0 is not between 1 and 31"),
    ] {
        assert_eq!(error.map(|error| error.to_string()), Some(format!("invalid {message}")));
    }
}

#[test]
fn counts_never_wrap() {
    assert!(matches!(nth_from_end(usize::MAX, &Budget::new()), Err(Error::TooLarge { .. })));
    assert!(matches!(RandomDfa::new(usize::MAX).generate(), Err(Error::TooLarge { .. })));
    assert!(matches!(TabakovVardi::new(1 << 31).transition_density(2e9).generate(), Err(Error::TooLarge { .. })));
}

#[test]
fn large_requests_stop_at_each_limit() {
    const MANY: usize = 1_000_000;
    let (token, base) = (CancelToken::new(), Leslie::new(20).generate().unwrap());
    token.cancel();
    for (budget, limit) in [
        (Budget::new().max_memory(1 << 20), Limit::Memory(1 << 20)),
        (Budget::new().max_states(1000), Limit::States(1000)),
        (Budget::new().cancel_on(&token), Limit::Cancelled),
    ] {
        let errors = [
            TabakovVardi::new(MANY).budget(budget.clone()).generate().err(),
            Leslie::new(MANY).budget(budget.clone()).generate().err(),
            Leslie::new(MANY)
                .method(LeslieMethod::AllDensity)
                .absolute_density(0.5)
                .budget(budget.clone())
                .generate()
                .err(),
            Modular::new(MANY).budget(budget.clone()).generate().err(),
            Projection::new(64).states(32).budget(budget.clone()).generate().err(),
            RandomDfa::new(MANY).budget(budget.clone()).generate().err(),
            cross_product(&base, 5, &budget).err(),
            cellular_with(110, 9, CellularEncoding::Paths, &budget).err(),
            closure_blow_up(MANY, &budget).err(),
            fibonacci_cycle(30, &budget).err(),
        ];
        assert_eq!(errors.map(|error| error?.limit()), [Some(limit); 10]);
    }
}
