//! Every way to judge a trace, against the definition.

use nerode_symbolic::Assignment;
use nerode_temporal::{Budget, Formula, Options, Route, Trace, Verdict};
use nerode_testkit::{Rng, for_each_seed};

use crate::random_formulas::{ATOMS, Op, Tenses, Tree, random_formula};

fn any_formula(rng: &mut Rng, size: usize) -> (Tree, Formula) {
    let (tenses, size) =
        ([Tenses::Future, Tenses::Future, Tenses::Past, Tenses::Mixed][rng.below(4)], 1 + rng.below(size));
    let tree = random_formula(rng, size, tenses);
    let formula = Formula::parse(&tree.text()).unwrap();
    (tree, formula)
}

fn names(letter: usize) -> impl Iterator<Item = &'static str> {
    (0..ATOMS.len()).filter(move |atom| letter >> atom & 1 == 1).map(|atom| ATOMS[atom])
}

fn random_trace(rng: &mut Rng, most: usize) -> Vec<usize> {
    (0..=rng.below(most)).map(|_| rng.below(8)).collect()
}

fn all_traces(length: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..1 << (3 * length)).map(move |code| (0..length).map(|position| code >> (3 * position) & 7).collect())
}

fn letters(trace: &Trace) -> Vec<usize> {
    let bit = |name: &String| 1 << ATOMS.iter().position(|atom| atom == name).unwrap();
    trace.iter().map(|atoms| atoms.iter().map(bit).sum()).collect()
}

#[test]
fn the_dfa_the_monitor_and_the_formula_itself_follow_the_definition() {
    let budget = Budget::new();
    for_each_seed(500, |rng| {
        let (tree, formula) = any_formula(rng, 14);
        let ((dfa, variables), mut monitor) = (formula.to_dfa(&budget).unwrap(), formula.monitor(&budget).unwrap());
        assert!(!dfa.accepts(&[]));
        assert_eq!(dfa, dfa.minimize(&budget).unwrap());
        for _ in 0..30 {
            let trace = random_trace(rng, 7);
            let holds = tree.holds(&trace);
            let assign = |&letter: &usize| -> Assignment {
                let atoms = formula.atoms().iter().zip(&variables);
                atoms
                    .filter(|(atom, _)| names(letter).any(|name| name == *atom))
                    .map(|(_, &variable)| variable)
                    .collect()
            };
            assert_eq!(dfa.accepts(&Vec::from_iter(trace.iter().map(assign))), holds, "{} on {trace:?}", tree.text());
            let named = trace.iter().map(|&letter| names(letter)).collect();
            assert_eq!(formula.holds_on(&named, &budget), Ok(holds), "{} on {trace:?}", tree.text());
            monitor.reset();
            for length in 1..=trace.len() {
                let verdict = monitor.step(names(trace[length - 1]));
                assert_eq!(verdict.is_accepted, tree.holds(&trace[..length]));
                assert!(!verdict.is_final || verdict.is_accepted == holds);
            }
        }
    });
}

#[test]
fn long_traces_are_judged_as_the_monitor_judges_them() {
    let budget = Budget::new();
    for_each_seed(100, |rng| {
        let ((_, formula), trace) = (any_formula(rng, 10), random_trace(rng, 200));
        let mut monitor = formula.monitor(&budget).unwrap();
        let verdicts: Vec<_> = trace.iter().map(|&letter| monitor.step(names(letter))).collect();
        let named = trace.iter().map(|&letter| names(letter)).collect();
        assert_eq!(formula.holds_on(&named, &budget), Ok(verdicts[trace.len() - 1].is_accepted));
    });
}

#[test]
fn all_routes_give_the_same_automaton() {
    let budget = Budget::new();
    for_each_seed(300, |rng| {
        let text = random_formula(rng, 16, Tenses::Future).text();
        let formula = Formula::parse_with(&text, Options::new().empty_trace(rng.chance(0.5))).unwrap();
        let raced = formula.to_dfa(&budget).unwrap();
        for &route in Route::ALL {
            assert_eq!(formula.to_dfa_by(route, &budget).unwrap(), raced, "{text} by {route}");
        }
    });
}

