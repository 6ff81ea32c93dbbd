//! The prover, its reports, and the predicates and words that it makes.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use nerode::logic::{self, Integer, Outcome, Purpose, ResultFile, Script, Value};
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyTuple};

use crate::counts::{Count, terms_to_python};
use crate::failure::Result;
use crate::limits::Limits;
use crate::{numbers, writing};

type Object<'py> = Bound<'py, PyAny>;

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct Prover(Arc<Mutex<logic::Prover>>);

impl Prover {
    fn with<T: Send + 'static>(
        &self,
        limits: &Bound<'_, Limits>,
        work: impl FnOnce(&mut logic::Prover) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let prover = Arc::clone(&self.0);
        limits.get().run_once(limits.py(), move |budget| {
            let mut prover = prover.lock().unwrap_or_else(PoisonError::into_inner);
            prover.set_budget(budget);
            work(&mut prover)
        })
    }
}

fn checked(report: logic::Report) -> Result<Report> {
    report.outcome().map_err(Clone::clone)?;
    Ok(Report(report))
}

#[pymethods]
impl Prover {
    #[new]
    fn new(home: Option<PathBuf>, verify: bool) -> Result<Self> {
        let prover = home.into_iter().try_fold(logic::Prover::new().verify(verify), logic::Prover::home)?;
        Ok(Self(Arc::new(Mutex::new(prover))))
    }

    /// Stops at the first command that fails.
    fn run(&self, text: String, limits: &Bound<'_, Limits>) -> Result<Vec<Report>> {
        self.with(limits, move |prover| prover.run(Script::new("script", &text)).map(checked).collect())
    }

    fn load(&self, path: PathBuf, limits: &Bound<'_, Limits>) -> Result<Vec<Report>> {
        self.with(limits, move |prover| {
            let script = prover.script(path)?;
            prover.run(script).map(checked).collect()
        })
    }

    fn evaluate(&self, formula: String, limits: &Bound<'_, Limits>) -> Result<Report> {
        self.with(limits, move |prover| checked(prover.evaluate(&formula)))
    }

    fn predicate(&self, name: String, limits: &Bound<'_, Limits>) -> Result<Relation> {
        self.with(limits, move |prover| Ok(Relation(prover.predicate(&name)?)))
    }

    fn word(&self, name: String, limits: &Bound<'_, Limits>) -> Result<Relation> {
        self.with(limits, move |prover| Ok(Relation(prover.word(&name)?)))
    }

    fn count(&self, name: String, limits: &Bound<'_, Limits>) -> Result<Count> {
        self.with(limits, move |prover| Ok(Count(prover.count(&name)?)))
    }

    fn guess(
        &self,
        name: String,
        system: String,
        first: i64,
        terms: Vec<i64>,
        limits: &Bound<'_, Limits>,
    ) -> Result<Report> {
        self.with(limits, move |prover| checked(prover.guess(&name, &system, first, &terms)))
    }
}

/// Of a command that succeeded.
#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct Report(logic::Report);

#[pymethods]
impl Report {
    fn name(&self) -> Option<&str> {
        self.0.name()
    }

    fn text(&self) -> String {
        self.0.to_string()
    }

    fn verdict(&self) -> Option<bool> {
        self.0.verdict()
    }

    fn example<'py>(&self, py: Python<'py>) -> PyResult<Option<Vec<(String, Object<'py>)>>> {
        let pair = |(name, value): &(String, Value)| Ok((name.clone(), to_python(py, value)?));
        self.0.example().map(|example| example.values().iter().map(pair).collect()).transpose()
    }

    fn tuples<'py>(&self, py: Python<'py>) -> PyResult<Option<Vec<Object<'py>>>> {
        match self.0.outcome() {
            Ok(Outcome::Tuples(tuples)) => tuples_to_python(py, tuples).map(Some),
            Ok(Outcome::Terms(terms)) => terms_to_python(py, terms).map(Some),
            _ => Ok(None),
        }
    }

    fn count(&self) -> Option<Count> {
        self.0.count().cloned().map(Count)
    }

    fn confirming(&self) -> Option<usize> {
        if let Ok(Outcome::Guess(guess)) = self.0.outcome() { Some(guess.confirming()) } else { None }
    }

    fn relation(&self) -> Option<Relation> {
        self.0.automaton().cloned().map(Relation)
    }

    fn warnings(&self) -> Vec<String> {
        writing::texts(self.0.warnings())
    }

    /// Those that the command asks for in so many words.
    fn files(&self) -> Vec<File> {
        let is_asked_for = |file: &&ResultFile| matches!(file.purpose(), Purpose::Export | Purpose::Matrices);
        self.0.files().iter().filter(is_asked_for).cloned().map(File).collect()
    }

    fn seconds(&self) -> f64 {
        self.0.elapsed().as_secs_f64()
    }
}

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct File(ResultFile);

#[pymethods]
impl File {
    fn name(&self) -> &str {
        self.0.name()
    }

    fn text(&self, py: Python<'_>, limits: &Limits) -> Result<String> {
        let file = self.0.clone();
        limits.run_once(py, move |budget| Ok(file.text(&budget)?))
    }
}

/// A predicate or a word.
#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct Relation(logic::Automaton);

#[pymethods]
impl Relation {
    fn is_word(&self) -> bool {
        self.0.is_word()
    }

    fn state_count(&self) -> usize {
        self.0.state_count()
    }

    fn variables(&self) -> Vec<String> {
        self.0.variables().to_vec()
    }

    fn tracks(&self) -> Vec<String> {
        writing::texts(self.0.tracks())
    }

    fn summary(&self) -> String {
        self.0.to_string()
    }

    fn output(&self, numbers: Vec<Bound<'_, PyInt>>) -> Result<Option<i64>> {
        Ok(self.0.output(&numbers.iter().map(numbers::from_python).collect::<Result<Vec<Integer>>>()?)?)
    }

    fn first<'py>(&self, py: Python<'py>, count: usize, limits: &Limits) -> Result<Vec<Object<'py>>> {
        let automaton = self.0.clone();
        Ok(tuples_to_python(py, &limits.run_once(py, move |budget| Ok(automaton.tuples(count, &budget)?))?)?)
    }

    fn svg(&self, py: Python<'_>, limits: &Limits) -> Result<String> {
        let automaton = self.0.clone();
        limits.run_once(py, move |budget| Ok(automaton.to_svg(&budget)?))
    }

    fn to_walnut(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.to_walnut())
    }
}

fn to_python<'py>(py: Python<'py>, value: &Value) -> PyResult<Object<'py>> {
    match value {
        Value::Number(number) => numbers::to_python(py, number),
        Value::Digits(digits) => Ok(PyTuple::new(py, digits)?.into_any()),
    }
}

/// A single track gives its values alone.
fn tuples_to_python<'py>(py: Python<'py>, tuples: &[Vec<Value>]) -> PyResult<Vec<Object<'py>>> {
    let convert =
        |tuple: &Vec<Value>| match &tuple[..] {
            [only] => to_python(py, only),
            _ => Ok(PyTuple::new(py, tuple.iter().map(|value| to_python(py, value)).collect::<PyResult<Vec<_>>>()?)?
                .into_any()),
        };
    tuples.iter().map(convert).collect()
}
