//! Nerode's binary format: a checksummed header, then arrays of little-endian numbers, then a checksum of those.
//!
//! The header gives the exact length of the file, so a cut is told from damage and no count exceeds the file.

mod read;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;

const VERSION: u32 = 1;
/// The magic bytes, the version, the layout, seven counts and the checksum.
const HEADER_BYTES: usize = 8 + 4 + 4 + 7 * 8 + CHECKSUM_BYTES;
const CHECKSUM_BYTES: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    NfaLists = 0,
    DfaLists = 1,
    /// A cell per state and letter, holding the target plus one, or zero.
    DfaTable = 2,
}

struct Header {
    layout: Layout,
    text_bytes: u64,
    states: u64,
    letters: u64,
    initial: u64,
    moves: u64,
    /// The most moves out of one state, or zero for a table.
    max_degree: u64,
    epsilon_moves: u64,
}

impl Header {
    fn counts(&self) -> [u64; 7] {
        [self.text_bytes, self.states, self.letters, self.initial, self.moves, self.max_degree, self.epsilon_moves]
    }

    /// The bytes of the texts, initial states, accepting states, degrees, moves and epsilon moves.
    fn section_bytes(&self) -> [u128; 6] {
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
fn width(largest: u64) -> usize {
    (largest.max(1).ilog2() / 8 + 1) as usize
}
