//! Guarded edges, formulas, words and comparisons.

use std::collections::HashMap;

use nerode_core::support::{Meter, Rng};
use nerode_core::{Alphabet, Nfa, Phase};
use nerode_symbolic::diagram::{Link, Memo, Store};
use nerode_symbolic::{Assignment, Budget, Cube, Guard, GuardedNfa, Relation, SymbolicDfa, Variable};
use nerode_testkit::{for_each_seed, naive_canonize, nth_from_end};

use crate::explicit::{BITS, assert_minimal_dfa_of, assignment, listed, random, symbolic};

fn spelled(word: Vec<&str>) -> Vec<Assignment> {
    word.into_iter().map(|name| assignment(name.parse().unwrap())).collect()
}

fn assert_language(found: &GuardedNfa, expected: &Nfa) {
    let budget = &Budget::new();
    assert_minimal_dfa_of(&found.to_symbolic(budget).unwrap().canonize(budget).unwrap(), expected);
    assert_eq!(found.shortest_word(), expected.shortest_word().map(spelled));
    assert_eq!(found.skeleton().is_finite(), expected.is_finite());
    for word in nerode_testkit::words(expected.alphabet(), 2) {
        assert_eq!(found.accepts(&spelled(word.clone())), expected.accepts(word));
    }
}

#[test]
fn operations_on_guarded_edges_agree() {
    let budget = &Budget::new();
    for_each_seed(60, |rng| {
        let [(a, wide_a), (b, wide_b)] = [(); 2].map(|()| random(rng, 3));
        let [left, right] = [&wide_a, &wide_b].map(|wide| wide.to_guarded(budget).unwrap());
        assert_eq!(left.is_complete(budget).unwrap(), a.is_complete());
        assert_eq!(left.first_choice(budget).unwrap().is_none(), a.is_deterministic());
        assert_language(&left.union(&right, budget).unwrap(), &a.union(&b).unwrap());
        let joined = left.star(budget).unwrap().concat(&right, budget).unwrap();
        let expected = a.star().unwrap().concat(&b).unwrap();
        assert_language(&joined.merged(budget).unwrap(), &expected);
        assert_language(&joined.reverse(budget).unwrap().trim(budget).unwrap(), &expected.reverse());
        let partial = wide_a.canonize(budget).unwrap().to_partial(budget).unwrap();
        assert_eq!(partial.skeleton().state_count(), naive_canonize(&a).state_count());
        assert_language(&partial, &a);
    });
}

#[test]
fn counts_and_lists_of_words_agree() {
    let budget = &Budget::new();
    for_each_seed(150, |rng| {
        let (mut nfa, _) = random(rng, 5);
        if rng.chance(0.5) {
            nfa = listed(&nfa, nfa.transitions().filter(|t| t.source < t.target));
        }
        let (dfa, wide) = (naive_canonize(&nfa), symbolic(&nfa).determinize(budget).unwrap());
        assert_eq!(wide.is_finite(budget).unwrap(), nfa.is_finite());
        // Further variables multiply each letter.
        for (width, weight) in [(BITS, 1), (BITS + 63, 1 << 63)] {
            let (weights, length) = ([weight; 1 << BITS], rng.below(7));
            assert_eq!(wide.count_words(None, width, budget).unwrap(), dfa.count_all_words(&weights, budget).unwrap());
            let expected = dfa.count_weighted_words(length, &weights, budget).unwrap();
            assert_eq!(wide.count_words(Some(length), width, budget).unwrap(), Some(expected));
        }
        let expected: Vec<_> = nfa.words(budget).unwrap().take(100).map(|word| spelled(word.unwrap())).collect();
        assert_eq!(wide.words(BITS, budget).unwrap().take(100).collect::<Result<Vec<_>, _>>().unwrap(), expected);
    });
}

#[test]
fn each_word_is_drawn_about_as_often() {
    let budget = &Budget::new();
    for_each_seed(12, |rng| {
        let (nfa, _) = random(rng, 4);
        let wide = symbolic(&listed(&nfa, nfa.transitions().filter(|t| t.source < t.target))).canonize(budget).unwrap();
        for length in [None, Some(2)] {
            let count = wide.count_words(length, BITS, budget).unwrap().unwrap().to_u128().unwrap() as usize;
            let mut draws = HashMap::new();
            for word in wide.random_words(length, BITS, rng.next_u64(), budget).unwrap().take(200 * count.max(1)) {
                *draws.entry(word.unwrap()).or_insert(0) += 1;
            }
            assert_eq!(draws.len(), count);
            assert!(draws.iter().all(|(word, times)| wide.accepts(word) && (120..280).contains(times)), "{draws:?}");
        }
    });
}

