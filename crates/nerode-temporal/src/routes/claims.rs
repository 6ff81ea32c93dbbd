//! What the rest of a trace must satisfy, as the leaves of diagrams.
//!
//! A claim is whether the trace may end here, and a Boolean function of what holds at the next position: of its atoms,
//! and of its subformulas with a temporal operator on top.

use nerode_core::Error;
use nerode_core::support::Meter;
use nerode_symbolic::Variable;
use nerode_symbolic::diagram::Link;
use rustc_hash::FxHashMap;

use crate::functions::{Connective, Functions};
use crate::terms::{Operator, Term, Terms};

/// The implications are given up where they need more nodes than this for each subformula.
const NODES_PER_IMPLICATION: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct Claim {
    pub(super) may_end: bool,
    pub(super) next: Link,
}

impl Claim {
    /// The leaves of the claims that no trace satisfies, and that all do.
    pub(super) const CONSTANTS: [Link; 2] = [Link::leaf(0), Link::leaf(3)];

    pub(super) fn of_leaf(number: usize) -> Self {
        let next = match number / 2 {
            constant @ (0 | 1) => Link::leaf(constant as u32),
            node => Link::to_node(node - 2),
        };
        Self { may_end: number % 2 == 1, next }
    }

    pub(super) fn leaf(self) -> Result<Link, Error> {
        let next = self.next.index() + if self.next.is_leaf() { 0 } else { 2 };
        Link::checked_leaf(2 * next + usize::from(self.may_end))
    }
}

pub(super) struct Claims {
    pub(super) functions: Functions,
    /// The variables below this one stand for atoms, in the atoms' own order. Those of the other terms follow.
    first_temporal: u32,
    /// What is known to hold between the variables, at every position.
    implications: Link,
    /// For each function within the implications, the first that agreed with it there.
    representatives: FxHashMap<Link, Link>,
}

impl Claims {
    pub(super) fn new(terms: &Terms, meter: &mut Meter) -> Result<Self, Error> {
        let above = |(_, operator): (_, &Operator)| if let Operator::Atom(atom) = operator { atom + 1 } else { 0 };
        let (first_temporal, representatives) = (terms.iter().map(above).max().unwrap_or(0), FxHashMap::default());
        let mut claims =
            Self { functions: Functions::default(), first_temporal, implications: Link::TRUE, representatives };
        claims.note_implications(terms, meter)?;
        claims.representatives.extend([(Link::FALSE, Link::FALSE), (claims.implications, Link::TRUE)]);
        Ok(claims)
    }

    /// An until holds where its goal does. Without that, `a U (b U (c U …))` has a state for each set of its parts.
    fn note_implications(&mut self, terms: &Terms, meter: &mut Meter) -> Result<(), Error> {
        for (until, operator) in terms.iter() {
            let Operator::Until(_, [_, goal]) = *operator else { continue };
            for &obstacle in terms.conjuncts(&!goal).iter().filter(|&&term| terms.operator(term).tense().is_some()) {
                let either = [self.literal(obstacle, meter)?, self.literal(until, meter)?];
                let implication = self.functions.or(either, meter)?;
                let implications = self.functions.and([self.implications, implication], meter)?;
                if self.functions.store.nodes().len() > NODES_PER_IMPLICATION * terms.len() {
                    return Ok(());
                }
                self.implications = implications;
            }
        }
        Ok(())
    }

    /// The function of a term that is taken as a whole.
    pub(super) fn literal(&mut self, term: Term, meter: &mut Meter) -> Result<Link, Error> {
        self.functions.literal(Variable::new(self.first_temporal + term.index() as u32), !term.is_negated(), meter)
    }

    /// The term of a variable, unless that stands for an atom.
    pub(super) fn term_of(&self, variable: Variable) -> Option<Term> {
        variable.get().checked_sub(self.first_temporal).map(|index| Term::at(index as usize))
    }

    #[inline]
    pub(super) fn apply(
        &mut self,
        connective: Connective,
        leaves: [Link; 2],
        meter: &mut Meter,
    ) -> Result<Link, Error> {
        let [left, right] = leaves.map(|leaf| Claim::of_leaf(leaf.index()));
        let mut next = self.functions.apply(connective, [left.next, right.next], meter)?;
        if self.implications != Link::TRUE && !next.is_leaf() {
            let (within, known) = (self.functions.and([next, self.implications], meter)?, self.representatives.len());
            next = *self.representatives.entry(within).or_insert(next);
            meter.charge(24 * (self.representatives.len() - known))?;
        }
        Claim { may_end: connective.of_bits(left.may_end, right.may_end), next }.leaf()
    }
}
