//! The moves of an automaton, deterministic or not.

use nerode_core::support::{Meter, Rows};
use nerode_core::{Error, StateId, StateSet};

use crate::Variable;
use crate::diagram::{Diagrams, Link, Node};

/// A diagram for each state, whose leaves are states. Only those of an NFA have choices and missing moves.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Moves {
    pub(crate) diagrams: Diagrams,
    pub(crate) roots: Vec<Link>,
}

impl Moves {
    pub(crate) fn memory_usage(&self) -> usize {
        self.diagrams.memory_usage() + self.roots.capacity() * size_of::<Link>()
    }

    /// States and nodes together.
    pub(crate) fn size(&self) -> usize {
        self.roots.len() + self.diagrams.nodes.len()
    }

    /// Whether a state goes to itself alone, on every letter.
    #[inline]
    pub(crate) fn is_sink(&self, state: usize) -> bool {
        self.roots[state] == Link::leaf(state as u32)
    }

    /// The number of a state or a node among both: states come first.
    #[inline]
    pub(crate) fn place(&self, link: Link) -> usize {
        link.index() + if link.is_leaf() { 0 } else { self.roots.len() }
    }

    /// For each place, those that lead to it in one step: the nodes that have it as a branch that `follows`, and the
    /// states that have it as their root.
    pub(crate) fn parents(
        &self,
        follows: impl Fn(Variable, bool) -> bool,
        meter: &mut Meter,
    ) -> Result<Rows<u32>, Error> {
        meter.charge(16 * self.size())?;
        meter.tick(8 * self.size())?;
        let (states, follows) = (self.roots.len() as u32, &follows);
        let branches = |(node, place): (&Node, u32)| {
            let taken = |link, value| if follows(node.variable, value) { link } else { Link::NONE };
            [(taken(node.low, false), place), (taken(node.high, true), place)]
        };
        Ok(Rows::group(self.size(), || {
            let of_nodes = self.diagrams.nodes.iter().zip(states..).flat_map(branches);
            let all = self.roots.iter().copied().zip(0..).chain(of_nodes);
            all.filter(|&(child, _)| child != Link::NONE).map(|(child, parent)| (self.place(child), parent))
        }))
    }

    /// The states from which one of the `goals` is reached along branches that `follows`.
    pub(crate) fn reaching(
        &self,
        goals: &StateSet,
        follows: impl Fn(Variable, bool) -> bool,
        meter: &Meter,
    ) -> Result<StateSet, Error> {
        let meter = &mut meter.helper();
        let (parents, mut is_found) = (self.parents(follows, meter)?, meter.vec(false, self.size())?);
        let mut pending: Vec<_> = goals.iter().map(StateId::get).collect();
        pending.iter().for_each(|&goal| is_found[goal as usize] = true);
        while let Some(place) = pending.pop() {
            meter.tick(4)?;
            let parents = parents[place as usize].iter();
            pending.extend(parents.filter(|&&parent| !std::mem::replace(&mut is_found[parent as usize], true)));
        }
        Ok(is_found[..self.roots.len()].iter().copied().collect())
    }
}
