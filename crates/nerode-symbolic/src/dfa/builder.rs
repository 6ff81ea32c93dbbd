//! Exploring a DFA whose states are the leaves of some diagrams.

use nerode_core::Error;
use nerode_core::support::Meter;

use super::{Output, SymbolicDfa};
use crate::diagram::{Diagrams, Link, Node};
use crate::moves::Moves;

/// Numbers the leaves that are reached from a start, breadth first, and copies only the nodes that they need.
///
/// Ask for the [`pending`](Self::pending) leaf and [`add`](Self::add) its moves, until there is none. All moves must come
/// from one array of nodes, which may grow meanwhile.
#[derive(Debug)]
pub struct DfaBuilder {
    moves: Moves,
    outputs: Vec<Output>,
    /// The leaf of each state.
    leaves: Vec<Link>,
    /// The state of each leaf.
    states: Vec<Link>,
    /// The copy of each node.
    copies: Vec<Link>,
    stack: Vec<Link>,
}

impl DfaBuilder {
    /// A builder whose start is the leaf with this number.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn new(start: usize, meter: &mut Meter) -> Result<Self, Error> {
        let (moves, outputs, [leaves, states, copies, stack]) = Default::default();
        let mut builder = Self { moves, outputs, leaves, states, copies, stack };
        builder.state_of(Link::checked_leaf(start)?, meter)?;
        Ok(builder)
    }

    /// The number of the leaf whose moves are wanted next.
    #[inline]
    pub fn pending(&self) -> Option<usize> {
        self.leaves.get(self.outputs.len()).map(|leaf| leaf.index())
    }

    /// The number of states that have been found.
    pub fn state_count(&self) -> usize {
        self.leaves.len()
    }

    /// Gives the pending leaf its moves and its output.
    ///
    /// # Errors
    /// If the budget runs out.
    ///
    /// # Panics
    /// If no leaf is pending.
    pub fn add(&mut self, source: &Diagrams, root: Link, output: Output, meter: &mut Meter) -> Result<(), Error> {
        assert!(self.pending().is_some(), "every state has its moves");
        lengthen(&mut self.copies, source.nodes.len(), meter)?;
        let root = loop {
            let link = self.stack.last().copied().unwrap_or(root);
            let copy = match source.node(link) {
                None => self.state_of(link, meter)?,
                Some(_) if self.copies[link.index()] != Link::NONE => self.copies[link.index()],
                Some(node) => {
                    meter.tick(4)?;
                    let Some(low) = self.copy_of(node.low, meter)? else { continue };
                    let Some(high) = self.copy_of(node.high, meter)? else { continue };
                    self.copies[link.index()] = self.moves.diagrams.push(Node { low, high, ..node }, meter)?;
                    self.copies[link.index()]
                }
            };
            if self.stack.pop().is_none() {
                break copy;
            }
        };
        meter.reserve(&mut self.moves.roots, 1)?;
        meter.reserve(&mut self.outputs, 1)?;
        self.moves.roots.push(root);
        self.outputs.push(output);
        Ok(())
    }

    /// The copy of a branch. If there is none yet, the branch goes on the stack.
    #[inline]
    fn copy_of(&mut self, link: Link, meter: &mut Meter) -> Result<Option<Link>, Error> {
        if link.is_leaf() {
            return self.state_of(link, meter).map(Some);
        }
        let copy = self.copies[link.index()];
        if copy == Link::NONE {
            self.stack.push(link);
        }
        Ok((copy != Link::NONE).then_some(copy))
    }

    #[inline]
    fn state_of(&mut self, leaf: Link, meter: &mut Meter) -> Result<Link, Error> {
        lengthen(&mut self.states, leaf.index() + 1, meter)?;
        if self.states[leaf.index()] == Link::NONE {
            meter.set_states(self.leaves.len() + 1)?;
            meter.reserve(&mut self.leaves, 1)?;
            self.states[leaf.index()] = Link::leaf(self.leaves.len() as u32);
            self.leaves.push(leaf);
        }
        Ok(self.states[leaf.index()])
    }

    /// The automaton, which need not be minimal.
    ///
    /// # Panics
    /// If a leaf is pending.
    pub fn finish(self) -> SymbolicDfa {
        assert!(self.pending().is_none(), "a state lacks its moves");
        SymbolicDfa { moves: self.moves, outputs: self.outputs }
    }

    /// The automaton that starts in the leaf `start`, where `state` gives the root and the output of each leaf.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn collect(
        source: &Diagrams,
        start: usize,
        state: impl Fn(usize) -> (Link, Output),
        meter: &mut Meter,
    ) -> Result<SymbolicDfa, Error> {
        let mut builder = Self::new(start, meter)?;
        meter.reserve(&mut builder.moves.diagrams.nodes, source.nodes.len())?;
        while let Some((root, output)) = builder.pending().map(&state) {
            builder.add(source, root, output, meter)?;
        }
        Ok(builder.finish())
    }
}

#[inline]
fn lengthen(links: &mut Vec<Link>, len: usize, meter: &mut Meter) -> Result<(), Error> {
    if links.len() < len {
        meter.reserve(links, len.max(16) - links.len())?;
        links.resize(len.max(16), Link::NONE);
    }
    Ok(())
}
