//! Following a trace as it grows.

use std::sync::Arc;

use nerode_core::StateId;
use nerode_symbolic::{SymbolicDfa, Variable};
use rustc_hash::FxHashMap;

/// What is known about the trace so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Verdict {
    /// Whether it is accepted if it ends here.
    pub is_accepted: bool,
    /// Whether the same holds however it goes on.
    pub is_final: bool,
}

/// Reads a trace one position at a time. Clones share the automaton, and go on by themselves.
#[derive(Clone, Debug)]
pub struct Monitor {
    dfa: Arc<SymbolicDfa>,
    variables: Arc<FxHashMap<String, Variable>>,
    state: StateId,
    /// A bit for each variable, for the position that is being read.
    letter: Vec<u64>,
}

impl Monitor {
    /// A monitor at the start of a DFA. `names` has each variable's at its number, and one without a name never holds.
    ///
    /// Unless the DFA is minimal, a verdict may be called final later than it is.
    pub fn new(dfa: SymbolicDfa, names: &[String]) -> Self {
        Self::with_variables(dfa, names.iter().cloned().zip((0..).map(Variable::new)).collect())
    }

    pub(crate) fn with_variables(dfa: SymbolicDfa, variables: FxHashMap<String, Variable>) -> Self {
        let tested = dfa.variables().pop();
        let letter = vec![0; variables.values().copied().chain(tested).max().map_or(0, |last| last.index() / 64 + 1)];
        Self { dfa: dfa.into(), variables: Arc::new(variables), state: SymbolicDfa::START, letter }
    }

    /// Reads a position at which just these atoms hold. Those that the automaton lacks are ignored.
    pub fn step<S: AsRef<str>>(&mut self, atoms: impl IntoIterator<Item = S>) -> Verdict {
        self.letter.fill(0);
        for variable in atoms.into_iter().filter_map(|atom| self.variables.get(atom.as_ref())) {
            self.letter[variable.index() / 64] |= 1 << (variable.index() % 64);
        }
        let holds = |variable: Variable| self.letter[variable.index() / 64] >> (variable.index() % 64) & 1 == 1;
        self.state = self.dfa.next(self.state, holds);
        self.verdict()
    }

    /// The verdict on the positions so far.
    pub fn verdict(&self) -> Verdict {
        // In a minimal DFA, a state whose verdict cannot change goes to itself alone.
        Verdict { is_accepted: self.dfa.is_accepting(self.state), is_final: self.dfa.is_sink(self.state) }
    }

    /// Forgets the positions so far.
    pub fn reset(&mut self) {
        self.state = SymbolicDfa::START;
    }
}
