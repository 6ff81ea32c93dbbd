//! A machine together with the terms of the file that it came from.

use std::sync::Arc;

use nerode_core::support::Meter;
use nerode_core::{Alphabet, AutomatonRef, Budget, Dfa, Error, LabelledNfa, Mealy, Moore, Phase, StateId};
use nerode_letters::Letters;

use super::any::AnyMachine;
use crate::document::Document;
use crate::error::{ErrorKind, FormatError, Result, Warning, excerpt};
use crate::format::Format;
use crate::formats::rules::{Patterns, RulesInContext, UnreadableRule};
use crate::names::StateNames;
use crate::outputs::{MachineKind, Outputs};

/// A machine with outputs as it was read, with its state names and the meaning of its letters. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct MachineDocument {
    machine: Arc<AnyMachine>,
    format: Option<Format>,
    letters: Letters,
    state_names: StateNames,
    pub(crate) warnings: Vec<Warning>,
    rule_lines: Arc<[usize]>,
    pub(crate) unreadable_rules: Arc<[UnreadableRule]>,
    pub(crate) patterns: Option<Arc<Patterns>>,
}

/// What a file holds.
#[derive(Clone, Debug)]
pub enum AnyDocument {
    /// An automaton that says yes or no.
    Acceptor(Document),
    /// A machine with outputs.
    Machine(MachineDocument),
}

impl<M: Into<AnyMachine>> From<M> for MachineDocument {
    fn from(machine: M) -> Self {
        let machine = Arc::new(machine.into());
        Self {
            letters: machine.automaton().alphabet().clone().into(),
            machine,
            format: None,
            state_names: StateNames::default(),
            warnings: Vec::new(),
            rule_lines: Arc::default(),
            unreadable_rules: Arc::default(),
            patterns: None,
        }
    }
}

impl MachineDocument {
    /// The machine.
    pub fn machine(&self) -> &AnyMachine {
        &self.machine
    }

    /// The format that was read. A list of rules has none.
    pub fn format(&self) -> Option<Format> {
        self.format
    }

    /// What the machine's letters stand for.
    pub fn letters(&self) -> &Letters {
        &self.letters
    }

    /// The names that the input gave its states.
    pub fn state_names(&self) -> &StateNames {
        &self.state_names
    }

    /// What was read in a way that the user may not expect.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The line of each rule, from 1. There are none unless a list of rules was read.
    pub fn rule_lines(&self) -> &[usize] {
        &self.rule_lines
    }

    /// The rules that were [passed over](crate::ReadOptions::skip_unreadable_rules), in order.
    pub fn unreadable_rules(&self) -> &[UnreadableRule] {
        &self.unreadable_rules
    }

    /// The rules as a lexer needs them, if they were read as patterns and some pattern depends on the text around a token
    /// or has a lazy quantifier. They are compiled at the first call that succeeds.
    ///
    /// # Errors
    /// If they are too large, or the budget runs out.
    pub fn rules_in_context(&self, budget: &Budget) -> Result<Option<&RulesInContext>, FormatError> {
        self.patterns.as_ref().map_or(Ok(None), |patterns| patterns.in_context(budget))
    }

    /// Gives the letters the tracks of these. Letters of another alphabet are ignored.
    #[must_use]
    pub fn with_letters(mut self, letters: &Letters) -> Self {
        if letters.alphabet() == self.letters.alphabet() {
            self.letters = letters.clone();
        }
        self
    }

    /// Names the states.
    #[must_use]
    pub fn with_state_names(mut self, names: &StateNames) -> Self {
        self.state_names = names.clone();
        self
    }

    /// Records the format of the file that the machine stems from.
    #[must_use]
    pub fn with_format(mut self, format: Option<Format>) -> Self {
        self.format = format;
        self
    }

    /// As [`Document::with_alphabet`].
    ///
    /// # Errors
    /// As there.
    pub fn with_alphabet(&self, alphabet: &Alphabet, budget: &Budget) -> Result<Self, FormatError> {
        let restrict = |automaton: AutomatonRef<'_>, meter: &mut _| self.letters.restrict(automaton, alphabet, meter);
        let machine = self.machine.with_letters_changed(&mut Meter::new(budget, Phase::Prepare), restrict)?;
        let mut document =
            Self { machine: machine.into(), letters: alphabet.clone().into(), patterns: None, ..self.clone() };
        document.warnings.extend(self.letters.lost_system(alphabet));
        Ok(document.with_letters(&self.letters))
    }

