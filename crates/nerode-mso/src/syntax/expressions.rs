//! The grammar of formulas and terms.

use super::lexer::Token;
use super::parser::Parser;
use super::{Arithmetic, Binder, Connective, Expression, ExpressionId, Relation, SetOperation, Unary};
use crate::error::Result;
use crate::{Error, MAX_NESTING, Order, deeper};

/// How tightly an operator binds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Anything,
    /// In a `let`, which `in` ends.
    Definition,
    Iff,
    Implies,
    Or,
    And,
    Not,
    Membership,
    Comparison,
    Extremum,
    Union,
    Intersection,
    Difference,
    Sum,
    Product,
}

fn level_of(operator: Token) -> Option<Level> {
    Some(match operator {
        Token::Connective(Connective::Iff) => Level::Iff,
        Token::Connective(Connective::Implies) => Level::Implies,
        Token::Connective(Connective::Or) => Level::Or,
        Token::Connective(Connective::And) => Level::And,
        Token::Relation(Relation::In | Relation::NotIn | Relation::Subset) => Level::Membership,
        Token::Relation(_) => Level::Comparison,
        Token::SetOperation(SetOperation::Union) => Level::Union,
        Token::SetOperation(SetOperation::Intersection) => Level::Intersection,
        Token::SetOperation(SetOperation::Difference) => Level::Difference,
        Token::Arithmetic(Arithmetic::Plus | Arithmetic::Minus) => Level::Sum,
        Token::Arithmetic(_) => Level::Product,
        _ => return None,
    })
}

const IN: Token = Token::Relation(Relation::In);

impl Parser<'_, '_> {
    pub(super) fn expression(&mut self) -> Result<ExpressionId> {
        self.above(Level::Anything)
    }

    /// An expression whose operators bind more tightly than `level`.
    fn above(&mut self, level: Level) -> Result<ExpressionId> {
        if self.depth == MAX_NESTING {
            return Err(Error::too_deep(self.span));
        }
        self.depth += 1;
        let expression = deeper(|| self.operations(level));
        self.depth -= 1;
        expression
    }

    fn operations(&mut self, loosest: Level) -> Result<ExpressionId> {
        let start = self.span.start;
        let mut left = self.operand()?;
        while let Some(level) = level_of(self.token).filter(|&level| level > loosest) {
            if self.token == IN && loosest == Level::Definition {
                break;
            }
            let operator = self.token;
            let right = self.next()?.above(level)?;
            let expression = match operator {
                Token::Connective(connective) => {
                    let mut operands = vec![left, right];
                    while self.eat(operator)? {
                        operands.push(self.above(level)?);
                    }
                    Expression::Chain(connective, operands)
                }
                Token::Relation(relation) => Expression::Relation(relation, [left, right]),
                Token::SetOperation(operation) => Expression::SetOperation(operation, [left, right]),
                Token::Arithmetic(sign) if level == Level::Sum && self.eat(Token::Mark(b'%'))? => {
                    Expression::Modular(sign, [left, right, self.above(Level::Product)?])
                }
                Token::Arithmetic(operation) => Expression::Arithmetic(operation, [left, right]),
                _ => unreachable!("only these have a level"),
            };
            left = self.add(start, expression)?;
        }
        if self.token == Token::Mark(b'%') && loosest < Level::Sum {
            return Err(Error::syntax(self.span, "`%` must follow a sum or a difference, as in `x + 1 % n`"));
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<ExpressionId> {
        let (start, span) = (self.span.start, self.span);
        let expression = match self.token {
            Token::Mark(b'(') => return self.enclosed(),
            Token::Mark(b'{') => self.next()?.set()?,
            Token::Truth(holds) => self.next().map(|_| Expression::Truth(holds))?,
            Token::Integer => Expression::Integer(
                self.advance()?.parse().map_err(|_| Error::syntax(span, "the number is too large"))?,
            ),
            Token::Name => match (self.name()?, self.eat(Token::Mark(b'('))?) {
                (name, true) => Expression::Call(name, self.list_until(b')', Self::expression)?),
                (name, false) => Expression::Name(name),
            },
            Token::Unary(Unary::Not) => Expression::Unary(Unary::Not, self.next()?.above(Level::Not)?),
            Token::Unary(end @ (Unary::Min | Unary::Max)) => {
                Expression::Unary(end, self.next()?.above(Level::Extremum)?)
            }
            Token::Unary(operator) => match (operator, self.next()?.token) {
                (Unary::IsEmpty, next) if next != Token::Mark(b'(') => Expression::Set(Vec::new()),
                _ => Expression::Unary(operator, self.enclosed()?),
            },
            Token::Arithmetic(Arithmetic::Minus) => {
                Expression::Unary(Unary::Negative, self.next()?.above(Level::Product)?)
            }
            Token::Quantifier(quantifier, order) => {
                let binders = self.next()?.list(|parser| parser.binder(order))?;
                self.expect_mark(b':')?;
                Expression::Quantified(quantifier, binders, self.expression()?)
            }
            Token::Let(order) => self.next()?.definitions(order)?,
            Token::Import => self.next()?.import()?,
            Token::Export => {
                self.next()?.expect_mark(b'(')?;
                let file = self.file_name()?;
                self.expect_mark(b',')?;
                let formula = self.expression()?;
                self.expect_mark(b')')?;
                Expression::Export(file, formula)
            }
            _ => return Err(self.unexpected("a formula or a term")),
        };
        self.add(start, expression)
    }

    fn enclosed(&mut self) -> Result<ExpressionId> {
        self.expect_mark(b'(')?;
        let inner = self.expression()?;
        self.expect_mark(b')')?;
        Ok(inner)
    }

    fn set(&mut self) -> Result<Expression> {
        let mut members = Vec::<(ExpressionId, Option<ExpressionId>)>::new();
        self.list_until(b'}', |parser| {
            let span = parser.span;
            if !parser.eat(Token::Ellipsis)? {
                members.push((parser.expression()?, None));
                return Ok(());
            }
            let Some((_, last @ None)) = members.last_mut() else {
                return Err(Error::syntax(span, "`...` must stand between the two ends of an interval"));
            };
            parser.expect_mark(b',')?;
            *last = Some(parser.expression()?);
            Ok(())
        })?;
        Ok(Expression::Set(members))
    }

    fn definitions(&mut self, order: Order) -> Result<Expression> {
        let definitions = self.list(|parser| {
            let binder = Binder { name: parser.name()?, order, restriction: None };
            parser.expect(Token::Relation(Relation::Equal), "`=`")?;
            Ok((binder, parser.above(Level::Definition)?))
        })?;
        self.expect(IN, "`in` (a definition with a connective needs parentheses)")?;
        Ok(Expression::Let(definitions, self.expression()?))
    }

    fn import(&mut self) -> Result<Expression> {
        self.expect_mark(b'(')?;
        let (file, mut pairs) = (self.file_name()?, Vec::new());
        while self.eat(Token::Mark(b','))? {
            let theirs = self.name()?;
            self.expect(Token::Arrow, "`->`")?;
            pairs.push([theirs, self.name()?]);
        }
        self.expect_mark(b')')?;
        Ok(Expression::Import(file, pairs))
    }
}
