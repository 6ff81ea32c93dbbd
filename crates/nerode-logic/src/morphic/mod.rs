//! The Dumont-Thomas system of a morphism, after Carton, Couvreur, Delacourt and Ollinger, "Addition in Dumont-Thomas
//! Numeration Systems in Theory and Practice".
//!
//! Digit d leads from a letter to letter d of its image. The paths from the first letter are the valid strings, the
//! n-th of them stands for n, and it ends at letter n of the fixed point.

mod balance;
mod growth;
mod order;

use std::sync::Arc;

use balance::{Measure, Missing};
use nerode_core::{Dfa, StateId};

use crate::algebra::Engine;
use crate::error::{Result, invalid, too_large};
use crate::explore::Explored;
use crate::morphism::Morphism;
use crate::numeration::{Base, Custom, InEitherOrder, MAX_DIGITS, Order, Origin, Rule, System};
use crate::tuples::{Graph, Machine, Tracks};

/// What a morphism gives, as graphs over the digits of its system.
pub(crate) struct Derived {
    pub(crate) base: Base,
    pub(crate) fixed_point: Graph,
    /// For each letter, the pairs of n and how often the letter is among the first n, if they have an automaton.
    pub(crate) counters: Vec<(i64, Option<Graph>)>,
}

fn base(name: &str, digits: usize, valid: &Dfa, adder: Result<Dfa, String>) -> Base {
    let in_msd = |dfa: Option<Dfa>| InEitherOrder(Vec::from_iter(dfa.map(|dfa| (Order::Msd, dfa))));
    let custom = Custom {
        origin: adder.as_ref().err().cloned().map_or(Origin::Morphism, Origin::MorphismWithoutAdder),
        addition: in_msd(adder.ok()),
        valid: in_msd(Some(valid.clone())),
        less_than: in_msd(None),
        base_change: in_msd(None),
    };
    Base { name: name.to_owned(), digits: (0..digits as i32).collect(), rule: Rule::Custom(Box::new(custom)) }
}

impl Engine<'_> {
    pub(crate) fn derive_system(&mut self, name: &str, morphism: &Morphism) -> Result<Derived> {
        let (first, mut digits) = (morphism.first_growing_letter(&mut self.meter())?, 0);
        let successor = |&letter: &i64, digit: usize| morphism.image(letter).ok()?.get(digit).copied();
        let reached = Explored::new([first], morphism.lengths().max().unwrap_or(0), 0, &self.budget, successor)?;
        for &letter in reached.keys() {
            digits = digits.max(morphism.image(letter)?.len());
        }
        if digits > MAX_DIGITS {
            return Err(too_large(format!("a number system has at most {MAX_DIGITS} digits")));
        }
        let fixed_point = Graph::Word(reached.into_moore(self.alphabet(digits)?, |&letter| Some(letter))?);
        // Letters whose images have the same lengths for ever become one state.
        let valid = nerode_minimize::into_minimal(fixed_point.dfa().clone(), &self.budget)?;
        let draft = System { base: Arc::new(base(name, digits, &valid, Err(String::new()))), order: Order::Msd };

        let adder = self
            .balance(&draft, &[Measure::length(&valid, 1), Measure::length(&valid, 1), Measure::length(&valid, -1)])?;
        let mut letters = fixed_point.outputs().to_vec();
        letters.sort_unstable();
        let mut counters = Vec::new();
        for letter in letters {
            let is_it = |state: StateId| fixed_point.output(state) == Some(letter);
            let measures = [Measure::occurrences(fixed_point.dfa(), is_it), Measure::length(&valid, -1)];
            let counter = if adder.is_ok() { self.balance(&draft, &measures)?.ok() } else { None };
            counters.push((letter, counter.map(|own| own.graph.clone())));
        }
        let adder = adder.map(|own| own.dfa().clone()).map_err(|missing: Missing| missing.to_string());
        Ok(Derived { base: base(name, digits, &valid, adder), fixed_point, counters })
    }

    /// Whether a system writes each number as a derived base does.
    pub(crate) fn writes_as(&mut self, known: &System, derived: &Base) -> Result<bool> {
        let Rule::Custom(custom) = &derived.rule else { return Ok(false) };
        let has_other_rules = matches!(&known.base.rule, Rule::Custom(own) if own.origin == Origin::Files);
        if known.is_negative() || has_other_rules || known.base.digits != derived.digits {
            return Ok(false);
        }
        let valid = self.valid(&Tracks::of_system(known, 1)?)?;
        Ok(custom.valid.nearest(Order::Msd).is_some_and(|(_, own)| own == valid.dfa()))
    }

    /// A derived graph on tracks of the system that it was made for.
    pub(crate) fn in_system(&mut self, system: &System, tracks: usize, graph: Graph) -> Result<Arc<Machine>> {
        self.minimal(Tracks::of_system(system, tracks)?, graph)
    }
}

impl Morphism {
    /// The letter that the fixed point starts with: 0 if that gives an infinite one, and else the least that does.
    fn first_growing_letter(&self, meter: &mut nerode_core::support::Meter) -> Result<i64> {
        // The letters whose images are empty after some steps.
        let mut mortal = std::collections::BTreeSet::new();
        loop {
            meter.tick(self.lengths().sum())?;
            let dies = |(_, image): &(i64, &[i64])| image.iter().all(|letter| mortal.contains(letter));
            let found = std::collections::BTreeSet::from_iter(self.rules().filter(dies).map(|(letter, _)| letter));
            if found.len() == mortal.len() {
                break;
            }
            mortal = found;
        }
        let grows = |(letter, image): &(i64, &[i64])| {
            image.first() == Some(letter) && image[1..].iter().any(|later| !mortal.contains(later))
        };
        let first = self.rules().filter(grows).map(|(letter, _)| letter).min_by_key(|&letter| (letter != 0, letter));
        first.ok_or_else(|| {
            invalid(
                "the morphism has no infinite fixed point, since no letter's image starts with that letter and keeps \
                 growing; a power of the morphism may have one",
            )
        })
    }
}
