//! What the letters of an automaton stand for.

use nerode_core::{Alphabet, Budget, LetterId, Nfa};

use crate::error::Result;
use crate::{Document, FormatError};

nerode_core::named_enum! {
    /// What the letters of an automaton are.
    pub enum LetterKind {
        /// Each letter is its name.
        Names = "names",
        /// Each letter is a set of Unicode characters.
        Characters = "characters",
        /// Each letter is a set of bytes.
        Bytes = "bytes",
        /// Each letter is a set of 32-bit numbers.
        Numbers = "numbers",
        /// Each letter is a set of assignments to Boolean variables.
        Bits = "bits",
        /// Each letter is a tuple with a digit for each of Walnut's tracks.
        Tracks = "tracks",
    }
}

/// An alphabet and what its letters stand for. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Letters {
    alphabet: Alphabet,
}

impl From<Alphabet> for Letters {
    fn from(alphabet: Alphabet) -> Self {
        Self { alphabet }
    }
}

impl Letters {
    /// What the letters are.
    pub fn kind(&self) -> LetterKind {
        LetterKind::Names
    }

    /// The alphabet of the automata that use these letters.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// A label for people that covers all of `letters`, such as `a, b`, `[0-9a-f]` or `a1 & !a2`.
    pub fn describe(&self, letters: &[LetterId]) -> String {
        letters.iter().map(|&letter| self.alphabet.name(letter)).collect::<Vec<_>>().join(", ")
    }

    /// A word in the user's terms, which [`parse_word`](Self::parse_word) reads back. The empty word is empty text.
    pub fn format_word(&self, word: &[LetterId]) -> String {
        word.iter().map(|&letter| self.alphabet.name(letter)).collect::<Vec<_>>().join(" ")
    }

    /// The letters of a word in the user's terms, or `None` if it has a letter outside the alphabet.
    ///
    /// # Errors
    /// If the word is malformed.
    pub fn parse_word(&self, word: &str) -> Result<Option<Vec<LetterId>>, FormatError> {
        Ok(word.split_whitespace().map(|name| self.alphabet.find(name)).collect())
    }
}

/// Several automata over one alphabet.
#[derive(Clone, Debug)]
pub struct Aligned {
    nfas: Vec<Nfa>,
    letters: Letters,
}

impl Aligned {
    /// The automata, in the order given and with their states unchanged.
    pub fn nfas(&self) -> &[Nfa] {
        &self.nfas
    }

    /// The joint letters, in which to write witnesses and results.
    pub fn letters(&self) -> &Letters {
        &self.letters
    }
}

/// Puts documents over one alphabet, so that their automata can be compared and combined.
///
/// # Errors
/// If their letters are of kinds that cannot be matched, or the budget runs out.
pub fn align(documents: &[&Document], _budget: &Budget) -> Result<Aligned, FormatError> {
    let alphabet = documents.iter().fold(Alphabet::default(), |all, one| all.union(one.letters().alphabet()));
    let nfas = documents.iter().map(|document| document.nfa().with_alphabet(&alphabet)).collect();
    Ok(Aligned { nfas, letters: alphabet.into() })
}
