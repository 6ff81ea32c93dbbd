//! The front door.

use nerode::formats::{ErrorKind, Format, ReadOptions};
use nerode::{Alphabet, Budget, Language, Limit, Side};
use nerode_testkit::{for_each_seed, naive_canonize, nth_from_end, random_epsilon_nfa, words};

fn regex(pattern: &str) -> Language {
    Language::regex(pattern).unwrap()
}

#[test]
fn two_patterns_are_compared_and_pinned() {
    let (old, new) = (regex("[a-m]+"), regex("[a-z]+x?"));
    let word = old.counterexample(&new).unwrap().unwrap();
    assert_eq!((word.to_string().as_str(), word.accepted_by()), ("n", Side::Right));
    insta::assert_snapshot!(old.intersect(&new).unwrap().minimal().unwrap(), @r"
    state | [a-m]
    >   0 |     1
     *  1 |     1
    ");
}

#[test]
fn operations_agree_with_membership() {
    for_each_seed(100, |rng| {
        let (a, b) = (random_epsilon_nfa(rng, 4, 2), random_epsilon_nfa(rng, 4, 3));
        let [x, y] = [&a, &b].map(|nfa| Language::from(nfa.clone()));
        let results = [x.union(&y), x.intersect(&y), x.difference(&y), x.symmetric_difference(&y), x.concat(&y)];
        let (results, complement, reverse) =
            (results.map(Result::unwrap), x.complement().unwrap(), x.reverse().unwrap());
        for word in words(&Alphabet::new(["a", "b", "c"]), 3) {
            let (in_a, in_b) = (a.accepts(&word), b.accepts(&word));
            let is_joined = (0..=word.len()).any(|cut| a.accepts(&word[..cut]) && b.accepts(&word[cut..]));
            let expected = [in_a || in_b, in_a && in_b, in_a && !in_b, in_a != in_b, is_joined];
            assert_eq!(results.each_ref().map(|result| result.contains_symbols(&word)), expected, "on {word:?}");
            let is_over_a = word.iter().all(|name| a.alphabet().find(name).is_some());
            assert_eq!(complement.contains_symbols(&word), is_over_a && !in_a);
            assert_eq!(reverse.contains_symbols(word.iter().rev()), in_a);
        }
        assert_eq!(x.minimal().unwrap(), naive_canonize(&a));
        assert_eq!(x.is_subset(&y).unwrap(), results[2].is_empty());
        assert_eq!(x.is_universal().unwrap(), complement.is_empty());
        let word = x.counterexample(&y).unwrap();
        assert_eq!(word.as_ref().map(|word| word.word().len()), results[3].shortest_word().map(|word| word.len()));
        assert!(word.is_none_or(|word| x.contains(&word).unwrap() != y.contains(&word).unwrap()));
    });
}

#[test]
fn a_counterexample_reads_back_as_the_word_it_is() {
    let file = Language::parse("0\nx,0->1\ny,1->1\n1\n").unwrap();
    for (left, right, expected) in [
        (regex(r"\n|a"), regex("a"), r"\u{A}"),
        (regex(r"\\n"), regex("[a&&b]"), r"\\n"),
        (regex("97|a"), regex("a"), "97"),
        (regex("a*"), regex("a+"), ""),
        (regex("x[yz]*"), file.clone(), "xz"),
        (file, regex("xy?"), "xyy"),
    ] {
        let word = left.counterexample(&right).unwrap().unwrap();
        assert_eq!(word.to_string(), expected);
        assert!(left.contains(&word).unwrap() && !right.contains(&word).unwrap(), "{word}");
    }
}

#[test]
fn every_member_of_a_class_is_a_word() {
    let language = regex("[a-c]x?|[0-9]{2}");
    assert_eq!(language.count_of_length(2).unwrap().to_string(), "103");
    let listed: Vec<_> = language.words().unwrap().take(5).map(|word| word.unwrap().to_string()).collect();
    assert_eq!(listed, ["a", "b", "c", "00", "01"]);
    assert_eq!(language.shortest_word().unwrap().as_str(), "a");
    assert!(regex("a*").complement().unwrap().contains("é").unwrap());
    assert!(regex("(a|b)*c?").over(["a", "b"]).unwrap().is_universal().unwrap());
}

#[test]
fn a_written_language_is_read_again() {
    let (folder, language) = (tempfile::tempdir().unwrap(), regex(r"\w+@[a-c]").minimize().unwrap());
    for name in ["out.mata", "out.json.gz", "out.nerode", "out.dot"] {
        assert_eq!(language.write(folder.path().join(name)).unwrap(), []);
        assert!(Language::read(folder.path().join(name)).unwrap().is_equivalent(&language).unwrap(), "{name}");
    }
    language.write(folder.path().join("out.svg")).unwrap();
    assert!(std::fs::read_to_string(folder.path().join("out.svg")).unwrap().contains(r">\w<"));
    language.write(folder.path().join("out.tex")).unwrap();
    assert!(std::fs::read_to_string(folder.path().join("out.tex")).unwrap().contains("tikzpicture"));
    for written in [&language, &regex(""), &regex("a").intersect(&regex("b")).unwrap()] {
        written.write(folder.path().join("out.re")).unwrap();
        assert!(Language::read(folder.path().join("out.re")).unwrap().is_equivalent(written).unwrap());
    }
    assert!(language.write(folder.path().join("out.png")).is_err() && !folder.path().join("out.png").exists());
    assert_eq!(language.write(folder.path().join("out.csv")).unwrap().len(), 1);
    assert!(language.write_as(Format::Walnut, Vec::new()).is_err());
}

#[test]
fn results_inherit_the_budget() {
    let budget = Budget::new().max_states(100);
    let read = Language::regex_with("(a|b)*a(a|b){20}", &ReadOptions::new().budget(budget.clone())).unwrap();
    for language in [read, Language::from(nth_from_end(20)).with_budget(budget)] {
        let derived = language.union(&regex("b")).unwrap();
        assert!(matches!(derived.minimal().unwrap_err().limit(), Some(Limit::States { .. })));
    }
}

#[test]
fn errors_name_their_cause() {
    assert_eq!(Language::regex("a(").unwrap_err().kind(), ErrorKind::Syntax);
    assert!(Language::read("no-such-file.mata").unwrap_err().to_string().contains("no-such-file.mata"));
}

#[test]
fn a_number_system_outlives_every_operation() {
    let header = |language: &Language| {
        let mut text = Vec::new();
        language.write_as(Format::Walnut, &mut text).unwrap();
        String::from_utf8(text).unwrap().lines().next().unwrap().to_owned()
    };
    let powers = Language::parse("msd_fib\n0 0\n0 -> 0\n1 -> 1\n1 1\n0 -> 1\n").unwrap();
    let others = powers.complement().unwrap();
    let results = [
        powers.union(&others),
        powers.intersect(&regex("1*")),
        powers.difference(&others),
        powers.symmetric_difference(&others),
        powers.concat(&others),
        powers.star(),
        powers.reduce(),
        powers.minimize(),
        powers.over(["0", "1"]),
        powers.reverse().unwrap().reverse(),
    ];
    results.into_iter().for_each(|result| assert_eq!(header(&result.unwrap()), "msd_fib"));
    assert_eq!(header(&powers.reverse().unwrap()), "lsd_fib");
    assert!(others.contains("101").unwrap() && !others.contains("11").unwrap());
    assert!(powers.union(&others).unwrap().is_universal().unwrap() && !others.is_universal().unwrap());
    assert!(powers.is_equivalent(&powers.reverse().unwrap()).is_err());
    assert!(powers.over(["0"]).unwrap().document().warnings().iter().any(|note| note.to_string().contains("msd_fib")));
}
