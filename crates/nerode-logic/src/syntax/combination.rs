//! The text of `linear`: sums of rational multiples of names, as in `(a(n+1) - 2*b)/3 + 1`.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::cursor::Cursor;
use crate::error::{Result, invalid};
use crate::place::Span;

/// A constant plus multiples of atoms.
pub(crate) struct Combination {
    pub(crate) terms: Vec<(BigRational, Atom)>,
    pub(crate) constant: BigRational,
}

/// A count, a word, a predicate or a variable.
pub(crate) struct Atom {
    pub(crate) name: String,
    pub(crate) span: Span,
    pub(crate) is_predicate: bool,
    pub(crate) arguments: Option<Vec<Combination>>,
}

impl Combination {
    pub(crate) fn parse(mut cursor: Cursor<'_>) -> Result<Self> {
        let combination = sum(&mut cursor)?;
        cursor.expect_end("`+`, `-`, `*` or `/`")?;
        Ok(combination)
    }

    fn times(mut self, factor: &BigRational) -> Self {
        self.terms.iter_mut().for_each(|(own, _)| *own *= factor);
        self.constant *= factor;
        self
    }
}

fn sum(cursor: &mut Cursor<'_>) -> Result<Combination> {
    cursor.descend()?;
    let mut total = product(cursor)?;
    // The sign is left for the next factor.
    while matches!(cursor.peek(), Some('+' | '-')) {
        let next = product(cursor)?;
        total.terms.extend(next.terms);
        total.constant += next.constant;
    }
    cursor.ascend();
    Ok(total)
}

fn product(cursor: &mut Cursor<'_>) -> Result<Combination> {
    let start = cursor.position();
    let mut total = factor(cursor)?;
    while let Some(operator @ ('*' | '/')) = cursor.peek() {
        cursor.advance(1);
        let next = factor(cursor)?;
        let refuse = |message| Err(invalid(message).at(cursor.since(start)));
        total = match (operator, total.terms.is_empty(), next.terms.is_empty()) {
            ('*', _, true) => total.times(&next.constant),
            ('*', true, false) => next.times(&total.constant),
            ('*', false, false) => return refuse("one factor must be a constant; a product is a count of pairs"),
            (_, _, true) if !next.constant.is_zero() => total.times(&next.constant.recip()),
            _ => return refuse("a divisor must be a constant other than zero"),
        };
    }
    Ok(total)
}

fn factor(cursor: &mut Cursor<'_>) -> Result<Combination> {
    let mut sign = BigRational::one();
    while let Some(mark @ ('+' | '-' | '_')) = cursor.peek() {
        cursor.advance(1);
        sign = if mark == '+' { sign } else { -sign };
    }
    if cursor.eat("(") {
        let inner = sum(cursor)?;
        cursor.expect(")")?;
        return Ok(inner.times(&sign));
    } else if cursor.peek().is_some_and(|next| next.is_ascii_digit()) {
        return Ok(Combination { terms: Vec::new(), constant: sign * cursor.integer::<BigInt>("a number")? });
    }
    let is_predicate = cursor.eat("$");
    let (name, mut arguments) = (cursor.name("a count, a word, a variable or a number")?, Vec::new());
    while let Some(open @ ('(' | '[')) = cursor.peek() {
        cursor.advance(1);
        arguments.push(sum(cursor)?);
        while cursor.eat(",") {
            arguments.push(sum(cursor)?);
        }
        cursor.expect(if open == '(' { ")" } else { "]" })?;
    }
    let arguments = Some(arguments).filter(|arguments| !arguments.is_empty());
    let atom = Atom { name: name.text, span: name.span, is_predicate, arguments };
    Ok(Combination { terms: vec![(sign, atom)], constant: BigRational::zero() })
}
