//! Programs in MONA's language.

use std::path::PathBuf;
use std::sync::Arc;

use nerode::LanguageError;
use nerode::formats::{self, ReadOptions};
use nerode::mso::{self, Config, Example, Value};
use pyo3::prelude::*;

use crate::failure::Result;
use crate::language::Language;
use crate::limits::Limits;
use crate::writing;

#[derive(IntoPyObject)]
enum Plain {
    Boolean(bool),
    Number(usize),
    Set(Vec<usize>),
}

/// A length, and the value of each variable.
type PlainExample = Option<(usize, Vec<(String, Plain)>)>;

fn plain(example: Option<&Example>) -> PlainExample {
    let value = |value: &Value| match value {
        Value::Boolean(holds) => Plain::Boolean(*holds),
        Value::Number(number) => Plain::Number(*number),
        Value::Set(members) => Plain::Set(members.clone()),
    };
    example.map(|example| {
        (example.length(), example.values().iter().map(|(name, own)| (name.clone(), value(own))).collect())
    })
}

#[pyclass(frozen, module = "nerode._native")]
pub(crate) struct MonaProgram(Arc<mso::Program>);

impl MonaProgram {
    fn with<T: Send + 'static>(
        &self,
        limits: &Bound<'_, Limits>,
        work: impl FnOnce(&mso::Program, &Config) -> Result<T, LanguageError> + Send + 'static,
    ) -> Result<T> {
        let program = Arc::clone(&self.0);
        limits.get().run_once(limits.py(), move |budget| Ok(work(&program, &Config::new().budget(budget))?))
    }
}

#[pymethods]
impl MonaProgram {
    #[staticmethod]
    fn parse(py: Python<'_>, text: String, limits: &Limits) -> Result<Self> {
        limits.run_once(py, move |budget| Ok(Self(mso::parse(&text, &ReadOptions::new().budget(budget))?.into())))
    }

    #[staticmethod]
    fn read(py: Python<'_>, path: PathBuf, limits: &Limits) -> Result<Self> {
        limits.run_once(py, move |budget| Ok(Self(mso::read(path, &ReadOptions::new().budget(budget))?.into())))
    }

    fn warnings(&self) -> Vec<String> {
        writing::texts(&self.0.warnings())
    }

    /// The answer as text, the counterexample and the witness.
    fn decide(&self, limits: &Bound<'_, Limits>) -> Result<(String, PlainExample, PlainExample)> {
        let answer = self.with(limits, |program, config| Ok(program.decide(config)?))?;
        Ok((answer.to_string(), plain(answer.counterexample()), plain(answer.witness())))
    }

    fn language(&self, limits: &Bound<'_, Limits>) -> Result<Language> {
        self.with(limits, nerode::Language::from_program).map(Language::from)
    }

    fn export(&self, folder: PathBuf, limits: &Bound<'_, Limits>) -> Result<Vec<PathBuf>> {
        self.with(limits, move |program, config| {
            let paths =
                program.export_names().map(|file| mso::export_path(&folder, file)).collect::<Result<Vec<_>, _>>()?;
            for (path, (_, automaton)) in paths.iter().zip(program.exports(config)?) {
                let mut text = Vec::new();
                mso::write_export(&automaton, &mut text, config.limits())?;
                path.parent().map(std::fs::create_dir_all).transpose()?;
                formats::write_file(path, &text)?;
            }
            Ok(paths)
        })
    }
}
