//! Putting other variables, or constants, in the place of a DFA's own.

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase};

use super::{DfaBuilder, SymbolicDfa};
use crate::Variable;
use crate::diagram::{Link, Memo, Store};

/// What takes the place of a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Replacement {
    /// A variable, which may take the place of several.
    Variable(Variable),
    /// The same value in every letter.
    Constant(bool),
}

impl From<Variable> for Replacement {
    fn from(variable: Variable) -> Self {
        Self::Variable(variable)
    }
}

impl SymbolicDfa {
    /// The automaton with each variable replaced. It is minimal if this one is.
    ///
    /// A renaming that keeps the order is a copy. Any other can make the diagrams much larger.
    pub fn rename<R: Into<Replacement>>(
        &self,
        replace: impl Fn(Variable) -> R,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let old = self.variables();
        let new: Vec<_> = old.iter().map(|&variable| replace(variable).into()).collect();
        self.rename_to(&old, &new, &mut Meter::new(budget, Phase::Combine))
    }

    fn rename_to(&self, old: &[Variable], new: &[Replacement], meter: &mut Meter) -> Result<Self, Error> {
        let level_of = |variable| old.partition_point(|&other| other < variable);
        let as_variable = |replacement: &Replacement| match *replacement {
            Replacement::Variable(variable) => Some(variable),
            Replacement::Constant(_) => None,
        };
        let mut variables: Vec<_> = new.iter().filter_map(as_variable).collect();
        if variables.len() == old.len() && variables.is_sorted_by(|a, b| a < b) {
            meter.charge(self.memory_usage())?;
            let mut copy = self.clone();
            copy.moves.diagrams.nodes.iter_mut().for_each(|node| node.variable = variables[level_of(node.variable)]);
            return Ok(copy);
        }
        // Level by level, so that a memo serves one variable at a time.
        let nodes = self.diagrams().nodes();
        let mut order = meter.vec(0u32, nodes.len())?;
        order.iter_mut().zip(0..).for_each(|(slot, position)| *slot = position);
        order.sort_unstable_by_key(|&position| nodes[position as usize].variable);
        let (mut store, mut memo, mut copies) = (Store::new(), Memo::new(), meter.vec(Link::NONE, nodes.len())?);
        let levels = order.chunk_by(|&a, &b| nodes[a as usize].variable == nodes[b as usize].variable);
        for (level, replacement) in levels.zip(new) {
            for &position in level {
                meter.tick(8)?;
                let branches = nodes[position as usize].branches().map(|link| copy_of(link, &copies));
                copies[position as usize] = match *replacement {
                    Replacement::Constant(value) => branches[usize::from(value)],
                    Replacement::Variable(variable) => store.select(variable, branches, &mut memo, meter)?,
                };
            }
            memo.clear(meter);
        }
        let state = |state: usize| (copy_of(self.moves.roots[state], &copies), self.outputs[state]);
        let renamed = DfaBuilder::collect(&store, 0, state, meter)?;
        drop((store, memo, copies, order));
        meter.set_bytes(renamed.memory_usage())?;
        meter.pause();
        variables.sort_unstable();
        variables.dedup();
        if variables.len() == old.len() { Ok(renamed) } else { renamed.minimize(meter.budget()) }
    }
}

fn copy_of(link: Link, copies: &[Link]) -> Link {
    if link.is_leaf() { link } else { copies[link.index()] }
}
