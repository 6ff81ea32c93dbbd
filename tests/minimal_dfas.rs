//! Snapshots of minimal DFAs. Users keep such snapshots too, so a change here breaks their tests.

use insta::assert_snapshot;
use nerode::formats::{self, Format, WriteOptions};
use nerode::{Budget, canonize, generate};
use nerode_testkit::nfa;

use crate::minimal_by_every_route;

#[test]
fn the_example() {
    let dfa = minimal_by_every_route(formats::read(include_str!("../examples/ends-in-ab.ba")).unwrap().nfa());
    let mut text = format!("{dfa}\n").into_bytes();
    for format in [Format::Ba, Format::Mata, Format::Att] {
        text.push(b'\n');
        formats::write(&dfa, format, &mut text).unwrap();
    }
    assert_snapshot!(String::from_utf8(text).unwrap());
}

#[test]
fn the_empty_language_and_the_empty_word() {
    let [nothing, empty_word] = [&[][..], &[0]].map(|accepting| minimal_by_every_route(&nfa("0a1", &[0], accepting)));
    assert_snapshot!(format!("{nothing}\n\n{empty_word}\n\n{}", empty_word.complete(&Budget::new()).unwrap()));
}

#[test]
fn third_letter_from_the_end() {
    assert_snapshot!(minimal_by_every_route(&generate::nth_from_end(2, &Budget::new()).unwrap()));
}

#[test]
fn rule_110_after_two_steps() {
    assert_snapshot!(canonize(&generate::cellular(110, 2).unwrap()).unwrap());
}

#[test]
fn a_pattern_with_classes() {
    let pattern = formats::read_regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?").unwrap();
    let (dfa, mut text) = (minimal_by_every_route(pattern.nfa()), Vec::new());
    formats::write_with(&dfa, Format::Mata, &mut text, &WriteOptions::new().letters(pattern.letters())).unwrap();
    assert_snapshot!(String::from_utf8(text).unwrap());
}
