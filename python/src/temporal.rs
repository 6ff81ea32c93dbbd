//! Temporal formulas, traces and monitors.

use std::sync::{Mutex, MutexGuard, PoisonError};

use nerode::LanguageError;
use nerode::temporal::{self, Formula, Options, Trace, Verdict};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyMapping, PyString};

use crate::failure::Result;
use crate::language::Language;
use crate::limits::Limits;
use crate::options::named;

#[pyfunction]
pub(crate) fn ltlf(
    py: Python<'_>,
    formula: String,
    syntax: Option<&str>,
    empty_trace: bool,
    limits: &Limits,
) -> Result<Language> {
    let dialect: Option<temporal::Dialect> = syntax.map(|name| named("syntax", name)).transpose()?;
    let options = Options::new().dialect(dialect).empty_trace(empty_trace);
    let language = limits.run_once(py, move |budget| {
        Ok(nerode::Language::from_formula(&Formula::parse_with(&formula, options)?, &budget)?)
    });
    language.map(Language::from)
}

#[pyfunction]
pub(crate) fn with_traces(language: &Language) -> Language {
    language.held.clone().with_traces(true).into()
}

#[pyfunction]
pub(crate) fn has_traces(language: &Language) -> bool {
    language.held.has_traces()
}

/// The atoms that hold, from their names or from a mapping of names to truth values.
fn atoms_of(position: &Bound<'_, PyAny>) -> PyResult<Vec<String>> {
    if position.is_instance_of::<PyString>() {
        let message = format!("a position is a set of atoms, such as {{{}}}", position.repr()?);
        return Err(PyTypeError::new_err(message));
    }
    let (values, mut atoms) = (position.cast::<PyMapping>().ok(), Vec::new());
    for atom in position.try_iter()? {
        let atom = atom?;
        if values.map_or(Ok(true), |values| values.get_item(&atom)?.is_truthy())? {
            atoms.push(atom.extract()?);
        }
    }
    Ok(atoms)
}

/// A trace from its text, or from its positions.
pub(crate) fn trace_of(word: &Bound<'_, PyAny>) -> Result<Trace> {
    match word.cast::<PyString>() {
        Ok(text) => Ok(text.to_str()?.parse().map_err(LanguageError::Text)?),
        Err(_) => Ok(word.try_iter()?.map(|position| atoms_of(&position?)).collect::<PyResult<Trace>>()?),
    }
}

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct Monitor(Mutex<temporal::Monitor>);

fn as_pair(verdict: Verdict) -> (bool, bool) {
    (verdict.is_accepted, verdict.is_final)
}

impl Monitor {
    fn lock(&self) -> MutexGuard<'_, temporal::Monitor> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[pyfunction]
pub(crate) fn monitor(py: Python<'_>, language: &Language, limits: &Limits) -> Result<Monitor> {
    let held = language.held.clone();
    limits.run_once(py, move |budget| Ok(Monitor(Mutex::new(held.with_budget(budget).monitor()?))))
}

#[pymethods]
impl Monitor {
    fn step(&self, atoms: &Bound<'_, PyAny>) -> PyResult<(bool, bool)> {
        let atoms = atoms_of(atoms)?;
        Ok(as_pair(self.lock().step(atoms)))
    }

    fn verdict(&self) -> (bool, bool) {
        as_pair(self.lock().verdict())
    }

    fn reset(&self) {
        self.lock().reset();
    }

    fn copy(&self) -> Self {
        Self(Mutex::new(self.lock().clone()))
    }
}
