//! Inclusion, equivalence and universality of NFAs.

use nerode_core::{Budget, Error};

use crate::{Assignment, Output, SymbolicDfa, SymbolicNfa};

/// The output of a state whose moves were not explored.
pub(crate) const UNKNOWN: Output = Output(u8::MAX);

/// A shortest word on which a relation fails, if there is one.
pub(crate) type Refutation = Option<Vec<Assignment>>;

/// What may hold between two languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    /// The second has every word of the first.
    Inclusion,
    /// They have the same words.
    Equivalence,
}

impl Relation {
    /// Searches the product of two DFAs that may have [`UNKNOWN`] states. `None` if one of those is in the way.
    pub(crate) fn refute_within(self, sides: [&SymbolicDfa; 2], budget: &Budget) -> Result<Option<Refutation>, Error> {
        let may_fail = |left: Output, right: Output| match self {
            Self::Inclusion => left != Output::REJECT && right != Output::ACCEPT,
            Self::Equivalence => left != right || left == UNKNOWN,
        };
        let word = sides[0].find_in_product(sides[1], may_fail, budget)?;
        let is_sure = |word: &[_]| sides.iter().all(|side| side.outputs()[side.run(word).index()] != UNKNOWN);
        Ok(word.as_deref().is_none_or(is_sure).then_some(word))
    }

    /// Canonizes what has to be complemented.
    pub(crate) fn refute_in_full(self, [left, right]: [&SymbolicNfa; 2], budget: &Budget) -> Result<Refutation, Error> {
        let right = right.canonize(budget)?;
        match self {
            Self::Inclusion => left.intersection(&right.complement().into(), budget)?.shortest_word(budget),
            Self::Equivalence => left.canonize(budget)?.distinguishing_word(&right, budget),
        }
    }
}

impl SymbolicNfa {
    /// A shortest word on which `relation` fails between this automaton and `other`. There is none if it holds.
    ///
    /// The first few subsets of both are searched, which finds a short word however large the DFAs are. Only then are
    /// the automata canonized.
    pub fn refute(&self, other: &Self, relation: Relation, budget: &Budget) -> Result<Option<Vec<Assignment>>, Error> {
        let budget = &budget.start();
        let (left, right) = (self.determinize_briefly(UNKNOWN, budget)?, other.determinize_briefly(UNKNOWN, budget)?);
        relation
            .refute_within([&left, &right], budget)?
            .map_or_else(|| relation.refute_in_full([self, other], budget), Ok)
    }

    /// A shortest word that is not accepted. There is none if the automaton is universal.
    pub fn missing_word(&self, budget: &Budget) -> Result<Option<Vec<Assignment>>, Error> {
        Self::from(SymbolicDfa::constant(true)).refute(self, Relation::Inclusion, budget)
    }
}