#[test]
fn one_large_part_among_small_ones_is_joined_rightly() {
    let budget = Budget::new();
    for_each_seed(60, |rng| {
        let mut text = "G(a -> X[!] X[!] X[!] X[!] b)".to_owned();
        for _ in 0..=rng.below(3) {
            let (sign, other) = (["&", "|", "->"][rng.below(3)], random_formula(rng, 3, Tenses::Future).text());
            text = format!("{}(({text}) {sign} {other})", ["", "!"][rng.below(2)]);
        }
        let formula = Formula::parse_with(&text, Options::new().empty_trace(rng.chance(0.5))).unwrap();
        assert_eq!(
            formula.to_dfa_by(Route::Products, &budget),
            formula.to_dfa_by(Route::Progression, &budget),
            "{text}"
        );
    });
}

#[test]
fn parts_without_common_atoms_give_the_canonical_automaton() {
    let budget = Budget::new();
    for_each_seed(200, |rng| {
        let text = (0..3).fold("true".to_owned(), |text, part| {
            let sign = |op: Op| if let Op::Atom(atom) = op { format!("p{part}_{atom}") } else { op.sign().to_owned() };
            format!(
                "({text}) {} {}",
                ["&", "&", "|", "xor"][rng.below(4)],
                random_formula(rng, 5, Tenses::Future).spell(&sign)
            )
        });
        let formula = Formula::parse(&text).unwrap();
        assert_eq!(
            formula.to_dfa_by(Route::Products, &budget),
            formula.to_dfa_by(Route::Progression, &budget),
            "{text}"
        );
    });
}

#[test]
fn large_products_give_the_canonical_automaton() {
    let budget = Budget::new();
    for_each_seed(6, |rng| {
        let mut part = |_| format!("G(p{} -> F p{})", rng.below(16), rng.below(16));
        let text = format!("G !q & {}", Vec::from_iter((0..10).map(&mut part)).join(" & "));
        let formula = Formula::parse(&text).unwrap();
        assert_eq!(
            formula.to_dfa_by(Route::Products, &budget),
            formula.to_dfa_by(Route::Progression, &budget),
            "{text}"
        );
    });
}

#[test]
fn a_witness_of_a_combination_is_right_and_shortest() {
    let budget = Budget::new();
    type Combination = (fn(&Formula, &Formula) -> Formula, fn(bool, bool) -> bool);
    let combinations: [Combination; 4] = [
        (Formula::intersection, |a, b| a && b),
        (Formula::union, |a, b| a || b),
        (Formula::difference, |a, b| a && !b),
        (Formula::symmetric_difference, |a, b| a != b),
    ];
    for_each_seed(300, |rng| {
        let ([(left, first), (right, second)], (combine, rule)) =
            ([(); 2].map(|()| any_formula(rng, 9)), combinations[rng.below(4)]);
        let holds = |trace: &Vec<usize>| rule(left.holds(trace), right.holds(trace));
        let witness = combine(&first, &second).shortest_trace(&budget).unwrap().map(|trace| letters(&trace));
        assert!(witness.iter().all(holds));
        let shorter = (1..witness.map_or(4, |trace| trace.len().min(4))).flat_map(all_traces).find(holds);
        assert_eq!(shorter, None, "{} and {}", left.text(), right.text());
    });
}

#[test]
fn a_monitor_says_when_nothing_can_change() {
    let mut monitor = Formula::parse("!fault U done").unwrap().monitor(&Budget::new()).unwrap();
    assert_eq!(monitor.step(["other"]), Verdict { is_accepted: false, is_final: false });
    assert_eq!(monitor.clone().step(["fault"]), Verdict { is_accepted: false, is_final: true });
    assert_eq!(monitor.step(["done", "fault"]), Verdict { is_accepted: true, is_final: true });
}

#[test]
fn the_empty_trace_is_judged_by_the_text() {
    let cases = [
        ("G a", true),
        ("!a", true),
        ("a", false),
        ("F true", false),
        ("G false", true),
        ("WX a", true),
        ("H a", true),
    ];
    for (text, holds) in cases {
        let (formula, budget) = (Formula::parse_with(text, Options::new().empty_trace(true)).unwrap(), Budget::new());
        assert_eq!(formula.to_dfa(&budget).unwrap().0.accepts(&[]), holds, "{text}");
        assert_eq!(formula.holds_on(&Trace::default(), &budget), Ok(holds));
        assert_eq!(formula.shortest_trace(&budget).unwrap().unwrap().is_empty(), holds);
    }
}
