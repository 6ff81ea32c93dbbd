use nerode_core::{LetterId, Nfa, Transition};
use nerode_symbolic::{Assignment, Budget, Replacement, SymbolicNfa, Variable};
use nerode_testkit::{for_each_seed, naive_canonize, sized_nfa};

use crate::explicit::{BITS, assert_minimal_dfa_of, assert_same, assignment, listed, random, symbolic};

/// The automaton that moves on a letter as `nfa` does on any that it `stands_for`.
fn relabelled(nfa: &Nfa, stands_for: impl Fn(u32, u32) -> bool) -> Nfa {
    let copies = |t: Transition| (0..1 << BITS).map(move |letter| (t, letter));
    let kept = nfa.transitions().flat_map(copies).filter(|(t, letter)| stands_for(*letter, t.letter.get()));
    listed(nfa, kept.map(|(t, letter)| Transition::new(t.source, letter, t.target)))
}

/// All words up to a length, by length and then by letters.
fn words(longest: u32) -> impl Iterator<Item = Vec<u32>> {
    let word = |length: u32, number: u32| (0..length).rev().map(|at| number >> (BITS * at) & 7).collect();
    (0..=longest).flat_map(move |length| (0..1 << (BITS * length)).map(move |number| word(length, number)))
}

fn spelled(word: &[u32]) -> Vec<Assignment> {
    word.iter().copied().map(assignment).collect()
}

#[test]
fn canonizing_projecting_and_reversing_agree() {
    let budget = &Budget::new();
    for_each_seed(150, |rng| {
        let (nfa, wide) = random(rng, 6);
        let dfa = wide.canonize(budget).unwrap();
        assert_minimal_dfa_of(&dfa, &nfa);
        assert_minimal_dfa_of(&dfa.reverse(budget).unwrap(), &nfa.reverse());

        let mask = rng.below(1 << BITS) as u32;
        let (hidden, projected) = (assignment(mask), relabelled(&nfa, |new, old| new & !mask == old & !mask));
        assert_minimal_dfa_of(&dfa.project(hidden.ones(), budget).unwrap(), &projected);
        let mirror = wide.hide(hidden.ones()).reverse(budget).unwrap();
        assert_minimal_dfa_of(&mirror.canonize(budget).unwrap(), &projected.reverse());
    });
}

#[test]
fn renaming_agrees() {
    let budget = &Budget::new();
    for_each_seed(150, |rng| {
        let (nfa, wide) = random(rng, 5);
        let replacements = [(); BITS as usize].map(|()| match rng.below(8) {
            choice @ 0..2 => Replacement::Constant(choice == 1),
            choice => Variable::new(choice as u32 % BITS).into(),
        });
        let value = |letter: u32, bit: u32| match replacements[bit as usize] {
            Replacement::Constant(value) => value,
            Replacement::Variable(variable) => letter >> variable.get() & 1 == 1,
        };
        let expected = relabelled(&nfa, |new, old| (0..BITS).all(|bit| value(new, bit) == (old >> bit & 1 == 1)));
        let renamed = wide.canonize(budget).unwrap().rename(|variable| replacements[variable.index()], budget);
        assert_minimal_dfa_of(&renamed.unwrap(), &expected);
    });
}

#[test]
fn products_and_their_witnesses_agree() {
    let budget = &Budget::new();
    for_each_seed(100, |rng| {
        let [(left, wide_left), (right, wide_right)] = [(); 2].map(|()| random(rng, 4));
        let [a, b] = [&wide_left, &wide_right].map(|nfa| nfa.canonize(budget).unwrap());
        let [both, either] = [a.intersection(&b, budget).unwrap(), a.union(&b, budget).unwrap()];
        assert_eq!(wide_left.intersection(&wide_right, budget).unwrap().canonize(budget).unwrap(), both);
        assert_eq!(wide_left.union(&wide_right, budget).unwrap().canonize(budget).unwrap(), either);
        assert_eq!(a.difference(&b.clone().complement(), budget).unwrap(), both);

        let [left, right] = [left, right].map(|nfa| naive_canonize(&nfa));
        let (mut outside, mut differing) = (None, None);
        for word in words(3) {
            let [x, y] = [&left, &right].map(|dfa| dfa.accepts_letters(word.iter().copied().map(LetterId::new)));
            let word = spelled(&word);
            assert_eq!([wide_left.accepts(&word), both.accepts(&word), either.accepts(&word)], [x, x && y, x || y]);
            outside = outside.or((x && !y).then(|| word.clone()));
            differing = differing.or((x != y).then_some(word));
        }
        let short = |word: Option<Vec<Assignment>>| word.filter(|word| word.len() <= 3);
        assert_eq!(short(a.word_outside(&b, budget).unwrap()), outside);
        assert_eq!(short(a.distinguishing_word(&b, budget).unwrap()), differing);
        assert_eq!(a.distinguishing_word(&b, budget).unwrap().is_none(), left == right);

        let (any, least) = (wide_left.shortest_word(budget).unwrap(), a.shortest_word(budget).unwrap());
        assert_eq!(any.as_ref().map(Vec::len), least.as_ref().map(Vec::len));
        assert!(any.is_none_or(|word| a.accepts(&word)));
    });
}

#[test]
fn quotients_by_a_letter_agree() {
    let budget = &Budget::new();
    for_each_seed(60, |rng| {
        let wide: SymbolicNfa = random(rng, 5).1;
        let letter = assignment(rng.below(1 << BITS) as u32);
        let once = wide.clone().without_last(&letter, budget).unwrap();
        let often = wide.clone().without_trailing(&letter, budget).unwrap();
        for word in words(2).map(|word| spelled(&word)) {
            let padded = |count| wide.accepts(&[word.clone(), vec![letter.clone(); count]].concat());
            assert_eq!([once.accepts(&word), often.accepts(&word)], [padded(1), (0..5).any(padded)]);
        }
    });
}

#[test]
fn inputs_that_start_a_race_agree() {
    for_each_seed(12, |rng| {
        let nfa = sized_nfa(rng, 22, 1 << BITS, 1.5);
        let (nfa, budget) = (listed(&nfa, nfa.transitions()), Budget::new().threads(1 + rng.below(2)));
        assert_same(&symbolic(&nfa).canonize(&budget).unwrap(), &nerode_canonize::canonize(&nfa).unwrap());
    });
}
