//! What a machine holds.

use std::fmt::Display;
use std::sync::Arc;

use nerode_canonize::{Config, all_matches, first_match};
use nerode_core::{Budget, LabelledNfa, Mealy, Moore};
use nerode_formats::{AnyMachine, Letters, MachineDocument, MachineKind};
use nerode_minimize::{minimize_mealy, minimize_moore};

use crate::language::{Language, LanguageError};

pub(super) type Result<T> = std::result::Result<T, LanguageError>;

/// An automaton that gives words outputs: a Moore machine, a Mealy machine or a set of rules, with what its letters
/// stand for and the limits of work on it. Outputs are texts. Cloning is cheap.
///
/// A word's output is that of its last state, of its last move, or the name of the first rule that matches it. It may
/// have none. Like a [`Language`], a machine works within its budget, and displays as the table of what it holds.
///
/// ```
/// use nerode::Machine;
///
/// let lexer = Machine::parse_rules("IF if\nNAME [a-z]+\nELSE else")?;
/// assert_eq!(lexer.classify("iff")?.as_deref(), Some("NAME"));
/// assert_eq!(lexer.check_rules()?.unused[0].rule.name, "ELSE");
/// assert_eq!(lexer.minimize()?.state_count(), 4);
/// # Ok::<(), nerode::LanguageError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Machine {
    pub(super) document: MachineDocument,
    pub(super) budget: Budget,
    pub(super) keeps_all_matches: bool,
    /// The document is known to hold the minimal machine.
    is_minimal: bool,
    /// The rules that it is the machine of. They number its outputs, and know what a token depends on.
    pub(super) origin: Option<Arc<Self>>,
}

impl From<MachineDocument> for Machine {
    fn from(document: MachineDocument) -> Self {
        Self { document, budget: Budget::new(), keeps_all_matches: false, is_minimal: false, origin: None }
    }
}

/// Outputs that display alike become one.
impl<O: Display> From<&Moore<O>> for Machine {
    fn from(machine: &Moore<O>) -> Self {
        MachineDocument::from(machine.map(O::to_string)).into()
    }
}

/// Outputs that display alike become one.
impl<O: Display> From<&Mealy<O>> for Machine {
    fn from(machine: &Mealy<O>) -> Self {
        MachineDocument::from(machine.map(O::to_string)).into()
    }
}

impl<L: Display> From<&LabelledNfa<L>> for Machine {
    fn from(rules: &LabelledNfa<L>) -> Self {
        MachineDocument::from(rules.map(L::to_string)).into()
    }
}

