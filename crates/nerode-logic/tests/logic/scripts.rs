//! The grammar of scripts and formulas, and the places of errors.

use nerode_logic::{ErrorKind, Folder, Keyword, Report, Script, prove};

use crate::session::{Session, accepted};

#[test]
fn commands_are_cut_at_their_terminators() {
    let script = "# a comment; with a terminator\r\n\
        eval a \"1=1\"; eval b \"1=2\": # two in a line\n\
        [strategy * BRZ][export 3 BA][earlyExistTermination] eval c \"Ex x>=2\n  # inside; \"\n& x<=1\"::\n\
        eval broken \"1=1;\n\
        nonsense;\n\
        def \"Ax x>=0\";\n\
        quit;\n\
        eval late \"1=1\";";
    let summary = |report: &Report| (report.name().map(str::to_owned), report.verdict(), report.outcome().is_ok());
    let expected = [
        (Some("a"), Some(true), true),
        (Some("b"), Some(false), true),
        (Some("c"), Some(false), true),
        (Some("broken"), None, false),
        (None, None, false),
        (None, Some(true), true),
        (None, None, true),
    ];
    let expected = expected.map(|(name, verdict, ran)| (name.map(str::to_owned), verdict, ran));
    assert_eq!(Vec::from_iter(prove(script).iter().map(summary)), expected);
}

#[test]
fn operators_bind_as_in_walnut() {
    let mut session = Session::new();
    for (statement, holds) in [
        ("0=0 | 0=0 & 0=1", false),
        ("0=1 & 0=0 | 0=0", true),
        ("0=0 ^ 0=0 | 0=0", true),
        ("0=1 => 0=0 => 0=1", false),
        ("0=1 => 0=0 <=> 0=1", false),
        ("\u{2dc}0=1 & \u{303}0=1", true),
        ("Ax x=0 | ~Ey y=1 & x=y+x", true),
        ("E x , y x=y+1", true),
        ("Ex x=1 & (Ex x=2) & x<2", true),
        ("Ex 1=1", true),
        ("_7/2=_4 & 12/2/3=2 & 8-2-1=5", true),
    ] {
        assert_eq!(session.holds(statement), holds, "{statement}");
    }
}

