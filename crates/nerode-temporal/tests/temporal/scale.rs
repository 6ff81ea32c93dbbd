//! Formulas that are long, deep, or hard for one route. Limits on memory stand in for limits on time.

use nerode_core::Limit;
use nerode_temporal::{Budget, ErrorKind, Formula, MAX_NESTING};

fn joined(count: usize, sign: &str, part: impl Fn(usize) -> String) -> String {
    Vec::from_iter((0..count).map(part)).join(sign)
}

fn small() -> Budget {
    Budget::new().max_memory(64 << 20)
}

fn states(text: &str) -> usize {
    Formula::parse(text).unwrap().to_dfa(&small()).unwrap().0.state_count()
}

#[test]
fn a_conjunction_may_have_thousands_of_parts() {
    assert_eq!(states(&joined(2000, " & ", |i| format!("G(p{i} -> q{i})"))), 3);
    assert_eq!(states(&format!("G({})", joined(3000, " & ", |i| format!("(p{i} -> p{})", i + 1)))), 3);
}

#[test]
fn nested_untils_have_a_state_each() {
    assert_eq!(states(&joined(60, " U ", |i| format!("p{i}"))), 61);
    assert_eq!(states(&joined(60, " R ", |i| format!("p{i}"))), 62);
}

#[test]
fn atoms_that_belong_together_are_tested_together() {
    let (any, pairs) = (joined(40, " | ", |i| format!("p{i}")), joined(40, " & ", |i| format!("(p{i} <-> q{i})")));
    assert_eq!(states(&format!("G(({any}) & {pairs})")), 3);
}

#[test]
fn nesting_works_up_to_its_limit() {
    let nested = |depth: usize| format!("{}a", "X[!] ".repeat(depth));
    assert_eq!(states(&nested(MAX_NESTING)), MAX_NESTING + 3);
    assert_eq!(Formula::parse(&nested(MAX_NESTING + 1)).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(Formula::parse(&"(".repeat(1 << 20)).unwrap_err().column(), Some(MAX_NESTING + 1));
}

#[test]
fn a_search_needs_no_dfa() {
    let all = Formula::parse(&joined(60, " & ", |i| format!("G(r{i} -> F g{i}) & F r{i}"))).unwrap();
    assert_eq!(all.shortest_trace(&small()).unwrap().unwrap()[0].len(), 120);
    let weaker = Formula::parse("F g7").unwrap();
    assert_eq!(all.difference(&weaker).shortest_trace(&small()), Ok(None));
}

#[test]
fn limits_stop_a_translation() {
    let formula = Formula::parse(&joined(40, " & ", |i| format!("F p{i}"))).unwrap();
    let limit = |budget: Budget| formula.to_dfa(&budget).unwrap_err().limit();
    assert_eq!(limit(Budget::new().max_states(500)), Some(Limit::States(500)));
    assert_eq!(limit(Budget::new().max_memory(1 << 20)), Some(Limit::Memory(1 << 20)));
    let time = std::time::Duration::from_millis(20);
    assert_eq!(limit(Budget::new().timeout(time)), Some(Limit::Time(time)));
}
