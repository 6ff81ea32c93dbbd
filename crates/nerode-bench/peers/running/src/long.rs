//! Whether a long text matches, beside regex-automata's dense DFA with its accelerated states.
//!
//! Every text is read to its end: a whole match succeeds, and a search finds nothing.

use regex_automata::dfa::{Automaton, dense};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input};

use crate::texts::{self, Random};
use crate::{matcher, race};

const LOG: &str = r#"(?:[0-9]{1,3}(?:\.[0-9]{1,3}){3} - - \[[0-9]{2}/[A-Z][a-z]{2}/[0-9]{4}(?::[0-9]{2}){3} [+-][0-9]{4}\] "(?:GET|POST|HEAD) [^ "]+ HTTP/1\.[01]" [0-9]{3} [0-9]+\n)*"#;
const FIELD: &str = r#"(?:[^",\n]*|"(?:[^"]|"")*")"#;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Whole,
    Search,
    SearchBytes,
}

pub fn run(is_wanted: &dyn Fn(&str) -> bool) {
    let mut random = Random::new(2);
    let words = Vec::from_iter((0..300).map(|_| random.long_word())).join("|");
    let table = format!(r"(?:{FIELD}(?:,{FIELD})*\n)*");
    let cases: [(&str, Mode, &str, fn() -> String); 13] = [
        ("suffix", Mode::Whole, "[ab]*abb", texts::two_letters),
        ("far-suffix", Mode::Whole, "[ab]*a[ab]{14}", texts::two_letters),
        ("counter", Mode::Whole, "(?:[ab]{101})*", texts::two_letters),
        ("utf-8", Mode::Whole, "(?s).*", texts::scripts),
        ("unicode-words", Mode::Whole, r"(?:\w+\.? )*", texts::scripts),
        ("log", Mode::Whole, LOG, texts::log),
        ("csv", Mode::Whole, &table, texts::table),
        ("string", Mode::Whole, r#""(?:[^"\\]|\\.)*""#, texts::string),
        ("absent-byte", Mode::SearchBytes, "Zebra", texts::prose),
        ("rare-byte", Mode::SearchBytes, "vvkkvvkk", texts::prose),
        ("common-letter", Mode::Search, "elephants", texts::prose),
        ("address", Mode::Search, r"[a-z0-9.]+@[a-z0-9]+\.[a-z]{2,4}", texts::prose),
        ("300-words", Mode::Search, &words, texts::prose),
    ];
    let mut leads = Vec::new();
    for (name, mode, pattern, text) in cases.into_iter().filter(|case| is_wanted(case.0)) {
        if leads.is_empty() {
            println!("| Long text, MB/s | States | Nerode | regex-automata | Lead |\n|---|---|---|---|---|");
        }
        let (flags, anchored, theirs): (&[&str], _, _) = match mode {
            Mode::Whole => (&[], Anchored::Yes, format!(r"(?:{pattern})\z")),
            Mode::Search => (&["--search"], Anchored::No, pattern.to_owned()),
            Mode::SearchBytes => (&["--search", "--bytes"], Anchored::No, pattern.to_owned()),
        };
        let (ours, text) = (matcher(&[&[&format!("re:{pattern}")[..]], flags].concat()), text());
        let config = syntax::Config::new().unicode(mode != Mode::SearchBytes);
        let theirs = dense::Builder::new().syntax(config).build(&theirs).expect("regex-automata reads the pattern");
        let input = Input::new(&text).anchored(anchored).earliest(true);
        let search = || theirs.try_search_fwd(&input).expect("the search ends").is_some();
        let ([ours_speed, their_speed], is_match) = race(name, text.len(), [&|| ours.is_match(&text), &search]);
        assert_eq!(is_match, mode == Mode::Whole, "{name} is not read to its end");
        let (states, lead) = (ours.table().state_count(), ours_speed / their_speed);
        println!("| {name} | {states} | {ours_speed:.0} | {their_speed:.0} | {lead:.2} |");
        leads.push(lead);
    }
    if !leads.is_empty() {
        let mean = (leads.iter().map(|lead| lead.ln()).sum::<f64>() / leads.len() as f64).exp();
        println!(
            "\nThe lead is {mean:.2} in the geometric mean, and at least {:.2}.\n",
            leads.into_iter().fold(f64::MAX, f64::min)
        );
    }
}
