//! What each format means, above all where tools differ.

use nerode_formats::{AttColumns, Document, ErrorKind, Format, ReadOptions, read, read_with};
use nerode_testkit::naive_canonize;

use crate::support::{assert_fails, equivalent, load, regex, sample, samples, save, try_save, warns};

#[track_caller]
fn assert_language(document: &Document, pattern: &str) {
    assert!(equivalent(document, &regex(pattern)), "not {pattern}: {:?}", document.nfa());
}

const NOTHING: &str = "[a&&b]";

#[test]
fn every_format_is_recognised_and_means_what_it_says() {
    let ends: Vec<_> = samples().into_iter().filter(|(name, _)| name.starts_with("ends.")).collect();
    assert_eq!(ends.len(), 9);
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
    assert!(warns(&load("a,0->1\n# the end\n"), "comments start with"));
}

#[test]
fn the_empty_language_and_the_empty_word_survive_every_format() {
    for (accepting, pattern) in [("", NOTHING), (" q3", "")] {
        let document = load(format!("@NFA-explicit\n%Initial q3\n%Final{accepting}\n\n"));
        assert_language(&document, pattern);
        for &format in Format::ALL {
            match try_save(&document, format) {
                Ok(bytes) => assert_language(&load(bytes), pattern),
                Err(error) => assert!(format == Format::Aut && pattern == NOTHING, "{error}"),
            }
        }
    }
}

#[test]
fn mata_final_formulas() {
    let with = |accepting: &str| read(format!("@NFA-explicit\n%Initial q0\n{accepting}\nq0 a q1\nq1 b q2\n"));
    let cases = [
        ("%Final q0 | q2", "|ab"),
        ("%Final q0\n%Final q1", "|a"),
        ("%Final !q1", "|ab"),
        ("%Final !q0&!q1", "ab"),
        ("%Final \\true", "|a|ab"),
        ("%Final true", "|a|ab"),
        ("%Final false", NOTHING),
        ("", NOTHING),
        ("%Final q2\n%Epsilon a", "b"),
    ];
    cases.into_iter().for_each(|(accepting, pattern)| assert_language(&with(accepting).unwrap(), pattern));
    for formula in ["%Final q0 & q1", "%Final !q0 | q1", "%Initial !q0", "%Final q1\n%Final !q0"] {
        assert_fails(with(formula), ErrorKind::Unsupported, "%Final");
    }
}

#[test]
fn mata_keeps_symbols_as_text_and_skips_other_sections() {
    let document =
        load("@Regex\n(a\"\n@NFA-explicit\n%Initial q0\n%Final q1\nq0 0010 q1\nq0 10 q0\nq0 \"\\\\ \\\"\" q0\n");
    assert!(document.letters().alphabet().names().eq(["0010", "10", "\\\\ \""]));
    assert!(load(sample("ends.vtf")).letters().alphabet().names().eq(["0", "1"]));
}

#[test]
fn att_label_zero() {
    let (acceptor, foma) = ("0 1 0\n1 2 7\n2\n", "0\t1\t0\t0\n1\t2\t7\t7\n2\n");
    assert_language(&load(acceptor), "7");
    assert_language(&read_with(acceptor, &ReadOptions::new().epsilon_labels([""; 0])).unwrap(), "07");
    assert_language(&load(foma), "07");
    assert!(warns(&load(foma), "label 0"));
    assert_language(&read_with(foma, &ReadOptions::new().epsilon_labels(["0"])).unwrap(), "7");
    assert_fails(read(format!("0\t2\t0\t0\n{foma}")), ErrorKind::Ambiguous, "label 0");
}

