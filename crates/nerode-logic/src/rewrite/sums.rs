//! Breaking a long sum into a chain of short ones, so that each variable can be dropped before the next joins in.

use num_bigint::{BigInt, Sign};
use rustc_hash::FxHashSet;

use super::block::{Block, Constraint};
use crate::algebra::{Fresh, Variable};
use crate::arithmetic::Sum;
use crate::formula::Kind;
use crate::numeration::System;
use crate::operators::Comparison;
use crate::tuples::MAX_TUPLES;

/// A comparison that is wider than this is broken up.
const WIDE: f64 = 2048.0;
/// A link of the chain is no wider than this, or else has three tracks.
const LINK: f64 = 64.0;

/// The tuples of digits, times the states that keep the tracks valid.
fn width(system: &System, tracks: usize) -> f64 {
    ((system.base.digits.len() * system.degree()) as f64).powf(tracks as f64)
}

pub(super) fn is_wide(system: &System, tracks: usize) -> bool {
    tracks > 3 && width(system, tracks) > WIDE
}

impl Block<'_> {
    pub(super) fn split_wide_sums(&mut self, fresh: &mut Fresh) {
        let mut bound = None;
        for position in 0..self.parts.len() {
            let part = &self.parts[position];
            if !matches!(&part.0.kind, Kind::Linear(system, sum, _) if is_wide(system, sum.terms.len())) {
                continue;
            }
            let Some(mut rest) = Constraint::of(part) else { continue };
            let bound = bound.get_or_insert_with(|| FxHashSet::from_iter(self.bound.iter().copied()));
            let mut links = chain(&mut rest, |variable| bound.contains(&variable), fresh);
            // Adding up free variables spares no work, but it may be the only way.
            if (rest.system.base.digits.len() as f64).powf(rest.sum.terms.len() as f64) > MAX_TUPLES as f64 {
                links.extend(chain(&mut rest, |_| true, fresh));
            }
            self.parts[position] = rest.into_part();
            for (total, link) in links {
                self.bound.push(total);
                self.parts.push(link.into_part());
            }
        }
    }
}

/// Replaces terms by new variables for their running totals, and gives those with their equations. Only terms of one
/// sign are added up, so that each total is a number of the system.
fn chain(
    rest: &mut Constraint,
    is_wanted: impl Fn(Variable) -> bool,
    fresh: &mut Fresh,
) -> Vec<(Variable, Constraint)> {
    let most = (4..).take_while(|&tracks| width(&rest.system, tracks) <= LINK).last().unwrap_or(3);
    let (mut links, mut tracks) = (Vec::new(), rest.sum.terms.len());
    for (sign, unit) in [(Sign::Plus, 1), (Sign::Minus, -1)] {
        let terms = rest.sum.terms.extract_if(.., |(variable, factor)| factor.sign() == sign && is_wanted(*variable));
        let mut waiting = Vec::from_iter(terms);
        waiting.reverse();
        while tracks > most && waiting.len() > 1 {
            let terms = waiting.split_off(waiting.len().saturating_sub(most - 1));
            let total = fresh.variable();
            tracks -= terms.len() - 1;
            links.push((total, rest.with(Sum::of_terms(terms, BigInt::ZERO).plus(-unit, total), Comparison::Equal)));
            waiting.push((total, unit.into()));
        }
        waiting.append(&mut rest.sum.terms);
        rest.sum = Sum::of_terms(waiting, std::mem::take(&mut rest.sum.constant));
    }
    links
}
