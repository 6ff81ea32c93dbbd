use std::io;

use nerode_mso::{Automaton, Budget, Config, Files, Program, Verdict};
use nerode_testkit::for_each_seed;

fn answer(text: &str) -> String {
    Program::parse(text).unwrap().decide(&Config::new()).unwrap().to_string()
}

#[test]
fn terms_have_their_values() {
    for (text, values) in [
        ("var2 P; P = {0, 1, 3} - 1;", "P = {0,2}"),
        ("var2 P; P = pconst(6) union {4, ..., 6} \\ {5};", "P = {1,2,4,6}"),
        ("var1 x, y; x = max empty & y = min {3, 4} + 1;", "x = 0, y = 4"),
        ("var1 x, y; y = 1 & x = y - 7 % 5;", "x = 4, y = 1"),
        ("var0 a, b; let0 c = a, d = false in c & (b <=> d);", "a = true, b = false"),
    ] {
        assert!(answer(text).ends_with(values), "{text}: {}", answer(text));
    }
}

#[test]
fn a_restriction_that_fails_is_neither_true_nor_false() {
    assert_eq!(answer("ex1 x where x < 0: x = 0;"), "unsatisfiable");
    assert_eq!(answer("~ex1 x where x < 0: x = 0;"), "unsatisfiable");
    assert_eq!(answer("var1 x; assert x > 2; x > 1;"), "valid\nwitness of length 4: x = 3");
    assert_eq!(answer("m2l-str; ~ex1 x: x = 3;"), "satisfiable\ncounterexample of length 4\nwitness of length 1");
}

#[test]
fn the_word_without_a_first_letter_is_no_model() {
    assert_eq!(answer("all2 P: ex0 b: b <=> empty(P);"), "valid");
}

#[test]
fn a_parameter_keeps_the_restriction_of_the_first_call_with_a_warning() {
    let program = |calls| Program::parse(&format!("m2l-str; pred p(var1 x) = x < 9; var1 y; {calls};")).unwrap();
    let witness = |program: &Program| program.decide(&Config::new()).unwrap().witness().unwrap().length();
    let (spared, restricted) = (program("p(3) & p(y)"), program("p(y) & p(3)"));
    assert_eq!([&spared, &restricted].map(|program| (witness(program), program.warnings().len())), [(1, 0), (4, 1)]);
}

#[test]
fn each_example_is_one() {
    for_each_seed(150, |rng| {
        let text = crate::random::program(rng);
        // Such programs speak of the string as well as of the values.
        if ["m2l-str", "prefix", "allpos", "lastpos"].iter().any(|word| text.contains(word)) {
            return;
        }
        let answer = Program::parse(&text).unwrap().decide(&Config::new()).unwrap();
        for (example, expected) in
            [(answer.witness(), Verdict::Valid), (answer.counterexample(), Verdict::Unsatisfiable)]
        {
            let Some(example) = example else { continue };
            let sign = |name: &str| if name.starts_with('b') { "<=>" } else { "=" };
            let fixed: String =
                example.values().iter().map(|(name, value)| format!("assert {name} {} {value};", sign(name))).collect();
            let answer = Program::parse(&(text.clone() + &fixed)).unwrap().decide(&Config::new()).unwrap();
            assert_eq!(
                (answer.verdict(), answer.witness().or(answer.counterexample()).is_some()),
                (expected, true),
                "{text}{fixed}"
            );
        }
    });
}

#[test]
fn what_is_exported_is_imported_with_its_restrictions() {
    struct Exported(Automaton);
    impl Files for Exported {
        fn include(&mut self, _: &str, _: &str) -> io::Result<(String, String)> {
            Err(io::ErrorKind::NotFound.into())
        }

        fn import(&mut self, _: &str, _: &str) -> io::Result<Automaton> {
            Ok(self.0.clone())
        }
    }
    let exporter = Program::parse("var2 P where 0 in P; var1 x; var2 Q; execute export(\"f\", x + 1 in P);").unwrap();
    let (file, automaton) = exporter.exports(&Config::new()).unwrap().remove(0);
    assert_eq!((file.as_str(), automaton.tracks.len()), ("f", 2));
    let text = "var1 y; var2 A; import(\"f\", x -> y, P -> A) <=> y + 1 in A;";
    let importer = Program::parse_with("main", text, &mut Exported(automaton), &Budget::new()).unwrap();
    assert_eq!(importer.decide(&Config::new()).unwrap().to_string(), "valid\nwitness of length 1: y = 0, A = {0}");
}

#[test]
fn a_circuit_too_large_to_build_alone_is_planned_with_its_surroundings() {
    // Each predicate alone has a state for every value of its 24 inputs.
    let list = |item: &dyn Fn(usize) -> String, separator| (0..24).map(item).collect::<Vec<_>>().join(separator);
    let [inputs, first, second] = ["a", "P", "Q"].map(|name| list(&|at| format!("{name}{at}"), ", "));
    let wires = list(&|at| format!("(a{at} <=> 1 in P{at})"), " & ");
    let same = list(&|at| format!("(1 in P{at} <=> 1 in Q{at})"), " & ");
    let text = format!(
        "pred copy(var0 {inputs}, var2 {first}) = {wires};
         all0 {inputs}: all2 {first}, {second}: copy({inputs}, {first}) & copy({inputs}, {second}) => {same};"
    );
    let config = Config::new().budget(Budget::new().max_states(20_000));
    assert_eq!(Program::parse(&text).unwrap().decide(&config).unwrap().verdict(), Verdict::Valid);
}
