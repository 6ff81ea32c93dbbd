//! Automata with too many classes of letters to list.

use crate::shell::Shell;

/// `chain.mata` tests one of 24 variables in each state, and `few.mata` has listed classes.
fn shell() -> Shell {
    let (shell, moves) = (Shell::new(), String::from_iter((0..24).map(|bit| format!("q{bit} a{bit} q{}\n", bit + 1))));
    shell.write("chain.mata", format!("@NFA-bits\n%Initial q0\n%Final q24\n{moves}"));
    shell.write("few.mata", "@NFA-bits\n%Initial q0\n%Final q1\nq0 a0 q1\nq1 true q1\n");
    shell
}

#[test]
fn every_operation_keeps_the_language_that_it_should() {
    let shell = shell();
    for same in [
        "canonize chain.mata --complete",
        "minimize chain.mata --to dot",
        "determinize chain.mata --to json",
        "reduce chain.mata --to binary",
        "convert chain.mata --to mona",
        "complement chain.mata | nerode complement",
        "reverse chain.mata | nerode reverse",
        "intersect few.mata chain.mata",
        "union chain.mata chain.mata --to vtf",
        "symdiff few.mata chain.mata | nerode difference few.mata -",
    ] {
        assert_eq!(shell.ok(&format!("nerode {same} | nerode equiv chain.mata -")), "yes\n", "{same}");
    }
    shell.ok("nerode star chain.mata -o star.mata && nerode concat chain.mata chain.mata | nerode include - star.mata");
}

#[test]
fn every_question_is_answered() {
    let shell = shell();
    let word = shell.ok("nerode shortest chain.mata");
    assert!(word.starts_with("a0=1,a1=0,a2=0,") && word.split(' ').count() == 24);
    assert_eq!(shell.ok("nerode words chain.mata --limit 1"), word);
    shell.ok("nerode accepts chain.mata \"$(nerode sample chain.mata | head -n 1)\" && nerode finite chain.mata");
    shell.ok("nerode include chain.mata few.mata");
    assert!(shell.answer("nerode include few.mata chain.mata", 1).starts_with("no: only few.mata accepts 'a0=1,a1=0,"));
    assert!(shell.answer("nerode universal chain.mata", 1).contains("the empty word"));
    assert!(shell.answer("nerode empty chain.mata", 1).contains(word.trim()));
    // 2^(23 * 24)
    assert_eq!(shell.ok("nerode count chain.mata").trim().len(), 167);
    assert!(shell.ok("nerode draw chain.mata").contains(">a23<"));
    shell.ok("nerode info chain.mata --json > facts.json");
    let facts = shell.json("facts.json");
    assert!(facts["variables"] == 24 && facts["deterministic"] == true && facts["complete"] == false, "{facts}");
}

#[test]
fn what_needs_listed_classes_says_so() {
    let shell = shell();
    shell.fails("nerode canonize chain.mata --verify", 2, "the checker needs a letter for each class");
    shell.fails("nerode convert chain.mata --to att", 2, "mata, dot and json have formulas");
    shell.fails("nerode convert chain.mata --to regex", 2, "letters that are bits");
    shell.fails("nerode equiv chain.mata 're:a'", 2, "one has bits and one has characters");
    shell.fails("nerode project chain.mata --drop-variable b", 2, "none is named `b`");
    for command in ["canonize --algorithm learn", "determinize --subsets", "project --hide 0"] {
        shell.fails(&format!("nerode {command} chain.mata"), 2, "the 24 variables have too many");
    }
}
