//! Corners of the dialects that random patterns seldom reach. Each answer is the owner's.

use nerode_regex::Syntax::{Brics, Ecmascript, Glob, Java, Pcre, Posix, Re2, Rust, Textbook};
use nerode_regex::{Budget, ErrorKind, Options, WriteOptions, compile_with, to_regex_with};
use nerode_testkit::{Rng, for_each_seed};

use crate::{compiled, minimal};

#[test]
fn a_pattern_takes_one_word_and_not_another() {
    for (syntax, pattern, taken, left) in [
        (Pcre, r"\p{Common}+", "、。1", "a"),
        (Pcre, r"\p{Inherited}", "\u{342}", "、"),
        (Pcre, r"\p{Han}\P{sc:Han}", "、、", "、字"),
        (Pcre, "(?J)(?<n>a)(?<n>b)(?&n)", "aba", "abb"),
        (Pcre, "(?|(a)|(b))(?1)", "ba", "bb"),
        (Pcre, "(?&d)-(?&d)(?(DEFINE)(?<d>[0-9]+))", "12-3", "12-"),
        (Pcre, r"(?+1)\g<2>(?i)(a(?2))(b)", "ABBabb", "abab"),
        (Pcre, "a.[[:<:]]b[[:>:]].", "a b ", "aab "),
        (Ecmascript, r"\p{Script=Greek}", "α", "a"),
        (Rust, r"[(?!-#]\(?=(?!b).", "\"=a", "\"=b"),
        (Rust, r"[(?<=]+", "<=", "i"),
        (Re2, r"\d\s$", "1\n", "٣\n"),
        (Re2, r"(?i)\w", "\u{212A}", "é"),
        (Java, "[a-z&&[^aeiou]]+", "bc", "ba"),
        (Java, r"\p{Alpha}\p{IsAlphabetic}", "eé", "ée"),
        (Java, r"\p{IsLatin}\b.", "eé", "ée\u{301}"),
        (Java, "(?iu)[a-z][A-Z]", "\u{212A}k", "k\u{212A}"),
        (Posix, r"[[:digit:]\]+", "1\\", "]"),
        (Glob, "src/**/*.{rs,py}", "src/a/b/c.rs", "src/a/b/c.rs/d"),
        (Glob, "?.rs", "é.rs", "/.rs"),
    ] {
        let pattern_of = compiled(pattern, syntax);
        assert!(pattern_of.accepts(taken) && !pattern_of.accepts(left), "{syntax}: {pattern}");
    }
}

#[test]
fn a_property_that_the_owner_lacks_is_refused() {
    for (syntax, names) in [
        (Pcre, "Letter gc=L IsGreek age=3.0 Assigned"),
        (Ecmascript, "Greek sc=greek script=Greek sc:Greek letter IsL L& age=3.0 ^L"),
        (Re2, "Letter lu greek sc=Greek Alphabetic"),
        (Java, "Greek Letter lu alpha ^L"),
    ] {
        for name in names.split(' ') {
            let error = compile_with(&format!(r"\p{{{name}}}"), &Options::new().syntax(syntax)).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Syntax, "{syntax}: {name}");
        }
    }
}

#[test]
fn many_look_arounds_are_parsed_in_one_go() {
    // To parse the pattern again for each would take many minutes.
    let options = Options::new().budget(Budget::new().timeout(std::time::Duration::from_secs(60)));
    assert!(compile_with(&"(?=a)a".repeat(20_000), &options).unwrap().accepts("a".repeat(20_000)));
}

#[test]
fn an_atomic_list_of_words_keeps_its_first_match() {
    for_each_seed(100, |rng| {
        let word = |rng: &mut Rng| (0..rng.below(4)).map(|_| ["a", "b"][rng.below(2)]).collect::<String>();
        let list = Vec::from_iter((0..2 + rng.below(6)).map(|_| word(rng))).join("|");
        // A last choice that is no word, and never matches, takes the general route.
        let [quick, general] = ["", "|(?!)"].map(|last| compiled(&format!("(?>(?:{list}{last})b?a)b*"), Pcre));
        assert_eq!(minimal(&quick), minimal(&general), "{list}");
    });
    let keywords = Vec::from_iter((0..2000).map(|number| format!("k{number};"))).join("|");
    let options = Options::new().syntax(Pcre).budget(Budget::new().max_memory(16 << 20));
    assert!(compile_with(&format!("(?>{keywords})"), &options).unwrap().accepts("k1999;"));
}

#[test]
fn a_pattern_for_a_line_holds_nothing_that_a_file_would_change() {
    for syntax in [Brics, Textbook, Posix] {
        let options = WriteOptions::new().syntax(syntax).one_line(true);
        for pattern in [r"a\nb", r"a\r", r"\x00a", r"\x1B", r"\u{FEFF}a"] {
            let error = to_regex_with(compiled(pattern, Rust).nfa(), &options).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Inexpressible, "{syntax}: {pattern}");
        }
    }
    let original = compiled(r"[\t-\x0C]", Rust);
    let written = to_regex_with(original.nfa(), &WriteOptions::new().syntax(Brics).one_line(true)).unwrap();
    assert_eq!(minimal(&compiled(&written, Brics)), minimal(&original));
}

#[test]
fn re2_gets_no_more_rounds_than_it_allows() {
    let written = to_regex_with(compiled("(a{40}b){40}", Rust).nfa(), &WriteOptions::new().syntax(Re2)).unwrap();
    assert!(!written.contains("){"), "{written}");
}
