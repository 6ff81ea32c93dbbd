//! One Boolean function, and its ways to be written.

use nerode_core::support::Meter;
use nerode_core::{Error, Quantity};

use super::cover::cover;
use super::{Logic, nodes_below};
use crate::diagram::{Diagrams, Link};
use crate::{Assignment, Variable};

const MAX_FORMULA_BYTES: usize = 1 << 24;

/// A conjunction: some variables in descending order, each with its value.
pub type Cube = Vec<(Variable, bool)>;

/// A set of letters. Methods that take a meter fail if its budget runs out.
#[derive(Clone, Copy, Debug)]
pub struct Guard<'a> {
    diagrams: &'a Diagrams,
    root: Link,
}

#[derive(Clone, Copy)]
enum Part<'a> {
    Text(&'a str),
    /// A function that stands as a factor, and one that stands as a term.
    Factor(Link),
    Term(Link),
}

impl<'a> Guard<'a> {
    /// The function of a reduced diagram whose leaves are [`Link::FALSE`] and [`Link::TRUE`].
    pub fn new(diagrams: &'a Diagrams, root: Link) -> Self {
        Self { diagrams, root }
    }

    /// Whether it has a letter.
    pub fn holds(self, letter: &Assignment) -> bool {
        self.diagrams.evaluate(self.root, |variable| letter.get(variable)) == Link::TRUE
    }

    /// Its least letter, unless it has none.
    pub fn least(self) -> Option<Assignment> {
        let (mut link, mut ones) = (self.root, Vec::new());
        while let Some(node) = self.diagrams.node(link) {
            ones.extend((node.low == Link::FALSE).then_some(node.variable));
            link = if node.low == Link::FALSE { node.high } else { node.low };
        }
        (link == Link::TRUE).then(|| ones.into_iter().collect())
    }

    /// Disjoint cubes that make it up, in the order of their least letters.
    pub fn paths(self) -> impl Iterator<Item = Cube> + use<'a> {
        self.diagrams.paths(self.root).filter_map(|(cube, leaf)| (leaf == Link::TRUE).then_some(cube))
    }

    /// Cubes that make it up, of which none can be left out or lose a literal. `None` if they have more than
    /// `most_literals` in all.
    pub fn cover(self, most_literals: usize, meter: &mut Meter) -> Result<Option<Vec<Cube>>, Error> {
        let (meter, mut logic) = (&mut meter.helper(), Logic::default());
        let function = logic.copy(self.diagrams, &[self.root], meter)?[0];
        cover(function, most_literals, &mut logic, meter)
    }

    /// The formula that follows the decisions of the diagram, in Mata's syntax. `names` has each variable's at its number.
    ///
    /// Also fails if it is longer than 16 MiB.
    pub fn formula(self, names: &[String], meter: &mut Meter) -> Result<String, Error> {
        if self.root.is_leaf() {
            return Ok(format!("\\{}", self.root == Link::TRUE));
        }
        let needed = self.formula_bytes(names, meter)?;
        if needed > MAX_FORMULA_BYTES {
            let (needed, supported) = (needed as u128, MAX_FORMULA_BYTES as u128);
            return Err(Error::TooLarge { quantity: Quantity::FormulaBytes, needed, supported });
        }
        let (mut text, mut stack) = (String::with_capacity(needed), vec![Part::Term(self.root)]);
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
    pub fn formula_bytes(self, names: &[String], meter: &mut Meter) -> Result<usize, Error> {
        let nodes = nodes_below(self.diagrams, [self.root], meter)?;
        // Of each node as a term, and as a factor.
        let mut lengths: Vec<[usize; 2]> = Vec::with_capacity(nodes.len());
        for &link in &nodes {
            let length = |part| match part {
                Part::Text(piece) => piece.len(),
                Part::Term(link) => nodes.binary_search(&link).map_or(0, |place| lengths[place][0]),
                Part::Factor(link) => nodes.binary_search(&link).map_or(0, |place| lengths[place][1]),
            };
            let term = self.parts(link, false, names).into_iter().map(length).fold(0, usize::saturating_add);
            let is_enclosed = !self.diagrams.top(link).branches().contains(&Link::FALSE);
            lengths.push([term, term.saturating_add(2 * usize::from(is_enclosed))]);
        }
        Ok(lengths.last().map_or("\\false".len(), |own| own[0]))
    }

    fn parts(self, link: Link, is_factor: bool, names: &[String]) -> Vec<Part<'_>> {
        use Part::{Factor, Term, Text};
        let node = self.diagrams.top(link);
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

    /// The shortest of the [`formula`](Self::formula), a disjunction of cubes and a conjunction of clauses.
    ///
    /// Also fails if all three are longer than 16 MiB.
    pub fn short_formula(self, names: &[String], meter: &mut Meter) -> Result<String, Error> {
        let (meter, mut logic) = (&mut meter.helper(), Logic::default());
        let (mut shortest, mut bytes) = (None, self.formula_bytes(names, meter)?.min(MAX_FORMULA_BYTES));
        let function = logic.copy(self.diagrams, &[self.root], meter)?[0];
        let negation = logic.and_not(Link::TRUE, function, meter)?;
        // One form may be exponential where the other is short, so both are tried with little room first.
        let mut room = 1 << 8;
        while !function.is_leaf() {
            for (function, is_negated) in [(function, false), (negation, true)] {
                // A literal and its connective take four bytes or more.
                let cubes = cover(function, room.min(bytes / 4 + 1), &mut logic, meter)?;
                if let Some(text) = cubes.map(|cubes| two_levels(&cubes, is_negated, names)).filter(|t| t.len() < bytes)
                {
                    (bytes, shortest) = (text.len(), Some(text));
                }
            }
            if room > bytes / 4 {
                break;
            }
            room *= 8;
        }
        shortest.map_or_else(|| self.formula(names, meter), Ok)
    }
}

/// The disjunction of some cubes, or its negation as a conjunction of clauses.
fn two_levels(cubes: &[Cube], is_negated: bool, names: &[String]) -> String {
    let literal = |&(variable, value): &(Variable, bool)| {
        format!("{}{}", if value == is_negated { "!" } else { "" }, names[variable.index()])
    };
    let [inner, outer] = if is_negated { [" | ", " & "] } else { [" & ", " | "] };
    let part = |cube: &Cube| {
        let text = cube.iter().map(literal).collect::<Vec<_>>().join(inner);
        if is_negated && cube.len() > 1 && cubes.len() > 1 { format!("({text})") } else { text }
    };
    cubes.iter().map(part).collect::<Vec<_>>().join(outer)
}

impl Diagrams {
    /// Each way from `root` to a leaf, in the order of their least letters.
    pub fn paths(&self, root: Link) -> impl Iterator<Item = (Cube, Link)> + use<'_> {
        let (mut stack, mut cube) = (vec![(root, 0, None)], Cube::new());
        std::iter::from_fn(move || {
            loop {
                let (link, kept, literal) = stack.pop()?;
                cube.truncate(kept);
                cube.extend(literal);
                let Some(node) = self.node(link) else { return Some((cube.clone(), link)) };
                let branch = |link, value| (link, cube.len(), Some((node.variable, value)));
                stack.extend([branch(node.high, true), branch(node.low, false)]);
            }
        })
    }
}
