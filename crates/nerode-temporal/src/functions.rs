//! Boolean functions in one store, with the memos of their operations.

use nerode_core::Error;
use nerode_core::support::Meter;
use nerode_symbolic::Variable;
use nerode_symbolic::diagram::{Link, Memo, Node, Store};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Connective {
    And,
    Or,
    Xor,
}

impl Connective {
    /// "And", or for a negated conjunction "or".
    pub(crate) fn of_conjunction(is_negated: bool) -> Self {
        if is_negated { Self::Or } else { Self::And }
    }

    pub(crate) fn of_bits(self, left: bool, right: bool) -> bool {
        match self {
            Self::And => left && right,
            Self::Or => left || right,
            Self::Xor => left != right,
        }
    }

    /// The result if it needs no walk, among diagrams with these two constants. Otherwise the pair is sorted.
    #[inline]
    pub(crate) fn settle(self, pair: &mut [Link; 2], [none, all]: [Link; 2]) -> Option<Link> {
        let [first, last] = [pair[0].min(pair[1]), pair[0].max(pair[1])];
        *pair = [first, last];
        let (neutral, ruling) = if self == Self::And { (all, none) } else { (none, all) };
        if first == last {
            Some(if self == Self::Xor { none } else { first })
        } else if !last.is_leaf() {
            None
        } else if first == neutral || last == neutral {
            Some(if first == neutral { last } else { first })
        } else {
            (self != Self::Xor && (first == ruling || last == ruling)).then_some(ruling)
        }
    }
}

#[derive(Default)]
pub(crate) struct Functions {
    pub(crate) store: Store,
    memos: [Memo; 3],
}

impl Functions {
    /// A measure of the work so far.
    pub(crate) fn steps(&self) -> usize {
        self.memos.iter().map(Memo::len).sum()
    }

    pub(crate) fn literal(&mut self, variable: Variable, value: bool, meter: &mut Meter) -> Result<Link, Error> {
        self.store.test(variable, constant(!value), constant(value), meter)
    }

    #[inline]
    pub(crate) fn apply(&mut self, connective: Connective, pair: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        let settle = |pair: &mut [Link; 2]| connective.settle(pair, [Link::FALSE, Link::TRUE]);
        let leaves = |_, _: &mut Meter| unreachable!("two constants are settled");
        self.store.combine(pair, &mut self.memos[connective as usize], settle, leaves, meter)
    }

    pub(crate) fn and(&mut self, pair: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        self.apply(Connective::And, pair, meter)
    }

    pub(crate) fn or(&mut self, pair: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        self.apply(Connective::Or, pair, meter)
    }

    pub(crate) fn not(&mut self, function: Link, meter: &mut Meter) -> Result<Link, Error> {
        self.apply(Connective::Xor, [function, Link::TRUE], meter)
    }

    /// The conjunction or disjunction of many. It starts at the lowest variables, so that each step only adds on top.
    pub(crate) fn join(
        &mut self,
        connective: Connective,
        mut parts: Vec<Link>,
        meter: &mut Meter,
    ) -> Result<Link, Error> {
        parts.sort_by_key(|&part| self.store.node(part).map(|node| node.variable));
        let neutral = constant(connective == Connective::And);
        parts.into_iter().try_fold(neutral, |joined, part| self.apply(connective, [joined, part], meter))
    }

    /// Rebuilds a function from the leaves up. `node` gets each node with its branches rebuilt.
    pub(crate) fn rebuild(
        &mut self,
        root: Link,
        mut node: impl FnMut(&mut Self, Node, &mut Meter) -> Result<Link, Error>,
        meter: &mut Meter,
    ) -> Result<Link, Error> {
        let mut copies = FxHashMap::from_iter([Link::FALSE, Link::TRUE].map(|leaf| (leaf, leaf)));
        let mut stack = Vec::from_iter(Some(root).filter(|root| !root.is_leaf()));
        while let Some((link, old)) = stack.last().and_then(|&link| Some((link, self.store.node(link)?))) {
            meter.tick(8)?;
            match old.branches().map(|branch| copies.get(&branch).copied()) {
                [Some(low), Some(high)] => {
                    copies.insert(link, node(self, Node { low, high, ..old }, meter)?);
                    stack.pop();
                }
                [None, _] => stack.push(old.low),
                [_, None] => stack.push(old.high),
            }
        }
        Ok(copies[&root])
    }
}

pub(crate) fn constant(value: bool) -> Link {
    if value { Link::TRUE } else { Link::FALSE }
}
