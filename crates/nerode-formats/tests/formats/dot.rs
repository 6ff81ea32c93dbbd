//! Graphviz's grammar, and the habits of those who draw automata in it.

use nerode_formats::{EdgeLabels, ErrorKind, Format, ReadOptions, WriteOptions, read, read_with};

use crate::support::{NOTHING, assert_doubt, assert_fails, assert_language, equivalent, load, regex, save_with};

/// A graph that starts at `s` and accepts at `t`.
fn graph(statements: &str) -> String {
    format!("digraph {{ i [shape=point]; t [shape=doublecircle]; i -> s; {statements} }}")
}

fn edge(label: &str) -> String {
    graph(&format!("s -> t [label={label}]"))
}

#[test]
fn the_grammar() {
    let cases = [
        ("s -> {s t} [label=a]", "a+"),
        ("s, u -> t [label=a]; t -> u [label=b]", "a(ba)*"),
        ("s -> u -> t [label=a]", "aa"),
        ("s:e -> t:w:n [label=a] [color=red]", "a"),
        ("s -> t [label=a]; s -> t [label=b, dir=back]", "a(ba)*"),
        ("s -> t [label=a dir=both]", "a(aa)*"),
        ("s -> t [label=a]; t -> s [style=invis]", "a"),
        ("subgraph x { edge [label=a] } subgraph x { s -> t }", "a"),
        ("subgraph x { u } s -> subgraph x { t } [label=a]; u -> t [label=b]", "ab?"),
        ("{ node [shape=doublecircle] u } s -> u [label=a]; u -> v [label=b]", "a"),
        ("s -> t [label=\"\" + \"a\"] /* s -> s [label=b] */", "a"),
    ];
    cases.into_iter().for_each(|(statements, pattern)| assert_language(&load(graph(statements)), pattern));
    assert_language(&load(format!("strict {}", graph("s -> t [label=a]; s -> t [label=b]"))), "b");
}

#[test]
fn labels() {
    let cases = [
        ("\"a, b\"", "a|b"),
        ("\"a\\nb\"", "a|b"),
        ("\"a, &epsilon;\"", "a?"),
        ("<<b>&alpha;</b>>", "α"),
        ("\"<eps>\"", ""),
        ("\"[a-c]\"", "[a-c]"),
        ("\".\"", "\\."),
        ("\"\\\"\"", "\""),
    ];
    cases.into_iter().for_each(|(label, pattern)| assert_language(&load(edge(label)), pattern));
    assert!(load(edge("\"f(1, 2), g(3)\"")).letters().alphabet().names().eq(["f(1, 2)", "g(3)"]));
    assert!(load(edge("\"[0,0], [1,-1]\"")).accepts("[1,-1]").unwrap());
    assert!(equivalent(&load(edge("\"p & (q | ~q)\"")), &load(edge("\"p && true\""))));
    for (label, option) in
        [("λ", "--epsilon λ"), ("\"a b\"", "--labels list"), ("\"a|b\"", "--labels formula"), ("\"\"", "--epsilon ''")]
    {
        assert_doubt(edge(label), option);
    }
    assert_language(&read_with(edge("\"a b\""), &ReadOptions::new().edge_labels(EdgeLabels::List)).unwrap(), "a|b");
}

#[test]
fn shorthand_is_in_doubt_only_among_single_characters() {
    let beside = |other: &str, label: &str| graph(&format!("s -> u [label={other}]; u -> t [label=\"{label}\"]"));
    let cases = [
        (&["{b,c}", "[b, c]", "[bc]", "b∪c"][..], "--labels list"),
        (&["else", "Σ-a", "≠a", "b*"], "--labels letter"),
        (&["None", "''", "Îµ"], "--no-epsilon"),
    ];
    for (labels, option) in cases {
        labels.iter().for_each(|label| assert_doubt(beside("a", label), option));
    }
    for label in ["{b,c}", "[b, c]", "[bc]", "b∪c"] {
        let as_list = read_with(beside("a", label), &ReadOptions::new().edge_labels(EdgeLabels::List));
        assert_language(&as_list.unwrap(), "a[bc]");
    }
    for label in ["{b,c}", "else", "b*", "None"] {
        assert!(load(beside("push", label)).letters().alphabet().find(label).is_some(), "{label}");
    }
    assert_language(&load(beside("\"[x-z]\"", "[bc]")), "[x-z][bc]");
}

#[test]
fn acceptance_that_is_not_a_double_circle() {
    let drawn = |look: &str| format!("digraph {{ i [shape=point]; i -> s; s -> t [taillabel=a]; {look} }}");
    for look in ["t [shape=double_circle]", "t [final=true]", "t [peripheries=2]"] {
        assert_language(&load(drawn(look)), "a");
    }
    for look in ["t [shape=box]", "t [style=filled]", "t [penwidth=3]", "s [color=red]; t [color=blue]; u [color=red]"]
    {
        assert_doubt(drawn(look), "--accepting NAME");
    }
    assert_language(&load(drawn("s [style=bold]")), NOTHING);
}

