//! The options that select among the published algorithms.

use crate::shell::Shell;

const INPUT: &str = "'re:(a|b)*a(a|b){4}|b*a'";

#[test]
fn the_eight_configurations_and_all_thresholds_give_the_same_bytes() {
    let shell = Shell::new();
    let expected = shell.ok(&format!("nerode canonize {INPUT}"));
    for algorithm in ["subset", "brzozowski", "otf", "brzozowski-otf"] {
        for (simulation, suffix) in [("off", ""), ("on", ", with simulation")] {
            let options = format!("--algorithm {algorithm} --simulation {simulation} --stats stats");
            assert_eq!(shell.ok(&format!("nerode canonize {INPUT} {options}")), expected);
            assert_eq!(shell.json("stats")["strategy"], format!("{algorithm}{suffix}"));
        }
    }
    for input in [INPUT, "re:ab", "examples/ends-in-ab.ba"] {
        shell.ok(&format!("nerode canonize {input} --simulation on --stats stats"));
        assert!(shell.json("stats")["strategy"].as_str().unwrap().ends_with("with simulation"), "{input}");
    }
    for threshold in ["adaptive", "never", "1", "5k"] {
        assert_eq!(shell.ok(&format!("nerode canonize {INPUT} --algorithm otf --threshold {threshold}")), expected);
    }
    shell.fails(&format!("nerode canonize {INPUT} --threshold 5"), 2, "needs --algorithm otf");
    shell.fails(&format!("nerode canonize {INPUT} --algorithm otf --threshold 0"), 2, "a count above zero");
}

#[test]
fn successors_and_stores_keep_the_bytes_and_count_agrees() {
    let shell = Shell::new();
    let expected = shell.ok(&format!("nerode determinize {INPUT} --stats stats"));
    assert_eq!(shell.ok(&format!("nerode determinize {INPUT} --successors tournament --store trees")), expected);
    let sizes = &shell.json("stats")["output"];
    let counts = format!("states       {}\ntransitions  {}\n", sizes["states"], sizes["transitions"]);
    assert_eq!(shell.ok(&format!("nerode determinize {INPUT} --count")), counts);
}

#[test]
fn a_power_set_table_that_does_not_fit_is_named_as_the_cause() {
    let script = "nerode determinize 're:a{50}' --store power-set --max-memory 1G";
    Shell::new().fails(script, 3, "the table of --store power-set doubles with each NFA state");
}

#[test]
fn info_estimates_only_for_nondeterministic_input() {
    let shell = Shell::new();
    shell.ok(&format!("nerode info {INPUT} --json > nfa; nerode canonize {INPUT} | nerode info --json > dfa"));
    assert_eq!(shell.json("nfa")["estimated_subsets"]["assumes"], "a random NFA");
    assert!(shell.json("dfa")["estimated_subsets"].is_null());
}
