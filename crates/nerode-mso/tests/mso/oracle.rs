use std::path::Path;
use std::process::Command;

use nerode_mso::{Budget, Config, Program, Verdict};
use nerode_testkit::{for_each_seed, has_tool, is_available};

#[derive(Debug, PartialEq)]
struct Outcome {
    verdict: Verdict,
    /// Of the counterexample and the witness.
    lengths: [Option<usize>; 2],
    /// With don't care taken as reject.
    states: usize,
}

fn ours(text: &str) -> Outcome {
    let program = Program::parse(text).unwrap_or_else(|error| panic!("{error:#}\n{text}"));
    let (answer, automaton) = (program.decide(&Config::new()).unwrap(), program.automaton(&Config::new()).unwrap());
    let states =
        automaton.dfa.with_outputs(|_, output| output.accepts()).minimize(&Budget::new()).unwrap().state_count();
    let lengths = [answer.counterexample(), answer.witness()].map(|example| example.map(|example| example.length()));
    Outcome { verdict: answer.verdict(), lengths, states }
}

/// `None` if MONA fails.
fn monas(path: &Path, flags: &[&str]) -> Option<Outcome> {
    let run = |more: &[&str]| {
        let output = Command::new("mona").arg("-q").args(flags).args(more).arg(path).output().unwrap();
        output.status.success().then(|| String::from_utf8(output.stdout).unwrap())
    };
    let number_after = |text: &str, start: &str| {
        text.split_once(start).map(|(_, rest)| rest.split([' ', ')']).next().unwrap().parse::<usize>().unwrap())
    };
    let (analysis, automaton) = (run(&[])?, run(&["-u", "-w", "-n"])?);
    let verdict = match ["is valid", "is unsatisfiable"].map(|words| analysis.contains(words)) {
        [true, _] => Verdict::Valid,
        [_, true] => Verdict::Unsatisfiable,
        _ => Verdict::Satisfiable,
    };
    let lengths = ["counter-example", "satisfying example"]
        .map(|kind| number_after(&analysis, &format!("{kind} of least length (")));
    Some(Outcome { verdict, lengths, states: number_after(&automaton, "Automaton has ")? })
}

/// MONA simplifies unless it is given `-o0`, which can drop a restriction. Either of its answers will do.
fn assert_agrees(path: &Path, text: &str) {
    let found = ours(text);
    let plain = monas(path, &["-o0"]).expect("MONA decides it");
    assert!(found == plain || Some(&found) == monas(path, &[]).as_ref(), "{text}{found:?}, and in MONA {plain:?}");
}

#[test]
fn random_programs_agree_with_mona() {
    if !has_tool("mona") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    for_each_seed(300, |rng| {
        let (path, text) = (folder.path().join("random.mona"), crate::random::program(rng));
        std::fs::write(&path, &text).unwrap();
        assert_agrees(&path, &text);
    });
}

#[test]
fn its_own_examples_agree_with_mona() {
    let examples = std::fs::read_dir("/usr/share/doc/mona/examples/Examples");
    if !has_tool("mona") || !is_available("MONA's examples", examples.is_ok()) {
        return;
    }
    let paths = examples.unwrap().map(|entry| entry.unwrap().path());
    let mut compared = 0;
    for path in paths.filter(|path| path.extension().is_some_and(|suffix| suffix == "mona")) {
        let text = String::from_utf8_lossy(&std::fs::read(&path).unwrap()).into_owned();
        if text.contains("ws2s") || text.contains("m2l-tree") {
            assert!(Program::parse(&text).unwrap_err().message().contains("trees"));
        } else {
            assert_agrees(&path, &text);
            compared += 1;
        }
    }
    assert!(compared >= 8, "only {compared} examples were found");
}
