//! From bases modulo several primes to a guess at the basis over the rationals.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use nerode_core::support::Meter;
use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::modular::Prime;
use super::span::Basis;
use super::{Sparse, Whole, charge};
use crate::error::Result;

/// A basis in reduced echelon form, modulo a product of primes.
pub(super) struct Residues {
    modulus: BigInt,
    pivots: Vec<u32>,
    /// Each entry is the residue nearest to 0, so that a small integer stays as it is.
    tails: Vec<Sparse>,
    meter: Meter,
}

/// A basis in reduced echelon form. Each row is 1 at its pivot, and elsewhere its tail over the divisor.
pub(super) struct ExactBasis {
    pub(super) pivots: Vec<u32>,
    pub(super) tails: Vec<Sparse>,
    pub(super) divisor: BigInt,
}

fn nearest_to_zero(value: BigInt, modulus: &BigInt) -> BigInt {
    let value = value % modulus;
    if value.magnitude() * 2u32 > *modulus.magnitude() { &value - value.signum() * modulus } else { value }
}

impl Residues {
    pub(super) fn new(meter: Meter) -> Self {
        Self { modulus: BigInt::one(), pivots: Vec::new(), tails: Vec::new(), meter }
    }

    /// Takes in the basis modulo one more prime, by the Chinese remainder theorem. An unlucky prime shows by fewer or
    /// later pivots than the others have, and is left out.
    pub(super) fn join(&mut self, prime: Prime, basis: Basis) -> Result<()> {
        let pivots = Vec::from_iter(basis.iter().map(|(pivot, _)| *pivot));
        match pivots.len().cmp(&self.pivots.len()).then_with(|| self.pivots.cmp(&pivots)) {
            Ordering::Less => return Ok(()),
            Ordering::Equal => {}
            Ordering::Greater => {
                (self.modulus, self.tails) = (BigInt::one(), vec![Sparse::new(); pivots.len()]);
                self.pivots = pivots;
            }
        }
        let inverse = prime.inverse(Whole::from(self.modulus.clone()).residue(prime.0));
        let product = &self.modulus * prime.0;
        self.meter.set_bytes(0)?;
        for (tail, (_, new)) in self.tails.iter_mut().zip(basis) {
            let mut both = BTreeMap::from_iter(tail.drain(..).map(|(column, old)| (column, (old, 0))));
            new.into_iter().for_each(|(column, entry)| both.entry(column).or_insert((Whole::Small(0), 0)).1 = entry);
            for (column, (old, new)) in both {
                let steps = prime.times(new + prime.negated(old.residue(prime.0)), inverse);
                tail.push((column, nearest_to_zero(old.to_big() + &self.modulus * steps, &product).into()));
            }
            self.meter.tick(32 * tail.len())?;
            charge(tail, &mut self.meter)?;
        }
        self.modulus = product;
        Ok(())
    }

    /// The basis with these residues whose common divisor and whose entries over it are small, if there is one.
    pub(super) fn lift(&self, meter: &mut Meter) -> Result<Option<ExactBasis>> {
        let (bound, mut divisor) = ((&self.modulus / 2u32).sqrt(), BigInt::one());
        let scaled = |entry: &Whole, divisor: &BigInt| nearest_to_zero(entry.to_big() * divisor, &self.modulus);
        let words = 1 + self.modulus.bits() as usize / 64;
        for (_, entry) in self.tails.iter().flatten() {
            meter.tick(32 + words * words)?;
            divisor *= denominator(scaled(entry, &divisor), &self.modulus, &bound);
            if divisor > bound {
                return Ok(None);
            }
        }
        let mut tails = Vec::new();
        for tail in &self.tails {
            let tail = Sparse::from_iter(tail.iter().map(|(column, entry)| (*column, scaled(entry, &divisor).into())));
            charge(&tail, meter)?;
            tails.push(tail);
        }
        Ok(Some(ExactBasis { pivots: self.pivots.clone(), tails, divisor }))
    }
}

/// The least factor that brings a residue within the bound, by Euclid's algorithm, as in Wang's reconstruction.
fn denominator(residue: BigInt, modulus: &BigInt, bound: &BigInt) -> BigInt {
    if residue.magnitude() <= bound.magnitude() {
        return BigInt::one();
    }
    let (mut before, mut last) = ((modulus.clone(), BigInt::ZERO), (residue.abs(), BigInt::one()));
    while last.0 > *bound {
        let quotient = &before.0 / &last.0;
        let next = (before.0 - &quotient * &last.0, before.1 + quotient * &last.1);
        (before, last) = (last, next);
    }
    last.1
}
