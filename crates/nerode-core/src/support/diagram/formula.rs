//! A Boolean function as text.

use super::{Diagrams, Link};
use crate::support::Meter;
use crate::{Error, Quantity};

#[derive(Clone, Copy)]
enum Part<'a> {
    Text(&'a str),
    /// A function that stands as a factor, and one that stands as a term.
    Factor(Link),
    Term(Link),
}

/// Each fails if the budget runs out.
impl Diagrams {
    /// The longest formula that is written.
    pub const MAX_FORMULA_BYTES: usize = 1 << 24;

    /// The formula that follows the decisions of a Boolean function, in Mata's syntax, so equal functions give equal text.
    /// `names` has each variable's at its number.
    ///
    /// Also fails if it is longer than [`MAX_FORMULA_BYTES`](Self::MAX_FORMULA_BYTES).
    pub fn formula(&self, root: Link, names: &[String], meter: &mut Meter) -> Result<String, Error> {
        if root.is_leaf() {
            return Ok(format!("\\{}", root == Link::TRUE));
        }
        let needed = self.formula_bytes(root, names, meter)?;
        if needed > Self::MAX_FORMULA_BYTES {
            let (needed, supported) = (needed as u128, Self::MAX_FORMULA_BYTES as u128);
            return Err(Error::TooLarge { quantity: Quantity::FormulaBytes, needed, supported });
        }
        let (mut text, mut stack) = (String::with_capacity(needed), vec![Part::Term(root)]);
        while let Some(part) = stack.pop() {
            meter.tick(8)?;
            match part {
                Part::Text(piece) => text.push_str(piece),
                Part::Factor(link) => stack.extend(self.parts(link, true, names).into_iter().rev()),
                Part::Term(link) => stack.extend(self.parts(link, false, names).into_iter().rev()),
            }
        }
        Ok(text)
    }

    /// The length of the [`formula`](Self::formula), which can be exponential in the size of the diagram.
    pub fn formula_bytes(&self, root: Link, names: &[String], meter: &mut Meter) -> Result<usize, Error> {
        let nodes = self.nodes_below([root], meter)?;
        // Of each node as a term, and as a factor.
        let mut lengths: Vec<[usize; 2]> = Vec::with_capacity(nodes.len());
        for &link in &nodes {
            let length = |part| match part {
                Part::Text(piece) => piece.len(),
                Part::Term(link) => nodes.binary_search(&link).map_or(0, |place| lengths[place][0]),
                Part::Factor(link) => nodes.binary_search(&link).map_or(0, |place| lengths[place][1]),
            };
            let term = self.parts(link, false, names).into_iter().map(length).fold(0, usize::saturating_add);
            let is_enclosed = !self.top(link).branches().contains(&Link::FALSE);
            lengths.push([term, term.saturating_add(2 * usize::from(is_enclosed))]);
        }
        Ok(lengths.last().map_or("\\false".len(), |own| own[0]))
    }

    fn parts<'a>(&self, link: Link, is_factor: bool, names: &'a [String]) -> Vec<Part<'a>> {
        use Part::{Factor, Term, Text};
        let node = self.top(link);
        let name = Text(&names[node.variable.index()]);
        match (node.low, node.high) {
            (Link::FALSE, Link::TRUE) => vec![name],
            (Link::TRUE, Link::FALSE) => vec![Text("!"), name],
            (Link::FALSE, high) => vec![name, Text(" & "), Factor(high)],
            (low, Link::FALSE) => vec![Text("!"), name, Text(" & "), Factor(low)],
            _ if is_factor => vec![Text("("), Term(link), Text(")")],
            (Link::TRUE, high) => vec![Text("!"), name, Text(" | "), Term(high)],
            (low, Link::TRUE) => vec![name, Text(" | "), Term(low)],
            (low, high) => {
                vec![Text("!"), name, Text(" & "), Factor(low), Text(" | "), name, Text(" & "), Factor(high)]
            }
        }
    }
}
