//! Letters that are written as names, with a blank between them.

use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, Error, LetterId, Moore, StateId, Transition};
use nerode_minimize::minimize_moore;
use rustc_hash::FxHashMap;

const BLANK: u8 = b' ';
const BYTES_PER_MOVE: usize = 96;

/// No name is empty, or starts with another and a blank. A letter may have several.
#[derive(Clone, Debug)]
pub(crate) struct Names(FxHashMap<Box<[u8]>, LetterId>);

impl Names {
    pub(crate) fn new(names: impl IntoIterator<Item = (String, LetterId)>) -> Result<Self, Error> {
        let (mut known, mut is_clear) = (Self(FxHashMap::default()), true);
        for (name, letter) in names {
            is_clear &= !name.is_empty() && known.0.insert(name.into_bytes().into(), letter).is_none();
        }
        let is_whole = |name: &[u8]| known.first_letter(name).is_some_and(|(_, length)| length == name.len());
        match is_clear && known.0.keys().all(|name| is_whole(name)) {
            true => Ok(known),
            false => Err(Error::invalid_argument("letters", "their names cannot be told apart in a text")),
        }
    }

    fn first_letter(&self, text: &[u8]) -> Option<(LetterId, usize)> {
        let mut ends = (0..=text.len()).filter(|&end| text.get(end).is_none_or(|&byte| byte == BLANK));
        ends.find_map(|end| Some((*self.0.get(&text[..end])?, end)))
    }

    /// The letter at an offset where the one before it ended, and the offset after it.
    pub(crate) fn letter_at(&self, text: &[u8], offset: usize) -> Option<(LetterId, usize)> {
        let start = offset + usize::from(offset > 0);
        self.first_letter(text.get(start..)?).map(|(letter, length)| (letter, start + length))
    }

    /// The minimal machine over the 256 bytes. Each state gets a tree of the names that it reads.
    pub(crate) fn spell_out(&self, machine: &Moore<u32>, meter: &mut Meter) -> Result<Moore<u32>, Error> {
        let (dfa, output) = (machine.dfa(), |state| machine.output(state).copied());
        let names =
            Rows::group(dfa.alphabet().len(), || self.0.iter().map(|(name, letter)| (letter.index(), &name[..])));
        // The roots come first and have no output, as a text does not end in a blank. The empty text needs one more.
        let (mut outputs, mut moves) = (vec![None; dfa.state_count()], FxHashMap::default());
        let start = StateId::new(outputs.len() as u32);
        outputs.push(output(dfa.start()));
        for (root, state) in dfa.states().map(|state| (state, state)).chain([(start, dfa.start())]) {
            for edge in dfa.edges(state) {
                for name in &names[edge.letter.index()] {
                    meter.tick(8 * name.len())?;
                    meter.charge(BYTES_PER_MOVE * (name.len() + 1))?;
                    let end = name.iter().fold(root, |node, &byte| {
                        *moves.entry((node, byte)).or_insert_with(|| {
                            outputs.push(None);
                            StateId::new(outputs.len() as u32 - 1)
                        })
                    });
                    meter.set_states(outputs.len())?;
                    outputs[end.index()] = output(edge.target);
                    moves.insert((end, BLANK), edge.target);
                }
            }
        }
        let moves = moves.into_iter().map(|((from, byte), to)| Transition::new(from, u32::from(byte), to));
        minimize_moore(&Moore::new(Alphabet::numbered(256), start, outputs, moves)?, meter.budget())
    }
}
