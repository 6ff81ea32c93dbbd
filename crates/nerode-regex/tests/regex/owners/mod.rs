//! Each dialect against its owner.
//!
//! An owner's script reads lines of a pattern and its words, each in hex after an `x`. For each line it writes `refused`,
//! or for each word a digit: 1 if it has a match somewhere, 3 if it matches from end to end, and 0 if neither. A `?`
//! stands for a word, and `open` for a pattern, on which the owner gives up or its releases differ.

mod real;

use std::io::{Seek, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use globset::GlobBuilder;
use nerode_regex::{ErrorKind, Options, Syntax, WriteOptions, compile_with, to_regex_with};
use nerode_testkit::{for_each_seed, has_tool, is_available};

use crate::cases;
use crate::random::{Grammar, words_for};

const BRICS_JAR: &str = "/usr/share/java/automaton.jar";
const PYTHON: &[&str] = &["python3", "python_re.py"];
const PCRE2: &[&str] = &["python3", "pcre2.py"];
const NODE: &[&str] = &["node", "node.js"];

struct Case {
    pattern: String,
    words: Vec<String>,
}

fn script(words: &[&str]) -> Command {
    let mut command = Command::new(words[0]);
    command.args(&words[1..]).current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/regex/owners"));
    command.stdin(Stdio::null()).stderr(Stdio::inherit());
    command
}

fn runs(words: &[&str]) -> bool {
    script(words).status().is_ok_and(|status| status.success())
}

fn has_python() -> bool {
    is_available("Python 3.11 or later", runs(&["python3", "-c", "import re; re.compile('a++')"]))
}

fn has_pcre2() -> bool {
    is_available("libpcre2-8 with Python", runs(PCRE2))
}

fn ask(command: &[&str], cases: &[Case]) -> Vec<String> {
    let hex = |text: &String| text.bytes().fold("x".to_owned(), |hex, byte| format!("{hex}{byte:02x}"));
    let mut input = tempfile::tempfile().unwrap();
    for case in cases {
        let fields: Vec<_> = [&case.pattern].into_iter().chain(&case.words).map(hex).collect();
        writeln!(input, "{}", fields.join(" ")).unwrap();
    }
    input.rewind().unwrap();
    let output = script(command).stdin(input).output().unwrap();
    let answers: Vec<_> = String::from_utf8(output.stdout).unwrap().lines().map(str::to_owned).collect();
    assert!(output.status.success() && answers.len() == cases.len(), "{command:?} failed");
    answers
}

/// How we differ from the owner's answer, if we do. `Err` if the pattern is refused as not supported.
fn difference(case: &Case, theirs: &str, options: &Options) -> Result<Option<String>, ()> {
    if theirs == "open" {
        return Ok(None);
    }
    let ours = [false, true].map(|search| compile_with(&case.pattern, &options.clone().search(search)));
    Ok(match (ours, theirs) {
        ([Err(_), _], "refused") => None,
        ([Err(error), _], _) if error.kind() == ErrorKind::Unsupported => return Err(()),
        ([Err(error), _] | [_, Err(error)], _) => Some(format!("only we refuse it: {error}")),
        (_, "refused") => Some("only the owner refuses it".to_owned()),
        ([Ok(whole), Ok(part)], _) => case.words.iter().zip(theirs.chars()).find_map(|(word, theirs)| {
            let ours = 2 * u32::from(whole.accepts(word)) + u32::from(part.accepts(word));
            theirs.to_digit(4).filter(|&theirs| theirs != ours).map(|_| format!("{ours} for {theirs} on {word:?}"))
        }),
    })
}

/// Compares on random patterns, and on the patterns that `to_regex` writes for some of them.
fn assert_agrees(syntax: Syntax, bytes: bool, command: &[&str]) {
    assert_agrees_with(syntax, bytes, |cases| ask(command, cases));
}

fn assert_agrees_with(syntax: Syntax, bytes: bool, owner: impl Fn(&[Case]) -> Vec<String>) {
    let (grammar, options, mut all) = (Grammar::of(syntax), Options::new().syntax(syntax).bytes(bytes), Vec::new());
    for_each_seed(cases(500), |rng| {
        let pattern = if rng.chance(0.2) { grammar.damaged_pattern(rng) } else { grammar.pattern(rng) };
        let words = words_for(&pattern, rng);
        let compiled = compile_with(&pattern, &options).ok().filter(|_| rng.chance(0.1));
        let writing = WriteOptions::new().syntax(syntax).max_length(300);
        let written = compiled.and_then(|compiled| to_regex_with(compiled.nfa(), &writing).ok());
        let patterns = written.into_iter().chain([pattern]);
        all.extend(patterns.map(|pattern| Case { pattern, words: words.clone() }));
    });
    let (answers, mut unsupported, mut faults) = (owner(&all), 0, Vec::new());
    for (case, theirs) in all.iter().zip(&answers) {
        match difference(case, theirs, &options) {
            Ok(fault) => faults.extend(fault.map(|fault| format!("{}   {fault}", case.pattern))),
            Err(()) => unsupported += 1,
        }
    }
    faults.sort_by_key(String::len);
    assert!(
        faults.is_empty(),
        "{} of {} differ:\n{}",
        faults.len(),
        all.len(),
        faults[..faults.len().min(25)].join("\n")
    );
    let matching = answers.iter().filter(|answer| answer.contains('3')).count();
    assert!(10 * unsupported <= all.len() && 3 * matching >= all.len(), "{unsupported} refused, {matching} match");
}

#[test]
fn python_means_what_re_says() {
    if has_python() {
        assert_agrees(Syntax::Python, false, PYTHON);
        assert_agrees(Syntax::Python, true, &["python3", "python_re.py", "bytes"]);
    }
}

#[test]
fn pcre_means_what_pcre2_says() {
    if has_pcre2() {
        assert_agrees(Syntax::Pcre, false, PCRE2);
    }
}

#[test]
fn ecmascript_means_what_node_says() {
    if has_tool("node") {
        assert_agrees(Syntax::Ecmascript, false, NODE);
    }
}

#[test]
fn re2_means_what_its_library_says() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("re2").display().to_string();
    if is_available("g++ with libre2-dev", runs(&["g++", "re2.cc", "-o", &program, "-lre2", "-pthread"])) {
        assert_agrees(Syntax::Re2, false, &[&program]);
    }
}

