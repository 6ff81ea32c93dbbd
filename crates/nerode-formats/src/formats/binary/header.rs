//! The header of a binary file, and the sizes that follow from it.

pub(super) const VERSION: u32 = 1;
/// Only an automaton whose classes of letters are not listed has this version.
pub(super) const WIDE_VERSION: u32 = 2;
/// The magic bytes, the version, the layout, seven counts and the checksum.
pub(super) const HEADER_BYTES: usize = 8 + 4 + 4 + 7 * 8 + CHECKSUM_BYTES;
pub(super) const CHECKSUM_BYTES: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    NfaLists = 0,
    DfaLists = 1,
    /// A cell per state and letter, holding the target plus one, or zero.
    DfaTable = 2,
}

pub(super) struct Header {
    pub(super) layout: Layout,
    pub(super) text_bytes: u64,
    pub(super) states: u64,
    pub(super) letters: u64,
    pub(super) initial: u64,
    pub(super) moves: u64,
    /// The most moves out of one state, or zero for a table.
    pub(super) max_degree: u64,
    pub(super) epsilon_moves: u64,
}

impl Header {
    pub(super) fn counts(&self) -> [u64; 7] {
        [self.text_bytes, self.states, self.letters, self.initial, self.moves, self.max_degree, self.epsilon_moves]
    }

    /// The bytes of the texts, initial states, accepting states, degrees, moves and epsilon moves.
    pub(super) fn section_bytes(&self) -> [u128; 6] {
        let cells = |count: u64, largest: u64| u128::from(count) * width(largest) as u128;
        let (degrees, moves) = match self.layout {
            Layout::DfaTable => (0, cells(self.states, self.states).saturating_mul(self.letters.into())),
            Layout::NfaLists | Layout::DfaLists => {
                (cells(self.states, self.max_degree), cells(self.moves, self.letters) + cells(self.moves, self.states))
            }
        };
        let (initial, epsilon) = (cells(self.initial, self.states), 2 * cells(self.epsilon_moves, self.states));
        [self.text_bytes.into(), initial, self.states.div_ceil(8).into(), degrees, moves, epsilon]
    }
}

/// The bytes of each number in an array whose numbers go up to `largest`.
pub(super) fn width(largest: u64) -> usize {
    (largest.max(1).ilog2() / 8 + 1) as usize
}
