//! A DFA that is built as far as words lead, in a cache of bounded size.

use nerode_collections::Interner;
use nerode_core::support::{Meter, Rows};
use nerode_core::{Budget, Error, LetterId, Phase};

use crate::rules::parts::{LetterSets, Union};

/// A cell that is not filled yet. It has the bit `SETTLED`, so one test finds both.
const UNKNOWN: u32 = u32::MAX;
/// Marks a state that no letter leaves.
const SETTLED: u32 = 1 << 31;
const BYTES_PER_STATE: usize = 24;
/// Less work than this is not worth a look at the budget.
const WORK_PER_CHECK: usize = 1 << 15;

/// Counts the work of one call. A meter costs more than most words do, so it is opened only for a long one.
pub(super) struct Effort<'b> {
    budget: &'b Budget,
    meter: Option<Meter>,
    unchecked: usize,
}

impl<'b> Effort<'b> {
    pub(super) fn new(budget: &'b Budget) -> Self {
        Self { budget, meter: None, unchecked: 0 }
    }

    #[inline]
    pub(super) fn tick(&mut self, work: usize) -> Result<(), Error> {
        self.unchecked += work;
        if self.unchecked < WORK_PER_CHECK {
            return Ok(());
        }
        self.unchecked = 0;
        self.meter.get_or_insert_with(|| Meter::new(self.budget, Phase::Compare)).check()
    }
}

/// Where a run starts: at one rule of the union, by its position, or at all of them.
#[derive(Clone, Copy)]
pub(super) enum Start {
    One(usize),
    All,
}

/// A state is the position of its row in the table.
pub(super) struct LazyDfa {
    width: usize,
    table: Vec<u32>,
    subsets: Interner<Rows<u32>>,
    /// The state of each rule's start, and last that of all rules together.
    starts: Vec<u32>,
    next: Vec<u32>,
    capacity: usize,
    /// The work that went into filling cells.
    pub(super) work: usize,
    /// Whether the cache has been full, and was emptied.
    pub(super) has_overflowed: bool,
}

impl LazyDfa {
    /// `capacity` is in bytes, which the caller accounts for.
    pub(super) fn new(rules: usize, letters: usize, capacity: usize) -> Self {
        let (table, next, starts) = (Vec::new(), Vec::new(), vec![UNKNOWN; rules + 1]);
        let (width, subsets) = (letters.max(1), no_subsets());
        Self { width, table, subsets, starts, next, capacity, work: 0, has_overflowed: false }
    }

    /// The states of `union` that `word` leads to. From one rule, a match that nothing can undo ends the run.
    pub(super) fn run(
        &mut self,
        start: Start,
        word: &[LetterId],
        (union, sets): (&Union, &LetterSets),
        effort: &mut Effort<'_>,
    ) -> Result<&[u32], Error> {
        let (slot, initial) = match start {
            Start::One(position) => (position, &union.initial[position]),
            Start::All => (union.rules.len(), union.initial.items()),
        };
        if self.starts[slot] == UNKNOWN {
            initial.clone_into(&mut self.next);
            self.starts[slot] = self.enter(start, union)?.0;
        }
        let (mut state, mut position) = (self.starts[slot], 0);
        while state & SETTLED == 0
            && let Some(&letter) = word.get(position)
        {
            let cell = state as usize + letter.index();
            state = match self.table[cell] {
                UNKNOWN => self.fill(cell, start, (union, sets), effort)?,
                known => known,
            };
            position += 1;
        }
        effort.tick(position)?;
        Ok(&self.subsets.sets()[(state & !SETTLED) as usize / self.width])
    }

    #[cold]
    fn fill(
        &mut self,
        cell: usize,
        start: Start,
        (union, sets): (&Union, &LetterSets),
        effort: &mut Effort<'_>,
    ) -> Result<u32, Error> {
        let (set, letter) = (&self.subsets.sets()[cell / self.width], LetterId::new((cell % self.width) as u32));
        let work = union.step(set, letter, sets, &mut self.next) + self.width / 16;
        self.work += work;
        effort.tick(work)?;
        let (state, is_kept) = self.enter(start, union)?;
        if is_kept {
            self.table[cell] = state;
        }
        Ok(state)
    }

    /// The state of the set `next`, and whether the states from before are still there.
    fn enter(&mut self, start: Start, union: &Union) -> Result<(u32, bool), Error> {
        let sink = if let Start::One(_) = start { union.sink_in(&self.next) } else { None };
        if let Some(sink) = sink {
            self.next.clear();
            self.next.push(sink);
        }
        // Growing vectors may be half empty.
        let bytes =
            2 * (4 * (self.table.len() + self.subsets.sets().items().len()) + BYTES_PER_STATE * self.subsets.len());
        let is_kept = bytes <= self.capacity || self.subsets.find(&self.next).is_some();
        if !is_kept {
            (self.subsets, self.has_overflowed) = (no_subsets(), true);
            self.table.clear();
            self.starts.fill(UNKNOWN);
        }
        let number = self.subsets.number(&self.next)? as usize;
        self.table.resize(self.subsets.len() * self.width, UNKNOWN);
        let mark = if sink.is_some() || self.next.is_empty() { SETTLED } else { 0 };
        Ok(((number * self.width) as u32 | mark, is_kept))
    }
}

/// The capacity bounds them, and they outlive the limits of any one call.
fn no_subsets() -> Interner<Rows<u32>> {
    Interner::new(Rows::default(), &Meter::new(&Budget::new(), Phase::Compare))
}
