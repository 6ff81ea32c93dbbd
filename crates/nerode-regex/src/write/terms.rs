//! The parts of a pattern that is being written.

use nerode_core::classes::RangeSet;
use nerode_core::support::Meter;
use nerode_letters::error::Result;

use super::spelling::{Binding, Spelling};
use crate::table::{Id, Table};

pub(super) type TermId = Id<Term>;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Term {
    Set(Id<RangeSet>),
    /// None of the factors is a concatenation. Without any, this is the empty word.
    Concat(Vec<TermId>),
    /// Sorted. None of the alternatives is a choice or the empty word.
    Choice(Vec<TermId>),
    Power(Power),
}

/// From `min` to `max` times `base`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Power {
    pub(super) base: TermId,
    pub(super) min: u32,
    pub(super) max: Option<u32>,
}

impl Power {
    /// The largest number that its braces would hold.
    pub(super) fn bound(self) -> u32 {
        self.max.unwrap_or(self.min).max(1)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// In characters, without parentheses round the whole.
    pub(super) length: usize,
    pub(super) binding: Binding,
    pub(super) depth: usize,
    /// The largest product of the bounds of powers inside each other.
    pub(super) rounds: u32,
    pub(super) has_empty_word: bool,
}

/// Terms, each stored once.
pub(super) struct Terms<'s> {
    pub(super) spelling: &'s mut Spelling,
    pub(super) meter: Meter,
    pub(super) table: Table<Term>,
    shapes: Vec<Shape>,
    /// The operands of all terms that were asked for, as a measure of the time spent.
    pub(super) work: usize,
}

pub(super) const EMPTY_WORD: TermId = Id::new(0);

impl<'s> Terms<'s> {
    pub(super) fn new(spelling: &'s mut Spelling, meter: Meter) -> Result<Self> {
        let mut terms = Self { spelling, meter, table: Table::default(), shapes: Vec::new(), work: 0 };
        terms.add(Term::Concat(Vec::new()))?;
        Ok(terms)
    }

    pub(super) fn shape(&self, term: TermId) -> Shape {
        self.shapes[term.index()]
    }

    pub(super) fn length(&self, term: TermId) -> usize {
        self.shape(term).length
    }

    pub(super) fn set(&mut self, set: RangeSet) -> Result<TermId> {
        let set = self.spelling.learn(set, &mut self.meter)?;
        self.add(Term::Set(set))
    }

    /// The term as it is given, with no simplification.
    pub(super) fn add(&mut self, term: Term) -> Result<TermId> {
        let operands = match &term {
            Term::Concat(operands) | Term::Choice(operands) => operands.len(),
            _ => 0,
        };
        self.work += 1 + operands;
        let id = self.table.intern(term, operands * size_of::<TermId>() + size_of::<Shape>(), &mut self.meter)?;
        if id.index() == self.shapes.len() {
            self.shapes.push(self.shape_of(id));
        }
        Ok(id)
    }

    fn shape_of(&self, id: TermId) -> Shape {
        let is_optional = |&term: &TermId| self.shape(term).has_empty_word;
        let (operands, has_empty_word) = match &self.table[id] {
            Term::Set(_) => (&[][..], false),
            Term::Concat(factors) => (&factors[..], factors.iter().all(is_optional)),
            Term::Choice(alternatives) => (&alternatives[..], alternatives.iter().any(is_optional)),
            Term::Power(power) => (std::slice::from_ref(&power.base), power.min == 0 || is_optional(&power.base)),
        };
        let depth = operands.iter().map(|&operand| self.shape(operand).depth + 1).max().unwrap_or(0);
        let (length, binding) = self.measure(id);
        let inner_rounds = operands.iter().map(|&operand| self.shape(operand).rounds).max().unwrap_or(1);
        let rounds = inner_rounds.saturating_mul(self.as_power(id).bound());
        Shape { length, binding, depth, rounds, has_empty_word }
    }

    /// The factors of a concatenation. Anything else is its own only factor.
    pub(super) fn factors<'a>(&'a self, term: &'a TermId) -> &'a [TermId] {
        if let Term::Concat(factors) = &self.table[*term] { factors } else { std::slice::from_ref(term) }
    }

    /// The concatenation of factors that are already simplified side by side.
    pub(super) fn product(&mut self, factors: &[TermId]) -> Result<TermId> {
        if let [only] = factors { Ok(*only) } else { self.add(Term::Concat(factors.to_vec())) }
    }

    /// The term as a power, if need be its own first.
    pub(super) fn as_power(&self, term: TermId) -> Power {
        if let Term::Power(power) = self.table[term] { power } else { Power { base: term, min: 1, max: Some(1) } }
    }
}
