//! What expressions stand for.

use crate::Order;
use crate::logic::{Formula, Logic, Var};

/// A formula with three truth values, as two with two.
#[derive(Clone, Debug)]
pub(super) struct Meaning {
    /// It may be anything where the formula does not care.
    pub(super) value: Formula,
    /// The formula cares where all of these hold.
    pub(super) care: Vec<Formula>,
}

impl From<Formula> for Meaning {
    fn from(value: Formula) -> Self {
        Self { value, care: Vec::new() }
    }
}

impl std::ops::Not for Meaning {
    type Output = Self;

    fn not(self) -> Self {
        Self { value: !self.value, ..self }
    }
}

impl Meaning {
    /// A connective, which cares only where all its operands do.
    pub(super) fn connect(
        operands: impl IntoIterator<Item = Self>,
        value: impl FnOnce(Vec<Formula>) -> Formula,
    ) -> Self {
        let (values, cares): (Vec<_>, Vec<_>) = operands.into_iter().map(|own| (own.value, own.care)).unzip();
        let mut care: Vec<_> = cares.into_iter().flatten().collect();
        care.sort_unstable();
        care.dedup();
        Self { value: value(values), care }
    }

    /// Conjuncts that hold where the formula cares and is true.
    pub(super) fn into_restriction(mut self, logic: &Logic) -> Vec<Formula> {
        self.care.extend(logic.conjuncts(self.value));
        self.care
    }

    /// It cares where it does for some values of `bound`, and is true where it is for some of those. The
    /// `mentioned` ones among them stand outside every `prefix`.
    pub(super) fn exists(mut self, bound: &[Var], mentioned: &[Var], logic: &mut Logic) -> Self {
        if self.care.iter().chain([&self.value]).any(|formula| !logic[formula.shape].is_tidy) {
            self.care.extend(logic.placed(mentioned));
        }
        let mut sorted = bound.to_vec();
        sorted.sort_unstable();
        let is_bound = |formula: &Formula| formula.arguments.iter().any(|own| sorted.binary_search(own).is_ok());
        let (restrictions, mut care): (Vec<_>, Vec<_>) = self.care.into_iter().partition(is_bound);
        if !restrictions.is_empty() {
            let can_be_met = logic.exists(bound, &restrictions, Formula::truth(true));
            care.extend(logic.conjuncts(can_be_met));
        }
        Self { value: logic.exists(bound, &restrictions, self.value), care }
    }

    pub(super) fn renamed(&self, rename: impl Fn(Var) -> Var) -> Self {
        Self { value: self.value.renamed(&rename), care: self.care.iter().map(|own| own.renamed(&rename)).collect() }
    }

    pub(super) fn variables(&self) -> impl Iterator<Item = Var> {
        self.care.iter().chain([&self.value]).flat_map(|formula| formula.arguments.iter().copied())
    }
}

/// A number or a set.
#[derive(Clone, Debug)]
pub(super) enum Term {
    Variable(Var),
    /// A number variable, and the formula that says that it is this number, or in this set.
    Described(Var, Formula),
}

#[derive(Clone, Debug)]
pub(super) enum Operand {
    Formula(Meaning),
    Constant(i64),
    Number(Term),
    Set(Term),
}

impl Operand {
    pub(super) fn order(&self) -> Order {
        match self {
            Self::Formula(_) => Order::Boolean,
            Self::Constant(_) | Self::Number(_) => Order::Number,
            Self::Set(_) => Order::Set,
        }
    }
}
