//! The automaton of a subformula.

use std::sync::Arc;

use nerode_core::Error;
use nerode_core::support::Meter;
use nerode_symbolic::{Assignment, Output, Replacement, SymbolicDfa, Variable};

/// The variable at a position in the order of the diagrams. Position 0 is tested first.
pub(super) fn variable_at(position: u32) -> Variable {
    Variable::new(Variable::MAX_NUMBER - position)
}

pub(super) fn position_of(variable: Variable) -> usize {
    (Variable::MAX_NUMBER - variable.get()) as usize
}

/// A minimal automaton or its complement, whose memory is charged for as long as it is in use.
#[derive(Clone)]
pub(super) struct Part {
    held: Arc<Held>,
    is_negated: bool,
}

struct Held {
    dfa: SymbolicDfa,
    variables: Vec<Variable>,
    _memory: Meter,
}

impl Part {
    pub(super) fn new(dfa: SymbolicDfa, meter: &Meter) -> Result<Self, Error> {
        let mut memory = meter.helper();
        memory.charge(dfa.memory_usage() + size_of::<Held>())?;
        Ok(Self { held: Arc::new(Held { variables: dfa.variables(), dfa, _memory: memory }), is_negated: false })
    }

    pub(super) fn constant(holds: bool, meter: &Meter) -> Result<Self, Error> {
        Self::new(SymbolicDfa::constant(holds), meter)
    }

    /// The states and moves. [`holds_at`](Self::holds_at) tells what their outputs mean.
    pub(super) fn dfa(&self) -> &SymbolicDfa {
        &self.held.dfa
    }

    pub(super) fn holds_at(&self, output: Output) -> bool {
        output.accepts() != self.is_negated
    }

    pub(super) fn accepts(&self, word: &[Assignment]) -> bool {
        self.dfa().accepts(word) != self.is_negated
    }

    /// The same with a constant value for each of some variables.
    pub(super) fn fixed(&self, is_fixed: impl Fn(Variable) -> bool, value: bool, meter: &Meter) -> Result<Self, Error> {
        let replace = |own| if is_fixed(own) { Replacement::Constant(value) } else { Replacement::Variable(own) };
        Ok(Self::new(self.dfa().rename(replace, meter.budget())?, meter)?.negated_if(self.is_negated))
    }

    pub(super) fn into_dfa(self) -> SymbolicDfa {
        let dfa = Arc::try_unwrap(self.held).map_or_else(|shared| shared.dfa.clone(), |own| own.dfa);
        if self.is_negated { dfa.complement() } else { dfa }
    }

    /// The variables that it depends on, in ascending order.
    pub(super) fn variables(&self) -> &[Variable] {
        &self.held.variables
    }

    pub(super) fn as_constant(&self) -> Option<bool> {
        (self.dfa().state_count() == 1).then(|| self.holds_at(self.dfa().outputs()[0]))
    }

    #[must_use]
    pub(super) fn negated_if(mut self, condition: bool) -> Self {
        self.is_negated ^= condition;
        self
    }

    /// The same with the variable at each position moved to the one listed there. The list ascends.
    pub(super) fn moved(self, positions: &[u32], meter: &Meter) -> Result<Self, Error> {
        let moved = |variable| variable_at(positions[position_of(variable)]);
        if self.variables().iter().all(|&variable| moved(variable) == variable) {
            return Ok(self);
        }
        Ok(Self::new(self.dfa().rename(moved, meter.budget())?, meter)?.negated_if(self.is_negated))
    }
}
