//! A seed means the same automaton on every platform and in every release.

use nerode_core::{Nfa, StateId};
use nerode_generate::{Leslie, LeslieMethod, Modular, Projection, RandomDfa, TabakovVardi, cellular};

fn describe(nfa: &Nfa) -> String {
    let row = |state: StateId| {
        let initial = if nfa.initial_states().contains(&state) { ">" } else { " " };
        let accepting = if nfa.is_accepting(state) { "*" } else { " " };
        let moves: String = nfa.edges(state).iter().map(|edge| format!(" {}->{}", edge.letter, edge.target)).collect();
        format!("{initial}{accepting}{state}:{moves}\n")
    };
    nfa.states().map(row).collect()
}

#[test]
fn families() {
    let leslie = Leslie::new(5).letters(2).seed(1);
    for (name, nfa) in [
        ("tabakov_vardi", TabakovVardi::new(6).seed(1).generate()),
        ("connected", leslie.generate()),
        ("all_density", leslie.method(LeslieMethod::AllDensity).generate()),
        ("modular", Modular::new(10).seed(1).generate()),
        ("projection", Projection::new(6).states(2).seed(1).generate()),
        ("dfa", RandomDfa::new(6).transition_density(0.8).seed(1).generate().map(|dfa| Nfa::from(&dfa))),
        ("rule_110", cellular(110, 1)),
    ] {
        insta::assert_snapshot!(name, describe(&nfa.unwrap()));
    }
}
