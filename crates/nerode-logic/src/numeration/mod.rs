//! Number systems, each derived from its definition.

mod carries;
mod ostrowski;
mod recurrence;
mod signs;
mod stock;
mod vectors;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

pub(crate) use carries::{carry_automaton, radix_digits, radix_value};
use nerode_core::{Dfa, Nfa};
use num_bigint::BigInt;
use recurrence::MAX_DEGREE;
pub(crate) use recurrence::Recurrence;
pub(crate) use signs::sign_change_automaton;
pub(crate) use vectors::vector_automaton;

/// The most digits of a number system.
pub(crate) const MAX_DIGITS: usize = 1 << 16;

/// Which end of a number is read first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Order {
    Msd,
    Lsd,
}

impl Order {
    pub(crate) fn reversed(self) -> Self {
        if self == Self::Msd { Self::Lsd } else { Self::Msd }
    }

    /// The order and the base that a name such as `lsd_fib`, `fib`, `msd3` or `lsd` stands for.
    pub(crate) fn split_name(name: &str) -> (Self, &str) {
        let (is_lsd, base) = nerode_letters::systems::split_name(name);
        (if is_lsd { Self::Lsd } else { Self::Msd }, base)
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Msd { "msd" } else { "lsd" })
    }
}

/// A way to write numbers, in either order.
#[derive(Debug)]
pub(crate) struct Base {
    pub(crate) name: String,
    /// In order. They include 0 and 1.
    pub(crate) digits: Arc<[i32]>,
    pub(crate) rule: Rule,
}

#[derive(Debug)]
pub(crate) enum Rule {
    /// The powers of this number, which may be negative.
    Radix(i32),
    /// Place values, and the valid strings from the most significant digit.
    Recurrence(Recurrence, Box<Nfa>),
    Custom(Box<Custom>),
}

impl Base {
    pub(crate) fn why_no_adder(&self) -> Option<&str> {
        let Rule::Custom(custom) = &self.rule else { return None };
        if let Origin::MorphismWithoutAdder(reason) = &custom.origin { Some(reason) } else { None }
    }

    /// Whether both are known to write each number alike.
    pub(crate) fn has_places_of(&self, other: &Self) -> bool {
        let (Rule::Recurrence(ours, _), Rule::Recurrence(theirs, _)) = (&self.rule, &other.rule) else { return false };
        // Two sequences of quotients that agree past both preperiods and periods agree for ever.
        let enough = 2 * (ours.steps.len() + theirs.steps.len() + MAX_DEGREE);
        self.digits == other.digits && ours.places().take(enough).eq(theirs.places().take(enough))
    }
}

/// A base that is known only by its automata.
#[derive(Debug)]
pub(crate) struct Custom {
    pub(crate) origin: Origin,
    pub(crate) addition: InEitherOrder,
    pub(crate) valid: InEitherOrder,
    pub(crate) less_than: InEitherOrder,
    /// For a negative base: pairs of a number in the positive base and the same number in this one.
    pub(crate) base_change: InEitherOrder,
}

/// Where the automata of a custom base come from.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Files,
    Morphism,
    /// With the reason why there is none.
    MorphismWithoutAdder(String),
}

/// The files that a custom base has for one of its relations.
#[derive(Debug, Default)]
pub(crate) struct InEitherOrder(pub(crate) Vec<(Order, Dfa)>);

impl InEitherOrder {
    /// The automaton for `order` if there is one, and else the other.
    pub(crate) fn nearest(&self, order: Order) -> Option<&(Order, Dfa)> {
        self.0.iter().find(|(own, _)| *own == order).or(self.0.first())
    }
}

/// A base and an order. Two are equal if they come from the same definition.
#[derive(Clone, Debug)]
pub(crate) struct System {
    pub(crate) base: Arc<Base>,
    pub(crate) order: Order,
}

impl System {
    pub(crate) fn in_order(&self, order: Order) -> Self {
        Self { base: Arc::clone(&self.base), order }
    }

    /// Whether it writes all integers, not only the natural numbers.
    pub(crate) fn is_negative(&self) -> bool {
        match &self.base.rule {
            Rule::Radix(radix) => *radix < 0,
            Rule::Recurrence(recurrence, _) => recurrence.alternates,
            Rule::Custom(_) => self.base.name.starts_with("neg_"),
        }
    }

    /// Whether its arithmetic is derived from place values, and so is known to be that of the integers.
    pub(crate) fn has_place_values(&self) -> bool {
        matches!(self.base.rule, Rule::Radix(_) | Rule::Recurrence(..))
    }

    /// The power of the coefficients with which the automaton of a comparison grows, or a guess at it.
    pub(crate) fn degree(&self) -> usize {
        match &self.base.rule {
            Rule::Radix(_) => 1,
            Rule::Recurrence(recurrence, _) => recurrence.degree(),
            _ => 2,
        }
    }

    /// Whether some strings of its digits are no numbers.
    pub(crate) fn has_invalid_strings(&self) -> bool {
        match &self.base.rule {
            Rule::Radix(_) => false,
            Rule::Recurrence(..) => true,
            Rule::Custom(custom) => !custom.valid.0.is_empty(),
        }
    }
}

impl PartialEq for System {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.base, &other.base) && self.order == other.order
    }
}

impl Eq for System {}

impl Hash for System {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (Arc::as_ptr(&self.base), self.order).hash(state);
    }
}

impl fmt::Display for System {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}_{}", self.order, self.base.name)
    }
}

/// What is asked of a weighted sum of numbers.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Goal {
    Equal(BigInt),
    AtMost(BigInt),
}

impl Goal {
    pub(crate) fn bound(&self) -> &BigInt {
        let (Self::Equal(bound) | Self::AtMost(bound)) = self;
        bound
    }

    pub(crate) fn with_bound(&self, bound: BigInt) -> Self {
        if self.is_equality() { Self::Equal(bound) } else { Self::AtMost(bound) }
    }

    pub(crate) fn is_equality(&self) -> bool {
        matches!(self, Self::Equal(_))
    }

    pub(crate) fn is_met_by(&self, sum: &BigInt) -> bool {
        if self.is_equality() { sum == self.bound() } else { sum <= self.bound() }
    }
}