#[test]
fn java_means_what_its_library_says() {
    if has_tool("java") {
        assert_agrees(Syntax::Java, false, &["java", "-XX:TieredStopAtLevel=1", "JavaRegex.java"]);
    }
}

#[test]
fn posix_means_what_regcomp_says() {
    if cfg!(target_env = "gnu") && has_python() {
        assert_agrees(Syntax::Posix, false, &["python3", "regcomp.py"]);
        assert_agrees(Syntax::Posix, true, &["python3", "regcomp.py", "bytes"]);
    }
}

/// `globset` matches bytes, and puts those of a character into a range one by one.
#[test]
#[cfg(unix)]
fn glob_means_what_globset_says() {
    let answer = |Case { pattern, words }: &Case, bytes: bool| {
        if pattern.contains("-é") || pattern.contains("é-") {
            return "open".to_owned();
        }
        let Ok(glob) = GlobBuilder::new(pattern).literal_separator(true).build() else { return "refused".to_owned() };
        let matcher = glob.compile_matcher();
        let matches = |part: &[u8]| matcher.is_match_candidate(&globset::Candidate::from_bytes(part));
        let digit = |word: &[u8]| match word {
            _ if !bytes && !word.is_ascii() => '?',
            _ if matches(word) => '3',
            _ if (0..=word.len()).any(|end| (0..=end).any(|start| matches(&word[start..end]))) => '1',
            _ => '0',
        };
        words.iter().map(|word| digit(word.as_bytes())).collect()
    };
    for bytes in [false, true] {
        assert_agrees_with(Syntax::Glob, bytes, |cases| cases.iter().map(|case| answer(case, bytes)).collect());
    }
}

#[test]
fn brics_means_what_its_library_says() {
    if has_tool("java") && is_available(BRICS_JAR, Path::new(BRICS_JAR).exists()) {
        assert_agrees(Syntax::Brics, false, &["java", "-XX:TieredStopAtLevel=1", "-cp", BRICS_JAR, "Brics.java"]);
    }
}
