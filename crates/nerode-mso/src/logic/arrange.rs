//! The order of variables, after Fujii, Ootomo and Hori, "Interleaving Based Variable Ordering Methods for Ordered Binary
//! Decision Diagrams": the operands' orders are merged, so that each keeps its neighbours.

use super::build::Variable;
use super::{Formula, Var};

const ABSENT: usize = usize::MAX;
/// The entry before the first and after the last.
const ENDS: usize = 0;

/// A list of variables that is linked both ways.
#[derive(Debug, Default)]
pub(super) struct Arranger {
    /// By variable.
    entry_of: Vec<usize>,
    entries: Vec<Entry>,
}

#[derive(Debug)]
struct Entry {
    variable: Var,
    before: usize,
    after: usize,
}

impl Arranger {
    pub(super) fn merge(&mut self, formulas: &[Formula], variables: &[Variable]) -> Vec<Var> {
        self.entry_of.resize(variables.len(), ABSENT);
        self.entries.push(Entry { variable: Var(0), before: ENDS, after: ENDS });
        for formula in formulas {
            let anchors = |own: &Var| !variables[own.index()].is_hub;
            let known = formula.arguments.iter().filter(|own| anchors(own)).map(|own| self.entry_of[own.index()]);
            let first_known = known.into_iter().find(|&entry| entry != ABSENT);
            let mut latest = self.entries[first_known.unwrap_or(ENDS)].before;
            for own in formula.arguments.iter() {
                match self.entry_of[own.index()] {
                    ABSENT => latest = self.insert_after(latest, *own),
                    entry if anchors(own) => latest = entry,
                    _ => {}
                }
            }
        }
        let (mut merged, mut entry) = (Vec::with_capacity(self.entries.len()), self.entries[ENDS].after);
        while entry != ENDS {
            merged.push(self.entries[entry].variable);
            entry = self.entries[entry].after;
        }
        merged.iter().for_each(|variable| self.entry_of[variable.index()] = ABSENT);
        self.entries.clear();
        merged
    }

    fn insert_after(&mut self, before: usize, variable: Var) -> usize {
        let (entry, after) = (self.entries.len(), self.entries[before].after);
        self.entries.push(Entry { variable, before, after });
        (self.entries[before].after, self.entries[after].before, self.entry_of[variable.index()]) =
            (entry, entry, entry);
        entry
    }
}
