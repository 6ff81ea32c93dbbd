//! Counts against brute force: their terms, their sums, and their words.

use std::collections::BTreeSet;
use std::time::Duration;

use nerode_logic::{Budget, Count, ErrorKind, Limit, Outcome, Rational, WarningKind};
use nerode_testkit::for_each_seed;

use crate::session::{Session, output, prefix};

const SYSTEMS: [&str; 7] = ["msd_2", "lsd_2", "lsd_3", "msd_fib", "lsd_fib", "msd_pell", "msd_own"];
const OWN: &str = r#"morphism h "0->001 1->01"; numeration own W h;"#;

pub(crate) fn terms(session: &mut Session, name: &str, end: usize) -> Vec<i64> {
    let report = session.run(&format!("terms {name} {end};"));
    let Ok(Outcome::Terms(terms)) = report.outcome() else { panic!("{report}") };
    terms.values().iter().map(|value| value.to_i64().unwrap()).collect()
}

fn linear(session: &mut Session, text: &str) -> Count {
    session.run(&format!("linear c \"{text}\";")).count().unwrap().clone()
}

fn pairs(end: i64) -> impl Iterator<Item = (i64, i64)> {
    (0..end).flat_map(move |first| (0..end).map(move |second| (first, second)))
}

#[test]
fn counts_and_their_sums_in_one_variable() {
    let mut session = Session::after(OWN);
    for_each_seed(14, |rng| {
        let system = SYSTEMS[rng.below(SYSTEMS.len())];
        let [p, q, r, shift] = [3, 20, 3, 4].map(|end| rng.below(end) as i64);
        session.run(&format!(r#"eval a n "?{system} i<{p}*n+n+{q} & Ek i=2*k"; eval b m "?{system} i+j+{r}<m";"#));
        let a = |n: i64| (0..p * n + n + q).filter(|i| i % 2 == 0).count() as i64;
        let b = |m: i64| pairs(m).filter(|(i, j)| i + j + r < m).count() as i64;
        assert_eq!(terms(&mut session, "a", 30), Vec::from_iter((0..30).map(a)), "{system}");
        assert_eq!(terms(&mut session, "b", 30), Vec::from_iter((0..30).map(b)), "{system}");
        linear(&mut session, &format!("2*(a - n/2) - b + a(n-{shift})*3 - -b(2*n+1) + a(7) + {q}"));
        let c = |n: i64| 2 * a(n) - n - b(n) + if n < shift { 0 } else { 3 * a(n - shift) } + b(2 * n + 1) + a(7) + q;
        assert_eq!(terms(&mut session, "c", 30), Vec::from_iter((0..30).map(c)), "{system}");
    });
}

#[test]
fn counts_in_two_variables_are_matched_by_name() {
    let mut session = Session::after(OWN);
    for system in ["msd_2", "lsd_fib", "msd_own"] {
        session.run(&format!(
            r#"eval a n m "?{system} i<n & i+2<m"; eval b m n "?{system} i<m+2*n"; eval d m "?{system} i<=m";"#
        ));
        let a = |n: i64, m: i64| n.min(m - 2).max(0);
        assert_eq!(terms(&mut session, "a", 9), Vec::from_iter(pairs(9).map(|(n, m)| a(n, m))));
        assert_eq!(linear(&mut session, "a - b + d + a(m,m) + n").variables(), ["n", "m"]);
        let c = |(n, m)| a(n, m) - (m + 2 * n) + m + 1 + a(m, m) + n;
        assert_eq!(terms(&mut session, "c", 9), Vec::from_iter(pairs(9).map(c)), "{system}");
        session.run(r#"linear c "a(n+1,m) - a"; semigroup D c;"#);
        let word = session.prover.word("D").unwrap();
        assert!(pairs(9).all(|(n, m)| output(&word, &[n, m]) == Some(a(n + 1, m) - a(n, m))));
    }
    assert_eq!(session.says("terms a 4;"), "0, 0, 0, 0\n0, 0, 0, 1\n0, 0, 0, 1\n0, 0, 0, 1");
}

#[test]
fn systems_may_be_mixed_or_negative() {
    let mut session =
        Session::after(r#"eval a m n "(?msd_3 i<m) & (?msd_fib j<n)"; eval b n "?lsd_neg_2 i>_3 & i<n";"#);
    assert_eq!(terms(&mut session, "a", 7), Vec::from_iter(pairs(7).map(|(m, n)| m * n)));
    assert_eq!(terms(&mut session, "b", 20), Vec::from_iter(2..22));
    assert_eq!(linear(&mut session, "b(-n)").value(&[(-9).into()], &Budget::new()).unwrap(), 11.into());
}

#[test]
fn the_factors_of_a_word_and_their_gain() {
    for (system, word) in [("msd_2", "T"), ("lsd_2", "L"), ("msd_fib", "F")] {
        let mut session = Session::after("reverse L PD;");
        let letters = prefix(&session.prover.word(word).unwrap(), 600);
        let factors = |n: usize| if n == 0 { 1 } else { BTreeSet::from_iter(letters.windows(n)).len() as i64 };
        session.run(&format!(r#"eval rho n "?{system} Aj j<i => Et t<n & {word}[i+t]!={word}[j+t]";"#));
        assert_eq!(terms(&mut session, "rho", 30), Vec::from_iter((0..30).map(factors)));
        let gain = session.make(r#"linear gain "rho(n+1) - rho"; semigroup D gain;"#);
        assert_eq!(prefix(&gain, 30), Vec::from_iter((0..30).map(|n| factors(n + 1) - factors(n))));
        assert_eq!(linear(&mut session, "rho - n - 1").is_zero(), word == "F");
        assert!(linear(&mut session, "rho(n+1) - rho - D").is_zero());
    }
}

#[test]
fn a_count_tells_its_rank_and_where_it_is_not_zero() {
    let mut session = Session::after(r#"eval a n "i<n"; eval b n "i<n & n!=1000003"; def odd "Ek n=2*k+1";"#);
    assert_eq!(session.says(r#"linear c "a - n";"#), "rank 0 over n in msd_2, so it is zero everywhere");
    assert_eq!(session.says(r#"linear c "a/3 + 1";"#), "rank 2 over n in msd_2, with the value 1 at n = 0");
    assert_eq!(session.says("terms c 4;"), "1, 4/3, 5/3, 2");
    assert!(session.says(r#"linear c "a - b";"#).ends_with("with the value 1000003 at n = 1000003"));
    assert!(linear(&mut session, "T[2*n+1] + T[2*n] - $odd - $odd(n+1)").is_zero());
    assert_eq!(session.says("terms $odd 4;"), "0, 1, 0, 1");
    let huge = "1".repeat(60);
    let value = session.prover.count("a").unwrap().value(&[huge.parse().unwrap()], &Budget::new());
    assert_eq!(value.unwrap().to_string(), huge);
}

#[test]
fn the_matrices_read_digits_as_the_tracks_do() {
    for (system, digits) in [("msd_3", [0, 1, 0, 2]), ("lsd_3", [2, 0, 1, 0])] {
        let mut session = Session::new();
        let listed = session.run(&format!(r#"eval a n "?{system} i<5*n";"#));
        let last = listed.files().last().unwrap().text(&Budget::new()).unwrap();
        assert!(last.contains(if system == "msd_3" { "\nv = v * M_n_0**" } else { "\nw = M_n_0**" }), "{last}");
        let count = session.prover.count("a").unwrap();
        let float =
            |own: &Rational| own.numerator().to_i64().unwrap() as f64 / own.denominator().to_i64().unwrap() as f64;
        let row = digits.iter().fold(Vec::from_iter(count.start().iter().map(float)), |row, &digit| {
            let matrix = count.matrix(&[digit]).unwrap();
            (0..row.len()).map(|to| row.iter().zip(&matrix).map(|(own, from)| own * float(&from[to])).sum()).collect()
        });
        let value: f64 = row.iter().zip(count.end()).map(|(own, last)| own * float(&last)).sum();
        assert!((value - 55.0).abs() < 1e-9, "{value}");
    }
    let report = Session::new().run(r#"linear c "T/2";"#);
    assert!(report.files().last().unwrap().text(&Budget::new()).unwrap().contains("1/2"));
}

#[test]
fn an_unbounded_count_is_told_from_a_large_one() {
    let mut session = Session::after(
        r#"eval a n "i<n"; reg power msd_2 "0*10*"; eval log n "$power(i) & i<n"; eval most n "i<n & i<1500";"#,
    );
    for name in ["a", "log"] {
        let error = session.error(&format!("semigroup W {name};"));
        assert!(error.message().contains("unbounded") && error.kind() == ErrorKind::TooLarge, "{error}");
    }
    session.run(r#"linear c "most*1000000000000"; semigroup W c;"#);
    assert_eq!(output(&session.prover.word("W").unwrap(), &[99_999]), Some(1_500_000_000_000_000));
    session.prover.set_budget(Budget::new().max_states(100));
    let error = session.error("semigroup W a;");
    assert!(error.message().contains("unbounded") && error.kind() == ErrorKind::Limit(Limit::States(100)), "{error}");
}

#[test]
fn limits_hold() {
    let mut session = Session::after(r#"eval a n "i<n & Ek i=1201*k";"#);
    for (budget, command) in [
        (Budget::new().max_memory(100_000), r#"linear c "a";"#),
        (Budget::new().max_memory(1 << 20), "terms a 100000000;"),
        (Budget::new().timeout(Duration::ZERO), r#"linear c "a";"#),
        (Budget::new().timeout(Duration::ZERO), "terms T 100000;"),
    ] {
        session.prover.set_budget(budget);
        assert!(matches!(session.error(command).kind(), ErrorKind::Limit(_)), "{command}");
    }
}

#[test]
fn a_name_stands_for_its_latest_result() {
    let mut session = Session::after(r#"eval a n "i<n & i<2"; semigroup a a; eval b n "i<n"; def b "n>1";"#);
    assert_eq!(session.says("terms a 4;"), "0, 1, 2, 2");
    assert_eq!(session.error("terms b 4;").kind(), ErrorKind::UnknownName);
    let reports = session.attempt(r#"linear c "a"; linear c "a*a"; terms c 2;"#);
    assert_eq!(reports[2].warnings()[0].kind(), WarningKind::Outdated);
}

#[test]
fn what_is_no_count_is_refused() {
    let mut session = Session::after(
        r#"eval a n "i<n"; eval f n "?msd_fib i<n"; eval two x y "i<x+y"; eval inf n "?lsd_2 i<n | n=77";
        reg r msd_2 "1"; eval loose n "$r(n)"; eval folds n "?lsd_2 PF[f][n]=@1"; linear half "a/2";
        morphism h "0->01 1->0"; promote W h;"#,
    );
    for (command, message) in [
        ("terms inf 3;", "infinite at n = 77"),
        ("terms folds 3;", "one order"),
        ("terms PF 3;", "one order"),
        ("terms W 9;", "no letter at [3]"),
        ("terms r 3;", "the predicate is `$r`"),
        ("semigroup V half;", "1/2"),
        (r#"linear c "W";"#, "no letter"),
        (r#"linear c "a - f";"#, "in msd_fib here"),
        (r#"linear c "a*a";"#, "constant"),
        (r#"linear c "a/0";"#, "zero"),
        (r#"linear c "a(n/2)";"#, "fractions"),
        (r#"linear c "a(n,n)";"#, "an argument for each"),
        (r#"linear c "two + a";"#, "write `a(n)`"),
        (r#"linear c "a + k";"#, "no count or word `k`"),
        (r#"linear c "7";"#, "no variable"),
        (r#"linear c "a a";"#, "expected"),
        (&format!("linear c \"{}a\";", "a(".repeat(9999)), "nested"),
    ] {
        let error = session.error(command);
        assert!(error.message().contains(message), "{error:#}");
    }
}
