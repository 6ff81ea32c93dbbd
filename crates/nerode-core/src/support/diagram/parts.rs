//! The parts of some diagrams: their nodes, and their paths.

use rustc_hash::FxHashSet;

use super::{Diagrams, Link, Node, Variable};
use crate::Error;
use crate::support::Meter;

/// A conjunction: some variables in descending order, each with its value.
pub type Cube = Vec<(Variable, bool)>;

/// Methods that take a meter fail if its budget runs out.
impl Diagrams {
    /// The nodes of some diagrams, children before parents.
    pub fn nodes_below(&self, roots: impl IntoIterator<Item = Link>, meter: &mut Meter) -> Result<Vec<Link>, Error> {
        let (mut seen, mut pending) = (FxHashSet::default(), Vec::from_iter(roots));
        while let Some(link) = pending.pop() {
            meter.tick(8)?;
            if let Some(node) = self.node(link)
                && seen.insert(link)
            {
                pending.extend(node.branches());
            }
        }
        let mut nodes = Vec::from_iter(seen);
        nodes.sort_unstable();
        Ok(nodes)
    }

    /// The nodes of some reduced diagrams alone, in an order that depends only on their functions, and the new roots.
    pub fn compact(&self, roots: &[Link], meter: &mut Meter) -> Result<(Self, Vec<Link>), Error> {
        let (mut kept, mut copies) = (Self::default(), meter.vec(Link::NONE, self.nodes.len())?);
        let copy = |link: Link, copies: &[Link]| if link.is_leaf() { link } else { copies[link.index()] };
        let mut stack: Vec<_> = roots.iter().rev().copied().collect();
        while let Some(link) = stack.pop() {
            meter.tick(4)?;
            let Some(node) = self.node(link).filter(|_| copies[link.index()] == Link::NONE) else { continue };
            match node.branches().map(|branch| copy(branch, &copies)) {
                [Link::NONE, _] | [_, Link::NONE] => stack.extend([link, node.high, node.low]),
                [low, high] => copies[link.index()] = kept.push(Node { low, high, ..node }, meter)?,
            }
        }
        let roots = roots.iter().map(|&root| copy(root, &copies)).collect();
        meter.free(copies);
        Ok((kept, roots))
    }

    /// Each way from `root` to a leaf, in the order of their least letters.
    pub fn paths(&self, root: Link) -> impl Iterator<Item = (Cube, Link)> + use<'_> {
        let mut paths = Paths::new(root);
        std::iter::from_fn(move || paths.next(self))
    }

    /// The variables that are true in the least letter of a Boolean function that is not false, in descending order.
    pub fn least_ones(&self, mut link: Link) -> impl Iterator<Item = Variable> + use<'_> {
        std::iter::from_fn(move || {
            loop {
                let node = self.node(link)?;
                link = if node.low == Link::FALSE { node.high } else { node.low };
                if node.low == Link::FALSE {
                    return Some(node.variable);
                }
            }
        })
    }
}

/// The state of [`Diagrams::paths`], for an iterator that owns its diagrams.
pub(crate) struct Paths {
    /// Each branch that is left, with the length of the cube above its literal.
    stack: Vec<(Link, usize, Option<Literal>)>,
    cube: Cube,
}

type Literal = (Variable, bool);

impl Paths {
    pub(crate) fn new(root: Link) -> Self {
        Self { stack: vec![(root, 0, None)], cube: Cube::new() }
    }

    pub(crate) fn next(&mut self, diagrams: &Diagrams) -> Option<(Cube, Link)> {
        loop {
            let (link, kept, literal) = self.stack.pop()?;
            self.cube.truncate(kept);
            self.cube.extend(literal);
            let Some(node) = diagrams.node(link) else { return Some((self.cube.clone(), link)) };
            let branch = |link, value| (link, self.cube.len(), Some((node.variable, value)));
            self.stack.extend([branch(node.high, true), branch(node.low, false)]);
        }
    }
}
