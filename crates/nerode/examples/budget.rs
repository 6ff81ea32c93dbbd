//! Bounds a construction that blows up, and shows its progress: `cargo run --release --example budget`.

use std::time::Duration;

use nerode::canonize::Config;
use nerode::{Budget, Error, Nfa};

/// The words whose `n`th letter from the end is `a`. The minimal DFA has 2^n states.
fn nth_from_end(n: u32) -> Result<Nfa, Error> {
    let mut builder = Nfa::builder();
    builder.initial(0).transition(0, "a", 0).transition(0, "b", 0).transition(0, "a", 1).accepting(n);
    for state in 1..n {
        builder.transition(state, "a", state + 1).transition(state, "b", state + 1);
    }
    builder.build()
}

fn main() -> Result<(), Error> {
    let budget = Budget::new()
        .max_memory(256 << 20)
        .timeout(Duration::from_secs(10))
        .on_progress(|progress| eprintln!("  {progress}"));
    let config = Config::new().budget(budget);
    for n in [10, 20, 40] {
        match nerode::canonize_with(&nth_from_end(n)?, &config) {
            Ok(dfa) => println!("n = {n}: {} states", dfa.state_count()),
            Err(Error::Limit(stop)) => println!("n = {n}: {stop}"),
            Err(error) => return Err(error),
        }
    }
    Ok(())
}
