//! The options of the random families, and checks of their ranges.

use nerode_core::Error;

/// Defines chained setters for the given fields, and for the `seed` and `budget` that every random family has.
macro_rules! setters {
    ($($(#[$doc:meta])* $field:ident: $type:ty,)*) => {
        $crate::options::setters! { @each
            $($(#[$doc])* $field: $type,)*
            /// Chooses the member of the family. The default is 0.
            seed: u64,
            /// Sets the limits. By default there are none.
            budget: nerode_core::Budget,
        }
    };
    (@each $($(#[$doc:meta])* $field:ident: $type:ty,)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub fn $field(mut self, $field: $type) -> Self {
            self.$field = $field;
            self
        }
    )*};
}
pub(crate) use setters;

pub(crate) fn check_range<T: PartialOrd + std::fmt::Display>(
    name: &'static str,
    value: T,
    min: T,
    max: T,
) -> Result<T, Error> {
    if min <= value && value <= max {
        return Ok(value);
    }
    Err(Error::invalid_argument(name, format!("{value} is not between {min} and {max}")))
}

pub(crate) fn check_positive(name: &'static str, count: usize) -> Result<usize, Error> {
    if count == 0 { Err(Error::invalid_argument(name, "there must be at least one")) } else { Ok(count) }
}

/// `density * count`, rounded up. Rounding errors are forgiven, so that 1.1 times 100 is 110.
pub(crate) fn scale(density: f64, count: u64) -> u64 {
    (density * count as f64 * (1.0 - 4.0 * f64::EPSILON)).ceil() as u64
}
