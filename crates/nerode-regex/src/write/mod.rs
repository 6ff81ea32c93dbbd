//! From an automaton to a short pattern.
//!
//! States are eliminated one by one, and the length of the result depends much on their order and on the automaton.
//! So several orders are tried on the NFA, on its minimal DFA and on that of its reversal.

mod eliminate;
mod print;
mod simplify;
mod spelling;
mod terms;

use eliminate::{Order, eliminate};
use nerode_canonize::{Algorithm, Config, UseSimulation, canonize_with};
use nerode_core::support::Meter;
use nerode_core::{Budget, Nfa, Phase};
use nerode_letters::error::Result;
use nerode_letters::{ErrorKind, FormatError};
use spelling::Spelling;

use crate::Syntax;

/// A DFA is tried if its construction takes at most this many states, and [`DFA_GROWTH`] for each of the NFA.
const SMALL_DFA: usize = 1 << 12;
const DFA_GROWTH: usize = 4;
/// Automata get as many randomized orders as their states go into this, up to [`MOST_RANDOM_ORDERS`].
const RANDOM_EFFORT: usize = 600;
const MOST_RANDOM_ORDERS: usize = 24;
/// Once there is a pattern, no attempt starts after attempts on this many states and moves in all. On a list of 8,000
/// words, eleven more attempts took eleven times as long for a result that was a quarter of a percent shorter.
const TOTAL_EFFORT: usize = 100_000;

/// How to write a pattern. The default is Rust's syntax, a million characters at most, and no budget.
#[derive(Clone, Debug)]
pub struct WriteOptions {
    syntax: Syntax,
    max_length: usize,
    is_one_line: bool,
    budget: Budget,
}

impl Default for WriteOptions {
    fn default() -> Self {
        Self { syntax: Syntax::default(), max_length: 1_000_000, is_one_line: false, budget: Budget::new() }
    }
}

impl WriteOptions {
    /// The default options.
    pub fn new() -> Self {
        Self::default()
    }

    /// The dialect.
    #[must_use]
    pub fn syntax(mut self, syntax: Syntax) -> Self {
        self.syntax = syntax;
        self
    }

    /// Refuses a pattern of more characters. The shortest one can be exponentially larger than the automaton.
    #[must_use]
    pub fn max_length(mut self, characters: usize) -> Self {
        self.max_length = characters;
        self
    }

    /// Refuses a pattern that would not read back from a line of a text file. Only the dialects without escapes for
    /// control characters have such patterns: `brics`, `textbook` and `posix`.
    #[must_use]
    pub fn one_line(mut self, one_line: bool) -> Self {
        self.is_one_line = one_line;
        self
    }

    /// Limits the work.
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }
}

/// A short pattern in Rust's syntax that matches, from end to end, the words that `nfa` accepts. The same automaton
/// always gives the same pattern. An automaton over bytes gives a pattern of bytes.
///
/// # Errors
/// If a letter is not a character, a byte or a class of those, or if no pattern of a million characters is found.
pub fn to_regex(nfa: &Nfa) -> Result<String, FormatError> {
    to_regex_with(nfa, &WriteOptions::new())
}

/// Like [`to_regex`], with options.
///
/// # Errors
/// As for [`to_regex`], or if the budget runs out.
pub fn to_regex_with(nfa: &Nfa, options: &WriteOptions) -> Result<String, FormatError> {
    let mut meter = Meter::new(&options.budget, Phase::Write);
    meter.charge(3 * nfa.memory_usage())?;
    let given = nfa.trim();
    let mut spelling = Spelling::new(&given, options.syntax, options.is_one_line)?;
    let forward = small_minimal_dfa(&given, &mut meter)?;
    let backward = small_minimal_dfa(&given.reverse(), &mut meter)?.map(|reversal| reversal.reverse());
    let mut automata: Vec<_> = [forward, Some(given), backward].into_iter().flatten().collect();
    automata.dedup();
    // An early short result cuts the other attempts off soon.
    automata.sort_by_key(Nfa::state_count);

    let (mut best, mut max_length, mut effort) = (None, options.max_length, 0);
    for automaton in &automata {
        let seeds = 0..(RANDOM_EFFORT / automaton.state_count().max(1)).min(MOST_RANDOM_ORDERS) as u64;
        for order in
            [Order::Growth, Order::Degree, Order::Last, Order::First].into_iter().chain(seeds.map(Order::Noisy))
        {
            if best.is_some() && effort > TOTAL_EFFORT {
                break;
            }
            effort += automaton.state_count() + automaton.transition_count();
            if let Some(pattern) = eliminate(automaton, order, max_length, &mut spelling, meter.helper())? {
                max_length = pattern.chars().count();
                // Of two that are as long, the one with fewer groups reads better.
                let cost = |pattern: &String| (pattern.chars().count(), pattern.matches('(').count());
                best = best.into_iter().chain([pattern]).min_by_key(cost);
            }
        }
    }
    best.ok_or_else(|| {
        let message = format!("no pattern of at most {} characters was found for the automaton", options.max_length);
        FormatError::new(ErrorKind::TooLarge, message)
    })
}

/// One engine with a limit on states gives up at the same point in every run, which a race would not.
fn small_minimal_dfa(nfa: &Nfa, meter: &mut Meter) -> Result<Option<Nfa>> {
    let most_states =
        (SMALL_DFA + DFA_GROWTH * nfa.state_count()).min(meter.budget().state_limit().unwrap_or(usize::MAX));
    let config = Config::new().algorithm(Algorithm::Subset).simulation(UseSimulation::Off);
    match canonize_with(nfa, &config.budget(meter.budget().clone().max_states(most_states))) {
        Ok(dfa) => {
            meter.charge(2 * size_of::<u64>() * (dfa.state_count() + dfa.transition_count()))?;
            Ok(Some(Nfa::from(&dfa).trim()))
        }
        Err(error) if error.is_local() => Ok(None),
        Err(error) => Err(error.into()),
    }
}
