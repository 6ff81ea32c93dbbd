//! Sets of assignments to named variables, as reduced, ordered binary decision diagrams.
//!
//! All sets of a space share their nodes, so equal sets are equal numbers. The last variable is tested first, since in
//! files that encode characters it is the highest bit.

use std::cmp::Ordering;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::check_size;
use crate::support::Meter;
use crate::support::diagram::{Diagrams, Link, Memo, Node, Rule, Store, Variable};
use crate::{Error, Quantity};

/// The most nodes that one operation may visit.
const MAX_STEPS: usize = 1 << 20;
const MAX_NODES: usize = 1 << 26;

/// A set of assignments. It has a meaning only in the [`BitSpace`] that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BitSet(pub(super) Link);

impl BitSet {
    /// No assignment.
    pub const EMPTY: Self = Self(Link::FALSE);
    /// Every assignment.
    pub const FULL: Self = Self(Link::TRUE);

    /// Its diagram among [those of its space](BitSpace::diagrams).
    pub fn link(self) -> Link {
        self.0
    }
}

#[derive(Clone, Copy)]
enum Operation {
    And,
    Or,
    AndNot,
}

/// Boolean variables, and the sets of assignments to them that have been made.
///
/// Every method that makes a set fails if the budget runs out or a diagram is too large.
#[derive(Debug)]
pub struct BitSpace {
    pub(super) variables: Arc<[String]>,
    store: Store,
    /// The results of the operation at hand.
    known: Memo,
}

impl BitSpace {
    /// The most variables of a space.
    pub const MAX_VARIABLES: usize = 1024;

    /// The space of these variables, in any order and with any repeats.
    ///
    /// # Errors
    /// If there are more than [`MAX_VARIABLES`](Self::MAX_VARIABLES).
    pub fn new<'a>(variables: impl IntoIterator<Item = &'a str>) -> Result<Self, Error> {
        let mut names: Vec<_> = variables.into_iter().collect();
        names.sort_unstable_by_key(|name| order_of(name));
        names.dedup();
        check_size(Quantity::Variables, names.len(), Self::MAX_VARIABLES)?;
        Ok(Self::over(names.into_iter().map(str::to_owned).collect()))
    }

    /// The space of any number of variables in this very order. Unless [`new`](Self::new) would give the same, it serves
    /// only to make [diagrams](Self::diagrams).
    #[doc(hidden)]
    pub fn over(variables: Arc<[String]>) -> Self {
        Self { variables, store: Store::new(), known: Memo::new() }
    }

    /// The variables, ordered by name with numbers by value.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The position of a variable among [`variables`](Self::variables).
    pub fn position(&self, variable: &str) -> Option<usize> {
        self.variables().binary_search_by_key(&order_of(variable), |name| order_of(name)).ok()
    }

    /// How two variables are ordered: by name, with numbers by value.
    pub fn compare_variables(left: &str, right: &str) -> Ordering {
        order_of(left).cmp(&order_of(right))
    }

    /// The nodes of all sets. The number of a variable is its position.
    pub fn diagrams(&self) -> &Diagrams {
        &self.store
    }

    /// The assignments in which the variable at each of these positions has its value.
    ///
    /// # Panics
    /// If there is no variable at a position.
    pub fn cube(&mut self, literals: &mut [(usize, bool)], meter: &mut Meter) -> Result<BitSet, Error> {
        literals.sort_unstable();
        assert!(literals.last().is_none_or(|literal| literal.0 < self.variables().len()), "no such variable");
        let mut set = Link::TRUE;
        for same in literals.chunk_by(|a, b| a.0 == b.0) {
            let (position, value) = same[0];
            if same[same.len() - 1].1 != value {
                return Ok(BitSet::EMPTY);
            }
            let (low, high) = if value { (Link::FALSE, set) } else { (set, Link::FALSE) };
            set = make(&mut self.store, Node { variable: Variable::new(position as u32), low, high }, meter)?;
        }
        Ok(BitSet(set))
    }

    /// The assignments in both sets.
    pub fn intersection(&mut self, left: BitSet, right: BitSet, meter: &mut Meter) -> Result<BitSet, Error> {
        self.apply(Operation::And, left, right, meter)
    }

    /// The assignments in either set.
    pub fn union(&mut self, left: BitSet, right: BitSet, meter: &mut Meter) -> Result<BitSet, Error> {
        self.apply(Operation::Or, left, right, meter)
    }

    /// The assignments in `left` and not in `right`.
    pub fn difference(&mut self, left: BitSet, right: BitSet, meter: &mut Meter) -> Result<BitSet, Error> {
        self.apply(Operation::AndNot, left, right, meter)
    }

    fn apply(&mut self, operation: Operation, left: BitSet, right: BitSet, meter: &mut Meter) -> Result<BitSet, Error> {
        if !self.known.is_empty() {
            self.known.clear(meter);
        }
        let mut rule = Apply { store: &mut self.store, operation, steps: 0 };
        self.known.walk(&mut rule, [left.0, right.0], meter).map(BitSet)
    }

    /// The same sets in this space, which has all the `variables` of their diagrams.
    pub(super) fn import(
        &mut self,
        (source, variables): (&Diagrams, &[String]),
        sets: &[Link],
        meter: &mut Meter,
    ) -> Result<Vec<BitSet>, Error> {
        let own = |name: &String| Variable::new(self.position(name).expect("the space has every variable") as u32);
        let (own, mut copies) = (Vec::from_iter(variables.iter().map(own)), FxHashMap::default());
        let copy = |link: Link, copies: &FxHashMap<_, _>| if link.is_leaf() { link } else { copies[&link] };
        for link in source.nodes_below(sets.iter().copied(), meter)? {
            let Node { variable, low, high } = source.top(link);
            let node = Node { variable: own[variable.index()], low: copy(low, &copies), high: copy(high, &copies) };
            copies.insert(link, make(&mut self.store, node, meter)?);
        }
        Ok(sets.iter().map(|&set| BitSet(copy(set, &copies))).collect())
    }

    /// The sets that [`BitClasses::to_numbers`](super::BitClasses::to_numbers) gave. `None` unless each node tests a
    /// variable above those of its parts, which come before it.
    #[cfg(feature = "serde")]
    pub(crate) fn sets_from_numbers(&mut self, [nodes, sets]: [&[u32]; 2], meter: &mut Meter) -> Option<Vec<BitSet>> {
        // Each with its height.
        let mut known = vec![(Link::FALSE, 0), (Link::TRUE, 0)];
        for node in nodes.chunks(3) {
            let &[height, low, high] = node else { return None };
            let below = |part: u32| known.get(part as usize).filter(|part| part.1 < height).map(|part| part.0);
            let (low, high) = (below(low)?, below(high).filter(|_| height as usize <= self.variables.len())?);
            let node = Node { variable: Variable::new(height - 1), low, high };
            known.push((make(&mut self.store, node, meter).ok()?, height));
        }
        sets.iter().map(|&set| Some(BitSet(known.get(set as usize)?.0))).collect()
    }
}

