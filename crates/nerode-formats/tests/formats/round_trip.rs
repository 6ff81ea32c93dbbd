//! Whatever is written is recognised and read back with the same language, or is refused.

use std::collections::HashMap;

use nerode_core::{Nfa, StateSet};
use nerode_formats::{Document, ErrorKind, Format, StateNames, WriteOptions, write, write_with};
use nerode_testkit::{Rng, for_each_seed, naive_canonize, random_dfa, random_epsilon_nfa, sized_nfa};

use crate::support::{assert_fails, equivalent, load, renamed, save, try_save};

/// Names that mean something in one format or another.
#[rustfmt::skip]
const AWKWARD: &[&str] = &[
    "", " ", "a b", " a", "\t", "\n", "\r", "\0", "\u{a0}", "\u{feff}", "\u{1a}", "0", "00", "1", "-1", "0_1", "1.5", "é", "𐅀", "ε", "λ",
    ",", "-", ">", "->", "a,b->c", "%", "%Final", "#", "@", "@NFA", "@0@", "<eps>", "@_SPACE_@", "@P.a@", "\"", "\"a\"", "\\", "\\\"", "a\\",
    "\\n", "\\N", "(", ")", "()", "&", "&amp;", "|", "!", "[", "]", "[a-c]", "{", "}", "<", "</read>", "/", "a/b", "//", ":", "a:1", "a:0",
    "tau", "i", "x", "*", "true", "\\true", "|-", "-|", "(START)", "(FINAL)", "(START) |-", "--", "des", "des(", "Ops", "States",
    "Transitions", "Final", "digraph", "digraph{", "msd_2", "__start0", "q0", "q1", "~1", "Infinity",
];

fn pick_names(rng: &mut Rng) -> Vec<&'static str> {
    let mut names = AWKWARD.to_vec();
    rng.shuffle(&mut names);
    names
}

/// Whether the format took the document.
fn survives(document: &Document, format: Format) -> bool {
    match try_save(document, format) {
        Ok(bytes) => {
            let back = load(&bytes);
            let shown = String::from_utf8_lossy(&bytes);
            assert_eq!(back.format(), Some(format), "{shown}");
            assert!(equivalent(document, &back), "{format}:\n{shown}");
            true
        }
        Err(error) => {
            assert_eq!(error.kind(), ErrorKind::Inexpressible, "{error}");
            false
        }
    }
}

fn all_accepting(nfa: &Nfa) -> Nfa {
    let everything = StateSet::full(nfa.state_count());
    let plain = Nfa::new(nfa.alphabet().clone(), nfa.initial_states().to_vec(), everything, nfa.transitions());
    plain.unwrap().with_epsilon_moves(nfa.epsilon_moves()).unwrap()
}

#[test]
fn digits_survive_every_format() {
    for_each_seed(300, |rng| {
        let nfa = renamed(&random_epsilon_nfa(rng, 7, 3), &["0", "1", "2"]);
        for format in Format::with_named_letters() {
            assert!(survives(&nfa.clone().into(), format) || format == Format::Aut, "{format}");
        }
        assert_eq!(survives(&all_accepting(&nfa).into(), Format::Aut), !nfa.initial_states().is_empty());
    });
}

#[test]
fn awkward_letters_survive_or_are_refused() {
    let mut taken = HashMap::new();
    for_each_seed(1500, |rng| {
        let nfa = renamed(&random_epsilon_nfa(rng, 3, 2), &pick_names(rng));
        for format in Format::with_named_letters() {
            let nfa = if format == Format::Aut { all_accepting(&nfa) } else { nfa.clone() };
            let survived = survives(&nfa.into(), format);
            assert!(survived || !matches!(format, Format::Dot | Format::Json | Format::Binary));
            *taken.entry(format).or_insert(0) += usize::from(survived);
        }
    });
    assert!(taken.values().all(|&count| count > 10), "{taken:?}");
}

