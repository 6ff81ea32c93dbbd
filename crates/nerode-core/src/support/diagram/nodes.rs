//! Nodes, and the array that holds them.

use crate::support::Meter;
use crate::{Error, Quantity, StateId};

/// A Boolean variable. Of two, the greater is tested first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(u32);

impl Variable {
    /// The greatest number of a variable.
    pub const MAX_NUMBER: u32 = u32::MAX - 2;
    /// Stands in a node of an NFA whose two branches are both taken. It may stand below any variable.
    #[doc(hidden)]
    pub const CHOICE: Self = Self(u32::MAX);
    /// Below every variable, so that a leaf can pass for a node.
    const OF_LEAF: Self = Self(0);

    /// The variable with this number.
    ///
    /// # Panics
    /// If the number is above [`MAX_NUMBER`](Self::MAX_NUMBER).
    #[inline]
    pub const fn new(number: u32) -> Self {
        assert!(number <= Self::MAX_NUMBER, "the number of a variable is too large");
        Self(number + 1)
    }

    /// Its number.
    #[inline]
    pub const fn get(self) -> u32 {
        self.0 - 1
    }

    /// Its number, to index with.
    #[inline]
    pub const fn index(self) -> usize {
        self.get() as usize
    }

    #[inline]
    #[doc(hidden)]
    pub const fn bits(self) -> u32 {
        self.0
    }
}

/// A diagram: a leaf with a number, or a node of some [`Diagrams`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Link(pub(super) u32);

const LEAF_BIT: u32 = 1 << 31;

impl Link {
    /// The most nodes of one array, and the most different leaves.
    pub const MAX_COUNT: usize = LEAF_BIT as usize - 2;
    /// The leaf of a Boolean function where it is false.
    pub const FALSE: Self = Self::leaf(0);
    /// The leaf of a Boolean function where it is true.
    pub const TRUE: Self = Self::leaf(1);
    /// The leaf of an NFA that has no move, and the mark of a slot that is not filled yet.
    #[doc(hidden)]
    pub const NONE: Self = Self(u32::MAX);

    /// The leaf with a number, which must be below [`MAX_COUNT`](Self::MAX_COUNT).
    #[inline]
    pub const fn leaf(number: u32) -> Self {
        debug_assert!((number as usize) < Self::MAX_COUNT);
        Self(number | LEAF_BIT)
    }

    /// The leaf with a number.
    ///
    /// # Errors
    /// If there can be no such leaf.
    #[inline]
    pub fn checked_leaf(number: usize) -> Result<Self, Error> {
        Ok(Self::leaf(check_count(Quantity::States, number)?))
    }

    /// The link to the node at a position of its array.
    #[inline]
    pub const fn to_node(position: usize) -> Self {
        debug_assert!(position < Self::MAX_COUNT);
        Self(position as u32)
    }

    /// Whether it is a leaf.
    #[inline]
    pub const fn is_leaf(self) -> bool {
        self.0 >= LEAF_BIT
    }

    /// The number of a leaf, or the position of a node.
    #[inline]
    pub const fn index(self) -> usize {
        (self.0 & !LEAF_BIT) as usize
    }

    /// The state that a leaf stands for.
    #[inline]
    pub const fn state(self) -> StateId {
        StateId::new(self.0 & !LEAF_BIT)
    }

    /// Its value in a table for leaves or in one for nodes.
    #[inline]
    pub fn look_up<T: Copy>(self, leaves: &[T], nodes: &[T]) -> T {
        (if self.is_leaf() { leaves } else { nodes })[self.index()]
    }
}

impl From<StateId> for Link {
    #[inline]
    fn from(state: StateId) -> Self {
        Self::leaf(state.get())
    }
}

#[inline]
fn check_count(quantity: Quantity, count: usize) -> Result<u32, Error> {
    if count < Link::MAX_COUNT {
        return Ok(count as u32);
    }
    Err(Error::TooLarge { quantity, needed: count as u128 + 1, supported: Link::MAX_COUNT as u128 })
}

/// A test of one variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Node {
    /// What is tested. It is greater than the variables of both branches.
    pub variable: Variable,
    /// The branch where it is false.
    pub low: Link,
    /// The branch where it is true.
    pub high: Link,
}

impl Node {
    /// The low and the high branch.
    #[inline]
    pub fn branches(self) -> [Link; 2] {
        [self.low, self.high]
    }
}

/// Nodes that diagrams share. Methods that take a link panic if it is from another array.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Diagrams {
    #[doc(hidden)]
    pub nodes: Vec<Node>,
}

impl Diagrams {
    /// All nodes, children before parents.
    #[inline]
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The node of a link, unless that is a leaf.
    #[inline]
    pub fn node(&self, link: Link) -> Option<Node> {
        (!link.is_leaf()).then(|| self.nodes[link.index()])
    }

    /// The leaf that an assignment leads to.
    #[inline]
    pub fn evaluate(&self, mut link: Link, mut value: impl FnMut(Variable) -> bool) -> Link {
        while let Some(node) = self.node(link) {
            link = if value(node.variable) { node.high } else { node.low };
        }
        link
    }

    /// The variables that are tested, in ascending order.
    pub fn variables(&self) -> Vec<Variable> {
        // Few variables recur in many nodes, so a small cache spares most of the sorting.
        let (mut recent, mut found) = ([Variable::CHOICE; 256], Vec::new());
        for &Node { variable, .. } in &self.nodes {
            let slot = &mut recent[variable.0 as usize % 256];
            if *slot != variable && variable != Variable::CHOICE {
                *slot = variable;
                found.push(variable);
            }
        }
        found.sort_unstable();
        found.dedup();
        found
    }

    /// The bytes on the heap.
    pub fn memory_usage(&self) -> usize {
        self.nodes.capacity() * size_of::<Node>()
    }

    /// The node of a link, or for a leaf one that is below all others.
    #[inline]
    #[doc(hidden)]
    pub fn top(&self, link: Link) -> Node {
        self.node(link).unwrap_or(Node { variable: Variable::OF_LEAF, low: link, high: link })
    }

    /// Adds a node without looking for its twin.
    #[inline]
    #[doc(hidden)]
    pub fn push(&mut self, node: Node, meter: &mut Meter) -> Result<Link, Error> {
        let position = check_count(Quantity::DecisionNodes, self.nodes.len())?;
        meter.reserve(&mut self.nodes, 1)?;
        self.nodes.push(node);
        Ok(Link(position))
    }

    /// Like [`push`](Self::push), unless the test decides nothing.
    #[inline]
    #[doc(hidden)]
    pub fn push_test(&mut self, node: Node, meter: &mut Meter) -> Result<Link, Error> {
        if node.low == node.high { Ok(node.low) } else { self.push(node, meter) }
    }
}
