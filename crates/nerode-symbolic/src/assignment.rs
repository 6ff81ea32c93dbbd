//! One letter.

use crate::Variable;

/// A value for every variable, of which finitely many are true.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Assignment {
    /// Ascending.
    ones: Vec<Variable>,
}

impl Assignment {
    /// The value of a variable.
    #[inline]
    pub fn get(&self, variable: Variable) -> bool {
        self.ones.binary_search(&variable).is_ok()
    }

    /// The variables that are true, in ascending order.
    pub fn ones(&self) -> &[Variable] {
        &self.ones
    }
}

/// The assignment in which just these variables are true.
impl FromIterator<Variable> for Assignment {
    fn from_iter<I: IntoIterator<Item = Variable>>(ones: I) -> Self {
        let mut ones: Vec<_> = ones.into_iter().collect();
        ones.sort_unstable();
        ones.dedup();
        Self { ones }
    }
}
