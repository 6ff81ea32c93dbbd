//! The words of a DFA: whether they are finitely many, how many, all in order, and some at random.
//!
//! An automaton has no alphabet, so these take a `width`: a letter gives a value to each variable with a number below it.

mod count;
mod listing;
mod sample;

pub use listing::SymbolicWords;
use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase, StateSet};
pub use sample::SymbolicSample;

use crate::SymbolicDfa;
use crate::diagram::Link;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    New,
    Open,
    Done,
}

/// Listing the parents of all nodes costs more than so many passes over them.
const PASSES_BEFORE_SEARCH: usize = 6;

impl SymbolicDfa {
    /// Whether finitely many words are accepted.
    pub fn is_finite(&self, budget: &Budget) -> Result<bool, Error> {
        let meter = &mut Meter::new(budget, Phase::Compare);
        Ok(self.successors_first(&self.live_states(budget)?, meter)?.is_some())
    }

    /// The states from which some word is accepted.
    pub fn live_states(&self, budget: &Budget) -> Result<StateSet, Error> {
        let meter = &mut Meter::new(budget, Phase::Prepare);
        let mut of_states: Vec<_> = self.outputs().iter().map(|output| output.accepts()).collect();
        let mut of_nodes = meter.vec(false, self.diagrams().nodes().len())?;
        // In most automata every live state is near an accepting one, and then no node needs its parents.
        for _ in 0..PASSES_BEFORE_SEARCH {
            meter.tick(self.moves.size())?;
            for (position, node) in self.diagrams().nodes().iter().enumerate() {
                of_nodes[position] = node.low.look_up(&of_states, &of_nodes) | node.high.look_up(&of_states, &of_nodes);
            }
            let (mut has_grown, mut may_grow) = (false, false);
            for state in self.states() {
                let is_live = of_states[state.index()] || self.root(state).look_up(&of_states, &of_nodes);
                has_grown |= is_live != std::mem::replace(&mut of_states[state.index()], is_live);
                may_grow |= !is_live && !self.is_sink(state);
            }
            if !(has_grown && may_grow) {
                return Ok(of_states.into_iter().collect());
            }
        }
        self.moves.reaching(&of_states.into_iter().collect(), |_, _| true, meter)
    }

    /// The length of the shortest word that leads to each state.
    pub fn depths(&self) -> Vec<u32> {
        let (mut depths, mut is_seen) = (vec![0; self.state_count()], vec![false; self.moves.size()]);
        let (mut queue, mut stack) = (std::collections::VecDeque::from([Self::START]), Vec::new());
        is_seen[Self::START.index()] = true;
        while let Some(state) = queue.pop_front() {
            stack.push(self.root(state));
            while let Some(link) = stack.pop() {
                match self.diagrams().node(link) {
                    _ if std::mem::replace(&mut is_seen[self.moves.place(link)], true) => {}
                    Some(node) => stack.extend(node.branches()),
                    None => {
                        depths[link.index()] = depths[state.index()] + 1;
                        queue.push_back(link.state());
                    }
                }
            }
        }
        depths
    }

    /// The `live` states and the nodes of their moves, each after all that it leads to. `None` if they have a cycle.
    fn successors_first(&self, live: &StateSet, meter: &mut Meter) -> Result<Option<Vec<Link>>, Error> {
        let (mut visits, mut order) = (meter.vec(Visit::New, self.moves.size())?, Vec::new());
        let mut stack = vec![(Link::from(Self::START), Visit::Open)];
        while let Some((link, next)) = stack.pop() {
            meter.tick(4)?;
            let visit = &mut visits[self.moves.place(link)];
            match (*visit, next) {
                _ if link.is_leaf() && !live.contains(link.state()) => {}
                (Visit::Open, Visit::Open) => return Ok(None),
                (Visit::Done, _) => {}
                (_, Visit::Done) => {
                    *visit = Visit::Done;
                    meter.reserve(&mut order, 1)?;
                    order.push(link);
                }
                _ => {
                    *visit = Visit::Open;
                    meter.reserve(&mut stack, 3)?;
                    stack.push((link, Visit::Done));
                    match self.diagrams().node(link) {
                        Some(node) => stack.extend(node.branches().map(|branch| (branch, Visit::Open))),
                        None => stack.push((self.root(link.state()), Visit::Open)),
                    }
                }
            }
        }
        Ok(Some(order))
    }

    fn check_width(&self, width: u32) -> Result<(), Error> {
        match self.variables().last() {
            Some(last) if last.get() >= width => {
                Err(Error::invalid_argument("width", "a tested variable is beyond it"))
            }
            _ => Ok(()),
        }
    }

    /// The branches of a diagram for the variable with this number, which is at or above all that it tests.
    fn branches_at(&self, link: Link, number: u32) -> [Link; 2] {
        self.diagrams()
            .node(link)
            .filter(|node| node.variable.get() == number)
            .map_or([link; 2], |node| node.branches())
    }
}
