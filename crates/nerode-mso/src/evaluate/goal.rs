//! The examples and the whole automaton of a program.

use nerode_core::Error;
use nerode_symbolic::{Assignment, Output, Replacement, SymbolicDfa, SymbolicNfa, Variable};
use rustc_hash::FxHashMap;

use super::algebra::{Effort, Stop};
use super::part::variable_at;
use super::{Evaluator, atoms};
use crate::logic::{Atom, Formula, Var};
use crate::lower::Goal;
use crate::{Answer, Automaton, DONT_CARE, Example, Order, Track};

/// The automata of a goal over its tracks alone.
struct Built {
    value: SymbolicDfa,
    /// It does not yet ask that each number has its 1.
    care: SymbolicDfa,
    tracks: Vec<Track>,
}

impl Built {
    fn numbers(&self) -> impl Iterator<Item = Variable> {
        self.tracks.iter().filter(|track| track.order == Order::Number).map(|track| track.variable)
    }
}

impl Evaluator<'_> {
    pub(crate) fn answer(&mut self, goal: &Goal) -> Result<Answer, Error> {
        let built = self.build(goal)?;
        Ok(Answer { counterexample: self.example(&built, false)?, witness: self.example(&built, true)? })
    }

    /// Asking that each number has its 1 doubles the states, so only those are asked that an example lacked.
    fn example(&self, built: &Built, holds: bool) -> Result<Option<Example>, Error> {
        let (mut care, is_wanted) =
            (built.care.clone(), |care: Output, value: Output| care.accepts() && value.accepts() == holds);
        while let Some(word) = care.find_in_product(&built.value, is_wanted, &self.budget)? {
            let is_placed = |word: &[Assignment], number| word[1..].iter().any(|letter| letter.get(number));
            let lacking: Vec<_> = built.numbers().filter(|&number| !is_placed(&word, number)).collect();
            // A word that is no longer may do: with the lacking numbers all at the last position.
            let mut guess = word.clone();
            if let [_, .., last] = &mut guess[..] {
                *last = last.ones().iter().chain(&lacking).copied().collect();
            }
            if lacking.is_empty() || guess.len() > 1 && care.accepts(&guess) && built.value.accepts(&guess) == holds {
                return Ok(Some(Example::new(&guess, &built.tracks)));
            }
            care = care.intersection(&atoms::automaton(Atom::Placed, &lacking[..1], &self.budget)?, &self.budget)?;
        }
        Ok(None)
    }

    pub(crate) fn whole(&mut self, goal: &Goal) -> Result<Automaton, Error> {
        let built = self.build(goal)?;
        let (budget, mut care) = (&self.budget, built.care.clone());
        for number in built.numbers() {
            care = care.intersection(&atoms::automaton(Atom::Placed, &[number], budget)?, budget)?;
        }
        let dfa = care.product(&built.value, |care, value| if care.accepts() { value } else { DONT_CARE }, budget)?;
        Ok(Automaton { dfa, tracks: built.tracks })
    }

    fn build(&mut self, goal: &Goal) -> Result<Built, Error> {
        let logic = &self.program.logic;
        let positions: FxHashMap<Var, u32> = goal.layout.iter().copied().zip(0..).collect();
        let mut automaton = |formula: &Formula| match self.automaton(
            formula,
            &|variable| positions[&Var(variable as u32)],
            Effort::Full,
        ) {
            Ok(part) => Ok(part.into_dfa()),
            Err(Stop::Error(error)) => Err(error),
            Err(Stop::Heavy) => unreachable!("only a trial is given up"),
        };
        let mut care = automaton(&goal.care)?;
        let mut value = if care.is_empty() { care.clone() } else { automaton(&goal.value)? };
        let budget = &self.budget;
        if let Some(tie) = goal.tie {
            let hidden = variable_at(positions[&tie]);
            if logic.order(tie) == Order::Set {
                let everywhere = |own: Variable| if own == hidden { Replacement::Constant(true) } else { own.into() };
                (care, value) = (care.rename(everywhere, budget)?, value.rename(everywhere, budget)?);
            } else {
                let is_last = atoms::automaton(Atom::Last, &[hidden], budget)?;
                let at_end = |dfa: &SymbolicDfa| {
                    SymbolicNfa::from(dfa.intersection(&is_last, budget)?).hide(&[hidden]).canonize(budget)
                };
                (care, value) = (at_end(&care)?, at_end(&value)?);
            }
        }
        let has_first_letter = SymbolicDfa::from_fn(&[], false, |_, _| true, |&has_letter| has_letter, budget)?;
        let track = |(variable, name): &(Var, String)| Track {
            name: name.clone(),
            order: logic.order(*variable),
            variable: variable_at(positions[variable]),
        };
        Ok(Built {
            care: care.intersection(&has_first_letter, budget)?,
            value,
            tracks: goal.tracks.iter().map(track).collect(),
        })
    }
}
