//! Checking, comparing and running sets of rules, against the product of their DFAs.

use std::collections::BTreeSet;

use nerode_compare::*;
use nerode_core::{CancelToken, Labels, Limit};
use nerode_testkit::*;

/// Words and gaps over `a`, `b` and `c`, which may stand anywhere in a word.
fn random_pattern(rng: &mut Rng) -> Nfa {
    let mut moves = String::new();
    let length = 1 + rng.below(5);
    for state in 0..length {
        let letters = ["a", "b", "c", "a", "b", "c", "ab", "abc"][rng.below(8)];
        letters.chars().for_each(|letter| moves += &format!(" {state}{letter}{}", state + 1));
        if rng.chance(0.15) {
            moves += &format!(" {state}_{}", state + 1);
        }
    }
    for state in [0, rng.below(length), length].into_iter().filter(|_| rng.chance(0.6)) {
        moves += &format!(" {state}a{state} {state}b{state} {state}c{state}");
    }
    nfa(&moves, &[0], &[length as u32])
}

fn random_rule(rng: &mut Rng) -> Nfa {
    if rng.chance(0.6) { random_pattern(rng) } else { random_epsilon_nfa(rng, 3, 3) }
}

fn random_rules(rng: &mut Rng, most: usize) -> Vec<Nfa> {
    (0..rng.below(most + 1)).map(|_| random_rule(rng)).collect()
}

#[test]
fn the_check_of_rules_agrees_with_the_product_of_their_dfas() {
    for_each_seed(600, |rng| {
        let nfas = random_rules(rng, 6);
        let dfas: Vec<_> = nfas.iter().map(naive_canonize).collect();
        let rules = LabelledNfa::from_rules(nfas.into_iter().enumerate()).unwrap();
        let alphabet = rules.nfa().alphabet();
        let all = naive_rule_product(alphabet, &dfas, |rules| Some(rules).filter(|rules| !rules.is_empty()));
        let report = check_rules(&rules, &Budget::new()).unwrap();

        let never_first = (0..dfas.len()).filter(|&rule| all.outputs().iter().all(|set| set[0] != rule));
        assert_eq!(
            Vec::from_iter(report.hidden().iter().map(|hidden| hidden.rule().index())),
            Vec::from_iter(never_first)
        );
        for hidden in report.hidden() {
            let sets = || all.outputs().iter().filter(|set| set.contains(&hidden.rule().index()));
            assert!(sets().all(|set| hidden.hidden_by().iter().any(|hider| set.contains(&hider.index()))));
            assert!(hidden.hidden_by().iter().all(|hider| sets().any(|set| set[0] == hider.index())));
        }

        let pairs =
            all.outputs().iter().flat_map(|set| set.iter().flat_map(move |&b| set.iter().map(move |&a| (b, a))));
        let pairs: BTreeSet<_> = pairs.filter(|(later, earlier)| earlier < later).collect();
        let found = report.overlaps().iter().map(|overlap| (overlap.later().index(), overlap.earlier().index()));
        assert_eq!(Vec::from_iter(found), Vec::from_iter(pairs));
        for overlap in report.overlaps() {
            let both =
                all.acceptor(|set| [overlap.earlier(), overlap.later()].iter().all(|r| set.contains(&r.index())));
            assert!(both.accepts_letters(overlap.word().iter().copied()));
            assert_eq!(Some(overlap.word().len()), both.shortest_word().map(|word| word.len()));
        }
    });
}

#[test]
fn rules_are_checked_where_their_machine_is_too_large() {
    let rules = LabelledNfa::from_rules([40, 50, 40].map(|n| (n, nth_from_end(n)))).unwrap();
    let report = check_rules(&rules, &Budget::new().max_states(100_000)).unwrap();
    assert_eq!(report.overlaps().len(), 3);
    assert_eq!(report.hidden().len(), 1);
    assert_eq!((report.hidden()[0].rule(), report.hidden()[0].hidden_by()), (RuleId::new(2), &[RuleId::new(0)][..]));
}

