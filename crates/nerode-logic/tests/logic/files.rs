//! Reading and writing Walnut's files.

use nerode_logic::{ErrorKind, Folder};

use crate::session::{Session, accepted, prefix};

#[test]
fn results_are_numbered_with_the_first_track_varying_fastest() {
    let mut session = Session::new();
    let expected = "msd_2 msd_2\n\n0 0\n0 0 -> 0\n1 0 -> 1\n0 1 -> 2\n\n1 1\n\n2 0\n0 0 -> 1\n";
    assert_eq!(session.define("(b=0 & a=1) | (b=2 & a=0)").to_walnut(), expected);
    assert_eq!(session.define("x<x").to_walnut(), "msd_2\n\n0 0\n");
    assert_eq!(session.define("x=x").to_walnut(), "msd_2\n\n0 1\n0 -> 0\n1 -> 0\n");
}

#[test]
fn whatever_is_saved_reads_back() {
    let script = r#"ost s [0 2] [3 1]; def p "?msd_s Ek n=3*k"; reg r {-1,1} lsd_3 "[-1,2]*[1,0]"; def no "1=2";
        morphism h "0->0[12] [12]->[12]0"; macro m "%0+1"; promote W h; combine C p=-4;"#;
    let (mut first, mut second) = (Session::new(), Session::new());
    first.attempt(script).iter().for_each(|report| second.save(report, str::to_owned));
    for command in [r#"def q "?msd_s $p(#m(n)) & C[n]=@0";"#, "star q r;", "promote V h;", "reverse V W;"] {
        assert_eq!(second.make(command).to_walnut(), first.make(command).to_walnut(), "{command}");
    }
    assert_eq!(second.prover.predicate("no").unwrap().to_walnut(), "false\n");
}

#[test]
fn a_file_may_have_wildcards_comments_choices_and_any_start() {
    let mut session = Session::new();
    let text = "# The last digit but one is 1.\r\nmsd_2\r\n\r\n2 0\r\n* -> 2\r\n1 -> 0\r\n0 0\r\n* -> 1\r\n1 1\r\n";
    session.put(Folder::Predicates, "narrow.txt", text);
    let units = || "\u{feff}".encode_utf16().chain(text.encode_utf16());
    session.put(Folder::Predicates, "big.txt", Vec::from_iter(units().flat_map(u16::to_be_bytes)));
    session.put(Folder::Predicates, "little.txt", Vec::from_iter(units().flat_map(u16::to_le_bytes)));
    for name in ["narrow", "big", "little"] {
        assert_eq!(accepted(&session.define(&format!("${name}(n)")), 8), [2, 3, 6, 7], "{name}");
    }
}

#[test]
fn a_result_wins_over_a_file_and_a_file_over_a_stock_name() {
    let mut session = Session::new();
    session.put(Folder::Words, "T.txt", "msd_2\n0 5\n0 -> 0\n1 -> 1\n1 -6\n* -> 1\n");
    assert_eq!(prefix(&session.prover.word("T").unwrap(), 3), [5, -6, -6]);
    assert!(session.run("minimize T RS; eval \"An T[n]=RS[n]\";").verdict().unwrap());
}

#[test]
fn a_custom_base_may_bring_its_own_order() {
    let mut session = Session::new();
    for (name, formula) in [("addition", "x+y=z"), ("less_than", "x<y")] {
        let text = session.define(&format!("?lsd_neg_2 {formula}")).to_walnut().replace("lsd_neg_2", "{0,1}");
        session.put(Folder::Bases, &format!("lsd_neg_own_{name}.txt"), text);
    }
    assert!(session.holds("?msd_neg_own (Ax Ey y<x) & Ax x=_7 => x/2+4=0 & x<=_7"));
}

#[test]
fn a_faulty_file_is_named_with_its_line() {
    for (text, message) in [
        ("", "W.txt:1:1: expected a header"),
        ("msd_2\n0 0\n0 -> 1\n", "W.txt:3:6: this state is not declared"),
        ("msd_2\n0 0\n2 -> 0\n", "W.txt:3:1: expected a digit of `msd_2`"),
        ("msd_2\n0 0\n0 0 -> 0\n", "W.txt:3:1: expected one digit for each"),
        ("msd_2\n0 0\n0 1\n", "W.txt:3:1: this state is declared twice"),
        ("msd_2\n0 0\n0 -> 0\n0 -> 1\n1 2\n", "two moves"),
        ("msd_what\n0 0\n", "W.txt:1:1: there is no number system"),
    ] {
        let mut session = Session::new();
        session.put(Folder::Words, "W.txt", text);
        let error = session.error("eval \"W[0]=@0\";");
        assert!(error.kind() == ErrorKind::File && error.message().contains(message), "{error}");
    }
}

#[test]
fn a_later_line_of_a_transducer_overrides_an_earlier_one() {
    let mut session = Session::new();
    session.put(Folder::Transducers, "X.txt", "{0,1}\n0\n1 -> 0 / 3\n* -> 0 / 5\n1 -> 0 / 7\n");
    assert_eq!(prefix(&session.make("transduce Y X T;"), 4), [5, 7, 7, 5]);
}
