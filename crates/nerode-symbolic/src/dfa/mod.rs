//! Deterministic automata.

mod boolean;
mod builder;
mod minimize;
mod paced;
mod refine;
mod rename;
mod table;

pub use builder::DfaBuilder;
use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase, StateId, StateSet};
pub use rename::Replacement;

use crate::diagram::{Diagrams, Link};
use crate::moves::Moves;
use crate::{Assignment, SymbolicNfa, Variable, search};

/// What a state says of the words that lead to it. Only [`ACCEPT`](Self::ACCEPT) accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Output(pub u8);

impl Output {
    /// The word is not in the language.
    pub const REJECT: Self = Self(0);
    /// The word is in the language.
    pub const ACCEPT: Self = Self(1);

    /// Whether it is [`ACCEPT`](Self::ACCEPT).
    #[inline]
    pub fn accepts(self) -> bool {
        self == Self::ACCEPT
    }
}

impl From<bool> for Output {
    #[inline]
    fn from(accepts: bool) -> Self {
        Self(accepts.into())
    }
}

/// A complete DFA over all assignments. State 0 is the start, and reaches every other.
///
/// A minimal one is numbered breadth first with letters in ascending order, and keeps its dead state. Minimal automata
/// are equal exactly if they give all words the same outputs. Methods that take a state panic if there is no such state,
/// and those that take a budget fail if it runs out.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SymbolicDfa {
    pub(crate) moves: Moves,
    pub(crate) outputs: Vec<Output>,
}

impl SymbolicDfa {
    /// The state in which every word starts.
    pub const START: StateId = StateId::new(0);

    /// The automaton that gives all words one output: `true` for all words, and `false` for none.
    pub fn constant(output: impl Into<Output>) -> Self {
        let moves = Moves { diagrams: Diagrams::default(), roots: vec![Link::leaf(0)] };
        Self { moves, outputs: vec![output.into()] }
    }

    /// The number of states, with the dead one.
    #[inline]
    pub fn state_count(&self) -> usize {
        self.outputs.len()
    }

    /// All states.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + DoubleEndedIterator + Clone + use<> {
        (0..self.state_count() as u32).map(StateId::new)
    }

    /// The nodes of all moves.
    #[inline]
    pub fn diagrams(&self) -> &Diagrams {
        &self.moves.diagrams
    }

    /// The diagram of a state's moves. Its leaves are states.
    #[inline]
    pub fn root(&self, state: StateId) -> Link {
        self.moves.roots[state.index()]
    }

    /// The output of each state.
    #[inline]
    pub fn outputs(&self) -> &[Output] {
        &self.outputs
    }

    /// Whether a state accepts.
    #[inline]
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.outputs[state.index()].accepts()
    }

    /// The states that accept.
    pub fn accepting_states(&self) -> StateSet {
        self.outputs.iter().map(|output| output.accepts()).collect()
    }

    /// Whether no word leaves a state.
    #[inline]
    pub fn is_sink(&self, state: StateId) -> bool {
        self.moves.is_sink(state.index())
    }

    /// The variables that are tested, in ascending order.
    pub fn variables(&self) -> Vec<Variable> {
        self.moves.diagrams.variables()
    }

    /// The state after one letter, which is given by the value of each variable.
    #[inline]
    pub fn next(&self, state: StateId, letter: impl FnMut(Variable) -> bool) -> StateId {
        self.moves.diagrams.evaluate(self.root(state), letter).state()
    }

    /// The state after a word.
    pub fn run(&self, word: &[Assignment]) -> StateId {
        word.iter().fold(Self::START, |state, letter| self.next(state, |variable| letter.get(variable)))
    }

    /// Whether a word is accepted.
    pub fn accepts(&self, word: &[Assignment]) -> bool {
        self.is_accepting(self.run(word))
    }

    /// Whether no word is accepted.
    pub fn is_empty(&self) -> bool {
        !self.outputs.contains(&Output::ACCEPT)
    }

    /// Whether every word is accepted.
    pub fn is_universal(&self) -> bool {
        self.outputs.iter().all(|output| output.accepts())
    }

    /// The least of the shortest accepted words.
    pub fn shortest_word(&self, budget: &Budget) -> Result<Option<Vec<Assignment>>, Error> {
        self.shortest_word_to(|state| self.is_accepting(state), budget)
    }

    /// The least of the shortest words that lead to a goal.
    pub fn shortest_word_to(
        &self,
        is_goal: impl Fn(StateId) -> bool,
        budget: &Budget,
    ) -> Result<Option<Vec<Assignment>>, Error> {
        search::shortest_word(&self.moves, &[Self::START], is_goal, &mut Meter::new(budget, Phase::Compare))
    }

    /// The same moves with another output on each state. It need not be minimal.
    #[must_use]
    pub fn with_outputs<O: Into<Output>>(mut self, mut output: impl FnMut(StateId, Output) -> O) -> Self {
        self.outputs.iter_mut().zip(0..).for_each(|(own, state)| *own = output(StateId::new(state), *own).into());
        self
    }

    /// The automaton of the words that are not accepted. It is minimal if this one is, and has no further outputs.
    #[must_use]
    pub fn complement(self) -> Self {
        self.with_outputs(|_, output| !output.accepts())
    }

    /// The minimal DFA of the words that are accepted for some values of the `hidden` variables in each letter.
    pub fn project(&self, hidden: &[Variable], budget: &Budget) -> Result<Self, Error> {
        SymbolicNfa::from(self.clone()).hide(hidden).canonize(budget)
    }

    /// The minimal DFA of the mirror images of the accepted words.
    pub fn reverse(&self, budget: &Budget) -> Result<Self, Error> {
        let budget = &budget.start();
        SymbolicNfa::from(self.clone()).reverse(budget)?.determinize(budget)?.minimize(budget)
    }

    /// The bytes on the heap.
    pub fn memory_usage(&self) -> usize {
        self.moves.memory_usage() + self.outputs.capacity()
    }
}
