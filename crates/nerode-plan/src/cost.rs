//! Estimates of work.

use std::iter::Sum;
use std::ops::{Add, AddAssign, SubAssign};

/// The logarithm of a product of sizes and widths. It is in fixed point, so that a factor can be taken out again
/// exactly, and thousands of factors do not overflow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cost(u64);

impl Cost {
    pub(crate) fn of(factor: usize) -> Self {
        Self(((factor.max(1) as f64).log2() * f64::from(1 << 20)).round() as u64)
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Cost {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl SubAssign for Cost {
    fn sub_assign(&mut self, other: Self) {
        self.0 -= other.0;
    }
}

impl Sum for Cost {
    fn sum<I: Iterator<Item = Self>>(costs: I) -> Self {
        costs.fold(Self::default(), Add::add)
    }
}
