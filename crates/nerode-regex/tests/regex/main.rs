//! Tests of the public interface.

mod dialects;
mod errors;
mod lists;
mod owners;
mod random;
mod rust;
mod shortcuts;
mod writing;

use nerode_core::Dfa;
use nerode_regex::{Compiled, Options, Syntax, compile_with};

fn compiled(pattern: &str, syntax: Syntax) -> Compiled {
    compile_with(pattern, &Options::new().syntax(syntax)).unwrap_or_else(|error| panic!("{pattern}: {error}"))
}

fn minimal(compiled: &Compiled) -> Dfa {
    nerode_canonize::canonize(compiled.nfa()).unwrap()
}

/// How many random cases to run: `usual`, times `NERODE_EFFORT` if that is set.
fn cases(usual: u64) -> u64 {
    usual * std::env::var("NERODE_EFFORT").map_or(1, |factor| factor.parse().expect("NERODE_EFFORT is a number"))
}
