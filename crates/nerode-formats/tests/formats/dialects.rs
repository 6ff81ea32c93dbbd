//! What each format means, above all where tools differ.

use nerode_formats::{EdgeLabels, ErrorKind, Format, ReadOptions, read, read_with};
use nerode_testkit::naive_canonize;

use crate::support::{
    NOTHING, assert_doubt, assert_fails, assert_language, equivalent, load, sample, samples, save, try_save, warns,
};

#[test]
fn every_format_is_recognised_and_means_what_it_says() {
    let ends: Vec<_> = samples().into_iter().filter(|(name, _)| name.starts_with("ends.")).collect();
    assert_eq!(ends.len(), 10);
    for (name, bytes) in ends {
        // A misleading suffix changes nothing.
        let document = read_with(bytes, &ReadOptions::new().file_name("input.aut")).unwrap();
        assert_eq!(document.format(), Format::from_path(name.to_uppercase() + ".GZ"));
        assert_language(&document, "[01]*01");
    }
}

#[test]
fn ba_defaults() {
    assert_language(&load("a,0->1\nb,1->0\n"), "(ab)*a?");
    assert_language(&load("[3]\na,3->4\nb,[3]->4\n4\n"), "b");
    let several = load("0\n1\na,0->2\nb,1->2\n2\n");
    assert_language(&several, "a|b");
    assert!(warns(&several, "initial states"));
    let remarked = load("// a, then b\na,0->1\n# the end\n");
    assert_language(&remarked, "a?");
    assert!(warns(&remarked, "comments start with"));
    assert_language(&load("#0\na,#0->#1\n#1\n"), "a");
    assert_language(&load(b"d\xE9but\nx,d\xE9but->fin\nfin\n"), "x");
}

#[test]
fn the_empty_language_and_the_empty_word_survive_every_format() {
    for (accepting, pattern) in [("", NOTHING), (" q3", "")] {
        let document = load(format!("@NFA-explicit\n%Initial q3\n%Final{accepting}\n\n"));
        assert_language(&document, pattern);
        for format in Format::with_named_letters() {
            match try_save(&document, format) {
                Ok(bytes) => assert_language(&load(bytes), pattern),
                Err(error) => assert!(format == Format::Aut && pattern == NOTHING, "{error}"),
            }
        }
    }
}

