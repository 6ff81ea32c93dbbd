//! Diagrams under construction, in which no node stands twice.

use std::ops::Deref;

use crate::Error;
use crate::support::Meter;

use super::{Diagrams, Link, Memo, Node, Rule, Variable};

const FREE: u32 = u32::MAX;
const LEAST_SLOTS: usize = 16;

/// Reduced diagrams: two are the same function exactly if they are the same link.
///
/// Every method that adds nodes charges them to its meter, and fails if the budget runs out.
#[derive(Clone, Debug, Default)]
pub struct Store {
    diagrams: Diagrams,
    /// Open addressing. A slot has a node's position in its low bits, and more of its hash in those that are left, so
    /// that a look-up rarely reads a node that it does not want.
    slots: Vec<u32>,
}

#[inline]
fn hash(node: Node) -> u64 {
    let links = (u64::from(node.low.0) << 32 | u64::from(node.high.0)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (links ^ links >> 29 ^ u64::from(node.variable.bits())).wrapping_mul(0xbf58_476d_1ce4_e5b9)
}

impl Store {
    /// A store without nodes.
    pub fn new() -> Self {
        Self::default()
    }

    /// A store with room for this many nodes.
    pub fn with_capacity(nodes: usize, meter: &mut Meter) -> Result<Self, Error> {
        let mut store = Self::new();
        meter.reserve(&mut store.diagrams.nodes, nodes)?;
        store.slots = meter.vec(FREE, (nodes + nodes / 2 + 2).next_power_of_two().max(LEAST_SLOTS))?;
        Ok(store)
    }

    /// The nodes, without the index that finds them.
    pub fn into_diagrams(self, meter: &mut Meter) -> Diagrams {
        meter.free(self.slots);
        self.diagrams
    }

    /// The diagram that tests `variable`, which must be greater than all that `low` and `high` test.
    #[inline]
    pub fn test(&mut self, variable: Variable, low: Link, high: Link, meter: &mut Meter) -> Result<Link, Error> {
        if low == high {
            return Ok(low);
        }
        if 4 * self.diagrams.nodes.len() >= 3 * self.slots.len() {
            self.grow(meter)?;
        }
        let (node, mask) = (Node { variable, low, high }, self.slots.len() - 1);
        let (mut at, tag) = self.home(node);
        loop {
            let slot = self.slots[at];
            if slot == FREE {
                let link = self.diagrams.push(node, meter)?;
                self.slots[at] = tag | link.0;
                return Ok(link);
            }
            if slot & !(mask as u32) == tag && self.diagrams.nodes[slot as usize & mask] == node {
                return Ok(Link(slot & mask as u32));
            }
            at = (at + 1) & mask;
        }
    }

    /// The first slot to try for a node, and its tag.
    #[inline]
    fn home(&self, node: Node) -> (usize, u32) {
        let (hash, size) = (hash(node), self.slots.len());
        ((hash >> (64 - size.trailing_zeros())) as usize, hash as u32 & !((size - 1) as u32))
    }

    #[cold]
    fn grow(&mut self, meter: &mut Meter) -> Result<(), Error> {
        let size = (2 * self.slots.len()).max(LEAST_SLOTS);
        let larger = meter.vec(FREE, size)?;
        meter.free(std::mem::replace(&mut self.slots, larger));
        for (&node, position) in self.diagrams.nodes.iter().zip(0..) {
            let (mut at, tag) = self.home(node);
            while self.slots[at] != FREE {
                at = (at + 1) & (size - 1);
            }
            self.slots[at] = tag | position;
        }
        Ok(())
    }

    /// Combines two diagrams leaf by leaf. `memo` must have served no other operation.
    ///
    /// `settle` sees each pair of parts first, and may give the result at once. `leaves` gives that of two leaves,
    /// and is asked once for each pair.
    #[inline]
    pub fn combine(
        &mut self,
        pair: [Link; 2],
        memo: &mut Memo,
        settle: impl FnMut(&mut [Link; 2]) -> Option<Link>,
        leaves: impl FnMut([Link; 2], &mut Meter) -> Result<Link, Error>,
        meter: &mut Meter,
    ) -> Result<Link, Error> {
        memo.walk(&mut Combine { store: self, settle, leaves }, pair, meter)
    }

    /// The conjunction of two Boolean functions. `memo` must have served conjunctions alone.
    pub fn and(&mut self, pair: [Link; 2], memo: &mut Memo, meter: &mut Meter) -> Result<Link, Error> {
        self.connect(pair, Link::FALSE, memo, meter)
    }

    /// The disjunction of two Boolean functions. `memo` must have served disjunctions alone.
    pub fn or(&mut self, pair: [Link; 2], memo: &mut Memo, meter: &mut Meter) -> Result<Link, Error> {
        self.connect(pair, Link::TRUE, memo, meter)
    }

    fn connect(&mut self, pair: [Link; 2], ruling: Link, memo: &mut Memo, meter: &mut Meter) -> Result<Link, Error> {
        let settle = |pair: &mut [Link; 2]| {
            let [first, last] = [pair[0].min(pair[1]), pair[0].max(pair[1])];
            *pair = [first, last];
            (last.is_leaf() || first == last).then_some(if last == ruling { last } else { first })
        };
        self.combine(pair, memo, settle, |[leaf, _], _| Ok(leaf), meter)
    }

    /// The diagram that is `low` where `variable` is false and `high` where it is true, whatever they test. `memo`
    /// must have served this variable alone.
    pub fn select(
        &mut self,
        variable: Variable,
        [low, high]: [Link; 2],
        memo: &mut Memo,
        meter: &mut Meter,
    ) -> Result<Link, Error> {
        memo.walk(&mut Select { store: self, variable }, [low, high], meter)
    }

    /// Copies all of `source` with other leaves, and gives the copy of each of its nodes.
    pub fn import(
        &mut self,
        source: &Diagrams,
        leaf: impl Fn(Link) -> Link,
        meter: &mut Meter,
    ) -> Result<Vec<Link>, Error> {
        let mut copies = Vec::new();
        meter.reserve(&mut copies, source.nodes.len())?;
        for node in &source.nodes {
            meter.tick(4)?;
            let copy = |link: Link| if link.is_leaf() { leaf(link) } else { copies[link.index()] };
            copies.push(self.test(node.variable, copy(node.low), copy(node.high), meter)?);
        }
        Ok(copies)
    }
}

impl Deref for Store {
    type Target = Diagrams;

    #[inline]
    fn deref(&self) -> &Diagrams {
        &self.diagrams
    }
}

struct Combine<'a, S, L> {
    store: &'a mut Store,
    settle: S,
    leaves: L,
}