#[test]
fn att_columns_and_weights() {
    let with = |text, columns| read_with(text, &ReadOptions::new().att_columns(columns));
    assert_fails(read("0 1 5 0\n1\n"), ErrorKind::Ambiguous, "fourth column");
    assert_fails(read("0 1 5\n1 2 6 6\n2\n"), ErrorKind::Ambiguous, "weight");
    assert_language(&with("0 1 5 0\n1\n", AttColumns::Acceptor).unwrap(), "5");
    assert_fails(with("0 1 5 0\n1\n", AttColumns::Transducer), ErrorKind::Unsupported, "transducer");
    let transducer = "0\t1\ta\tx\n1\t2\t@0@\ty\n2\n";
    assert_language(&with(transducer, AttColumns::Input).unwrap(), "a");
    assert_language(&with(transducer, AttColumns::Output).unwrap(), "xy");
    assert_language(&read_with("0 1 a 0.5\n1 2.5\n", &ReadOptions::new().ignore_weights(true)).unwrap(), "a");
    assert_language(&load("0 1 a\n0 1 b Infinity\n1\n"), "a");
    assert_language(&load("7\n3 7 b\n7 03 a\n"), "(ab)*");
    assert_language(&load("0\t1\t \t \n1\t2\t@_SPACE_@\t@_SPACE_@\n2\n"), "  ");
    let empty = read_with("", &ReadOptions::new().format(Format::Att)).unwrap();
    assert_language(&empty, NOTHING);
    assert!(warns(&empty, "empty"));
}

#[test]
fn att_symbol_tables() {
    let options = ReadOptions::new().symbol_table("nil 0\na\t1\nb 2\n");
    for text in ["0 1 nil\n1 2 b\n2\n", "0 1 0\n1 2 2\n2\n"] {
        let document = read_with(text, &options).unwrap();
        assert_language(&document, "b");
        assert!(document.letters().alphabet().names().eq(["a", "b"]));
    }
    assert_fails(read_with("0 1 a\n1 2 c\n", &options), ErrorKind::Syntax, "line 2, column 5");
    assert_fails(read_with("0 1 a\n", &ReadOptions::new().symbol_table("a\n")), ErrorKind::Syntax, "symbol table");
}

#[test]
fn aldebaran_hides_actions() {
    let document = load(sample("buffer.aut"));
    assert!(document.accepts(r#""put(1, é)" "say \"hi\"" get"#).unwrap());
    assert!(!document.accepts("get").unwrap());
    let cadp = "des (0,2,3)\n(0,i,1)\n(1,a,2)\n";
    assert!(warns(&load(cadp), "hidden action"));
    assert_language(&load(cadp), "(ia?)?");
    assert_language(&read_with(cadp, &ReadOptions::new().epsilon_labels(["i"])).unwrap(), "a?");
    assert_fails(read("des (0,2,3)\n(0,i,1)\n"), ErrorKind::Damaged, "cut off");
    assert!(warns(&load("des (0,0,3)\n(0,a,1)\n"), "declares 0"));
    let complete = naive_canonize(load(cadp).nfa()).complete(&Default::default()).unwrap();
    assert_language(&load(save(&complete.into(), Format::Aut)), "(ia?)?");
}

#[test]
fn walnut_tracks() {
    let document = load("{-1,1} lsd_3\n0 0\n* 2 -> 1\n1 1\n-1 * -> 1\n");
    assert_eq!(document.letters().alphabet().len(), 6);
    assert!(document.accepts("[1,2] [-1, 0]").unwrap() && !document.accepts("[1,2] [1,0]").unwrap());
    assert!(save(&document, Format::Walnut).starts_with(b"{-1,1} lsd_3\n"));
    assert_eq!(save(&load("true"), Format::Walnut), b"true\n");
    assert_language(&load("false"), NOTHING);
    assert!(warns(&load("msd_own\n0 1\n2 -> 0\n"), "not known"));
    assert_fails(read("msd_own\n0 1\n* -> 0\n"), ErrorKind::Unsupported, "not known");
    let other_base = load("{-1,1} msd_3\n0 1\n");
    assert_fails(
        nerode_formats::align(&[&document, &other_base], &Default::default()),
        ErrorKind::Incompatible,
        "msd_3",
    );
}

/// Found by fuzzing.
#[test]
fn a_number_system_that_walnut_would_misread_is_written_as_its_digits() {
    let json = String::from_utf8(sample("version1-tracks.json")).unwrap();
    for (system, header) in [("msd_fib", "msd_fib "), ("msg_fib", "{0,1} "), ("msd_1", "{0,1} "), ("true", "{0,1} ")] {
        let document = load(json.replace("msd_fib", system));
        let text = save(&document, Format::Walnut);
        assert!(text.starts_with(header.as_bytes()) && equivalent(&document, &load(text)), "{system}");
    }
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
fn dot_without_a_start_says_so() {
    let document = load("digraph { a -> b [label=x] }");
    assert!(warns(&document, "start") && document.nfa().state_count() == 2);
}
