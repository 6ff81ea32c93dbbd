//! Letters in their canonical order, and what they stand for.

mod coarsen;
mod join;
mod spelling;
#[cfg(feature = "serde")]
mod stored;

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

pub use coarsen::CoarsestAlphabet;
pub use join::JointAlphabet;

use crate::classes::{BitClasses, BitSet, BitSpace, Classes, RangeClasses, RangeSet, Unit};
use crate::support::diagram::{Diagrams, Link};
use crate::support::{Meter, Rows};
use crate::{Budget, Error, LetterId, Phase};

/// A sorted set of named letters. Cloning is cheap.
///
/// Decimal integers come first, by value. All other names follow, by code point. Names are compared as text, so `7`
/// and `007` are two letters.
///
/// A plain letter is its name. In the alphabet of a pattern each letter is instead one of some [`Classes`], and is named
/// after its least member: `[a-m]` is `97`. So the numbering of a minimal DFA does not depend on how they were cut.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Alphabet {
    names: Arc<[Box<str>]>,
    classes: Option<Arc<Classes>>,
}

impl Alphabet {
    /// The alphabet of these names, in any order and with any repeats.
    pub fn new<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> Self {
        let mut names: Vec<Box<str>> = names.into_iter().map(|name| name.as_ref().into()).collect();
        names.sort_by(|a, b| compare_names(a, b));
        names.dedup();
        Self { names: names.into(), classes: None }
    }

    /// The letters `0`, `1`, ... up to but excluding `count`.
    pub fn numbered(count: u32) -> Self {
        Self { names: (0..count).map(|number| number.to_string().into()).collect(), classes: None }
    }

    /// The fewest classes of which each set is a union, and a row with the letters of each set.
    ///
    /// # Errors
    /// If the sets overlap in too many ways, or the budget runs out.
    pub fn from_range_sets(unit: Unit, sets: &[RangeSet], meter: &mut Meter) -> Result<(Self, Rows<LetterId>), Error> {
        let (classes, members) = RangeClasses::split(unit, sets, meter)?;
        Ok((Self::from_classes(Classes::Ranges(classes)), members))
    }

    /// Like [`from_range_sets`](Self::from_range_sets), for sets of assignments that `space` has made.
    ///
    /// # Errors
    /// If the sets tell too many classes apart, or the budget runs out.
    pub fn from_bit_sets(space: BitSpace, sets: &[BitSet], meter: &mut Meter) -> Result<(Self, Rows<LetterId>), Error> {
        let (classes, members) = BitClasses::split(space, sets, meter)?;
        Ok((Self::from_classes(Classes::Bits(classes)), members))
    }

    /// The alphabet of reduced diagrams that are disjoint, cover all assignments, and are in the order of their least
    /// members. The variables are those of a [`BitSpace`].
    #[doc(hidden)]
    pub fn from_bit_classes(
        variables: &[String],
        source: &Diagrams,
        classes: &[Link],
        meter: &mut Meter,
    ) -> Result<Self, Error> {
        meter.charge(classes.len() * (variables.len() + 32))?;
        Ok(Self::from_classes(Classes::Bits(BitClasses::new(variables.into(), source, classes, meter)?)))
    }

    fn from_classes(classes: Classes) -> Self {
        let names = match &classes {
            Classes::Ranges(classes) => classes.names().map(Into::into).collect(),
            Classes::Bits(classes) => classes.names().map(Into::into).collect(),
        };
        Self { names, classes: Some(Arc::new(classes)) }
    }

    /// What the letters stand for, unless they are plain names.
    #[inline]
    pub fn classes(&self) -> Option<&Classes> {
        self.classes.as_deref()
    }

    /// How many characters, bytes, numbers or assignments a letter stands for, if that fits in 64 bits. A plain letter
    /// stands for one. These are the weights for [`Dfa::count_weighted_words`](crate::Dfa::count_weighted_words).
    ///
    /// # Panics
    /// If the letter is a class that the alphabet does not have.
    pub fn class_size(&self, letter: LetterId) -> Option<u64> {
        match self.classes() {
            None => Some(1),
            Some(Classes::Ranges(classes)) => Some(classes.class(letter).len()),
            Some(Classes::Bits(classes)) => classes.size(letter),
        }
    }

