use std::io;
use std::time::Duration;

use nerode_core::Limit;
use nerode_mso::{Automaton, Budget, Config, ErrorKind, Files, MAX_NESTING, Program, Verdict};

#[test]
fn an_error_names_its_place_and_cause() {
    for (text, expected) in [
        ("", "1:1: the program has no declaration"),
        ("var1 x;\nx = ;", "2:5: expected a formula or a term, but found `;`"),
        ("var1 x; x = 1", "1:14: expected `;`, but the text ends"),
        ("x = 1; var1 x;", "1:1: `x` is not declared"),
        ("var1 x; var2 x;", "1:14: `x` is declared twice"),
        ("var1 x; x in x;", "1:14: expected a set, but this is a number"),
        ("var0 a; a = a;", "1:9: expected a number or a set, but this is a formula"),
        ("var1 x; x = 2 - 3;", "1:13: this is -1, and no number is negative"),
        ("var1 x; x = 1 + x;", "1:17: expected a constant"),
        ("const c = 1 / 0;", "1:15: division by zero"),
        ("const c = 9223372036854775807 + 1;", "1:11: the number is too large"),
        ("var1 x; x = 7 % 2;", "1:15: `%` must follow a sum"),
        ("pred p(var1 x) = p(x);", "1:18: `p` is not declared"),
        ("pred p(var1 x) = true; p;", "1:24: `p` takes 1 argument, and is given 0"),
        ("macro m = y = 1; ex1 y: m;", "1:11: `y` is not declared"),
        ("ws2s;", "1:1: `ws2s` belongs to the logics of trees"),
        ("var1 x; x.0 = x;", "1:10: `.` belongs to the logics of trees"),
        ("true; ws1s;", "1:7: the header must stand first"),
        ("m2l-str; var1 x; lastpos x;", "1:26: there may be one `allpos` or `lastpos`"),
        ("/* é", "1:1: this comment has no `*/`"),
        ("/* é */ var1 x\u{a0};", "1:15: unexpected U+00A0"),
        ("include \"other\";", "1:9: cannot include other"),
    ] {
        let found = Program::parse(text).unwrap_err().to_string();
        assert!(found.starts_with(&format!("program:{expected}")), "{text}: {found}");
    }
}

#[test]
fn nesting_has_its_limit_and_chains_have_none() {
    let verdict = |text: String| Program::parse(&text).map(|program| program.decide(&Config::new()).unwrap().verdict());
    let nested = |pairs: usize| format!("var0 a, b; {}a{};", "a & (b | (".repeat(pairs), "))".repeat(pairs));
    assert_eq!(verdict(nested(MAX_NESTING / 4 - 1)), Ok(Verdict::Satisfiable));
    for text in [nested(MAX_NESTING), format!("var1 x; 0 < x{};", "+1".repeat(2 * MAX_NESTING))] {
        assert_eq!(verdict(text).unwrap_err().kind(), &ErrorKind::Unsupported);
    }
    assert_eq!(verdict(format!("var0 a; {}a;", "a => ".repeat(3 * MAX_NESTING))), Ok(Verdict::Valid));
}

#[test]
fn a_limit_names_the_subformula_at_work() {
    let program = Program::parse("var2 P, Q;\n0 in P & P = Q + 40;").unwrap();
    let (time, memory) = (Duration::from_millis(50), 1 << 20);
    for (budget, limit) in [
        (Budget::new().max_states(500), Limit::States(500)),
        (Budget::new().max_memory(memory), Limit::Memory(memory)),
        (Budget::new().timeout(time), Limit::Time(time)),
    ] {
        let error = program.decide(&Config::new().budget(budget)).unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::Work(cause) if cause.limit() == Some(limit)), "{error}");
        assert_eq!(error.place().unwrap().line(), 2);
    }
}

#[test]
fn a_file_that_includes_itself_is_refused() {
    struct Circle;
    impl Files for Circle {
        fn include(&mut self, path: &str, _: &str) -> io::Result<(String, String)> {
            Ok((path.into(), "\ninclude \"main\";".into()))
        }

        fn import(&mut self, _: &str, _: &str) -> io::Result<Automaton> {
            Err(io::ErrorKind::NotFound.into())
        }
    }
    let error = Program::parse_with("main", "include \"other\";", &mut Circle, &Budget::new()).unwrap_err();
    assert_eq!(error.to_string(), "other:2:9: cannot include main: it includes itself");
}
