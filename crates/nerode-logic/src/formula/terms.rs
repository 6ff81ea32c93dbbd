//! Terms and their comparisons. A term becomes one linear sum, with the conditions under which it has a value.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::lowering::Lowering;
use super::node::{Kind, Node, Output};
use crate::algebra::Variable;
use crate::arithmetic::Sum;
use crate::error::{At, Result, invalid, syntax};
use crate::long_numbers::shown;
use crate::operators::{Arithmetic, Comparison, Connective, as_output};
use crate::place::Span;
use crate::syntax::expression::{Expression, InForce, Quantifier, Shape};
use crate::warning::WarningKind;

/// A formula for one output, in bytes.
const BYTES_PER_CASE: usize = 1024;
/// A variable of a comparison, with its coefficient and its track.
const BYTES_PER_TERM: usize = 128;

pub(super) enum Term {
    /// An integer, with the system in force where it was written.
    Constant(BigInt, InForce),
    /// It has no system until it is used.
    Variable(Variable),
    Number(Number, InForce),
    Output(Output),
}

/// A sum that has a value where the conditions hold, for some values of the hidden variables.
#[derive(Clone, Default)]
pub(super) struct Number {
    sum: Sum,
    hidden: Vec<Variable>,
    conditions: Vec<Node>,
}

impl Number {
    fn plain(sum: impl Into<Sum>) -> Self {
        Self { sum: sum.into(), ..Self::default() }
    }

    /// Takes over the conditions of another number, and gives its sum.
    fn absorb(&mut self, other: Self) -> Sum {
        self.hidden.extend(other.hidden);
        self.conditions.extend(other.conditions);
        other.sum
    }
}

impl Lowering<'_, '_> {
    pub(super) fn term(&mut self, expression: &Expression) -> Result<Term> {
        let span = expression.span;
        match &expression.shape {
            Shape::Literal(value, in_force) => Ok(Term::Constant(value.clone(), *in_force)),
            Shape::Variable(name) => Ok(Term::Variable(self.variable(name))),
            Shape::Output(name, indices) => Ok(Term::Output(self.letter(name, indices, span)?)),
            Shape::Negative(inner, in_force) => {
                let (inner, system) = (self.term(inner)?, &self.systems[in_force.0]);
                if matches!(inner, Term::Variable(_) | Term::Number(..)) && !system.is_negative() {
                    let message = format!("{system} has no negative numbers, so this has a value only where it is 0");
                    self.warn(WarningKind::NegatedNatural, message, span);
                }
                self.calculate(Term::Constant(BigInt::ZERO, *in_force), Arithmetic::Subtract, inner, *in_force, span)
            }
            Shape::Arithmetic(first, rest) => {
                rest.iter().try_fold(self.term(first)?, |left, (operation, in_force, operand)| {
                    let (right, span) = (self.term(operand)?, first.span.to(operand.span));
                    self.calculate(left, *operation, right, *in_force, span).at(span)
                })
            }
            _ => Err(syntax("expected a term, but this is a formula", span)),
        }
    }

    fn calculate(
        &mut self,
        left: Term,
        operation: Arithmetic,
        right: Term,
        in_force: InForce,
        span: Span,
    ) -> Result<Term> {
        use Term::{Constant, Output as Letter};
        match (left, right) {
            (Constant(left, _), Constant(right, _)) => {
                self.meter.check()?;
                Ok(Constant(operation.apply(&left, &right)?, in_force))
            }
            (left @ (Constant(..) | Letter(_)), right @ (Constant(..) | Letter(_))) => {
                let (first, mut rest) = match into_output(left)? {
                    Output::Chain(first, rest) => (first, rest),
                    first => (Box::new(first), Vec::new()),
                };
                rest.push((operation, into_output(right)?));
                Ok(Letter(Output::Chain(first, rest)))
            }
            (Constant(zero, _), other) | (other, Constant(zero, _))
                if zero.is_zero() && operation == Arithmetic::Multiply =>
            {
                let Number { sum, conditions, .. } = self.number(other, in_force, span)?;
                let used = sum.variables().chain(conditions.iter().flat_map(Node::uses).map(|(variable, _)| variable));
                if let Some(lost) = self.listed(BTreeSet::from_iter(used).into_iter()) {
                    let message = format!("this product is the constant 0, so it does not count as a use of {lost}");
                    self.warn(WarningKind::VanishedVariable, message, span);
                }
                Ok(Constant(zero, in_force))
            }
            (left @ Letter(_), right) | (left, right @ Letter(_)) => {
                let result = self.hidden();
                let definition = self.by_cases([left, right], in_force, span, |own, [left, right]| {
                    let value = own.calculate_numbers(left, operation, right, in_force, span)?;
                    own.define(result, value, in_force, span)
                })?;
                Ok(Term::Number(
                    Number { sum: result.into(), hidden: vec![result], conditions: vec![definition] },
                    in_force,
                ))
            }
            (left, right) => {
                let (left, right) = (self.number(left, in_force, span)?, self.number(right, in_force, span)?);
                Ok(Term::Number(self.calculate_numbers(left, operation, right, in_force, span)?, in_force))
            }
        }
    }

