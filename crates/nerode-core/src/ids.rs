//! The 32-bit identifiers of states and letters.

use std::fmt;

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
        #[repr(transparent)]
        pub struct $name(u32);

        impl $name {
            /// The id with this number.
            #[inline]
            pub const fn new(number: u32) -> Self {
                Self(number)
            }

            /// The number of this id.
            #[inline]
            pub const fn get(self) -> u32 {
                self.0
            }

            /// The number of this id, for indexing.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl From<u32> for $name {
            #[inline]
            fn from(number: u32) -> Self {
                Self(number)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    };
}

id! {
    /// A state. The states of an automaton are numbered from zero without gaps.
    StateId
}

id! {
    /// A letter: its position in an [`Alphabet`](crate::Alphabet).
    LetterId
}

/// A move out of a known state. Ordered by letter, then target.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Edge {
    /// The letter that is read.
    pub letter: LetterId,
    /// The state that is entered.
    pub target: StateId,
}

impl Edge {
    /// The move to `target` on `letter`.
    #[inline]
    pub fn new(letter: impl Into<LetterId>, target: impl Into<StateId>) -> Self {
        Self { letter: letter.into(), target: target.into() }
    }
}

/// A move between two states. Ordered by source, letter, then target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Transition {
    /// The state that is left.
    pub source: StateId,
    /// The letter that is read.
    pub letter: LetterId,
    /// The state that is entered.
    pub target: StateId,
}

impl Transition {
    /// The move from `source` to `target` on `letter`.
    #[inline]
    pub fn new(source: impl Into<StateId>, letter: impl Into<LetterId>, target: impl Into<StateId>) -> Self {
        Self { source: source.into(), letter: letter.into(), target: target.into() }
    }
}
