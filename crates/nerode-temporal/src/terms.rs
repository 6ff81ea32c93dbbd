//! Formulas as a graph in which no subformula stands twice, and negation is a bit of the reference.

use std::ops::Not;

use rustc_hash::{FxHashMap, FxHashSet};

/// A subformula of some [`Terms`], or its negation. Operands are less than what is built from them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Term(u32);

impl Term {
    pub(crate) const TRUE: Self = Self(0);
    pub(crate) const FALSE: Self = Self(1);

    pub(crate) fn at(index: usize) -> Self {
        Self(2 * index as u32)
    }

    /// The position of its operator.
    pub(crate) fn index(self) -> usize {
        self.0 as usize / 2
    }

    /// A position that also tells the sign.
    pub(crate) fn signed_index(self) -> usize {
        self.0 as usize
    }

    pub(crate) fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    pub(crate) fn negated_if(self, negates: bool) -> Self {
        Self(self.0 ^ u32::from(negates))
    }

    pub(crate) fn positive(self) -> Self {
        Self(self.0 & !1)
    }
}

impl Not for Term {
    type Output = Self;

    fn not(self) -> Self {
        self.negated_if(true)
    }
}

/// The direction in which a temporal operator looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Tense {
    Future,
    Past,
}

/// The operators to which all others come down.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    True,
    Atom(u32),
    /// At least two operands in ascending order, none of which is a conjunction.
    And(Box<[Term]>),
    Xor([Term; 2]),
    /// Strong next, or yesterday.
    Step(Tense, Term),
    /// Until, or since.
    Until(Tense, [Term; 2]),
    /// The operand holds at the last position. No temporal operator stands above this one.
    AtLast(Term),
}

impl Operator {
    pub(crate) fn operands(&self) -> &[Term] {
        match self {
            Self::True | Self::Atom(_) => &[],
            Self::And(operands) => operands,
            Self::Xor(operands) | Self::Until(_, operands) => operands,
            Self::Step(_, operand) | Self::AtLast(operand) => std::slice::from_ref(operand),
        }
    }

    pub(crate) fn tense(&self) -> Option<Tense> {
        match *self {
            Self::Step(tense, _) | Self::Until(tense, _) => Some(tense),
            _ => None,
        }
    }

    pub(crate) fn is_connective(&self) -> bool {
        matches!(self, Self::And(_) | Self::Xor(_))
    }
}

/// How far from its own position a subformula looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Horizon {
    Present,
    Bounded,
    Unbounded,
}

/// Subformulas. Each simplification here holds at every position of every trace.
#[derive(Clone, Debug)]
pub(crate) struct Terms {
    operators: Vec<Operator>,
    horizons: Vec<Horizon>,
    known: FxHashMap<Operator, Term>,
}

impl Terms {
    pub(crate) fn new() -> Self {
        Self { operators: vec![Operator::True], horizons: vec![Horizon::Present], known: FxHashMap::default() }
    }

    pub(crate) fn len(&self) -> usize {
        self.operators.len()
    }

    pub(crate) fn operator(&self, term: Term) -> &Operator {
        &self.operators[term.index()]
    }

    pub(crate) fn horizon(&self, term: Term) -> Horizon {
        self.horizons[term.index()]
    }

    /// All subformulas, operands first.
    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = (Term, &Operator)> {
        self.operators.iter().enumerate().map(|(index, operator)| (Term::at(index), operator))
    }

    fn intern(&mut self, operator: Operator) -> Term {
        *self.known.entry(operator).or_insert_with_key(|operator| {
            let own = match operator {
                Operator::Step(..) => Horizon::Bounded,
                Operator::Until(..) | Operator::AtLast(_) => Horizon::Unbounded,
                _ => Horizon::Present,
            };
            let below = operator.operands().iter().map(|operand| self.horizons[operand.index()]);
            self.horizons.push(below.fold(own, Horizon::max));
            self.operators.push(operator.clone());
            Term::at(self.operators.len() - 1)
        })
    }

    pub(crate) fn atom(&mut self, atom: u32) -> Term {
        self.intern(Operator::Atom(atom))
    }

    /// The operands of a conjunction, or else the term alone.
    pub(crate) fn conjuncts<'a>(&'a self, term: &'a Term) -> &'a [Term] {
        match self.operator(*term) {
            Operator::And(operands) if !term.is_negated() => operands,
            _ => std::slice::from_ref(term),
        }
    }

