//! The names of number systems, and the definitions of those that need no file.

/// A number system whose place values follow a linear recurrence.
#[derive(Debug)]
#[non_exhaustive]
pub struct StockSystem {
    /// Its name without an order, such as `fib`.
    pub name: &'static str,
    /// How many digits it has, from 0 on.
    pub digit_count: i32,
    /// The sizes of the first places, from the least significant.
    pub first_places: &'static [i64],
    /// The factors by which as many places in a row, from the lowest, add up to the size of the next.
    pub recurrence: &'static [i64],
    /// What a valid string does not contain, from the most significant digit. None is longer than three digits.
    pub(crate) forbidden: &'static [&'static [i32]],
    /// A digit that is thought to follow the last, which forbids what may not stand before it.
    pub(crate) after_last: i32,
}

const FIBONACCI: StockSystem = StockSystem {
    name: "fib",
    digit_count: 2,
    first_places: &[1, 2],
    recurrence: &[1, 1],
    forbidden: &[&[1, 1]],
    after_last: 0,
};

static STOCK: [StockSystem; 5] = [
    FIBONACCI,
    StockSystem { name: "neg_fib", first_places: &[1, 1], ..FIBONACCI },
    StockSystem {
        name: "trib",
        first_places: &[1, 2, 4],
        recurrence: &[1, 1, 1],
        forbidden: &[&[1, 1, 1]],
        ..FIBONACCI
    },
    StockSystem {
        name: "nara",
        first_places: &[1, 2, 3],
        recurrence: &[1, 0, 1],
        forbidden: &[&[1, 1], &[1, 0, 1]],
        ..FIBONACCI
    },
    StockSystem {
        name: "pell",
        digit_count: 3,
        first_places: &[1, 2],
        recurrence: &[1, 2],
        forbidden: &[&[2, 1], &[2, 2]],
        after_last: 1,
    },
];

impl StockSystem {
    /// The one with this name, which has no order before it.
    pub fn named(name: &str) -> Option<&'static Self> {
        STOCK.iter().find(|system| system.name == name)
    }
}

/// Whether a name such as `lsd_fib`, `fib`, `msd3` or `lsd` reads the least significant digit first, and its base.
pub fn split_name(name: &str) -> (bool, &str) {
    let (is_lsd, rest) = match name.split_at_checked(3) {
        Some((order @ ("msd" | "lsd"), rest)) => (order == "lsd", rest),
        _ => (false, name),
    };
    (is_lsd, if rest.is_empty() { "2" } else { rest.strip_prefix('_').unwrap_or(rest) })
}

/// The decimal digits of k, if the base is k or `neg_k`.
pub fn radix(base: &str) -> Option<&str> {
    Some(base.strip_prefix("neg_").unwrap_or(base)).filter(|size| is_number(size))
}

pub(crate) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
