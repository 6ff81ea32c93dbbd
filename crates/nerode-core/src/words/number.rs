//! Numbers of words, of any size.

use std::cmp::Ordering;
use std::fmt::{self, Write};

use crate::Error;
use crate::support::{Meter, Rng};

/// A decimal base makes printing linear. `num-bigint` is not used, since what a seed draws from over 10^18 words depends
/// on this base and must stay.
const BASE: u64 = 10u64.pow(18);

/// A number of words, of any size. `Display` writes it in decimal.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct WordCount {
    /// Lowest first, without zeros at the end.
    digits: Vec<u64>,
}

impl WordCount {
    /// The number, if it fits.
    pub fn to_u128(&self) -> Option<u128> {
        self.digits
            .iter()
            .rev()
            .try_fold(0u128, |high, &digit| high.checked_mul(BASE.into())?.checked_add(digit.into()))
    }

    #[doc(hidden)]
    pub fn zero_or_one(is_one: bool) -> Self {
        Self { digits: Vec::from_iter(is_one.then_some(1)) }
    }

    #[doc(hidden)]
    pub fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    #[doc(hidden)]
    pub fn exceeds(&self, other: &Self) -> bool {
        let by_digits = || self.digits.iter().rev().cmp(other.digits.iter().rev());
        self.digits.len().cmp(&other.digits.len()).then_with(by_digits).is_gt()
    }

    /// Any smaller number, each as likely. This one is not zero.
    #[doc(hidden)]
    pub fn random_below(&self, rng: &mut Rng) -> Self {
        Rounded { leading: self.digits[..].into(), dropped: 0 }.random_below(rng).expect("no digit is dropped")
    }

    /// The first `kept` digits, which are charged.
    pub(super) fn rounded(&self, kept: usize, meter: &mut Meter) -> Result<Rounded, Error> {
        let dropped = self.digits.len().saturating_sub(kept);
        meter.charge(size_of_val(&self.digits[dropped..]))?;
        Ok(Rounded { leading: self.digits[dropped..].into(), dropped })
    }

    /// Adds `factor` times `other`.
    #[doc(hidden)]
    pub fn add(&mut self, other: &Self, factor: u128, meter: &mut Meter) -> Result<(), Error> {
        self.add_at(&other.digits, 0, factor, meter)
    }

    /// Adds `other` times two to the power of `shift`.
    #[doc(hidden)]
    pub fn add_shifted(&mut self, other: &Self, shift: u32, meter: &mut Meter) -> Result<(), Error> {
        let (held, mut scaled) = (meter.bytes(), std::borrow::Cow::Borrowed(other));
        for _ in 0..shift / 64 {
            let mut larger = Self::default();
            larger.add(&scaled, 1 << 64, meter)?;
            meter.set_bytes(held)?;
            scaled = std::borrow::Cow::Owned(larger);
        }
        self.add(&scaled, 1 << (shift % 64), meter)
    }

    /// Adds `factor` times the number that has these digits and then `shift` zeros.
    fn add_at(&mut self, digits: &[u64], shift: usize, factor: u128, meter: &mut Meter) -> Result<(), Error> {
        let base = u128::from(BASE);
        if digits.is_empty() || factor == 0 {
            return Ok(());
        } else if factor >= base {
            self.add_at(digits, shift + 1, factor / base, meter)?;
            return self.add_at(digits, shift, factor % base, meter);
        }
        meter.tick(1 + 2 * digits.len())?;
        meter.extend_to(&mut self.digits, shift + digits.len())?;
        // After Shoup: this gives each product's quotient by the base, or one less, with no division.
        let (ratio, factor, mut carry) = (((factor << 64) / base) as u64, factor as u64, 0);
        for (own, &digit) in self.digits[shift..].iter_mut().zip(digits) {
            let quotient = ((u128::from(digit) * u128::from(ratio)) >> 64) as u64;
            let sum = digit.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(BASE)) + *own + carry;
            (*own, carry) = (sum % BASE, quotient + sum / BASE);
        }
        let mut position = shift + digits.len();
        while carry > 0 {
            meter.extend_to(&mut self.digits, position + 1)?;
            let sum = self.digits[position] + carry;
            (self.digits[position], carry) = (sum % BASE, sum / BASE);
            position += 1;
        }
        Ok(())
    }
}

