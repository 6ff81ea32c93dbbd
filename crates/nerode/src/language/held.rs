//! What a language holds.

use nerode_core::{AutomatonRef, Budget, Dfa, Nfa, StateId};
use nerode_formats::{Document, Format, LetterKind, Letters, StateNames, Warning};

use super::error::LanguageError;

pub(super) type Result<T> = std::result::Result<T, LanguageError>;

/// A regular language: an automaton, what its letters stand for, and the limits of work on it. Cloning is cheap.
///
/// The letters of two languages are matched by themselves, so a pattern can be compared with a file. Every method works
/// within the budget of `self`, and a language that it makes inherits that budget.
///
/// A language displays as the transition table of the automaton that it holds. Only the [minimal](Self::minimal) one is
/// the same however the language was described.
///
/// A language over Boolean variables may be [wide](Self::wide): it is held as decision diagrams, and has no letter for
/// each class of assignments.
///
/// ```
/// use nerode::{Language, Nfa};
///
/// let ab = Language::from(Nfa::builder().initial(0).transition(0, "a", 1).transition(1, "b", 2).accepting(2).build()?);
/// let repeated = ab.star()?;
/// assert!(repeated.contains("abab")? && ab.is_subset(&repeated)?);
/// assert_eq!(repeated.minimal()?.state_count(), 2);
/// # Ok::<(), nerode::LanguageError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Language {
    pub(super) document: Document,
    pub(super) budget: Budget,
    /// The document is known to hold the minimal DFA.
    pub(super) is_minimal: bool,
    pub(super) shows_traces: bool,
}

impl From<Document> for Language {
    fn from(document: Document) -> Self {
        let shows_traces = document.format() == Some(Format::Hoa);
        Self { document, budget: Budget::new(), is_minimal: false, shows_traces }
    }
}

impl From<Nfa> for Language {
    fn from(nfa: Nfa) -> Self {
        Document::from(nfa).into()
    }
}

impl From<Dfa> for Language {
    fn from(dfa: Dfa) -> Self {
        Document::from(dfa).into()
    }
}

impl Language {
    /// Sets the limits of each later call. By default there are none.
    #[must_use]
    pub fn with_budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    /// The limits of each call.
    pub fn budget(&self) -> &Budget {
        &self.budget
    }

    /// The automaton with its state names, and the format and warnings of the file that it came from.
    pub fn document(&self) -> &Document {
        &self.document
    }

    /// The automaton as it is held, at no cost. A [wide](Self::wide) one is listed first.
    ///
    /// # Panics
    /// If that [fails](Self::listed).
    pub fn automaton(&self) -> AutomatonRef<'_> {
        self.document.automaton()
    }

    /// The automaton as an NFA, for the algorithms by name.
    ///
    /// # Panics
    /// As [`automaton`](Self::automaton) does.
    pub fn nfa(&self) -> &Nfa {
        self.document.nfa()
    }

    /// What the automaton's letters stand for.
    pub fn letters(&self) -> &Letters {
        self.document.letters()
    }

    /// What the letters are. Unlike [`letters`](Self::letters), it never lists them.
    pub fn letter_kind(&self) -> LetterKind {
        self.document.letter_kind()
    }

    /// The initial states of the automaton as it is held.
    pub fn initial_states(&self) -> Vec<StateId> {
        self.wide().map_or_else(|| self.automaton().initial(), |wide| wide.initial_states().to_vec())
    }

    /// The states of the automaton as it is held.
    pub fn state_count(&self) -> usize {
        self.wide().map_or_else(|| self.automaton().state_count(), |wide| wide.state_count())
    }

    /// The names of the states.
    pub fn state_names(&self) -> &StateNames {
        self.document.state_names()
    }

    /// Names the states.
    #[must_use]
    pub fn with_state_names(mut self, names: &StateNames) -> Self {
        self.document = self.document.with_state_names(names);
        self
    }

    /// The format of the file that it was read or made from.
    pub fn format(&self) -> Option<Format> {
        self.document.format()
    }

    /// What was read in a way that the caller may not expect.
    pub fn warnings(&self) -> &[Warning] {
        self.document.warnings()
    }

    /// The bytes that the automaton takes as it is held.
    pub fn memory_usage(&self) -> usize {
        if let Some(wide) = self.wide() {
            return wide.memory_usage();
        }
        match self.automaton() {
            AutomatonRef::Nfa(nfa) => nfa.memory_usage(),
            AutomatonRef::Dfa(dfa) => dfa.memory_usage(),
        }
    }

    /// The language of an automaton that was made from this one's, with the same tracks, format and budget.
    #[must_use]
    pub fn with_automaton(&self, automaton: impl Into<Document>) -> Self {
        self.derive(automaton, &self.tracks())
    }

    pub(super) fn derive(&self, automaton: impl Into<Document>, letters: &Letters) -> Self {
        let document = automaton.into().with_letters(letters).with_format(self.document.format());
        let document = document.declaring_as(&[&self.document]);
        Self { document, budget: self.budget.clone(), is_minimal: false, shows_traces: self.shows_traces }
    }

    /// This language with its clock running, for a method of several steps.
    pub(super) fn started(&self) -> Self {
        self.clone().with_budget(self.budget.start())
    }

    /// The minimal DFA. Its `==`, `Hash` and `Display` mean "the same language", so it is what to snapshot.
    ///
    /// # Errors
    /// If the budget runs out, or the language is wide and its minimal DFA cannot be [listed](Self::listed).
    pub fn minimal(&self) -> Result<Dfa> {
        if self.wide().is_some() {
            return self.started().minimize()?.listed()?.minimal();
        }
        let budget = self.budget.clone();
        Ok(match self.automaton() {
            AutomatonRef::Dfa(dfa) if self.is_minimal => dfa.clone(),
            AutomatonRef::Dfa(dfa) => {
                nerode_minimize::minimize_with(dfa, &nerode_minimize::Config::new().budget(budget))?
            }
            AutomatonRef::Nfa(nfa) => {
                nerode_canonize::canonize_with(nfa, &nerode_canonize::Config::new().budget(budget))?
            }
        })
    }

    /// The same language, held as its minimal DFA. Later calls then need not find that again.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn minimize(&self) -> Result<Self> {
        if self.is_minimal {
            return Ok(self.clone());
        }
        Ok(match self.wide() {
            Some(wide) => self.with_minimal(wide.canonize(&self.budget)?),
            None => self.with_minimal(self.minimal()?),
        })
    }

    pub(super) fn with_minimal(&self, minimal: impl Into<Document>) -> Self {
        Self { is_minimal: true, ..self.with_automaton(minimal) }
    }

    /// Calls `work` with the minimal DFA, and the budget that is left.
    pub(super) fn on_minimal<T>(&self, work: impl FnOnce(&Dfa, &Budget) -> Result<T>) -> Result<T> {
        let minimal = self.started().minimize()?.listed()?;
        work(minimal.document.dfa().expect("a minimal language holds a DFA"), &minimal.budget)
    }
}
