//! The machines with outputs that a release stored open whole. `compat/record-machines` made the files.

use std::fs;
use std::path::PathBuf;

use nerode::Machine;
use nerode::formats::Format;
use serde_json::Value;

fn path(name: &str) -> PathBuf {
    PathBuf::from_iter([env!("CARGO_MANIFEST_DIR"), "fixtures/machines", name])
}

fn open(name: &str) -> Machine {
    let machine = Machine::read(path(name)).unwrap_or_else(|error| panic!("{name}: {error}"));
    assert_eq!(machine.document().warnings(), [], "{name}");
    machine
}

/// Checks both files of a machine against its JSON as a general parser sees it, and on some words.
fn check(stem: &str, outputs: &[(&str, Option<&str>)]) {
    let expected: Value = serde_json::from_slice(&fs::read(path(&format!("{stem}.json"))).unwrap()).unwrap();
    for name in ["json", "nerode"].map(|suffix| format!("{stem}.{suffix}")) {
        let (machine, mut text) = (open(&name), Vec::new());
        machine.write_as(Format::Json, &mut text).unwrap();
        let written: Value = serde_json::from_slice(&text).unwrap();
        for (member, value) in expected.as_object().unwrap() {
            assert_eq!(&written[member], value, "{member} of {name}");
        }
        for &(word, output) in outputs {
            assert_eq!(machine.classify(word).unwrap().as_deref(), output, "'{word}' in {name}");
        }
    }
}

#[test]
fn every_kind_of_machine_opens_whole() {
    let tokens =
        [("if", Some("IF")), ("😀!", Some("IF")), ("ifé", Some("TWO WORDS")), ("0x", Some("NUMBER")), ("1x", None)];
    check("rules", &tokens);
    check("moore-characters", &tokens);
    check("moore-bytes", &[("a", Some("LOW")), ("b", None), ("é", Some("HIGH"))]);
    check("moore-tracks", &[("", Some("-1")), ("[0,0] [1,2]", Some("7")), ("[1,1]", None)]);
    check("mealy", &[("DATA", Some("RESET")), ("HELLO DATA", Some("ACK é")), ("HELLO HELLO", None)]);
}

#[test]
fn outputs_with_wide_numbers_open() {
    let machine = open("moore-wide.nerode");
    for number in 1..=300 {
        assert_eq!(machine.classify(number.to_string()).unwrap(), Some(format!("N{number}")));
    }
}
