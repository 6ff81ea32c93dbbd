//! Limits, and the statistics that tell what was spent.

use crate::shell::{BLOW_UP, Shell};

#[test]
fn each_limit_ends_a_blow_up_with_status_3_and_no_output() {
    let shell = Shell::new();
    for command in ["canonize", "determinize", "complement"] {
        for (limit, message) in [
            ("--max-states 300", "state limit of 300"),
            ("--max-memory 1M", "memory limit of 1 MiB"),
            ("--timeout 50ms", "time limit of 50ms"),
        ] {
            shell.fails(&format!("nerode {command} {BLOW_UP} {limit}"), 3, message);
        }
    }
}

#[test]
fn the_memory_limit_is_about_what_is_used() {
    let shell = Shell::new();
    shell.fails(&format!("nerode determinize {BLOW_UP} --max-memory 64M -o out.ba --stats stats"), 3, "64 MiB");
    let stats = shell.json("stats");
    let mebibytes = stats["peak_memory_bytes"].as_u64().unwrap() >> 20;
    assert!((24..=96).contains(&mebibytes), "{stats:#}");
    assert_eq!(stats["status"], 3);
    assert_eq!(shell.list("."), ["stats"]);
}

#[test]
fn an_endless_input_meets_the_memory_limit() {
    Shell::new().fails("yes 'a,0->1' 2>/dev/null | nerode info --max-memory 4M", 3, "memory limit");
}

#[cfg(target_os = "linux")]
#[test]
fn the_default_memory_limit_is_below_the_process_s() {
    let shell = Shell::new();
    shell.ok("ulimit -v 400000; nerode info examples/ends-in-ab.ba --stats stats");
    assert!(shell.json("stats")["memory_limit_bytes"].as_u64().unwrap() <= 300_000 * 1024);
}

#[test]
fn statistics_give_the_strategy_sizes_and_phases() {
    let shell = Shell::new();
    shell.ok("nerode canonize 're:(a|b)*a(a|b){9}' --algorithm subset --threads 1 --stats stats");
    let stats = shell.json("stats");
    assert_eq!((&stats["command"], &stats["strategy"]), (&"canonize".into(), &"subset".into()));
    // The pattern's alphabet is every character, so a complete DFA needs the dead state.
    assert_eq!([&stats["output"]["states"], &stats["output"]["complete_states"], &stats["threads"]], [1024, 1025, 1]);
    assert!(stats["phase_seconds"]["determinize"].is_f64() && stats["inputs"][0]["states"].is_u64());
}

#[test]
fn a_picture_has_a_limit_that_can_be_lifted() {
    let shell = Shell::new();
    shell.ok("nerode generate chain --states 101 -o long.ba");
    shell.fails("nerode draw long.ba", 3, "too large to draw: 101 states");
    assert_eq!(shell.ok("nerode draw long.ba --force").matches("<polygon").count(), 101);
}
