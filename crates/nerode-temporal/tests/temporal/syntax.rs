//! Dialects, warnings, errors and the text of traces.

use nerode_temporal::Dialect::{Ltlf2dfa, Lydia, Spot};
use nerode_temporal::{Budget, Dialect, ErrorKind, Formula, Options, Trace};
use nerode_testkit::for_each_seed;

fn read(text: &str, dialect: Option<Dialect>) -> Formula {
    Formula::parse_with(text, Options::new().dialect(dialect)).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn assert_means(formula: &Formula, meaning: &str) {
    let witness = formula.symmetric_difference(&read(meaning, None)).shortest_trace(&Budget::new()).unwrap();
    assert_eq!(witness, None, "{meaning}");
}

#[test]
fn a_chosen_dialect_has_its_own_meaning_and_no_warning() {
    for (dialect, text, meaning) in [
        (Spot, "X a", "WX a"),
        (Lydia, "X a", "WX a"),
        (Ltlf2dfa, "X a", "X[!] a"),
        (Spot, "a -> b <-> c", "a -> (b <-> c)"),
        (Lydia, "a -> b <-> c", "(a -> b) <-> c"),
        (Ltlf2dfa, "a -> b -> c", "(a -> b) -> c"),
        (Ltlf2dfa, "a <-> b <-> c <-> a | d", "(a <-> b) & (b <-> c) & (c <-> (a | d))"),
        (Spot, "a R b U c & d", "(a R (b U c)) & d"),
        (Ltlf2dfa, "a R b U c & d", "((a R b) U c) & d"),
        (Lydia, "a R b U c & d", "(a R b) U (c & d)"),
        (Lydia, "a U b U c", "(a U b) U c"),
        (Spot, "a | b xor c & d", "a | (b xor (c & d))"),
        (Spot, "GFa & Fp1 & F1 & Grant", "G(F(a)) & F(p1) & \"F1\" & G(rant)"),
        (Spot, "XX[!]a | [] <> b", "WX(X[!] a) | G(F b)"),
        (Spot, "last", "\"last\""),
        (Spot, "X[2!] a | F[1:2] b | G[0..1!] c", "X[!] X[!] a | WX(b | WX b) | (c & X[!] c)"),
        (Ltlf2dfa, "F(last & a)", "G(F a)"),
        (Ltlf2dfa, "O(start & a)", "a"),
    ] {
        let formula = read(text, Some(dialect));
        assert_means(&formula, meaning);
        assert_eq!(formula.warnings(), [], "{text}");
    }
}

#[test]
fn a_text_that_shows_its_meaning_gets_no_warning() {
    for (text, meaning) in [
        ("X a & X[!] b", "WX a & X[!] b"),
        ("X a | WX b", "X[!] a | WX b"),
        ("G(X a -> Y b)", "G(X[!] a -> Y b)"),
        ("X[!] a -> b -> c", "X[!] a -> (b -> c)"),
        ("G(P -> F Q) & (H U S)", "G(\"P\" -> F \"Q\") & (\"H\" U \"S\")"),
        ("a & b | c -> !d", "((a & b) | c) -> (!d)"),
        ("G(start -> F stop)", "G(\"start\" -> F stop)"),
        ("□(a → ◇b)", "G(a -> F b)"),
    ] {
        let formula = read(text, None);
        assert_means(&formula, meaning);
        assert_eq!(formula.warnings(), [], "{text}");
    }
}

#[test]
fn a_text_with_two_meanings_gets_one_warning_that_names_the_option() {
    for (text, meaning, said) in [
        ("X a | X b", "X[!] a | X[!] b", "strong next"),
        ("X(a W b)", "WX(a W b)", "weak next"),
        ("a -> b -> c", "a -> (b -> c)", "`a -> (b -> c)`"),
        ("WX a -> b -> c", "(WX a -> b) -> c", "`(a -> b) -> c`"),
        ("a U b & c", "(a U b) & c", "`(a U b) & c`"),
        ("a U b U c", "a U (b U c)", "`a U (b U c)`"),
        ("F Grant", "F G rant", "`G rant`"),
        ("H(stop -> O start)", "H(stop -> O \"start\")", "as an atom"),
    ] {
        let formula = read(text, None);
        assert_means(&formula, meaning);
        let [warning] = formula.warnings() else { panic!("{text}: {:?}", formula.warnings()) };
        assert!(warning.to_string().contains(said) && warning.to_string().contains("--syntax"), "{warning}");
    }
}

#[test]
fn an_error_has_its_column_and_a_caret() {
    for (text, dialect, column, message) in [
        ("G(a -> )", None, 8, "expected a formula"),
        ("a b", None, 3, "expected an operator"),
        ("F (a | b", None, 3, "never closed"),
        ("a)", None, 2, "closes nothing"),
        ("a U ", None, 4, "ends too soon"),
        ("", None, 1, "empty"),
        ("é & $", None, 5, "no part of a formula"),
        ("a & \"b", None, 5, "quote"),
        ("2a", None, 1, "starts with a letter"),
        ("F[3:1] a", None, 1, "`F[1:3]`"),
        ("G Y a", Some(Spot), 3, "lacks this operator"),
        ("X[!] a", Some(Ltlf2dfa), 1, "lacks this operator"),
    ] {
        let error = Formula::parse_with(text, Options::new().dialect(dialect)).unwrap_err();
        assert!(error.message().contains(message), "{text}: {error}");
        assert_eq!(error.column(), Some(column), "{text}");
        assert_eq!(error.caret().unwrap().lines().last().unwrap().chars().count(), column, "{text}");
    }
}

#[test]
fn no_row_of_tokens_panics() {
    let pieces = ["a", "X", "[", "!", "]", "(", ")", " ", "W", "U", "<->", "&", "\"", "1", "G", "Y", ":", "é", "last"];
    let mut accepted = 0;
    for_each_seed(5000, |rng| {
        let text: String = (0..rng.below(9)).map(|_| pieces[rng.below(pieces.len())]).collect();
        match Formula::parse_with(&text, Options::new().dialect(Dialect::ALL.get(rng.below(5)).copied())) {
            Ok(formula) => accepted += usize::from(formula.to_dfa(&Budget::new()).is_ok()),
            Err(error) => assert!(error.column().is_some(), "{text}: {error}"),
        }
    });
    assert!(accepted > 0 || std::env::var_os("NERODE_SEED").is_some());
}

#[test]
fn a_trace_reads_back_as_it_is_written() {
    let trace: Trace = " {p10, p9,p9}{} ,{ \"x > 1\" b }".parse().unwrap();
    assert_eq!(trace.to_string(), "{p9,p10} {} {b,\"x > 1\"}");
    assert_eq!(trace.to_string().parse::<Trace>().unwrap(), trace);
    assert!("".parse::<Trace>().unwrap().is_empty());
    for (text, column) in [("{a} b", 5), ("{a} {b {c}", 5), ("{\"a}", 2), ("{a,!b}", 4), ("{a=0}", 2)] {
        let error = text.parse::<Trace>().unwrap_err();
        assert_eq!((error.kind(), error.column()), (ErrorKind::Syntax, Some(column)), "{text}");
    }
}
