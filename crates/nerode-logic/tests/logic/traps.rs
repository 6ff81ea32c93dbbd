//! Where Walnut's answer surprises: the same answer, and a warning.

use nerode_logic::{Warning, WarningKind};

use crate::session::{Session, accepted};

#[track_caller]
fn warnings(session: &mut Session, formula: &str) -> Vec<WarningKind> {
    session.run(&format!("eval \"{formula}\";")).warnings().iter().map(Warning::kind).collect()
}

#[test]
fn infinitely_many_gives_one_truth_value() {
    let mut session = Session::new();
    assert!(session.holds("Ix x>y") && !session.holds("Ix x<3 & y=y"));
    assert_eq!(warnings(&mut session, "Ix x>y"), [WarningKind::InfinitelyManyWithFreeVariables]);
    assert_eq!(warnings(&mut session, "Ix,y x>y"), []);
}

#[test]
fn a_product_with_zero_loses_its_variable() {
    let mut session = Session::new();
    assert_eq!(session.define("y=0*x").variables(), ["y"]);
    assert_eq!(warnings(&mut session, "y=0*x"), [WarningKind::VanishedVariable]);
    assert_eq!(session.define("y=x-x").variables(), ["x", "y"]);
}

#[test]
fn digits_pass_between_systems_unchanged() {
    let mut session = Session::new();
    // The numbers whose successors have an odd count of Fibonacci digits.
    assert_eq!(accepted(&session.define("?msd_fib T[x+1]=@1"), 13), [0, 1, 2, 4, 7, 11, 12]);
    assert_eq!(warnings(&mut session, "?msd_fib T[x+1]=@1"), [WarningKind::MixedSystems]);
    assert!(session.error("eval \"?msd_3 T[x]=@1 & x>1\";").message().contains("different digits"));
}

#[test]
fn a_call_repairs_padding_only_partly() {
    let mut session = Session::after(r#"reg r msd_2 "(10)*"; reg one lsd_2 "1"; reg good msd_2 "101";"#);
    assert!(accepted(&session.define("$r(x)"), 5).contains(&4) && !session.holds("$r(4)"));
    assert_eq!(warnings(&mut session, "$r(x)"), [WarningKind::Unpadded]);
    assert!(!session.holds("?lsd_2 Ex,y $one(x) & y=2"));
    assert_eq!(warnings(&mut session, "?lsd_2 $one(x)"), [WarningKind::Unpadded]);
    assert!(session.holds("Ex,y $good(x) & y=99"));
    assert_eq!(warnings(&mut session, "$good(x)"), []);
}

#[test]
fn an_expression_keeps_its_invalid_strings() {
    let mut session = Session::after(r#"reg r msd_fib "0*11";"#);
    assert!(session.holds("?msd_fib Ex $r(x)") && !session.holds("?msd_fib Ex $r(x) & x>=0"));
    assert_eq!(warnings(&mut session, "?msd_fib Ex $r(x)"), [WarningKind::InvalidStrings]);
}

#[test]
fn a_negative_difference_makes_its_atom_false() {
    let mut session = Session::new();
    for (formula, numbers) in [
        ("x-3<2", vec![3, 4]),
        ("~(x-3>=2)", vec![0, 1, 2, 3, 4]),
        ("(x-1)+1!=x", vec![]),
        ("~((x-1)+1=x)", vec![0]),
        ("x+1-4+3=x", vec![3, 4, 5, 6, 7]),
        ("T[2-x]=T[2-x]", vec![0, 1, 2]),
    ] {
        assert_eq!(accepted(&session.define(formula), 8), numbers, "{formula}");
    }
    assert!(session.holds("2-5+4=1"));
    assert!(session.error("eval \"2-5+x=1\";").message().contains("negative"));
}

#[test]
fn a_set_takes_the_system_of_its_other_uses() {
    let mut session = Session::after(
        r#"reg shift {0,1} {0,1} "([0,0]|[0,1][1,1]*[1,0])*";
           def phi "?msd_fib (s=0 & n=0) | Ex $shift(n-1,x) & s=x+1";"#,
    );
    assert_eq!(session.says("list phi 6;"), "(0, 0), (1, 1), (2, 3), (3, 4), (4, 6), (5, 8)");
    assert_eq!(warnings(&mut session, "?msd_fib An Es $phi(n,s)"), []);
}

#[track_caller]
fn last_warnings(session: &mut Session, script: &str) -> Vec<WarningKind> {
    let report = session.attempt(script).pop().unwrap();
    assert!(report.outcome().is_ok(), "{report}");
    report.warnings().iter().map(Warning::kind).collect()
}

#[test]
fn a_name_whose_redefinition_failed_is_used_with_a_warning() {
    for (good, bad, user) in [
        (r#"def p "n>9";"#, r#"def p "n>5 &";"#, r#"eval "$p(10)";"#),
        ("reverse W T;", "reverse W Missing;", "describe W;"),
        (r#"morphism h "0->01 1->10";"#, r#"morphism h "x";"#, "promote W h;"),
        (r#"macro m "1";"#, "macro m;", r##"eval "#m()=1";"##),
        ("ost s [0] [2];", "ost s [0] [];", r#"eval "?lsd_s x=1";"#),
    ] {
        let mut session = Session::after(good);
        assert_eq!(last_warnings(&mut session, &format!("{bad} {user}")), [WarningKind::Outdated], "{bad}");
        assert_eq!(last_warnings(&mut session, &format!("{good} {user}")), [], "{good}");
    }
    assert_eq!(last_warnings(&mut Session::new(), r#"def T "("; eval "T[0]=@0";"#), []);
}

#[test]
fn an_infinite_count_is_told_of() {
    for system in ["msd_2", "lsd_2", "msd_fib"] {
        for (formula, is_infinite) in [("i>n", true), ("i<n | n=77", true), ("i<9*n+99", false), ("i=i & n<n", false)] {
            let found = last_warnings(&mut Session::new(), &format!("eval c n \"?{system} {formula}\";"));
            assert_eq!(found == [WarningKind::InfiniteCount], is_infinite, "{system} {formula}");
        }
    }
}

#[test]
fn recipes_tell_of_their_traps() {
    let mut session = Session::new();
    assert_eq!(last_warnings(&mut session, r#"morphism f "0->01 1->0"; promote W f;"#), [WarningKind::PartialWord]);
    assert_eq!(last_warnings(&mut session, r#"reg r lsd_2 "10*7|1";"#), [WarningKind::ForeignDigit]);
    assert_eq!(last_warnings(&mut session, "split S T[-];"), [WarningKind::MixedSystems]);
    assert!(session.run(r#"alphabet N msd_neg_2 T; split R N[-]; eval "An S[n]=R[n]";"#).verdict().unwrap());
}
