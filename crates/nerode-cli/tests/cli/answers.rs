//! Questions about languages, with cases that other tools have got wrong.

use crate::shell::Shell;

#[test]
fn a_witness_is_whole_and_names_its_side() {
    let shell = Shell::new();
    assert_eq!(shell.answer("nerode include 're:pq|pqr' re:pq", 1), "no: only re:pq|pqr accepts 'pqr'\n");
    assert_eq!(shell.ok("nerode include re:pq 're:pq|pqr'"), "yes\n");
    assert_eq!(shell.answer("nerode equiv re:a+ 're:a*'", 1), "no: only re:a* accepts the empty word\n");
    let json = shell.answer("nerode equiv re:pq 're:pq|pqr' --json", 1);
    assert_eq!(json.trim(), r#"{"holds":false,"witness":{"accepted_by":"right","length":3,"word":"pqr"}}"#);
}

#[test]
fn bit_formulas_are_split_over_both_operands() {
    let shell = Shell::new();
    shell.write("a", "@NFA-bits\n%Initial q0\n%Final q1\nq0 a1 q1\n");
    shell.write("b", "@NFA-bits\n%Initial q0\n%Final q1\nq0 a1 & a2 q1\n");
    shell.ok("nerode include b a");
    assert_eq!(shell.answer("nerode include a b", 1), "no: only a accepts 'a1=1,a2=0'\n");
    shell.ok("nerode accepts a a1=1,a2=0 && ! nerode accepts b a1=1,a2=0");
}

#[test]
fn the_empty_language_stays_empty_in_a_pipe() {
    let shell = Shell::new();
    shell.write("none", "@NFA-explicit\n%Initial q3\n%Final\n\n");
    for format in ["ba", "mata", "att", "json", "jflap", "binary"] {
        assert_eq!(shell.ok(&format!("nerode canonize none --to {format} | nerode empty")), "yes\n");
    }
    assert_eq!(shell.answer("nerode shortest none", 1), "");
}

#[test]
fn nested_stars_and_overlaps() {
    let shell = Shell::new();
    let verdicts = shell.answer("nerode accepts 're:((bc)*)*d{0,2}' '' bcdd ddd dbc", 1);
    assert_eq!(verdicts, "yes ''\nyes 'bcdd'\nno  'ddd'\nno  'dbc'\n");
    assert_eq!(shell.ok("nerode intersect 're:[a-c]+x' 're:b[x-z]' | nerode words"), "bx\n");
    shell.ok("nerode intersect re:a+ re:b+ | nerode empty");
}

#[test]
fn classes_of_characters_count_as_their_members() {
    let shell = Shell::new();
    assert_eq!(shell.ok("nerode words 're:[a-c]x|by'"), "ax\nbx\nby\ncx\n");
    assert_eq!(shell.ok("nerode count 're:[0-9]*' --length 50"), format!("1{}\n", "0".repeat(50)));
    assert_eq!(shell.ok("nerode count 're:(?s).' --length 1"), "1112064\n");
    shell.ok("nerode project 're:[a-c]x' --rename b=y --hide x | nerode equiv - 're:[acy]'");
    shell.ok("nerode complement 're:[a-z]*a' --alphabet a,b | nerode equiv - 're:([ab]*b)?'");
    shell.ok("nerode complement re:a | nerode accepts - '' é aa");
    shell.ok("nerode universal 're:[a-z]*' --alphabet a,b && ! nerode universal 're:[a-z]*'");
}

#[test]
fn a_dropped_track_takes_its_number_system_along() {
    let shell = Shell::new();
    shell.write("pairs.txt", "msd_2 msd_3\n0 0\n1 2 -> 1\n0 2 -> 1\n1 1\n");
    assert!(shell.ok("nerode project pairs.txt --drop-track 0").starts_with("msd_3\n"));
    assert_eq!(shell.ok("nerode project pairs.txt --drop-track 1 | nerode words"), "0\n1\n");
    shell.fails("nerode project pairs.txt --drop-track 2", 2, "2 tracks");
}

#[test]
fn a_stated_alphabet_narrows_patterns_and_widens_files() {
    let shell = Shell::new();
    shell.ok("nerode equiv examples/ends-in-ab.ba 're:.*ab' --alphabet 'a, b'");
    shell.answer("nerode equiv examples/ends-in-ab.ba 're:.*ab'", 1);
    let table = shell.ok("nerode canonize re:a --alphabet a,b --complete --to table");
    assert_eq!(table, "state | a b\n>   0 | 1 2\n *  1 | 2 2\n    2 | 2 2\n");
    shell.ok("nerode complement examples/ends-in-ab.ba --alphabet a,b,c | nerode accepts - cab");
    assert!(shell.run("nerode info examples/ends-in-ab.ba --alphabet ab").stderr.contains("`a` is not in --alphabet"));
    shell.fails("nerode info re:a --alphabet ab", 2, "`ab` is not one");
}
