//! Changing the order of variables.

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase};

use super::{Form, Variables, WideAutomaton};
use crate::diagram::{Diagrams, Link, Memo, Store};
use crate::{DfaBuilder, Variable};

/// A change of order that is only wished for may make this many nodes, and [`NODES_PER_NODE`] for each that there was.
const FREE_NODES: usize = 1 << 18;
const NODES_PER_NODE: usize = 16;
const MOST_NODES: usize = 1 << 22;
/// What a DFA may spend on the order by name. One in another order comes from a formula, and took less time to make than
/// a change of order would take.
const DFA_NODES: usize = 1 << 16;

impl WideAutomaton {
    /// The same automaton over `variables`, however large its diagrams become. A DFA is numbered anew.
    ///
    /// Also fails if one of its own is not among them.
    pub fn over(&self, variables: &Variables, budget: &Budget) -> Result<Self, Error> {
        Ok(self.reordered(variables, usize::MAX, budget)?.expect("there is no bound"))
    }

    /// Like [`over`](Self::over) if that takes few nodes, and otherwise the automaton as it is.
    pub fn over_if_cheap(&self, variables: &Variables, budget: &Budget) -> Result<Self, Error> {
        Ok(self.reordered(variables, self.affordable_nodes(), budget)?.unwrap_or_else(|| self.clone()))
    }

    /// The automaton with its variables numbered by name, if that takes few nodes. Then a minimal DFA,
    /// its least words and its formulas depend on the language alone, and are those of the listed form.
    pub fn by_name(&self, budget: &Budget) -> Result<Self, Error> {
        Ok(self.reordered(&self.variables.sorted(), self.nodes_for_names(), budget)?.unwrap_or_else(|| self.clone()))
    }

    /// Both automata over the variables of both. The larger one keeps its order.
    pub fn aligned_with(&self, other: &Self, budget: &Budget) -> Result<[Self; 2], Error> {
        let mut joint = self.variables.joined(&other.variables);
        if other.node_count() > self.node_count() {
            joint = other.variables.joined(&self.variables).declare(joint.declared());
        }
        Ok([self.over(&joint, budget)?, other.over(&joint, budget)?])
    }

    pub(super) fn nodes_for_names(&self) -> usize {
        if self.dfa().is_some() { DFA_NODES } else { self.affordable_nodes() }
    }

    pub(super) fn affordable_nodes(&self) -> usize {
        (FREE_NODES + NODES_PER_NODE * self.node_count()).min(MOST_NODES)
    }

    pub(super) fn reordered(&self, variables: &Variables, most: usize, budget: &Budget) -> Result<Option<Self>, Error> {
        if variables.names() == self.variables.names() {
            return Ok(Some(Self { variables: variables.clone(), form: self.form.clone() }));
        }
        let new: Option<Vec<_>> = self.variables.names().iter().map(|name| variables.find(name)).collect();
        let new = new.ok_or_else(|| Error::invalid_argument("variables", "one of the automaton's is missing"))?;
        let (meter, (source, roots)) = (&mut Meter::new(budget, Phase::Prepare), self.roots());
        let Some((store, copies)) = reorder(source, &new, most, meter)? else { return Ok(None) };
        let copy = |link: Link| if link.is_leaf() { link } else { copies[link.index()] };
        let form = match &self.form {
            Form::Dfa(dfa) => {
                let state = |state: usize| (copy(roots[state]), dfa.outputs()[state]);
                Form::Dfa(DfaBuilder::collect(&store, 0, state, meter)?.into())
            }
            Form::Guarded(nfa) => {
                Form::Guarded(nfa.with_guards(&store, &Vec::from_iter(roots.iter().copied().map(copy)), meter)?)
            }
        };
        Ok(Some(Self { variables: variables.clone(), form }))
    }
}

/// The copy of each node with `new[v]` in the place of variable `v`, unless that makes more than `most` nodes.
fn reorder(
    source: &Diagrams,
    new: &[Variable],
    most: usize,
    meter: &mut Meter,
) -> Result<Option<(Store, Vec<Link>)>, Error> {
    let nodes = source.nodes();
    if nodes.len() > most / 2 {
        return Ok(None);
    }
    // Level by level, so that a memo serves one variable at a time.
    let mut order = meter.vec(0, nodes.len())?;
    order.iter_mut().zip(0u32..).for_each(|(slot, position)| *slot = position);
    order.sort_unstable_by_key(|&position| nodes[position as usize].variable);
    let (mut store, mut memo, mut copies) = (Store::new(), Memo::new(), meter.vec(Link::NONE, nodes.len())?);
    for level in order.chunk_by(|&a, &b| nodes[a as usize].variable == nodes[b as usize].variable) {
        for &position in level {
            meter.tick(8)?;
            let node = nodes[position as usize];
            let branches = node.branches().map(|link| if link.is_leaf() { link } else { copies[link.index()] });
            copies[position as usize] = store.select(new[node.variable.index()], branches, &mut memo, meter)?;
            if store.nodes().len() > most {
                return Ok(None);
            }
        }
        memo.clear(meter);
    }
    Ok(Some((store, copies)))
}
