//! The subset construction on diagrams.
//!
//! The leaves of its diagrams are sets. Every set of several states first arises as the union of two leaves, so its
//! diagram is the union of theirs: one walk, however many members it has.

use nerode_collections::Interner;
use nerode_core::support::{Meter, Rows};
use nerode_core::{Budget, Error, Phase, StateId};

use crate::diagram::{Link, Memo, Store};
use crate::{DfaBuilder, SymbolicDfa, SymbolicNfa, Variable};

/// Diagrams whose leaves are sets of an NFA's states. The first sets have one state each, and the next is empty.
pub(super) struct SetDiagrams<'a> {
    pub(super) nfa: &'a SymbolicNfa,
    pub(super) store: Store,
    unions: Memo,
    sets: Sets,
    /// What each state counts as: its own set, the empty one if it accepts nothing, or `full`.
    leaves: Vec<Link>,
    /// The diagram without choices for each node of the NFA, as far as they are made.
    resolved: Vec<Link>,
    empty: Link,
    /// A state that accepts everything, and so stands for any set that has it.
    full: Link,
}

struct Sets {
    members: Interner<Rows<u32>>,
    facts: Vec<Facts>,
    merged: Vec<u32>,
    /// The members that unions have read.
    work: usize,
}

#[derive(Clone, Copy)]
struct Facts {
    parts: [Link; 2],
    root: Link,
    accepts: bool,
}

impl<'a> SetDiagrams<'a> {
    pub(super) fn new(nfa: &'a SymbolicNfa, meter: &mut Meter) -> Result<Self, Error> {
        let (states, productive) = (nfa.state_count(), nfa.productive_states(meter)?);
        let empty = Link::checked_leaf(states)?;
        let is_full = |state: StateId| nfa.moves.is_sink(state.index()) && nfa.accepting.contains(state);
        let full = productive.iter().find(|&state| is_full(state)).map_or(Link::NONE, Link::from);
        let unknown = Facts { parts: [Link::NONE; 2], root: Link::NONE, accepts: false };
        let (mut leaves, mut facts) = (meter.vec(empty, states)?, meter.vec(unknown, states + 1)?);
        for state in productive.iter() {
            leaves[state.index()] = if is_full(state) { full } else { state.into() };
            facts[state.index()].accepts = nfa.accepting.contains(state);
        }
        facts[states].root = empty;
        meter.charge(12 * states)?;
        let mut members = Rows::with_capacity(states + 1, states);
        (0..states as u32).for_each(|state| members.push([state]));
        members.push([]);
        let sets = Sets { members: Interner::new(members, meter), facts, merged: Vec::new(), work: 0 };
        let (store, mut resolved) = (Store::with_capacity(nfa.node_count(), meter)?, Vec::new());
        meter.reserve(&mut resolved, nfa.node_count())?;
        Ok(Self { nfa, store, unions: Memo::new(), sets, leaves, resolved, empty, full })
    }

    /// A measure of the work so far.
    pub(super) fn steps(&self) -> usize {
        self.resolved.len() + self.unions.len() + self.sets.work / 8
    }

    /// Takes the choices out of the next node of the NFA, and tells whether there was one.
    pub(super) fn resolve_next(&mut self, meter: &mut Meter) -> Result<bool, Error> {
        let Some(&node) = self.nfa.moves.diagrams.nodes().get(self.resolved.len()) else { return Ok(false) };
        meter.tick(8)?;
        let [low, high] = node.branches().map(|link| self.resolved(link));
        let own = match node.variable {
            Variable::CHOICE => self.union([low, high], meter)?,
            variable => self.store.test(variable, low, high, meter)?,
        };
        self.resolved.push(own);
        Ok(true)
    }

    #[inline]
    pub(super) fn resolved(&self, link: Link) -> Link {
        if link == Link::NONE { self.empty } else { link.look_up(&self.leaves, &self.resolved) }
    }

    pub(super) fn members(&self, set: Link) -> &[u32] {
        &self.sets.members.sets()[set.index()]
    }

    fn union(&mut self, pair: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        let (empty, full) = (self.empty, self.full);
        let settle = |pair: &mut [Link; 2]| {
            let [left, right] = *pair;
            if left == right || right == empty || left == full {
                return Some(left);
            } else if left == empty || right == full {
                return Some(right);
            }
            *pair = [left.min(right), left.max(right)];
            None
        };
        self.store.combine(pair, &mut self.unions, settle, |pair, meter| self.sets.union(pair, meter), meter)
    }

    /// The set of the initial states. It is joined as a balanced tree, so that its parts are small.
    fn initial(&mut self, meter: &mut Meter) -> Result<Link, Error> {
        let mut sets: Vec<_> = self.nfa.initial.iter().map(|&state| self.resolved(state.into())).collect();
        while sets.len() > 1 {
            let pairs = sets.chunks(2).map(|pair| self.union([pair[0], pair[pair.len() - 1]], meter));
            sets = pairs.collect::<Result<_, _>>()?;
        }
        Ok(sets.pop().unwrap_or(self.empty))
    }

