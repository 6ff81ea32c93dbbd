//! Regular expressions, against `regex-automata`.

use nerode_formats::{ErrorKind, Format, ReadOptions, read_regex, read_regex_with};
use nerode_testkit::{Rng, for_each_seed, naive_canonize};
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;

use crate::support::{assert_fails, equivalent, load, regex, save, try_save};

fn random_pattern(rng: &mut Rng, atoms: &[&str], depth: usize) -> String {
    if depth == 0 || rng.chance(0.15) {
        return atoms[rng.below(atoms.len())].to_owned();
    }
    let (left, right) = (random_pattern(rng, atoms, depth - 1), random_pattern(rng, atoms, depth - 1));
    let repetitions = ["*", "+", "?", "*?", "{2}", "{0}", "{0,2}", "{1,3}", "{2,}"];
    match rng.below(3) {
        0 => format!("{left}{right}"),
        1 => format!("(?:{left}|{right})"),
        _ => format!("({left}){}", repetitions[rng.below(repetitions.len())]),
    }
}

/// Compares on every string of up to three pieces, each given as bytes and as a word.
fn assert_agrees(atoms: &[&str], pieces: &[(&[u8], &str)], bytes: bool) {
    let mut strings = vec![(Vec::new(), String::new())];
    for shorter in 0..1 + pieces.len() + pieces.len().pow(2) {
        let (text, word) = strings[shorter].clone();
        strings.extend(pieces.iter().map(|piece| ([&text, piece.0].concat(), word.clone() + piece.1)));
    }
    for_each_seed(300, |rng| {
        let pattern = random_pattern(rng, atoms, 3);
        let ours = read_regex_with(&pattern, &ReadOptions::new().regex_bytes(bytes)).unwrap();
        let mut builder = PikeVM::builder();
        builder
            .syntax(syntax::Config::new().unicode(!bytes).utf8(!bytes))
            .thompson(thompson::Config::new().utf8(!bytes));
        let theirs = builder.build(&format!(r"\A(?:{pattern})\z")).unwrap();
        let mut cache = theirs.create_cache();
        for (text, word) in &strings {
            assert_eq!(ours.accepts(word).unwrap(), theirs.is_match(&mut cache, &text[..]), "{pattern} on {word}");
        }
    });
}

#[test]
fn characters_match_as_in_regex_automata() {
    let atoms =
        ["a", "a", "ab", "", "^", "$", ".", "(?s:.)", "[^a]", "[b-é]", "(?i:k)", r"\p{Greek}", r"\s", "[a&&b]", "𐅀"];
    let pieces = ["a", "b", "é", "\n", "\u{212A}", "𐅀"].map(|piece| (piece.as_bytes(), piece));
    assert_agrees(&atoms, &pieces, false);
}

#[test]
fn bytes_match_as_in_regex_automata() {
    let atoms = ["a", "", "^", "$", ".", "[^a]", r"\xC3", "é", "(?u:[b-é])", "(?u:.)", r"\w", r"[\x80-\xFF]"];
    assert_agrees(
        &atoms,
        &[(b"a", "a"), (b"\n", "\n"), (b"\xC3", r"\xC3"), (b"\xA9", r"\xA9"), ("é".as_bytes(), "é")],
        true,
    );
}

#[test]
fn nested_stars() {
    let document = regex("((bc)*)*d{0,2}");
    assert_eq!(naive_canonize(document.nfa()).state_count(), 4);
    assert_eq!(["", "bcdd", "ddd", "dbc"].map(|word| document.accepts(word).unwrap()), [true, true, false, false]);
    assert!(equivalent(&regex("(a|b)*"), &regex("(a*b*)*")) && !equivalent(&regex("(a|b)*"), &regex("a*b*")));
}

#[test]
fn unicode_classes_stay_ranges() {
    let document = regex(r"\w+@\pL");
    assert_eq!(document.letters().alphabet().len(), 4);
    for format in [Format::Mata, Format::Dot, Format::Json, Format::Binary] {
        assert!(equivalent(&document, &load(save(&document, format))), "{format}");
    }
    assert_fails(try_save(&document, Format::Ba), ErrorKind::Inexpressible, "classes of characters");
}

#[test]
fn patterns_compare_with_files() {
    assert!(equivalent(&regex("[aé]b*"), &load("0\na,0->1\né,0->1\nb,1->1\n1\n")));
    let bytes = read_regex_with(r"a\xFF", &ReadOptions::new().regex_bytes(true)).unwrap();
    assert!(equivalent(&bytes, &load("0 1 97\n1 2 255\n2\n")) && equivalent(&bytes, &load(save(&bytes, Format::Ba))));
    let align = |other| nerode_formats::align(&[&regex("é"), other], &Default::default());
    assert_fails(align(&bytes), ErrorKind::Incompatible, "bytes");
    assert_fails(align(&load("ab,0->1\n")), ErrorKind::Incompatible, "`ab` is not a single character");
}

#[test]
fn what_is_not_supported_is_named() {
    for (pattern, name) in
        [(r"a\b", "word boundaries"), ("(?m)^a", "multi-line"), (r"(a)\1", "backreferences"), ("a(?=b)", "look-around")]
    {
        assert_fails(read_regex(pattern), ErrorKind::Unsupported, name);
    }
    assert_fails(read_regex("é(b"), ErrorKind::Syntax, "column 2: unclosed group");
}