    fn new(mut document: Document, outputs: Outputs) -> Result<Self> {
        let (format, letters, state_names) = (document.format, document.letters.clone(), document.state_names.clone());
        let warnings = std::mem::take(&mut document.warnings);
        let (mut rule_lines, mut unreadable_rules, mut patterns) = Default::default();
        let machine: AnyMachine = match outputs {
            Outputs::OnStates { texts, numbers } => {
                let position = |state: StateId| (numbers[state.index()] as usize).checked_sub(1);
                Moore::on_states(deterministic(document, MachineKind::Moore)?, position)
                    .map(|&at| texts[at].clone())
                    .into()
            }
            Outputs::OnMoves { texts, numbers } => {
                let mut numbers = numbers.into_iter();
                let number = |_| numbers.next().expect("a number for each move");
                let machine = Mealy::from_dfa(deterministic(document, MachineKind::Mealy)?, number);
                machine.map(|&number| texts[number as usize - 1].clone()).into()
            }
            Outputs::Rules { ends, lines, unreadable, patterns: source } => {
                (rule_lines, unreadable_rules, patterns) = (lines.into(), unreadable.into(), source);
                LabelledNfa::new(document.into_nfa(), ends)?.into()
            }
        };
        Ok(Self { format, letters, state_names, warnings, rule_lines, unreadable_rules, patterns, ..machine.into() })
    }
}

fn deterministic(document: Document, kind: MachineKind) -> Result<Dfa> {
    let (names, starts) = (document.state_names.clone(), document.automaton().initial().len());
    let refusal = |fault: String| {
        FormatError::new(ErrorKind::Unsupported, format!("{} must be deterministic, but {fault}", kind.description()))
    };
    if starts != 1 {
        return Err(refusal(format!("this has {starts} initial states")));
    }
    if let Some((state, _)) = document.automaton().epsilon_moves().next() {
        return Err(refusal(format!("a move out of state `{}` reads nothing", excerpt(&names.get(state)))));
    }
    document.into_dfa().map_err(|error| match error {
        Error::Nondeterministic(state) => {
            refusal(format!("there is a choice at state `{}`", excerpt(&names.get(state))))
        }
        error => error.into(),
    })
}

impl AnyDocument {
    /// Takes the outputs that a reader has left in a document.
    pub(crate) fn new(mut document: Document) -> Result<Self> {
        Ok(match document.outputs.take() {
            Some(outputs) => Self::Machine(MachineDocument::new(document, *outputs)?),
            None => Self::Acceptor(document),
        })
    }

    /// The states and moves.
    pub fn automaton(&self) -> AutomatonRef<'_> {
        match self {
            Self::Acceptor(document) => document.automaton(),
            Self::Machine(document) => document.machine.automaton(),
        }
    }

    /// The format that was read.
    pub fn format(&self) -> Option<Format> {
        match self {
            Self::Acceptor(document) => document.format(),
            Self::Machine(document) => document.format,
        }
    }

    /// What the letters stand for.
    pub fn letters(&self) -> &Letters {
        match self {
            Self::Acceptor(document) => document.letters(),
            Self::Machine(document) => &document.letters,
        }
    }

    /// What was read in a way that the user may not expect.
    pub fn warnings(&self) -> &[Warning] {
        match self {
            Self::Acceptor(document) => document.warnings(),
            Self::Machine(document) => &document.warnings,
        }
    }

    /// As [`Document::with_alphabet`].
    ///
    /// # Errors
    /// As there.
    pub fn with_alphabet(&self, alphabet: &Alphabet, budget: &Budget) -> Result<Self, FormatError> {
        match self {
            Self::Acceptor(document) => document.with_alphabet(alphabet, budget).map(Self::Acceptor),
            Self::Machine(document) => document.with_alphabet(alphabet, budget).map(Self::Machine),
        }
    }

    /// The machine. Walnut writes an acceptor as it does a word with the outputs 0 and 1, so such a file gives that
    /// Moore machine.
    ///
    /// # Errors
    /// If it is any other acceptor.
    pub fn into_machine(self) -> Result<MachineDocument, FormatError> {
        match self {
            Self::Machine(machine) => Ok(machine),
            Self::Acceptor(document) if document.format == Some(Format::Walnut) => {
                let automaton = document.automaton();
                let numbers = automaton.states().map(|state| 1 + u32::from(automaton.accepting().contains(state)));
                let outputs = Outputs::OnStates { texts: vec!["0".into(), "1".into()], numbers: numbers.collect() };
                MachineDocument::new(document, outputs)
            }
            Self::Acceptor(_) => {
                Err(FormatError::new(ErrorKind::Unsupported, "this is an acceptor, not a machine with outputs"))
            }
        }
    }
}
