//! Dropping a track from letters that are tuples.

use super::{Letters, Meaning};
use crate::error::{Result, excerpt};
use crate::{Document, ErrorKind, FormatError};

impl Document {
    /// The automaton, on the same states, with one track removed from every letter. Tracks count from 0.
    ///
    /// The letters are Walnut's tuples, or names such as `0_1`, `0,1`, `(0,1)`, `[0,1]` or the bits `0110`. Leading
    /// and trailing zeros are not repaired, as "there exists" over numbers would need.
    ///
    /// # Errors
    /// If the letters are not tuples of one length, lack the track, or have no other.
    pub fn drop_track(&self, track: usize) -> Result<Self, FormatError> {
        let refuse =
            |reason: String| FormatError::new(ErrorKind::Incompatible, format!("cannot drop track {track}: {reason}"));
        if self.letters.is_symbolic() {
            return Err(refuse(format!("the letters are classes of {}, not tuples", self.letters.kind())));
        }
        let (names, has_tracks) =
            (self.letters.alphabet().names(), matches!(self.letters.meaning(), Meaning::Tracks(_)));
        let are_bits = !has_tracks && names.clone().all(|name| name.bytes().all(|byte| b"01".contains(&byte)));
        let lengths = || names.clone().map(|name| (name, Tuple::new(name, are_bits).parts.len()));
        if let Some((first, length)) = lengths().next() {
            if let Some((other, _)) = lengths().find(|&(_, other)| other != length) {
                return Err(refuse(format!(
                    "`{}` and `{}` are not tuples of one length",
                    excerpt(first),
                    excerpt(other)
                )));
            }
            match length {
                0 | 1 => return Err(refuse(format!("letters such as `{}` have only one track", excerpt(first)))),
                _ if track >= length => return Err(refuse(format!("there are {length} tracks, counted from 0"))),
                _ => {}
            }
        }
        let mut projected = Self::from(self.nfa().project(|name| Some(Tuple::new(name, are_bits).without(track))));
        projected.state_names = self.state_names.clone();
        if let Meaning::Tracks(tracks) = self.letters.meaning() {
            let others = tracks.iter().enumerate().filter(|&(index, _)| index != track).map(|(_, other)| other.clone());
            projected.letters = Letters::new(projected.letters.alphabet().clone(), Meaning::Tracks(others.collect()));
        }
        Ok(projected)
    }
}

/// A letter's name, taken apart.
struct Tuple<'a> {
    brackets: [&'a str; 2],
    separator: &'a str,
    parts: Vec<&'a str>,
}

impl<'a> Tuple<'a> {
    fn new(name: &'a str, are_bits: bool) -> Self {
        if are_bits {
            return Self { brackets: ["", ""], separator: "", parts: name.split_inclusive(|_| true).collect() };
        }
        let inside = |[open, close]: [&'a str; 2]| Some(([open, close], name.strip_prefix(open)?.strip_suffix(close)?));
        let (brackets, inner) = inside(["(", ")"]).or(inside(["[", "]"])).unwrap_or((["", ""], name));
        let separator = [", ", ","].into_iter().find(|separator| inner.contains(separator)).unwrap_or("_");
        Self { brackets, separator, parts: inner.split(separator).collect() }
    }

    fn without(mut self, track: usize) -> String {
        self.parts.remove(track);
        format!("{}{}{}", self.brackets[0], self.parts.join(self.separator), self.brackets[1])
    }
}

#[cfg(test)]
mod tests {
    use nerode_core::Alphabet;
    use nerode_testkit::{for_each_seed, random_epsilon_nfa, words};

    use super::*;

    #[test]
    fn a_word_is_accepted_if_some_dropped_track_completes_it() {
        let bits = Alphabet::numbered(2);
        for_each_seed(100, |rng| {
            let [open, separator, close] =
                [["", "_", ""], ["", "", ""], ["(", ", ", ")"], ["[", ",", "]"]][rng.below(4)];
            let name = |parts: &[&str]| format!("{open}{}{close}", parts.join(separator));
            let (nfa, pairs, track) = (random_epsilon_nfa(rng, 5, 4), words(&bits, 2).split_off(3), rng.below(2));
            let nfa = nfa.project(|letter| Some(name(&pairs[nfa.alphabet().find(letter)?.index()])));
            let projected = Document::from(nfa.clone()).drop_track(track).unwrap();
            for kept in words(&bits, 3) {
                let is_completed_by = |dropped: &Vec<&str>| {
                    let pair = |(&kept, &dropped)| name(&if track == 0 { [dropped, kept] } else { [kept, dropped] });
                    dropped.len() == kept.len() && nfa.accepts(kept.iter().zip(dropped).map(pair))
                };
                let expected = words(&bits, 3).iter().any(is_completed_by);
                assert_eq!(projected.nfa().accepts(kept.iter().map(|bit| name(&[bit]))), expected);
            }
        });
    }
}
