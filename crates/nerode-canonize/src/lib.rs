#![doc = include_str!("../README.md")]

mod config;

pub use config::{Algorithm, Config};
use nerode_core::{Dfa, Error, Nfa};
use nerode_determinize::{Quotient, determinize_with};

/// The minimal DFA of `nfa`, in [canonical form](Dfa#the-canonical-form).
///
/// # Errors
/// If the work outgrows 32-bit state numbers or the memory. [`canonize_with`] takes limits.
pub fn canonize(nfa: &Nfa) -> Result<Dfa, Error> {
    canonize_with(nfa, &Config::new())
}

/// Like [`canonize`], with a choice of algorithm and limits.
///
/// # Errors
/// If the budget runs out.
pub fn canonize_with(nfa: &Nfa, config: &Config) -> Result<Dfa, Error> {
    let budget = config.budget.start();
    let plain = nerode_determinize::Config::new().quotient(Quotient::None).budget(budget.clone());
    let compress = plain.clone().algorithm(nerode_determinize::Algorithm::SubsetCompress);
    match config.algorithm {
        Algorithm::Subset => nerode_minimize::internal::minimize_trim(determinize_with(nfa, &compress)?, &budget),
        Algorithm::Brzozowski => determinize_with(&determinize_with(&nfa.reverse(), &compress)?.reverse(), &plain),
    }
}
