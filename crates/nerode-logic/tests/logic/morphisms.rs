//! The systems of morphisms: their words against iteration, and their adders by the prover's own induction.

use nerode_logic::{Budget, ErrorKind, Limit, Numeration, Outcome, WarningKind};
use nerode_testkit::for_each_seed;

use crate::counts::terms;
use crate::session::{Session, output, prefix};

const LENGTH: usize = 120;

/// Addition is the one total function with x + 0 = x and x + (y + 1) = (x + y) + 1, where the order alone says what
/// comes next.
const INDUCTION: &str = r#"
    def next "?msd_own x<y & ~Ez x<z & z<y";
    def sum "?msd_own x+y=z";
    eval "?msd_own Ax,y,z (~Ew w<y) => ($sum(x,y,z) <=> x=z)";
    def later "?msd_own Eu $next(u,y) & $sum(x,u,z)";
    eval "?msd_own Ax,y,z (Ew w<y) => ($sum(x,y,z) <=> Ev $later(x,y,v) & $next(v,z))";"#;

fn fixed_point(rules: &str) -> Vec<i64> {
    let image = |letter: char| rules.split(' ').find_map(|rule| rule.strip_prefix(&format!("{letter}->"))).unwrap();
    let mut word = rules[..1].to_owned();
    while word.len() < LENGTH {
        word = word.chars().map(image).collect();
    }
    word.bytes().take(LENGTH).map(|digit| i64::from(digit - b'0')).collect()
}

/// Checks all that `numeration` makes.
fn derive(session: &mut Session, rules: &str) -> Numeration {
    let report = session.run(&format!("morphism h \"{rules}\"; numeration own W h;"));
    let Ok(Outcome::Numeration(numeration)) = report.outcome() else { panic!("{report}") };
    let letters = fixed_point(rules);
    assert_eq!(terms(session, "W", LENGTH), letters, "{rules}");
    assert_eq!(report.warnings().iter().any(|own| own.kind() == WarningKind::NoAdder), numeration.adder().is_none());
    if let Some(adder) = numeration.adder() {
        assert!(session.attempt(INDUCTION).iter().filter_map(|report| report.verdict()).eq([true; 2]), "{rules}");
        assert_eq!([100, 101].map(|sum| output(adder, &[41, 59, sum])), [Some(1), None]);
    }
    for (letter, counter) in numeration.counters() {
        let among = |end: usize| letters[..end].iter().filter(|&&own| own == letter).count() as i64;
        session.run(&format!("eval c n \"?msd_own i<n & W[i]=@{letter}\";"));
        assert_eq!(terms(session, "c", LENGTH), Vec::from_iter((0..LENGTH).map(among)), "{rules}");
        if let Some(name) = counter {
            let difference = session.run(&format!(r#"eval d n "?msd_own Ex ${name}(n,x) & i<x"; linear e "c - d";"#));
            assert!(difference.count().unwrap().is_zero(), "{rules}");
        }
    }
    numeration.clone()
}

#[test]
fn morphisms_of_pisot_type_have_adders() {
    for (rules, has_counters) in [
        ("0->01 1->0", true),
        ("0->001 1->01", true),
        ("1->12 2->13 3->1", true),
        ("0->012 1->02 2->1", true),
        // A letter dies, one never comes back, and one is never reached.
        ("0->021 1->0 2->", true),
        ("0->012 1->12 2->1 7->777777", true),
        // The second eigenvalues, -1 and 2, change no length.
        ("0->01 1->00", false),
        ("0->0001 1->1110", false),
    ] {
        let numeration = derive(&mut Session::new(), rules);
        assert!(numeration.adder().is_some(), "{rules}");
        if rules != "0->012 1->02 2->1" {
            assert_eq!(numeration.counters().all(|(_, name)| name.is_some()), has_counters, "{rules}");
        }
    }
}

#[test]
fn random_morphisms_on_two_letters() {
    for_each_seed(6, |rng| {
        let mut image = || String::from_iter((0..=rng.below(2)).map(|_| ['0', '1'][rng.below(2)]));
        let rules = format!("0->0{} 1->0{}", image(), &image()[1..]);
        derive(&mut Session::new(), &rules);
    });
}

#[test]
fn without_an_adder_there_are_still_comparisons_and_constants() {
    for (rules, reason) in
        [("0->0111 1->0", "X^2 - X - 3"), ("0->0010 1->1", "value 1.000"), ("0->01 1->12 2->2", "polynomial")]
    {
        let mut session = Session::new();
        assert!(derive(&mut session, rules).adder().is_none());
        let error = session.error(r#"eval "?msd_own Ex,y x+x=y";"#);
        assert!(error.message().contains("Pisot") && error.message().contains(reason), "{error}");
        type Meaning = fn(i64, i64) -> bool;
        let holds: [(&str, Meaning); 4] = [
            ("x+3=y", |x, y| x + 3 == y),
            ("x<=y+2 & y>4", |x, y| x <= y + 2 && y > 4),
            ("x+2<y & x<=3", |x, y| x + 2 < y && x <= 3),
            ("y+1=x | x=7", |x, y| y + 1 == x || x == 7),
        ];
        for (system, (formula, holds)) in ["msd_own", "lsd_own"].into_iter().cycle().zip(holds) {
            session.run(&format!("def p \"?{system} {formula}\";"));
            assert_eq!(
                terms(&mut session, "$p", 10),
                Vec::from_iter((0..100).map(|at| i64::from(holds(at / 10, at % 10))))
            );
        }
    }
}

#[test]
fn a_derived_system_is_saved_and_read_back() {
    let mut session = Session::new();
    let report = session.run(r#"morphism h "0->001 1->0"; numeration msd_own W h;"#);
    let mut later = Session::new();
    later.save(&report, str::to_owned);
    assert_eq!(prefix(&later.prover.word("W").unwrap(), LENGTH), fixed_point("0->001 1->0"));
    assert!(later.holds("?msd_own An,x,y ($W_0(n,x) & $W_1(n,y)) => x+y=n") && later.holds("?lsd_own Ex 3*x=51"));
}

#[test]
fn a_system_that_stays_the_same_is_shared() {
    let mut session = Session::after(r#"morphism f "0->01 1->0"; morphism h "0->001 1->0"; eval "?msd_fib F[0]=@0";"#);
    let report = session.run(r#"numeration fib W f; eval "?msd_fib An W[n]=F[n]";"#);
    assert!(report.verdict() == Some(true) && report.warnings().is_empty());
    assert!(
        session.run(r#"numeration own U h; numeration own V h; eval "?msd_own An U[n]=V[n]";"#).warnings().is_empty()
    );
    assert!(session.error("numeration fib W h;").message().contains("another system"));
}

#[test]
fn a_morphism_needs_an_infinite_fixed_point() {
    let mut session = Session::new();
    for (rules, message) in [("0->10 1->01", "no infinite"), ("0->01 1->", "no infinite"), ("0->02", "no image for 2")]
    {
        let error = session.error(&format!("morphism h \"{rules}\"; numeration own W h;"));
        assert!(error.message().contains(message), "{error}");
    }
    session.prover.set_budget(Budget::new().max_states(50));
    let error = session.error(r#"morphism h "0->01 1->02 2->0"; numeration own W h;"#);
    assert_eq!(error.kind(), ErrorKind::Limit(Limit::States(50)));
}
