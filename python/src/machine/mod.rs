//! The handle of a machine with outputs.

pub(crate) mod building;
pub(crate) mod rules;
pub(crate) mod words;

use std::path::PathBuf;
use std::sync::{Mutex, OnceLock};

use nerode::formats::{AnyMachine, Format, WriteOptions};
use nerode::{AutomatonRef, Classifier};
use pyo3::prelude::*;
use rustc_hash::FxHashMap;

use crate::failure::Result;
use crate::language::{Language, fingerprint, size_of_automaton};
use crate::limits::Limits;
use crate::matcher::Matcher;
use crate::options::named;
use crate::spelling::{Reader, letter_names, name_of};
use crate::writing::{self, Written};

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct Machine {
    held: nerode::Machine,
    reader: OnceLock<Box<Reader>>,
    /// That of a set of rules, from its first word on.
    classifier: Mutex<Option<Box<Classifier>>>,
}

impl From<nerode::Machine> for Machine {
    fn from(held: nerode::Machine) -> Self {
        Self { held, reader: OnceLock::new(), classifier: Mutex::default() }
    }
}

impl Machine {
    fn automaton(&self) -> AutomatonRef<'_> {
        self.held.held().automaton()
    }

    /// Calls `work` with this machine under the limits. `more` is the size of the other inputs.
    fn run<T: Send + 'static>(
        &self,
        limits: &Bound<'_, Limits>,
        more: usize,
        work: impl Fn(nerode::Machine) -> Result<T> + Send + Sync + 'static,
    ) -> Result<T> {
        let (held, size) = (self.held.clone(), size_of_automaton(self.automaton()) + more);
        limits.get().run(limits.py(), size, move |budget| work(held.clone().with_budget(budget)))
    }
}

#[pymethods]
impl Machine {
    fn kind(&self) -> &'static str {
        self.held.kind().name()
    }

    fn matcher(&self, limits: &Bound<'_, Limits>) -> Result<(Matcher, Vec<String>)> {
        let (held, warnings) =
            self.run(limits, 0, |machine| Ok((machine.matcher()?, words::lexer_warnings(&machine)?)))?;
        Ok((Matcher::new(limits.py(), held), warnings))
    }

    fn state_count(&self) -> usize {
        self.held.state_count()
    }

    fn transition_count(&self) -> usize {
        size_of_automaton(self.automaton()) - self.state_count()
    }

    fn state_names(&self) -> Vec<String> {
        self.automaton().states().map(|state| self.held.document().state_names().get(state)).collect()
    }

    fn letter_kind(&self) -> &'static str {
        self.held.letters().kind().name()
    }

    fn alphabet(&self) -> Vec<String> {
        writing::letter_labels(self.held.letters())
    }

    fn outputs(&self) -> Vec<&str> {
        self.held.outputs()
    }

    fn warnings(&self) -> Vec<String> {
        let document = self.held.document();
        let unreadable = document.unreadable_rules().iter().map(ToString::to_string);
        unreadable.chain(writing::texts(document.warnings())).collect()
    }

    fn table(&self, limits: &Bound<'_, Limits>) -> Result<String> {
        self.run(limits, 0, |machine| Ok(machine.to_string()))
    }

    fn picture(&self, format: &str, limits: &Bound<'_, Limits>) -> Result<String> {
        let format = named("format", format)?;
        self.run(limits, 0, move |machine| Ok(machine.picture(format)?))
    }

    fn is_too_large_to_draw(&self) -> bool {
        self.held.figure().oversize().is_some()
    }

    fn serialize(&self, format: &str, limits: &Bound<'_, Limits>) -> Result<Written> {
        let format = named("format", format)?;
        self.run(limits, 0, move |machine| Written::by(|out| machine.write_as(format, out)))
    }

    /// What is held in the binary format, and whether all matches are kept. Rules stay rules either way.
    fn state(&self, limits: &Bound<'_, Limits>) -> Result<(Vec<u8>, bool)> {
        self.run(limits, 0, |machine| {
            let mut content = Vec::new();
            machine.document().write(
                Format::Binary,
                &mut content,
                &WriteOptions::new().budget(machine.budget().clone()),
            )?;
            Ok((content, machine.keeps_all_matches()))
        })
    }

    fn write(&self, py: Python<'_>, path: PathBuf, limits: &Limits) -> Result<Vec<String>> {
        let held = self.held.clone();
        limits.run_once(py, |budget| Ok(writing::texts(&held.with_budget(budget).write(path)?)))
    }

    fn with_all_matches(&self) -> Self {
        self.held.clone().with_all_matches().into()
    }

    fn minimal(&self, algorithm: &str, limits: &Bound<'_, Limits>) -> Result<Self> {
        let config = nerode::canonize::Config::new().algorithm(named("algorithm", algorithm)?);
        self.run(limits, 0, move |machine| Ok(machine.minimize_with(&config)?.into()))
    }

    fn to_moore(&self, limits: &Bound<'_, Limits>) -> Result<Self> {
        self.run(limits, 0, |machine| Ok(machine.to_moore()?.into()))
    }

    fn reverse(&self, limits: &Bound<'_, Limits>) -> Result<Self> {
        self.run(limits, 0, |machine| Ok(machine.reverse()?.into()))
    }

    fn over(&self, letters: Vec<Bound<'_, PyAny>>, limits: &Bound<'_, Limits>) -> Result<Self> {
        let names = letter_names(&letters)?;
        self.run(limits, 0, move |machine| Ok(machine.over(&names)?.into()))
    }

    fn words_with(&self, outputs: Vec<Bound<'_, PyAny>>, limits: &Bound<'_, Limits>) -> Result<Language> {
        let outputs = outputs.iter().map(|output| name_of(output, "an output")).collect::<PyResult<Vec<_>>>()?;
        self.run(limits, 0, move |machine| Ok(machine.words_with(&outputs)?.into()))
    }

    /// `combine` is called once for each pair of outputs that occurs.
    fn product(&self, py: Python<'_>, other: &Self, combine: Py<PyAny>, limits: &Limits) -> Result<Self> {
        let (held, other) = (self.held.clone(), other.held.clone());
        limits.run_once(py, move |budget| {
            let (mut known, mut raised) = (FxHashMap::default(), None);
            let product = held.with_budget(budget).product(&other, |left, right| {
                let call = |py: Python<'_>| {
                    let output = combine.bind(py).call1((left, right))?;
                    (!output.is_none()).then(|| name_of(&output, "an output")).transpose()
                };
                let output = known.entry([left, right].map(|output| output.map(str::to_owned))).or_insert_with(|| {
                    // Once the interpreter shuts down, nobody waits for the product.
                    let called = raised.is_none().then(|| Python::try_attach(call))??;
                    called.map_err(|error| raised = Some(error)).ok()?
                });
                output.clone()
            });
            raised.map_or_else(|| Ok(product?.into()), |error| Err(error.into()))
        })
    }

    fn fingerprint(&self, limits: &Bound<'_, Limits>) -> Result<u64> {
        self.run(limits, 0, |machine| {
            let AnyMachine::Moore(minimal) = machine.to_moore()?.minimal()? else {
                unreachable!("it was a Moore machine")
            };
            Ok(fingerprint::of_minimal(minimal.dfa()))
        })
    }
}
