//! Signatures: a state's label, whether it accepts, and the labels of its successors, packed into words.
//!
//! The first word has the label and two flags. If more than half the letters have a move, a label for each letter
//! follows; otherwise a letter and a label for each move. So equal signatures have equal words.

use super::graph::Layout;

/// Stands for a missing move. No state has this label.
pub(super) const NO_LABEL: u32 = u32::MAX;
const ACCEPTS: u64 = 1 << 32;
const IS_TABLE: u64 = 1 << 33;

/// The moves of a state.
#[derive(Clone, Copy)]
pub(super) enum Row<'a> {
    /// A label for each letter.
    Table(&'a [u32]),
    /// In order, words with a cell in the high half and a label in the low half.
    List(&'a [u64]),
}

impl Row<'_> {
    #[inline(always)]
    pub(super) fn move_count(self) -> usize {
        match self {
            Self::Table(labels) => labels.iter().filter(|&&label| label != NO_LABEL).count(),
            Self::List(pairs) => pairs.len(),
        }
    }
}

/// Appends the signature of a state whose row has `move_count` moves.
#[inline(always)]
pub(super) fn write(
    label: u32,
    accepts: bool,
    (row, move_count): (Row<'_>, usize),
    layout: Layout,
    out: &mut Vec<u64>,
) {
    let is_table = 2 * move_count > layout.letters;
    out.push(u64::from(label) | (u64::from(accepts) * ACCEPTS) | (u64::from(is_table) * IS_TABLE));
    let join = |low: u32, high: u32| u64::from(low) | u64::from(high) << 32;
    let letter_of = |pair: u64| layout.split((pair >> 32) as u32).1;
    match (row, is_table) {
        (Row::Table(labels), true) => {
            let (twos, rest) = labels.as_chunks();
            out.extend(twos.iter().map(|&[low, high]| join(low, high)));
            out.extend(rest.first().map(|&low| join(low, NO_LABEL)));
        }
        (Row::Table(labels), false) => {
            let moves = labels.iter().zip(0..).filter(|&(&label, _)| label != NO_LABEL);
            out.extend(moves.map(|(&label, letter)| join(label, letter)));
        }
        (Row::List(pairs), true) => {
            let start = out.len();
            out.resize(start + layout.letters.div_ceil(2), join(NO_LABEL, NO_LABEL));
            for &pair in pairs {
                let letter = letter_of(pair) as usize;
                out[start + letter / 2] ^= u64::from(pair as u32 ^ NO_LABEL) << (letter % 2 * 32);
            }
        }
        (Row::List(pairs), false) => out.extend(pairs.iter().map(|&pair| join(pair as u32, letter_of(pair)))),
    }
}

/// The label of the state itself.
#[inline(always)]
pub(super) fn label(signature: &[u64]) -> Option<u32> {
    signature.first().map(|&word| word as u32)
}

pub(super) fn accepts(signature: &[u64]) -> bool {
    signature.first().is_some_and(|word| word & ACCEPTS != 0)
}

/// Calls `visit` with the letter and the label of each move, until it gives `None`.
#[inline(always)]
pub(super) fn try_for_each_move(signature: &[u64], mut visit: impl FnMut(u32, u32) -> Option<()>) -> Option<()> {
    let (first, words) = signature.split_first()?;
    if first & IS_TABLE == 0 {
        return words.iter().try_for_each(|&word| visit((word >> 32) as u32, word as u32));
    }
    for (&word, two) in words.iter().zip(0u32..) {
        for (letter, label) in [(2 * two, word as u32), (2 * two + 1, (word >> 32) as u32)] {
            if label != NO_LABEL {
                visit(letter, label)?;
            }
        }
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use nerode_testkit::for_each_seed;

    use super::*;

    #[test]
    fn a_table_and_a_list_of_the_same_moves_give_the_same_words() {
        for_each_seed(300, |rng| {
            let (layout, share) = (Layout::new(rng.below(10)), rng.below(5) as f64 / 4.0);
            let letters = 0..layout.letters as u32;
            let mut moves: Vec<_> = letters.map(|letter| (letter, rng.below(3) as u32)).collect();
            moves.retain(|_| rng.chance(share));
            let mut table = vec![NO_LABEL; layout.letters];
            moves.iter().for_each(|&(letter, label)| table[letter as usize] = label);
            let pair = |&(letter, label)| u64::from(5u32 << layout.letter_bits | letter) << 32 | u64::from(label);
            let list: Vec<_> = moves.iter().map(pair).collect();
            let [from_table, from_list] = [Row::Table(&table), Row::List(&list)].map(|row| {
                let mut words = Vec::new();
                write(7, true, (row, row.move_count()), layout, &mut words);
                words
            });
            assert_eq!(from_table, from_list);
            let mut read = Vec::new();
            try_for_each_move(&from_table, |letter, label| {
                read.push((letter, label));
                Some(())
            });
            assert_eq!((label(&from_table), accepts(&from_table), read), (Some(7), true, moves));
        });
    }
}
