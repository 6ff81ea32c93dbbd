//! A program as it is written. Formulas and terms are one kind of expression until their names are known.

use std::ops::Index;

use nerode_core::support::place::Span;

use crate::Order;

/// A distinct spelling of a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Symbol(pub(crate) usize);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Name {
    pub(crate) symbol: Symbol,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct ExpressionId(pub(super) usize);

#[derive(Debug, Default)]
pub(crate) struct Tree {
    pub(crate) declarations: Vec<Declaration>,
    pub(crate) spellings: Vec<String>,
    pub(super) expressions: Vec<(Expression, Span)>,
}

impl Tree {
    pub(crate) fn span(&self, id: ExpressionId) -> Span {
        self.expressions[id.0].1
    }

    pub(crate) fn spelling(&self, name: Name) -> &str {
        &self.spellings[name.symbol.0]
    }
}

impl Index<ExpressionId> for Tree {
    type Output = Expression;

    fn index(&self, id: ExpressionId) -> &Expression {
        &self.expressions[id.0].0
    }
}

/// A variable where it is declared.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Binder {
    pub(crate) name: Name,
    pub(crate) order: Order,
    pub(crate) restriction: Option<ExpressionId>,
}

#[derive(Debug)]
pub(crate) struct Definition {
    pub(crate) name: Name,
    pub(crate) parameters: Vec<Binder>,
    pub(crate) body: ExpressionId,
}

#[derive(Debug)]
pub(crate) enum Declaration {
    Variable(Binder),
    Constant(Name, ExpressionId),
    Predicate(Definition),
    Macro(Definition),
    DefaultRestriction(Binder),
    /// `allpos` for a set, and `lastpos` for a number.
    Tie(Name, Order),
    Assert(ExpressionId),
    Execute(ExpressionId),
    Formula(ExpressionId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Connective {
    Iff,
    Implies,
    Or,
    And,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    In,
    NotIn,
    Subset,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SetOperation {
    Union,
    Intersection,
    Difference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arithmetic {
    Plus,
    Minus,
    Times,
    Divide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unary {
    Not,
    Restrict,
    Prefix,
    IsEmpty,
    Min,
    Max,
    /// `pconst`
    Bits,
    Negative,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quantifier {
    Exists,
    ForAll,
}

#[derive(Debug)]
pub(crate) enum Expression {
    Truth(bool),
    Integer(i64),
    Name(Name),
    Call(Name, Vec<ExpressionId>),
    /// Members, each with the last of its interval if it starts one.
    Set(Vec<(ExpressionId, Option<ExpressionId>)>),
    Unary(Unary, ExpressionId),
    /// Two or more operands, grouped to the right.
    Chain(Connective, Vec<ExpressionId>),
    Relation(Relation, [ExpressionId; 2]),
    SetOperation(SetOperation, [ExpressionId; 2]),
    Arithmetic(Arithmetic, [ExpressionId; 2]),
    /// A number, plus or minus a constant, and the modulus.
    Modular(Arithmetic, [ExpressionId; 3]),
    Quantified(Quantifier, Vec<Binder>, ExpressionId),
    Let(Vec<(Binder, ExpressionId)>, ExpressionId),
    /// A file, and for each of its variables one of ours.
    Import(String, Vec<[Name; 2]>),
    Export(String, ExpressionId),
}
