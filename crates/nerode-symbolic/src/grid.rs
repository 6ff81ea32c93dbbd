//! A cell for each pair of links that a walk over two DFAs can meet.
//!
//! Where their variables hardly mix, a product meets most of those pairs. Cells then take less room than a hash table,
//! and neighbours stay close.

use nerode_core::Error;
use nerode_core::support::{Meter, memory};

use crate::diagram::{Diagrams, Link, Node, Rule};

/// Where the cell of each pair is. One side counts as the upper: its leaves meet all links of the other, but its nodes
/// meet only those that a walk can reach while it has variables left.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    upper: usize,
    /// The leaves of the lower side, and those together with its nodes.
    lower_leaves: usize,
    lower_links: usize,
    /// For each link of the lower side, its column in the row of a node.
    columns: Vec<u32>,
    width: usize,
    first_of_nodes: usize,
    pub(crate) size: usize,
}

impl Grid {
    /// The smaller of the two grids for walks that start at leaves or at these roots, of which each leaf has one.
    pub(crate) fn new(sides: [(&Diagrams, &[Link]); 2]) -> Self {
        let [first, second] = [0, 1].map(|upper| Self::with_upper(upper, sides[upper], sides[1 - upper]));
        if first.size <= second.size { first } else { second }
    }

    fn with_upper(upper: usize, own: (&Diagrams, &[Link]), (lower, roots): (&Diagrams, &[Link])) -> Self {
        let (lower_leaves, lowest) = (roots.len(), own.0.nodes().iter().map(|node| node.variable).min());
        let passed = lower.nodes().iter().filter(|node| lowest.is_some_and(|lowest| node.variable >= lowest));
        let (mut columns, mut width) = (vec![u32::MAX; lower_leaves + lower.nodes().len()], 0);
        for link in roots.iter().copied().chain(passed.flat_map(|node| node.branches())) {
            let column = &mut columns[place(link, lower_leaves)];
            if *column == u32::MAX {
                (*column, width) = (width as u32, width + 1);
            }
        }
        let first_of_nodes = own.1.len().saturating_mul(columns.len());
        let size = first_of_nodes.saturating_add(own.0.nodes().len().saturating_mul(width));
        Self { upper, lower_leaves, lower_links: columns.len(), columns, width, first_of_nodes, size }
    }

    #[inline]
    fn position(&self, pair: [Link; 2]) -> usize {
        let (upper, lower) = if self.upper == 0 { (pair[0], pair[1]) } else { (pair[1], pair[0]) };
        let lower = place(lower, self.lower_leaves);
        match upper.is_leaf() {
            true => upper.index() * self.lower_links + lower,
            false => self.first_of_nodes + upper.index() * self.width + self.columns[lower] as usize,
        }
    }
}

#[inline]
fn place(link: Link, leaves: usize) -> usize {
    link.index() + if link.is_leaf() { 0 } else { leaves }
}

/// The results of a walk, by their grid.
pub(crate) struct Cells {
    grid: Grid,
    results: Vec<Link>,
    /// For each pair on the way down: its cell, its node with the low branch once that is known, and its high pair.
    stack: Vec<(usize, Node, [Link; 2])>,
}

impl Cells {
    /// Cells that know the results of these pairs of leaves, which are their positions.
    pub(crate) fn new(grid: Grid, pairs: &[[Link; 2]], meter: &mut Meter) -> Result<Self, Error> {
        let mut results = meter.vec(Link::NONE, grid.size)?;
        pairs.iter().zip(0..).for_each(|(&pair, state)| results[grid.position(pair)] = Link::leaf(state));
        Ok(Self { grid, results, stack: Vec::new() })
    }

    /// As `Memo::walk`, for diagrams without choices and missing moves.
    #[inline]
    pub(crate) fn walk(&mut self, rule: &mut impl Rule, mut pair: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        loop {
            meter.tick(4)?;
            let (settled, cell) = (rule.settle(&mut pair, meter)?, self.grid.position(pair));
            let mut result = settled.unwrap_or(self.results[cell]);
            if result == Link::NONE && pair[0].is_leaf() && pair[1].is_leaf() {
                result = rule.leaves(pair, meter)?;
                self.results[cell] = result;
            } else if result == Link::NONE {
                let [left, right] = rule.operands();
                let (left, right) = (left.top(pair[0]), right.top(pair[1]));
                let variable = left.variable.max(right.variable);
                let left = if left.variable == variable { left.branches() } else { [pair[0]; 2] };
                let right = if right.variable == variable { right.branches() } else { [pair[1]; 2] };
                memory::prefetch(&self.results, self.grid.position([left[1], right[1]]));
                self.stack.push((cell, Node { variable, low: Link::NONE, high: Link::NONE }, [left[1], right[1]]));
                pair = [left[0], right[0]];
                continue;
            }
            pair = loop {
                let Some((cell, node, high)) = self.stack.last_mut() else { return Ok(result) };
                if node.low == Link::NONE {
                    node.low = result;
                    break *high;
                }
                result = rule.join(Node { high: result, ..*node }, meter)?;
                self.results[*cell] = result;
                self.stack.pop();
            };
        }
    }
}
