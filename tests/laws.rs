//! Operations, comparison and canonization agree with each other.

use nerode::compare::{Side, equivalence, inclusion, universality};
use nerode::{Budget, Nfa, canonize};
use nerode_testkit::{for_each_seed, random_epsilon_nfa};

#[test]
fn comparison_agrees_with_the_boolean_operations() {
    for_each_seed(300, |rng| {
        let (a, b, budget) = (random_epsilon_nfa(rng, 5, 2), random_epsilon_nfa(rng, 5, 2), Budget::new());
        let (dfa_a, dfa_b) = (canonize(&a).unwrap(), canonize(&b).unwrap());
        let (only_a, rest) =
            (dfa_a.difference(&dfa_b, &budget).unwrap(), dfa_a.complement(a.alphabet(), &budget).unwrap());
        assert_eq!(inclusion(&a, &b).unwrap().holds(), only_a.shortest_word().is_none());
        assert_eq!(universality(&a).unwrap().holds(), rest.shortest_word().is_none());
        match equivalence(&a, &b).unwrap().witness() {
            None => assert_eq!(dfa_a, dfa_b),
            Some(witness) => {
                assert!(dfa_a.symmetric_difference(&dfa_b, &budget).unwrap().accepts(witness.word()));
                assert_eq!(a.accepts(witness.word()), witness.accepted_by() == Side::Left);
            }
        }
    });
}

#[test]
fn both_sides_of_a_law_have_one_minimal_dfa() {
    for_each_seed(200, |rng| {
        let [a, b] = [(); 2].map(|()| random_epsilon_nfa(rng, 4, 2));
        let (star, concat) = (|x: &Nfa| x.star().unwrap(), |x: &Nfa, y: &Nfa| x.concat(y).unwrap());
        for (left, right) in [
            (star(&a.union(&b).unwrap()), star(&concat(&star(&a), &star(&b)))),
            (concat(&a, &star(&concat(&b, &a))), concat(&star(&concat(&a, &b)), &a)),
            (concat(&a, &b).reverse(), concat(&b.reverse(), &a.reverse())),
            (a.intersection(&a.union(&b).unwrap(), &Budget::new()).unwrap(), a.clone()),
        ] {
            assert_eq!(canonize(&left).unwrap(), canonize(&right).unwrap());
        }
    });
}
