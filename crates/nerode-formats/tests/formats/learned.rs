//! The drawings of AALpy and AutomataLib, whose labels are plain text. The Python package's tests ask AALpy itself.

use nerode_formats::{AnyMachine, EdgeLabels, ErrorKind, Format, ReadOptions, read, read_any, read_machine};

use crate::support::{assert_doubt, assert_fails, load, save};

fn aalpy(states: &str, edges: &[&str]) -> String {
    let edges: String = edges.iter().map(|label| format!("s0 -> s0 [label=\"{label}\"];\n")).collect();
    format!("digraph m {{\n{states}\n{edges}__start0 [shape=none, label=\"\"];\n__start0 -> s0 [label=\"\"];\n}}")
}

fn automatalib(states: &str, edges: &[&str]) -> String {
    aalpy(states, edges).replace("digraph m", "digraph g").replace("-> s0 [label=\"\"]", "-> s0")
}

const PLAIN: &str = "s0 [label=\"s0\"];";
const ACCEPTING: &str = "s0 [label=\"s0\", shape=doublecircle];";

#[track_caller]
fn assert_exchanges(text: &str, options: &ReadOptions, inputs: &[&str], outputs: &[&str]) {
    let document = read_machine(text, options).unwrap();
    let AnyMachine::Mealy(machine) = document.machine() else { panic!("{text}") };
    assert_eq!(document.letters().alphabet().len(), inputs.len(), "{text}");
    assert_eq!(machine.run(inputs).unwrap(), outputs, "{text}");
}

#[test]
fn nothing_in_a_label_is_split_or_decoded() {
    let options = ReadOptions::new();
    let text = aalpy(PLAIN, &["GET/200,text/html", r"pwd/C:\new", "ask/yes / no", "0,1/&lt; "]);
    assert_exchanges(
        &text,
        &options,
        &["GET", "pwd", "ask", "0,1"],
        &["200,text/html", r"C:\new", "yes / no", "&lt; "],
    );
    let text = automatalib(PLAIN, &["GET /a / 200, text / html", r#"a,b / C:\\new \"x\""#]);
    assert_exchanges(&text, &options, &["GET /a", "a,b"], &["200, text / html", r#"C:\new "x""#]);
    let letters = ["0,1", "[a-c]", "a/b", "p & q", "ε"];
    for text in [aalpy(ACCEPTING, &letters), automatalib(ACCEPTING, &letters)] {
        let document = load(text);
        assert!(letters.iter().all(|letter| document.letters().alphabet().find(letter).is_some()));
    }
}

#[test]
fn what_may_have_been_typed_is_in_doubt() {
    let incomplete = format!("{ACCEPTING} s1 [label=\"s1\"];");
    assert_doubt(aalpy(&incomplete, &["a,b"]), "--labels list");
    assert_doubt(automatalib(&incomplete, &["ε"]), "--no-epsilon");
    let typed = "digraph { i [shape=point]; i -> s; s -> s [label=\"GET/200,text/html\"] }";
    assert_fails(read_any(typed, &ReadOptions::new()), ErrorKind::Ambiguous, "--labels letter");
    assert_exchanges(typed, &ReadOptions::new().edge_labels(EdgeLabels::Letter), &["GET"], &["200,text/html"]);
    assert_exchanges(typed, &ReadOptions::new().edge_labels(EdgeLabels::List), &["GET", "text"], &["200", "html"]);
    assert_fails(read(aalpy(ACCEPTING, &["say \"hi\""])), ErrorKind::Syntax, "needs a backslash");
}

#[test]
fn other_kinds_of_machine_are_refused_by_name() {
    for (states, edges, kind) in [
        (PLAIN, &["go:0.25", "go:0.75"], "probabilistic"),
        (PLAIN, &["go/a:1", "stay/b:1.0"], "probabilistic"),
        (PLAIN, &["0.5", "5e-01"], "probabilistic"),
        (ACCEPTING, &["( / push(x)", ") / pop(x)"], "pushdown"),
    ] {
        assert_fails(read_any(aalpy(states, edges), &ReadOptions::new()), ErrorKind::Unsupported, kind);
    }
    assert_fails(read(aalpy(PLAIN, &["a/x"])), ErrorKind::Unsupported, "not an acceptor");
}

#[test]
fn what_is_written_has_no_needless_escape() {
    let text = String::from_utf8(save(&load(aalpy(ACCEPTING, &["x=1&y=2", r"C:\new"])), Format::Dot)).unwrap();
    assert!(
        text.contains("[label=\"x=1&y=2\"]") && text.contains(r#"[aalpy_label="C:\new" label="C:\\new"]"#),
        "{text}"
    );
}