impl Machine {
    /// A rule for each of these names and languages. It takes the budget of the first.
    ///
    /// # Errors
    /// If the letters cannot be matched.
    pub fn from_languages<'a, S: Into<String>>(rules: impl IntoIterator<Item = (S, &'a Language)>) -> Result<Self> {
        let (names, languages): (Vec<String>, Vec<_>) =
            rules.into_iter().map(|(name, rule)| (name.into(), rule)).unzip();
        let languages = languages.into_iter().map(Language::listed).collect::<Result<Vec<_>>>()?;
        let rules = LabelledNfa::from_rules(names.into_iter().zip(languages.iter().map(|rule| rule.nfa().clone())))?;
        let letters = Letters::joint(rules.nfa().alphabet(), languages.iter().map(|rule| rule.letters()))?;
        let budget = languages.first().map(|first| first.budget().clone()).unwrap_or_default();
        Ok(Self::from(MachineDocument::from(rules).with_letters(&letters)).with_budget(budget))
    }

    /// Sets the limits of each later call. By default there are none.
    #[must_use]
    pub fn with_budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// Lets a set of rules give a word the names of all rules that match it, sorted and with commas between them, in
    /// place of the first. Other machines stay as they are.
    #[must_use]
    pub fn with_all_matches(mut self) -> Self {
        self.keeps_all_matches = true;
        self
    }

    /// Whether it comes from [`with_all_matches`](Self::with_all_matches).
    pub fn keeps_all_matches(&self) -> bool {
        self.keeps_all_matches
    }

    /// The limits of each call.
    pub fn budget(&self) -> &Budget {
        &self.budget
    }

    /// The machine with its state names, and the format and warnings of the file that it came from.
    pub fn document(&self) -> &MachineDocument {
        &self.document
    }

    /// The machine as it is held, for the algorithms by name.
    pub fn held(&self) -> &AnyMachine {
        self.document.machine()
    }

    /// Whether it is a Moore machine, a Mealy machine or a set of rules.
    pub fn kind(&self) -> MachineKind {
        self.held().kind()
    }

    /// What its letters stand for.
    pub fn letters(&self) -> &Letters {
        self.document.letters()
    }

    /// The states of the machine as it is held.
    pub fn state_count(&self) -> usize {
        self.held().automaton().state_count()
    }

    /// The distinct outputs, or names of rules, in the order of their first use.
    pub fn outputs(&self) -> Vec<&str> {
        self.held().outputs()
    }

    /// A machine that was made from this one, with the same tracks, format and budget.
    pub(super) fn derive(&self, machine: impl Into<AnyMachine>) -> Self {
        let document = MachineDocument::from(machine).with_letters(self.letters()).with_format(self.document.format());
        Self::from(document).with_budget(self.budget.clone())
    }

    /// Like [`derive`](Self::derive), for a machine that gives every word the output that this one does.
    pub(super) fn with_same_outputs(&self, machine: impl Into<AnyMachine>) -> Self {
        let is_rules = self.kind() == MachineKind::Rules;
        let origin = if is_rules { Some(self.clone().with_budget(Budget::new()).into()) } else { self.origin.clone() };
        Self { origin, ..self.derive(machine) }
    }

    /// This machine with its clock running, for a method of several steps.
    pub(super) fn started(&self) -> Self {
        self.clone().with_budget(self.budget.start())
    }

    /// The minimal machine that gives every word the same output. That of a set of rules is a Moore machine.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn minimize(&self) -> Result<Self> {
        self.minimize_with(&Config::new())
    }

    /// Like [`minimize`](Self::minimize), with the engines that a set of rules is to use. The budget stays the machine's.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn minimize_with(&self, config: &Config) -> Result<Self> {
        if self.is_minimal {
            return Ok(self.clone());
        }
        let budget = &self.budget.start();
        let config = &config.clone().budget(budget.clone());
        let minimal: AnyMachine = match self.held() {
            AnyMachine::Moore(machine) => minimize_moore(machine, budget)?.into(),
            AnyMachine::Mealy(machine) => minimize_mealy(machine, budget)?.into(),
            AnyMachine::Rules(rules) if self.keeps_all_matches => {
                // Names with commas can make two sets look alike.
                minimize_moore(&all_matches(rules, config)?.map(ToString::to_string), budget)?.into()
            }
            AnyMachine::Rules(rules) => first_match(rules, config)?.into(),
        };
        Ok(Self { is_minimal: true, ..self.with_same_outputs(minimal) })
    }

    /// The minimal machine alone. Its `==`, `Hash` and `Display` mean "the same outputs", so it is what to snapshot.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn minimal(&self) -> Result<AnyMachine> {
        Ok(self.minimize()?.held().clone())
    }

    /// A machine that is held as a Moore or Mealy machine: this one, or the minimal one of its rules.
    pub(super) fn resolved(&self) -> Result<Self> {
        if self.kind() == MachineKind::Rules { self.minimize() } else { Ok(self.clone()) }
    }

    /// The error of a method that is not for this kind of machine.
    pub(super) fn lacks(&self, what: &str) -> LanguageError {
        let message = format!("{} has no {what}", self.kind().description());
        nerode_formats::FormatError::new(nerode_formats::ErrorKind::Unsupported, message).into()
    }
}
