//! Named letters in their canonical order.

use std::cmp::Ordering;
use std::sync::Arc;

use crate::LetterId;

/// A sorted set of named letters. Cloning is cheap.
///
/// Decimal integers come first, by value. All other names follow, by code point. Names are compared as text, so `7`
/// and `007` are two letters.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Alphabet {
    names: Arc<[Box<str>]>,
}

impl Alphabet {
    /// The alphabet of these names, in any order and with any repeats.
    pub fn new<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> Self {
        let mut names: Vec<Box<str>> = names.into_iter().map(|name| name.as_ref().into()).collect();
        names.sort_by(|a, b| compare_names(a, b));
        names.dedup();
        Self { names: names.into() }
    }

    /// The letters `0`, `1`, ... up to but excluding `count`.
    pub fn numbered(count: u32) -> Self {
        Self { names: (0..count).map(|number| number.to_string().into()).collect() }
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

    /// The letter with this name.
    pub fn find(&self, name: &str) -> Option<LetterId> {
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

    /// The letters of both alphabets.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        if self == other { self.clone() } else { Self::new(self.names().chain(other.names())) }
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