    fn calculate_numbers(
        &mut self,
        mut left: Number,
        operation: Arithmetic,
        right: Number,
        in_force: InForce,
        span: Span,
    ) -> Result<Number> {
        let (ours, theirs) = (std::mem::take(&mut left.sum), left.absorb(right));
        self.meter.tick(16 + ours.terms.len() + 16 * theirs.terms.len())?;
        left.sum = match (operation, ours.as_constant(), theirs.as_constant()) {
            (Arithmetic::Add, ..) => ours.plus(1, theirs),
            (Arithmetic::Subtract, ..) => ours.plus(-1, theirs),
            (Arithmetic::Multiply, Some(factor), _) => theirs.times(factor.clone()),
            (Arithmetic::Multiply, _, Some(factor)) => ours.times(factor.clone()),
            (Arithmetic::Multiply, ..) => return Err(invalid("`*` needs a constant on one side")),
            (Arithmetic::Divide, _, None) => return Err(invalid("`/` needs a constant on its right")),
            (Arithmetic::Divide, _, Some(divisor)) if divisor.is_zero() => return Err(invalid("division by zero")),
            (Arithmetic::Divide, _, Some(divisor)) if divisor.is_one() => ours,
            (Arithmetic::Divide, _, Some(divisor)) => {
                let quotient = self.hidden();
                left.hidden.push(quotient);
                left.conditions.push(self.division(ours, divisor, quotient, in_force, span)?);
                quotient.into()
            }
        };
        if operation == Arithmetic::Subtract {
            left.conditions.extend(self.existence(&left.sum, in_force, span)?);
        }
        Ok(left)
    }

    /// That a difference is a number of the system, unless that goes without saying.
    fn existence(&mut self, sum: &Sum, in_force: InForce, span: Span) -> Result<Option<Node>> {
        let can_be_negative =
            sum.terms.iter().map(|(_, factor)| factor).chain([&sum.constant]).any(Signed::is_negative);
        let is_needed = can_be_negative && !self.systems[in_force.0].is_negative();
        is_needed.then(|| self.linear(sum.clone(), Comparison::AtLeast, in_force, span)).transpose()
    }

    /// That a variable is a quotient, rounded down. An equation with a remainder needs fewer states than two bounds.
    fn division(
        &mut self,
        dividend: Sum,
        divisor: &BigInt,
        quotient: Variable,
        in_force: InForce,
        span: Span,
    ) -> Result<Node> {
        let remainder = self.hidden();
        let balance = dividend.plus(-divisor, quotient).plus(-divisor.signum(), remainder);
        let mut parts = vec![
            self.linear(balance, Comparison::Equal, in_force, span)?,
            self.linear(Sum::from(remainder).plus(-1, divisor.abs()), Comparison::Less, in_force, span)?,
        ];
        if self.systems[in_force.0].is_negative() {
            parts.push(self.linear(remainder.into(), Comparison::AtLeast, in_force, span)?);
        }
        Self::bind(Quantifier::Exists, vec![remainder], self.join(Connective::And, parts, span)?, span)
    }

    /// A term other than an output, as a number of the system in force.
    pub(super) fn number(&mut self, term: Term, in_force: InForce, span: Span) -> Result<Number> {
        let system = &self.systems[in_force.0];
        match term {
            Term::Constant(value, _) if value.is_negative() && !system.is_negative() => Err(invalid(format!(
                "the constant {} is negative, and {system} has only natural numbers",
                shown(&value)
            ))
            .at(span)),
            Term::Constant(value, _) => Ok(Number::plain(value)),
            Term::Variable(variable) => Ok(Number::plain(variable)),
            Term::Number(number, own) if self.systems[own.0] == *system => Ok(number),
            Term::Number(number, own) => {
                let digits = self.hidden();
                let definition = self.define(digits, number, own, span)?;
                Ok(Number { sum: digits.into(), hidden: vec![digits], conditions: vec![definition] })
            }
            Term::Output(_) => {
                Err(invalid("an output cannot be an index or an argument; write `Ex x=W[n] & ...`").at(span))
            }
        }
    }

