//! Telling what a command is at work on.

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use nerode_core::{Budget, Progress};

use crate::place::Span;
use crate::syntax::script::Verbosity;

/// One finished part of a command that ends in `:` or `::`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// A subformula, or with `::` also an operation on automata.
    pub subject: String,
    /// The states of its minimal automaton.
    pub states: usize,
    /// How long it took, with its parts.
    pub elapsed: Duration,
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plural = if self.states == 1 { "" } else { "s" };
        write!(f, "{}: {} state{plural}, {:.3} s", self.subject, self.states, self.elapsed.as_secs_f64())
    }
}

type StepCallback = dyn Fn(&Step) + Send + Sync;
type ProgressCallback = dyn Fn(&str, &Progress) + Send + Sync;

/// Who is told.
#[derive(Clone, Default)]
pub(crate) struct Observers {
    pub(crate) on_step: Option<Arc<StepCallback>>,
    pub(crate) on_progress: Option<Arc<ProgressCallback>>,
}

/// The account of one command. Progress can be reported from any thread.
#[derive(Clone, Default)]
pub(crate) struct Trace {
    observers: Observers,
    verbosity: Verbosity,
    /// The command or its formula, and the part of it at work.
    at_work: Arc<Mutex<(String, Span)>>,
    /// The part of the last step, and how many steps in a row were about it.
    last_part: (Span, usize),
}

impl Trace {
    pub(crate) fn new(observers: &Observers, verbosity: Verbosity) -> Self {
        Self { observers: observers.clone(), verbosity, ..Self::default() }
    }

    /// The budget with a callback that names the part at work.
    pub(crate) fn watch(&self, budget: Budget) -> Budget {
        let (Some(callback), trace) = (self.observers.on_progress.clone(), self.clone()) else { return budget };
        budget.on_progress(move |progress| callback(&trace.part_at_work(), progress))
    }

    fn with_position<T>(&self, action: impl FnOnce(&mut (String, Span)) -> T) -> T {
        action(&mut self.at_work.lock().unwrap_or_else(PoisonError::into_inner))
    }

    pub(crate) fn begin(&self, text: &str) {
        self.with_position(|position| *position = (text.to_owned(), Span::default()));
    }

    /// Turns to a part of the text, and gives the part that was at work.
    pub(crate) fn turn_to(&self, span: Span) -> Span {
        self.with_position(|(_, at_work)| std::mem::replace(at_work, span))
    }

    pub(crate) fn part_at_work(&self) -> String {
        self.with_position(|(text, span)| {
            let part = if *span == Span::default() { text } else { span.of(text) };
            part.split_whitespace().collect::<Vec<_>>().join(" ")
        })
    }

    /// The name for a step on the part at work. One comparison as written can be several formulas, which are counted.
    pub(crate) fn next_subject(&mut self, span: Span) -> impl FnOnce(&Self) -> String + use<> {
        let count = if self.last_part.0 == span { self.last_part.1 + 1 } else { 1 };
        self.last_part = (span, count);
        move |trace| if count == 1 { trace.part_at_work() } else { format!("{} (part {count})", trace.part_at_work()) }
    }

    /// Reports a step if the command's terminator asks for that much.
    pub(crate) fn step(&self, level: Verbosity, subject: impl FnOnce() -> String, states: usize, started: Instant) {
        if let Some(callback) = self.observers.on_step.as_ref().filter(|_| self.verbosity >= level) {
            callback(&Step { subject: subject(), states, elapsed: started.elapsed() });
        }
    }
}
