//! The schemes with the caller's function.

use nerode_core::{Edge, Error, LetterId, StateId};
use nerode_determinize::{Algorithm, Config, Quotient, subset_scheme, transset_scheme};
use nerode_testkit::{for_each_seed, nfa, random_nfa};

use crate::run;

#[test]
fn order_repeats_and_dead_states_in_the_result_of_a_function_do_not_matter() {
    fn scramble<T: Copy>(set: &mut Vec<T>, extra: Option<T>) {
        set.extend_from_within(..);
        set.extend(extra);
        set.reverse();
    }
    for_each_seed(300, |rng| {
        let nfa = random_nfa(rng, 8, 3);
        let is_dead = |&state: &StateId| nfa.edges(state).is_empty() && !nfa.is_accepting(state);
        let dead = nfa.states().find(is_dead).filter(|_| !nfa.alphabet().is_empty());
        let subsets = subset_scheme(&nfa, &Config::new(), |set| scramble(set, dead));
        assert_eq!(subsets.unwrap(), run(&nfa, Algorithm::Subset, Quotient::None));
        let tuples = transset_scheme(&nfa, &Config::new(), |set, _| scramble(set, dead.map(|dead| Edge::new(0, dead))));
        assert_eq!(tuples.unwrap(), run(&nfa, Algorithm::Transset, Quotient::None));
    });
}

#[test]
fn a_function_may_use_unreachable_states_and_new_moves() {
    // The unreachable state 2 accepts `a*`, as 0 and 1 do.
    let nfa = nfa("0a1 1a0 2a2", &[0], &[0, 1, 2]);
    let subsets = subset_scheme(&nfa, &Config::new(), |set| *set = vec![StateId::new(2)]).unwrap();
    let tuples = transset_scheme(&nfa, &Config::new(), |set, accepts| {
        assert!(accepts);
        *set = vec![Edge::new(0, 2)];
    });
    assert_eq!(subsets, nerode_testkit::naive_canonize(&nfa));
    assert_eq!(subsets, tuples.unwrap());
}

#[test]
fn unknown_states_and_letters_and_epsilon_moves_are_errors() {
    let (plain, config) = (nfa("0a1", &[0], &[1]), Config::new());
    let unknown_state = Err(Error::UnknownState(StateId::new(7)));
    assert_eq!(subset_scheme(&plain, &config, |set| set.push(StateId::new(7))), unknown_state);
    assert_eq!(transset_scheme(&plain, &config, |set, _| set.push(Edge::new(0, 7))), unknown_state);
    let unknown_letter = Err(Error::UnknownLetter(LetterId::new(3)));
    assert_eq!(transset_scheme(&plain, &config, |set, _| set.push(Edge::new(3, 1))), unknown_letter);
    let error = subset_scheme(&nfa("0_1", &[0], &[1]), &config, |_| {}).unwrap_err();
    assert_eq!(error.to_string(), "invalid NFA: it has epsilon moves; call `remove_epsilon` first");
}