#[test]
fn aldebaran_hides_actions() {
    let document = load(sample("buffer.aut"));
    assert!(document.accepts(r#""put(1, é)" "say \"hi\"" get"#).unwrap());
    assert!(!document.accepts("get").unwrap());
    let (cadp, unknown) = ("des (0, 2, 3)\n(0, i, 1)\n(1, \"a\", 2)\n", "des (0,2,3)\n(0,i,1)\n(1,a,2)\n");
    let mcrl2 = "des (0,2,3)\n(0,\"i\",1)\n(1,\"a\",2)\n";
    assert_language(&load(cadp), "a?");
    assert_language(&load(mcrl2), "(ia?)?");
    assert_language(&load("des (0,2,3)\n(0,i,1)\n(1,tau,2)\n"), "i?");
    assert_doubt(unknown, "--epsilon i or --no-epsilon");
    assert_language(&read_with(unknown, &ReadOptions::new().epsilon_labels(["i"])).unwrap(), "a?");
    assert_fails(read("des (0,2,3)\n(0,i,1)\n"), ErrorKind::Damaged, "cut off");
    assert!(warns(&load("des (0,0,3)\n(0,a,1)\n"), "declares 0"));
    let complete = naive_canonize(load(mcrl2).nfa()).complete(&Default::default()).unwrap();
    assert_language(&load(save(&complete.into(), Format::Aut)), "(ia?)?");
}

#[test]
fn jflap_follows_its_simulator() {
    let with = |read: &str| {
        let states = r#"<state id="2"><initial/></state><state id="1"><initial/><final/></state>"#;
        format!(
            "<structure><type>fa</type>{states}<transition><from>2</from><to>1</to><read>{read}</read></transition></structure>"
        )
    };
    assert_language(&load(with("a,b")), "a,b");
    assert!(warns(&load(with("a,b")), "string of 3 letters") && warns(&load(with("a")), "highest id"));
    assert!(warns(&load(with("λ")), "empty word"));
    assert_language(&read_with(with("λ"), &ReadOptions::new().epsilon_labels(["λ"])).unwrap(), "");
    assert_language(&load(with("&lt;<![CDATA[&]]>")), "<&");
}

#[test]
fn aldebaran_sorts_multi_actions() {
    let step = |label: &str| load(format!("des (0,1,2)\n(0,\"{label}\",1)\n"));
    for (one, other) in [("a|b", "b | a"), ("a(1|2)|b", "b|a(1|2)"), ("a", "tau|a"), ("tau", "tau|tau")] {
        assert!(equivalent(&step(one), &step(other)), "{other}");
    }
    for (one, other) in [("a|a", "a"), ("a(1|2)", "a(2|1)"), ("G !b|a", "a|G !b")] {
        assert!(!equivalent(&step(one), &step(other)), "{other}");
    }
}

#[test]
fn a_file_without_a_start_needs_one_named() {
    let files = [
        "p a q\nq -| (FINAL)\n",
        "@NFA-explicit\n%Final q\np a q\n",
        "@NFA\n%Final q\np a q\n",
        "@DFA q\nq\np a q\n",
        "Ops a:1 x:0\nFinal States q\nTransitions\na(p) -> q\n",
        "digraph { q [shape=doublecircle]; p -> q [label=a] }",
        "<structure><type>fa</type><state id='0' name='p'/><state id='1' name='q'><final/></state>\
         <transition><from>0</from><to>1</to><read>a</read></transition></structure>",
    ];
    for file in files {
        assert_doubt(file, "--initial NAME");
        assert_language(&read_with(file, &ReadOptions::new().initial_states(["p"])).unwrap(), "a");
        assert_fails(read_with(file, &ReadOptions::new().initial_states(["r"])), ErrorKind::Incompatible, "`r`");
    }
}

#[test]
fn fado_headers() {
    assert_language(&load("@DFA 1\n0 a 1 # first\n1 b 1\n"), "ab*");
    assert_language(&load("@NFA 2 * 0 1\n0 a 2\n1 @epsilon 0\n1 # 2\n2\n"), "a|#");
    assert_language(&load("@NFA  * 0\n0 a 1\n"), NOTHING);
    assert_language(&load("@DFA\n0 a 1\n"), NOTHING);
    assert_language(&load("@DFA 0\n0\n"), "");
    assert!(load("@NFA \"*\" *0$a \"+\"\n0 a \"*\"\n").letters().alphabet().names().eq(["+", "a"]));
    assert_fails(read("@Transducer 1 * 0\n0 a b 1\n"), ErrorKind::Unsupported, "transducer");
    assert_fails(read("@DFA 1\n0 a 1\n@DFA 1\n0 b 1\n"), ErrorKind::Unsupported, "several automata");
}

#[test]
fn jflap_patterns_and_version_8() {
    let pattern = |text| read(format!("<structure><type>re</type><expression>{text}</expression></structure>"));
    for (text, expected) in [("a+b*", "a|b*"), ("(a+!)(bc)**", "a?(bc)*"), ("", ""), ("aø+b", "b")] {
        assert_language(&pattern(text).unwrap(), expected);
    }
    assert_fails(pattern("(a"), ErrorKind::Syntax, "not closed");
    let state = |id| format!("<name>q{id}</name><id>{id}</id>");
    let [s, t] = [0, 1].map(state);
    let file = format!(
        "<structure type='editor_panel'><structure type='fsa'>\
         <structure type='input_alph'><symbol>go</symbol><symbol>a</symbol></structure>\
         <structure type='state_set'><state>{s}</state><state>{t}</state></structure>\
         <structure type='final_states'><state>{t}</state></structure>\
         <structure type='start_state'><state>{s}</state></structure>\
         <structure type='transition_set'><fsa_trans><input>go a</input><from>{s}</from><to>{t}</to></fsa_trans></structure>\
         </structure></structure>"
    );
    assert!(load(&file).accepts("go a").unwrap() && !load(&file).accepts("go").unwrap());
    let listed = read_with(file.replace("go a", "go, a"), &ReadOptions::new().edge_labels(EdgeLabels::List)).unwrap();
    assert!(listed.accepts("go").unwrap() && listed.accepts("a").unwrap());
}