#[test]
fn many_rules_can_hide_one_together() {
    let one_of = |letters: std::ops::Range<u32>| {
        let mut builder = Nfa::builder();
        letters.for_each(|letter| _ = builder.transition(0, &letter.to_string(), 1));
        ((), builder.initial(0).accepting(1).build().unwrap())
    };
    let singles = (0..90).map(|letter| one_of(letter..letter + 1));
    let rules = LabelledNfa::from_rules(singles.chain([one_of(5..90), one_of(0..91)])).unwrap();
    let report = check_rules(&rules, &Budget::new()).unwrap();
    assert_eq!(report.hidden().len(), 1);
    assert_eq!(report.hidden()[0].hidden_by(), Vec::from_iter((5..90).map(RuleId::new)));
}

#[test]
fn a_limit_leaves_only_the_hard_rules_undecided() {
    let (one, long) = (nfa("0a1", &[0], &[1]), nth_from_end(40));
    let rules = LabelledNfa::from_rules([one.clone(), long, one].map(|rule| ((), rule))).unwrap();
    let found = hidden_rules(&rules, &Budget::new().max_states(10));
    assert_eq!(Vec::from_iter(found.found().iter().map(HiddenRule::rule)), [RuleId::new(2)]);
    assert_eq!(found.undecided(), [RuleId::new(1)]);
    assert_eq!(found.into_all().unwrap_err().limit(), Some(Limit::States(10)));

    let token = CancelToken::new();
    token.cancel();
    let found = hidden_rules(&rules, &Budget::new().cancel_on(&token));
    assert_eq!((found.undecided().len(), found.stopped_by().and_then(Error::limit)), (3, Some(Limit::Cancelled)));
}

#[test]
fn the_race_decides_what_the_search_cannot() {
    // One of the two letters stands at each distance from the end, but the sets on the way are all different.
    let swapped = nth_from_end(24).project(|letter| Some(if letter == "a" { "b" } else { "a" }));
    let chain: String = (0..24).map(|state| format!(" {state}a{0} {state}b{0}", state + 1)).collect();
    let long = nfa(&format!("0a0 0b0{chain}"), &[0], &[24]);
    let rules = LabelledNfa::from_rules([nth_from_end(24), swapped, long].map(|rule| ((), rule))).unwrap();
    let hidden = hidden_rules(&rules, &Budget::new().max_states(1_000_000)).into_all().unwrap();
    assert_eq!(Vec::from_iter(hidden.iter().map(|one| (one.rule().index(), one.hidden_by().len()))), [(2, 2)]);
}

#[test]
fn both_ways_of_classifying_agree_with_the_nfa() {
    for_each_seed(400, |rng| {
        let rules = LabelledNfa::from_rules((0..).map(RuleId::new).zip(random_rules(rng, 8))).unwrap();
        let letters = Vec::from_iter(rules.nfa().alphabet().letters());
        let classifier = || RuleClassifier::new(&rules, &Budget::new()).unwrap();
        let mut classifiers = [classifier(), classifier().rule_by_rule().unwrap()];
        for _ in 0..40 {
            let length = if letters.is_empty() { 0 } else { rng.below(12) };
            let word = Vec::from_iter((0..length).map(|_| letters[rng.below(letters.len())]));
            let expected = Vec::from_iter(rules.matches_letters(word.iter().copied()).into_iter().copied());
            for classifier in &mut classifiers {
                assert_eq!(classifier.all_matches(&word).unwrap(), expected);
                assert_eq!(classifier.first_match(&word).unwrap(), expected.first().copied());
            }
        }
        let foreign = LetterId::new(letters.len() as u32);
        assert_eq!(classifiers[0].first_match(&[foreign]), Err(Error::UnknownLetter(foreign)));
    });
}

#[test]
fn a_full_cache_changes_no_answer() {
    let rules = LabelledNfa::from_rules([30, 20].map(|n| (n, nth_from_end(n)))).unwrap();
    let mut classifier = RuleClassifier::new(&rules, &Budget::new().max_memory(64 << 10)).unwrap();
    for_each_seed(100, |rng| {
        let word = Vec::from_iter((0..400).map(|_| LetterId::new(rng.below(2) as u32)));
        let expected = [30, 20].iter().position(|n| word[400 - n].index() == 0);
        assert_eq!(classifier.first_match(&word).unwrap().map(RuleId::index), expected);
    });
}

type List = Vec<(usize, Nfa)>;