    /// The number of letters.
    #[inline]
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// Whether there is no letter.
    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// The name of a letter.
    ///
    /// # Panics
    /// If the letter is not one of this alphabet's.
    #[inline]
    pub fn name(&self, letter: LetterId) -> &str {
        &self.names[letter.index()]
    }

    /// The letter with this name. To find a class by a member, use [`letter_for`](Self::letter_for).
    pub fn find(&self, name: &str) -> Option<LetterId> {
        let is_long_digit = self.has_text_classes() && matches!(name.as_bytes(), [b'0', b'0'..=b'9']);
        let name = if is_long_digit { &name[1..] } else { name };
        let position = self.names.binary_search_by(|probe| compare_names(probe, name)).ok()?;
        Some(LetterId::new(position as u32))
    }

    /// All letters, in order.
    pub fn letters(&self) -> impl ExactSizeIterator<Item = LetterId> + DoubleEndedIterator + Clone + use<> {
        (0..self.len() as u32).map(LetterId::new)
    }

    /// All names, in order.
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        self.names.iter().map(AsRef::as_ref)
    }

    /// The letters of both alphabets, with classes split jointly. Of kinds that a [`JointAlphabet`] refuses to match,
    /// only the names are left.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        if self == other || (self.classes.is_none() && other.classes.is_none()) {
            return self.union_of_names(other);
        }
        let [ours, theirs] = [self, other].map(|alphabet| alphabet.letters().collect::<Vec<_>>());
        JointAlphabet::new(&[(self, &ours), (other, &theirs)], &mut Meter::new(&Budget::new(), Phase::Prepare))
            .map_or_else(|_| self.union_of_names(other), |joint| joint.alphabet().clone())
    }

    fn union_of_names(&self, other: &Self) -> Self {
        if self == other { self.clone() } else { Self::new(self.names().chain(other.names())) }
    }

    /// Whether these are all names of this alphabet's classes, and cannot be taken for characters.
    pub(crate) fn has_class_names<'a>(&self, mut names: impl Iterator<Item = &'a str> + Clone) -> bool {
        self.classes.is_some()
            && names.clone().any(|name| name.len() > 1)
            && names.all(|name| self.find(name).is_some())
    }

    /// Whether both have classes, and the same ones. Variables that no class depends on do not count.
    pub fn has_same_classes(&self, other: &Self) -> bool {
        self.classes().zip(other.classes()).is_some_and(|(ours, theirs)| ours.has_same_sets(theirs))
    }

    /// A hash that agrees with [`has_same_classes`](Self::has_same_classes).
    pub fn hash_classes(&self, hasher: &mut impl Hasher) {
        match self.classes() {
            Some(Classes::Ranges(classes)) => classes.hash(hasher),
            Some(Classes::Bits(classes)) => classes.hash_sets(hasher),
            None => {}
        }
    }
}

impl fmt::Debug for Alphabet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Alphabet");
        fields.field("names", &self.names);
        if self.classes.is_some() {
            fields.field("classes", &self.letters().map(|letter| self.label(&[letter])).collect::<Vec<_>>());
        }
        fields.finish()
    }
}

/// Whether an integer is negative, and its digits without leading zeros.
fn as_integer(name: &str) -> Option<(bool, &str)> {
    let digits = name.strip_prefix('-').unwrap_or(name);
    let is_integer = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_integer.then(|| (digits.len() < name.len(), digits.trim_start_matches('0')))
}

fn compare_names(a: &str, b: &str) -> Ordering {
    let by_value = match (as_integer(a), as_integer(b)) {
        (Some((false, x)), Some((false, y))) | (Some((true, y)), Some((true, x))) => (x.len(), x).cmp(&(y.len(), y)),
        (Some((true, _)), Some((false, _))) | (Some(_), None) => Ordering::Less,
        (Some((false, _)), Some((true, _))) | (None, Some(_)) => Ordering::Greater,
        (None, None) => Ordering::Equal,
    };
    by_value.then_with(|| a.cmp(b))
}
