//! Sets of assignments as reduced, ordered binary decision diagrams.
//!
//! All sets of a space share their nodes, so equal sets are equal numbers. Recursion is only as deep as there are
//! variables. They are here, and not from a library, because the core must compare and join classes without one.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::check_size;
use crate::support::Meter;
use crate::{Error, Quantity};

/// The most nodes that one operation may visit.
const MAX_STEPS: usize = 1 << 20;
const MAX_NODES: usize = 1 << 26;
/// A node in a vector and in a hash table, both of which may be half empty.
const BYTES_PER_NODE: usize = 64;

/// A set of assignments. It has a meaning only in the [`BitSpace`] that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BitSet(u32);

impl BitSet {
    /// No assignment.
    pub const EMPTY: Self = Self(0);
    /// Every assignment.
    pub const FULL: Self = Self(1);

    /// Its place among the sets of its space, of which the first two are [`EMPTY`](Self::EMPTY) and [`FULL`](Self::FULL).
    #[doc(hidden)]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Node {
    /// One more than the position of the variable that is tested, and zero for the two constants.
    pub(super) height: u32,
    pub(super) low: BitSet,
    pub(super) high: BitSet,
}

/// Finished diagrams. The last variable is tested first, since in files that encode characters it is the highest bit.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Diagrams {
    pub(super) variables: Arc<[String]>,
    pub(super) nodes: Vec<Node>,
}

impl Diagrams {
    #[inline]
    pub(super) fn node(&self, set: BitSet) -> Node {
        self.nodes[set.0 as usize]
    }

    pub(super) fn tests(&self) -> impl Iterator<Item = (usize, [BitSet; 2])> {
        self.nodes[2..].iter().map(|node| (node.height as usize - 1, [node.low, node.high]))
    }

    /// The variable that a node tests, unless it is a constant.
    pub(super) fn variable(&self, node: Node) -> Option<&str> {
        node.height.checked_sub(1).map(|position| self.variables[position as usize].as_str())
    }

    pub(super) fn contains(&self, mut set: BitSet, values: &[bool]) -> bool {
        while let node @ Node { height: 1.., .. } = self.node(set) {
            set = if values[node.height as usize - 1] { node.high } else { node.low };
        }
        set == BitSet::FULL
    }

    /// The least member of a set that has one, with the last variable as the highest bit.
    pub(super) fn least(&self, mut set: BitSet) -> Vec<bool> {
        let mut values = vec![false; self.variables.len()];
        while let node @ Node { height: 1.., .. } = self.node(set) {
            values[node.height as usize - 1] = node.low == BitSet::EMPTY;
            set = if node.low == BitSet::EMPTY { node.high } else { node.low };
        }
        values
    }

