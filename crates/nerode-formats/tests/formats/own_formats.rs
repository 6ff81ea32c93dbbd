//! Nerode's JSON and binary formats. The `version*` samples are frozen: every later release must read them.

use nerode_core::{Alphabet, Dfa, StateId};
use nerode_formats::{ErrorKind, Format, ReadOptions, read, read_with};

use crate::support::{assert_fails, load, sample, save};

const FROZEN: [(&str, &str, &str); 4] =
    [("nfa", "1101", "10"), ("bits", "a1=1,a2=0 11", "11"), ("tracks", "[1,-1]", "[1,1]"), ("characters", "é!a", "é!")];

#[test]
fn frozen_files_keep_their_meaning_and_their_bytes() {
    for (name, accepted, rejected) in FROZEN {
        let [json, binary] = ["json", "nerode"].map(|suffix| sample(&format!("version1-{name}.{suffix}")));
        for document in [load(&json), load(&binary)] {
            assert!(document.accepts(accepted).unwrap() && !document.accepts(rejected).unwrap(), "{name}");
            assert_eq!(String::from_utf8(save(&document, Format::Json)), String::from_utf8(json.clone()));
            assert_eq!(save(&document, Format::Binary), binary);
        }
    }
}

/// No formula can name their variable `door open`.
#[test]
fn frozen_diagrams_keep_their_meaning_and_their_bytes() {
    for name in ["guards", "roots"] {
        let [json, binary] = ["json", "nerode"].map(|suffix| sample(&format!("version2-{name}.{suffix}")));
        for document in [&json, &binary].map(|file| read_with(file, &ReadOptions::new().wide(true)).unwrap()) {
            assert!(document.accepts("11 10").unwrap() && !document.accepts("11 01").unwrap(), "{name}");
            assert_eq!(String::from_utf8(save(&document, Format::Json)), String::from_utf8(json.clone()));
            assert_eq!(save(&document, Format::Binary), binary);
        }
    }
}

#[test]
fn a_newer_version_is_named() {
    let mut binary = sample("version1-nfa.nerode");
    binary[8] = 3;
    let same_layout =
        String::from_utf8(sample("version1-nfa.json")).unwrap().replace("\"version\": 1", "\"version\": 3");
    for newer in [&binary[..], same_layout.as_bytes(), br#"{"states": 7, "format": "nerode", "version": 3}"#] {
        assert_fails(read(newer), ErrorKind::Unsupported, "version 3, which is newer");
    }
}

#[test]
fn every_cut_is_noticed() {
    for (name, _, _) in FROZEN {
        let [json, binary] = ["json", "nerode"].map(|suffix| sample(&format!("version1-{name}.{suffix}")));
        let json_cuts = (5..json.len() - 1).map(|length| &json[..length]).filter(|cut| str::from_utf8(cut).is_ok());
        for cut in json_cuts.chain((1..binary.len()).map(|length| &binary[..length])) {
            assert_fails(read(cut), ErrorKind::Damaged, "cut off");
        }
    }
}

#[test]
fn every_flipped_bit_is_noticed() {
    for (name, _, _) in FROZEN {
        let mut binary = sample(&format!("version1-{name}.nerode"));
        for bit in 0..8 * binary.len() {
            binary[bit / 8] ^= 1 << (bit % 8);
            let error = read(&binary).unwrap_err();
            assert!(bit < 12 * 8 || error.kind() == ErrorKind::Damaged, "{error}");
            binary[bit / 8] ^= 1 << (bit % 8);
        }
        binary.push(0);
        assert_fails(read(&binary), ErrorKind::Damaged, "follow its end");
    }
}

#[test]
fn a_right_checksum_does_not_excuse_wrong_numbers() {
    for (name, _, _) in FROZEN {
        let mut binary = sample(&format!("version1-{name}.nerode"));
        let end = binary.len() - 4;
        binary[end - 1] = 200;
        let checksum = crc32fast::hash(&binary[76..end]);
        binary[end..].copy_from_slice(&checksum.to_le_bytes());
        assert_fails(read(&binary), ErrorKind::Damaged, "state");
    }
}

#[test]
fn cells_are_as_narrow_as_the_states_allow() {
    for (states, cell_bytes) in [(255, 1), (256, 2), (65_535, 2), (65_536, 3)] {
        let table = (0..states).flat_map(|state| [(state + 1) % states, Dfa::NO_MOVE]).collect();
        let accepting = (0..states).map(|state| state % 3 == 0).collect();
        let dfa = Dfa::from_table(Alphabet::numbered(2), StateId::new(states - 1), accepting, table).unwrap();
        let bytes = save(&dfa.clone().into(), Format::Binary);
        assert_eq!((bytes.len() - 120) / (2 * states as usize), cell_bytes);
        assert_eq!(load(bytes).dfa(), Some(&dfa));
    }
}
