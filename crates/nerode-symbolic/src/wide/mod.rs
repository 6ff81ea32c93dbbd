//! Automata whose variables have names, as files and front ends hand them over.

mod listing;
mod operations;
mod order;
mod partition;
mod variables;

use std::borrow::Cow;
use std::sync::Arc;

pub use listing::{Effort, Listed};
use nerode_core::{Budget, Error, StateId};
pub use variables::Variables;

use crate::diagram::{Diagrams, Link};
use crate::{Assignment, GuardedNfa, SymbolicDfa, SymbolicNfa, Variable};

/// An automaton over named Boolean variables. Cloning is cheap.
///
/// It keeps the order of variables that it was given, since another can be exponentially worse. A function of two automata
/// matches their variables by name, and one that an automaton lacks is free in it. Methods that take a budget fail if it
/// runs out.
#[derive(Clone, Debug)]
pub struct WideAutomaton {
    variables: Variables,
    form: Form,
}

#[derive(Clone, Debug)]
enum Form {
    /// It only accepts or rejects, and its dead states do not count. It may have far fewer nodes than edges.
    Dfa(Arc<SymbolicDfa>),
    Guarded(GuardedNfa),
}

/// Numbers for the variables that are named, from 0 up and in the same order.
fn close_up<S: Into<String>>(
    named: impl IntoIterator<Item = (Variable, S)>,
    tested: Vec<Variable>,
) -> Result<(Variables, impl Fn(Variable) -> Variable), Error> {
    let declared: Vec<(_, String)> = named.into_iter().map(|(variable, name)| (variable, name.into())).collect();
    let mut sorted = declared.clone();
    sorted.sort_unstable();
    let (old, names): (Vec<_>, Vec<_>) = sorted.into_iter().unzip();
    if old.windows(2).any(|pair| pair[0] == pair[1]) || tested.iter().any(|one| old.binary_search(one).is_err()) {
        return Err(Error::invalid_argument("variables", "each that is tested needs one name"));
    }
    let variables = Variables::new(names)?.declare(declared.iter().map(|entry| entry.1.as_str()));
    Ok((variables, move |variable| Variable::new(old.partition_point(|&other| other < variable) as u32)))
}

impl WideAutomaton {
    /// The words that a DFA accepts. `variables` gives each its name, in the order of their declaration. Their numbers may
    /// have gaps, and some may never be tested.
    ///
    /// # Errors
    /// If a variable that is tested has no name, or a variable or a name stands twice.
    pub fn from_dfa<S: Into<String>>(
        dfa: SymbolicDfa,
        variables: impl IntoIterator<Item = (Variable, S)>,
    ) -> Result<Self, Error> {
        let (variables, renumber) = close_up(variables, dfa.variables())?;
        let mut dfa = dfa.with_outputs(|_, output| output.accepts());
        dfa.moves.diagrams.nodes.iter_mut().for_each(|node| node.variable = renumber(node.variable));
        Ok(Self { variables, form: Form::Dfa(dfa.into()) })
    }

    /// Like [`from_dfa`](Self::from_dfa), for an NFA.
    pub fn from_nfa<S: Into<String>>(
        nfa: &SymbolicNfa,
        variables: impl IntoIterator<Item = (Variable, S)>,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let ((variables, renumber), mut nfa) = (close_up(variables, nfa.variables())?, nfa.clone());
        let tests = nfa.moves.diagrams.nodes.iter_mut().filter(|node| node.variable != Variable::CHOICE);
        tests.for_each(|node| node.variable = renumber(node.variable));
        Self::from_guarded(nfa.to_guarded(budget)?, variables)
    }

    /// An automaton with guarded edges, whose states stay as they are.
    ///
    /// # Errors
    /// If a variable that is tested has no name.
    pub fn from_guarded(nfa: GuardedNfa, variables: Variables) -> Result<Self, Error> {
        if nfa.diagrams().nodes().iter().any(|node| node.variable.get() >= variables.width()) {
            return Err(Error::invalid_argument("variables", "each that is tested needs one name"));
        }
        Ok(Self { variables, form: Form::Guarded(nfa) })
    }

    /// The variables.
    pub fn variables(&self) -> &Variables {
        &self.variables
    }

