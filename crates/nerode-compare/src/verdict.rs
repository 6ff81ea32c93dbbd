//! The answer to a comparison.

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

/// A word that one operand accepts and the other rejects.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    pub(crate) word: Vec<String>,
    pub(crate) accepted_by: Side,
}

impl Witness {
    /// The names of the word's letters.
    pub fn word(&self) -> &[String] {
        &self.word
    }

    /// The operand that accepts the word.
    pub fn accepted_by(&self) -> Side {
        self.accepted_by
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
