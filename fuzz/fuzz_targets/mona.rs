//! Any text as a program in MONA's language gives an answer or an error.

#![no_main]

use std::time::Duration;

use nerode_mso::{Budget, Config, NoFiles, Program};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let budget = Budget::new().max_memory(64 << 20).timeout(Duration::from_millis(200)).threads(1).start();
    let config = Config::new().budget(budget.clone());
    match Program::parse_with("fuzz", text, &mut NoFiles, &budget) {
        Ok(program) => drop((program.decide(&config), program.automaton(&config), program.exports(&config))),
        Err(error) => drop(format!("{error:#}")),
    }
});
