//! Closed formulas whose products are too large to build, against brute force.

use nerode_logic::{Budget, Prover};
use nerode_testkit::for_each_seed;

use crate::session::{Session, prefix};

#[test]
fn a_search_finds_the_least_witness() {
    let mut session = Session::after("reverse BT T; reverse BF F;");
    for_each_seed(24, |rng| {
        let (system, word) = [("msd_2", "T"), ("lsd_2", "BT"), ("msd_fib", "F"), ("lsd_fib", "BF")][rng.below(4)];
        session.prover.set_budget(Budget::new().threads(1 + rng.below(2)));
        let (letters, pattern) = (prefix(&session.prover.word(word).unwrap(), 500), rng.next_u64());
        let is_same = |step: usize| pattern >> step & 3 != 0;
        let term = |step| format!("{}{word}[i]={word}[i+{step}*d]", if is_same(step) { "" } else { "~" });
        let (first, terms) = (rng.below(9), Vec::from_iter((1..6).map(term)).join(" & "));
        let holds =
            |&(i, d): &(usize, usize)| (1..6).all(|step| (letters[i] == letters[i + step * d]) == is_same(step));
        let least = (first..60).flat_map(|i| (1..80).map(move |d| (i, d))).find(holds);
        let claim = format!("eval \"?{system} Ei,d i>={first} & i<60 & d>=1 & d<80 & {terms}\";");
        let report = session.run(&claim);
        assert_eq!(report.verdict(), Some(least.is_some()), "{claim}");
        assert_eq!(
            report.example().map(ToString::to_string),
            least.map(|(i, d)| format!("i = {i}, d = {d}")),
            "{claim}"
        );
    });
}

#[test]
fn a_tiny_witness_needs_no_large_automaton() {
    let differs = Vec::from_iter((1..14).map(|step| format!("T[i]!=T[i+{step}*d]"))).join(" | ");
    let least = (1u32..).find(|d| (1..14).all(|step| (step * d).count_ones() % 2 == 0)).unwrap();
    for threads in [1, 2] {
        let mut prover = Prover::new().budget(Budget::new().threads(threads).max_states(20_000));
        let report = prover.evaluate(&format!("Ai,d d>=1 => ({differs})"));
        assert_eq!(report.example().map(ToString::to_string), Some(format!("i = 0, d = {least}")), "{report}");
    }
}
