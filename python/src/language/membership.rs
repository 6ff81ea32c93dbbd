//! `word in language`.
//!
//! An NFA answers at once but slowly, and its minimal DFA the other way round. So each time the letters that were run
//! have multiplied, canonizing gets about the time that they took.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use nerode::{Dfa, LetterId, Nfa, Phase};
use nerode_core::support::Meter;
use pyo3::prelude::*;

use super::Language;
use crate::failure::Result;
use crate::limits::Limits;
use crate::spelling::Reader;

const TIME_PER_LETTER: Duration = Duration::from_nanos(200);
const LONGEST_ATTEMPT: Duration = Duration::from_secs(1);
const ATTEMPT_MEMORY: usize = 64 << 20;
const LETTERS_BEFORE_FIRST_ATTEMPT: usize = 256;

pub(super) struct Matcher {
    reader: Reader,
    /// Over the NFA's letters.
    dfa: Arc<OnceLock<Dfa>>,
    letters_run: AtomicUsize,
}

#[pyfunction]
pub(crate) fn contains(language: &Language, word: &Bound<'_, PyAny>, limits: &Bound<'_, Limits>) -> Result<bool> {
    if language.held.has_traces() {
        return Ok(language.held.contains_trace(&crate::temporal::trace_of(word)?)?);
    }
    if language.held.wide().is_some() {
        return Ok(language.held.contains_symbols(Reader::read_names(word)?));
    }
    let matcher = language.matcher.get_or_init(|| {
        let reader = Reader::new(language.held.letters().alphabet());
        Box::new(Matcher { reader, dfa: Arc::default(), letters_run: AtomicUsize::new(0) })
    });
    let Some(word) = matcher.reader.read(word)? else { return Ok(false) };
    if let Some(dfa) = language.held.document().dfa().or(matcher.dfa.get()) {
        return Ok(dfa.accepts_letters(word));
    }
    let before = matcher.letters_run.fetch_add(word.len(), Relaxed);
    let round = |letters: usize| (letters / LETTERS_BEFORE_FIRST_ATTEMPT).checked_ilog(4);
    if round(before + word.len()) > round(before) {
        attempt_dfa(language, matcher, before + word.len(), limits)?;
        if let Some(dfa) = matcher.dfa.get() {
            return Ok(dfa.accepts_letters(word));
        }
    }
    language.run(limits, move |language| run(language.nfa(), &word, &mut Meter::new(language.budget(), Phase::Compare)))
}

fn attempt_dfa(language: &Language, matcher: &Matcher, letters: usize, limits: &Bound<'_, Limits>) -> Result<()> {
    let time = TIME_PER_LETTER.saturating_mul(letters.try_into().unwrap_or(u32::MAX)).min(LONGEST_ATTEMPT);
    let (held, found) = (language.held.clone(), Arc::clone(&matcher.dfa));
    limits.get().run_once(limits.py(), move |budget| {
        let time = budget.time_limit().map_or(time, |limit| time.min(limit / 2)) + budget.usage().elapsed();
        let memory = budget.memory_limit().map_or(ATTEMPT_MEMORY, |limit| limit.min(ATTEMPT_MEMORY));
        let held = held.with_budget(budget.timeout(time).max_memory(memory));
        if let Some(dfa) = held.minimal().ok().filter(|dfa| dfa.alphabet() == held.letters().alphabet()) {
            found.get_or_init(|| dfa);
        }
        Ok(())
    })
}

/// [`Nfa::accepts_letters`], which can be stopped.
fn run(nfa: &Nfa, word: &[LetterId], meter: &mut Meter) -> Result<bool> {
    let mut states = nfa.epsilon_closure(nfa.initial_states().iter().copied());
    for &letter in word {
        meter.tick(16 * (states.len() + 1))?;
        states = nfa.step(&states, letter);
    }
    Ok(states.iter().any(|&state| nfa.is_accepting(state)))
}
