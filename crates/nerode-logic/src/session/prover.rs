//! A session, which keeps the results of its commands.

use std::fmt;
use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use nerode_core::{Budget, Progress};

use super::execute::Execution;
use super::report::Report;
use crate::algebra::{Cache, Engine};
use crate::error::{At, Result};
use crate::formula::Vocabulary;
use crate::library::{Home, Library};
use crate::place::Span;
use crate::results::{Automaton, Count, Outcome};
use crate::syntax::command::{Keyword, Operand};
use crate::syntax::cursor::{Cursor, Name};
use crate::syntax::script::{Script, Verbosity};
use crate::trace::{Observers, Step, Trace};
use crate::warning::{Warning, WarningKind};

/// Runs scripts and decides formulas. What one command defines, all later ones can use.
#[derive(Default)]
pub struct Prover {
    pub(super) library: Library,
    cache: Cache,
    budget: Budget,
    observers: Observers,
    verifies: bool,
}

impl Prover {
    /// A prover that knows the built-in words and number systems, and has no limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads names from the libraries in a Walnut folder, which win over the built-in ones. Nothing there is changed.
    ///
    /// # Errors
    /// If it is not a folder that can be read.
    pub fn home(mut self, folder: impl AsRef<Path>) -> Result<Self> {
        self.library.home = Home::new(folder.as_ref())?;
        Ok(self)
    }

    /// Sets the limits. Each command has all of them, unless the budget has been [started](Budget::start).
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.set_budget(budget);
        self
    }

    /// Sets the limits for the commands from now on.
    pub fn set_budget(&mut self, budget: Budget) {
        self.budget = budget;
    }

    /// Has each determinization checked by its certificate.
    #[must_use]
    pub fn verify(mut self, verifies: bool) -> Self {
        (self.verifies, self.cache) = (verifies, Cache::default());
        self
    }

    /// Calls `callback` as each subformula of a command that ends in `:` or `::` is finished.
    #[must_use]
    pub fn on_step(mut self, callback: impl Fn(&Step) + Send + Sync + 'static) -> Self {
        self.observers.on_step = Some(Arc::new(callback));
        self
    }

    /// Calls `callback` about ten times a second during long work, with the subformula at work. It takes the place of
    /// the budget's own callback.
    #[must_use]
    pub fn on_progress(mut self, callback: impl Fn(&str, &Progress) + Send + Sync + 'static) -> Self {
        self.observers.on_progress = Some(Arc::new(callback));
        self
    }

    /// Evaluates one formula, as `eval` does without a name. Its errors call it `formula`.
    pub fn evaluate(&mut self, formula: &str) -> Report {
        let (whole, script) = (Span::new(0, formula.len()), Script::verbatim("formula", formula));
        let mut report = self.report(&script, whole, Verbosity::Quiet, |execution| execution.formula(None, &[], whole));
        report.keyword = Some(Keyword::Eval);
        report
    }

    /// The predicate with this name.
    ///
    /// # Errors
    /// If there is none, or its file cannot be read.
    pub fn predicate(&mut self, name: &str) -> Result<Automaton> {
        let mut engine = Engine::new(&mut self.cache, &self.budget, Trace::default(), self.verifies);
        self.library.predicate(&mut engine, name).map(Automaton::new)
    }

    /// The word with this name.
    ///
    /// # Errors
    /// If there is none, or its file cannot be read.
    pub fn word(&mut self, name: &str) -> Result<Automaton> {
        let mut engine = Engine::new(&mut self.cache, &self.budget, Trace::default(), self.verifies);
        self.library.word(&mut engine, name).map(Automaton::new)
    }

    /// The count with this name, at its least rank. A word serves as the count of its letters.
    ///
    /// # Errors
    /// If there is none, it is infinite somewhere, or the budget runs out.
    pub fn count(&mut self, name: &str) -> Result<Count> {
        let (whole, script) = (Span::new(0, name.len()), Script::verbatim("name", name));
        let subject = Operand { name: Name { text: name.to_owned(), span: whole }, is_predicate: false };
        let report = self.report(&script, whole, Verbosity::Quiet, |execution| {
            Count::new(execution.least_count(&subject)?, &mut execution.engine).map(Outcome::Count)
        });
        report.outcome.clone().map(|_| report.count().expect("the outcome is a count").clone())
    }

    /// Guesses and stores a word from its terms, which start at index `first`, as `guess` does from a file.
    pub fn guess(&mut self, name: &str, system: &str, first: i64, terms: &[i64]) -> Report {
        let script = Script::verbatim("guess", &format!("{name} {system}"));
        let whole = Span::new(0, script.code.len());
        let report = self.report(&script, whole, Verbosity::Quiet, |execution| {
            let mut cursor = Cursor::whole(&script.code);
            let (name, system) = (cursor.name("a name for the word")?, cursor.word("a number system")?);
            cursor.expect_end("only a name and a number system")?;
            let indices = (first..=i64::MAX).zip(terms.iter().copied());
            execution.guess(&name, &system, indices.collect(), whole)
        });
        self.library.outdated.note_command(Keyword::Guess, name, report.outcome.is_err());
        Report { keyword: Some(Keyword::Guess), name: Some(name.to_owned()), ..report }
    }

    /// The script at this path, or else the one of this name among the home folder's command files.
    ///
    /// # Errors
    /// If there is none, or it cannot be read.
    pub fn script(&self, path: impl AsRef<Path>) -> Result<Script> {
        Script::read(self.library.home.find(path.as_ref(), None))
    }

    /// Does the work of the command at `span` under a fresh budget, and gives its messages their places.
    pub(super) fn report(
        &mut self,
        script: &Script,
        span: Span,
        verbosity: Verbosity,
        work: impl FnOnce(&mut Execution<'_>) -> Result<Outcome>,
    ) -> Report {
        let (started, trace) = (Instant::now(), Trace::new(&self.observers, verbosity));
        trace.begin(span.of(&script.code));
        let engine = Engine::new(&mut self.cache, &self.budget, trace, self.verifies);
        let (warnings, files) = Default::default();
        self.library.outdated.take_used();
        let (code, folder) = (&script.code, script.folder.as_deref());
        let mut execution = Execution { library: &mut self.library, engine, code, folder, warnings, files };
        let outcome =
            work(&mut execution).at(span).map_err(|error| error.locate(&script.name, &script.text, &script.lines));
        let Execution { mut warnings, files, .. } = execution;
        for name in self.library.outdated.take_used().into_iter().filter(|_| outcome.is_ok()) {
            let message = format!("the latest definition of `{name}` failed, so this uses an earlier one");
            warnings.push(Warning::new(WarningKind::Outdated, message, span));
        }
        warnings.iter_mut().for_each(|warning| warning.locate(&script.name, &script.text, &script.lines));
        Report { keyword: None, name: None, outcome, warnings, files, elapsed: started.elapsed() }
    }
}

impl fmt::Debug for Prover {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Prover").field("home", &self.library.home).field("budget", &self.budget).finish_non_exhaustive()
    }
}
