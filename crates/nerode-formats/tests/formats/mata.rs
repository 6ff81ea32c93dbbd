//! Mata's formulas and declarations.

use nerode_formats::{ErrorKind, Format, LetterKind, ReadOptions, WriteOptions, read, read_with};
use nerode_testkit::{Rng, for_each_seed};

use crate::support::{
    NOTHING, assert_doubt, assert_fails, assert_language, equivalent, load, regex, sample, save_with,
};

fn chain(keys: &str) -> String {
    format!("@NFA-explicit\n{keys}\nq0 a q1\nq1 b q2\n")
}

#[test]
fn initial_and_final_formulas() {
    let cases = [
        ("%Final q0 | q2", "|ab"),
        ("%Final q0\n%Final q1", "|a"),
        ("%Final !q1", "|ab"),
        ("%Final !q0&!q1", "ab"),
        ("%Final !(q0 | q1)", "ab"),
        ("%Final \\true", "|a|ab"),
        ("%Final true", "|a|ab"),
        ("%Final false", NOTHING),
        ("", NOTHING),
        ("%Final q2\n%Epsilon a", "b"),
        ("%Final q2\n%Initial (q1 & !q0 & !q2)", "a?b"),
    ];
    cases
        .into_iter()
        .for_each(|(keys, pattern)| assert_language(&load(chain(&format!("%Initial (q0)\n{keys}"))), pattern));
    assert_doubt(chain("%Initial q0\n%Final q0 & q1"), "--accepting");
    assert_doubt(chain("%Initial q0\n%final q1"), "--accepting");
    assert_doubt(chain("%Initial q0 & q1\n%Final q2"), "--initial");
    let negated = chain("%Initial !q0\n%Final q2");
    assert_doubt(&negated, "--initial");
    assert_language(&read_with(negated, &ReadOptions::new().initial_states(["q1"])).unwrap(), "b");
    assert_fails(read(chain("%Final q1\n%Final !q0")), ErrorKind::Unsupported, "%Final");
    assert_fails(read(chain("%Final (q1")), ErrorKind::Syntax, "not closed");
}

/// A formula over `q0` to `q2`, and a bit for each state that satisfies it alone.
fn random_formula(rng: &mut Rng, depth: usize) -> (String, u8) {
    let choice = if depth == 0 { 0 } else { rng.below(4) };
    if choice == 0 {
        let state = rng.below(3);
        return (format!("q{state}"), 1 << state);
    }
    let ((left, a), (right, b)) = (random_formula(rng, depth - 1), random_formula(rng, depth - 1));
    match choice {
        1 => (format!("!{left}"), !a),
        2 => (format!("({left} & {right})"), a & b),
        _ => (format!("({left}|{right})"), a | b),
    }
}

#[test]
fn a_final_formula_holds_the_states_that_satisfy_it() {
    let mut read_count = 0;
    for_each_seed(300, |rng| {
        let (formula, expected) = random_formula(rng, 3);
        let Ok(document) = read(chain(&format!("%Initial q0\n%Final {formula}"))) else { return };
        let accepted = ["", "a", "ab"].map(|word| document.accepts(word).unwrap());
        assert_eq!(accepted, [1, 2, 4].map(|bit| expected & bit != 0), "{formula}");
        read_count += 1;
    });
    assert!(read_count > 150);
}

#[test]
fn labels_may_be_choices() {
    let with = |section, line| read(format!("@NFA-{section}\n%Initial q0\n%Final q1\n{line}\n"));
    assert_language(&with("explicit", "q0 a & q1").unwrap(), "a");
    assert_language(&with("explicit", "q0 (a | b) & q1").unwrap(), "a|b");
    assert_language(&with("explicit", "q0 4294967295 q1").unwrap(), "");
    assert_language(&with("intervals", "q0 [a-c] | [x-z] q1").unwrap(), "[a-cx-z]");
    assert_fails(with("explicit", "q0 a b q1"), ErrorKind::Syntax, "source symbol target");
    assert_fails(with("bits", "%States-enum q0 q1 s\nq0 a1 & s | a2 & q1"), ErrorKind::Unsupported, "alternating");
    assert_eq!(with("intervals", "q0 [10-55] q1").unwrap().letters().kind(), LetterKind::Numbers);
    assert_language(&with("intervals", "q0 [0-9] q1\nq0 [01] q0").unwrap(), "[01]*[0-9]");
}

#[test]
fn declared_alphabets_are_read_and_written() {
    let limited = load("@NFA-intervals\n%Alphabet-enum a b c\n%Initial q\n%Final s\nq [^a] s\n");
    assert_language(&limited, "b|c");
    assert!(save_with(&limited, Format::Mata, WriteOptions::new()).0.contains("%Alphabet-enum a b c\n"));
    let numbers =
        load("@NFA-intervals\n%Alphabet-numbers\n%Alphabet-enum 7 20 300\n%Initial q\n%Final s\nq [5-99] s\n");
    assert!(numbers.accepts("20").unwrap() && !numbers.accepts("21").unwrap() && !numbers.accepts("300").unwrap());
    let bits = load("@NFA-bits\n%Alphabet-enum q7 x\n%Initial q0\n%Final q1\nq0 x & !q7 q1\n");
    let (text, _) = save_with(&bits, Format::Mata, WriteOptions::new());
    assert!(text.contains("%Alphabet-enum q7 x\n") && equivalent(&load(text), &bits));
    let (text, _) = save_with(&regex("[a-c]+"), Format::Mata, WriteOptions::new().explicit_letters(true));
    assert!(text.starts_with("@NFA-explicit\n"));
    assert_language(&load(text), "[a-c]+");
}

#[test]
fn keeps_symbols_as_text_and_skips_other_sections() {
    let document =
        load("@Regex\n(a\"\n@NFA-explicit\n%Initial q0\n%Final q1\nq0 0010 q1\nq0 10 q0\nq0 \"\\\\ \\\"\" q0\n");
    assert!(document.letters().alphabet().names().eq(["0010", "10", "\\\\ \""]));
    assert!(load(sample("ends.vtf")).letters().alphabet().names().eq(["0", "1"]));
}

#[test]
fn a_key_may_make_all_characters_or_numbers_the_alphabet() {
    let with = |key: &str, moves: &str| read(format!("@NFA-explicit\n%Alphabet-{key}\n%Initial q\n%Final r\n{moves}"));
    let characters = with("chars", "%Epsilon e\nq [ r\nq ^ r\nr e q\n").unwrap();
    assert_language(&characters, r"[\[^]+");
    assert!(characters.letters().alphabet().letter_for("é").is_some());
    let numbers = with("numbers", "q 007 r\n").unwrap();
    assert!(numbers.accepts("7").unwrap() && numbers.letters().alphabet().letter_for("300").is_some());
    assert_fails(with("chars", "q a r\nq ab r\n"), ErrorKind::Syntax, "line 6");
    assert_fails(with("numbers", "q x r\n"), ErrorKind::Syntax, "all numbers");
}
