//! A program, and what can be asked of it.

use std::sync::Arc;

use nerode_core::support::Meter;
use nerode_core::{Budget, Phase};
use rustc_hash::FxHashSet;

use crate::error::Result;
use crate::evaluate::{AtWork, Evaluator};
use crate::lower::{Lowered, lower};
use crate::sources::Sources;
use crate::{Answer, Automaton, Config, Error, Files, NoFiles, Warning, syntax};

/// A program in MONA's language, read and checked.
#[derive(Debug)]
pub struct Program {
    sources: Arc<Sources>,
    lowered: Lowered,
}

impl Program {
    /// Reads a program that names no file. Messages call it `program`.
    ///
    /// # Errors
    /// If it is malformed.
    pub fn parse(text: &str) -> Result<Self> {
        Self::parse_with("program", text, &mut NoFiles, &Budget::new())
    }

    /// Reads the program with this name, and through `files` what it includes and imports.
    ///
    /// # Errors
    /// If it is malformed, a file cannot be read, or the budget runs out.
    pub fn parse_with(name: &str, text: &str, files: &mut dyn Files, budget: &Budget) -> Result<Self> {
        let (mut sources, meter) = (Sources::default(), &mut Meter::new(budget, Phase::Read));
        let tree = syntax::parse(name, text, &mut sources, files, meter);
        match tree.and_then(|tree| lower(&tree, &sources, files, meter)) {
            Ok(lowered) => Ok(Self { sources: Arc::new(sources), lowered }),
            Err(error) => Err(error.placed(None, |span| sources.place(span))),
        }
    }

    /// The first warning of each kind.
    pub fn warnings(&self) -> Vec<Warning> {
        let mut seen = FxHashSet::default();
        let distinct = self.lowered.warnings.iter().filter(|(_, message)| seen.insert(message));
        distinct.map(|(span, message)| Warning { place: self.sources.place(*span), message: message.clone() }).collect()
    }

    /// Whether the program holds, with a counterexample and a witness of the least length.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn decide(&self, config: &Config) -> Result<Answer> {
        self.evaluate(config, |evaluator| evaluator.answer(&self.lowered.main))
    }

    /// The minimal automaton of the program.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn automaton(&self, config: &Config) -> Result<Automaton> {
        self.evaluate(config, |evaluator| evaluator.whole(&self.lowered.main))
    }

    /// The files that the program's `export`s name.
    pub fn export_names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.lowered.exports.iter().map(|(file, _)| file.as_str())
    }

    /// The automaton of each `export`, after the file that it names.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn exports(&self, config: &Config) -> Result<Vec<(String, Automaton)>> {
        self.evaluate(config, |evaluator| {
            self.lowered.exports.iter().map(|(file, goal)| Ok((file.clone(), evaluator.whole(goal)?))).collect()
        })
    }

    fn evaluate<T>(
        &self,
        config: &Config,
        work: impl FnOnce(&mut Evaluator) -> std::result::Result<T, nerode_core::Error>,
    ) -> Result<T> {
        let (at_work, mut budget) = (AtWork::default(), config.budget.clone());
        if let Some(callback) = config.on_progress.clone() {
            let (at_work, sources) = (at_work.clone(), Arc::clone(&self.sources));
            let subject =
                move || at_work.get().map_or_else(|| "the whole program".into(), |span| sources.subject(span));
            budget = budget.on_progress(move |progress| callback(&subject(), progress));
        }
        let result = work(&mut Evaluator::new(&self.lowered, &budget, at_work.clone()));
        result.map_err(|error| Error::from(error).placed(at_work.get(), |span| self.sources.place(span)))
    }
}
