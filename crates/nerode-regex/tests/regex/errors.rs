//! Refusals, warnings and limits.

use nerode_regex::{Alphabet, Budget, ErrorKind, Limit, Options, Syntax, compile, compile_with};
use nerode_regex::{grouped_union_hint, stray_letter_hint, union_hint};
use nerode_testkit::for_each_seed;

use crate::random::Grammar;
use crate::{cases, compiled};

#[test]
fn refusals_name_the_cause_at_its_column() {
    use Syntax::{Brics, Ecmascript, Glob, Java, Pcre, Posix, Python, Re2, Rust, Textbook};
    for (syntax, pattern, column, cause) in [
        (Rust, r"(?=a)(a)\1", 9, "backreferences"),
        (Python, r"(?P<x>é)(?P=x)", 9, "backreferences"),
        (Pcre, r"(a)\g{-1}", 4, "backreferences"),
        (Ecmascript, r"\1(a)", 1, "backreferences"),
        (Ecmascript, r"(?<x>a)\k<x>", 8, "backreferences"),
        (Python, "b(?:a?)*+", 8, "possessive"),
        (Pcre, "(a(?R))", 3, "recursion"),
        (Pcre, "(?2)(a(?2))(b(?1))", 7, "recursion"),
        (Pcre, "(a)(?&b)", 4, "no such group"),
        (Ecmascript, r"a\p{Greek}", 2, "Script=Greek"),
        (Re2, "a(?=b)", 2, "no look-around"),
        (Re2, "a{1001}", 2, "up to 1000"),
        (Java, r"a\p{InGreek}", 2, "blocks"),
        (Posix, "a|*b", 3, "nothing to repeat"),
        (Glob, "*.{rs,py", 3, "unclosed brace"),
        (Rust, r#"{"id":1}"#, 1, "python"),
        (Rust, "a{,2}", 3, "python"),
        (Python, "a(?<=b+)", 2, "fixed length"),
        (Brics, "a<name>", 2, "named automata"),
        (Textbook, "0+1+", 5, "operand is missing"),
        (Textbook, "0 1?", 4, "means nothing"),
    ] {
        let error = compile_with(pattern, &Options::new().syntax(syntax)).unwrap_err();
        assert!(error.message().contains(cause), "{pattern}: {error}");
        assert_eq!(error.caret(), Some(format!("{pattern}\n{:>column$}", "^").as_str()));
    }
}

#[test]
fn damaged_patterns_compile_or_get_a_caret() {
    for &syntax in Syntax::ALL {
        let grammar = Grammar::of(syntax);
        for_each_seed(cases(300), |rng| {
            let (pattern, options) = (grammar.damaged_pattern(rng), Options::new().bytes(rng.chance(0.3)));
            let reader = if rng.chance(0.5) { syntax } else { Syntax::ALL[rng.below(Syntax::ALL.len())] };
            if let Err(error) = compile_with(&pattern, &options.syntax(reader)) {
                assert!(error.caret().is_some(), "{reader}: {pattern}: {error}");
            }
        });
    }
}

#[test]
fn likely_misreadings_name_the_dialect() {
    assert!(compiled("[a-z]*+", Syntax::Rust).warnings()[0].to_string().contains("possessive in python"));
    assert!(compiled("(a*)+", Syntax::Rust).warnings().is_empty());
    let binary = Alphabet::new(["0", "1"]);
    let is_stray = |pattern| stray_letter_hint(pattern, &binary).is_some();
    assert_eq!(["0 1", "0|λ", "(?x)0 1", "01"].map(is_stray), [true, true, false, false]);
    assert_eq!(["(0+1)*0", "(0|1)+0", "0+"].map(|pattern| union_hint(pattern).is_some()), [true, false, false]);
    let is_grouped = |pattern| grouped_union_hint(pattern).is_some();
    assert_eq!(["(0+1)*0", "(01)+0", "(0+)1", "([0-9]+x)"].map(is_grouped), [true, false, false, false]);
}

#[test]
fn large_patterns_end_in_an_error() {
    for &syntax in Syntax::ALL {
        let (open, close) = if syntax == Syntax::Glob { ("{", "}") } else { ("(", ")") };
        let deep = open.repeat(5000) + "a" + &close.repeat(5000);
        assert_eq!(compile_with(&deep, &Options::new().syntax(syntax)).unwrap_err().kind(), ErrorKind::TooLarge);
    }
    assert_eq!(compile("((a{1000}){1000}){1000}").unwrap_err().kind(), ErrorKind::TooLarge);
    // Each is refused before it is built, or before the fault at its end is reached.
    let small = Options::new().syntax(Syntax::Python).budget(Budget::new().max_memory(16 << 20));
    let wide: String = ('一'..).take(10_000).collect();
    for pattern in [wide + ".{100000}", "(a{1000}){1000}".repeat(5) + "(", "(a{1000}){1000}|".repeat(5) + "("] {
        assert_eq!(compile_with(&pattern, &small).unwrap_err().kind(), ErrorKind::TooLarge);
    }
    let list = ["(a{3000}){1000}", "(b{3000}){1000}", "("];
    assert_eq!(nerode_regex::compile_union(&list, &small).unwrap_err().kind(), ErrorKind::TooLarge);
    let options = Options::new().budget(Budget::new().max_memory(1 << 20));
    assert_eq!(compile_with(".*(?<=a.{40})", &options).unwrap_err().limit(), Some(Limit::Memory(1 << 20)));
}
