//! Counting words exactly.

use super::number::{Spare, WordCount};
use crate::support::{Meter, states_reaching};
use crate::{Budget, Dfa, Edge, Error, Phase, StateId, StateSet};

impl Dfa {
    /// The number of accepted words with exactly `length` letters. Takes `length` passes over the moves.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn count_words(&self, length: usize, budget: &Budget) -> Result<WordCount, Error> {
        self.count_weighted_words(length, &vec![1; self.alphabet().len()], budget)
    }

    /// Like [`count_words`](Self::count_words) where each letter stands for a class of `weights[letter]` symbols.
    ///
    /// # Errors
    /// If the budget runs out, or there is not one weight for each letter.
    pub fn count_weighted_words(&self, length: usize, weights: &[u64], budget: &Budget) -> Result<WordCount, Error> {
        self.check_weights(weights)?;
        let mut meter = Meter::new(budget, Phase::Combine);
        meter.note_states(self.state_count());
        let live = self.live_states();
        // How many words of the length so far lead to each state, and the states where that is not zero.
        let mut counts = meter.vec(WordCount::default(), self.state_count())?;
        let mut next = meter.vec(WordCount::default(), self.state_count())?;
        let (mut reached, mut spare) = (vec![self.start()], Spare::default());
        counts[self.start().index()] = WordCount::zero_or_one(true);
        for _ in 0..length {
            for state in std::mem::take(&mut reached) {
                for edge in self.counted_edges(state, &live, weights) {
                    let count = &mut next[edge.target.index()];
                    if count.is_zero() {
                        reached.push(edge.target);
                        *count = spare.zero_or_one(false, &mut meter)?;
                    }
                    count.add(&counts[state.index()], weights[edge.letter.index()].into(), &mut meter)?;
                }
                spare.give(&mut counts[state.index()]);
            }
            std::mem::swap(&mut counts, &mut next);
            if reached.is_empty() {
                break;
            }
        }
        let mut total = WordCount::default();
        self.accepting_states().iter().try_for_each(|state| total.add(&counts[state.index()], 1, &mut meter))?;
        Ok(total)
    }

    /// The number of all accepted words, or `None` if they are infinitely many. Each letter stands for a class of
    /// `weights[letter]` symbols. Takes one pass over the moves.
    ///
    /// # Errors
    /// If the budget runs out, or there is not one weight for each letter.
    pub fn count_all_words(&self, weights: &[u64], budget: &Budget) -> Result<Option<WordCount>, Error> {
        self.check_weights(weights)?;
        self.count_from_each_state(weights, &mut Meter::new(budget, Phase::Combine), |_, _, _| Ok(()))
    }

    /// Shows `visit` how many words each reachable state accepts, and returns the start's, unless that is infinite.
    /// A count is held only until all moves into its state have used it.
    pub(super) fn count_from_each_state(
        &self,
        weights: &[u64],
        meter: &mut Meter,
        mut visit: impl FnMut(StateId, &WordCount, &mut Meter) -> Result<(), Error>,
    ) -> Result<Option<WordCount>, Error> {
        meter.note_states(self.state_count());
        let (live, mut scratch) = (self.weighted_live_states(weights), meter.helper());
        let edges = |state| self.counted_edges(state, &live, weights);
        let mut uses = self.moves_into(edges, &mut scratch)?;
        let Some(order) = self.sorted_by_depth(&uses, edges, &mut scratch)? else { return Ok(None) };
        let (mut counts, mut spare) = (scratch.vec(WordCount::default(), self.state_count())?, Spare::default());
        for &state in order.iter().rev() {
            let mut count = spare.zero_or_one(self.is_accepting(state), &mut scratch)?;
            for Edge { letter, target } in edges(state) {
                count.add(&counts[target.index()], weights[letter.index()].into(), &mut scratch)?;
                uses[target.index()] -= 1;
                if uses[target.index()] == 0 {
                    spare.give(&mut counts[target.index()]);
                }
            }
            visit(state, &count, meter)?;
            counts[state.index()] = count;
        }
        Ok(Some(counts.swap_remove(self.start().index())))
    }

    /// For each state, how many of these moves lead to it from reachable states.
    fn moves_into<I>(&self, edges: impl Fn(StateId) -> I, meter: &mut Meter) -> Result<Vec<usize>, Error>
    where
        I: Iterator<Item = Edge>,
    {
        let (mut moves, mut pending) = (meter.vec(0, self.state_count())?, vec![self.start()]);
        while let Some(state) = pending.pop() {
            for Edge { target, .. } in edges(state) {
                meter.tick(2)?;
                moves[target.index()] += 1;
                if moves[target.index()] == 1 && target != self.start() {
                    meter.reserve(&mut pending, 1)?;
                    pending.push(target);
                }
            }
        }
        Ok(moves)
    }

    /// The reachable states by their longest distance from the start, unless they have a cycle.
    fn sorted_by_depth<I: Iterator<Item = Edge>>(
        &self,
        moves_into: &[usize],
        edges: impl Fn(StateId) -> I,
        meter: &mut Meter,
    ) -> Result<Option<Vec<StateId>>, Error> {
        meter.charge(2 * size_of_val(moves_into))?;
        let (mut waiting, mut order, mut done) = (moves_into.to_vec(), Vec::new(), 0);
        order.extend((waiting[self.start().index()] == 0).then_some(self.start()));
        while let Some(&state) = order.get(done) {
            for Edge { target, .. } in edges(state) {
                meter.tick(2)?;
                waiting[target.index()] -= 1;
                order.extend((waiting[target.index()] == 0).then_some(target));
            }
            done += 1;
        }
        Ok(waiting.iter().all(|&moves| moves == 0).then_some(order))
    }

    /// The states that accept a word of letters with some weight.
    pub(super) fn weighted_live_states(&self, weights: &[u64]) -> StateSet {
        let targets = |state| self.edges(state).filter(|edge| weights[edge.letter.index()] > 0).map(|edge| edge.target);
        states_reaching(self.accepting_states().clone(), targets)
    }

    /// The moves that some word takes.
    pub(super) fn counted_edges(&self, state: StateId, live: &StateSet, weights: &[u64]) -> impl Iterator<Item = Edge> {
        self.edges(state).filter(|edge| live.contains(edge.target) && weights[edge.letter.index()] > 0)
    }

    pub(super) fn check_weights(&self, weights: &[u64]) -> Result<(), Error> {
        if weights.len() != self.alphabet().len() {
            return Err(Error::invalid_argument("weights", "there must be one for each letter"));
        }
        Ok(())
    }
}
