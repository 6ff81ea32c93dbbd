use nerode_core::Nfa;
use nerode_simulation::{Config, Method, Relation, reduce, reduce_with};
use nerode_testkit::{for_each_seed, naive_canonize, nfa, random_epsilon_nfa, random_nfa};

fn size(nfa: &Nfa) -> (usize, usize) {
    (nfa.state_count(), nfa.transition_count() + nfa.epsilon_count())
}

fn check(nfa: &Nfa, relation: Relation) {
    let language = naive_canonize(nfa);
    for &method in Method::ALL {
        let reduced = reduce_with(nfa, &Config::new().method(method).relation(relation)).unwrap();
        assert_eq!(naive_canonize(&reduced), language, "{method}, {relation}");
        assert!(size(&reduced).0 <= size(nfa).0, "{method}, {relation}");
        let may_grow = matches!(method, Method::Saturation | Method::Unions);
        assert!(may_grow || size(&reduced).1 <= size(nfa).1, "{method}, {relation}");
        assert_eq!(reduced.useful_states().len(), reduced.state_count());
    }
}

fn reduced_size(nfa: &Nfa, method: Method, relation: Relation) -> (usize, usize) {
    check(nfa, relation);
    size(&reduce_with(nfa, &Config::new().method(method).relation(relation)).unwrap())
}

#[test]
fn every_method_keeps_the_language_with_every_relation() {
    for_each_seed(400, |rng| {
        let nfa = random_epsilon_nfa(rng, 9, 3);
        Relation::ALL.iter().for_each(|&relation| check(&nfa, relation));
    });
}

#[test]
fn larger_automata_keep_their_language() {
    for_each_seed(25, |rng| check(&random_nfa(rng, 45, 2), Relation::Simulation));
}

#[test]
fn the_default_leaves_nothing_for_itself_or_the_shrinking_methods() {
    for_each_seed(400, |rng| {
        let reduced = reduce(&random_nfa(rng, 40, 3)).unwrap();
        for method in [Method::Auto, Method::Equivalences, Method::Preorders, Method::Prune] {
            assert_eq!(reduce_with(&reduced, &Config::new().method(method)).unwrap(), reduced, "{method}");
        }
    });
}

#[test]
fn stronger_methods_leave_no_more_states_than_preorders() {
    for_each_seed(200, |rng| {
        let nfa = random_nfa(rng, 40, 2);
        let states = |method| reduce_with(&nfa, &Config::new().method(method)).unwrap().state_count();
        assert!(states(Method::Auto).max(states(Method::Saturation)) <= states(Method::Preorders));
    });
}

#[test]
fn equivalences_look_to_their_own_side() {
    let shared_suffix = nfa("0a1 0b2 1c3 2c3", &[0], &[3]);
    for (method, forward, backward) in
        [(Method::RightEquivalence, 3, 4), (Method::LeftEquivalence, 4, 3), (Method::Equivalences, 3, 3)]
    {
        assert_eq!(reduced_size(&shared_suffix, method, Relation::Simulation).0, forward);
        assert_eq!(reduced_size(&shared_suffix.reverse(), method, Relation::Simulation).0, backward);
    }
}

#[test]
fn preorders_delete_a_dominated_state_that_equivalences_keep() {
    let nfa = nfa("0a1 0a2 0b2 1c3 2c3 2d3", &[0], &[3]);
    assert_eq!(reduced_size(&nfa, Method::Equivalences, Relation::Simulation), (4, 6));
    assert_eq!(reduced_size(&nfa, Method::Preorders, Relation::Simulation), (3, 4));
}

#[test]
fn pruning_drops_a_move_to_a_lower_state() {
    let nfa = nfa("0a1 0e1 0a2 0b2 1c3 2c3 2d3", &[0], &[3]);
    assert_eq!(reduced_size(&nfa, Method::Preorders, Relation::Simulation), (4, 7));
    assert_eq!(reduced_size(&nfa, Method::Prune, Relation::Simulation), (4, 6));
}

#[test]
fn saturation_finds_a_merge_that_preorders_miss() {
    // State 1 may take over the move on `d` from state 2, which makes it equal to state 3.
    let nfa = nfa("0a1 0a2 0b2 0e3 1c4 2d4 2f4 3c4 3d4 3f4", &[0], &[4]);
    assert_eq!(reduced_size(&nfa, Method::Preorders, Relation::Simulation).0, 5);
    assert_eq!(reduced_size(&nfa, Method::Saturation, Relation::Simulation).0, 4);
    assert_eq!(reduced_size(&nfa, Method::Auto, Relation::Simulation).0, 4);
}

#[test]
fn a_union_is_merged_into_its_parts() {
    let nfa = nfa("0a1 0c2 0d3 1a4 1b4 2a4 3b4", &[0], &[4]);
    assert_eq!(reduced_size(&nfa, Method::Preorders, Relation::Exact), (5, 7));
    for &relation in Relation::ALL {
        assert_eq!(reduced_size(&nfa, Method::Unions, relation), (4, 6));
    }
    assert_eq!(size(&reduce(&nfa).unwrap()), (4, 6));
}

#[test]
fn stronger_relations_merge_a_late_choice_with_an_early_one() {
    let nfa = nfa("6x0 6y3 0a1 1b2 1c2 3a4 4b2 3a5 5c2 6u4 6v5 6w1", &[6], &[2]);
    assert_eq!(reduced_size(&nfa, Method::Preorders, Relation::Simulation).0, 7);
    assert_eq!(reduced_size(&nfa, Method::Preorders, Relation::HigherOrder).0, 6);
    assert_eq!(reduced_size(&nfa, Method::Preorders, Relation::Exact).0, 6);
}

#[test]
fn epsilon_moves_stay_only_where_they_save_moves() {
    assert_eq!(reduce(&nfa("0_1 1a2 2_3", &[0], &[3])).unwrap().epsilon_count(), 0);
    let optional_letters: String = ('a'..='l').zip(0..).map(|(a, i)| format!(" {i}{a}{0} {i}_{0}", i + 1)).collect();
    assert_eq!(reduced_size(&nfa(&optional_letters, &[0], &[12]), Method::Auto, Relation::Simulation), (13, 24));
}