    /// The moves of the set on top of `wanted`, if those of its parts are known. If not, a part goes on top.
    fn work_on(&mut self, wanted: &mut Vec<Link>, meter: &mut Meter) -> Result<(), Error> {
        let Some(&set) = wanted.last() else { return Ok(()) };
        let Facts { parts, mut root, .. } = self.sets.facts[set.index()];
        if root == Link::NONE && set.index() < self.leaves.len() {
            root = self.resolved(self.nfa.moves.roots[set.index()]);
        } else if root == Link::NONE {
            let roots = parts.map(|part| self.sets.facts[part.index()].root);
            if let Some(unknown) = roots.iter().position(|&root| root == Link::NONE) {
                wanted.push(parts[unknown]);
                return Ok(());
            }
            root = self.union(roots, meter)?;
        }
        self.sets.facts[set.index()].root = root;
        wanted.pop();
        Ok(())
    }
}

impl Sets {
    fn union(&mut self, parts: [Link; 2], meter: &mut Meter) -> Result<Link, Error> {
        let [left, right] = parts.map(|part| &self.members.sets()[part.index()]);
        self.work += left.len() + right.len();
        meter.tick(left.len() + right.len())?;
        merge(left, right, &mut self.merged);
        if self.merged.len() == left.len().max(right.len()) {
            return Ok(parts[usize::from(right.len() > left.len())]);
        }
        let number = self.members.number(&self.merged)? as usize;
        if number == self.facts.len() {
            let accepts = parts.iter().any(|part| self.facts[part.index()].accepts);
            meter.reserve(&mut self.facts, 1)?;
            self.facts.push(Facts { parts, root: Link::NONE, accepts });
        }
        Link::checked_leaf(number)
    }
}

fn merge(left: &[u32], right: &[u32], merged: &mut Vec<u32>) {
    merged.clear();
    merged.reserve(left.len() + right.len());
    let (mut i, mut j) = (0, 0);
    while let (Some(&a), Some(&b)) = (left.get(i), right.get(j)) {
        merged.push(a.min(b));
        (i, j) = (i + usize::from(a <= b), j + usize::from(b <= a));
    }
    merged.extend_from_slice(&left[i..]);
    merged.extend_from_slice(&right[j..]);
}

/// A subset construction that can be set aside.
pub(crate) struct Subsets<'a> {
    diagrams: SetDiagrams<'a>,
    builder: DfaBuilder,
    wanted: Vec<Link>,
    meter: Meter,
}

impl<'a> Subsets<'a> {
    pub(crate) fn new(nfa: &'a SymbolicNfa, budget: &Budget) -> Result<Self, Error> {
        let mut meter = Meter::new(budget, Phase::Determinize);
        let mut diagrams = SetDiagrams::new(nfa, &mut meter)?;
        let builder = DfaBuilder::new(diagrams.initial(&mut meter)?.index(), &mut meter)?;
        Ok(Self { diagrams, builder, wanted: Vec::new(), meter })
    }

    /// Works until it is done, which it tells, or until `should_rest` after so many steps in all.
    pub(crate) fn advance(&mut self, mut should_rest: impl FnMut(usize) -> bool) -> Result<bool, Error> {
        let Self { diagrams, builder, wanted, meter } = self;
        meter.resume();
        while let Some(set) = builder.pending() {
            if should_rest(diagrams.steps()) {
                break;
            } else if diagrams.resolve_next(meter)? {
                continue;
            }
            match diagrams.sets.facts[set] {
                Facts { root: Link::NONE, .. } if wanted.is_empty() => wanted.push(Link::leaf(set as u32)),
                Facts { root: Link::NONE, .. } => diagrams.work_on(wanted, meter)?,
                Facts { root, accepts, .. } => builder.add(&diagrams.store, root, accepts.into(), meter)?,
            }
        }
        meter.pause();
        Ok(builder.pending().is_none())
    }

    pub(crate) fn into_dfa(self) -> SymbolicDfa {
        self.builder.finish()
    }

    pub(super) fn into_partial_dfa(mut self, unknown: crate::Output) -> Result<SymbolicDfa, Error> {
        while let Some(set) = self.builder.pending() {
            self.builder.add(&self.diagrams.store, Link::leaf(set as u32), unknown, &mut self.meter)?;
        }
        Ok(self.into_dfa())
    }

    /// The minimal DFA, once the construction is done.
    pub(super) fn finish(self, budget: &Budget) -> Result<SymbolicDfa, Error> {
        let Self { diagrams, builder, mut meter, .. } = self;
        drop(diagrams);
        let dfa = builder.finish();
        meter.set_bytes(dfa.memory_usage())?;
        dfa.minimize(budget)
    }
}
