//! Decision diagrams as a back end of the planner.

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Limit};
use nerode_plan::Backend;
use nerode_symbolic::{Assignment, SymbolicDfa, SymbolicNfa, Variable};

use super::part::{Part, position_of};
use super::search::Word;
use crate::Order;

/// A trial ends at a construction of more states,
const TRIAL_STATES: usize = 1 << 10;
/// or at a result of more nodes.
const TRIAL_NODES: usize = 1 << 13;

/// How far to go for the automaton of a subformula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effort {
    /// Only while all is small. If that fails, its parts are planned together with those around it.
    Trial,
    Full,
}

impl Effort {
    pub(super) fn trial_budget(budget: &Budget) -> Budget {
        budget.clone().max_states(budget.state_limit().map_or(TRIAL_STATES, |limit| limit.min(TRIAL_STATES)))
    }
}

pub(super) enum Stop {
    /// A trial has failed.
    Heavy,
    Error(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

impl Stop {
    /// The cause of work at full effort that stopped.
    pub(super) fn into_error(self) -> Error {
        match self {
            Self::Error(error) => error,
            Self::Heavy => unreachable!("only a trial is given up"),
        }
    }
}

pub(super) struct Algebra<'a> {
    /// Of the variable at each position.
    pub(super) orders: &'a [Order],
    pub(super) effort: Effort,
    pub(super) budget: &'a Budget,
    pub(super) meter: &'a Meter,
    pub(super) is_tidy: bool,
}

impl Algebra<'_> {
    fn stop(&self, error: Error) -> Stop {
        let is_heavy = self.effort == Effort::Trial && matches!(error.limit(), Some(Limit::States(_)));
        if is_heavy { Stop::Heavy } else { Stop::Error(error) }
    }

    fn part(&self, result: Result<SymbolicDfa, Error>) -> Result<Part, Stop> {
        match result.map_err(|error| self.stop(error))? {
            dfa if self.effort == Effort::Trial && dfa.diagrams().nodes().len() > TRIAL_NODES => Err(Stop::Heavy),
            dfa => Ok(Part::new(dfa, self.meter)?),
        }
    }

    pub(super) fn product(&self, left: &Part, right: &Part, rule: fn(bool, bool) -> bool) -> Result<Part, Stop> {
        for (constant, other) in [(left, right), (right, left)] {
            // The rules are symmetric.
            match constant.as_constant().map(|value| [false, true].map(|own| rule(value, own))) {
                Some([if_false, if_true]) if if_false == if_true => return Ok(Part::constant(if_true, self.meter)?),
                Some([if_false, _]) => return Ok(other.clone().negated_if(if_false)),
                None => {}
            }
        }
        let rule = |first, second| rule(left.holds_at(first), right.holds_at(second)).into();
        self.part(left.dfa().product(right.dfa(), rule, self.budget))
    }

    /// A shortest word of which both hold. The search stops at it.
    pub(super) fn meet(&self, left: &Part, right: &Part) -> Result<Option<Word>, Stop> {
        let both = |first, second| left.holds_at(first) && right.holds_at(second);
        left.dfa().find_in_product(right.dfa(), both, self.budget).map_err(|error| self.stop(error))
    }

    fn projection(&self, part: Part, dropped: &[Variable]) -> Result<SymbolicDfa, Error> {
        let order = |variable| self.orders[position_of(variable)];
        let hidden: Assignment = dropped.iter().copied().collect();
        let kept: Vec<_> = part.variables().iter().copied().filter(|&variable| !hidden.get(variable)).collect();
        if kept.is_empty() && self.is_tidy {
            return Ok(SymbolicDfa::constant(part.as_constant() != Some(false)));
        }
        let mut nfa = SymbolicNfa::from(part.into_dfa()).hide(dropped);
        // A hidden number or set may reach beyond the word.
        let has_positions = dropped.iter().any(|&variable| order(variable) != Order::Boolean);
        if has_positions {
            nfa = nfa.without_trailing(&Assignment::default(), self.budget)?;
        }
        // A word must count as it does with the letter after it that holds the numbers that it lacks, and the empty word
        // as it does with a first letter too.
        let placing: Assignment = kept.into_iter().filter(|&variable| order(variable) == Order::Number).collect();
        if self.is_tidy && !(has_positions && placing.ones().is_empty()) {
            nfa = nfa.without_last(&placing, self.budget)?.without_last(&placing, self.budget)?;
        }
        match self.effort {
            Effort::Trial => nfa.determinize(self.budget)?.minimize(self.budget),
            Effort::Full => nfa.canonize(self.budget),
        }
    }
}

impl Backend for Algebra<'_> {
    type Variable = Variable;
    type Part = Part;
    type Error = Stop;

    fn variables(&self, part: &Part) -> impl Iterator<Item = (Variable, usize)> {
        part.variables().iter().map(|&variable| (variable, 2))
    }

    fn size(&self, part: &Part) -> usize {
        part.dfa().state_count()
    }

    fn is_false(&self, part: &Part) -> bool {
        part.as_constant() == Some(false)
    }

    fn constant(&mut self, holds: bool) -> Result<Part, Stop> {
        Ok(Part::constant(holds, self.meter)?)
    }

    fn join(&mut self, first: Part, second: Part) -> Result<Part, Stop> {
        self.product(&first, &second, |left, right| left && right)
    }

    fn project(&mut self, part: Part, dropped: &[Variable]) -> Result<Part, Stop> {
        self.part(self.projection(part, dropped))
    }
}
