//! The grammar of formulas, by precedence climbing.

use nerode_core::support::Meter;
use num_bigint::BigInt;

use super::cursor::{Cursor, Name};
use super::expression::{Expression, Formula, InForce, Quantifier, Shape};
use crate::error::{Result, syntax};
use crate::long_numbers::from_decimal;
use crate::operators::{Arithmetic, Comparison, Connective};
use crate::place::Span;

/// An expression in a list that has just doubled.
const BYTES_PER_OPERAND: usize = 2 * size_of::<Expression>();

/// From loosest to tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Quantifier,
    Iff,
    Implies,
    Junction,
    Not,
    Comparison,
    Sum,
    Product,
}

#[derive(Clone, Copy)]
enum Operator {
    Logic(Connective),
    Comparison(Comparison),
    Arithmetic(Arithmetic),
}

/// A symbol stands before those that it begins with.
const OPERATORS: [(&str, Level, Operator); 15] = [
    ("<=>", Level::Iff, Operator::Logic(Connective::Iff)),
    ("=>", Level::Implies, Operator::Logic(Connective::Implies)),
    ("&", Level::Junction, Operator::Logic(Connective::And)),
    ("|", Level::Junction, Operator::Logic(Connective::Or)),
    ("^", Level::Junction, Operator::Logic(Connective::Xor)),
    ("<=", Level::Comparison, Operator::Comparison(Comparison::AtMost)),
    (">=", Level::Comparison, Operator::Comparison(Comparison::AtLeast)),
    ("!=", Level::Comparison, Operator::Comparison(Comparison::Unequal)),
    ("=", Level::Comparison, Operator::Comparison(Comparison::Equal)),
    ("<", Level::Comparison, Operator::Comparison(Comparison::Less)),
    (">", Level::Comparison, Operator::Comparison(Comparison::Greater)),
    ("+", Level::Sum, Operator::Arithmetic(Arithmetic::Add)),
    ("-", Level::Sum, Operator::Arithmetic(Arithmetic::Subtract)),
    ("*", Level::Product, Operator::Arithmetic(Arithmetic::Multiply)),
    ("/", Level::Product, Operator::Arithmetic(Arithmetic::Divide)),
];

/// Text that is copied from a paper has the last two.
pub(crate) const TILDES: [&str; 3] = ["~", "\u{2dc}", "\u{303}"];

pub(crate) fn parse_formula(text: &str, meter: Meter) -> Result<Formula> {
    let systems = vec![Name { text: "msd_2".into(), span: Span::default() }];
    let mut parser = Parser { cursor: Cursor::whole(text), systems, in_force: InForce(0), meter };
    let root = parser.above(Level::Quantifier)?;
    if parser.cursor.peek() == Some(')') {
        return Err(syntax("this `)` closes nothing", parser.cursor.next_span()));
    }
    parser.cursor.expect_end("an operator")?;
    Ok(Formula { root, systems: parser.systems })
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    systems: Vec<Name>,
    in_force: InForce,
    meter: Meter,
}