#[test]
fn awkward_state_names_never_change_the_language() {
    for_each_seed(1000, |rng| {
        let nfa = renamed(&random_epsilon_nfa(rng, 3, 2), &["0", "1"]);
        let names = StateNames::new(pick_names(rng).into_iter().take(nfa.state_count()));
        for format in Format::with_named_letters().filter(|&format| format != Format::Aut) {
            let mut bytes = Vec::new();
            write_with(&nfa, format, &mut bytes, &WriteOptions::new().state_names(&names)).unwrap();
            let back = load(&bytes);
            assert_eq!(naive_canonize(back.nfa()), naive_canonize(&nfa), "{}", String::from_utf8_lossy(&bytes));
            if matches!(format, Format::Json | Format::Binary) {
                assert_eq!(back.nfa(), &nfa);
                assert!(nfa.states().all(|state| back.state_names().get(state) == names.get(state)));
            }
        }
    });
}

#[test]
fn a_dfa_is_written_like_its_nfa() {
    for_each_seed(100, |rng| {
        let dfa = random_dfa(rng, 12, 20);
        for format in Format::with_named_letters() {
            let [held_as_dfa, held_as_nfa] =
                [dfa.clone().into(), Nfa::from(&dfa).into()].map(|d| try_save(&d, format).ok());
            assert_eq!(held_as_dfa, held_as_nfa, "{format}");
        }
        assert_eq!(load(save(&dfa.clone().into(), Format::Binary)).dfa(), Some(&dfa));
    });
}

/// A trailing blank sends a line to the full reader, so the two lanes are compared.
#[test]
fn the_fast_lane_reads_what_the_full_reader_does() {
    for_each_seed(40, |rng| {
        let states = [3, 40, 1200][rng.below(3)];
        let nfa = renamed(&sized_nfa(rng, states, 5, 1.0), &["0", "é", "1234567", "12345678", "a1"]);
        let (prefix, suffix) = [("", ""), ("q", ""), ("[", "]"), ("q_long_name", "")][rng.below(4)];
        let scale = [1, 7, 83_333][rng.below(3)];
        let name =
            |number: u64| format!("{prefix}{}{}{suffix}", if number % 11 == 5 { "0" } else { "" }, number * scale);
        let options = WriteOptions::new().state_names(&StateNames::new((0..states as u64).map(name)));
        for format in [Format::Ba, Format::Mata, Format::Vtf, Format::Att] {
            let mut bytes = Vec::new();
            write_with(&nfa, format, &mut bytes, &options).unwrap();
            let mut text = String::from_utf8(bytes).unwrap();
            if format == Format::Att && rng.chance(0.5) {
                let acceptor_line = |line: &str| line.split('\t').take(3).collect::<Vec<_>>().join(" ") + "\n";
                text = text.lines().map(acceptor_line).collect();
            }
            // The same length, since that decides which numbers are used as they are.
            let (quick, slow) = (load(text.replace('\n', "\r\n")), load(text.replace('\n', " \n")));
            assert_eq!((quick.nfa(), quick.state_names()), (slow.nfa(), slow.state_names()), "{format}");
            let padded = load(text.clone() + &"\n".repeat(text.lines().count()));
            assert_eq!(padded.nfa(), slow.nfa(), "{format}");
        }
    });
}

#[test]
fn refusals_name_what_is_missing() {
    let only = |name| renamed(&nerode_testkit::nfa("0a1", &[0], &[1]), &[name]);
    let cases = [
        (Format::Ba, "a,b", "the letter `a,b`"),
        (Format::Walnut, "a", "integers"),
        (Format::Jflap, "ab", "one character"),
        (Format::Grail, "a b", "no blank"),
        (Format::Att, "@0@", "epsilon"),
        (Format::Aut, "a", "every state accepts"),
    ];
    for (format, name, cause) in cases {
        assert_fails(write(&only(name), format, Vec::new()), ErrorKind::Inexpressible, cause);
    }
}
