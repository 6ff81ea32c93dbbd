//! From automata back to patterns.

use nerode_core::Nfa;
use nerode_regex::{ErrorKind, Options, Syntax, WriteOptions, compile_with, to_regex, to_regex_with};
use nerode_testkit::{for_each_seed, naive_canonize, nfa, random_epsilon_nfa, sized_nfa};

use crate::random::Grammar;
use crate::{cases, compiled, minimal};

fn writable_syntax(rng: &mut nerode_testkit::Rng) -> Syntax {
    let all: Vec<_> = Syntax::ALL.iter().filter(|&&syntax| syntax != Syntax::Glob).collect();
    *all[rng.below(all.len())]
}

#[test]
fn a_random_automaton_comes_back_from_its_pattern() {
    for_each_seed(cases(200), |rng| {
        let (nfa, syntax) = (random_epsilon_nfa(rng, 6, 3), writable_syntax(rng));
        let pattern = to_regex_with(&nfa, &WriteOptions::new().syntax(syntax)).unwrap();
        let back = compiled(&pattern, syntax).into_nfa().with_alphabet(nfa.alphabet());
        assert_eq!(nerode_canonize::canonize(&back).unwrap(), naive_canonize(&nfa), "{syntax}: {pattern}");
    });
}

#[test]
fn a_pattern_keeps_its_language_in_every_other_dialect() {
    let (grammar, mut written) = (Grammar::of(Syntax::Pcre), 0);
    for_each_seed(cases(150), |rng| {
        let (pattern, syntax) = (grammar.pattern(rng), writable_syntax(rng));
        let options = Options::new().bytes(rng.chance(0.2));
        let Ok(original) = compile_with(&pattern, &options.clone().syntax(Syntax::Pcre)) else { return };
        match to_regex_with(original.nfa(), &WriteOptions::new().syntax(syntax)) {
            Ok(text) => {
                let back = compile_with(&text, &options.syntax(syntax)).unwrap_or_else(|e| panic!("{pattern}: {e}"));
                assert_eq!(minimal(&back), minimal(&original), "{pattern} in {syntax}: {text}");
                written += 1;
            }
            Err(error) => assert!(
                matches!(syntax, Syntax::Brics | Syntax::Textbook | Syntax::Posix)
                    && error.kind() == ErrorKind::Inexpressible,
                "{pattern} in {syntax}: {error}"
            ),
        }
    });
    assert!(written > 0);
}

#[test]
fn patterns_are_short() {
    for pattern in
        ["a(ba)*", "[ab]*abb", r"\d{4}-\d\d", "colou?r", "(0|1(01*0)*1)*", "[ab]*a[ab]{12}", r"\w+@\w+", "a{3,900}"]
    {
        let original = compiled(pattern, Syntax::Rust);
        for nfa in [Nfa::from(&minimal(&original)), original.into_nfa()] {
            let written = to_regex(&nfa).unwrap();
            assert!(written.len() <= pattern.len(), "{written} for {pattern}");
        }
    }
    let textbook = WriteOptions::new().syntax(Syntax::Textbook);
    assert_eq!(to_regex_with(&nfa("0a0 0b0 0a1", &[0], &[1]), &textbook).unwrap(), "(a+b)*a");
}

#[test]
fn what_has_no_short_pattern_is_refused() {
    let tangle = sized_nfa(&mut nerode_testkit::Rng::new(1), 60, 8, 1.0);
    let error = to_regex_with(&tangle, &WriteOptions::new().max_length(500)).unwrap_err();
    assert!(error.kind() == ErrorKind::TooLarge && error.message().contains("500"), "{error}");
    assert_eq!(to_regex(&nfa("0send1", &[0], &[1])).unwrap_err().kind(), ErrorKind::Inexpressible);
}
