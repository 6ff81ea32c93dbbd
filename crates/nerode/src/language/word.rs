//! Words in the user's terms.

use std::fmt;

use nerode_compare::{Side, Witness};
use nerode_core::LetterId;
use nerode_formats::{LetterKind, Letters};
use nerode_symbolic::{Assignment, Variables};

/// A word of a language. It displays as [`Language::contains`](super::Language::contains) reads it: `abba`,
/// `send ack` or `[0,1] [1,1]`, and as nothing if it is empty.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Word {
    text: String,
    symbols: Vec<String>,
}

impl Word {
    /// The word with these names of letters, as the automata over `letters` give it. A class is shown by one of its
    /// members. `None` if a name is no letter.
    pub fn from_names(letters: &Letters, names: &[impl AsRef<str>]) -> Option<Self> {
        let word: Option<Vec<_>> = names.iter().map(|name| letters.alphabet().find(name.as_ref())).collect();
        Some(Self::new(letters, &word?))
    }

    pub(crate) fn new(letters: &Letters, word: &[LetterId]) -> Self {
        let symbols = word.iter().map(|&letter| letters.alphabet().member(letter).into_owned()).collect();
        Self { text: letters.format_word(word), symbols }
    }

    /// The word of these letters, each with the number of a member of its class.
    pub(super) fn of_members(letters: &Letters, word: &[(LetterId, u64)]) -> Self {
        let alphabet = letters.alphabet();
        let members = word.iter().map(|&(letter, number)| alphabet.nth_member(letter, number));
        match members.collect::<Option<(Vec<_>, Vec<_>)>>() {
            Some((symbols, texts)) => {
                Self { text: texts.join(if alphabet.has_compact_words() { "" } else { " " }), symbols }
            }
            None => Self::new(letters, &Vec::from_iter(word.iter().map(|&(letter, _)| letter))),
        }
    }

    pub(super) fn of_assignments(variables: &Variables, word: &[Assignment]) -> Self {
        Self::of_symbols(word.iter().map(|letter| variables.spell(letter)).collect())
    }

    pub(super) fn of_symbols(symbols: Vec<String>) -> Self {
        Self { text: symbols.join(" "), symbols }
    }

    /// Each letter by itself: a name, a character, a byte, a number or an assignment.
    pub fn symbols(&self) -> &[String] {
        &self.symbols
    }

    /// The text that it displays, in which a backslash and invisible characters are escaped.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The number of letters.
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// Whether it is the empty word.
    pub fn is_empty(&self) -> bool {
        self.symbols.is_empty()
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

impl AsRef<str> for Word {
    fn as_ref(&self) -> &str {
        &self.text
    }
}

/// A word that exactly one of two languages has. It displays as the word.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Counterexample {
    word: Word,
    accepted_by: Side,
}

impl Counterexample {
    pub(super) fn new(witness: &Witness, [left, right]: [&Letters; 2]) -> Self {
        let own = if witness.accepted_by() == Side::Left { left } else { right };
        // A witness is made of names only over one alphabet, and knows nothing of tracks.
        let has_tracks = [left, right].iter().any(|letters| letters.kind() == LetterKind::Tracks);
        let has_names = left.alphabet() == right.alphabet() || has_tracks && !own.is_symbolic();
        let letters = has_names.then(|| Letters::joint(own.alphabet(), [left, right]).ok()).flatten();
        let word = letters.and_then(|letters| Word::from_names(&letters, witness.word()));
        let word = word.unwrap_or_else(|| Word { text: witness.to_string(), symbols: witness.word().to_vec() });
        Self { word, accepted_by: witness.accepted_by() }
    }

    pub(super) fn of_word(word: Word, accepted_by: Side) -> Self {
        Self { word, accepted_by }
    }

    pub(super) fn shown(self, as_trace: bool) -> Self {
        Self { word: self.word.shown(as_trace), ..self }
    }

    pub(super) fn to_witness(&self) -> Witness {
        Witness::new(self.word.text.clone(), self.word.symbols.clone(), self.accepted_by)
    }

    /// The word.
    pub fn word(&self) -> &Word {
        &self.word
    }

    /// The word alone.
    pub fn into_word(self) -> Word {
        self.word
    }

    /// Which language has the word. The left one is that whose method was called.
    pub fn accepted_by(&self) -> Side {
        self.accepted_by
    }
}

impl fmt::Display for Counterexample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.word.fmt(f)
    }
}

impl AsRef<str> for Counterexample {
    fn as_ref(&self) -> &str {
        self.word.as_ref()
    }
}