impl Parser<'_> {
    /// Reads any `?name`, which may stand between all tokens.
    fn systems(&mut self) -> Result<()> {
        while self.cursor.eat("?") {
            self.in_force = InForce(self.systems.len());
            self.systems.push(self.cursor.word("the name of a number system")?);
        }
        Ok(())
    }

    /// An expression whose binary operators all bind tighter than `level`.
    fn above(&mut self, level: Level) -> Result<Expression> {
        let mut left = self.operand()?;
        loop {
            self.systems()?;
            let next = OPERATORS.iter().find(|(symbol, ..)| self.cursor.rest().starts_with(symbol));
            let Some(&(symbol, own_level, operator)) = next.filter(|(_, own_level, _)| *own_level > level) else {
                return Ok(left);
            };
            let (symbol, in_force) = (self.cursor.advance(symbol.len()), self.in_force);
            if matches!((operator, &left.shape), (Operator::Comparison(_), Shape::Comparison(..))) {
                return Err(syntax("comparisons do not chain; write `a<b & b<c`", symbol));
            }
            left = apply(left, operator, in_force, self.above(own_level)?);
        }
    }

    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Result<Expression>) -> Result<Box<Expression>> {
        self.cursor.descend()?;
        let inner = read(self)?;
        self.cursor.ascend();
        Ok(Box::new(inner))
    }

    /// An expression in brackets or an argument, at whose end the system before it is in force again.
    fn enclosed(&mut self) -> Result<Expression> {
        let outer = self.in_force;
        let inner = self.nested(|parser| parser.above(Level::Quantifier))?;
        self.in_force = outer;
        Ok(*inner)
    }

    fn close(&mut self, bracket: &str, opened: Span) -> Result<()> {
        match self.cursor.peek() {
            None => Err(syntax(format!("this bracket has no `{bracket}`"), opened)),
            _ if self.cursor.eat(bracket) => Ok(()),
            _ => Err(self.cursor.expected(&format!("an operator or `{bracket}`"))),
        }
    }

    fn literal(&mut self, what: &str) -> Result<BigInt> {
        let (is_negative, digits) = self.cursor.numeral(what)?;
        from_decimal(digits, &self.meter).map(|size| if is_negative { -size } else { size })
    }

    fn operand(&mut self) -> Result<Expression> {
        self.meter.tick(64).and_then(|()| self.meter.charge(BYTES_PER_OPERAND))?;
        self.systems()?;
        let (first, in_force) = (self.cursor.next_span(), self.in_force);
        let shape = match self.cursor.peek() {
            Some('0'..='9') => Shape::Literal(self.literal("a number")?, in_force),
            Some('E') => self.quantified(Quantifier::Exists)?,
            Some('A') => self.quantified(Quantifier::ForAll)?,
            Some('I') => self.quantified(Quantifier::InfinitelyMany)?,
            Some('-') => return Err(syntax("there is no prefix `-`; a number is negated by `_`", first)),
            _ if self.cursor.is_at_name() => self.variable_or_output()?,
            _ if self.cursor.eat("@") => Shape::Literal(self.literal("a letter, such as 1 or -1")?, in_force),
            _ if self.cursor.eat(".") => {
                let word = self.cursor.name("the name of a word")?;
                self.output(word)?
            }
            _ if self.cursor.eat("$") => self.call()?,
            _ if self.cursor.eat("_") => Shape::Negative(self.nested(Self::operand)?, in_force),
            _ if self.cursor.eat("`") => Shape::Reverse(self.nested(|parser| parser.above(Level::Not))?),
            _ if TILDES.iter().any(|tilde| self.cursor.eat(tilde)) => {
                Shape::Not(self.nested(|parser| parser.above(Level::Not))?)
            }
            _ if self.cursor.eat("(") => {
                let inner = self.enclosed()?;
                self.close(")", first)?;
                inner.shape
            }
            _ => return Err(self.cursor.expected("a term or a formula")),
        };
        Ok(Expression { shape, span: self.cursor.since(first.start) })
    }

    fn quantified(&mut self, quantifier: Quantifier) -> Result<Shape> {
        let token = self.cursor.next_span();
        self.cursor.advance(1);
        let mut variables = Vec::new();
        loop {
            self.systems()?;
            let is_variable = self.cursor.is_at_name() && !starts_like_a_quantifier(self.cursor.rest());
            let variable = is_variable.then(|| self.cursor.name("a variable")).transpose()?;
            // No formula starts with one of these, so the letter was meant as the start of a name.
            let is_misread = self.cursor.peek().is_some_and(|next| "[=<>!+*/".contains(next));
            match variable {
                Some(variable) if !is_misread => variables.push(variable),
                _ => return Err(syntax(QUANTIFIER_LETTERS, token)),
            }
            if !self.cursor.eat(",") {
                break;
            }
        }
        Ok(Shape::Quantified(quantifier, variables, self.nested(|parser| parser.above(Level::Quantifier))?))
    }

    fn variable_or_output(&mut self) -> Result<Shape> {
        let name = self.cursor.name("a variable")?;
        match self.cursor.peek() {
            Some('[') => self.output(name),
            Some('(') => Err(syntax(format!("a predicate is called as `${}(...)`", name.text), name.span)),
            _ => Ok(Shape::Variable(name.text)),
        }
    }

    fn output(&mut self, word: Name) -> Result<Shape> {
        let mut indices = Vec::new();
        while indices.is_empty() || self.cursor.peek() == Some('[') {
            let opened = self.cursor.next_span();
            self.cursor.expect("[")?;
            indices.push(self.enclosed()?);
            self.close("]", opened)?;
        }
        Ok(Shape::Output(word, indices))
    }

    fn call(&mut self) -> Result<Shape> {
        let name = self.cursor.name("the name of a predicate")?;
        if starts_like_a_quantifier(&name.text) {
            return Err(syntax("a predicate whose name starts with A, E or I cannot be called", name.span));
        }
        let opened = self.cursor.next_span();
        self.cursor.expect("(")?;
        let mut arguments = Vec::new();
        while if arguments.is_empty() { self.cursor.peek() != Some(')') } else { self.cursor.eat(",") } {
            arguments.push(self.enclosed()?);
        }
        self.close(")", opened)?;
        Ok(Shape::Call(name, arguments))
    }
}

const QUANTIFIER_LETTERS: &str = "A, E and I start a quantifier, which needs variables and a formula; no variable \
     starts with one of them, and such a word is written with a dot, as in `.EVEN[n]`";

fn starts_like_a_quantifier(name: &str) -> bool {
    name.starts_with(['A', 'E', 'I'])
}

fn apply(left: Expression, operator: Operator, in_force: InForce, right: Expression) -> Expression {
    let span = left.span.to(right.span);
    let boxed = |shape| Box::new(Expression { shape, span: left.span });
    let shape = match (operator, left.shape) {
        (Operator::Logic(connective), Shape::Logic(first, mut rest)) => {
            rest.push((connective, right));
            Shape::Logic(first, rest)
        }
        (Operator::Arithmetic(operation), Shape::Arithmetic(first, mut rest)) => {
            rest.push((operation, in_force, right));
            Shape::Arithmetic(first, rest)
        }
        (Operator::Logic(connective), shape) => Shape::Logic(boxed(shape), vec![(connective, right)]),
        (Operator::Arithmetic(operation), shape) => Shape::Arithmetic(boxed(shape), vec![(operation, in_force, right)]),
        (Operator::Comparison(comparison), shape) => {
            Shape::Comparison(Box::new([*boxed(shape), right]), comparison, in_force)
        }
    };
    Expression { shape, span }
}
