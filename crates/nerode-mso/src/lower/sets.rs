//! Terms that stand for sets. They are described by their members, so they need no hidden set.

use super::Lowerer;
use super::meaning::{Operand, Term};
use crate::Order;
use crate::error::Result;
use crate::logic::{Atom, Formula, Var};
use crate::syntax::{ExpressionId, SetOperation};

impl Lowerer<'_> {
    pub(super) fn set(&mut self, id: ExpressionId) -> Result<Term> {
        match self.operand(id)? {
            Operand::Set(term) => Ok(term),
            other => Err(self.mismatch(id, Order::Set, &other)),
        }
    }

    pub(super) fn is_member(&mut self, number: Var, set: &Term) -> Formula {
        match set {
            Term::Variable(set) => self.logic.atom(Atom::In, &[number, *set]),
            Term::Described(stand_in, description) => description.replaced(*stand_in, number),
        }
    }

    pub(super) fn is_empty(&mut self, set: &Term) -> Formula {
        !self.some_number(|own, member| [own.is_member(member, set), Formula::truth(true)])
    }

    /// `relation` is [`Atom::Subset`] or [`Atom::SameSet`].
    pub(super) fn compare_sets(&mut self, relation: Atom, sets: &[Term; 2]) -> Formula {
        if let [Term::Variable(left), Term::Variable(right)] = *sets {
            return self.logic.atom(relation, &[left, right]);
        }
        !self.some_number(|own, number| match sets.each_ref().map(|set| own.is_member(number, set)) {
            [left, right] if relation == Atom::Subset => [left, !right],
            [left, right] => [!own.logic.iff(left, right), Formula::truth(true)],
        })
    }

    pub(super) fn listed_set(&mut self, members: &[(ExpressionId, Option<ExpressionId>)]) -> Result<Term> {
        let (member, mut cases) = (self.logic.fresh(Order::Number), Vec::new());
        for &(first, last) in members {
            let first = self.number(first)?;
            cases.push(match last.map(|last| self.number(last)).transpose()? {
                None => self.are_same_numbers(&[Term::Variable(member), first]),
                Some(last) => {
                    let is_before =
                        self.of_numbers([&first], |own, [first]| own.logic.atom(Atom::Less, &[member, first]));
                    let is_after = self.of_numbers([&last], |own, [last]| own.logic.atom(Atom::Less, &[last, member]));
                    self.logic.and([!is_before, !is_after])
                }
            });
        }
        Ok(Term::Described(member, self.logic.or(cases)))
    }

    /// The positions of the 1s of a constant.
    pub(super) fn bits_of(&mut self, id: ExpressionId) -> Result<Term> {
        let value = self.constant(id)?;
        let value = self.natural(id, value)?;
        Ok(self.describe(|own, member| {
            let ones = (0..u64::from(u64::BITS)).filter(|position| value >> position & 1 == 1);
            let cases: Vec<_> = ones.map(|position| own.logic.atom(Atom::Is(position), &[member])).collect();
            own.logic.or(cases)
        }))
    }

    pub(super) fn set_operation(&mut self, operation: SetOperation, [left, right]: [ExpressionId; 2]) -> Result<Term> {
        let sets = [self.set(left)?, self.set(right)?];
        Ok(self.describe(|own, member| {
            let [left, right] = sets.each_ref().map(|set| own.is_member(member, set));
            match operation {
                SetOperation::Union => own.logic.or([left, right]),
                SetOperation::Intersection => own.logic.and([left, right]),
                SetOperation::Difference => own.logic.and([left, !right]),
            }
        }))
    }

    /// The least or the greatest member, which is 0 if there is none.
    pub(super) fn extremum(&mut self, is_greatest: bool, id: ExpressionId) -> Result<Term> {
        let set = self.set(id)?;
        Ok(self.describe(|own, number| {
            let is_passed = own.some_number(|own, other| {
                let pair = if is_greatest { [number, other] } else { [other, number] };
                [own.is_member(other, &set), own.logic.atom(Atom::Less, &pair)]
            });
            let regular = [own.is_member(number, &set), !is_passed];
            let of_empty_set = [own.is_empty(&set), own.logic.atom(Atom::Is(0), &[number])];
            let cases = [own.logic.and(regular), own.logic.and(of_empty_set)];
            own.logic.or(cases)
        }))
    }
}
