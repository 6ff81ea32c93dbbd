//! An automaton together with the terms of the file that it came from.

use std::sync::{Arc, OnceLock};

use nerode_core::{Alphabet, AutomatonRef, Budget, Dfa, Nfa};
use nerode_letters::{LetterKind, Letters};
use nerode_symbolic::WideAutomaton;

use crate::error::{FormatError, Result, Warning};
use crate::format::Format;
use crate::names::StateNames;
use crate::outputs::Outputs;
use crate::wide::{Parts, unlisted_letters};

/// An automaton as it was read, with its state names and the meaning of its letters. Cloning is cheap.
///
/// One over Boolean variables may be [wide](Self::wide), but is read as such only [on request](crate::ReadOptions::wide).
/// The methods that give an `Nfa` or a `Dfa` then list its classes of letters, and panic if those are too many.
/// [`listed`](Self::listed) fails instead.
#[derive(Clone, Debug)]
pub struct Document {
    content: Arc<Content>,
    pub(crate) format: Option<Format>,
    pub(crate) letters: Letters,
    pub(crate) state_names: StateNames,
    pub(crate) warnings: Vec<Warning>,
    /// Set only on the way from a reader to a [`MachineDocument`](crate::MachineDocument).
    pub(crate) outputs: Option<Box<Outputs>>,
    /// Set only within reading, while the content is the skeleton of a wide automaton.
    pub(crate) parts: Option<Box<Parts>>,
    /// The order of variables that a wide automaton declared, before it was listed.
    pub(crate) declared: Option<Arc<[String]>>,
}

#[derive(Clone, Debug)]
enum Content {
    Nfa(Nfa),
    /// The NFA is made on request.
    Dfa(Dfa, OnceLock<Nfa>),
    /// The listed form is made on request.
    Wide(WideAutomaton, OnceLock<Document>),
}

impl From<WideAutomaton> for Document {
    fn from(wide: WideAutomaton) -> Self {
        Self::plain(unlisted_letters(), Content::Wide(wide, OnceLock::new()))
    }
}

impl From<Nfa> for Document {
    fn from(nfa: Nfa) -> Self {
        Self::plain(nfa.alphabet().clone(), Content::Nfa(nfa))
    }
}

impl From<Dfa> for Document {
    fn from(dfa: Dfa) -> Self {
        Self::plain(dfa.alphabet().clone(), Content::Dfa(dfa, OnceLock::new()))
    }
}

impl Document {
    fn plain(alphabet: Alphabet, content: Content) -> Self {
        Self {
            content: content.into(),
            format: None,
            letters: alphabet.into(),
            state_names: StateNames::default(),
            warnings: Vec::new(),
            outputs: None,
            parts: None,
            declared: None,
        }
    }

    /// Takes over the tracks of `letters`, if they are of the automaton's alphabet.
    #[must_use]
    pub fn with_letters(mut self, letters: &Letters) -> Self {
        if letters.alphabet() == self.letters.alphabet()
            && self.wide().is_none()
            && self.letters.kind() != LetterKind::Tracks
        {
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

    /// Sets the format that it counts as coming from.
    #[must_use]
    pub fn with_format(mut self, format: Option<Format>) -> Self {
        self.format = format;
        self
    }

    /// The automaton as it is held, at no cost.
    pub fn automaton(&self) -> AutomatonRef<'_> {
        match &*self.content {
            Content::Nfa(nfa) => nfa.into(),
            Content::Dfa(dfa, _) => dfa.into(),
            Content::Wide(..) => self.surely_listed().automaton(),
        }
    }

    /// The automaton as an NFA. If it is held as a DFA, the first call converts it.
    pub fn nfa(&self) -> &Nfa {
        match &*self.content {
            Content::Nfa(nfa) => nfa,
            Content::Dfa(dfa, nfa) => nfa.get_or_init(|| dfa.into()),
            Content::Wide(..) => self.surely_listed().nfa(),
        }
    }

    /// The automaton, if it is held as a DFA. The binary format loads DFAs that way.
    pub fn dfa(&self) -> Option<&Dfa> {
        match &*self.content {
            Content::Nfa(_) | Content::Wide(..) => None,
            Content::Dfa(dfa, _) => Some(dfa),
        }
    }

    /// The automaton, if it is held with decision diagrams in place of a letter for each class.
    pub fn wide(&self) -> Option<&WideAutomaton> {
        match &*self.content {
            Content::Wide(wide, _) => Some(wide),
            Content::Nfa(_) | Content::Dfa(..) => None,
        }
    }

    /// The listed form, which is kept once it is made.
    fn kept_listing(&self) -> Result<&Self> {
        let Content::Wide(_, kept) = &*self.content else { return Ok(self) };
        kept.get().map_or_else(|| self.listed(&Budget::new()).map(|listed| kept.get_or_init(|| listed)), Ok)
    }

    fn surely_listed(&self) -> &Self {
        self.kept_listing().unwrap_or_else(|error| panic!("{error}"))
    }

    /// The automaton alone, as an NFA.
    pub fn into_nfa(self) -> Nfa {
        match Arc::unwrap_or_clone(self.content) {
            Content::Nfa(nfa) => nfa,
            Content::Dfa(dfa, nfa) => nfa.into_inner().unwrap_or_else(|| (&dfa).into()),
            Content::Wide(wide, _) => Self::from(wide).nfa().clone(),
        }
    }

    /// The automaton alone, as a DFA with the same states.
    ///
    /// # Errors
    /// If it is not deterministic.
    pub fn into_dfa(self) -> Result<Dfa, nerode_core::Error> {
        match Arc::unwrap_or_clone(self.content) {
            Content::Nfa(nfa) => Dfa::try_from(&nfa),
            Content::Dfa(dfa, _) => Ok(dfa),
            Content::Wide(wide, _) => Self::from(wide).surely_listed().clone().into_dfa(),
        }
    }

    /// The format that was read. A regular expression has none.
    pub fn format(&self) -> Option<Format> {
        self.format
    }

    /// What the automaton's letters stand for. Those of a wide automaton are listed, or are one class of all assignments
    /// if they are too many.
    pub fn letters(&self) -> &Letters {
        &self.kept_listing().unwrap_or(self).letters
    }

    /// What the letters are. It lists none.
    pub fn letter_kind(&self) -> LetterKind {
        self.letters.kind()
    }

    /// The names that the input gave its states.
    pub fn state_names(&self) -> &StateNames {
        &self.state_names
    }

    /// What was read in a way that the user may not expect.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The same with more warnings.
    #[must_use]
    pub fn with_warnings(mut self, warnings: impl IntoIterator<Item = Warning>) -> Self {
        self.warnings.extend(warnings);
        self
    }

    /// Whether the automaton accepts a word, written as for [`Letters::parse_word`].
    ///
    /// # Errors
    /// If the word is malformed.
    pub fn accepts(&self, word: &str) -> Result<bool, FormatError> {
        if let Some(wide) = self.wide() {
            return Ok(wide.accepts(&crate::wide::parse_word(wide.variables(), word)?));
        }
        Ok(self.letters.parse_word(word)?.is_some_and(|word| match self.automaton() {
            AutomatonRef::Nfa(nfa) => nfa.accepts_letters(word),
            AutomatonRef::Dfa(dfa) => dfa.accepts_letters(word),
        }))
    }
}
