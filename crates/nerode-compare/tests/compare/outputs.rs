//! Comparing machines with outputs, against naive products.

use nerode_compare::{Config, Disagreement, mealy_disagreement, moore_disagreement};
use nerode_core::{Budget, Dfa, Mealy, Moore};
use nerode_testkit::*;

fn shortest_length(dfa: &Dfa) -> Option<usize> {
    dfa.shortest_word().map(|word| word.len())
}

/// The machines give a word its output, or that of its last letter.
fn assert_shortest(found: Option<Disagreement<u8>>, left: &Moore<u8>, right: &Moore<u8>) {
    let differences = left.product(right, &Budget::new(), |a, b| (a != b).then_some(())).unwrap();
    assert_eq!(found.as_ref().map(|found| found.word().len()), shortest_length(differences.dfa()));
    if let Some(found) = found {
        let word = || found.word().iter().map(|&letter| found.alphabet().name(letter));
        assert_eq!((found.left(), found.right()), (left.classify(word()), right.classify(word())));
        assert_ne!(found.left(), found.right());
    }
}

#[test]
fn a_disagreement_is_a_shortest_one() {
    let (config, budget) = (&Config::new(), &Budget::new());
    for_each_seed(1000, |rng| {
        let (left, is_near) = (random_moore(rng, 8, 3), rng.chance(0.7));
        let near = Moore::from_dfa(left.dfa().clone(), |state| left.output(state).unwrap() ^ u8::from(rng.chance(0.2)));
        let right = if is_near { near } else { random_moore(rng, 8, 3) };
        assert_shortest(moore_disagreement(&left, &right, config).unwrap(), &left, &right);

        let left = random_mealy(rng, 8, 3);
        let changed = |t: nerode_core::Transition| left.next(t.source, t.letter).unwrap().1 ^ u8::from(rng.chance(0.1));
        let near = Mealy::from_dfa(left.dfa().clone(), changed);
        let right = if is_near { near } else { random_mealy(rng, 8, 3) };
        let [ours, theirs] = [&left, &right].map(|machine| machine.to_moore(budget).unwrap());
        assert_shortest(mealy_disagreement(&left, &right, config).unwrap(), &ours, &theirs);

        let sum = left.product(&right, budget, |a, b| a + b).unwrap();
        for word in words(sum.alphabet(), 3) {
            let sums =
                left.run(&word).zip(right.run(&word)).map(|(a, b)| a.into_iter().zip(b).map(|(a, b)| a + b).collect());
            assert_eq!(sum.run(&word).map(|outputs| outputs.into_iter().copied().collect::<Vec<_>>()), sums);
        }
    });
}
