//! Linear combinations of variables.

use num_bigint::{BigInt, BigUint};

use crate::algebra::Variable;

/// A constant plus multiples of different variables, in their order. A variable that cancels stays, with the coefficient 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sum {
    pub(crate) terms: Vec<(Variable, BigInt)>,
    pub(crate) constant: BigInt,
}

impl From<Variable> for Sum {
    fn from(variable: Variable) -> Self {
        Self { terms: vec![(variable, 1.into())], constant: BigInt::ZERO }
    }
}

impl From<BigInt> for Sum {
    fn from(constant: BigInt) -> Self {
        Self { terms: Vec::new(), constant }
    }
}

impl Sum {
    /// From terms with different variables, in any order.
    pub(crate) fn of_terms(mut terms: Vec<(Variable, BigInt)>, constant: BigInt) -> Self {
        terms.sort_by_key(|&(variable, _)| variable);
        Self { terms, constant }
    }

    pub(crate) fn coefficient(&self, variable: Variable) -> Option<&BigInt> {
        self.terms.binary_search_by_key(&variable, |&(own, _)| own).ok().map(|position| &self.terms[position].1)
    }

    /// This sum plus `factor` times another.
    pub(crate) fn plus(mut self, factor: impl Into<BigInt>, other: impl Into<Self>) -> Self {
        let (factor, other) = (factor.into(), other.into());
        self.constant += &factor * other.constant;
        for (variable, coefficient) in other.terms {
            match self.terms.binary_search_by_key(&variable, |&(own, _)| own) {
                Ok(position) => self.terms[position].1 += &factor * coefficient,
                Err(position) => self.terms.insert(position, (variable, &factor * coefficient)),
            }
        }
        self
    }

    pub(crate) fn times(self, factor: impl Into<BigInt>) -> Self {
        Self::default().plus(factor, self)
    }

    pub(crate) fn as_constant(&self) -> Option<&BigInt> {
        self.terms.is_empty().then_some(&self.constant)
    }

    /// The sum of the coefficients' magnitudes, with which the automaton of a comparison grows.
    pub(crate) fn weight(&self) -> BigUint {
        self.terms.iter().map(|(_, coefficient)| coefficient.magnitude()).sum()
    }

    pub(crate) fn variables(&self) -> impl Iterator<Item = Variable> {
        self.terms.iter().map(|&(variable, _)| variable)
    }
}
