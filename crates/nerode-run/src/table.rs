//! A DFA over bytes, laid out for running.
//!
//! Bytes that no state tells apart share a column. A state is the position of its row, so a step is one load. The dead
//! state has the first row, and the cell after a row's moves is its value.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use crate::error::{MatcherError, require};
use crate::long::{LONG_TEXT, Shortcuts};

/// A state of one [`Table`] or [`Matcher`](crate::Matcher). Another one may panic at it, or answer wrongly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct State(pub(crate) u32);

impl State {
    /// The state after a missing move, which no text leaves.
    pub const DEAD: Self = Self(0);

    /// Whether no text from here on can match.
    #[inline]
    pub const fn is_dead(self) -> bool {
        self.0 == 0
    }

    #[inline(always)]
    pub(crate) const fn position(self) -> usize {
        self.0 as usize
    }
}

/// A DFA over bytes whose states may each carry a number. State 0 is the start.
///
/// It is what a [`Matcher`](crate::Matcher) is made of, for those who build or translate one.
#[derive(Clone)]
pub struct Table {
    pub(crate) classes: Box<[u8; 256]>,
    pub(crate) width: usize,
    pub(crate) cells: Vec<u32>,
    pub(crate) shortcuts: Shortcuts,
}

impl Table {
    /// In the arguments of [`new`](Self::new): no move, or no value.
    pub const NONE: u32 = u32::MAX;

    /// A table with a state for each of `values`. `moves` has a row for each state and a column for each class up to the
    /// greatest in `classes`, and holds numbers of states.
    ///
    /// # Errors
    /// If there is no state, `moves` has another size or a state that is out of range, or the table is too large.
    pub fn new(classes: &[u8; 256], moves: &[u32], values: &[u32]) -> Result<Self, MatcherError> {
        let (width, states) = (width_of(classes), values.len());
        require(states > 0, "a table has no state")?;
        require(states.checked_mul(width) == Some(moves.len()), "a table's rows do not fit its classes")?;
        require(moves.iter().all(|&to| to == Self::NONE || (to as usize) < states), "a move leads to no state")?;
        let size = (states + 1).checked_mul(width + 1).filter(|&size| u32::try_from(size).is_ok());
        let mut cells = vec![0; size.ok_or(MatcherError::TooLarge)?];
        cells[width] = Self::NONE;
        let stride = width + 1;
        for ((row, moves), &value) in cells.chunks_mut(stride).skip(1).zip(moves.chunks(width)).zip(values) {
            row.iter_mut().zip(moves).for_each(|(cell, to)| *cell = to.wrapping_add(1) * stride as u32);
            row[width] = value;
        }
        let mut table = Self { classes: Box::new(*classes), width, cells, shortcuts: Shortcuts::default() };
        table.shortcuts = Shortcuts::new(&table);
        Ok(table)
    }

    /// The column of each byte.
    pub fn classes(&self) -> &[u8; 256] {
        &self.classes
    }

    /// The number of columns.
    pub fn class_count(&self) -> usize {
        self.width
    }

    /// The number of states, without the dead one.
    pub fn state_count(&self) -> usize {
        self.cells.len() / self.stride() - 1
    }

    /// The states in the order of their numbers, without the dead one.
    pub fn states(&self) -> impl ExactSizeIterator<Item = State> + Clone + use<> {
        (self.stride() as u32..self.cells.len() as u32).step_by(self.stride()).map(State)
    }

    /// The state with this number, if there is one.
    #[inline]
    pub fn state(&self, number: usize) -> Option<State> {
        let position = number.checked_add(1)?.checked_mul(self.stride())?;
        (position < self.cells.len()).then_some(State(position as u32))
    }

    /// The number of a state, unless it is dead.
    #[inline]
    pub fn number(&self, state: State) -> Option<usize> {
        self.row_number(state).checked_sub(1)
    }

    /// The state before any text.
    #[inline]
    pub fn start(&self) -> State {
        State(self.stride() as u32)
    }

    /// The state after one more byte.
    #[inline(always)]
    pub fn step(&self, state: State, byte: u8) -> State {
        // Finding the column first keeps the addition out of the chain of loads from state to state.
        State(self.cells[usize::from(self.classes[usize::from(byte)])..][state.position()])
    }

    /// Where each class leads from a state.
    #[inline]
    pub fn row(&self, state: State) -> impl ExactSizeIterator<Item = State> + Clone {
        self.cells[state.position()..][..self.width].iter().copied().map(State)
    }

    /// The number that a state carries.
    #[inline(always)]
    pub fn value(&self, state: State) -> Option<u32> {
        Some(self.cells[self.width..][state.position()]).filter(|&value| value != Self::NONE)
    }

    /// The state after some more bytes.
    #[inline]
    pub fn feed(&self, state: State, text: &[u8]) -> State {
        if text.len() < LONG_TEXT { self.walk(state, text) } else { self.feed_long(state, text) }
    }

    /// The bytes on the heap, about.
    pub fn memory_usage(&self) -> usize {
        size_of_val(&*self.classes) + size_of_val(&self.cells[..]) + self.shortcuts.memory_usage()
    }

    /// The plain way to [`feed`](Self::feed).
    #[inline(always)]
    pub(crate) fn walk(&self, mut state: State, text: &[u8]) -> State {
        for &byte in text {
            state = self.step(state, byte);
            if state.is_dead() {
                break;
            }
        }
        state
    }

    /// Counts the dead state as 0.
    #[inline]
    pub(crate) fn row_number(&self, state: State) -> usize {
        (state.0 / self.stride() as u32) as usize
    }

    #[inline]
    pub(crate) fn stride(&self) -> usize {
        self.width + 1
    }

    pub(crate) fn has_values_below(&self, bound: usize) -> bool {
        self.states().filter_map(|state| self.value(state)).all(|value| (value as usize) < bound)
    }
}

pub(crate) fn width_of(classes: &[u8; 256]) -> usize {
    usize::from(classes.iter().fold(0, |greatest, &class| class.max(greatest))) + 1
}

impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        self.classes == other.classes && self.cells == other.cells
    }
}

impl Eq for Table {}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table").field("states", &self.state_count()).field("classes", &self.width).finish()
    }
}
