//! Automata as files and pictures have them: edges that each carry a Boolean function.

mod cover;
mod guard;
mod logic;
mod operations;
mod questions;

use std::sync::Arc;

pub use guard::Guard;
pub(crate) use logic::Logic;
use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, AutomatonRef, Budget, Edge, Error, LetterId, Nfa, Phase, StateId, StateSet};
use rustc_hash::FxHashMap;

use crate::diagram::{Diagrams, Link};
use crate::moves::Moves;
use crate::{GuardedMove, SymbolicDfa, SymbolicNfa};

/// An NFA with epsilon moves whose edges have guards, which may overlap. Cloning is cheap.
///
/// Its [skeleton](Self::skeleton) is an ordinary NFA with a letter for each guard. So whatever does not ask which
/// letters are the same, such as reversal, concatenation and finiteness, is done by `nerode-core`. Methods that take a
/// budget fail if it runs out.
#[derive(Clone, Debug)]
pub struct GuardedNfa {
    /// No edge has the guard that is false.
    skeleton: Arc<Nfa>,
    guards: Arc<[Link]>,
    diagrams: Arc<Diagrams>,
}

impl GuardedNfa {
    /// The automaton in which each letter of `skeleton` stands for the guard at its position.
    ///
    /// # Errors
    /// If there is not one guard for each letter, a guard has a leaf besides [`Link::FALSE`] and [`Link::TRUE`], or the
    /// budget runs out.
    pub fn new(skeleton: &Nfa, diagrams: &Diagrams, guards: &[Link], budget: &Budget) -> Result<Self, Error> {
        let (meter, mut logic) = (&mut Meter::new(budget, Phase::Prepare), Logic::default());
        let guards = logic.copy(diagrams, guards, meter)?;
        let mut links = logic.store.nodes().iter().flat_map(|node| node.branches()).chain(guards.iter().copied());
        if guards.len() != skeleton.alphabet().len() || links.any(|link| link.is_leaf() && link.index() > 1) {
            return Err(Error::invalid_argument("guards", "there must be a Boolean function for each letter"));
        }
        let letters: Vec<_> = skeleton.alphabet().letters().collect();
        let image = |letter: LetterId| &letters[letter.index()..][..usize::from(guards[letter.index()] != Link::FALSE)];
        let numbered = Alphabet::numbered(letters.len() as u32);
        let skeleton = AutomatonRef::from(skeleton).substitute(&numbered, image, meter)?.into();
        Ok(Self { skeleton, guards: guards.into(), diagrams: logic.store.into_diagrams(meter).into() })
    }

    /// The states and edges. Its letters are numbered, and stand for the guards.
    pub fn skeleton(&self) -> &Nfa {
        &self.skeleton
    }

    /// The guard that a letter of the skeleton stands for.
    ///
    /// # Panics
    /// If there is no such letter.
    pub fn guard(&self, letter: LetterId) -> Guard<'_> {
        Guard::new(&self.diagrams, self.guards[letter.index()])
    }

    /// The diagram of each guard.
    pub fn guards(&self) -> &[Link] {
        &self.guards
    }

    /// The nodes of all guards.
    pub fn diagrams(&self) -> &Diagrams {
        &self.diagrams
    }

    /// The bytes on the heap.
    pub fn memory_usage(&self) -> usize {
        self.skeleton.memory_usage() + size_of_val(&*self.guards) + self.diagrams.memory_usage()
    }

    /// The same guards on other edges.
    ///
    /// # Errors
    /// If the skeleton has other letters, or an edge whose guard is false.
    pub fn with_skeleton(&self, skeleton: Nfa) -> Result<Self, Error> {
        let is_false = |letter: LetterId| self.guards[letter.index()] == Link::FALSE;
        if skeleton.alphabet() != self.skeleton.alphabet() || skeleton.transitions().any(|t| is_false(t.letter)) {
            return Err(Error::invalid_argument("skeleton", "its letters must be guards that can be met"));
        }
        Ok(Self { skeleton: skeleton.into(), ..self.clone() })
    }

    /// The same edges, with guards that are the same functions up to the names of their variables.
    pub(crate) fn with_guards(&self, diagrams: &Diagrams, guards: &[Link], meter: &mut Meter) -> Result<Self, Error> {
        let (diagrams, guards) = diagrams.compact(guards, meter)?;
        Ok(Self { skeleton: self.skeleton.clone(), guards: guards.into(), diagrams: diagrams.into() })
    }

    /// The same automaton with at most one guarded edge from a state to another. It does not show how the guards were
    /// cut or numbered.
    pub fn merged(&self, budget: &Budget) -> Result<Self, Error> {
        let (meter, nfa) = (&mut Meter::new(budget, Phase::Write), &self.skeleton);
        let (mut edges, mut row) = (Edges::default(), Vec::new());
        let guards = edges.logic.copy(&self.diagrams, &self.guards, meter)?;
        for state in nfa.states() {
            row.clear();
            row.extend(nfa.edges(state).iter().map(|edge| (edge.target, guards[edge.letter.index()])));
            row.sort_unstable();
            let mut unite = |bundle: &[(StateId, Link)]| {
                Ok((bundle[0].0, edges.logic.any(bundle.iter().map(|edge| edge.1).collect(), meter)?))
            };
            let united: Result<Vec<_>, Error> = row.chunk_by(|a, b| a.0 == b.0).map(&mut unite).collect();
            edges.push(united?, meter)?;
        }
        let mut merged = edges.finish(nfa.initial_states().to_vec(), nfa.accepting_states().clone(), meter)?;
        merged.skeleton = Arc::unwrap_or_clone(merged.skeleton).with_epsilon_moves(nfa.epsilon_moves())?.into();
        Ok(merged)
    }

    /// The same language without epsilon moves, as the algorithms need it.
    pub fn to_symbolic(&self, budget: &Budget) -> Result<SymbolicNfa, Error> {
        let budget = &budget.start();
        let free = (self.skeleton.epsilon_count() > 0).then(|| self.skeleton.remove_epsilon(budget)).transpose()?;
        let nfa = free.as_ref().unwrap_or(&self.skeleton);
        let (mut meter, mut moves) = (Meter::new(budget, Phase::Prepare), Vec::new());
        meter.reserve(&mut moves, nfa.transition_count())?;
        meter.pause();
        moves.extend(nfa.transitions().map(|t| GuardedMove {
            source: t.source,
            guard: self.guards[t.letter.index()],
            target: t.target,
        }));
        SymbolicNfa::new(nfa.initial_states().to_vec(), nfa.accepting_states().clone(), &self.diagrams, &moves, budget)
    }
}

