//! Sets of assignments to Boolean variables, as formulas and vectors of bits.

use nerode_core::classes::{BitClasses, BitSet, BitSpace};
use nerode_core::support::diagram::Diagrams;
use nerode_core::support::text::EMPTY_ASSIGNMENT;
use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, LetterId};
use rustc_hash::{FxHashMap, FxHashSet};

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
        Self::with_limit(names, BitSpace::MAX_VARIABLES)
    }

    /// Like [`new`](Self::new), with another limit. A space past the usual one must not be [split](Self::split).
    #[doc(hidden)]
    pub fn with_limit<'a>(names: impl IntoIterator<Item = &'a str>, most: usize) -> Result<Self> {
        let mut known = FxHashSet::default();
        for name in names {
            if known.contains(name) {
                continue;
            }
            if !formula::is_variable(name) {
                return Err(syntax("a variable is a letter followed by letters, digits and `_`", name));
            }
            if known.len() == most {
                return Err(too_large("variables", most).at(name));
            }
            known.insert(name);
        }
        let mut names = Vec::from_iter(known);
        names.sort_unstable_by(|a, b| BitSpace::compare_variables(a, b));
        Ok(Self::in_order(names))
    }

    fn in_order(names: Vec<&str>) -> Self {
        let sets = BitSpace::over(names.into_iter().map(str::to_owned).collect());
        Self { positions: sets.variables().iter().cloned().zip(0..).collect(), sets }
    }

    /// A new space whose diagrams test the variables as these formulas first mention them. It must not be
    /// [split](Self::split).
    #[doc(hidden)]
    #[must_use]
    pub fn by_first_mention(&self, formulas: &[&str]) -> Self {
        let mentioned = formulas.iter().flat_map(|text| formula::variables(text));
        let (all, mut seen) = (mentioned.chain(self.names().iter().map(String::as_str)), FxHashSet::default());
        let mut names: Vec<_> = all.filter(|&name| self.positions.contains_key(name) && seen.insert(name)).collect();
        names.reverse();
        Self::in_order(names)
    }

    /// The nodes of the sets that have been read.
    pub fn diagrams(&self) -> &Diagrams {
        self.sets.diagrams()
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
