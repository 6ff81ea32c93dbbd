//! All routes from an NFA end in the same DFA.

use nerode::formats::{self, Format};
use nerode::{Alphabet, canonize};
use nerode_testkit::{for_each_seed, naive_canonize, random_epsilon_nfa};

use crate::minimal_by_every_route;

#[test]
fn every_route_gives_the_naive_result() {
    for_each_seed(200, |rng| {
        let nfa = random_epsilon_nfa(rng, 7, 3);
        assert_eq!(minimal_by_every_route(&nfa), naive_canonize(&nfa));
    });
}

#[test]
fn the_canonical_form_survives_every_format() {
    for_each_seed(100, |rng| {
        let nfa = random_epsilon_nfa(rng, 6, 3);
        // Walnut's letters are digits.
        let digits = Alphabet::numbered(4);
        let nfa = nfa.project(|name| digits.names().nth(1 + nfa.alphabet().find(name)?.index()));
        let expected = canonize(&nfa).unwrap();
        // Aldebaran has no rejecting states.
        for format in Format::with_named_letters().filter(|&format| format != Format::Aut) {
            for automaton in [formats::AutomatonRef::from(&nfa), (&expected).into()] {
                let mut bytes = Vec::new();
                formats::write(automaton, format, &mut bytes).unwrap();
                assert_eq!(canonize(formats::read(bytes).unwrap().nfa()).unwrap(), expected, "in {format}");
            }
        }
    });
}
