//! What the writers say about their files.

use nerode_core::Nfa;
use nerode_formats::{Document, Format, WriteOptions, write_and_count};
use nerode_testkit::{for_each_seed, random_epsilon_nfa};

use crate::support::{equivalent, load, mentions, regex, renamed, save_with};

fn assert_counts_what_is_read_back(document: &Document) {
    for format in Format::with_named_letters() {
        let mut bytes = Vec::new();
        let Ok(written) = write_and_count(document.automaton(), format, &mut bytes, &WriteOptions::new()) else {
            continue;
        };
        let back = load(&bytes).into_nfa();
        let counts = (back.state_count(), back.transition_count() + back.epsilon_count());
        assert_eq!((written.states, written.transitions), counts, "{}", String::from_utf8_lossy(&bytes));
        let has_lost_letters = back.alphabet().len() < document.letters().alphabet().len();
        if !document.letters().is_symbolic() && format != Format::Aut {
            assert_eq!(mentions(&written, "loses the unused"), has_lost_letters, "{format}");
        }
    }
}

#[test]
fn the_counts_and_the_lost_letters_are_those_of_the_file() {
    for_each_seed(200, |rng| {
        assert_counts_what_is_read_back(&renamed(&random_epsilon_nfa(rng, 6, 3), &["0", "1", "2"]).into())
    });
    ["a|b|c", "[a-f]*(ab|cd)", "[^x]y"]
        .into_iter()
        .for_each(|pattern| assert_counts_what_is_read_back(&regex(pattern)));
}

#[test]
fn quiet_fitting_still_tells_of_letters() {
    let document = load("@NFA\n%Alphabet a b\n%Initial p q\n%Final q\np a q\nq () p\n");
    let (_, written) = save_with(&document, Format::Ba, WriteOptions::new().fit_quietly(true));
    assert!(written.warnings.len() == 1 && mentions(&written, "letter `b`"));
    assert!(mentions(&save_with(&regex("a*"), Format::Ba, WriteOptions::new()).1, "from all characters"));
    assert!(mentions(&save_with(&load("msd_fib\n0 1\n* -> 0\n"), Format::Mata, WriteOptions::new()).1, "msd_fib"));
}

/// The star of an automaton with so many starts, each with a move to an accepting state of its own.
fn wide_star(width: u32, letters: u32) -> Document {
    let mut builder = Nfa::builder();
    for start in 0..width {
        builder
            .initial(start)
            .transition(start, &format!("l{}", start % letters), width + start)
            .accepting(width + start);
    }
    builder.build().unwrap().star().unwrap().into()
}

#[test]
fn a_star_is_written_with_linearly_many_moves() {
    let (_, written) = save_with(&wide_star(8000, 2), Format::Mata, WriteOptions::new());
    assert!(written.transitions <= 2 * 8000, "{}", written.transitions);
    let star = wide_star(40, 7);
    assert!(equivalent(&star, &load(save_with(&star, Format::Ba, WriteOptions::new()).0)));
}

#[test]
fn bypassing_junctions_keeps_the_language() {
    let mut changed = 0;
    for_each_seed(60, |rng| {
        let (mut builder, states) = (Nfa::builder(), 40);
        let mut state = || rng.below(states) as u32;
        builder.initial(state()).accepting(state()).accepting(state());
        for junction in [0, 1, 2] {
            for _ in 0..24 {
                builder
                    .transition(junction, ["a", "b"][state() as usize % 2], state())
                    .epsilon(state().max(junction), junction);
            }
        }
        for _ in 0..20 {
            builder.transition(state(), "c", state());
        }
        let nfa = builder.epsilon(state(), state()).build().unwrap();
        let bypassed = nfa.bypass_junctions(&Default::default()).unwrap();
        changed += usize::from(bypassed != nfa);
        assert!(equivalent(&nfa.into(), &bypassed.into()));
    });
    assert!(changed > 10, "{changed}");
}
