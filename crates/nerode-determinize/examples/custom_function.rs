//! SUBSET(f) with a function that uses what the caller knows about the automaton.
//!
//! The NFA accepts the words with an `a` among their last `WINDOW` letters. State `i > 0` means "there was an `a`, `i`
//! letters from the end". A later `a` stays in the window for longer, so only the lowest such state matters.

use nerode_core::{Error, Nfa};
use nerode_determinize::{Config, determinize, subset_scheme};

const WINDOW: u32 = 16;

fn main() -> Result<(), Error> {
    let mut builder = Nfa::builder();
    builder.initial(0).transition(0, "a", 0).transition(0, "b", 0).transition(0, "a", 1).accepting(WINDOW);
    for state in 1..WINDOW {
        builder.transition(state, "a", state + 1).transition(state, "b", state + 1).accepting(state);
    }
    let nfa = builder.build()?;

    // Sets arrive sorted, and state 0 is in all of them.
    let small = subset_scheme(&nfa, &Config::new(), |set| set.truncate(2))?;
    println!("plain subsets:    {} states", determinize(&nfa)?.state_count());
    println!("latest `a` alone: {} states", small.state_count());
    Ok(())
}
