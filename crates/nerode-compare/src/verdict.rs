//! The answer to a comparison.

use std::fmt;

use nerode_core::{Alphabet, LetterId};

/// Whether a relation between languages holds, and if not, why.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub enum Verdict {
    /// It holds.
    Holds,
    /// It fails on this word.
    Fails(Witness),
}

impl Verdict {
    /// Whether the relation holds.
    pub fn holds(&self) -> bool {
        *self == Self::Holds
    }

    /// The word on which the relation fails, if it does.
    pub fn witness(&self) -> Option<&Witness> {
        match self {
            Self::Holds => None,
            Self::Fails(witness) => Some(witness),
        }
    }
}

/// A word that one operand accepts and the other rejects. It displays as [a person would type it](Alphabet::format_word).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    text: String,
    word: Vec<String>,
    accepted_by: Side,
}

impl Witness {
    /// For a search that is done elsewhere.
    #[doc(hidden)]
    pub fn new(text: String, word: Vec<String>, accepted_by: Side) -> Self {
        Self { text, word, accepted_by }
    }

    /// The word as `accepts` takes it: the names of its letters, or members of them if the operands' classes differ.
    pub fn word(&self) -> &[String] {
        &self.word
    }

    /// The operand that accepts the word.
    pub fn accepted_by(&self) -> Side {
        self.accepted_by
    }
}

impl fmt::Display for Witness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

/// Puts words over the joint letters of two operands in terms that both understand.
#[derive(Clone)]
pub(crate) struct Spelling {
    joint: Alphabet,
    operands: [Alphabet; 2],
}

impl Spelling {
    pub(crate) fn new(joint: Alphabet, operands: [Alphabet; 2]) -> Self {
        Self { joint, operands }
    }

    pub(crate) fn witness<'a>(&self, names: impl Iterator<Item = &'a str>, accepted_by: Side) -> Witness {
        let letters: Vec<_> = names.map(|name| self.joint.find(name).expect("a joint letter")).collect();
        let word = letters.iter().map(|&letter| self.symbol(letter)).collect();
        Witness { text: self.joint.format_word(&letters), word, accepted_by }
    }

    fn symbol(&self, letter: LetterId) -> String {
        if self.joint.classes().is_none() || self.operands[0] == self.operands[1] {
            return self.joint.word_name(letter).to_owned();
        }
        // An operand with plain letters knows a member only as it spells it.
        let plain = self.operands.iter().filter(|alphabet| alphabet.classes().is_none());
        let own_name = plain.flat_map(Alphabet::names).find(|name| self.joint.letter_for(name) == Some(letter));
        own_name.map_or_else(|| self.joint.member(letter).into_owned(), str::to_owned)
    }
}

/// One of the two operands of a comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The first operand.
    Left,
    /// The second operand.
    Right,
}

impl Side {
    pub(crate) fn other(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }
}
