//! Budgets, the fixed limits, and what a command tells of its work.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use nerode_logic::{Budget, CancelToken, ErrorKind, Limit, MAX_NESTING, Prover, Script};

use crate::session::Session;

/// Its automaton has 2^40 states.
const BLOW_UP: &str = r#"reg huge msd_2 ".*1.......................................";"#;

#[test]
fn each_command_has_the_whole_budget_and_results_are_kept() {
    for (budget, limit) in [
        (Budget::new().max_states(5000), Limit::States(5000)),
        (Budget::new().max_memory(4 << 20), Limit::Memory(4 << 20)),
        (Budget::new().timeout(Duration::from_millis(500)), Limit::Time(Duration::from_millis(500))),
    ] {
        let mut session = Session::after(r#"def huge "x=3";"#);
        session.prover.set_budget(budget);
        assert_eq!(session.error(BLOW_UP).kind(), ErrorKind::Limit(limit));
        assert!(session.holds("$huge(3)"));
    }
}

#[test]
fn a_limit_points_at_the_subformula_at_work() {
    let mut session = Session::new();
    session.prover.set_budget(Budget::new().max_states(1000));
    let error = session.error(r#"eval "x=1 & Ey x=100003*y";"#);
    assert_eq!((error.kind(), error.place().unwrap().column()), (ErrorKind::Limit(Limit::States(1000)), 16));
}

#[test]
fn progress_names_the_subformula_and_cancelling_ends_the_script() {
    let (token, seen) = (CancelToken::new(), Arc::new(Mutex::new(String::new())));
    let (cancel, note) = (token.clone(), Arc::clone(&seen));
    let budget = Budget::new().max_memory(1 << 30).cancel_on(&token);
    let mut prover = Prover::new().budget(budget).on_progress(move |subformula, _| {
        subformula.clone_into(&mut note.lock().unwrap());
        cancel.cancel();
    });
    let reports = Vec::from_iter(prover.run(Script::new("script", r#"eval "x>1 & x=4000000007*y"; eval "1=1";"#)));
    assert_eq!(reports.len(), 1);
    assert_eq!(reports[0].outcome().unwrap_err().kind(), ErrorKind::Limit(Limit::Cancelled));
    assert_eq!(*seen.lock().unwrap(), "x=4000000007*y");
}

#[test]
fn a_colon_tells_each_subformula() {
    let steps = Arc::new(Mutex::new(Vec::new()));
    let note = Arc::clone(&steps);
    let mut prover = Prover::new().on_step(move |step| note.lock().unwrap().push((step.subject.clone(), step.states)));
    prover.run(Script::new("script", "eval \"x=1\"; eval \"x<y & y=4\":")).for_each(drop);
    let expected = [("x<y", 2), ("y=4", 4), ("x<y & y=4", 4)].map(|(subject, states)| (subject.to_owned(), states));
    assert_eq!(*steps.lock().unwrap(), expected);
}

#[test]
fn verifying_changes_no_result() {
    let script = r#"def e "?msd_fib At t<n => F[i+t]=F[j+t]"; reverse R RS; reg r msd_2 ".*1...."; convert C msd_8 T;"#;
    let results = |verifies| {
        let mut prover = Prover::new().verify(verifies);
        Vec::from_iter(prover.run(Script::new("script", script)).map(|report| report.automaton().unwrap().to_walnut()))
    };
    assert_eq!(results(true), results(false));
}

#[test]
fn nesting_up_to_the_limit_fits_the_stack_of_a_thread() {
    let mut session = Session::after(r#"def p "x>=0";"#);
    for (open, core, close) in [
        ("(", "x=1", ")"),
        ("~", "x=1", ""),
        ("`", "x=1", ""),
        ("x=1 | (x=2 & ", "x=1", ")"),
        ("Ey x=y & ", "x=1", ""),
        ("$p(", "x=1", ")"),
        ("T[", "x=1", "]=@1"),
    ] {
        let nested = |depth| format!("eval \"{}{core}{}\";", open.repeat(depth), close.repeat(depth));
        session.run(&nested(MAX_NESTING));
        assert_eq!(session.error(&nested(100 * MAX_NESTING)).kind(), ErrorKind::TooLarge, "{open}");
    }
    let deep = format!("reg r msd_2 \"{}1{}\";", "(~".repeat(100_000), ")*".repeat(100_000));
    assert_eq!(session.error(&deep).kind(), ErrorKind::TooLarge);
}

#[test]
fn long_chains_are_not_nesting() {
    let mut session = Session::new();
    let cases = Vec::from_iter((0..1000).map(|case| format!("x={case}"))).join(" | ");
    assert!(session.holds(&format!("Ax ({cases}) <=> x{}<2000", "+1".repeat(1000))));
}

#[test]
fn too_many_tracks_are_refused() {
    let sum = Vec::from_iter((0..23).map(|index| format!("x{index}"))).join("+");
    assert_eq!(Session::new().error(&format!("eval \"{sum}=0\";")).kind(), ErrorKind::TooLarge);
}

#[test]
fn a_comparison_that_is_broken_up_has_one_step() {
    let steps = Arc::new(Mutex::new(Vec::new()));
    let note = Arc::clone(&steps);
    let mut prover = Prover::new().on_step(move |step| note.lock().unwrap().push(step.subject.clone()));
    prover.run(Script::new("script", "eval \"VTM[n]=x\": eval \"y=4 & ~VTM[n]=y\":")).for_each(drop);
    assert_eq!(
        *steps.lock().unwrap(),
        ["~(VTM[n]=x)", "y=4", "VTM[n]=y", "VTM[n]=y (part 2)", "VTM[n]=y (part 3)", "y=4 & ~VTM[n]=y"]
    );
}

#[test]
fn long_input_meets_the_limits() {
    let names = Vec::from_iter((0..100_000).map(|index| format!("x{index}")));
    let mut session = Session::new();
    let limit = Duration::from_millis(200);
    session.prover.set_budget(Budget::new().timeout(limit));
    for formula in [format!("E{} {}=1", names.join(","), names.join("=1 & ")), format!("x={}", "7".repeat(2_000_000))] {
        assert_eq!(session.error(&format!("eval \"{formula}\";")).kind(), ErrorKind::Limit(Limit::Time(limit)));
    }
    session.prover.set_budget(Budget::new().max_memory(1 << 20));
    let choices = Vec::from_iter((0..20_000).map(|number| format!("{:b}", number * 7919))).join("|");
    assert_eq!(session.error(&format!("reg r msd_2 \"{choices}\";")).kind(), ErrorKind::Limit(Limit::Memory(1 << 20)));
}

#[test]
fn a_long_numeral_keeps_its_value() {
    let numeral = String::from_iter((1..2000).map(|number| number.to_string()));
    assert!(
        Session::new().holds(&format!("{numeral}7=10*{numeral}+7 & {numeral}/1{}=12", "0".repeat(numeral.len() - 2)))
    );
}
