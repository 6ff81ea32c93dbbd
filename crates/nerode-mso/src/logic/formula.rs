//! A formula is a shape, and the variables that it is applied to.

use std::sync::Arc;

use nerode_core::support::place::Span;

use crate::Order;

/// A variable of the program, or within a shape one of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Var(pub(crate) u32);

impl Var {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ShapeId(pub(super) u32);

impl ShapeId {
    pub(super) const TRUE: Self = Self(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ImportId(pub(crate) usize);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Formula {
    pub(crate) shape: ShapeId,
    /// They may repeat. Their order is a good one for the diagrams.
    pub(crate) arguments: Arc<[Var]>,
    pub(crate) is_negated: bool,
}

impl Formula {
    pub(crate) fn truth(holds: bool) -> Self {
        Self { shape: ShapeId::TRUE, arguments: Arc::default(), is_negated: !holds }
    }

    pub(crate) fn as_truth(&self) -> Option<bool> {
        (self.shape == ShapeId::TRUE).then_some(!self.is_negated)
    }

    #[must_use]
    pub(crate) fn negated_if(mut self, condition: bool) -> Self {
        self.is_negated ^= condition;
        self
    }

    pub(crate) fn has(&self, variable: Var) -> bool {
        self.arguments.contains(&variable)
    }

    pub(crate) fn renamed(&self, rename: impl Fn(Var) -> Var) -> Self {
        Self { arguments: self.arguments.iter().copied().map(rename).collect(), ..*self }
    }

    pub(crate) fn replaced(&self, old: Var, new: Var) -> Self {
        self.renamed(|own| if own == old { new } else { own })
    }
}

impl std::ops::Not for Formula {
    type Output = Self;

    fn not(self) -> Self {
        self.negated_if(true)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Atom {
    /// `b`
    Holds,
    /// `x in P`
    In,
    /// `x < y`
    Less,
    /// `x + n = y`
    Plus(u64),
    /// `x = n`
    Is(u64),
    /// `P sub Q`
    Subset,
    /// `P = Q`
    SameSet,
    /// The track of `x` has a 1.
    Placed,
    /// `x` is the last position of the word.
    Last,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    True,
    Atom(Atom),
    And(Box<[Formula]>),
    Iff([Formula; 2]),
    /// The variables after the shape's arguments are bound. The `guards` are restrictions, which hold wherever the value
    /// matters, and so may be joined to the body to spare work.
    Exists {
        body: Formula,
        guards: Box<[Formula]>,
    },
    /// The body of a predicate, which is not merged into its surroundings, so that all calls can share its automaton.
    Call(Formula),
    /// Holds of each word that begins one of which the formula holds.
    Prefix(Formula),
    /// The words that an automaton accepts, or with `or_rejected` all that it cares for.
    Imported {
        id: ImportId,
        or_rejected: bool,
    },
}

#[derive(Debug)]
pub(crate) struct Shape {
    pub(crate) kind: Kind,
    /// Of the arguments, and then of the bound variables.
    pub(crate) orders: Box<[Order]>,
    /// Whether it speaks of values alone, however they are padded. Only then do the laws of logic hold.
    pub(crate) is_tidy: bool,
    /// The number of shapes in it, with repeats.
    pub(super) size: u32,
    /// How many other shapes have it as an operand.
    pub(crate) uses: u32,
    /// Where it first arose.
    pub(crate) span: Span,
}

impl Kind {
    pub(super) fn operands(&self) -> impl Iterator<Item = &Formula> {
        let (own, guards): (&[_], &[_]) = match self {
            Self::True | Self::Atom(_) | Self::Imported { .. } => (&[], &[]),
            Self::And(operands) => (operands, &[]),
            Self::Iff(operands) => (operands, &[]),
            Self::Exists { body, guards } => (std::slice::from_ref(body), guards),
            Self::Call(inner) | Self::Prefix(inner) => (std::slice::from_ref(inner), &[]),
        };
        own.iter().chain(guards)
    }
}
