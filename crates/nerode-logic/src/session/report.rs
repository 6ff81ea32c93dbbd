//! What became of one command.

use std::fmt;
use std::time::Duration;

use crate::error::ProveError;
use crate::results::{Automaton, Count, Example, Outcome, ResultFile};
use crate::syntax::command::Keyword;
use crate::warning::Warning;

/// What became of one command. It displays as `nerode prove` prints it, or as its error.
#[derive(Clone, Debug)]
pub struct Report {
    pub(super) keyword: Option<Keyword>,
    pub(super) name: Option<String>,
    pub(super) outcome: Result<Outcome, ProveError>,
    pub(super) warnings: Vec<Warning>,
    pub(super) files: Vec<ResultFile>,
    pub(super) elapsed: Duration,
}

impl Report {
    /// Which command it was, unless it was none.
    pub fn keyword(&self) -> Option<Keyword> {
        self.keyword
    }

    /// The name that the command stores or asks about.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// Its result.
    ///
    /// # Errors
    /// If the command failed. It then changed nothing.
    pub fn outcome(&self) -> Result<&Outcome, &ProveError> {
        self.outcome.as_ref()
    }

    /// The truth of a formula without free variables.
    pub fn verdict(&self) -> Option<bool> {
        match self.outcome {
            Ok(Outcome::Verdict { holds, .. }) => Some(holds),
            _ => None,
        }
    }

    /// The witness of a true verdict, or the counterexample of a false one.
    pub fn example(&self) -> Option<&Example> {
        match &self.outcome {
            Ok(Outcome::Verdict { example, .. }) => example.as_ref(),
            _ => None,
        }
    }

    /// The predicate or word that the command made or described.
    pub fn automaton(&self) -> Option<&Automaton> {
        match &self.outcome {
            Ok(Outcome::Automaton { automaton, .. } | Outcome::Description(automaton)) => Some(automaton),
            Ok(Outcome::Numeration(numeration)) => Some(numeration.word()),
            Ok(Outcome::Guess(guess)) => Some(guess.word()),
            _ => None,
        }
    }

    /// The count that `linear` made.
    pub fn count(&self) -> Option<&Count> {
        if let Ok(Outcome::Count(count)) = &self.outcome { Some(count) } else { None }
    }

    /// The traps that the command fell into.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The files that hold its result. None has been written.
    pub fn files(&self) -> &[ResultFile] {
        &self.files
    }

    /// How long it took.
    pub fn elapsed(&self) -> Duration {
        self.elapsed
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let outcome = match &self.outcome {
            Ok(outcome) => outcome,
            Err(error) => return error.fmt(f),
        };
        let label = self.name.as_ref().map(|name| format!("{name}:")).unwrap_or_default();
        let text = match outcome {
            Outcome::Done | Outcome::Clear | Outcome::Quit => return Ok(()),
            Outcome::Verdict { .. } => format!("{label}\n____\n{outcome}"),
            Outcome::Terms(terms) if terms.arity() > 1 => format!("{label}\n{outcome}"),
            Outcome::Strings(_) => format!("{label}\n{outcome}"),
            _ => format!("{label} {outcome}"),
        };
        f.write_str(text.trim())
    }
}
