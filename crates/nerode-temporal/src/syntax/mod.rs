//! Text to terms, in any of three dialects.

mod dialect;
mod lexer;
mod parser;

pub use dialect::Dialect;
pub use parser::MAX_NESTING;
pub(crate) use parser::parse;

use crate::terms::Tense;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Unary {
    Not,
    /// `X` alone, which is strong in some dialects and weak in others.
    BareNext,
    StrongStep(Tense),
    WeakStep(Tense),
    Sometime(Tense),
    Always(Tense),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Binary {
    Iff,
    Implies,
    Or,
    Xor,
    And,
    Until(Tense),
    Release(Tense),
    WeakUntil,
    StrongRelease,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind<'a> {
    Atom(&'a str),
    Constant(bool),
    /// The last position, or for the past the first.
    Edge(Tense),
    Unary(Unary),
    /// Spot's `X[2]`, `F[1:3]` and `G[1:3!]`: the operand holds after some, or after each, of these numbers of steps.
    Bounded {
        steps: [u32; 2],
        is_each: bool,
        is_strong: bool,
    },
    Binary(Binary),
    Open,
    Close,
}

#[derive(Clone, Copy, Debug)]
struct Token<'a> {
    kind: Kind<'a>,
    text: &'a str,
}

impl Kind<'_> {
    fn tense(self) -> Option<Tense> {
        match self {
            Self::Edge(tense)
            | Self::Unary(
                Unary::StrongStep(tense) | Unary::WeakStep(tense) | Unary::Sometime(tense) | Unary::Always(tense),
            )
            | Self::Binary(Binary::Until(tense) | Binary::Release(tense)) => Some(tense),
            Self::Unary(Unary::BareNext) | Self::Bounded { .. } => Some(Tense::Future),
            Self::Binary(Binary::WeakUntil | Binary::StrongRelease) => Some(Tense::Future),
            _ => None,
        }
    }
}
