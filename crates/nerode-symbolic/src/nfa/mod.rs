//! Nondeterministic automata.

mod guards;
mod operations;
mod reverse;

pub use guards::GuardedMove;
use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase, StateId, StateSet};
use rustc_hash::FxHashSet;

use crate::diagram::Link;
use crate::moves::Moves;
use crate::{Assignment, SymbolicDfa, Variable, search};

/// An NFA over all assignments, without epsilon moves.
///
/// Its diagrams have nodes whose branches are both taken, so that they are no larger than the guards that they were
/// made from. Methods that take a budget fail if it runs out.
#[derive(Clone, Debug)]
pub struct SymbolicNfa {
    pub(crate) moves: Moves,
    /// Ascending.
    pub(crate) initial: Vec<StateId>,
    pub(crate) accepting: StateSet,
}

impl From<SymbolicDfa> for SymbolicNfa {
    fn from(dfa: SymbolicDfa) -> Self {
        Self { accepting: dfa.accepting_states(), moves: dfa.moves, initial: vec![SymbolicDfa::START] }
    }
}

impl SymbolicNfa {
    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.moves.roots.len()
    }

    /// The number of nodes in the diagrams.
    pub fn node_count(&self) -> usize {
        self.moves.diagrams.nodes().len()
    }

    /// The initial states, in ascending order.
    pub fn initial_states(&self) -> &[StateId] {
        &self.initial
    }

    /// The states that accept.
    pub fn accepting_states(&self) -> &StateSet {
        &self.accepting
    }

    /// The variables that are tested, in ascending order.
    pub fn variables(&self) -> Vec<Variable> {
        self.moves.diagrams.variables()
    }

    /// The same moves, with the states accepting of which this holds.
    #[must_use]
    pub fn with_accepting(mut self, accepts: impl FnMut(StateId) -> bool) -> Self {
        self.accepting = (0..self.state_count() as u32).map(StateId::new).map(accepts).collect();
        self
    }

    /// The automaton that guesses the values of these variables in each letter.
    #[must_use]
    pub fn hide(mut self, hidden: &[Variable]) -> Self {
        let hidden: Assignment = hidden.iter().copied().collect();
        let tests = self.moves.diagrams.nodes.iter_mut().filter(|node| hidden.get(node.variable));
        tests.for_each(|node| node.variable = Variable::CHOICE);
        self
    }

    /// The automaton of the words that are accepted after they are followed by `letter` any number of times.
    pub fn without_trailing(mut self, letter: &Assignment, budget: &Budget) -> Result<Self, Error> {
        let follows = |variable, value| variable == Variable::CHOICE || letter.get(variable) == value;
        self.accepting = self.moves.reaching(&self.accepting, follows, &Meter::new(budget, Phase::Prepare))?;
        Ok(self)
    }

    /// The automaton of the words that are accepted after they are followed by `letter` once.
    pub fn without_last(mut self, letter: &Assignment, budget: &Budget) -> Result<Self, Error> {
        let (meter, nodes) = (&mut Meter::new(budget, Phase::Prepare), self.moves.diagrams.nodes());
        let mut of_nodes = meter.vec(false, nodes.len())?;
        let accepts = |link: Link, of_nodes: &[bool]| match link.is_leaf() {
            true => link != Link::NONE && self.accepting.contains(link.state()),
            false => of_nodes[link.index()],
        };
        for (position, node) in nodes.iter().enumerate() {
            meter.tick(4)?;
            of_nodes[position] = match node.variable {
                Variable::CHOICE => accepts(node.low, &of_nodes) || accepts(node.high, &of_nodes),
                variable => accepts(node.branches()[usize::from(letter.get(variable))], &of_nodes),
            };
        }
        self.accepting = self.moves.roots.iter().map(|&root| accepts(root, &of_nodes)).collect();
        Ok(self)
    }

    /// Whether a word is accepted.
    pub fn accepts(&self, word: &[Assignment]) -> bool {
        let (mut states, mut seen) = (self.initial.clone(), FxHashSet::default());
        for letter in word {
            let mut pending: Vec<_> = states.drain(..).map(|state| self.moves.roots[state.index()]).collect();
            seen.clear();
            while let Some(link) = pending.pop() {
                match self.moves.diagrams.node(link) {
                    _ if link == Link::NONE || !seen.insert(link) => {}
                    Some(node) if node.variable == Variable::CHOICE => pending.extend(node.branches()),
                    Some(node) => pending.push(node.branches()[usize::from(letter.get(node.variable))]),
                    None => states.push(link.state()),
                }
            }
        }
        states.iter().any(|&state| self.accepting.contains(state))
    }

    /// One of the shortest accepted words. There is none if the language is empty.
    pub fn shortest_word(&self, budget: &Budget) -> Result<Option<Vec<Assignment>>, Error> {
        let is_goal = |state| self.accepting.contains(state);
        search::shortest_word(&self.moves, &self.initial, is_goal, &mut Meter::new(budget, Phase::Compare))
    }

    /// The states from which some word is accepted.
    pub(crate) fn productive_states(&self, meter: &Meter) -> Result<StateSet, Error> {
        self.moves.reaching(&self.accepting, |_, _| true, meter)
    }

    /// The bytes on the heap.
    pub fn memory_usage(&self) -> usize {
        self.moves.memory_usage() + size_of_val(&self.initial[..]) + size_of_val(self.accepting.words())
    }
}
