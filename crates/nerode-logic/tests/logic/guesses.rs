//! Guesses against the words that their terms come from, and files of terms as people save them.

use nerode_logic::{Budget, ErrorKind, Folder, Guess, Outcome, Report, WarningKind};
use nerode_testkit::for_each_seed;

use crate::counts::terms;
use crate::session::Session;

fn found(report: &Report) -> &Guess {
    let Ok(Outcome::Guess(guess)) = report.outcome() else { panic!("{report}") };
    guess
}

fn joined(terms: &[i64], separator: &str) -> String {
    Vec::from_iter(terms.iter().map(i64::to_string)).join(separator)
}

#[test]
fn known_words_are_found_again() {
    let mut session = Session::after(
        r#"reverse LP P; reverse LF F; morphism h "0->001 1->0"; numeration own W h; rsplit N [+] T;
        def fifth "?lsd_2 Ek n=5*k"; combine V fifth; def square "?msd_fib Ei At t<n => F[i+t]=F[i+n+t]"; combine S square;"#,
    );
    let words =
        [("RS", "msd_2"), ("VTM", "msd_2"), ("MW", "msd_3"), ("TR", "msd_trib"), ("S", "msd_fib"), ("W", "msd_own")];
    for (word, system) in words.into_iter().chain([("LP", "lsd_2"), ("LF", "lsd_fib"), ("V", "lsd_2")]) {
        let letters = terms(&mut session, word, 400);
        let report = session.prover.guess("G", system, 0, &letters);
        assert!(session.holds(&format!("?{system} An G[n]={word}[n]")), "{word}");
        assert!(report.warnings().is_empty() && found(&report).confirming() > 200, "{word}: {report}");
        assert_eq!(found(&report).needed() + found(&report).confirming(), 400);
    }
    let letters = terms(&mut session, "N", 200);
    session.prover.guess("G", "msd_neg_2", 0, &letters);
    assert_eq!(terms(&mut session, "G", 200), letters);
}

#[test]
fn a_guess_is_no_larger_than_the_word_behind_few_terms() {
    for_each_seed(40, |rng| {
        let (states, count, system) = (1 + rng.below(4), 4 + rng.below(40), ["msd_2", "lsd_2"][rng.below(2)]);
        let moves = Vec::from_iter((0..2 * states).map(|slot| if slot == 0 { 0 } else { rng.below(states) }));
        let letter = |n: usize| (0..8).rev().fold(0, |state, place| moves[2 * state + (n >> place & 1)]) as i64 % 2;
        let (letters, mut session) = (Vec::from_iter((0..count).map(letter)), Session::new());
        let report = session.prover.guess("G", system, 0, &letters);
        assert_eq!(terms(&mut session, "G", count), letters);
        assert!(system == "lsd_2" || found(&report).word().state_count() <= states, "{report}");
        assert!(session.run(&format!("eval \"?{system} En G[n]=@0\";")).warnings().is_empty());
    });
}

#[test]
fn a_word_that_is_small_only_in_the_other_order() {
    // The eighth digit from the end takes 256 states from the most significant, and ten from the least.
    let letters = Vec::from_iter((0..1100).map(|n| n >> 7 & 1));
    let mut session = Session::new();
    assert_eq!(found(&session.prover.guess("G", "msd_2", 0, &letters)).word().state_count(), 256);
    assert!(session.holds("An n<30000 => (G[n]=@1 <=> Ek n/128=2*k+1)"));
}

#[test]
fn noise_is_fitted_with_a_warning() {
    for_each_seed(2, |rng| {
        let (letters, mut session) = (Vec::from_iter((0..150).map(|_| rng.below(3) as i64)), Session::new());
        let report = session.prover.guess("G", ["msd_fib", "lsd_3"][rng.below(2)], 0, &letters);
        assert_eq!(report.warnings()[0].kind(), WarningKind::DoubtfulGuess);
        assert_eq!(terms(&mut session, "G", 150), letters);
        session.prover.set_budget(Budget::new().max_memory(2000));
        assert!(matches!(
            session.prover.guess("G", "msd_2", 0, &letters).outcome().unwrap_err().kind(),
            ErrorKind::Limit(_)
        ));
    });
}

#[test]
fn files_as_people_save_them() {
    let mut session = Session::new();
    let letters = terms(&mut session, "T", 64);
    let table =
        |from: usize, line: fn(usize, i64) -> String| String::from_iter((from..64).map(|n| line(n, letters[n])));
    let (digits, list) = (joined(&letters, ""), joined(&letters, ", "));
    let files = [
        list.clone(),
        format!("\u{feff}T = [{list}, ...]\r\n"),
        format!("# Thue-Morse\n{{{list}}}. // so far\n"),
        joined(&letters, "\r"),
        format!("letter\n{}.0\n", joined(&letters, ".0\n")),
        table(0, |_, letter| format!("{letter}.000000000000000000e+00\n")),
        String::from_iter(letters.chunks(2).map(|pair| joined(pair, " ") + "\n")),
        digits.clone(),
        format!("{}\n{}\n", &digits[..40], &digits[40..]),
        format!("# A010060\n\n{}\n", table(0, |n, letter| format!("{n} {letter}\n"))),
        table(1, |n, letter| format!("  {n}\t{letter} # remark\r\n")),
        format!(
            "-2 7\n-1 7\n{}",
            table(0, |n, letter| if n % 7 == 5 { String::new() } else { format!("{n} {letter}\n") })
        ),
        format!("n,a(n)\n{}", table(0, |n, letter| format!("\"{n}\";\"{letter}\"\n"))),
    ];
    let wide = Vec::from_iter(format!("\u{feff}{list}").encode_utf16().flat_map(u16::to_le_bytes));
    for file in files.map(String::into_bytes).into_iter().chain([wide]) {
        session.put(Folder::Scripts, "my terms.txt", &file);
        session.run("guess G msd_2 my terms.txt;");
        assert!(session.holds("An G[n]=T[n]"), "{}", String::from_utf8_lossy(&file));
    }
    session.put(Folder::Scripts, "b.txt", table(1, |n, letter| format!("{n} {}\n", ["−1", "+10"][letter as usize])));
    assert_eq!(session.run("guess G msd_2 \"b.txt\";").warnings()[0].kind(), WarningKind::OffsetTerms);
    assert_eq!(session.says("terms G 4;"), "-1, 10, 10, -1");
}

#[test]
fn a_faulty_file_is_refused_at_its_place() {
    let mut session = Session::new();
    for (file, message) in [
        ("# nothing\n", "no terms"),
        ("0, 1,\n1, O, 1", "bad.txt:2:4: expected an integer"),
        ("0, 1.5, 1", "bad.txt:1:4: expected an integer"),
        ("0, 99999999999999999999", "too large"),
        ("0 1\n1 0\n2 0\n3\n4 1\n", "bad.txt:4:1: expected an index and a term"),
        ("0 1\n1 0\n2 0\n2 1\n4 1\n", "bad.txt:4:1: the index 2"),
    ] {
        session.put(Folder::Scripts, "bad.txt", file);
        let error = session.error("guess G msd_2 bad.txt;");
        assert!(error.message().contains(message), "{error}");
    }
    assert_eq!(session.error("guess G msd_2 missing.txt;").kind(), ErrorKind::File);
}
