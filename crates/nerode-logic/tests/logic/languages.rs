//! Regular expressions and the commands on strings, against sets of short strings.

use std::collections::BTreeSet;

use nerode_logic::{Automaton, Outcome, Warning, WarningKind};
use nerode_testkit::{Rng, for_each_seed};

use crate::session::Session;

const LONGEST: usize = 6;

/// The strings of a language up to the longest length.
type Strings = BTreeSet<String>;

fn all_strings(longest: usize) -> impl Iterator<Item = String> {
    (1..2u32 << longest).map(|bits| format!("{bits:b}")[1..].to_owned())
}

fn select(wanted: impl Fn(&str) -> bool) -> Strings {
    all_strings(LONGEST).filter(|string| wanted(string)).collect()
}

fn concatenation(left: &Strings, right: &Strings) -> Strings {
    select(|string| (0..=string.len()).any(|cut| left.contains(&string[..cut]) && right.contains(&string[cut..])))
}

fn star(strings: &Strings) -> Strings {
    (0..LONGEST).fold(select(str::is_empty), |so_far, _| &so_far | &concatenation(&so_far, strings))
}

/// An expression that binds at least as tightly as `level`: union, intersection, sequence, repetition or atom.
fn random_regex(rng: &mut Rng, depth: usize, level: u8) -> (String, Strings) {
    let choice = rng.below(if depth == 0 { 6 } else { 20 });
    let spelling = rng.below(4);
    let mut part = |level| random_regex(rng, depth - 1, level);
    let (own, text, strings) = match choice {
        0..4 => (4, ["0", "1", " 0", "[01]"][choice].to_owned(), [(choice % 2).to_string()].into()),
        4 => (4, [".", "[0-1]", "[^2]", "[10-7]"][spelling].to_owned(), select(|string| string.len() == 1)),
        5 if spelling == 0 => (4, "@".to_owned(), select(|_| true)),
        5 if spelling == 1 => (4, "(#|7)".to_owned(), select(|_| false)),
        5 => (4, "()".to_owned(), select(str::is_empty)),
        6..15 => {
            let own = [0, 0, 0, 1, 2, 2, 2, 2, 2][choice - 6];
            let ((left, ours), (right, theirs)) = (part(own), part(own));
            match own {
                0 => (own, format!("{left}|{right}"), &ours | &theirs),
                1 => (own, format!("{left}&{right}"), &ours & &theirs),
                _ => (own, left + &right, concatenation(&ours, &theirs)),
            }
        }
        _ => match (choice, part(4)) {
            (15, (text, strings)) => (4, format!("~{text}"), select(|string| !strings.contains(string))),
            (16, (text, strings)) => (3, text + "?", &strings | &select(str::is_empty)),
            (17, (text, strings)) => (3, text + "+", concatenation(&strings, &star(&strings))),
            (_, (text, strings)) => (3, text + "*", star(&strings)),
        },
    };
    (if own < level { format!("({text})") } else { text }, strings)
}

fn membership(automaton: &Automaton) -> impl Fn(&str) -> bool + use<> {
    let dfa = automaton.to_dfa().unwrap();
    move |string| dfa.accepts(string.chars().map(String::from))
}

#[test]
fn expressions_and_operations_have_their_strings() {
    let mut session = Session::new();
    for_each_seed(150, |rng| {
        let ((first, ours), (second, theirs)) = (random_regex(rng, 3, 0), random_regex(rng, 3, 0));
        let p = session.make(&format!("reg p msd_2 \"{first}\";"));
        let q = session.make(&format!("reg q msd_2 \"{second}\";"));
        let mut check = |command: &str, expected: Strings| {
            assert_eq!(select(membership(&session.make(command))), expected, "{command} of {first} and {second}");
        };
        check("union r p;", ours.clone());
        check("union r p q;", &ours | &theirs);
        check("intersect r p q;", &ours & &theirs);
        check("concat r p q p;", concatenation(&concatenation(&ours, &theirs), &ours));
        check("star r p;", star(&ours));
        let (is_ours, zeros) = (membership(&p), |count| "0".repeat(count));
        check(
            "fixtrailzero r p;",
            select(|w| (0..=p.state_count()).any(|count| is_ours(&(w.to_owned() + &zeros(count))))),
        );
        // A shortest string that takes two automata to given states visits no pair twice.
        let pairs = p.state_count() * q.state_count();
        if pairs <= 8 {
            let ends = Vec::from_iter(all_strings(pairs).filter(|string| membership(&q)(string)));
            check("rightquo r p q;", select(|w| ends.iter().any(|x| is_ours(&format!("{w}{x}")))));
            check("leftquo r p q;", select(|w| ends.iter().any(|x| is_ours(&format!("{x}{w}")))));
        }
    });
}