/// A count of which only the first digits are kept.
#[derive(Clone, Default)]
pub(super) struct Rounded {
    leading: Box<[u64]>,
    dropped: usize,
}

impl Rounded {
    pub(super) fn is_zero(&self) -> bool {
        self.leading.is_empty()
    }

    pub(super) fn digit_count(&self) -> usize {
        self.dropped + self.leading.len()
    }

    /// A number below the count, which is not zero, each as likely. `None` if the dropped digits would have a say.
    pub(super) fn random_below(&self, rng: &mut Rng) -> Option<WordCount> {
        let highest = *self.leading.last().expect("a number above zero");
        loop {
            let mut digits: Vec<_> = (1..self.digit_count()).map(|_| rng.exactly_below(BASE)).collect();
            digits.push(rng.exactly_below(highest + 1));
            match digits[self.dropped..].iter().rev().cmp(self.leading.iter().rev()) {
                Ordering::Equal if self.dropped > 0 => return None,
                Ordering::Equal | Ordering::Greater => {}
                Ordering::Less => {
                    while digits.pop_if(|digit| *digit == 0).is_some() {}
                    return Some(WordCount { digits });
                }
            }
        }
    }

    /// Adds `factor` times the least that the count may be to one sum, and times no less than the most to another.
    pub(super) fn add_bounds(&self, factor: u64, sums: &mut [WordCount; 2], meter: &mut Meter) -> Result<(), Error> {
        sums.iter_mut().try_for_each(|sum| sum.add_at(&self.leading, self.dropped, factor.into(), meter))?;
        if self.dropped > 0 { sums[1].add_at(&[1], self.dropped, factor.into(), meter) } else { Ok(()) }
    }
}

/// Counts that are no longer needed. Their room stays charged and serves the next, or a long path would hold it all.
#[derive(Default)]
pub(super) struct Spare(Vec<WordCount>);

impl Spare {
    pub(super) fn give(&mut self, count: &mut WordCount) {
        count.digits.clear();
        self.0.push(std::mem::take(count));
    }

    pub(super) fn zero_or_one(&mut self, is_one: bool, meter: &mut Meter) -> Result<WordCount, Error> {
        let mut count = self.0.pop().unwrap_or_default();
        count.add_at(&[1], 0, is_one.into(), meter).map(|()| count)
    }
}

impl fmt::Display for WordCount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut digits = self.digits.iter().rev();
        let mut text = digits.next().unwrap_or(&0).to_string();
        digits.try_for_each(|digit| write!(text, "{digit:018}"))?;
        f.pad_integral(true, "", &text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Budget, Phase};

    #[test]
    fn sums_of_products_are_those_of_wide_integers() {
        let (mut rng, mut meter) = (Rng::new(1), Meter::new(&Budget::new(), Phase::Combine));
        let mut number = |bits: u32| match rng.below(4) {
            0 => (BASE - 1).min(u64::MAX >> (64 - bits)),
            _ => rng.next_u64() >> (64 - bits) >> rng.below(8),
        };
        for _ in 0..2000 {
            let (mut count, mut expected) = (WordCount::zero_or_one(true), 1);
            for factor in [number(64), number(40), number(20)].map(|factor| factor.max(1)) {
                let before = count.clone();
                count.add(&before, factor.into(), &mut meter).unwrap();
                expected += expected * u128::from(factor);
                assert_eq!((count.to_u128(), count.to_string()), (Some(expected), expected.to_string()));
            }
        }
    }
}
