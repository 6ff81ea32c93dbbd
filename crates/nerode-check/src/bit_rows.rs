//! The moves of a small, dense NFA as bits, which confirm a move of a set with a few unions.

use nerode_core::support::Meter;
use nerode_core::{Dfa, Error, StateId};

use crate::ordered::Ordered;
use crate::sets::{Sets, set_bits};

const MAX_WORDS: usize = 1 << 22;
/// A union of this many words takes about as long as following one move of a list.
const WORDS_PER_MOVE: usize = 32;

/// Every set here is *closed*: it also has the states below its members. If one closed set is within another, the
/// second set covers the first.
pub(crate) struct BitRows {
    /// The words of one set, and of one set for each letter.
    words: usize,
    width: usize,
    /// For each state, its successors on each letter.
    successors: Vec<u32>,
    /// For each state, itself as a set. None without an order.
    below: Option<Vec<u32>>,
    _memory: Meter,
}

/// One thread's scratch space.
#[derive(Default)]
pub(crate) struct Scratch {
    successors: Vec<u32>,
    target: Vec<u32>,
    members: Vec<u32>,
}

impl BitRows {
    /// The rows, if they are small and repay their cost on this many sets.
    pub(crate) fn new(Ordered { nfa, above }: Ordered, sets: usize, meter: &Meter) -> Result<Option<Self>, Error> {
        let (states, words) = (nfa.state_count(), nfa.state_count().div_ceil(32));
        let width = words.saturating_mul(nfa.alphabet().len());
        let most = MAX_WORDS.min(WORDS_PER_MOVE * nfa.transition_count()).min(meter.available_bytes() / 16);
        if width == 0 || sets < states || width.saturating_mul(states) > most {
            return Ok(None);
        }
        let (mut memory, mut uppers) = (meter.helper(), Vec::new());
        let (mut successors, mut below) = (memory.vec(0, states * width)?, memory.vec(0, states * words)?);
        for lower in 0..states as u32 {
            uppers.clear();
            above.iter().for_each(|above| above.read(lower as usize, &mut uppers));
            uppers.iter().chain([&lower]).for_each(|&upper| set_bits(&mut below[upper as usize * words..], &[lower]));
            memory.tick(1 + uppers.len())?;
        }
        for step in nfa.transitions() {
            let first = step.source.index() * width + step.letter.index() * words;
            unite(&mut successors[first..][..words], &below[step.target.index() * words..]);
            memory.tick(words)?;
        }
        Ok(Some(Self { words, width, successors, below: above.map(|_| below), _memory: memory }))
    }

    /// Whether, on every letter, the successors of `set` and the set that `state` moves to are equal once closed.
    pub(crate) fn confirms(
        &self,
        (graph, sets): (&Dfa, &Sets),
        state: StateId,
        set: &[u32],
        scratch: &mut Scratch,
    ) -> bool {
        let Scratch { successors, target, members } = scratch;
        union_of_rows(&self.successors, self.width, set, successors);
        graph.alphabet().letters().zip(successors.chunks(self.words)).all(|(letter, successor)| {
            let Some(next) = graph.next(state, letter) else { return successor.iter().all(|&word| word == 0) };
            match &self.below {
                None => sets.read_bits(next.index(), target),
                Some(below) => {
                    sets.read(next.index(), members);
                    union_of_rows(below, self.words, members, target);
                }
            }
            successor == target
        })
    }

    /// The basic steps of confirming a set with this many members.
    pub(crate) fn work(&self, members: usize) -> usize {
        (1 + members) * self.width.div_ceil(8)
    }
}

fn union_of_rows(rows: &[u32], width: usize, states: &[u32], union: &mut Vec<u32>) {
    union.clear();
    union.resize(width, 0);
    states.iter().for_each(|&state| unite(union, &rows[state as usize * width..]));
}

#[inline]
fn unite(union: &mut [u32], row: &[u32]) {
    union.iter_mut().zip(row).for_each(|(ours, theirs)| *ours |= theirs);
}
