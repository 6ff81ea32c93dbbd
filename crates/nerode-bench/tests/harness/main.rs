//! The harness from the outside, with shell commands as peers.
#![cfg(unix)]

use std::collections::HashMap;
use std::fs;
use std::process::Command;

use tempfile::TempDir;

/// The minimal DFA has 16 states, and none is dead.
const SUITES: &str = r#"
[[suite]]
name = "small"
plots = [{ name = "small", title = "Small <cases>", kind = "times" }]

[[suite.cases]]
name = "tail-{n}"
input = { family = "nth-from-end", n = 3 }
engines = ["nerode"]
answers = { tail-3 = 16 }

[[suite.cases]]
name = "random"
input = { family = "tabakov-vardi", states = 8, density = 1.25, accepting = 0.5, count = 20 }
engines = ["nerode"]
"#;

struct Bench(TempDir);

struct Outcome {
    status: i32,
    text: String,
}

impl Bench {
    fn new() -> Self {
        let bench = Self(tempfile::tempdir().unwrap());
        bench.write("suites.toml", SUITES);
        bench
    }

    fn write(&self, name: &str, text: &str) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    /// `last` holds the arguments that have spaces.
    fn run(&self, words: &str, last: &[&str]) -> Outcome {
        let mut command = Command::new(env!("CARGO_BIN_EXE_nerode-bench"));
        command.current_dir(self.0.path()).args(["--suites-file", "suites.toml", "--out", "out", "--repeat", "1ms"]);
        if !words.contains("--timeout") {
            command.args(["--timeout", "60s"]);
        }
        let output = command.args(words.split_whitespace()).args(last).output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        Outcome { status: output.status.code().unwrap(), text }
    }

    fn column(&self, name: &str) -> Vec<String> {
        let text = self.read("out/results.csv");
        let mut reader = csv::Reader::from_reader(text.as_bytes());
        reader.deserialize().map(|row: csv::Result<HashMap<String, String>>| row.unwrap()[name].clone()).collect()
    }

    /// Runs a shell script as the only engine on the case with a known answer.
    fn runner(&self, options: &str, script: &str) -> Outcome {
        self.run(&format!("--case tail --engine other {options} --runner"), &[&format!("other={script}; :")])
    }
}

#[test]
fn a_wrong_answer_earns_no_time() {
    let bench = Bench::new();
    assert_eq!(bench.runner("", r"printf 'start\nstop 0.5\nanswer 16\n'").status, 0);
    assert_eq!(bench.column("seconds"), ["0.5"]);
    let outcome = bench.runner("", r"printf 'start\nstop 0.5\nanswer 15\n'");
    assert_eq!((outcome.status, bench.column("seconds")), (1, vec![String::new()]));
    assert!(outcome.text.contains("answered 15 instead of 16"), "{}", outcome.text);
}

#[test]
fn time_outs_and_failures_stay_visible() {
    let bench = Bench::new();
    assert!(bench.runner("--timeout 50ms", "echo start; sleep 600").text.contains("> 50.0 ms"));
    assert_eq!(bench.column("status"), ["time-out"]);
    assert!(bench.runner("", "echo no licence >&2; exit 3").text.contains("other on small/tail-3: no licence"));
    assert!(bench.runner("", "echo 16").text.contains("expected the lines"));
    assert_eq!(bench.column("status"), ["failed"]);
}

#[test]
fn a_blow_up_ends_at_the_memory_limit() {
    let bench = Bench::new();
    bench.write("suites.toml", &SUITES.replace("n = 3", "n = 28"));
    bench.run("--case tail --engine nerode:subset+simulation=off+threads=1 --max-memory 32M", &[]);
    assert_eq!(bench.column("status"), ["out-of-memory"]);
}

