//! The handle of a language, and the languages made from others.

pub(crate) mod algorithms;
pub(crate) mod building;
pub(crate) mod fingerprint;
pub(crate) mod membership;
pub(crate) mod questions;
pub(crate) mod words;

use std::path::PathBuf;
use std::sync::OnceLock;

use nerode::formats::Change;
use nerode::symbolic::Effort;
use nerode::{AutomatonRef, Budget};
use pyo3::prelude::*;

use crate::failure::{Kind, Result};
use crate::limits::Limits;
use crate::matcher::Matcher;
use crate::options::named;
use crate::writing::{self, Written};

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct Language {
    pub(crate) held: nerode::Language,
    matcher: OnceLock<Box<membership::Matcher>>,
}

impl From<nerode::Language> for Language {
    fn from(held: nerode::Language) -> Self {
        Self { held, matcher: OnceLock::new() }
    }
}

/// The size by which [`Limits::run`] judges an input.
pub(crate) fn size_of_automaton(automaton: AutomatonRef<'_>) -> usize {
    automaton.state_count() + automaton.transition_count() + automaton.epsilon_count()
}

impl Language {
    pub(crate) fn size(&self) -> usize {
        self.held.wide().map_or_else(|| size_of_automaton(self.held.automaton()), |wide| wide.memory_usage() / 8)
    }

    /// Calls `work` with this language under the limits.
    fn run<T: Send + 'static>(
        &self,
        limits: &Bound<'_, Limits>,
        work: impl Fn(nerode::Language) -> Result<T> + Send + Sync + 'static,
    ) -> Result<T> {
        let held = self.held.clone();
        limits.get().run(limits.py(), self.size(), move |budget| work(held.clone().with_budget(budget)))
    }

    fn run_with<T: Send + 'static>(
        &self,
        other: &Self,
        limits: &Bound<'_, Limits>,
        work: impl Fn(nerode::Language, &nerode::Language) -> Result<T> + Send + Sync + 'static,
    ) -> Result<T> {
        let (size, held, other) = (self.size() + other.size(), self.held.clone(), other.held.clone());
        limits.get().run(limits.py(), size, move |budget| work(held.clone().with_budget(budget), &other))
    }
}

#[pymethods]
impl Language {
    fn matcher(&self, limits: &Bound<'_, Limits>) -> Result<Matcher> {
        Ok(Matcher::new(limits.py(), self.run(limits, |language| Ok(language.matcher()?))?))
    }

    fn state_count(&self) -> usize {
        self.held.state_count()
    }

    /// For a wide automaton that cannot be listed, the edges that have a guard.
    fn transition_count(&self) -> Result<usize> {
        let held = self.held.listed_within(Effort::Utmost)?;
        let Some(wide) = held.wide() else { return Ok(size_of_automaton(held.automaton()) - held.state_count()) };
        let guarded = wide.guarded(&Budget::new())?;
        Ok(size_of_automaton(guarded.skeleton().into()) - held.state_count())
    }

    /// The decision nodes, if it is wide.
    fn node_count(&self) -> Option<usize> {
        self.held.wide().map(|wide| wide.node_count())
    }

    fn variables(&self) -> Vec<&str> {
        self.held.variables()
    }

    fn is_deterministic(&self) -> Result<bool> {
        let Some(wide) = self.held.wide() else { return Ok(self.held.automaton().is_deterministic()) };
        Ok(wide.first_choice(&Budget::new())?.is_none())
    }

    fn state_names(&self) -> Vec<String> {
        (0..self.held.state_count() as u32).map(|state| self.held.state_names().get(state.into())).collect()
    }

    fn letter_kind(&self) -> &'static str {
        self.held.letter_kind().name()
    }

    fn alphabet(&self) -> Result<Vec<String>> {
        Ok(writing::letter_labels(self.held.listed()?.letters()))
    }

    fn warnings(&self) -> Vec<String> {
        writing::texts(self.held.document().warnings())
    }

    /// What to say with a complement or a claim of universality.
    fn validity_warnings(&self) -> Vec<String> {
        writing::texts(self.held.unknown_validity().as_slice())
    }

    fn table(&self, limits: &Bound<'_, Limits>) -> Result<String> {
        self.run(limits, |language| Ok(language.to_string()))
    }

    fn picture(&self, format: &str, limits: &Bound<'_, Limits>) -> Result<String> {
        let format = named("format", format)?;
        self.run(limits, move |language| Ok(language.picture(format)?))
    }

    fn is_too_large_to_draw(&self) -> bool {
        !matches!(self.held.oversize(), Ok(None))
    }

    fn serialize(&self, format: &str, limits: &Bound<'_, Limits>) -> Result<Written> {
        let format = named("format", format)?;
        self.run(limits, move |language| Written::by(|out| language.write_as(format, out)))
    }

    fn write(&self, py: Python<'_>, path: PathBuf, limits: &Limits) -> Result<Vec<String>> {
        let held = self.held.clone();
        limits.run_once(py, |budget| Ok(writing::texts(&held.with_budget(budget).write(path)?)))
    }
}

