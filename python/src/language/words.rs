//! Listing, counting and drawing words.

use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use nerode::LanguageWords;
use pyo3::prelude::*;

use super::Language;
use crate::failure::Result;
use crate::limits::Limits;
use crate::numbers;
use crate::spelling::{Spelled, Style};

/// A batch of long words is cut short, so that Ctrl-C is heard.
const BATCH_TIME: Duration = Duration::from_millis(20);

pub(super) fn style(language: &nerode::Language) -> Style {
    if language.has_traces() {
        return Style::Traces;
    }
    if language.wide().is_some() { Style::Names } else { Style::of(language.letters().alphabet()) }
}

#[pyfunction]
pub(crate) fn shortest(language: &Language, limits: &Bound<'_, Limits>) -> Result<Option<Spelled>> {
    language.run(limits, |language| Ok(language.shortest_word().map(|word| style(&language).spell(&word))))
}

/// None if there are infinitely many.
#[pyfunction]
pub(crate) fn count<'py>(
    language: &Language,
    length: Option<usize>,
    limits: &Bound<'py, Limits>,
) -> Result<Option<Bound<'py, PyAny>>> {
    let count = language.run(limits, move |language| {
        Ok(length.map_or_else(|| language.count(), |length| language.count_of_length(length).map(Some))?)
    })?;
    Ok(count.map(|count| numbers::to_python(limits.py(), count)).transpose()?)
}

#[pyfunction]
pub(crate) fn sample(
    language: &Language,
    count: usize,
    length: Option<usize>,
    seed: u64,
    limits: &Bound<'_, Limits>,
) -> Result<Vec<Spelled>> {
    language.run(limits, move |language| {
        let style = style(&language);
        language.sample(length, seed)?.take(count).map(|word| Ok(style.spell(&word?))).collect()
    })
}

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct Words {
    words: Mutex<LanguageWords>,
    style: Style,
}

#[pyfunction]
pub(crate) fn words(py: Python<'_>, language: &Language, limits: &Limits) -> Result<Words> {
    let held = language.held.clone();
    limits.run_once(py, move |budget| {
        // The iterator keeps its budget, and what the caller spends between two words is not its to count.
        let held = held.with_budget(budget.timeout(Duration::MAX).max_process_memory(usize::MAX));
        Ok(Words { words: Mutex::new(held.words()?.exhaustive()), style: style(&held) })
    })
}

#[pymethods]
impl Words {
    /// At most `count` more words, and none only at the end.
    fn take(&self, py: Python<'_>, count: usize) -> Result<Vec<Spelled>> {
        py.detach(|| {
            let mut words = self.words.lock().unwrap_or_else(PoisonError::into_inner);
            let (mut batch, started) = (Vec::new(), Instant::now());
            while batch.len() < count {
                let Some(symbols) = words.next_symbols() else { break };
                batch.push(self.style.spell_symbols(symbols?));
                if batch.len().is_power_of_two() && started.elapsed() > BATCH_TIME {
                    break;
                }
            }
            Ok(batch)
        })
    }
}
