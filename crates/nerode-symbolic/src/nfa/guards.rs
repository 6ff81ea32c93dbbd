//! NFAs from moves that each have a Boolean function.

use nerode_core::support::{Meter, check_state};
use nerode_core::{Budget, Error, Phase, StateId, StateSet};
use rustc_hash::FxHashMap;

use super::SymbolicNfa;
use crate::Variable;
use crate::diagram::{Diagrams, Link, Node};
use crate::moves::Moves;

/// A move on every letter that satisfies a guard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GuardedMove {
    /// Where it starts.
    pub source: StateId,
    /// A diagram whose leaves are [`Link::FALSE`] and [`Link::TRUE`].
    pub guard: Link,
    /// Where it ends.
    pub target: StateId,
}

impl SymbolicNfa {
    /// An automaton with one state for each in the universe of `accepting`, whose guards have their nodes in `guards`.
    ///
    /// # Errors
    /// If a state is out of range, or the budget runs out.
    pub fn new(
        initial: impl IntoIterator<Item = StateId>,
        accepting: StateSet,
        guards: &Diagrams,
        moves: &[GuardedMove],
        budget: &Budget,
    ) -> Result<Self, Error> {
        let (meter, states) = (&mut Meter::new(budget, Phase::Prepare), accepting.universe());
        let mut initial: Vec<_> = initial.into_iter().collect();
        initial.sort_unstable();
        initial.dedup();
        Link::checked_leaf(states)?;
        let ends = moves.iter().flat_map(|step| [step.source, step.target]);
        ends.chain(initial.iter().copied()).try_for_each(|state| check_state(state, states))?;

        meter.charge(2 * size_of_val(moves))?;
        let mut by_target = moves.to_vec();
        by_target.sort_unstable_by_key(|step| step.target);
        let (mut diagrams, mut parts) = (Diagrams::default(), Vec::with_capacity(moves.len()));
        for row in by_target.chunk_by(|a, b| a.target == b.target) {
            let mut copies = FxHashMap::from_iter([(Link::FALSE, Link::NONE)]);
            for &GuardedMove { source, guard, target } in row {
                parts
                    .push((source.get(), copy_guard(guards, guard, target.into(), &mut copies, &mut diagrams, meter)?));
            }
        }
        Ok(Self { moves: Moves::from_parts(diagrams, parts, states, meter)?, initial, accepting })
    }
}

/// A guard's diagram, with `target` where it is true.
fn copy_guard(
    guards: &Diagrams,
    guard: Link,
    target: Link,
    copies: &mut FxHashMap<Link, Link>,
    diagrams: &mut Diagrams,
    meter: &mut Meter,
) -> Result<Link, Error> {
    let mut stack = vec![guard];
    while let Some(&link) = stack.last() {
        meter.tick(16)?;
        let copy = match (copies.get(&link), guards.node(link)) {
            (Some(&copy), _) => copy,
            (None, None) => target,
            (None, Some(node)) => match node.branches().map(|branch| copies.get(&branch).copied()) {
                [Some(low), Some(high)] => diagrams.push_test(Node { low, high, ..node }, meter)?,
                _ => {
                    stack.extend(node.branches());
                    continue;
                }
            },
        };
        copies.insert(link, copy);
        stack.pop();
    }
    Ok(copies[&guard])
}

impl Moves {
    /// The moves in which each state chooses among its `parts`.
    pub(super) fn from_parts(
        mut diagrams: Diagrams,
        mut parts: Vec<(u32, Link)>,
        states: usize,
        meter: &mut Meter,
    ) -> Result<Self, Error> {
        parts.retain(|&(_, part)| part != Link::NONE);
        parts.sort_unstable();
        parts.dedup();
        let mut roots = meter.vec(Link::NONE, states)?;
        for own in parts.chunk_by_mut(|a, b| a.0 == b.0) {
            // A balanced tree, since uniting its branches one after another would take quadratic time.
            let mut step = 1;
            while step < own.len() {
                for at in (0..own.len() - step).step_by(2 * step) {
                    let choice = Node { variable: Variable::CHOICE, low: own[at].1, high: own[at + step].1 };
                    own[at].1 = diagrams.push(choice, meter)?;
                }
                step *= 2;
            }
            meter.tick(8 * own.len())?;
            roots[own[0].0 as usize] = own[0].1;
        }
        Ok(Self { diagrams, roots })
    }
}
