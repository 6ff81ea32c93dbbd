//! The commands that combine languages, against membership word by word.

use nerode::formats::{self, Format};
use nerode::{Alphabet, Nfa};
use nerode_testkit::{for_each_seed, random_epsilon_nfa, words};

use crate::shell::Shell;

type Word<'a> = [&'a str];
type Language<'a> = dyn Fn(&Word<'_>) -> bool + 'a;

fn is_in_star(nfa: &Nfa, word: &Word<'_>) -> bool {
    word.is_empty() || (1..=word.len()).any(|cut| nfa.accepts(&word[..cut]) && is_in_star(nfa, &word[cut..]))
}

#[test]
fn each_command_accepts_the_words_of_its_definition() {
    let (shell, alphabet) = (Shell::new(), Alphabet::numbered(3));
    for_each_seed(24, |rng| {
        let format = [Format::Ba, Format::Mata, Format::Json, Format::Vtf][rng.below(4)];
        let [a, b] = ["a", "b"].map(|name| {
            let (nfa, mut text) = (random_epsilon_nfa(rng, 4, 3), Vec::new());
            let nfa = nfa.project(|letter| Some(nfa.alphabet().find(letter)?.to_string()));
            formats::write(&nfa, format, &mut text).unwrap();
            shell.write(name, text);
            nfa
        });
        let definitions: [(&str, &Language<'_>); _] = [
            ("union a b", &|w| a.accepts(w) || b.accepts(w)),
            ("intersect a b a", &|w| a.accepts(w) && b.accepts(w)),
            ("difference a b", &|w| a.accepts(w) && !b.accepts(w)),
            ("symdiff a b", &|w| a.accepts(w) != b.accepts(w)),
            ("concat a b", &|w| (0..=w.len()).any(|cut| a.accepts(&w[..cut]) && b.accepts(&w[cut..]))),
            ("star a", &|w| is_in_star(&a, w)),
            ("reverse a", &|w| a.accepts(w.iter().rev())),
            ("complement a --alphabet 0,2", &|w| !w.contains(&"1") && !a.accepts(w)),
            ("determinize a --subsets --complete", &|w| a.accepts(w)),
            ("reduce a", &|w| a.accepts(w)),
        ];
        for (command, accepts) in definitions {
            let result = formats::read(shell.ok(&format!("nerode {command}"))).unwrap();
            for word in words(&alphabet, 4) {
                assert_eq!(result.nfa().accepts(&word), accepts(&word), "{command} in {format}: {word:?}");
            }
        }
        let accepted: Vec<_> =
            words(&alphabet, 4).into_iter().filter(|word| a.accepts(word)).map(|w| w.concat()).collect();
        assert_eq!(shell.ok("nerode words a --max-length 4").lines().collect::<Vec<_>>(), accepted);
        let count = accepted.iter().filter(|word| word.len() == 4).count();
        assert_eq!(shell.ok("nerode count a --length 4"), format!("{count}\n"));
    });
}

#[test]
fn letters_are_renamed_all_at_once() {
    Shell::new().ok("nerode project examples/ends-in-ab.ba --rename a=b,b=a | nerode equiv - 're:[ab]*ba'");
}