/// The list with a few rules added, dropped, edited, renamed, repeated or moved.
fn changed(mut list: List, rng: &mut Rng) -> List {
    for _ in 0..rng.below(3) {
        let old = (!list.is_empty() && rng.chance(0.8)).then(|| list.remove(rng.below(list.len())));
        let new = match (old, rng.below(6)) {
            (None, _) => vec![(rng.below(4), random_rule(rng))],
            (Some(_), 0) => Vec::new(),
            (Some((name, _)), 1) => vec![(name, random_rule(rng))],
            (Some((_, rule)), 2) => vec![(rng.below(4), rule)],
            (Some(rule), 3) => vec![rule.clone(), rule],
            (Some((name, rule)), 4) => vec![(name, Nfa::from(&naive_canonize(&rule)))],
            (Some(rule), _) => vec![rule],
        };
        new.into_iter().for_each(|rule| list.insert(rng.below(list.len() + 1), rule));
    }
    list
}

/// Compares the lists by first and by all matches, and checks both answers on the product of all their rules.
fn assert_compared(lists: [List; 2]) {
    let both = lists.concat();
    let alphabet = LabelledNfa::from_rules(both.clone()).unwrap().nfa().alphabet().clone();
    let dfas = Vec::from_iter(both.iter().map(|(_, rule)| naive_canonize(rule)));
    let all = naive_rule_product(&alphabet, &dfas, Some);
    let split = |rules: &[usize]| {
        let (ours, theirs) = rules.split_at(rules.partition_point(|&rule| rule < lists[0].len()));
        [ours.to_vec(), theirs.iter().map(|rule| rule - lists[0].len()).collect()]
    };
    let [left, right] = lists.clone().map(|list| LabelledNfa::from_rules(list).unwrap());
    let first = first_match_disagreement(&left, &right, &Config::new()).unwrap().map(|found| {
        let rules = [found.left(), found.right()].map(|rule| Vec::from_iter(rule.copied()));
        (found.alphabet().clone(), found.word().to_vec(), rules)
    });
    let every = all_matches_disagreement(&left, &right, &Config::new()).unwrap().map(|found| {
        let rules = [found.left(), found.right()].map(|rules| rules.cloned().unwrap_or_default());
        (found.alphabet().clone(), found.word().to_vec(), rules)
    });
    for (found, count) in [(first, 1), (every, usize::MAX)] {
        let counted = |rules: &[usize]| split(rules).map(|own| Vec::from_iter(own.into_iter().take(count)));
        let differs = |rules: &Vec<usize>| {
            let labels = [0, 1].map(|side| Labels::from_iter(counted(rules)[side].iter().map(|&at| lists[side][at].0)));
            labels[0] != labels[1]
        };
        let shortest = all.acceptor(differs).shortest_word().map(|word| word.len());
        assert_eq!(found.as_ref().map(|(_, word, _)| word.len()), shortest);
        if let Some((alphabet, word, rules)) = found {
            let matches = all.classify(word.iter().map(|&letter| alphabet.name(letter))).unwrap();
            assert!(differs(matches));
            assert_eq!(rules.map(|own| Vec::from_iter(own.into_iter().map(RuleId::index))), counted(matches));
        }
    }
}

#[test]
fn sets_that_differ_in_few_rules_are_compared_as_their_machines_would_be() {
    for_each_seed(500, |rng| {
        let list = Vec::from_iter(random_rules(rng, 4).into_iter().map(|rule| (rng.below(4), rule)));
        assert_compared([list.clone(), changed(list, rng)]);
    });
}

#[test]
fn sets_with_little_in_common_are_compared_too() {
    for_each_seed(6, |rng| {
        let spell = |number: usize| {
            (0..6).map(|bit| format!(" {bit}{}{}", ["a", "b"][number >> bit & 1], bit + 1)).collect::<String>()
        };
        let list = Vec::from_iter((0..50).map(|number| (number, nfa(&spell(number), &[0], &[6]))));
        assert_compared([list.clone(), changed(list.into_iter().rev().collect(), rng)]);
    });
}

#[test]
fn sets_are_compared_where_their_machines_are_too_large() {
    let set = |lengths: [u32; 3]| LabelledNfa::from_rules(lengths.map(nth_from_end).into_iter().enumerate()).unwrap();
    let config = &Config::new().budget(Budget::new().max_states(100_000));
    assert_eq!(first_match_disagreement(&set([40, 50, 60]), &set([40, 50, 60]), config), Ok(None));
    let found = first_match_disagreement(&set([40, 50, 60]), &set([40, 49, 60]), config).unwrap().unwrap();
    assert_eq!((found.word().len(), found.left(), found.right()), (49, None, Some(&RuleId::new(1))));
}