#[test]
fn a_command_is_checked_by_the_dfa_that_it_prints() {
    let bench = Bench::new();
    bench.write("corpus/expected.tsv", "file\tminimal_complete_states\ndfa.ba\t3\nnfa.ba\t2\n");
    bench.write("corpus/dfa.ba", "[0]\na,[0]->[1]\nb,[1]->[0]\n[1]\n");
    bench.write("corpus/nfa.ba", "[0]\na,[0]->[0]\na,[0]->[1]\n[1]\n");
    bench.run("--corpus corpus --suite corpus --engine copy --peer", &["copy=cat {ba}"]);
    let statuses = bench.column("engine").into_iter().zip(bench.column("status"));
    let statuses: Vec<_> = statuses.filter(|(engine, _)| engine == "copy").map(|(_, status)| status).collect();
    assert_eq!(statuses, ["ok", "failed"]);
}

#[test]
fn answers_are_recorded_only_from_independent_engines() {
    let bench = Bench::new();
    bench.run("", &[]);
    assert_eq!(bench.column("status"), ["ok", "unchecked"]);
    assert_eq!(bench.run("--record --engine nerode,nerode:subset", &[]).status, 1);
    assert_eq!(bench.run("--record --engine nerode:brzozowski,nerode:subset", &[]).status, 0);
    bench.run("", &[]);
    assert_eq!(bench.column("status"), ["ok", "ok"]);
}

#[test]
fn a_corpus_brings_answers_published_times_and_reversals() {
    let bench = Bench::new();
    bench.write("all/mine/expected.tsv", "file\tminimal_complete_states\tpublished_best_seconds\none.ba\t3\t1000\n");
    bench.write("all/mine/one.ba", "[0]\na,[0]->[1]\nb,[1]->[1]\n[1]\n");
    let outcome = bench.run("--corpus all --reversed --case one --engine nerode", &[]);
    assert_eq!(bench.column("suite"), ["mine", "mine", "mine-reversed"]);
    assert_eq!(bench.column("status"), ["ok", "ok", "unchecked"]);
    assert!(outcome.text.contains("another machine") && outcome.text.contains("against 1000 s"), "{}", outcome.text);
}

#[test]
fn the_report_is_rebuilt_from_the_csv_alone() {
    let bench = Bench::new();
    bench.run("", &[]);
    let [report, plot] = ["out/report.html", "out/small.svg"].map(|name| bench.read(name));
    assert!(report.contains(&plot) && plot.contains("Small &lt;cases&gt;"));
    bench.write("kept.csv", &bench.read("out/results.csv"));
    fs::remove_dir_all(bench.0.path().join("out")).unwrap();
    assert_eq!(bench.run("--from kept.csv", &[]).status, 0);
    assert_eq!(bench.read("out/report.html"), report);
}

#[test]
fn a_regression_against_the_baseline_fails() {
    let bench = Bench::new();
    for seconds in [1, 2] {
        bench.runner("", &format!(r"printf 'start\nstop {seconds}\nanswer 16\n'"));
        bench.write(&format!("{seconds}.csv"), &bench.read("out/results.csv").replace(",other,", ",nerode,"));
    }
    let outcome = bench.run("--from 2.csv --baseline 1.csv", &[]);
    assert!(outcome.status == 1 && outcome.text.contains("Regressions"), "{}", outcome.text);
    assert_eq!(bench.run("--from 1.csv --baseline 2.csv", &[]).status, 0);
}

#[test]
fn mistakes_are_named() {
    let bench = Bench::new();
    bench.write("corpus/expected.tsv", "file\tminimal_complete_states\none.ba\tmany\n");
    for (words, message) in [
        ("--suite huge", "there are small"),
        ("--case huge", "no case matches"),
        ("--engine fomma", "no engine is named `fomma`"),
        ("--engine nerode:guess", "`guess` is none of"),
        ("--peer foma=cat{ba}", "is taken"),
        ("--peer mine=cat", "must name its input"),
        ("--corpus corpus", "line 2: `many`"),
        ("--baseline suites.toml", "suites.toml"),
    ] {
        let outcome = bench.run(words, &[]);
        assert!(outcome.status == 2 && outcome.text.contains(message), "{words}: {}", outcome.text);
    }
}
