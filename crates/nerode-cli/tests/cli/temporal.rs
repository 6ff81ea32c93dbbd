//! Temporal formulas as inputs, traces as words, and HOA.

use crate::shell::Shell;

const EDGE_MARKS: &str = r#"HOA: v1 States: 2 Start: 0 AP: 2 "a" "b" /* by /* hand */ */ Alias: @ok !0 | 1
Acceptance: 1 Inf(0) --BODY-- State: 0 "idle" [@ok] 0 {0} [!@ok] 1 State: 1 [1] 0 {0} [!1] 1 --END--"#;

#[test]
fn words_of_a_formula_are_traces() {
    let shell = Shell::new();
    shell.write("f.ltlf", "F(a & !b)\n  & G !X[!] true\n");
    assert_eq!(
        shell
            .ok("nerode words f.ltlf && nerode sample f.ltlf && nerode shortest --from ltlf < f.ltlf")
            .lines()
            .collect::<Vec<_>>()[..2],
        ["{a}"; 2]
    );
    shell.ok("nerode canonize 'ltlf:F a' -o f.json && nerode accepts f.json '{} {a,c}'");
    assert_eq!(shell.answer("nerode include f.json f.ltlf --shortest", 1), "no: only f.json accepts '{a,b}'\n");
    assert_eq!(shell.answer("nerode equiv 'ltlf:a' 'ltlf:F a'", 1), "no: only ltlf:F a accepts '{} {a}'\n");
    shell.ok("! nerode accepts 'ltlf:G a' '' && nerode accepts 'ltlf:G a' '' --empty-trace");
}

#[test]
fn a_listed_automaton_has_traces_too() {
    let shell = Shell::new();
    shell.ok("nerode canonize 'ltlf:a & !b & X[!](!a & b & !X[!] true)' -o f.hoa && nerode convert f.hoa -o f.mata");
    for command in ["shortest", "words", "sample"] {
        assert_eq!(shell.ok(&format!("nerode {command} f.hoa")).lines().next(), Some("{a} {b}"), "{command}");
    }
    shell.write("none.mata", "@NFA-bits\n%Initial q0\n%Final q1\nq0 a & !a & c q1\n");
    assert_eq!(shell.answer("nerode include f.hoa none.mata", 1), "no: only f.hoa accepts '{a} {b}'\n");
    shell.ok("nerode equiv f.hoa f.mata && nerode accepts f.mata '{a} {b}'");
}

#[test]
fn questions_about_formulas_need_no_dfa() {
    let shell = Shell::new();
    shell.write("all.ltlf", Vec::from_iter((0..50).map(|i| format!("F p{i}"))).join(" & "));
    assert!(shell.answer("nerode empty all.ltlf --max-memory 64M", 1).contains("{p0,p1,p2,"));
    shell.ok("nerode include all.ltlf 'ltlf:F p7' --max-memory 64M");
    shell.fails("nerode canonize all.ltlf --max-states 100", 3, "state limit");
}

#[test]
fn doubts_and_mistakes_are_told() {
    let shell = Shell::new();
    assert!(shell.ok("nerode info 'ltlf:a -> b -> c' 2>&1").contains("--syntax"));
    assert!(!shell.ok("nerode info 'ltlf:a -> b -> c' --syntax lydia 2>&1").contains("--syntax"));
    shell.fails("nerode empty 'ltlf:G(a -> )'", 2, ":1:8: expected a formula");
    shell.fails("nerode info 'ltlf:G(a -> )'", 2, "       ^");
    shell.fails("nerode accepts ltlf:a '{a'", 2, "never closed");
    shell.fails("nerode empty ltlf:a --syntax pcre", 2, "is for regular expressions");
    shell.fails("nerode empty re:a --syntax spot", 2, "is for temporal formulas");
}

#[test]
fn every_format_with_bits_keeps_the_traces() {
    let shell = Shell::new();
    for formula in ["G(a -> F b) & c U Y a", "true", "false"] {
        for format in ["hoa", "mona", "json", "binary"] {
            shell.ok(&format!("nerode canonize 'ltlf:{formula}' --to {format} | nerode equiv - 'ltlf:{formula}'"));
        }
    }
    shell.ok(r#"nerode canonize 'ltlf:F "x\, y"' --to hoa | nerode accepts - '{} {"x\, y"}'"#);
    shell.fails("nerode canonize re:a --to hoa", 2, "only bits");
}

#[test]
fn hoa_of_another_tool_is_read_only_on_request() {
    let shell = Shell::new();
    shell.write("spot.hoa", EDGE_MARKS);
    shell.fails("nerode info spot.hoa", 2, "--from hoa");
    shell.ok("nerode equiv spot.hoa 'ltlf:G(a -> F b)' --from hoa && nerode minimize spot.hoa --from hoa");
    for (old, new, message) in [
        ("1 Inf(0)", "1 Fin(0)", "Inf(0)"),
        ("[!1] 1", "[!2] 1", "number of an atom"),
        ("[!1] 1", "[!1] 2", "no such state"),
        ("[!1] 1", "[!1] 1&0", "one target"),
        ("State: 1", "State: 1 {0}", "both states and edges"),
        ("--END--", "", "cut off"),
    ] {
        shell.write("bad.hoa", EDGE_MARKS.replace(old, new));
        shell.fails("nerode info bad.hoa --from hoa", 2, message);
    }
}
