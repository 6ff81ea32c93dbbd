//! The DFA of the classes, and its canonical numbering. Linear time.
//!
//! Classes are numbered by their lowest states. If the states were numbered breadth first, as a subset construction
//! leaves them, the classes then are too, and one sequential pass makes the canonical DFA.

use nerode_core::internal::Meter;
use nerode_core::internal::memory::prefetch;
use nerode_core::{Dfa, Error, StateId, StateSet};

use crate::classes::{ClassId, Classes};
use crate::scan::{self, with_width};
use crate::team::Team;

/// How many states before its use a row is fetched, when rows are not read in sequence.
const STATES_AHEAD: usize = 32;

/// The class that a cell of a table leads to. It has no branch, as missing moves follow no pattern.
#[inline(always)]
pub(crate) fn class_of_cell(class_of: &[u32], cell: u32) -> u32 {
    class_of[(cell as usize).min(class_of.len() - 1)] | u32::from(cell == Dfa::NO_MOVE).wrapping_neg()
}

/// Fills `rows` with a row per class: the classes that its representative moves to in `table`.
pub(crate) fn fill_rows(
    table: &[u32],
    classes: &Classes,
    rows: &mut Vec<u32>,
    team: &mut Team,
    meter: &mut Meter,
) -> Result<(), Error> {
    let (class_of, job_len) = (&classes.class_of[..], team.job_len());
    let width = table.len() / class_of.len();
    meter.reserve(rows, (classes.len() * width).saturating_sub(rows.len()))?;
    rows.resize(classes.len() * width, 0);
    if rows.is_empty() {
        return Ok(());
    }
    let jobs = classes.representatives.chunks(job_len).zip(rows.chunks_mut(job_len * width));
    team.run(classes.len(), jobs, |_, (states, rows)| {
        with_width!(width => for (position, (&state, row)) in states.iter().zip(rows.chunks_exact_mut(width)).enumerate() {
            if let Some(&soon) = states.get(position + STATES_AHEAD) {
                prefetch(table, soon as usize * width);
            }
            row.copy_from_slice(&table[state as usize * width..][..width]);
        });
        map_to_classes(rows, class_of);
        Ok(())
    })
}

fn map_to_classes(cells: &mut [u32], class_of: &[u32]) {
    for position in 0..cells.len() {
        if let Some(&soon) = cells.get(position + scan::MOVES_AHEAD) {
            scan::fetch(class_of, soon);
        }
        cells[position] = class_of_cell(class_of, cells[position]);
    }
}

/// The DFA with a state per class, in any order. `rows` is what [`fill_rows`] makes, if the caller has that already.
pub(crate) fn collapse(dfa: &Dfa, classes: Classes, rows: Option<Vec<u32>>, meter: &mut Meter) -> Result<Dfa, Error> {
    let Some(start) = classes.class_of(dfa.start()) else { return Ok(Dfa::empty(dfa.alphabet().clone())) };
    let Some(table) = dfa.table() else {
        meter.charge(dfa.memory_usage() / dfa.state_count() * classes.len())?;
        return Ok(dfa.quotient(classes.len(), |state| classes.class_of(state).map(ClassId::get)));
    };
    let mut rows = match rows {
        Some(rows) => rows,
        None => {
            let mut rows = Vec::new();
            fill_rows(table, &classes, &mut rows, &mut Team::new(dfa, meter), meter)?;
            rows
        }
    };
    meter.release((rows.capacity() - rows.len()) * size_of::<u32>());
    rows.shrink_to_fit();
    let accepting = classes.accepting(dfa);
    classes.free(meter);
    Dfa::from_table(dfa.alphabet().clone(), StateId::new(start.get()), accepting, rows)
}

/// The canonical form of a DFA from [`collapse`].
pub(crate) fn canonical(dfa: Dfa, meter: &mut Meter) -> Result<Dfa, Error> {
    // Lists were numbered breadth first as they were collapsed.
    let Some(table) = dfa.table().filter(|table| !is_breadth_first(&dfa, table)) else { return Ok(dfa) };
    let (states, width) = (dfa.state_count(), dfa.alphabet().len());
    let (mut order, mut rows, mut accepting) = (meter.vec(0, states + 1)?, Vec::new(), StateSet::default());
    meter.reserve(&mut rows, table.len())?;
    // Numbers are stored plus one, and the entry after the last state stands for a missing move.
    let mut number_of = meter.vec(0u32, states + 1)?;
    (order[0], number_of[dfa.start().index()]) = (dfa.start().get(), 1);
    let row = |state: u32| &table[state as usize * width..][..width];
    let mut count = 1;
    while let Some(&state) = order[..count].get(accepting.universe()) {
        meter.tick(1 + 2 * width)?;
        let waiting = &order[accepting.universe()..count];
        if let Some(&later) = waiting.get(2 * STATES_AHEAD) {
            prefetch(table, later as usize * width);
            row(waiting[STATES_AHEAD]).iter().for_each(|&cell| prefetch(&number_of, (cell as usize).min(states)));
        }
        accepting.push(dfa.is_accepting(StateId::new(state)));
        // Whether a state is new follows no pattern, so both cases run the same instructions.
        rows.extend(row(state).iter().map(|&cell| {
            let number = &mut number_of[(cell as usize).min(states)];
            let is_new = (*number == 0) & (cell != Dfa::NO_MOVE);
            order[count] = cell;
            count += usize::from(is_new);
            *number |= count as u32 & u32::from(is_new).wrapping_neg();
            number.wrapping_sub(1)
        }));
    }
    rows.shrink_to_fit();
    Dfa::from_table(dfa.alphabet().clone(), StateId::new(0), accepting, rows)
}

/// Whether a breadth-first search meets all states, in the order of their numbers.
fn is_breadth_first(dfa: &Dfa, table: &[u32]) -> bool {
    let (mut met, width) = (1, dfa.alphabet().len());
    let in_order = |state: StateId| {
        let mut in_order = state.get() < met;
        for cell in &table[state.index() * width..][..width] {
            let needed = cell.wrapping_add(1);
            in_order &= needed <= met + 1;
            met = met.max(needed);
        }
        in_order
    };
    dfa.start().index() == 0 && dfa.states().all(in_order)
}
