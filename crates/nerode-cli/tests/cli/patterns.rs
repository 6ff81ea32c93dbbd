//! Dialects, lists, `--to regex`, `count` and `sample`.

use crate::shell::Shell;

#[test]
fn likely_misreadings_get_a_hint_unless_a_dialect_is_named() {
    let shell = Shell::new();
    let has_hint = |arguments: &str| shell.run(&format!("nerode {arguments}")).stderr.contains("--syntax textbook");
    assert!(has_hint("equiv examples/exercise.jff 're:(a+b)*ab'"));
    assert!(has_hint("equiv examples/ends-in-ab.ba 're:(a|b)* ab'"));
    assert!(has_hint("canonize 're:0|λ' --alphabet 0,1"));
    assert!(!has_hint("equiv examples/exercise.jff 're:(a+b)*ab' --syntax rust"));
    assert!(has_hint("equiv examples/ends-in-ab.ba 're:(a+b)*ab'") && has_hint("accepts 're:(0+1)*0' 10"));
    assert!(!has_hint("include 're:(a+b)*ab' examples/ends-in-ab.ba") && !has_hint("equiv re:a+b re:ab"));
    assert!(!has_hint("equiv 're:a b' re:ab"));
    shell.fails("nerode canonize 're:ab(c'", 2, "\n  ab(c\n    ^\n");
}

#[test]
fn a_list_can_be_compared_with_an_automaton() {
    let shell = Shell::new();
    shell.ok("printf 'ab\\nbab\\n' > list; nerode include --from words list examples/ends-in-ab.ba");
    shell.ok("nerode equiv --from regex list 're:ab' --search && ! nerode equiv --from regex list 're:ab'");
}

#[test]
fn rules_are_read_in_any_dialect() {
    let shell = Shell::new();
    shell.ok("printf 'ODD\\t(0+1)*1\\nTHREE\\t1 1\\n' > x.rules; printf 'A\\ta\\nB\\tb(c\\n' > bad.rules");
    assert_eq!(shell.ok("nerode classify x.rules --syntax textbook 1 11"), "ODD\nODD\n");
    assert_eq!(shell.ok("nerode classify x.rules --search 'a1 1'"), "ODD\n");
    assert!(shell.run("nerode rules x.rules --syntax textbook").stdout.contains("never wins: THREE"));
    shell.fails("nerode rules bad.rules --syntax python", 2, "bad.rules:2:4");
    shell.fails("nerode canonize x.rules -o x.re", 2, "--with-output");
}

#[test]
fn each_input_may_have_its_own_dialect() {
    let shell = Shell::new();
    shell.ok("nerode equiv --syntax glob,re2 're:*.rs' 're:[^/]*[.]rs'");
    assert!(shell.run("nerode equiv --syntax python,ecmascript --search 're:^a$' 're:^a$'").stdout.starts_with("no"));
    shell.fails("nerode count --syntax python,java re:a", 2, "2 dialects");
}

#[test]
fn a_written_pattern_is_read_back_in_every_dialect() {
    let shell = Shell::new();
    for syntax in nerode::Syntax::ALL.iter().filter(|&&syntax| syntax != nerode::Syntax::Glob) {
        shell.ok(&format!("nerode convert examples/exercise.jff --syntax {syntax} -o x.re"));
        shell.ok(&format!("nerode equiv examples/exercise.jff x.re --syntax {syntax}"));
    }
    assert_eq!(shell.ok("nerode convert 're:a+b' --syntax textbook --to regex --write-syntax python"), "[ab]\n");
    shell.fails(r"nerode convert 're:a\nb' --write-syntax brics -o x.re", 2, "in a line of text");
    shell.fails("nerode convert re:abc --to regex --max-regex-length 2", 3, "--max-regex-length");
}

#[test]
fn all_words_are_counted_only_if_they_are_finitely_many() {
    let shell = Shell::new();
    assert_eq!(shell.ok("nerode count 're:[0-9]{0,30}'"), format!("{}\n", "1".repeat(31)));
    shell.fails("nerode count 're:a*'", 2, "infinitely many");
}

#[test]
fn samples_depend_on_the_language_and_the_seed() {
    let shell = Shell::new();
    let sample = |rest: &str| shell.ok(&format!("nerode sample --count 50 {rest}"));
    assert_eq!(sample("'re:[a-z]{3}'"), sample("'re:([a-m]|[k-z]){3}'"));
    assert_ne!(sample("'re:[a-z]{3}'"), sample("'re:[a-z]{3}' --seed 1"));
    assert_eq!(sample("'re:[a-c]|[\\n\\\\]' | sort -u | wc -l").trim(), "5");
    shell.ok("printf '@NFA-bits\\n%%Initial p\\n%%Final q\\np a1 | a3 & a2 q\\n' > bits");
    let members = sample("bits | sort -u");
    assert_eq!(members.lines().count(), 5);
    shell.ok(&format!("nerode accepts bits {}", members.replace('\n', " ")));
    shell.fails("nerode sample 're:a*'", 2, "--length");
    shell.fails("nerode sample 're:(aa)*' --length 3", 1, "no word of 3 letters");
}