#[test]
fn arguments_may_repeat_and_be_formulas() {
    let mut session = Session::after(r#"def p "x10=Z+1 & x2=2*Z"; reverse EVEN T; reverse EVEN EVEN;"#);
    assert_eq!(session.prover.predicate("p").unwrap().tracks().len(), 3);
    assert_eq!(accepted(&session.define("Em $p(n,m,m)"), 9), [1]);
    assert_eq!(accepted(&session.define("Ea,b $p(n>2 & n<6,a,b)"), 9), [3, 4, 5]);
    assert_eq!(accepted(&session.define(".EVEN[n<5]=@1"), 9), [1, 2, 4]);
    assert_eq!(accepted(&session.define("`(?lsd_2 n=6) & n>1"), 9), [6]);
}

#[test]
fn a_macro_is_text() {
    let mut session = Session::after(r#"macro sum "%0+%1"; macro twice "?%0 #sum(%1,%1)";"#);
    assert!(session.holds("#sum(1,2)*3=7") && session.holds("Ex #twice(msd_fib,(x+1))=8 & F[x]=@0"));
    assert_eq!(session.error(r#"macro loop "1+#loop()"; eval "1=#loop()";"#).kind(), ErrorKind::TooLarge);
}

#[test]
fn a_script_loads_others_and_keeps_their_results() {
    let mut session = Session::new();
    session.put(Folder::Scripts, "first.txt", "def p \"x=3\";\nload second.txt;");
    session.put(Folder::Scripts, "second.txt", "def q \"$p(x+1)\";");
    session.put(Folder::Scripts, "circle.txt", "load circle.txt;");
    assert_eq!(session.says("load first.txt; list q 3;"), "2");
    assert!(session.error("load circle.txt;").message().contains("loads itself"));
    assert_eq!(session.error("load missing.txt;").kind(), ErrorKind::File);
}

#[test]
fn an_error_points_at_its_cause() {
    let mut session = Session::after(r#"def p "x<y"; def closed "1=1"; morphism h "0->01 1->0";"#);
    // The carets begin under the text that follows the message.
    for (command, message, place) in [
        (r#"eval "x<y<z";"#, "do not chain", "<z"),
        (r#"eval "x=-1";"#, "no prefix", "-1"),
        (r#"eval "(x=1";"#, "no `)`", "(x"),
        (r#"eval "x*y=1";"#, "constant", "x*y"),
        (r#"eval "x/0=1";"#, "zero", "x/0"),
        (r#"eval "Ex,z x=y";"#, "not free", "z x"),
        (r#"eval "EVEN[n]=@1";"#, "quantifier", "EVEN"),
        (r#"eval "T[T[n]]=@1";"#, "cannot be an index", "T[n]]"),
        (r#"eval "$p(x)";"#, "2 tracks", "$p"),
        (r#"eval "$q(x)";"#, "no predicate", "q("),
        (r#"eval "$closed(x)";"#, "truth value", "closed("),
        (r#"eval "?msd_kim x=1";"#, "no number system", "msd_kim"),
        (r#"eval c z "x<y";"#, "not a free variable", "z "),
        (r#"reg r msd_2 "1{2}";"#, "counted", "{2"),
        (r#"reg r msd_2 "0[1,0]";"#, "no letter", "[1,"),
        (r#"reg r msd_2 "0[1-]";"#, "in this class", "]"),
        (r#"reg r msd_2 "0(1|~)";"#, "expected a digit", ")"),
        (r#"reg r msd_2 "0(1";"#, "no `)`", "(1"),
        ("image N h T;", "one length", "image"),
        ("convert N msd_3 T;", "powers", "convert"),
        ("ost s [0] [];", "period", "ost"),
    ] {
        let error = session.error(&format!("\n{command}"));
        let found = error.place().map(|place| (place.line(), place.column()));
        assert!(error.message().contains(message), "{error:#}");
        assert_eq!(found, Some((2, 1 + command.find(place).unwrap())), "{error:#}");
    }
    let error = session.error("eval \"x=1 &\n   U[x]=@1\";");
    assert_eq!(format!("{error:#}"), "script:2:4: there is no word `U`\n     U[x]=@1\";\n     ^");
}

#[test]
fn stray_text_does_not_swallow_the_next_command() {
    for remark in ["// a remark", "test of \"one\" kind", "a 5\" remark", "\n-- on its own line,\nand one more"] {
        let reports = prove(&format!("def a \"n>1\"; {remark}\ndef b\n\"n>2\"; eval c\n\"An $b(n) => $a(n)\"; clear"));
        let failed = Vec::from_iter(reports.iter().map(|report| report.outcome().is_err()));
        assert_eq!(failed, [false, true, false, false, false], "{remark}");
        assert_eq!(reports[3].verdict(), Some(true));
    }
    assert!(Script::new("line", "def a \"n>1\"; // a remark").is_complete());
    assert!(!Script::new("line", "def a \"n>1\"; def b").is_complete());
}

#[test]
fn each_of_many_errors_has_its_place() {
    let reports = prove(&format!("{}{}", "é;\n".repeat(10_000), "é;".repeat(10_000)));
    for (count, report) in reports.iter().enumerate() {
        let place = report.outcome().unwrap_err().place().unwrap();
        assert_eq!((place.line(), place.column()), (count.min(10_000) + 1, 2 * count.saturating_sub(10_000) + 1));
    }
    assert_eq!(reports.len(), 20_000);
}

#[test]
fn the_example_of_each_command_runs() {
    for &keyword in Keyword::ALL {
        let mut session = Session::new();
        session.put(Folder::Scripts, "proofs.txt", "");
        session.put(Folder::Scripts, "terms.txt", "0, 1, 1, 0");
        let help = session.says(&format!("help {keyword};"));
        let (form, example) = help.split_once("Example:").unwrap();
        assert!(form.starts_with(keyword.name()));
        let reports = session.attempt(example);
        assert!(reports.iter().all(|report| report.outcome().is_ok()), "{example}");
        assert!(reports.iter().any(|report| report.keyword() == Some(keyword)), "{example}");
    }
}
