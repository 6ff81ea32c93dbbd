//! The recurrence that the sizes of a morphism's images follow, and whether it is of Pisot type.

use std::fmt;

use nerode_core::support::Meter;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::error::Result;

/// Roots are found in floating point, where a repeated one is blurred by about this much.
const BLUR: f64 = 1e-4;
const ROOT_ROUNDS: usize = 500;

/// Term `k + d` is the sum of the `d` coefficients, each times term `k + i`. It displays as its polynomial.
pub(super) struct Growth(pub(super) Vec<BigInt>);

impl Growth {
    /// The shortest recurrence of a sequence of vectors, each of which is one integer matrix times the one before.
    pub(super) fn of(vectors: impl Iterator<Item = Vec<BigInt>>, meter: &mut Meter) -> Result<Self> {
        // A row in echelon form is followed by the factors of the vectors that it is made of.
        let mut rows: Vec<(usize, Vec<BigRational>)> = Vec::new();
        for vector in vectors {
            let (width, bits) = (vector.len(), vector.iter().map(BigInt::bits).max().unwrap_or(0) as usize);
            let mut row = Vec::from_iter(vector.into_iter().map(BigRational::from));
            row.resize(width + rows.len(), BigRational::zero());
            row.push(BigRational::one());
            let bytes = row.len() * (size_of::<BigRational>() + bits * rows.len() / 4);
            meter.charge(bytes)?;
            for (pivot, earlier) in &rows {
                meter.tick(bytes)?;
                let factor = &row[*pivot] / &earlier[*pivot];
                row.iter_mut().zip(earlier).for_each(|(entry, other)| *entry -= &factor * other);
            }
            match row[..width].iter().position(|entry| !entry.is_zero()) {
                Some(pivot) => rows.push((pivot, row)),
                // It divides the characteristic polynomial, so its coefficients are integers.
                None => return Ok(Self(row[width..row.len() - 1].iter().map(|own| -own.to_integer()).collect())),
            }
        }
        unreachable!("the vectors never end, and their space has a finite dimension")
    }

    /// The two greatest absolute values of roots.
    fn leading_moduli(&self) -> [f64; 2] {
        let coefficients = self.0.iter().skip_while(|own| own.is_zero()).map(|own| own.to_f64().unwrap_or(f64::NAN));
        let mut moduli = Vec::from_iter(roots(&Vec::from_iter(coefficients)).iter().map(|root| root.0.hypot(root.1)));
        moduli.sort_by(|left, right| right.total_cmp(left));
        [0, 1].map(|rank| moduli.get(rank).copied().unwrap_or(0.0))
    }

    /// Why the recurrence is not of Pisot type, which has one root above 1 and the others inside the unit circle.
    ///
    /// This only says how long an automaton is worth looking for. No result depends on the rounding.
    pub(super) fn flaw(&self) -> Option<String> {
        let [first, second] = self.leading_moduli();
        if first > 1.0 + BLUR && second < 1.0 - BLUR {
            None
        } else if (first - 1.0).abs() < 100.0 * BLUR && self.0.iter().all(|own| own.bits() < 32) {
            Some(format!("the lengths of its images follow {self}, so they grow only like a polynomial"))
        } else {
            Some(format!(
                "the lengths of its images follow {self}, which beside its root {first:.3} has one of absolute value \
                 {second:.3}, not below 1"
            ))
        }
    }
}

/// The complex roots of a recurrence's polynomial, by the method of Durand and Kerner.
fn roots(coefficients: &[f64]) -> Vec<(f64, f64)> {
    let times = |left: (f64, f64), right: (f64, f64)| {
        (left.0 * right.0 - left.1 * right.1, left.0 * right.1 + left.1 * right.0)
    };
    let degree = coefficients.len();
    let bound = |(power, own): (usize, &f64)| own.abs().powf(1.0 / (degree - power) as f64);
    let radius = coefficients.iter().enumerate().map(bound).fold(1.0, f64::max);
    let angles = (0..degree).map(|index| 0.4 + std::f64::consts::TAU * index as f64 / degree as f64);
    let mut roots = Vec::from_iter(angles.map(|angle| (radius * angle.cos(), radius * angle.sin())));
    for index in (0..degree).cycle().take(ROOT_ROUNDS * degree) {
        let root = roots[index];
        let value = coefficients.iter().rev().fold((1.0, 0.0), |sum, coefficient| {
            let product = times(sum, root);
            (product.0 - coefficient, product.1)
        });
        let others = roots.iter().enumerate().filter(|&(other, _)| other != index);
        let gaps = others.fold((1.0, 0.0), |product, (_, other)| times(product, (root.0 - other.0, root.1 - other.1)));
        let norm = gaps.0 * gaps.0 + gaps.1 * gaps.1;
        if norm.is_normal() {
            let step = times(value, (gaps.0 / norm, -gaps.1 / norm));
            roots[index] = (root.0 - step.0, root.1 - step.1);
        }
    }
    roots
}

/// As in `X^2 - X - 3`.
impl fmt::Display for Growth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let power = |exponent: usize| match exponent {
            0 => String::new(),
            1 => "X".to_owned(),
            _ => format!("X^{exponent}"),
        };
        f.write_str(&power(self.0.len()))?;
        self.0.iter().enumerate().rev().filter(|(_, own)| !own.is_zero()).try_for_each(|(exponent, own)| {
            let size = if own.abs().is_one() && exponent > 0 { String::new() } else { own.abs().to_string() };
            write!(f, " {} {size}{}", if own.is_positive() { '-' } else { '+' }, power(exponent))
        })
    }
}
