//! The examples and the whole automaton of a program.

use nerode_core::Error;
use nerode_plan::{Backend, conjoin};
use nerode_symbolic::{SymbolicDfa, SymbolicNfa, Variable};
use rustc_hash::FxHashMap;

use super::algebra::{Effort, Stop};
use super::part::{Part, variable_at};
use super::search::{Conjunction, Word};
use super::{Evaluator, atoms};
use crate::logic::{Atom, Formula, Var};
use crate::lower::Goal;
use crate::{Answer, Automaton, DONT_CARE, Example, Order, Track};

/// A goal's variables in the diagrams.
struct Frame {
    positions: FxHashMap<Var, u32>,
    tracks: Vec<Track>,
    /// That of `allpos`.
    everywhere: Option<Variable>,
    /// That of `lastpos`.
    last: Option<Variable>,
}

impl Frame {
    fn numbers(&self) -> impl Iterator<Item = Variable> {
        self.tracks.iter().filter(|track| track.order == Order::Number).map(|track| track.variable)
    }

    /// The word with the numbers that it lacks at its last position.
    fn with_all_numbers(&self, word: &Word) -> Option<Word> {
        let positions = word.get(1..)?;
        let lacking = self.numbers().filter(|&number| positions.iter().all(|letter| !letter.get(number)));
        let last = positions.last()?.ones().iter().copied().chain(lacking).collect();
        Some([&word[..positions.len()], &[last]].concat())
    }
}

impl Evaluator<'_> {
    pub(crate) fn answer(&mut self, goal: &Goal) -> Result<Answer, Error> {
        let frame = self.frame(goal);
        let examples = self.examples(goal, &frame).map_err(Stop::into_error)?;
        let [counterexample, witness] = examples.map(|word| word.map(|word| Example::new(&word, &frame.tracks)));
        Ok(Answer { counterexample, witness })
    }

    /// A shortest word where the goal is false, and one where it is true.
    ///
    /// The goal or its negation is a conjunction. On one side all conjuncts must hold, and on the other any may fail.
    fn examples(&mut self, goal: &Goal, frame: &Frame) -> Result<[Option<Word>; 2], Stop> {
        let (care, encoding) = (self.conjuncts_of(goal.care.clone(), frame)?, self.encoding(frame)?);
        let anything = Part::constant(true, &self.meter)?;
        if care.iter().any(|part| part.as_constant() == Some(false)) {
            return Ok([None, None]);
        }
        let is_negated = goal.value.is_negated;
        let conjuncts = self.conjuncts_of(goal.value.clone().negated_if(is_negated), frame)?;
        let (algebra, mend) = (&mut self.algebra(&[], Effort::Full), &|word: &Word| frame.with_all_numbers(word));
        // Each number that must have its 1 doubles the states, so those come last.
        let (mut cared_for, mut if_any_fails) =
            (Conjunction::new(care.clone(), encoding.clone(), algebra)?, None::<Word>);
        for conjunct in &conjuncts {
            let bound = if_any_fails.as_ref().map_or(usize::MAX, Vec::len);
            if_any_fails =
                cared_for.shortest(&conjunct.clone().negated_if(true), bound, mend, algebra)?.or(if_any_fails);
        }
        // If none can fail, they need no product.
        let mut all = if if_any_fails.is_none() {
            cared_for
        } else {
            Conjunction::new([care, conjuncts].concat(), encoding, algebra)?
        };
        let if_all_hold = all.shortest(&anything, usize::MAX, mend, algebra)?;
        Ok(if is_negated { [if_all_hold, if_any_fails] } else { [if_any_fails, if_all_hold] })
    }

    pub(crate) fn whole(&mut self, goal: &Goal) -> Result<Automaton, Error> {
        let frame = self.frame(goal);
        let [care, value] = self.care_and_value(goal, &frame).map_err(Stop::into_error)?.map(Part::into_dfa);
        let dfa = care.product(&value, |care, value| if care.accepts() { value } else { DONT_CARE }, &self.budget)?;
        Ok(Automaton { dfa, tracks: frame.tracks })
    }

    fn care_and_value(&mut self, goal: &Goal, frame: &Frame) -> Result<[Part; 2], Stop> {
        let care = [self.conjuncts_of(goal.care.clone(), frame)?, self.encoding(frame)?].concat();
        let care = conjoin(&mut self.algebra(&[], Effort::Full), care)?;
        let value = if care.as_constant() == Some(false) { care.clone() } else { self.in_frame(&goal.value, frame)? };
        let Some(last) = frame.last else { return Ok([care, value]) };
        let both = self.algebra(&[], Effort::Full).join(care.clone(), value)?;
        let hide = |part: Part| {
            Part::new(SymbolicNfa::from(part.into_dfa()).hide(&[last]).canonize(&self.budget)?, &self.meter)
        };
        Ok([hide(care)?, hide(both)?])
    }

    fn frame(&self, goal: &Goal) -> Frame {
        let (logic, positions): (_, FxHashMap<_, _>) =
            (&self.program.logic, goal.layout.iter().copied().zip(0..).collect());
        let variable = |own: Var| variable_at(positions[&own]);
        let track = |(own, name): &(Var, String)| Track {
            name: name.clone(),
            order: logic.order(*own),
            variable: variable(*own),
        };
        let [everywhere, last] =
            [Order::Set, Order::Number].map(|order| goal.tie.filter(|&tie| logic.order(tie) == order).map(variable));
        Frame { tracks: goal.tracks.iter().map(track).collect(), positions, everywhere, last }
    }

    /// What makes a word the code of values: that it has a first letter, and that each number has its place.
    fn encoding(&self, frame: &Frame) -> Result<Vec<Part>, Error> {
        let has_first_letter = SymbolicDfa::from_fn(&[], false, |_, _| true, |&has_letter| has_letter, &self.budget)?;
        let places =
            frame.last.map(|last| (Atom::Last, last)).into_iter().chain(frame.numbers().map(|own| (Atom::Placed, own)));
        let places =
            places.map(|(atom, number)| Part::new(atoms::automaton(atom, &[number], &self.budget)?, &self.meter));
        std::iter::once(Part::new(has_first_letter, &self.meter)).chain(places).collect()
    }

    fn conjuncts_of(&mut self, formula: Formula, frame: &Frame) -> Result<Vec<Part>, Stop> {
        let (logic, mut parts) = (&self.program.logic, Vec::new());
        for conjunct in logic.conjuncts(logic.unsealed(formula)) {
            match self.in_frame(&conjunct, frame)? {
                part if part.as_constant() == Some(false) => return Ok(vec![part]),
                part => parts.push(part),
            }
        }
        Ok(parts)
    }

    fn in_frame(&mut self, formula: &Formula, frame: &Frame) -> Result<Part, Stop> {
        let part = self.automaton(formula, &|variable| frame.positions[&Var(variable as u32)], Effort::Full)?;
        match frame.everywhere.filter(|everywhere| part.variables().contains(everywhere)) {
            Some(everywhere) => Ok(part.fixed(|own| own == everywhere, true, &self.meter)?),
            None => Ok(part),
        }
    }
}
