//! A breadth-first search for one solution of a conjunction, which builds no automaton.

use std::hash::BuildHasher;
use std::ops::ControlFlow;

use hashbrown::HashTable;
use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Joint, Variable};
use crate::numeration::Order;

/// The most bytes of a search, and its largest share of the free memory.
const MAX_BYTES: usize = 48 << 20;
const SHARE_OF_FREE: usize = 8;
/// A state's parent and its entry in the table, with room for both to grow.
const BYTES_PER_STATE: usize = 24;

/// The digits of each variable, most significant first and without leading zeros.
pub(crate) type Solution = FxHashMap<Variable, Vec<i32>>;

/// The states that have been seen, in order.
struct Seen {
    width: usize,
    states: Vec<u32>,
    parents: Vec<u32>,
    table: HashTable<u32>,
}

impl Seen {
    fn state(&self, number: usize) -> &[u32] {
        &self.states[number * self.width..][..self.width]
    }

    fn insert(&mut self, state: &[u32], parent: usize) -> bool {
        let of = |&number: &u32| &self.states[number as usize * self.width..][..self.width];
        let hash = |state: &[u32]| FxBuildHasher.hash_one(state);
        let hashbrown::hash_table::Entry::Vacant(entry) =
            self.table.entry(hash(state), |own| of(own) == state, |own| hash(of(own)))
        else {
            return false;
        };
        entry.insert(self.parents.len() as u32);
        self.states.extend(state);
        self.parents.push(parent as u32);
        true
    }
}

impl Joint {
    /// A solution with the fewest digits, or that there is none. `None` if the work or a limit ran out before.
    pub(crate) fn probe(&self, work: usize, budget: &Budget) -> Option<Option<Solution>> {
        self.search(work, &mut Meter::new(budget, Phase::Combine)).ok().flatten()
    }

    fn search(&self, mut work: usize, meter: &mut Meter) -> Result<Option<Option<Solution>>, Error> {
        let start = self.start();
        let mut seen = Seen { width: start.len(), states: Vec::new(), parents: Vec::new(), table: HashTable::new() };
        let bytes = BYTES_PER_STATE + size_of_val(&start[..]);
        let most_states = MAX_BYTES.min(meter.available_bytes() / SHARE_OF_FREE) / bytes;
        seen.insert(&start, 0);
        let (mut next, mut is_found) = (0, self.accepts(&start));
        while !is_found {
            if next == seen.parents.len() {
                return Ok(Some(None));
            }
            let from = seen.state(next).to_vec();
            let done = self.for_each_move(&from, work, meter, |_, to| {
                is_found = seen.insert(to, next) && self.accepts(to);
                let stops = is_found || seen.parents.len() > most_states;
                Ok(if stops { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
            })?;
            if !is_found && (done > work || seen.parents.len() > most_states) {
                return Ok(None);
            }
            meter.set_states(seen.parents.len())?;
            meter.set_bytes(seen.parents.len() * bytes)?;
            (work, next) = (work.saturating_sub(done), next + 1);
        }
        self.path_to_last(&seen, meter).map(|solution| Some(Some(solution)))
    }

    fn path_to_last(&self, seen: &Seen, meter: &mut Meter) -> Result<Solution, Error> {
        let (mut columns, mut number) = (vec![Vec::new(); self.uses.len()], seen.parents.len() - 1);
        while number > 0 {
            let parent = seen.parents[number] as usize;
            self.for_each_move(seen.state(parent), usize::MAX, meter, |positions, to| {
                if to != seen.state(number) {
                    return Ok(ControlFlow::Continue(()));
                }
                for ((column, (_, track)), &position) in columns.iter_mut().zip(&self.uses).zip(positions) {
                    column.push(track.digits()[position as usize]);
                }
                Ok(ControlFlow::Break(()))
            })?;
            number = parent;
        }
        let mut solution = Solution::default();
        for ((variable, track), mut digits) in self.uses.iter().zip(columns) {
            if track.order() == Some(Order::Msd) {
                digits.reverse();
            }
            solution.insert(*variable, digits.into_iter().skip_while(|&digit| digit == 0).collect());
        }
        Ok(solution)
    }
}