    pub(crate) fn and(&mut self, operands: &[Term]) -> Term {
        let mut flat: Vec<Term> = operands.iter().flat_map(|operand| self.conjuncts(operand)).copied().collect();
        flat.sort_unstable();
        flat.dedup();
        if flat.first() == Some(&Term::TRUE) {
            flat.remove(0);
        }
        match flat[..] {
            [] => Term::TRUE,
            [only] => only,
            _ if flat[0] == Term::FALSE || flat.windows(2).any(|pair| pair[0] == !pair[1]) => Term::FALSE,
            _ => self.intern(Operator::And(flat.into())),
        }
    }

    pub(crate) fn xor(&mut self, [left, right]: [Term; 2]) -> Term {
        let [first, last] = [left.min(right).positive(), left.max(right).positive()];
        let positive = match first {
            _ if first == last => Term::FALSE,
            Term::TRUE => !last,
            _ => self.intern(Operator::Xor([first, last])),
        };
        positive.negated_if(left.is_negated() != right.is_negated())
    }

    pub(crate) fn step(&mut self, tense: Tense, operand: Term) -> Term {
        if operand == Term::FALSE { operand } else { self.intern(Operator::Step(tense, operand)) }
    }

    pub(crate) fn until(&mut self, tense: Tense, [left, goal]: [Term; 2]) -> Term {
        let absorbs = matches!(*self.operator(goal), Operator::Until(inner, [own, _])
            if inner == tense && !goal.is_negated() && (own == left || own == Term::TRUE));
        if absorbs || goal.positive() == Term::TRUE || left == Term::FALSE || left == goal {
            return goal;
        }
        self.intern(Operator::Until(tense, [if left == !goal { Term::TRUE } else { left }, goal]))
    }

    /// Always, or historically.
    pub(crate) fn always(&mut self, tense: Tense, operand: Term) -> Term {
        !self.until(tense, [Term::TRUE, !operand])
    }

    pub(crate) fn at_last(&mut self, operand: Term) -> Term {
        match operand.positive() {
            Term::TRUE => operand,
            positive => self.intern(Operator::AtLast(positive)).negated_if(operand.is_negated()),
        }
    }

    /// An operator from elsewhere, with the operands that `copy_of` gives for the positive forms of its own.
    pub(crate) fn rebuild(&mut self, operator: &Operator, copy_of: impl Fn(Term) -> Term) -> Term {
        let copy = |term: Term| copy_of(term.positive()).negated_if(term.is_negated());
        match *operator {
            Operator::True => Term::TRUE,
            Operator::Atom(atom) => self.atom(atom),
            Operator::And(ref operands) => self.and(&Vec::from_iter(operands.iter().copied().map(copy))),
            Operator::Xor(operands) => self.xor(operands.map(copy)),
            Operator::Step(tense, operand) => self.step(tense, copy(operand)),
            Operator::Until(tense, operands) => self.until(tense, operands.map(copy)),
            Operator::AtLast(operand) => self.at_last(copy(operand)),
        }
    }

    /// The positive subformulas of `root` in ascending order, without the operands of those that `enters` refuses.
    pub(crate) fn below(&self, root: Term, enters: impl Fn(Term) -> bool) -> Vec<Term> {
        let (mut found, mut seen, mut next) = (vec![root.positive()], FxHashSet::default(), 0);
        while let Some(&term) = found.get(next) {
            if enters(term) {
                let operands = self.operator(term).operands().iter().map(|operand| operand.positive());
                found.extend(operands.filter(|&operand| seen.insert(operand)));
            }
            next += 1;
        }
        found.sort_unstable();
        found
    }

    /// Copies `root` from `source`, with each operator for which `change` gives another replaced.
    pub(crate) fn import(&mut self, source: &Self, root: Term, change: impl Fn(&Operator) -> Option<Operator>) -> Term {
        let mut copies = FxHashMap::<Term, Term>::default();
        for term in source.below(root, |_| true) {
            let operator = source.operator(term);
            let copy = self.rebuild(change(operator).as_ref().unwrap_or(operator), |operand| copies[&operand]);
            copies.insert(term, copy);
        }
        copies[&root.positive()].negated_if(root.is_negated())
    }
}
