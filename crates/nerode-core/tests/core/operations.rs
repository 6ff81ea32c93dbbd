use nerode_core::{Alphabet, Budget, Dfa, Error, Limit, Nfa};
use nerode_testkit::{Rng, for_each_seed, naive_determinize, nfa, random_dfa, random_epsilon_nfa};

use crate::assert_language;

/// Half of the time the letters are moved, so that two operands number them differently.
fn shift_letters(rng: &mut Rng, nfa: &Nfa) -> Nfa {
    let shift = rng.chance(0.5);
    nfa.project(|name| Some(if shift && name == "a" { "c" } else { name }))
}

fn operand(rng: &mut Rng) -> Nfa {
    let nfa = random_epsilon_nfa(rng, 5, 3);
    shift_letters(rng, &nfa)
}

fn deterministic_operand(rng: &mut Rng) -> Dfa {
    let dfa = random_dfa(rng, 6, 2);
    Dfa::try_from(&shift_letters(rng, &Nfa::from(&dfa))).unwrap()
}

#[test]
fn union_intersection_and_concatenation_of_nfas() {
    for_each_seed(300, |rng| {
        let (a, b) = (operand(rng), operand(rng));
        assert_language(&a.union(&b).unwrap(), |word| a.accepts(word) || b.accepts(word));
        assert_language(&a.intersection(&b, &Budget::new()).unwrap(), |word| a.accepts(word) && b.accepts(word));
        let splits = |word: &[&str]| (0..=word.len()).any(|cut| a.accepts(&word[..cut]) && b.accepts(&word[cut..]));
        assert_language(&a.concat(&b).unwrap(), splits);
    });
}

#[test]
fn star_accepts_sequences_of_words() {
    fn is_sequence(nfa: &Nfa, word: &[&str]) -> bool {
        word.is_empty() || (1..=word.len()).any(|cut| nfa.accepts(&word[..cut]) && is_sequence(nfa, &word[cut..]))
    }
    for_each_seed(300, |rng| {
        let nfa = operand(rng);
        assert_language(&nfa.star().unwrap(), |word| is_sequence(&nfa, word));
    });
}

#[test]
fn renaming_accepts_the_images_of_words() {
    for_each_seed(200, |rng| {
        let nfa = random_epsilon_nfa(rng, 5, 3);
        let rename = |name: &str| if name == "b" { "a" } else { "c" };
        let originals = nerode_testkit::words(nfa.alphabet(), 4);
        let images: Vec<Vec<_>> =
            originals.iter().filter(|word| nfa.accepts(*word)).map(|w| w.iter().map(|l| rename(l)).collect()).collect();
        assert_language(&nfa.project(|name| Some(rename(name))), |word| images.iter().any(|image| image == word));
    });
}

#[test]
fn hiding_accepts_words_that_hidden_letters_can_complete() {
    for_each_seed(200, |rng| {
        let nfa = random_epsilon_nfa(rng, 5, 3);
        let step = |states: &[_], name| nfa.alphabet().find(name).map_or(Vec::new(), |l| nfa.step(states, l));
        let pad = |mut states: Vec<_>| {
            (0..5).for_each(|_| states.extend(step(&states, "b")));
            states
        };
        let completes = |word: &[&str]| {
            let start = pad(nfa.epsilon_closure(nfa.initial_states().iter().copied()));
            let letters = word.iter().map(|&name| ["a", "c"].into_iter().find(|&kept| kept == name).unwrap_or("none"));
            letters.fold(start, |states, name| pad(step(&states, name))).iter().any(|&state| nfa.is_accepting(state))
        };
        let hidden = nfa.project(|name| (name != "b").then_some(name));
        assert_eq!(hidden.alphabet().find("b"), None);
        assert_language(&hidden, completes);
    });
}

#[test]
fn boolean_operations_on_dfas() {
    type Operation = fn(&Dfa, &Dfa, &Budget) -> Result<Dfa, Error>;
    let truth_tables: [(Operation, [bool; 3]); 4] = [
        (Dfa::union, [true, true, true]),
        (Dfa::intersection, [false, false, true]),
        (Dfa::difference, [true, false, false]),
        (Dfa::symmetric_difference, [true, true, false]),
    ];
    for_each_seed(200, |rng| {
        let (a, b) = (deterministic_operand(rng), deterministic_operand(rng));
        for (operation, [only_a, only_b, both]) in truth_tables {
            let result = operation(&a, &b, &Budget::new()).unwrap();
            let row = |word: &[&str]| usize::from(a.accepts(word)) + 2 * usize::from(b.accepts(word));
            assert_language(&Nfa::from(&result), |word| [false, only_a, only_b, both][row(word)]);
            assert_eq!(result, result.trim());
        }
    });
}

#[test]
fn complement_is_over_the_stated_alphabet() {
    for_each_seed(300, |rng| {
        let dfa = random_dfa(rng, 6, 3);
        let alphabet = Alphabet::new(["a", "b", "c"].into_iter().filter(|_| rng.chance(0.7)));
        let complement = Nfa::from(&dfa.complement(&alphabet, &Budget::new()).unwrap());
        assert_language(&complement, |word| word.iter().all(|l| alphabet.find(l).is_some()) && !dfa.accepts(word));
    });
}

#[test]
fn products_build_only_reachable_pairs_and_obey_the_budget() {
    let ring = |n: u32| nfa(&(0..n).map(|i| format!("{i}a{} ", (i + 1) % n)).collect::<String>(), &[0], &[0]);
    let budget = Budget::new().max_states(100);
    assert_eq!(ring(100).intersection(&ring(100), &budget).unwrap().state_count(), 100);
    assert_eq!(ring(100).intersection(&ring(99), &budget).unwrap_err().limit(), Some(Limit::States(100)));
    let (a, b) = (naive_determinize(&ring(100)), naive_determinize(&ring(99)));
    assert_eq!(a.union(&b, &Budget::new().max_memory(50_000)).unwrap_err().limit(), Some(Limit::Memory(50_000)));
}