#[test]
fn test_and_inf_see_the_unpadded_strings() {
    let mut session = Session::new();
    for_each_seed(100, |rng| {
        let ((text, _), is_msd) = (random_regex(rng, 3, 2), rng.chance(0.5));
        let declared = if is_msd { format!("msd_2 \"0*{text}\"") } else { format!("lsd_2 \"{text}0*\"") };
        let predicate = session.make(&format!("reg p {declared};"));
        let is_unpadded = |string: &str| if is_msd { string.starts_with('1') } else { string.ends_with('1') };
        let accepts = membership(&predicate);
        let expected = Vec::from_iter(all_strings(LONGEST).filter(|own| is_unpadded(own) && accepts(own)));
        let report = session.run(&format!("test p {};", expected.len() + 1));
        let Ok(Outcome::Strings(found)) = report.outcome() else { panic!("{report}") };
        assert_eq!(found[..expected.len()], expected, "{declared}");
        assert!(found[expected.len()..].iter().all(|string| string.len() > LONGEST), "{declared}");

        let report = session.run("inf p;");
        let Ok(Outcome::Infinite(family)) = report.outcome() else { panic!("{report}") };
        let system = &declared[..5];
        assert_eq!(family.is_some(), session.holds(&format!("?{system} Am En n>m & $p(n)")), "{declared}");
        assert_eq!(family.is_some(), session.holds(&format!("?{system} In $p(n)")), "{declared}");
        if let Some(family) = family {
            let padded = if is_msd { format!("0*{family}") } else { format!("{family}0*") };
            session.run(&format!("reg f {system} \"{padded}\";"));
            assert!(session.holds(&format!("?{system} (An $f(n) => $p(n)) & In $f(n)")), "{declared}: {family}");
        }
    });
}

#[test]
fn tuples_are_listed_in_decimal() {
    let mut session = Session::after(r#"def p "?lsd_fib Ek n=7*k"; def q "?msd_3 y=x+2 & x<3";"#);
    assert_eq!(session.says("list p 5;"), "0, 7, 14, 21, 28");
    assert_eq!(session.says("list q 9;"), "(0, 2), (1, 3), (2, 4)");
    assert_eq!(session.says("test q 2;"), "[0,2]\n[0,1][1,0]");
}

#[test]
fn other_tracks_drop_the_moves_that_they_do_not_allow() {
    let mut session = Session::after(r#"reg p {-1,0,1,2} "0*(1|2|[-1])*";"#);
    let strings = select(membership(&session.make("alphabet q msd_fib $p;")));
    assert_eq!(strings, select(|string| ["", "1"].contains(&string.trim_start_matches('0'))));
}

#[test]
fn classes_and_ranges_follow_the_order_of_digits() {
    let mut session = Session::new();
    for (tracks, regex, formula) in [
        ("msd_10", "0*[1-47]", "?msd_10 (x>=1 & x<=4) | x=7"),
        ("msd_16", "0*[^0-9[15]]", "?msd_16 x>=10 & x<15"),
        ("msd_5", "0*([3-[99]]|)", "?msd_5 x=0 | x=3 | x=4"),
        ("msd_3 msd_3", "[0,0]*([[1,0]-[1,1]]&~[0,1]|[5,5])", "?msd_3 (y=0 & x>=1 & x<3) | (x=1 & y=1)"),
    ] {
        let made = session.make(&format!("reg r {tracks} \"{regex}\";"));
        assert_eq!(made.to_walnut(), session.define(formula).to_walnut(), "{regex}");
    }
}

#[test]
fn operations_treat_number_systems_as_walnut_does() {
    let mut session = Session::after(r#"reg bad msd_fib "0*111*"; reg one msd_fib "0*1"; reg back lsd_neg_3 "1";"#);
    for command in ["union r bad one;", "rightquo r bad one;", "intersect r one one;"] {
        assert_eq!(session.make(command).to_walnut(), session.define("?msd_fib x=1").to_walnut(), "{command}");
    }
    assert_eq!(select(membership(&session.make("leftquo r bad one;"))), ["1".to_owned()].into());
    for (command, track, warnings) in [
        ("concat r one one;", "msd_2", &[WarningKind::WalnutDiffers, WarningKind::LostSystem][..]),
        ("star r back;", "lsd_3", &[WarningKind::LostSystem]),
    ] {
        let report = session.run(command);
        assert_eq!(report.automaton().unwrap().tracks()[0].to_string(), track);
        assert_eq!(Vec::from_iter(report.warnings().iter().map(Warning::kind)), warnings);
    }
}

#[test]
fn a_join_of_predicates_is_a_predicate() {
    let mut session = Session::after(r#"def a "x=1"; def b "x=2";"#);
    assert_eq!(session.make("join j a[x] b[y];").to_walnut(), session.define("x=1 | y=2").to_walnut());
    assert!(session.make("join J a[x] T[x];").is_word());
    assert!(session.error("join J c[x];").message().contains("no word `c`"));
}