#[test]
fn comparisons_find_a_shortest_word() {
    let budget = &Budget::new();
    for_each_seed(150, |rng| {
        let [(a, left), (b, right)] = [(); 2].map(|()| random(rng, 4));
        let other_words = |nfa: &Nfa| Nfa::from(&naive_canonize(nfa).complement(nfa.alphabet(), budget).unwrap());
        let only = |a: &Nfa, b: &Nfa| a.intersection(&other_words(b), budget).unwrap();
        let either = only(&a, &b).union(&only(&b, &a)).unwrap();
        for (relation, failures) in [(Relation::Inclusion, only(&a, &b)), (Relation::Equivalence, either)] {
            assert_eq!(left.refute(&right, relation, budget).unwrap(), failures.shortest_word().map(spelled));
        }
        assert_eq!(left.missing_word(budget).unwrap(), other_words(&a).shortest_word().map(spelled));
        assert_eq!(left.refute(&left.union(&right, budget).unwrap(), Relation::Inclusion, budget), Ok(None));
    });
}

#[test]
fn comparisons_reach_past_the_first_subsets_and_stop_before_the_last() {
    let budget = &Budget::new().max_states(1 << 16);
    let wide = |n| {
        let nfa = nth_from_end(n);
        symbolic(&listed(&nfa, nfa.transitions()))
    };
    let (huge, nothing) = (wide(40), SymbolicDfa::constant(false).into());
    assert_eq!(huge.missing_word(budget), Ok(Some(Vec::new())));
    assert_eq!(wide(2).refute(&huge, Relation::Equivalence, budget).unwrap().map(|word| word.len()), Some(2));
    assert_eq!(huge.refute(&nothing, Relation::Inclusion, budget).unwrap().map(|word| word.len()), Some(40));
    assert_eq!(wide(14).refute(&wide(14), Relation::Equivalence, budget), Ok(None));
}

fn random_function(rng: &mut Rng, store: &mut Store, meter: &mut Meter) -> Link {
    let density = [0.1, 0.5, 0.9][rng.below(3)];
    let mut row: Vec<_> = (0..32).map(|_| Link::leaf(rng.chance(density).into())).collect();
    for variable in (0..5).map(Variable::new) {
        row = row.chunks(2).map(|two| store.test(variable, two[0], two[1], meter).unwrap()).collect();
    }
    row[0]
}

#[test]
fn a_cover_is_the_function_and_has_nothing_to_spare() {
    let letters = || (0..32u32).map(|bits| (0..5).filter(|bit| bits >> bit & 1 == 1).map(Variable::new).collect());
    let table = |cubes: &[Cube]| -> Vec<_> {
        let has = |letter: Assignment| cubes.iter().any(|cube| cube.iter().all(|&(v, value)| letter.get(v) == value));
        letters().map(has).collect()
    };
    for_each_seed(40, |rng| {
        let (mut store, meter) = (Store::new(), &mut Meter::new(&Budget::new(), Phase::Write));
        let root = random_function(rng, &mut store, meter);
        let guard = Guard::new(&store, root);
        let (cubes, expected) =
            (guard.cover(1000, meter).unwrap().unwrap(), letters().map(|l| guard.holds(&l)).collect::<Vec<_>>());
        assert_eq!((table(&cubes), table(&Vec::from_iter(guard.paths()))), (expected.clone(), expected.clone()));
        for (position, cube) in cubes.iter().enumerate() {
            assert_ne!(table(&[&cubes[..position], &cubes[position + 1..]].concat()), expected);
            for literal in 0..cube.len() {
                let mut larger = cubes.clone();
                larger[position].remove(literal);
                assert_ne!(table(&larger), expected);
            }
        }
        let names = ["a", "bb", "c", "d", "e"].map(String::from);
        let formula = guard.formula(&names, meter).unwrap();
        assert!(root.is_leaf() || guard.formula_bytes(&names, meter) == Ok(formula.len()));
        assert!(guard.short_formula(&names, meter).unwrap().len() <= formula.len());
    });
}

#[test]
fn a_short_formula_is_found_where_the_diagram_spells_a_huge_one() {
    let (mut store, mut memo, meter) = (Store::new(), Memo::new(), &mut Meter::new(&Budget::new(), Phase::Write));
    let (names, mut root) = (Vec::from_iter((0..200).map(|number| format!("a{number}"))), Link::TRUE);
    for pair in 0..100 {
        let first = store.test(Variable::new(2 * pair), Link::FALSE, Link::TRUE, meter).unwrap();
        let either = store.test(Variable::new(2 * pair + 1), first, Link::TRUE, meter).unwrap();
        root = store.and([root, either], &mut memo, meter).unwrap();
    }
    let guard = Guard::new(&store, root);
    assert!(guard.formula(&names, meter).is_err());
    let short = guard.short_formula(&names, meter).unwrap();
    assert!(short.starts_with("(a199 | a198) & (a197 | a196) & ") && short.len() < 1600, "{short}");
    let skeleton = Nfa::builder().initial(0).transition(0, "x", 0).build().unwrap();
    assert!(GuardedNfa::new(&skeleton, &store, &[Link::leaf(2)], &Budget::new()).is_err());
    assert!(
        GuardedNfa::new(&skeleton.with_alphabet(&Alphabet::new(["x", "y"])), &store, &[root], &Budget::new()).is_err()
    );
}
