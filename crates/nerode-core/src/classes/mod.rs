//! Letters that stand for sets: of characters, bytes or numbers, or of assignments to Boolean variables.
//!
//! An [`Alphabet`](crate::Alphabet) of classes cuts all members of one kind into disjoint sets, so algorithms see only
//! numbered letters and a complement is the true one.

mod bit_classes;
mod diagrams;
mod labels;
mod range_classes;
mod range_set;
mod unicode;

pub use bit_classes::BitClasses;
pub use diagrams::{BitSet, BitSpace};
pub use range_classes::RangeClasses;
pub use range_set::{RangeSet, Unit};

use crate::{Error, Quantity};

/// The most pairs of a set and a part of the alphabet that it covers.
const MAX_OVERLAPS: usize = 1 << 26;

/// What the letters of an alphabet stand for. The classes are disjoint, cover everything of their kind, and are in the
/// order of their least members.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Classes {
    /// Sets of characters, bytes or numbers.
    Ranges(RangeClasses),
    /// Sets of assignments to Boolean variables.
    Bits(BitClasses),
}

impl Classes {
    /// Whether both have the same classes, whatever variables they declare and do not use.
    pub(crate) fn has_same_sets(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Bits(ours), Self::Bits(theirs)) => ours.has_same_sets(theirs),
            _ => self == other,
        }
    }
}

fn check_size(quantity: Quantity, needed: usize, supported: usize) -> Result<(), Error> {
    match needed <= supported {
        true => Ok(()),
        false => Err(Error::TooLarge { quantity, needed: needed as u128, supported: supported as u128 }),
    }
}
