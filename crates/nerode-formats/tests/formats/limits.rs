//! Input past a fixed limit is refused in little memory, and reading and writing keep to their budget.

use nerode_core::{Budget, CancelToken, Limit};
use nerode_formats::{
    Document, ErrorKind, Format, ReadOptions, WriteOptions, align, read_regex_with, read_with, write_with,
};
use nerode_testkit::{Rng, sized_nfa};

use crate::support::{assert_fails, gzip, load, regex, renamed, save, try_save};

fn within(bytes: usize) -> ReadOptions {
    ReadOptions::new().budget(Budget::new().max_memory(bytes))
}

#[test]
fn declared_sizes_and_nesting_are_limited() {
    let deep = |opening: &str| opening.repeat(100_000);
    let variables: String = (0..2000).map(|number| format!("a{number} & ")).collect();
    let nested_ranges: String = (0..20_000).map(|end| format!("q0 [0-{end}] q0\n")).collect();
    let cases = [
        ("des (0,0,4294967297)".to_owned(), "states"),
        (format!("des (0,0,{})", deep("9")), "states"),
        (format!("@NFA-bits\nq0 {}a1{} q1", deep("("), deep(")")), "nested"),
        (format!("@NFA-bits\nq0 {variables} q1"), "variables"),
        (format!("@NFA-intervals\n%Alphabet-numbers\n{nested_ranges}"), "overlaps"),
        ("@NFA-BDD\n%Symbol-Vars 4294967297\n".to_owned(), "variables"),
        (format!("digraph {}", deep("{")), "nested"),
        (format!("digraph {{ edge [label={}] a{} }}", deep("x"), "->a".repeat(5000)), "long label"),
        (format!("<structure>{}", deep("<a>")), "nested"),
        ("msd_4294967297\n0 1\n".to_owned(), "digits"),
        (format!("{}\n0 1\n", "msd_2 ".repeat(40)), "tuples"),
        (format!("msd_own {}\n0 1\n", "msd_1000000 ".repeat(40)), "tuples"),
    ];
    for (text, what) in cases {
        assert_fails(read_with(text, &within(16 << 20)), ErrorKind::TooLarge, what);
    }
    let json = format!("{{\"format\": \"nerode\", \"states\": {}", deep("["));
    assert_fails(read_with(json, &within(1 << 20)), ErrorKind::Damaged, "cut off");
}

#[test]
fn large_numbers_cost_nothing() {
    for text in ["des (0,1,2000000000)\n(0,a,1999999999)", "0 99999999999999999999 a\n", "a,2000000000->7\n"] {
        assert_eq!(read_with(text, &within(1 << 16)).unwrap().nfa().state_count(), 2);
    }
}

#[test]
fn patterns_are_limited() {
    let deep = format!("{}a{}", "(".repeat(100_000), ")".repeat(100_000));
    for pattern in ["((a{1000}){1000}){1000}", "a{4294967295}", &deep, &r"\w".repeat(10_000)] {
        assert_fails(read_regex_with(pattern, &within(64 << 20)), ErrorKind::TooLarge, "");
    }
    assert!(regex(&format!("{}a{}", "(".repeat(200), ")*".repeat(200))).accepts("aa").unwrap());
}

#[test]
fn a_gzip_bomb_is_refused() {
    // Ten gigabytes, as members of one megabyte.
    let bomb = gzip(&[b'\n'; 1 << 20]).repeat(10_000);
    assert_fails(read_with(bomb, &within(32 << 20)), ErrorKind::TooLarge, "expands");
}

#[test]
fn every_format_keeps_to_the_budget() {
    let mut rng = Rng::new(1);
    let document = Document::from(renamed(&sized_nfa(&mut rng, 3000, 2, 1.5), &["0", "1"]));
    let cancelled = CancelToken::new();
    cancelled.cancel();
    let stopped = Budget::new().cancel_on(&cancelled);
    let all_accepting = load((0..5000).map(|state| format!("a,{state}->{}\n", state + 1)).collect::<String>());
    for format in Format::with_named_letters() {
        let bytes = try_save(&document, format).unwrap_or_else(|_| save(&all_accepting, format));
        assert_eq!(read_with(&bytes, &within(20_000)).unwrap_err().limit(), Some(Limit::Memory(20_000)), "{format}");
        assert!(read_with(&bytes, &within(100 * bytes.len())).is_ok(), "{format}");
        let error = read_with(&bytes, &ReadOptions::new().budget(stopped.clone())).unwrap_err();
        assert_eq!(error.limit(), Some(Limit::Cancelled));
    }
    assert_eq!(read_regex_with("a{100000}", &within(20_000)).unwrap_err().limit(), Some(Limit::Memory(20_000)));
    assert_eq!(align(&[&document, &document], &stopped).unwrap_err().limit(), Some(Limit::Cancelled));
}

#[test]
fn writing_stops_soon_after_it_is_cancelled() {
    struct CancelOnWrite(CancelToken, usize);
    impl std::io::Write for CancelOnWrite {
        fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
            self.0.cancel();
            self.1 += 1;
            Ok(bytes.len())
        }
        fn flush(&mut self) -> std::io::Result<()> {
            Ok(())
        }
    }
    let chain = load((0..40_000).map(|state| format!("0,{state}->{}\n1,{state}->0\n", state + 1)).collect::<String>());
    for format in Format::with_named_letters() {
        let mut sink = CancelOnWrite(CancelToken::new(), 0);
        let options = WriteOptions::new().budget(Budget::new().cancel_on(&sink.0));
        let error = write_with(chain.automaton(), format, &mut sink, &options).unwrap_err();
        assert_eq!((error.limit(), sink.1), (Some(Limit::Cancelled), 1), "{format}");
    }
}
