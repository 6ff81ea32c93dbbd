//! Sets of assignments to Boolean variables, as formulas and vectors of bits.

use nerode_core::classes::{BitClasses, BitSet, BitSpace};
use nerode_core::support::text::EMPTY_ASSIGNMENT;
use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, LetterId};
use rustc_hash::FxHashMap;

use crate::error::{Result, syntax, too_large};
use crate::{Letters, MAX_LISTED_LETTERS, formula};

/// The variables of the labels of one automaton, and the sets that have been read.
#[derive(Debug)]
pub struct Space {
    sets: BitSpace,
    positions: FxHashMap<String, usize>,
}

impl Space {
    /// The space of these variables, in any order and with any repeats.
    ///
    /// # Errors
    /// If a formula could not hold a name, or there are too many.
    pub fn new<'a>(names: impl IntoIterator<Item = &'a str>) -> Result<Self> {
        let mut positions = FxHashMap::default();
        for name in names {
            if positions.contains_key(name) {
                continue;
            }
            if !formula::is_variable(name) {
                return Err(syntax("a variable is a letter followed by letters, digits and `_`", name));
            }
            if positions.len() == BitSpace::MAX_VARIABLES {
                return Err(too_large("variables", BitSpace::MAX_VARIABLES).at(name));
            }
            positions.insert(name.to_owned(), 0);
        }
        let sets = BitSpace::new(positions.keys().map(String::as_str))?;
        positions.extend(sets.variables().iter().cloned().zip(0..));
        Ok(Self { sets, positions })
    }

    /// Like [`new`](Self::new), but the diagrams test the last of `names` first. It serves only to read their
    /// [sets](Self::sets), which know the variables by position.
    #[doc(hidden)]
    pub fn in_order(names: &[&str]) -> Result<Self> {
        let stand_ins: Vec<_> = (0..names.len()).map(|position| format!("v{position}")).collect();
        let positions = names.iter().map(|&name| name.to_owned()).zip(0..).collect();
        Ok(Self { sets: BitSpace::new(stand_ins.iter().map(String::as_str))?, positions })
    }

    /// The sets that have been read.
    pub fn sets(&self) -> &BitSpace {
        &self.sets
    }

    /// Whether a formula can hold this name as a variable.
    pub fn is_variable(name: &str) -> bool {
        formula::is_variable(name)
    }

    /// The variables of a formula, with repeats.
    pub fn variables_in(formula: &str) -> impl Iterator<Item = &str> {
        formula::variables(formula)
    }

    /// The variables, ordered by name with numbers by value.
    pub fn names(&self) -> &[String] {
        self.sets.variables()
    }

    /// The set of a formula in which `!` binds tightest, then `&`, then `|`.
    ///
    /// # Errors
    /// If it is malformed or too large, or the budget runs out.
    pub fn formula(&mut self, text: &str, meter: &mut Meter) -> Result<BitSet> {
        formula::parse(text, &mut self.sets, |name| self.positions.get(name).copied(), meter)
            .map_err(|error| error.at(text))
    }

    /// The set of a vector with a `0`, a `1` or a free `x` for each of `names`.
    ///
    /// # Errors
    /// If it is no such vector, or the budget runs out.
    pub fn vector(&mut self, text: &str, names: &[String], meter: &mut Meter) -> Result<BitSet> {
        let malformed = || syntax(format!("expected {} bits, each `0`, `1` or `x`", names.len()), text);
        let bits = if names.is_empty() && text == EMPTY_ASSIGNMENT { "" } else { text };
        let mut literals = Vec::new();
        for (bit, name) in bits.bytes().zip(names) {
            match (bit, self.positions.get(name)) {
                (b'0' | b'1', Some(&position)) => literals.push((position, bit == b'1')),
                (b'x' | b'X', _) => {}
                _ => return Err(malformed()),
            }
        }
        if bits.len() == names.len() { Ok(self.sets.cube(&mut literals, meter)?) } else { Err(malformed()) }
    }

    /// The fewest classes of which each set is a union, and the classes of each set.
    ///
    /// # Errors
    /// If the sets tell too many classes apart, or the budget runs out.
    pub fn split(self, sets: &[BitSet], meter: &mut Meter) -> Result<(Letters, Rows<LetterId>)> {
        let (alphabet, members) = Alphabet::from_bit_sets(self.sets, sets, meter)?;
        Ok((alphabet.into(), members))
    }
}

/// Disjoint vectors that cover these classes, with `x` for a free bit if `free_bits`. `None` if they are more than
/// [`MAX_LISTED_LETTERS`].
///
/// # Errors
/// If the budget runs out.
pub fn vectors(
    classes: &BitClasses,
    letters: &[LetterId],
    free_bits: bool,
    meter: &mut Meter,
) -> Result<Option<Vec<String>>> {
    if classes.variables().is_empty() {
        return Ok(Some(vec![EMPTY_ASSIGNMENT.to_owned()]));
    }
    let mut vectors = Vec::new();
    for cube in classes.cubes(letters, meter)? {
        let open = if free_bits { 0 } else { cube.iter().filter(|bit| bit.is_none()).count() };
        let count = 2usize.saturating_pow(open as u32);
        if count > MAX_LISTED_LETTERS - vectors.len() {
            return Ok(None);
        }
        meter.tick(count * cube.len())?;
        vectors.extend((0..count).map(|choices| {
            let mut choices = (0..open).map(|position| choices >> position & 1 == 1);
            let digit =
                |bit: &Option<bool>| bit.or_else(|| choices.next()).map_or('x', |bit| if bit { '1' } else { '0' });
            cube.iter().map(digit).collect()
        }));
    }
    Ok(Some(vectors))
}