nerode_core::named_enum! {
    /// An operation on one language.
    pub enum Unary {
        /// The other words.
        Complement = "complement",
        /// Any number of words in a row.
        Star = "star",
        /// The words read backwards.
        Reverse = "reverse",
        /// The same words, held as a DFA with a move on every letter.
        Complete = "complete",
    }
}

nerode_core::named_enum! {
    /// An operation on two languages.
    pub enum Binary {
        /// The words of either.
        Union = "union",
        /// The words of both.
        Intersection = "intersection",
        /// The words of the first alone.
        Difference = "difference",
        /// The words of exactly one.
        SymmetricDifference = "symmetric_difference",
        /// A word of each in turn.
        Concat = "concat",
    }
}

#[pyfunction]
pub(crate) fn transform(language: &Language, operation: &str, limits: &Bound<'_, Limits>) -> Result<Language> {
    let operation = named("operation", operation)?;
    language.run(limits, move |language| {
        Ok(Language::from(match operation {
            Unary::Complement => language.complement()?,
            Unary::Star => language.star()?,
            Unary::Reverse => language.reverse()?,
            Unary::Complete => algorithms::held_dfa(language)?.complete()?,
        }))
    })
}

#[pyfunction]
pub(crate) fn combine(
    left: &Language,
    right: &Language,
    operation: &str,
    limits: &Bound<'_, Limits>,
) -> Result<Language> {
    let operation = match named("operation", operation)? {
        Binary::Union => nerode::Language::union,
        Binary::Intersection => nerode::Language::intersect,
        Binary::Difference => nerode::Language::difference,
        Binary::SymmetricDifference => nerode::Language::symmetric_difference,
        Binary::Concat => nerode::Language::concat,
    };
    left.run_with(right, limits, move |left, right| Ok(operation(&left, right)?.into()))
}

#[pyfunction]
pub(crate) fn over(
    language: &Language,
    letters: Vec<Bound<'_, PyAny>>,
    limits: &Bound<'_, Limits>,
) -> Result<Language> {
    let names = crate::spelling::letter_names(&letters)?;
    language.run(limits, move |language| Ok(language.over(&names)?.into()))
}

#[pyfunction]
pub(crate) fn hide_variables(language: &Language, names: Vec<String>, limits: &Bound<'_, Limits>) -> Result<Language> {
    language.run(limits, move |language| {
        Ok(language.hide_variables(&Vec::from_iter(names.iter().map(String::as_str)))?.into())
    })
}

/// A letter that becomes the empty text is hidden.
#[pyfunction]
pub(crate) fn relabel(
    language: &Language,
    old: Vec<Bound<'_, PyAny>>,
    new: Vec<Bound<'_, PyAny>>,
    limits: &Bound<'_, Limits>,
) -> Result<Language> {
    let (old, new) = (crate::spelling::letter_names(&old)?, crate::spelling::letter_names(&new)?);
    language.run(limits, move |language| {
        let changes = old.iter().zip(&new);
        let changes =
            changes.map(|(old, new)| if new.is_empty() { Change::Hide(old) } else { Change::Rename(old, new) });
        Ok(language.relabel(&Vec::from_iter(changes))?.into())
    })
}

#[pyfunction]
pub(crate) fn to_regex(
    language: &Language,
    syntax: &str,
    max_length: usize,
    limits: &Bound<'_, Limits>,
) -> Result<String> {
    if max_length == 0 {
        return Err(Kind::InvalidArgument.saying("max_length must be above zero"));
    }
    let options = nerode::regex::WriteOptions::new().syntax(named("syntax", syntax)?).max_length(max_length);
    language.run(limits, move |language| Ok(language.to_regex_with(&options)?))
}
