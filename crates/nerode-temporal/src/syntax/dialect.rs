//! Where the dialects differ, and what to do when the text does not show which is meant.

use nerode_letters::Warning;
use nerode_letters::error::excerpt;

use super::{Binary, Kind, Token, Unary};
use crate::terms::Tense;

nerode_core::named_enum! {
    /// Whose syntax a formula is written in.
    pub enum Dialect {
        /// Spot's: `X[!]` is the strong next, and `X` the weak.
        Spot = "spot",
        /// Lydia's: next as in Spot, but "and" and "or" bind tighter than `U`.
        Lydia = "lydia",
        /// LTLf2DFA's: `X` is the strong next, and `WX` the weak. It has the past operators.
        Ltlf2dfa = "ltlf2dfa",
    }
}

const ALL: &[Dialect] = &[Dialect::Spot, Dialect::Lydia, Dialect::Ltlf2dfa];
const ADVICE: &str = "choose with `--syntax spot`, `lydia` or `ltlf2dfa`";

/// The dialects that have a token.
pub(super) fn speakers(token: &Token) -> &'static [Dialect] {
    match token.kind {
        Kind::Unary(Unary::StrongStep(Tense::Future)) => &ALL[..2],
        Kind::Unary(Unary::WeakStep(_)) | Kind::Edge(_) => &ALL[2..],
        Kind::Binary(Binary::Xor | Binary::WeakUntil | Binary::StrongRelease) | Kind::Bounded { .. } => &ALL[..1],
        Kind::Constant(_) if token.text.len() == 1 => &ALL[..1],
        Kind::Atom(_) if token.text.starts_with('"') => &ALL[..1],
        kind if kind.tense() == Some(Tense::Past) => &ALL[2..],
        _ => ALL,
    }
}

/// How `a FIRST b SECOND c` is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Grouping {
    Left,
    Right,
    /// As `(a FIRST b) & (b SECOND c)`.
    Chain,
}

/// How tightly an operator binds. No dialect stands for the textbook.
fn level(dialect: Option<Dialect>, operator: Binary) -> u8 {
    match (operator, dialect) {
        (Binary::Iff, Some(Dialect::Spot)) => 1,
        (Binary::Iff, _) => 0,
        (Binary::Implies, _) => 1,
        (Binary::Or, _) => 4,
        (Binary::Xor, _) => 5,
        (Binary::And, _) => 6,
        (Binary::Release(_), Some(Dialect::Lydia)) => 3,
        (_, Some(Dialect::Lydia)) => 2,
        (Binary::Release(_), Some(Dialect::Ltlf2dfa)) => 8,
        _ => 7,
    }
}

fn grouping(dialect: Option<Dialect>, first: Binary, second: Binary) -> Grouping {
    if level(dialect, first) != level(dialect, second) {
        return if level(dialect, first) > level(dialect, second) { Grouping::Left } else { Grouping::Right };
    }
    match (first, dialect) {
        (Binary::And | Binary::Or | Binary::Xor, _) => Grouping::Left,
        (Binary::Until(_), Some(Dialect::Lydia)) | (Binary::Implies, Some(Dialect::Ltlf2dfa)) => Grouping::Left,
        (Binary::Iff, Some(Dialect::Ltlf2dfa)) => Grouping::Chain,
        _ => Grouping::Right,
    }
}

/// What can be said about the dialect of one text.
pub(super) struct Reading {
    /// The dialects that it may be in.
    candidates: Vec<Dialect>,
    is_chosen: bool,
    /// Whether it has the other kind of next, which leaves no doubt about a bare `X`.
    has_other_next: bool,
    is_next_noted: bool,
    is_grouping_noted: bool,
    pub(super) warnings: Vec<Warning>,
}

impl Reading {
    pub(super) fn new(dialect: Option<Dialect>, tokens: &[Token], warnings: Vec<Warning>) -> Self {
        let is_next = |token: &&Token| {
            matches!(token.kind, Kind::Unary(Unary::StrongStep(Tense::Future) | Unary::WeakStep(Tense::Future)))
        };
        let having = |tokens: &mut dyn Iterator<Item = &Token>| {
            let mut dialects = ALL.to_vec();
            tokens.for_each(|token| dialects.retain(|dialect| speakers(token).contains(dialect)));
            Some(dialects).filter(|dialects| !dialects.is_empty())
        };
        // A text may mix dialects, to have past operators beside Spot's.
        let shown = || having(&mut tokens.iter()).or_else(|| having(&mut tokens.iter().filter(is_next)));
        Self {
            candidates: dialect.map(|dialect| vec![dialect]).or_else(shown).unwrap_or_else(|| ALL.to_vec()),
            is_chosen: dialect.is_some(),
            has_other_next: tokens.iter().any(|token| is_next(&token)),
            is_next_noted: false,
            is_grouping_noted: false,
            warnings,
        }
    }

    /// What all candidates say, or else the textbook. Also whether a reader could expect anything else.
    fn decide<T: Copy + Eq>(&self, meaning: impl Fn(Option<Dialect>) -> T) -> (T, bool) {
        let (textbook, first) = (meaning(None), meaning(Some(self.candidates[0])));
        match self.candidates.iter().all(|&dialect| meaning(Some(dialect)) == first) {
            true => (first, first != textbook && !self.is_chosen),
            false => (textbook, true),
        }
    }

    pub(super) fn is_bare_next_strong(&mut self) -> bool {
        let (is_strong, is_doubtful) = self.decide(|dialect| matches!(dialect, None | Some(Dialect::Ltlf2dfa)));
        if is_doubtful && (is_strong || !self.has_other_next) && !std::mem::replace(&mut self.is_next_noted, true) {
            let meaning = match is_strong {
                true => "strong next, which is false at the last position; in Spot and Lydia it is weak",
                false => "weak next, which is true at the last position, since the text is in Spot's syntax",
            };
            self.warnings.push(Warning::new(format!("`X` is read as {meaning}: {ADVICE}")));
        }
        is_strong
    }

    /// The grouping of two operators, which come with their texts.
    pub(super) fn grouping(&mut self, first: (Binary, &str), second: (Binary, &str)) -> Grouping {
        let (decided, is_doubtful) = self.decide(|dialect| grouping(dialect, first.0, second.0));
        if is_doubtful && !std::mem::replace(&mut self.is_grouping_noted, true) {
            let (first, second) = (excerpt(first.1), excerpt(second.1));
            let meaning = match decided {
                Grouping::Left => format!("(a {first} b) {second} c"),
                Grouping::Right => format!("a {first} (b {second} c)"),
                Grouping::Chain => format!("(a {first} b) & (b {second} c)"),
            };
            self.warnings.push(Warning::new(format!(
                "`a {first} b {second} c` is read as `{meaning}`, but tools differ: add parentheses, or {ADVICE}"
            )));
        }
        decided
    }
}
