//! One Boolean function, and its ways to be written.

use nerode_core::Error;
use nerode_core::support::Meter;

use super::Logic;
use super::cover::cover;
use crate::diagram::{Diagrams, Link};
use crate::{Assignment, Cube, Variable};

/// A set of letters. Methods that take a meter fail if its budget runs out.
#[derive(Clone, Copy, Debug)]
pub struct Guard<'a> {
    diagrams: &'a Diagrams,
    root: Link,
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
        (self.root != Link::FALSE).then(|| self.diagrams.least_ones(self.root).collect())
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

    /// As [`Diagrams::formula`].
    pub fn formula(self, names: &[String], meter: &mut Meter) -> Result<String, Error> {
        self.diagrams.formula(self.root, names, meter)
    }

    /// As [`Diagrams::formula_bytes`].
    pub fn formula_bytes(self, names: &[String], meter: &mut Meter) -> Result<usize, Error> {
        self.diagrams.formula_bytes(self.root, names, meter)
    }

    /// The shortest of the [`formula`](Self::formula), a disjunction of cubes and a conjunction of clauses.
    ///
    /// Also fails if all three are longer than 16 MiB.
    pub fn short_formula(self, names: &[String], meter: &mut Meter) -> Result<String, Error> {
        let (meter, mut logic) = (&mut meter.helper(), Logic::default());
        let (mut shortest, mut bytes) = (None, self.formula_bytes(names, meter)?.min(Diagrams::MAX_FORMULA_BYTES));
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