#[test]
fn the_zero_of_fstdraw_is_epsilon_only_by_its_signs() {
    let drawn = |arcs: &str| format!("digraph FST {{ 0 [style=bold]; 1 [shape=doublecircle]; {arcs} }}");
    assert_language(&load(drawn("0 -> 0 [label=0]; 0 -> 1 [label=1]")), "0*1");
    assert_language(&load(drawn("0 -> 1 [label=1]; 0 -> 2 [label=0]; 2 -> 1 [label=2]")), "1|2");
    assert_doubt(drawn("0 -> 2 [label=1]; 2 -> 1 [label=0]"), "--epsilon 0");
}

#[test]
fn starts_and_the_habits_of_tools() {
    let files = [
        "digraph { t [shape=doublecircle]; start -> s; s -> t [label=a] }",
        "digraph { x [label=\"\", shape=None]; t [peripheries=2]; x -> s; s -> m [label=ɛ]; m -> t [label=a] }",
        "digraph FST { 1 [style=bold]; 0 [shape=doublecircle]; 1 -> 0 [label=\"a:a\"] }",
        "digraph A { node [style=filled] 0 node [shape=doublecircle] 1 0 -> 1 [label=\"a \"] }",
        "digraph { s [initial=true]; t [accepting=true]; s -> t [label=a] }",
    ];
    files.into_iter().for_each(|file| assert_language(&load(file), "a"));
    assert_language(&load(edge("\"7 8 \"").replace("digraph", "digraph finiteAutomaton")), "7|8");
    let mona = |label| load(edge(label).replace("digraph", "digraph MONA_DFA"));
    assert!(equivalent(&mona("\"0 1\\nX,1\""), &mona("\"!a0 | a1\"")));
}

#[test]
fn lucene_and_mata_draw_ranges() {
    let lucene = r#"digraph Automaton { initial [shape=plaintext,label=""] initial -> 0
        0 [shape=circle,label="0"] 1 [shape=doublecircle,label="1"]
        0 -> 1 [label="\\U00000000-l"] 0 -> 1 [label="n-\\U0010ffff"] 1 -> 1 [label=",--"] 1 -> 1 [label="\\U00000020"] }"#;
    assert_language(&load(lucene), "[^m][-, ]*");
    let mata = |label: &str| load(edge(label).replace("digraph", "digraph finiteAutomaton"));
    assert_language(&mata("\"<32>,[:-@],x\""), "[ :-@x]");
    assert_language(&mata(r#""[<0>-\"],,,[[-]],<eps>""#), r#"[\x00-",\[-\]]?"#);
    assert_language(&mata("\"(,<,[,<eps>\""), r"[(<\[]?");
    assert!(mata("\"[10-12],70\"").accepts("11").unwrap());
}

#[test]
fn a_note_is_no_state_and_no_start() {
    for note in [
        "n [shape=plaintext, label=\"starts a word\"]; n -> t [style=dotted, arrowhead=none]",
        "n [shape=box, label=remark]; t -> n [style=dashed, dir=none]; s -> n [style=dashed, dir=none]",
        "n [shape=note, label=remark]; n -> t",
    ] {
        let document = load(graph(&format!("s -> t [label=a]; {note}")));
        assert_language(&document, "a");
        assert_eq!(document.nfa().state_count(), 2);
    }
    assert_fails(read(graph("s -> t [label=a]; t -> s [style=dotted, dir=none]")), ErrorKind::Unsupported, "no arrow");
}

#[test]
fn classes_get_short_labels_and_read_back_exactly() {
    for (pattern, label) in
        [(r"\w+", r#""\\w""#), (".", "\".\""), ("[a-m]", "\"[a-m]\""), (" ", "\"␣\""), (r"\pL", "…")]
    {
        let (text, _) = save_with(&regex(pattern), Format::Dot, WriteOptions::new());
        let shown = text.split("[label=").filter_map(|rest| rest.split([' ', ';']).next());
        assert!(
            shown.clone().all(|shown| shown.len() < 200) && shown.clone().any(|shown| shown.contains(label)),
            "{pattern}"
        );
        assert_language(&load(text), pattern);
    }
    let (text, _) = save_with(&regex(r"\d"), Format::Dot, WriteOptions::new());
    assert_language(&load(text.replace(r#""\\d""#, "\"[a-c]\"")), "[a-c]");
    assert_fails(read(text.replace(r#""\\d""#, "\".\"")), ErrorKind::Syntax, "no longer matches");
    assert_language(&load(graph("nerode_letters=characters; s -> t [label=\".\"]")), "\\.");
}
