//! What a command that ran has found.

use std::fmt;

use super::automaton::Automaton;
use super::count::Count;
use super::findings::{Guess, Numeration, Terms};
use super::matrices::Matrices;
use crate::integer::Value;

/// The result of a command. It displays as `nerode prove` prints it, below or after the command's name.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Outcome {
    /// A formula without free variables is true or false.
    Verdict {
        /// Whether it is true.
        holds: bool,
        /// The least values that refute an outermost "for all" or confirm an outermost "there exists".
        example: Option<Example>,
    },
    /// A predicate or a word was made.
    Automaton {
        /// What was made.
        automaton: Automaton,
        /// Its counting matrices, if the command names variables.
        matrices: Option<Matrices>,
    },
    /// What `describe` tells of.
    Description(Automaton),
    /// The strings that `test` lists. A letter of several tracks is written as in `reg`.
    Strings(Vec<String>),
    /// The tuples that `list` lists.
    Tuples(Vec<Vec<Value>>),
    /// What `inf` found: a regular expression for infinitely many tuples, or none if there are only finitely many.
    Infinite(Option<String>),
    /// What `help` says.
    Help(String),
    /// The command has nothing to tell: it stored a definition, loaded a script, or asked for a file.
    Done,
    /// `cls` asks for a clear screen.
    Clear,
    /// No more commands should run.
    Quit,
    /// The terms that `terms` lists.
    Terms(Terms),
    /// The count that `linear` made.
    Count(Count),
    /// What `numeration` made.
    Numeration(Numeration),
    /// The word that `guess` found.
    Guess(Guess),
}

/// Values for the outermost variables of a formula, in the order of their quantifier.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example(pub(crate) Vec<(String, Value)>);

impl Example {
    /// Each variable with its value.
    pub fn values(&self) -> &[(String, Value)] {
        &self.0
    }

    /// The value of one variable.
    pub fn get(&self, variable: &str) -> Option<&Value> {
        self.0.iter().find(|(name, _)| name == variable).map(|(_, value)| value)
    }
}

/// As in `i = 0, p = 2`.
impl fmt::Display for Example {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Vec::from_iter(self.0.iter().map(|(name, value)| format!("{name} = {value}"))).join(", "))
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Verdict { holds, example } => {
                let (verdict, role) = if *holds { ("TRUE", "witness") } else { ("FALSE", "counterexample") };
                f.write_str(verdict)?;
                example.iter().try_for_each(|example| write!(f, "\n{role}: {example}"))
            }
            Self::Automaton { automaton, .. } => automaton.fmt(f),
            Self::Description(automaton) => {
                write!(f, "{automaton}, with {} transitions", automaton.transition_count())?;
                let mut outputs = automaton.machine.graph.outputs().to_vec();
                outputs.sort_unstable();
                if automaton.is_word() { write!(f, " and the outputs {outputs:?}") } else { Ok(()) }
            }
            Self::Strings(strings) => f.write_str(&strings.join("\n")),
            Self::Tuples(tuples) => {
                let spell = |tuple: &Vec<Value>| match &tuple[..] {
                    [only] => only.to_string(),
                    _ => format!("({})", Vec::from_iter(tuple.iter().map(Value::to_string)).join(", ")),
                };
                f.write_str(&Vec::from_iter(tuples.iter().map(spell)).join(", "))
            }
            Self::Infinite(Some(family)) => write!(f, "infinitely many values, among them {family}"),
            Self::Infinite(None) => f.write_str("finitely many values"),
            Self::Terms(terms) => terms.fmt(f),
            Self::Count(count) => count.fmt(f),
            Self::Numeration(numeration) => numeration.fmt(f),
            Self::Guess(guess) => guess.fmt(f),
            Self::Help(text) => f.write_str(text),
            Self::Done | Self::Clear | Self::Quit => Ok(()),
        }
    }
}
