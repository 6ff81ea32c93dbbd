//! Tests that span several crates, through the `nerode` crate as a user has it.

mod known_faults;
mod language;
mod laws;
mod letters;
mod machines;
mod matchers;
mod minimal_dfas;
mod routes;
mod wide;

use nerode::{Dfa, Nfa, canonize, determinize, minimize, simulation};

/// The minimal DFA, on which every route through the crates must agree byte for byte.
fn minimal_by_every_route(nfa: &Nfa) -> Dfa {
    let expected = canonize(nfa).unwrap();
    let check = |dfa: Dfa, route: &str| assert_eq!(dfa.to_string(), expected.to_string(), "by {route}");
    for &algorithm in canonize::Algorithm::ALL {
        check(canonize::canonize_with(nfa, &canonize::Config::new().algorithm(algorithm)).unwrap(), algorithm.name());
    }
    for &algorithm in determinize::Algorithm::ALL {
        let dfa = determinize::determinize_with(nfa, &determinize::Config::new().algorithm(algorithm)).unwrap();
        check(minimize(&dfa).unwrap(), algorithm.name());
    }
    let dfa = determinize(nfa).unwrap();
    for &algorithm in minimize::Algorithm::ALL {
        check(minimize::minimize_with(&dfa, &minimize::Config::new().algorithm(algorithm)).unwrap(), algorithm.name());
    }
    for &method in simulation::Method::ALL {
        let reduced = simulation::reduce_with(nfa, &simulation::Config::new().method(method)).unwrap();
        check(canonize(&reduced).unwrap(), method.name());
    }
    expected
}
