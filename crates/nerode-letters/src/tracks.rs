//! Walnut's letters: tuples with a digit for each track. The tuple (0, -1) is the letter named `0_-1`.

use std::fmt;

use nerode_core::Alphabet;

use crate::error::{Result, syntax, too_large};
use crate::systems::StockSystem;

/// The most tuples of an alphabet, all of which are listed.
pub const MAX_TUPLES: usize = 1 << 20;
const MAX_TRACKS: usize = 64;

/// One place of a tuple.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Track {
    /// The number system, unless the track is a set in braces.
    pub system: Option<String>,
    /// In order, without repeats.
    pub digits: Vec<i32>,
}

impl Track {
    /// A track with these digits, in any order and with any repeats.
    pub fn new(system: Option<String>, mut digits: Vec<i32>) -> Self {
        digits.sort_unstable();
        digits.dedup();
        Self { system, digits }
    }
}

/// The digits of a set such as `{-1, 1}`.
pub fn parse_digits(set: &str) -> Result<Vec<i32>> {
    let inner = set.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let digits = inner.and_then(|inner| inner.split(',').map(|digit| digit.trim().parse().ok()).collect());
    digits.ok_or_else(|| syntax("expected a set of digits such as `{0,1}`", set))
}

/// Whether a header can hold this name of a number system.
pub fn is_system(name: &str) -> bool {
    !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// How many digits, from 0 on, a system such as `fib` has, if it is one that Walnut ships and its digits are known.
pub fn digit_count(name: &str) -> Option<i32> {
    StockSystem::named(name).map(|system| system.digit_count).or((name == "kim").then_some(3))
}

/// The track as a Walnut header has it.
impl fmt::Display for Track {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.system {
            Some(system) => f.write_str(system),
            None => write!(f, "{{{}}}", self.digits.iter().map(i32::to_string).collect::<Vec<_>>().join(",")),
        }
    }
}

/// The number of tuples, within the limits.
pub fn count(tracks: &[Track]) -> Result<usize> {
    if tracks.len() > MAX_TRACKS {
        return Err(too_large("tracks", MAX_TRACKS));
    }
    let grow =
        |count: usize, track: &Track| count.checked_mul(track.digits.len().max(1)).filter(|&count| count <= MAX_TUPLES);
    tracks.iter().try_fold(1, grow).ok_or_else(|| too_large("tuples of digits", MAX_TUPLES))
}

/// The names of all tuples, with the first track varying fastest. Without a track there is none.
pub fn tuple_names(tracks: &[Track]) -> Vec<String> {
    let Some((first, others)) = tracks.split_first() else { return Vec::new() };
    others.iter().fold(first.digits.iter().map(i32::to_string).collect(), |names: Vec<_>, track| {
        track.digits.iter().flat_map(|digit| names.iter().map(move |name| format!("{name}_{digit}"))).collect()
    })
}

/// Sets of digits whose tuples include all the letters, if each is named like a tuple of the same length.
pub fn infer(alphabet: &Alphabet) -> Result<Vec<Track>> {
    let mut columns = vec![Vec::new(); alphabet.names().next().map_or(1, |name| name.split('_').count())];
    for name in alphabet.names() {
        let digit = |text: &str| text.parse().ok().filter(|digit: &i32| digit.to_string() == text);
        let digits = name.split('_').map(digit).collect::<Option<Vec<_>>>().filter(|all| all.len() == columns.len());
        let digits = digits.ok_or_else(|| syntax("not a tuple of digits", name))?;
        columns.iter_mut().zip(digits).for_each(|(column, digit)| column.push(digit));
    }
    Ok(columns.into_iter().map(|digits| Track::new(None, if digits.is_empty() { vec![0] } else { digits })).collect())
}
