//! MONA's automata, as MONA itself writes and reads them.

use std::path::Path;
use std::process::Command;

use nerode_core::Budget;
use nerode_formats::{
    Document, ErrorKind, Format, MonaAutomaton, MonaOrder, ReadOptions, read_mona_export, read_with, write_mona_export,
};
use nerode_testkit::has_tool;

use crate::support::{equivalent, load, regex, save, try_save};

const PROGRAMS: [&str; 6] = [
    "var0 b; var2 Q, P; var1 x; b => P sub Q & x in P;",
    "m2l-str; var2 A'; var1 x; x in A';",
    "var1 z, y, x; x < y & z = y + 2;",
    "var2 P; ex1 p: p in P & p + 1 notin P;",
    "var2 A; false;",
    "true;",
];

const TABLE: &str = "
DFA for formula with free variables: B A\x20
Initial state: 0
Accepting states: 2\x20
Rejecting states: 0 1 3\x20

Automaton has 4 states and 5 BDD-nodes
Transitions:
State 0: XX -> state 1
State 1: 0X -> state 1
State 1: 10 -> state 2
State 1: 11 -> state 3
State 2: XX -> state 2
State 3: XX -> state 3
";

const EXPORT: &str = "MONA DFA
number of variables: 2
variables: B A
orders: 1 2
states: 4
initial: 0
bdd nodes: 5
final: 0 0 1 -1
behaviour: 0 1 4 3
bdd:
 -1 1 0
 0 0 2
 1 4 3
 -1 3 0
 -1 2 0
end
";

fn mona(directory: &Path, flags: &str, program: &str) -> String {
    std::fs::write(directory.join("program.mona"), program).unwrap();
    let ran = Command::new("mona").current_dir(directory).args(flags.split(' ')).arg("program.mona").output().unwrap();
    assert!(ran.status.success(), "{ran:?}");
    String::from_utf8(ran.stdout).unwrap()
}

fn table(document: &Document) -> String {
    String::from_utf8(save(document, Format::Mona)).unwrap()
}

#[test]
fn both_files_mean_the_words_that_are_accepted() {
    for document in [load(TABLE), load(EXPORT)] {
        assert_eq!((document.format(), document.variables()), (Some(Format::Mona), vec!["B", "A"]));
        let verdicts =
            ["", "B=1,A=0", "B=0,A=0 B=1,A=0", "B=0,A=0 B=1,A=1"].map(|word| document.accepts(word).unwrap());
        assert_eq!(verdicts, [false, false, true, false]);
        assert_eq!(table(&document), TABLE);
    }
    assert!(load(TABLE).warnings().is_empty() && load(EXPORT).warnings()[0].to_string().contains("don't-care"));
    assert_eq!(try_save(&regex("ab"), Format::Mona).unwrap_err().kind(), ErrorKind::Inexpressible);
}

#[test]
fn an_export_keeps_its_three_values_and_orders() {
    let (budget, mut written) = (&Budget::new(), Vec::new());
    let read = read_mona_export(EXPORT, budget).unwrap();
    assert_eq!(read.dfa.outputs()[..2], [MonaAutomaton::DONT_CARE; 2]);
    assert_eq!(Vec::from_iter(read.variables.iter().map(|one| one.order)), [MonaOrder::First, MonaOrder::Second]);
    write_mona_export(&read, &mut written, budget).unwrap();
    assert_eq!(read_mona_export(str::from_utf8(&written).unwrap(), budget).unwrap(), read);
}

#[test]
fn damaged_files_are_refused_at_their_place() {
    let cases = [
        (TABLE, "State 1: 11 -> state 3\n", "", 12, "expected `State 1:`"),
        (TABLE, "1: 11 ->", "1: 1X ->", 12, "has a move from this state already"),
        (TABLE, "10 -> state 2", "10 -> state 4", 11, "no such state"),
        (TABLE, "0X", "0", 10, "expected 2 bits"),
        (TABLE, "B A", "B B", 2, "two are named"),
        (TABLE, "4 states", "3 states", 12, "no such state"),
        (EXPORT, "\n 1 4 3", "\n 0 4 3", 12, "an earlier variable"),
        (EXPORT, "\n 1 4 3", "\n 1 4 5", 13, "no such node"),
        (EXPORT, "orders: 1 2", "orders: 1", 4, "expected 2 entries"),
        (EXPORT, "states: 4", "states: 4000000000", 17, "cut off"),
    ];
    for (text, old, new, line, cause) in cases {
        let error = read_with(text.replacen(old, new, 1), &ReadOptions::new()).unwrap_err();
        assert!(error.line() == Some(line) && error.to_string().contains(cause), "{error}");
    }
    for text in [TABLE, EXPORT] {
        let options = ReadOptions::new().format(Format::Mona);
        assert!((0..text.trim_end().len()).all(|length| read_with(&text[..length], &options).is_err()));
    }
}

#[test]
fn what_mona_prints_is_read_and_written_again_to_the_byte() {
    if !has_tool("mona") {
        return;
    }
    let directory = tempfile::tempdir().unwrap();
    for program in PROGRAMS {
        let run = |flags| mona(directory.path(), flags, program);
        let (conventional, expected) = (run("-q -u -w"), load(run("-q -u -w")));
        for flags in ["-w", "-q -w", "-xw", "-u -xw"] {
            let read = load(run(flags));
            assert!(equivalent(&read, &expected) && read.variables() == expected.variables(), "{flags}: {program}");
        }
        assert!(conventional.starts_with(&table(&expected)), "{conventional}{}", table(&expected));
    }
    let drawing = load(mona(directory.path(), "-gw", PROGRAMS[0]));
    assert!(drawing.accepts("1000 0111").unwrap() && !drawing.accepts("1000 0011").unwrap());
    assert!(drawing.warnings()[0].to_string().contains("don't-care"));
}

#[test]
fn mona_imports_what_is_exported() {
    if !has_tool("mona") {
        return;
    }
    let (directory, budget) = (tempfile::tempdir().unwrap(), &Budget::new());
    let (variables, formula) = PROGRAMS[0].rsplit_once("; ").unwrap();
    let read = read_mona_export(&mona(directory.path(), "-xw", PROGRAMS[0]), budget).unwrap();
    write_mona_export(&read, std::fs::File::create(directory.path().join("ours.dfa")).unwrap(), budget).unwrap();
    let claim = format!("{variables}; import(\"ours.dfa\", b -> b, Q -> Q, P -> P, x -> x) <=> {formula}");
    assert!(mona(directory.path(), "-q", &claim).contains("Formula is valid"));
}