fn make(store: &mut Store, node: Node, meter: &mut Meter) -> Result<Link, Error> {
    meter.tick(8)?;
    check_size(Quantity::DecisionNodes, store.nodes().len(), MAX_NODES)?;
    store.test(node.variable, node.low, node.high, meter)
}

struct Apply<'a> {
    store: &'a mut Store,
    operation: Operation,
    steps: usize,
}

impl Rule for Apply<'_> {
    fn operands(&self) -> [&Diagrams; 2] {
        [self.store; 2]
    }

    #[inline]
    fn settle(&mut self, &mut [a, b]: &mut [Link; 2], _: &mut Meter) -> Result<Option<Link>, Error> {
        use {Link as L, Operation::*};
        Ok(match (self.operation, a, b) {
            (And | AndNot, L::FALSE, _) | (And, _, L::FALSE) | (AndNot, _, L::TRUE) => Some(L::FALSE),
            (Or, L::TRUE, _) | (Or, _, L::TRUE) => Some(L::TRUE),
            (And, L::TRUE, set) | (And, set, L::TRUE) | (Or, L::FALSE, set) | (Or | AndNot, set, L::FALSE) => Some(set),
            (AndNot, ..) => (a == b).then_some(L::FALSE),
            _ => (a == b).then_some(a),
        })
    }

    fn leaves(&mut self, _: [Link; 2], _: &mut Meter) -> Result<Link, Error> {
        unreachable!("two constants are settled")
    }

    #[inline]
    fn join(&mut self, node: Node, meter: &mut Meter) -> Result<Link, Error> {
        check_size(Quantity::DecisionNodes, self.steps, MAX_STEPS)?;
        self.steps += 1;
        make(self.store, node, meter)
    }
}

fn order_of(variable: &str) -> (&str, usize, &str) {
    (variable.trim_end_matches(|c: char| c.is_ascii_digit()), variable.len(), variable)
}
