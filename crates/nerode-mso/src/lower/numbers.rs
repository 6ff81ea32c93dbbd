//! Constants, and terms that stand for numbers.

use super::Lowerer;
use super::meaning::{Operand, Term};
use crate::error::Result;
use crate::logic::{Atom, Formula, Var};
use crate::syntax::{Arithmetic, ExpressionId};
use crate::{Error, Order};

impl Lowerer<'_> {
    pub(super) fn constant(&mut self, id: ExpressionId) -> Result<i64> {
        match self.operand(id)? {
            Operand::Constant(value) => Ok(value),
            _ => Err(Error::meaning(self.tree.span(id), "expected a constant")),
        }
    }

    pub(super) fn natural(&self, id: ExpressionId, value: i64) -> Result<u64> {
        value
            .try_into()
            .map_err(|_| Error::meaning(self.tree.span(id), format!("this is {value}, and no number is negative")))
    }

    pub(super) fn number(&mut self, id: ExpressionId) -> Result<Term> {
        let operand = self.operand(id)?;
        self.as_number(id, operand)
    }

    pub(super) fn as_number(&mut self, id: ExpressionId, operand: Operand) -> Result<Term> {
        match operand {
            Operand::Number(term) => Ok(term),
            Operand::Constant(value) => {
                let value = self.natural(id, value)?;
                Ok(self.describe(|own, number| own.logic.atom(Atom::Is(value), &[number])))
            }
            other => Err(self.mismatch(id, Order::Number, &other)),
        }
    }

    /// The number of which a formula holds, or the set of those.
    pub(super) fn describe(&mut self, formula: impl FnOnce(&mut Self, Var) -> Formula) -> Term {
        let number = self.logic.fresh(Order::Number);
        Term::Described(number, formula(self, number))
    }

    /// That a formula holds of some number.
    pub(super) fn some_number(&mut self, formula: impl FnOnce(&mut Self, Var) -> [Formula; 2]) -> Formula {
        let number = self.logic.fresh(Order::Number);
        let conjuncts = formula(self, number);
        let body = self.logic.and(conjuncts);
        self.logic.exists(&[number], &[], body)
    }

    /// That a formula holds of these numbers.
    pub(super) fn of_numbers<const N: usize>(
        &mut self,
        numbers: [&Term; N],
        formula: impl FnOnce(&mut Self, [Var; N]) -> Formula,
    ) -> Formula {
        let (mut hidden, mut conjuncts) = (Vec::new(), Vec::new());
        let variables = numbers.map(|number| match number {
            Term::Variable(variable) => *variable,
            Term::Described(stand_in, description) => {
                let variable = self.logic.fresh(Order::Number);
                hidden.push(variable);
                conjuncts.push(description.replaced(*stand_in, variable));
                variable
            }
        });
        let core = formula(self, variables);
        if hidden.is_empty() {
            return core;
        }
        let body = self.logic.and(conjuncts.into_iter().chain([core]));
        self.logic.exists(&hidden, &[], body)
    }

    pub(super) fn are_same_numbers(&mut self, numbers: &[Term; 2]) -> Formula {
        let (first, second) = if matches!(numbers[0], Term::Variable(_)) { (0, 1) } else { (1, 0) };
        self.of_numbers([&numbers[first]], |own, [number]| match &numbers[second] {
            Term::Variable(other) => own.logic.atom(Atom::Plus(0), &[number, *other]),
            Term::Described(stand_in, description) => description.replaced(*stand_in, number),
        })
    }

    /// That `to` is `from` plus `offset`, or 0 if that is negative.
    pub(super) fn is_shifted(&mut self, from: Var, offset: i64, to: Var) -> Formula {
        let distance = offset.unsigned_abs();
        if offset >= 0 {
            return self.logic.atom(Atom::Plus(distance), &[from, to]);
        }
        let is_small = self.some_number(|own, bound| {
            [own.logic.atom(Atom::Is(distance), &[bound]), own.logic.atom(Atom::Less, &[from, bound])]
        });
        let is_zero = self.logic.atom(Atom::Is(0), &[to]);
        let cases = [self.logic.atom(Atom::Plus(distance), &[to, from]), self.logic.and([is_small, is_zero])];
        self.logic.or(cases)
    }

    pub(super) fn arithmetic(&mut self, operation: Arithmetic, [left, right]: [ExpressionId; 2]) -> Result<Operand> {
        let (first, second) = (self.operand(left)?, self.constant(right)?);
        let offset = if operation == Arithmetic::Minus { -second } else { second };
        match (operation, first) {
            (Arithmetic::Divide, _) if second == 0 => Err(Error::meaning(self.tree.span(right), "division by zero")),
            (_, Operand::Constant(first)) => {
                let result = match operation {
                    Arithmetic::Plus | Arithmetic::Minus => first.checked_add(offset),
                    Arithmetic::Times => first.checked_mul(second),
                    Arithmetic::Divide => first.checked_div(second),
                };
                // Every constant must have a negative.
                let result = result.filter(|&result| result != i64::MIN).map(Operand::Constant);
                result.ok_or_else(|| Error::meaning(self.logic.span, "the number is too large"))
            }
            (Arithmetic::Times | Arithmetic::Divide, _) => {
                Err(Error::meaning(self.tree.span(left), "expected a constant"))
            }
            (_, other @ Operand::Formula(_)) => Err(self.mismatch(left, "a number or a set", &other)),
            (_, unchanged) if offset == 0 => Ok(unchanged),
            (_, Operand::Number(number)) => Ok(Operand::Number(
                self.describe(|own, to| own.of_numbers([&number], |own, [from]| own.is_shifted(from, offset, to))),
            )),
            (_, Operand::Set(set)) => Ok(Operand::Set(self.describe(|own, to| {
                own.some_number(|own, from| [own.is_member(from, &set), own.is_shifted(from, offset, to)])
            }))),
        }
    }

    pub(super) fn modular(&mut self, sign: Arithmetic, [number, steps, modulus]: [ExpressionId; 3]) -> Result<Term> {
        let (number, steps, modulus) = (self.number(number)?, self.constant(steps)?, self.number(modulus)?);
        if steps == 0 {
            return Ok(number);
        }
        let variables @ [from, to, stand_in] = [(); 3].map(|()| self.logic.fresh(Order::Number));
        let one = self.step_modulo(variables, (steps > 0) == (sign == Arithmetic::Plus));
        let then = |own: &mut Self, first: &Formula, second: &Formula| {
            let both = own.some_number(|_, middle| [first.replaced(to, middle), second.replaced(from, middle)]);
            own.logic.sealed(both)
        };
        // By doubling, from the highest bit down.
        let (one, count) = (self.logic.sealed(one), steps.unsigned_abs());
        let all = (0..count.ilog2()).rev().fold(one.clone(), |half, bit| {
            let double = then(self, &half, &half);
            if count >> bit & 1 == 1 { then(self, &double, &one) } else { double }
        });
        let result = self.of_numbers([&number, &modulus], |_, [number, modulus]| {
            all.replaced(from, number).replaced(stand_in, modulus)
        });
        Ok(Term::Described(to, result))
    }

    /// One step up or down on a circle. As in MONA, the modulus counts as 0, and a step from beyond it ends at 0.
    fn step_modulo(&mut self, [from, to, modulus]: [Var; 3], is_up: bool) -> Formula {
        let (is_within, is_modulus) =
            (self.logic.atom(Atom::Less, &[from, modulus]), self.logic.atom(Atom::Plus(0), &[from, modulus]));
        let (was_zero, is_zero) = (self.logic.atom(Atom::Is(0), &[from]), self.logic.atom(Atom::Is(0), &[to]));
        let (starts, step) = if is_up {
            let step = [self.logic.atom(Atom::Plus(1), &[from, to]), self.logic.atom(Atom::Is(1), &[to])];
            ([is_within, is_modulus], step)
        } else {
            let starts = [self.logic.and([is_within, !was_zero.clone()]), self.logic.or([is_modulus, was_zero])];
            (starts, [self.logic.atom(Atom::Plus(1), &[to, from]), self.logic.atom(Atom::Plus(1), &[to, modulus])])
        };
        let cases: Vec<_> = starts.into_iter().zip(step).map(|case| self.logic.and(<[_; 2]>::from(case))).collect();
        let moves = [self.logic.or(cases), self.logic.atom(Atom::Less, &[to, modulus])];
        let stays_within = self.logic.and(moves);
        let can_stay = self.some_number(|_, other| [stays_within.replaced(to, other), Formula::truth(true)]);
        let otherwise = self.logic.and([!can_stay, is_zero]);
        self.logic.or([stays_within, otherwise])
    }
}
