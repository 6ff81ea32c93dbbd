//! A hash that agrees with Python's `==`, under which a pattern equals an automaton with named letters.
//!
//! `Dfa`'s own hash tells classes from names, and follows the order of the letters. This one sums over the moves of the
//! minimal DFA: each adds the weight of its letter times a hash of how far its two ends lie from the start. The weight
//! of a class is the sum of its members', so the way in which classes were cut does not show.

use std::collections::VecDeque;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use nerode::classes::Classes;
use nerode::symbolic::SymbolicDfa;
use nerode::{Alphabet, Dfa, LetterId};
use nerode_core::support::text::{decimal, hex_escape, only_char};
use pyo3::prelude::*;

use super::Language;
use crate::failure::Result;
use crate::limits::Limits;

#[pyfunction]
pub(crate) fn fingerprint(language: &Language, limits: &Bound<'_, Limits>) -> Result<u64> {
    language.run(limits, |language| {
        let minimal = language.minimize()?;
        Ok(match minimal.wide().and_then(|wide| wide.dfa()) {
            Some(dfa) => of_wide(dfa),
            None => of_minimal(&minimal.minimal()?),
        })
    })
}

/// What [`of_minimal`] gives for the listed form, in which classes of bits weigh nothing.
fn of_wide(dfa: &SymbolicDfa) -> u64 {
    let shown = dfa.states().zip(dfa.depths()).filter(|&(state, depth)| depth == 0 || !dfa.is_dead(state));
    shown.fold(0, |sum, (state, depth)| sum.wrapping_add(hash((depth, dfa.is_accepting(state)))))
}

pub(crate) fn of_minimal(dfa: &Dfa) -> u64 {
    let weights: Vec<_> = dfa.alphabet().letters().map(|letter| weight(dfa.alphabet(), letter)).collect();
    let (mut depths, mut queue) = (vec![None; dfa.state_count()], VecDeque::from([(dfa.start(), 0u32)]));
    depths[dfa.start().index()] = Some(0);
    let mut sum = 0u64;
    while let Some((state, depth)) = queue.pop_front() {
        sum = sum.wrapping_add(hash((depth, dfa.is_accepting(state))));
        for edge in dfa.edges(state) {
            let target_depth = *depths[edge.target.index()].get_or_insert_with(|| {
                queue.push_back((edge.target, depth + 1));
                depth + 1
            });
            let ends = hash((depth, target_depth, dfa.is_accepting(state), dfa.is_accepting(edge.target)));
            sum = sum.wrapping_add(ends.wrapping_mul(weights[edge.letter.index()]));
        }
    }
    sum
}

fn weight(alphabet: &Alphabet, letter: LetterId) -> u64 {
    match alphabet.classes() {
        Some(Classes::Ranges(classes)) => {
            let ranges = classes.class(letter).ranges().iter();
            ranges.fold(0, |sum, &(first, last)| sum.wrapping_add(weight_of_range(first, last)))
        }
        // Variables that one of two equal languages lacks are free in the other, so no size stays the same.
        Some(Classes::Bits(_)) => 0,
        None => {
            let name = alphabet.name(letter);
            let value = only_char(name).map(u32::from).or_else(|| decimal(name.as_bytes()));
            let value = value.or_else(|| hex_escape(name).filter(|found| found.1 == name.len()).map(|found| found.0));
            value.map_or_else(|| hash(name), |value| weight_of_range(value, value))
        }
    }
}

/// Differences of a hash, so that a range of any length takes no time. The name `7` matches both the character and the
/// number, so those weigh the same.
fn weight_of_range(first: u32, last: u32) -> u64 {
    let below = |end: u64| {
        let digits = end.clamp(48, 58) - 48;
        hash(end).wrapping_sub(hash(48 + digits)).wrapping_add(hash(digits))
    };
    below(u64::from(last) + 1).wrapping_sub(below(first.into()))
}

fn hash(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}
