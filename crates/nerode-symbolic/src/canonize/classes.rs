//! The classes of letters that one NFA tells apart, and the way to an explicit automaton over them and back.

use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, Budget, Dfa, Edge, Error, LetterId, Nfa, Phase, Quantity, StateId};
use rustc_hash::FxHashSet;

use super::subsets::SetDiagrams;
use crate::diagram::{Diagrams, Link, Memo, Node, Rule, Store};
use crate::{DfaBuilder, SymbolicDfa, SymbolicNfa, Variable};

/// With more pairs of a state and a class, the engines for listed letters have no chance against the diagrams.
const MOST_CELLS: usize = 1 << 26;

/// One diagram whose leaves are classes, numbered in the order of their least letters.
pub(super) struct Classes {
    diagrams: Diagrams,
    root: Link,
    count: usize,
}

/// Cutting the letters into classes, one state's moves after another.
pub(super) struct Lowering<'a> {
    sets: SetDiagrams<'a>,
    classes: Classes,
    next_state: usize,
    seen_roots: FxHashSet<Link>,
    memo: Memo,
    meter: Meter,
}

struct Refinement<'a> {
    operands: [&'a Diagrams; 2],
    refined: Diagrams,
    count: usize,
}

impl Rule for Refinement<'_> {
    fn operands(&self) -> [&Diagrams; 2] {
        self.operands
    }

    fn settle(&mut self, _: &mut [Link; 2], _: &mut Meter) -> Result<Option<Link>, Error> {
        Ok(None)
    }

    fn leaves(&mut self, _: [Link; 2], _: &mut Meter) -> Result<Link, Error> {
        self.count += 1;
        Link::checked_leaf(self.count - 1)
    }

    fn join(&mut self, node: Node, meter: &mut Meter) -> Result<Link, Error> {
        // Both sides are reduced and each pair of leaves has its own class, so no node arises twice.
        self.refined.push(node, meter)
    }
}

impl<'a> Lowering<'a> {
    pub(super) fn new(nfa: &'a SymbolicNfa, budget: &Budget) -> Result<Self, Error> {
        let mut meter = Meter::new(budget, Phase::Prepare);
        let sets = SetDiagrams::new(nfa, &mut meter)?;
        let classes = Classes { diagrams: Diagrams::default(), root: Link::leaf(0), count: 1 };
        Ok(Self { sets, classes, next_state: 0, seen_roots: FxHashSet::default(), memo: Memo::new(), meter })
    }

    /// Works until the classes are known, which it tells, or until `should_rest`.
    pub(super) fn advance(&mut self, mut should_rest: impl FnMut() -> bool) -> Result<bool, Error> {
        self.meter.resume();
        let roots = &self.sets.nfa.moves.roots;
        while self.next_state < roots.len() && !should_rest() {
            if !self.sets.resolve_next(&mut self.meter)? {
                self.refine(self.sets.resolved(roots[self.next_state]))?;
                self.next_state += 1;
            }
        }
        self.meter.pause();
        Ok(self.next_state == roots.len())
    }

    fn refine(&mut self, root: Link) -> Result<(), Error> {
        if root.is_leaf() || !self.seen_roots.insert(root) {
            return Ok(());
        }
        let operands = [&self.classes.diagrams, &*self.sets.store];
        let mut rule = Refinement { operands, refined: Diagrams::default(), count: 0 };
        let root = self.memo.walk(&mut rule, [self.classes.root, root], &mut self.meter)?;
        self.memo.clear(&mut self.meter);
        let refined = Classes { diagrams: rule.refined, root, count: rule.count };
        self.meter.free(std::mem::replace(&mut self.classes, refined).diagrams.nodes);
        let (needed, supported) = (self.classes.count as u128, (MOST_CELLS / self.sets.nfa.state_count()) as u128);
        if needed > supported {
            Err(Error::TooLarge { quantity: Quantity::Classes, needed, supported })
        } else {
            Ok(())
        }
    }

    /// The NFA whose letters are the classes, and the account that holds its memory.
    pub(super) fn finish(self) -> Result<(Nfa, Classes, Meter), Error> {
        let Self { sets, classes, mut meter, .. } = self;
        meter.resume();
        let (nfa, letters) = (sets.nfa, classes.least_letters(&mut meter)?);
        let (mut edges, mut row) = (Rows::default(), Vec::new());
        for &root in &nfa.moves.roots {
            row.clear();
            for (ones, letter) in letters.iter().zip(0u32..) {
                let set = sets.store.evaluate(sets.resolved(root), |variable| ones.binary_search(&variable).is_ok());
                row.extend(sets.members(set).iter().map(|&target| Edge::new(letter, target)));
            }
            meter.tick(16 * letters.len() + row.len())?;
            edges.push_charged(&row, &mut meter)?;
        }
        let alphabet = Alphabet::numbered(classes.count as u32);
        let explicit = Nfa::from_rows(alphabet, nfa.initial.clone(), nfa.accepting.clone(), edges);
        drop(sets);
        meter.set_bytes(explicit.memory_usage() + classes.diagrams.memory_usage())?;
        meter.pause();
        Ok((explicit, classes, meter))
    }
}

impl Classes {
    /// The variables that are true in the least letter of each class, in ascending order.
    fn least_letters(&self, meter: &mut Meter) -> Result<Rows<Variable>, Error> {
        let (mut letters, mut is_seen) = (Rows::default(), meter.vec(false, self.diagrams.nodes().len())?);
        let (mut stack, mut ones) = (vec![(self.root, 0, None)], Vec::new());
        while let Some((link, kept, one)) = stack.pop() {
            meter.tick(8)?;
            ones.truncate(kept);
            ones.extend(one);
            match self.diagrams.node(link) {
                None if link.index() == letters.len() => letters.push_for_editing(&ones, meter)?.reverse(),
                Some(node) if !std::mem::replace(&mut is_seen[link.index()], true) => {
                    stack.extend([(node.high, ones.len(), Some(node.variable)), (node.low, ones.len(), None)]);
                }
                _ => {}
            }
        }
        Ok(letters)
    }

    /// A minimal DFA over the classes as one over all letters.
    pub(super) fn raise(&self, dfa: &Dfa, budget: &Budget) -> Result<SymbolicDfa, Error> {
        if dfa.accepting_states().is_empty() {
            return Ok(SymbolicDfa::constant(false));
        }
        let meter = &mut Meter::new(budget, Phase::Minimize);
        let (dead, mut store) = (Link::checked_leaf(dfa.state_count())?, Store::new());
        let (mut states, mut targets) = (meter.vec((dead, false.into()), dfa.state_count() + 1)?, Vec::new());
        for state in dfa.states() {
            targets.clear();
            targets.extend(
                (0..self.count as u32).map(|class| dfa.next(state, LetterId::new(class)).map_or(dead, Link::from)),
            );
            let copies = store.import(&self.diagrams, |class| targets[class.index()], meter)?;
            states[state.index()] = (self.root.look_up(&targets, &copies), dfa.is_accepting(state).into());
            meter.free(copies);
        }
        DfaBuilder::collect(&store, StateId::index(dfa.start()), |state| states[state], meter)
    }
}
