//! Reading the parts of a piece side by side, each from a guess at its first state.
//!
//! Most DFAs soon forget where they started, so a short run-up finds the state. Every guess is checked against the end of
//! the lane before, and a lane that started wrongly is read again. Compare Mytkowicz, Musuvathi and Schulte,
//! "Data-Parallel Finite-State Machines".

use alloc::vec;
use alloc::vec::Vec;
use core::array;

use crate::table::{State, Table};

const LANES: usize = 8;
const LONGEST_RUN_UP: usize = 128;
pub(super) const SHORTEST_PIECE: usize = 1024;

/// For each class of bytes, the state that most of its moves lead to. A run-up that dies goes on from there.
#[derive(Clone, Default)]
pub(super) struct Guesses(Vec<State>);

impl Guesses {
    /// By Boyer and Moore's vote, which finds a majority if there is one.
    pub(super) fn new(table: &Table) -> Self {
        let mut votes = vec![(table.start(), 0u32); table.width];
        for state in table.states() {
            for (target, (leader, lead)) in table.row(state).zip(&mut votes).filter(|(target, _)| !target.is_dead()) {
                *leader = if *lead == 0 { target } else { *leader };
                *lead = if *leader == target { *lead + 1 } else { *lead - 1 };
            }
        }
        Self(votes.into_iter().map(|(leader, _)| leader).collect())
    }

    pub(super) fn memory_usage(&self) -> usize {
        size_of_val(&self.0[..])
    }

    /// The state after a piece, and whether enough guesses held for lanes to be worth trying again.
    pub(super) fn read(&self, table: &Table, mut state: State, piece: &[u8]) -> (State, bool) {
        // Lanes a power of two apart would compete for the same lines of the cache.
        let length = piece.len() / LANES - if piece.len() > 1 << 14 { 24 } else { 0 };
        let lanes: [&[u8]; LANES] = array::from_fn(|lane| &piece[lane * length..][..length]);
        let mut guesses = [state; LANES];
        for position in length - LONGEST_RUN_UP.min(length / 4)..length {
            for (guess, before) in guesses[1..].iter_mut().zip(lanes) {
                let next = table.step(*guess, before[position]);
                let likely = self.0[usize::from(table.classes[usize::from(before[position])])];
                *guess = core::hint::select_unpredictable(next.is_dead(), likely, next);
            }
        }
        let (ends, mut misses) = (side_by_side(table, guesses, lanes), 0);
        for ((guess, end), lane) in guesses.into_iter().zip(ends).zip(lanes) {
            state = if guess == state {
                end
            } else {
                read_again(table, state, guess, lane).inspect(|_| misses += 1).unwrap_or(end)
            };
        }
        (table.walk(state, &piece[LANES * length..]), misses < LANES - 2)
    }
}

#[inline(never)]
fn side_by_side(table: &Table, starts: [State; LANES], lanes: [&[u8]; LANES]) -> [State; LANES] {
    const ROUND: usize = 8;
    let (cells, classes) = (&table.cells[..], &*table.classes);
    let step = |state: u32, byte: u8| cells[(state + u32::from(classes[usize::from(byte)])) as usize];
    let (mut states, rounds) = (starts.map(|state| state.0), lanes[0].len() / ROUND);
    let parts = lanes.map(<[u8]>::as_chunks::<ROUND>);
    // The lanes take turns by several bytes, which leaves registers for all states. The processor overlaps the turns.
    for round in 0..rounds {
        for (state, (chunks, _)) in states.iter_mut().zip(&parts) {
            *state = chunks[round].iter().fold(*state, |state, &byte| step(state, byte));
        }
    }
    array::from_fn(|lane| table.walk(State(states[lane]), parts[lane].1))
}

/// The state after a lane, unless the run from the guess joins the true one.
fn read_again(table: &Table, mut state: State, mut guess: State, lane: &[u8]) -> Option<State> {
    for (position, &byte) in lane.iter().enumerate() {
        if state.is_dead() || guess.is_dead() {
            return Some(table.walk(state, &lane[position..]));
        }
        (state, guess) = (table.step(state, byte), table.step(guess, byte));
        if state == guess {
            return None;
        }
    }
    Some(state)
}