    fn linear(&mut self, sum: Sum, comparison: Comparison, in_force: InForce, span: Span) -> Result<Node> {
        self.meter.charge(BYTES_PER_TERM * (sum.terms.len() + 2))?;
        Ok(Node::linear(&self.systems[in_force.0], sum, comparison, span))
    }

    /// That a variable is this number.
    pub(super) fn define(
        &mut self,
        variable: Variable,
        mut number: Number,
        in_force: InForce,
        span: Span,
    ) -> Result<Node> {
        // The variable itself cannot be negative.
        let Number { sum, conditions, .. } = &mut number;
        conditions
            .retain(|condition| !matches!(&condition.kind, Kind::Linear(_, own, Comparison::AtLeast) if own == sum));
        self.compare_numbers(number, Comparison::Equal, Number::plain(variable), in_force, span)
    }

    fn compare_numbers(
        &mut self,
        mut left: Number,
        comparison: Comparison,
        right: Number,
        in_force: InForce,
        span: Span,
    ) -> Result<Node> {
        let right = left.absorb(right);
        left.conditions.push(self.linear(left.sum.plus(-1, right), comparison, in_force, span)?);
        Self::bind(Quantifier::Exists, left.hidden, self.join(Connective::And, left.conditions, span)?, span)
    }

    pub(super) fn comparison(
        &mut self,
        sides: &[Expression; 2],
        comparison: Comparison,
        in_force: InForce,
        span: Span,
    ) -> Result<Node> {
        use Term::{Constant, Output as Letter};
        match (self.term(&sides[0])?, self.term(&sides[1])?) {
            (Constant(left, _), Constant(right, _)) => {
                Self::node(Kind::Truth(comparison.holds(&left, &right)), span, Vec::new(), true, 0)
            }
            (left @ (Constant(..) | Letter(_)), right @ (Constant(..) | Letter(_))) => {
                self.compare_outputs([into_output(left).at(span)?, into_output(right).at(span)?], comparison, span)
            }
            (left @ Letter(_), right) | (left, right @ Letter(_)) => {
                self.by_cases([left, right], in_force, span, |own, [left, right]| {
                    own.compare_numbers(left, comparison, right, in_force, span)
                })
            }
            (left, right) => {
                let (left, right) =
                    (self.number(left, in_force, sides[0].span)?, self.number(right, in_force, sides[1].span)?);
                self.compare_numbers(left, comparison, right, in_force, span)
            }
        }
    }

    /// A formula about an output and a number, in either order, from the formula for each value of the output.
    fn by_cases(
        &mut self,
        operands: [Term; 2],
        in_force: InForce,
        span: Span,
        case: impl Fn(&mut Self, [Number; 2]) -> Result<Node>,
    ) -> Result<Node> {
        let (output, other, is_first) = match operands {
            [output @ Term::Output(_), other] => (into_output(output)?, other, true),
            [other, output] => (into_output(output)?, other, false),
        };
        let (mut meter, mut cases) = (self.engine.meter(), Vec::new());
        let Number { sum, hidden, mut conditions } = self.number(other, in_force, span)?;
        let range = output.range(&mut |work| Ok(meter.tick(16 * work).and_then(|()| meter.charge(16 * work))?))?;
        // Even a word without outputs has its variables.
        for value in range.iter().copied().chain(range.is_empty().then_some(1)) {
            meter.charge(BYTES_PER_CASE)?;
            let (constant, number) = (Number::plain(BigInt::from(value)), Number::plain(sum.clone()));
            let has_value = self.compare_outputs([output.clone(), Output::Constant(value)], Comparison::Equal, span)?;
            let holds = case(self, if is_first { [constant, number] } else { [number, constant] })?;
            cases.push(self.join(Connective::And, vec![has_value, holds], span)?);
        }
        conditions.push(self.join(Connective::Or, cases, span)?);
        Self::bind(Quantifier::Exists, hidden, self.join(Connective::And, conditions, span)?, span)
    }
}

fn into_output(term: Term) -> Result<Output> {
    match term {
        Term::Constant(value, _) => Ok(Output::Constant(as_output(&value)?)),
        Term::Output(output) => Ok(output),
        Term::Variable(_) | Term::Number(..) => unreachable!("only constants and outputs are passed"),
    }
}