    /// How many assignments to the first `height` variables are in the set, or `u128::MAX` if that is more.
    pub(super) fn count(&self, set: BitSet, height: u32, known: &mut FxHashMap<BitSet, u128>) -> u128 {
        let node = self.node(set);
        let own = match (node.height, known.get(&set)) {
            (0, _) => u128::from(set == BitSet::FULL),
            (_, Some(&count)) => count,
            (_, None) => {
                let [low, high] = [node.low, node.high].map(|part| self.count(part, node.height - 1, known));
                *known.entry(set).or_insert(low.saturating_add(high))
            }
        };
        own.saturating_mul(2u128.saturating_pow(height - node.height))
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
    pub(super) diagrams: Diagrams,
    unique: FxHashMap<Node, BitSet>,
    /// The results of the operation at hand.
    known: FxHashMap<(BitSet, BitSet), BitSet>,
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

    pub(super) fn over(variables: Arc<[String]>) -> Self {
        let nodes = [BitSet::EMPTY, BitSet::FULL].map(|set| Node { height: 0, low: set, high: set }).to_vec();
        Self { diagrams: Diagrams { variables, nodes }, unique: FxHashMap::default(), known: FxHashMap::default() }
    }

    /// The variables, ordered by name with numbers by value.
    pub fn variables(&self) -> &[String] {
        &self.diagrams.variables
    }

    /// The position of a variable among [`variables`](Self::variables).
    pub fn position(&self, variable: &str) -> Option<usize> {
        self.variables().binary_search_by_key(&order_of(variable), |name| order_of(name)).ok()
    }

    /// How two variables are ordered: by name, with numbers by value.
    pub fn compare_variables(left: &str, right: &str) -> std::cmp::Ordering {
        order_of(left).cmp(&order_of(right))
    }

    /// For each set after the constants, the position of the variable that it tests first, and its two parts.
    #[doc(hidden)]
    pub fn tests(&self) -> impl Iterator<Item = (usize, [BitSet; 2])> {
        self.diagrams.tests()
    }

    /// The set with these parts, which test only variables before `position`.
    #[doc(hidden)]
    pub fn test(&mut self, position: usize, [low, high]: [BitSet; 2], meter: &mut Meter) -> Result<BitSet, Error> {
        self.make(Node { height: position as u32 + 1, low, high }, meter)
    }

    /// The assignments in which the variable at each of these positions has its value.
    ///
    /// # Panics
    /// If there is no variable at a position.
    pub fn cube(&mut self, literals: &mut [(usize, bool)], meter: &mut Meter) -> Result<BitSet, Error> {
        literals.sort_unstable();
        assert!(literals.last().is_none_or(|literal| literal.0 < self.variables().len()), "no such variable");
        let mut set = BitSet::FULL;
        for same in literals.chunk_by(|a, b| a.0 == b.0) {
            let (position, value) = same[0];
            if same[same.len() - 1].1 != value {
                return Ok(BitSet::EMPTY);
            }
            let (low, high) = if value { (BitSet::EMPTY, set) } else { (set, BitSet::EMPTY) };
            set = self.make(Node { height: position as u32 + 1, low, high }, meter)?;
        }
        Ok(set)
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
        // Clearing costs the table's capacity, so one large operation must not slow all later ones.
        if self.known.capacity() > 1 << 8 {
            self.known = FxHashMap::default()
        } else {
            self.known.clear()
        }
        self.combine(operation, left, right, meter)
    }

    fn combine(&mut self, operation: Operation, a: BitSet, b: BitSet, meter: &mut Meter) -> Result<BitSet, Error> {
        use {BitSet as S, Operation::*};
        match (operation, a, b) {
            (And | AndNot, S::EMPTY, _) | (And, _, S::EMPTY) | (AndNot, _, S::FULL) => return Ok(S::EMPTY),
            (Or, S::FULL, _) | (Or, _, S::FULL) => return Ok(S::FULL),
            (And, S::FULL, set) | (And, set, S::FULL) | (Or, S::EMPTY, set) | (Or | AndNot, set, S::EMPTY) => {
                return Ok(set);
            }
            (AndNot, ..) if a == b => return Ok(S::EMPTY),
            _ if a == b => return Ok(a),
            _ => {}
        }
        if let Some(&result) = self.known.get(&(a, b)) {
            return Ok(result);
        }
        check_size(Quantity::DecisionNodes, self.known.len(), MAX_STEPS)?;
        let (x, y) = (self.diagrams.node(a), self.diagrams.node(b));
        let height = x.height.max(y.height);
        let parts = |set, node: Node| if node.height == height { (node.low, node.high) } else { (set, set) };
        let ((a_low, a_high), (b_low, b_high)) = (parts(a, x), parts(b, y));
        let low = self.combine(operation, a_low, b_low, meter)?;
        let high = self.combine(operation, a_high, b_high, meter)?;
        let result = self.make(Node { height, low, high }, meter)?;
        self.known.insert((a, b), result);
        Ok(result)
    }

    fn make(&mut self, node: Node, meter: &mut Meter) -> Result<BitSet, Error> {
        meter.tick(16)?;
        if node.low == node.high {
            return Ok(node.low);
        }
        let fresh = BitSet(self.diagrams.nodes.len() as u32);
        let set = *self.unique.entry(node).or_insert(fresh);
        if set == fresh {
            self.diagrams.nodes.push(node);
            check_size(Quantity::DecisionNodes, self.diagrams.nodes.len(), MAX_NODES)?;
            meter.charge(BYTES_PER_NODE)?;
        }
        Ok(set)
    }

    /// The same sets in this space, which has all their variables. Into a new space, equal sets give equal nodes.
    pub(super) fn import(
        &mut self,
        source: &Diagrams,
        sets: impl Iterator<Item = BitSet>,
        meter: &mut Meter,
    ) -> Result<Vec<BitSet>, Error> {
        let height_of = |name: &String| self.position(name).expect("the space has every variable") as u32 + 1;
        let heights: Vec<_> = source.variables.iter().map(height_of).collect();
        let mut copies = FxHashMap::default();
        sets.map(|set| self.copy(source, set, &heights, &mut copies, meter)).collect()
    }

    fn copy(
        &mut self,
        source: &Diagrams,
        set: BitSet,
        heights: &[u32],
        copies: &mut FxHashMap<BitSet, BitSet>,
        meter: &mut Meter,
    ) -> Result<BitSet, Error> {
        let node = source.node(set);
        if node.height == 0 {
            return Ok(set);
        }
        if let Some(&copy) = copies.get(&set) {
            return Ok(copy);
        }
        let low = self.copy(source, node.low, heights, copies, meter)?;
        let high = self.copy(source, node.high, heights, copies, meter)?;
        let copy = self.make(Node { height: heights[node.height as usize - 1], low, high }, meter)?;
        copies.insert(set, copy);
        Ok(copy)
    }
}

fn order_of(variable: &str) -> (&str, usize, &str) {
    (variable.trim_end_matches(|c: char| c.is_ascii_digit()), variable.len(), variable)
}

/// Diagrams as numbers, for serde.
#[cfg(feature = "serde")]
impl Diagrams {
    /// The height and the two parts of each node after the constants, and then the sets.
    pub(super) fn to_numbers(&self, sets: &[BitSet]) -> [Vec<u32>; 2] {
        let nodes = self.nodes[2..].iter().flat_map(|node| [node.height, node.low.0, node.high.0]);
        [nodes.collect(), sets.iter().map(|set| set.0).collect()]
    }

    /// `None` unless each node tests a variable above those of its parts, which come before it.
    pub(super) fn from_numbers(space: &BitSpace, [nodes, sets]: [&[u32]; 2]) -> Option<(Self, Vec<BitSet>)> {
        let mut all = space.diagrams.clone();
        for node in nodes.chunks(3) {
            let &[height, low, high] = node else { return None };
            let is_below = |part: u32| all.nodes.get(part as usize).is_some_and(|part| part.height < height);
            (is_below(low) && is_below(high) && height as usize <= all.variables.len()).then_some(())?;
            all.nodes.push(Node { height, low: BitSet(low), high: BitSet(high) });
        }
        let sets = sets.iter().map(|&set| ((set as usize) < all.nodes.len()).then_some(BitSet(set)));
        sets.collect::<Option<_>>().map(|sets| (all, sets))
    }
}
