//! From a DFA over letters to one over their bytes.
//!
//! Each state gets a copy of the decoder with targets in place of letters, and equal nodes are shared. The states keep
//! their numbers, and those inside characters follow. So a minimal DFA stays minimal, with no further work.

use nerode_core::support::Meter;
use nerode_core::{Dfa, Error, LetterId, Quantity, StateId};
use nerode_run::Table;
use rustc_hash::FxHashMap;

use crate::decoder::{Branch, Decoder, classes_by};

const NONE: u32 = Table::NONE;
const BYTES_PER_ENTRY: usize = 96;

/// The value of the states inside a character.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Inside {
    Nothing,
    /// That of the state before it, so that a probe that stops there answers as if the text had ended.
    Inherited,
}

/// `values` has one for each state of `dfa`, whose start is state 0 unless the table is entered elsewhere.
pub(crate) fn lower(
    dfa: &Dfa,
    values: &[u32],
    inside: Inside,
    decoder: &Decoder,
    meter: &mut Meter,
) -> Result<Table, Error> {
    let (width, mut scratch) = (decoder.root.len(), meter.helper());
    let moves = scratch.vec(NONE, dfa.state_count().saturating_mul(width))?;
    let mut rows = Rows { decoder, moves, values: values.to_vec(), known: FxHashMap::default(), meter: scratch };
    let (long_letters, mut targets) = (long_letters(decoder), vec![NONE; dfa.alphabet().len()]);
    // Most states agree on the letters of several bytes, and so on where first bytes lead.
    let (mut copies, mut key) = (FxHashMap::<Vec<u32>, Vec<u32>>::default(), Vec::new());
    for state in dfa.states() {
        rows.meter.tick(width + targets.len())?;
        targets.fill(NONE);
        dfa.edges(state).for_each(|edge| targets[edge.letter.index()] = edge.target.get());
        let value = if inside == Inside::Inherited { values[state.index()] } else { NONE };
        key.clear();
        key.extend(long_letters.iter().map(|letter| targets[letter.index()]).chain([value]));
        if !copies.contains_key(&key) {
            rows.meter.charge(BYTES_PER_ENTRY + size_of::<u32>() * (key.len() + width))?;
            copies.insert(key.clone(), rows.copy_nodes(&targets, value)?);
        }
        rows.set(state, &targets, &copies[&key]);
    }
    let table = rows.into_table()?;
    meter.charge(table.memory_usage())?;
    Ok(table)
}

fn long_letters(decoder: &Decoder) -> Vec<LetterId> {
    let letter = |branch: &Branch| if let Branch::Letter(letter) = *branch { Some(letter) } else { None };
    let mut letters = Vec::from_iter(decoder.nodes.iter().flatten().filter_map(letter));
    letters.sort_unstable();
    letters.dedup();
    letters
}

struct Rows<'d> {
    decoder: &'d Decoder,
    moves: Vec<u32>,
    values: Vec<u32>,
    /// The states inside characters, by their moves and then their value.
    known: FxHashMap<Vec<u32>, u32>,
    meter: Meter,
}

impl Rows<'_> {
    /// Adds the states of the decoder's nodes, and gives the root's row.
    fn copy_nodes(&mut self, targets: &[u32], value: u32) -> Result<Vec<u32>, Error> {
        let (mut states, mut row) = (Vec::new(), Vec::new());
        let target = |branch: &Branch, states: &[u32]| match *branch {
            Branch::Nothing => NONE,
            Branch::Letter(letter) => targets[letter.index()],
            Branch::Node(node) => states[node as usize],
        };
        for node in &self.decoder.nodes {
            self.meter.tick(node.len())?;
            row.clear();
            row.extend(node.iter().map(|branch| target(branch, &states)));
            let is_dead = row.iter().all(|&target| target == NONE);
            row.push(value);
            states.push(if is_dead { NONE } else { self.intern(&row)? });
        }
        Ok(self.decoder.root.iter().map(|branch| target(branch, &states)).collect())
    }

    fn intern(&mut self, row: &[u32]) -> Result<u32, Error> {
        if let Some(&state) = self.known.get(row) {
            return Ok(state);
        }
        let (state, (moves, value)) = (self.values.len() as u32, row.split_at(row.len() - 1));
        self.meter.set_states(self.values.len() + 1)?;
        self.meter.charge(BYTES_PER_ENTRY + size_of_val(row))?;
        self.meter.reserve(&mut self.moves, moves.len())?;
        self.moves.extend(moves);
        self.values.extend(value);
        self.known.insert(row.to_vec(), state);
        Ok(state)
    }

    fn set(&mut self, state: StateId, targets: &[u32], copy: &[u32]) {
        let row = &mut self.moves[state.index() * copy.len()..];
        for ((cell, branch), &copied) in row.iter_mut().zip(&self.decoder.root).zip(copy) {
            *cell = if let Branch::Letter(letter) = branch { targets[letter.index()] } else { copied };
        }
    }

    /// Merges the classes that only unused letters told apart.
    fn into_table(mut self) -> Result<Table, Error> {
        let width = self.decoder.root.len();
        let rows = || self.moves.chunks(width);
        let mut hashes = vec![0u64; width];
        for row in rows() {
            for (hash, &cell) in hashes.iter_mut().zip(row) {
                *hash = (hash.rotate_left(5) ^ u64::from(cell)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            }
        }
        let (merged, kept) = classes_by(width, |a, b| hashes[a] == hashes[b] && rows().all(|row| row[a] == row[b]));
        let cells = (self.values.len() + 1).saturating_mul(kept.len() + 1);
        self.meter.charge(cells.saturating_mul(2 * size_of::<u32>()))?;
        self.meter.check()?;
        let moves = Vec::from_iter(rows().flat_map(|row| kept.iter().map(|&class| row[class])));
        Table::new(&self.decoder.classes.map(|class| merged[usize::from(class)]), &moves, &self.values).or(Err(
            Error::TooLarge { quantity: Quantity::Transitions, needed: cells as u128, supported: u32::MAX.into() },
        ))
    }
}