/// The edges of an automaton, state by state. Guards are numbered as they are first used.
#[derive(Default)]
struct Edges {
    logic: Logic,
    letters: FxHashMap<Link, u32>,
    guards: Vec<Link>,
    rows: Rows<Edge>,
}

impl Edges {
    fn push(&mut self, edges: impl IntoIterator<Item = (StateId, Link)>, meter: &mut Meter) -> Result<(), Error> {
        let (known, mut row) = (self.guards.len(), Vec::new());
        for (target, guard) in edges {
            let letter = *self.letters.entry(guard).or_insert_with(|| {
                self.guards.push(guard);
                self.guards.len() as u32 - 1
            });
            row.push(Edge::new(letter, target));
        }
        meter.tick(8 + 8 * row.len())?;
        // An entry of the map, and the name of a letter.
        meter.charge(64 * (self.guards.len() - known))?;
        self.rows.push_charged(&row, meter)
    }

    fn finish(self, initial: Vec<StateId>, accepting: StateSet, meter: &mut Meter) -> Result<GuardedNfa, Error> {
        let (diagrams, guards) = self.logic.store.compact(&self.guards, meter)?;
        let skeleton = Nfa::from_rows(Alphabet::numbered(guards.len() as u32), initial, accepting, self.rows);
        Ok(GuardedNfa { skeleton: skeleton.into(), guards: guards.into(), diagrams: diagrams.into() })
    }

    /// The edges between the states that are `kept`, which are numbered in their order.
    fn between(moves: &Moves, kept: &StateSet, meter: &mut Meter) -> Result<Self, Error> {
        let (mut edges, mut numbers) = (Self::default(), meter.vec(StateId::new(0), moves.roots.len())?);
        kept.iter().zip(0..).for_each(|(state, number)| numbers[state.index()] = StateId::new(number));
        for state in kept.iter() {
            let is_kept = |leaf: Link| kept.contains(leaf.state());
            let parts = edges.logic.split(&moves.diagrams, moves.roots[state.index()], is_kept, meter)?;
            edges.push(parts.into_iter().map(|(leaf, guard)| (numbers[leaf.index()], guard)), meter)?;
        }
        Ok(edges)
    }
}

impl SymbolicNfa {
    /// The same states, with one guarded edge for all moves from a state to another.
    pub fn to_guarded(&self, budget: &Budget) -> Result<GuardedNfa, Error> {
        let meter = &mut Meter::new(budget, Phase::Write);
        let edges = Edges::between(&self.moves, &StateSet::full(self.state_count()), meter)?;
        edges.finish(self.initial.clone(), self.accepting.clone(), meter)
    }
}

impl SymbolicDfa {
    /// Whether a state rejects and no word leaves it.
    pub fn is_dead(&self, state: StateId) -> bool {
        self.is_sink(state) && !self.is_accepting(state)
    }

    /// The same states, with one guarded edge for all moves from a state to another.
    pub fn to_guarded(&self, budget: &Budget) -> Result<GuardedNfa, Error> {
        let meter = &mut Meter::new(budget, Phase::Write);
        let edges = Edges::between(&self.moves, &StateSet::full(self.state_count()), meter)?;
        edges.finish(vec![Self::START], self.accepting_states(), meter)
    }

    /// Like [`to_guarded`](Self::to_guarded), without [dead](Self::is_dead) states. The empty language keeps its start.
    pub fn to_partial(&self, budget: &Budget) -> Result<GuardedNfa, Error> {
        let meter = &mut Meter::new(budget, Phase::Write);
        let kept: StateSet = self.states().map(|state| !self.is_dead(state)).collect();
        let mut edges = Edges::between(&self.moves, &kept, meter)?;
        let mut accepting: StateSet = kept.iter().map(|state| self.is_accepting(state)).collect();
        if kept.is_empty() {
            edges.push([], meter)?;
            accepting.push(false);
        }
        edges.finish(vec![Self::START], accepting, meter)
    }
}