impl<S, L> Rule for Combine<'_, S, L>
where
    S: FnMut(&mut [Link; 2]) -> Option<Link>,
    L: FnMut([Link; 2], &mut Meter) -> Result<Link, Error>,
{
    #[inline]
    fn operands(&self) -> [&Diagrams; 2] {
        [self.store; 2]
    }

    #[inline]
    fn settle(&mut self, pair: &mut [Link; 2], _: &mut Meter) -> Result<Option<Link>, Error> {
        Ok((self.settle)(pair))
    }

    #[inline]
    fn leaves(&mut self, pair: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        (self.leaves)(pair, meter)
    }

    #[inline]
    fn join(&mut self, node: Node, meter: &mut Meter) -> Result<Link, Error> {
        self.store.test(node.variable, node.low, node.high, meter)
    }
}

struct Select<'a> {
    store: &'a mut Store,
    variable: Variable,
}

impl Rule for Select<'_> {
    fn operands(&self) -> [&Diagrams; 2] {
        [self.store; 2]
    }

    fn settle(&mut self, &mut [low, high]: &mut [Link; 2], meter: &mut Meter) -> Result<Option<Link>, Error> {
        let (if_low, if_high) = (self.store.top(low), self.store.top(high));
        if low == high {
            return Ok(Some(low));
        } else if if_low.variable.max(if_high.variable) > self.variable {
            return Ok(None);
        }
        let low = if if_low.variable == self.variable { if_low.low } else { low };
        let high = if if_high.variable == self.variable { if_high.high } else { high };
        self.store.test(self.variable, low, high, meter).map(Some)
    }

    fn leaves(&mut self, [low, high]: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        self.store.test(self.variable, low, high, meter)
    }

    fn join(&mut self, node: Node, meter: &mut Meter) -> Result<Link, Error> {
        self.store.test(node.variable, node.low, node.high, meter)
    }
}
