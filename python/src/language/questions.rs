//! What is true of a language, or of two.

use nerode::compare::{Config, Side};
use pyo3::prelude::*;

use super::Language;
use crate::failure::Result;
use crate::limits::Limits;
use crate::options::named;
use crate::spelling::Spelled;

nerode_core::named_enum! {
    /// A question about one language.
    pub enum Property {
        /// It has no word.
        Empty = "empty",
        /// It has finitely many.
        Finite = "finite",
        /// It has all.
        Universal = "universal",
    }
}

#[pyfunction]
pub(crate) fn has_property(language: &Language, property: &str, limits: &Bound<'_, Limits>) -> Result<bool> {
    let property = named("property", property)?;
    language.run(limits, move |language| {
        Ok(match property {
            Property::Empty => language.is_empty(),
            Property::Finite => language.is_finite(),
            Property::Universal => language.is_universal()?,
        })
    })
}

/// Whether `right` has the words of `left`, and with `both_ways` also the reverse.
#[pyfunction]
pub(crate) fn includes(
    left: &Language,
    right: &Language,
    both_ways: bool,
    algorithm: &str,
    limits: &Bound<'_, Limits>,
) -> Result<bool> {
    let config = Config::new().algorithm(named("algorithm", algorithm)?);
    left.run_with(right, limits, move |left, right| {
        Ok(match both_ways {
            true => left.counterexample_with(right, &config)?.is_none(),
            false => left.word_not_in_with(right, &config)?.is_none(),
        })
    })
}

/// A shortest word that makes [`includes`] false, and whether `left` has it.
#[pyfunction]
pub(crate) fn counterexample(
    left: &Language,
    right: &Language,
    both_ways: bool,
    limits: &Bound<'_, Limits>,
) -> Result<Option<(Spelled, bool)>> {
    left.run_with(right, limits, move |left, right| {
        // The joint letters decide the type of the word.
        let [left, right] = left.aligned_with(right)?;
        let found = match both_ways {
            true => left.counterexample(&right)?.map(|found| (found.accepted_by(), found.into_word())),
            false => left.word_not_in(&right)?.map(|word| (Side::Left, word)),
        };
        Ok(found.map(|(side, word)| {
            (super::words::style(if right.has_traces() { &right } else { &left }).spell(&word), side == Side::Left)
        }))
    })
}