    /// [Declares](Variables::declare) these variables first.
    #[must_use]
    pub fn declare<'a>(mut self, names: impl IntoIterator<Item = &'a str>) -> Self {
        self.variables = self.variables.declare(names);
        self
    }

    /// The automaton, if it is held as a DFA.
    pub fn dfa(&self) -> Option<&SymbolicDfa> {
        match &self.form {
            Form::Dfa(dfa) => Some(dfa),
            Form::Guarded(_) => None,
        }
    }

    /// The automaton with a guard on each edge. A DFA [loses its dead states](SymbolicDfa::to_partial).
    pub fn guarded(&self, budget: &Budget) -> Result<GuardedNfa, Error> {
        match &self.form {
            Form::Dfa(dfa) => dfa.to_partial(budget),
            Form::Guarded(nfa) => Ok(nfa.clone()),
        }
    }

    /// The automaton as the algorithms need it.
    pub fn to_symbolic(&self, budget: &Budget) -> Result<SymbolicNfa, Error> {
        match &self.form {
            Form::Dfa(dfa) => Ok(SymbolicDfa::clone(dfa).into()),
            Form::Guarded(nfa) => nfa.to_symbolic(budget),
        }
    }

    /// The DFA that it holds, or else its subset automaton.
    pub fn to_dfa(&self, budget: &Budget) -> Result<Cow<'_, SymbolicDfa>, Error> {
        Ok(match &self.form {
            Form::Dfa(dfa) => Cow::Borrowed(dfa),
            Form::Guarded(nfa) => Cow::Owned(nfa.to_symbolic(budget)?.determinize(budget)?),
        })
    }

    /// The states that it [shows](Self::guarded).
    pub fn state_count(&self) -> usize {
        match &self.form {
            Form::Dfa(dfa) => dfa.states().filter(|&state| !dfa.is_dead(state)).count().max(1),
            Form::Guarded(nfa) => nfa.skeleton().state_count(),
        }
    }

    /// Its initial states, in ascending order.
    pub fn initial_states(&self) -> &[StateId] {
        match &self.form {
            Form::Dfa(_) => &[SymbolicDfa::START],
            Form::Guarded(nfa) => nfa.skeleton().initial_states(),
        }
    }

    /// The nodes of its diagrams.
    pub fn node_count(&self) -> usize {
        self.roots().0.nodes().len()
    }

    /// Its guarded edges and epsilon moves, unless it is held as a DFA, whose edges may be too many to count.
    pub fn edge_count(&self) -> Option<usize> {
        match &self.form {
            Form::Dfa(_) => None,
            Form::Guarded(nfa) => Some(nfa.skeleton().transition_count() + nfa.skeleton().epsilon_count()),
        }
    }

    /// The bytes on the heap.
    pub fn memory_usage(&self) -> usize {
        match &self.form {
            Form::Dfa(dfa) => dfa.memory_usage(),
            Form::Guarded(nfa) => nfa.memory_usage(),
        }
    }

    /// Whether a word is accepted.
    pub fn accepts(&self, word: &[Assignment]) -> bool {
        match &self.form {
            Form::Dfa(dfa) => dfa.accepts(word),
            Form::Guarded(nfa) => nfa.accepts(word),
        }
    }

    /// Whether no word is accepted.
    pub fn is_empty(&self) -> bool {
        match &self.form {
            Form::Dfa(dfa) => dfa.is_empty(),
            Form::Guarded(nfa) => nfa.skeleton().useful_states().is_empty(),
        }
    }

    /// Whether finitely many words are accepted.
    pub fn is_finite(&self, budget: &Budget) -> Result<bool, Error> {
        match &self.form {
            Form::Dfa(dfa) => dfa.is_finite(budget),
            Form::Guarded(nfa) => Ok(nfa.skeleton().is_finite()),
        }
    }

    /// A state at which it has a choice, unless it is deterministic.
    pub fn first_choice(&self, budget: &Budget) -> Result<Option<StateId>, Error> {
        match &self.form {
            Form::Dfa(_) => Ok(None),
            Form::Guarded(nfa) => nfa.first_choice(budget),
        }
    }

    /// The least of the shortest accepted words.
    pub fn shortest_word(&self, budget: &Budget) -> Result<Option<Vec<Assignment>>, Error> {
        match &self.form {
            Form::Dfa(dfa) => dfa.shortest_word(budget),
            Form::Guarded(nfa) => Ok(nfa.shortest_word()),
        }
    }

    /// The diagrams that tell letters apart: those of the states, or the guards.
    fn roots(&self) -> (&Diagrams, &[Link]) {
        match &self.form {
            Form::Dfa(dfa) => (dfa.diagrams(), &dfa.moves.roots),
            Form::Guarded(nfa) => (nfa.diagrams(), nfa.guards()),
        }
    }

    fn with_dfa(&self, dfa: SymbolicDfa) -> Self {
        Self { variables: self.variables.clone(), form: Form::Dfa(dfa.into()) }
    }

    fn with_guarded(&self, nfa: GuardedNfa) -> Self {
        Self { variables: self.variables.clone(), form: Form::Guarded(nfa) }
    }
}
