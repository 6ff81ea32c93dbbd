//! The minimal DFA, and its canonical form.

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase};

use super::{DfaBuilder, SymbolicDfa, refine};
use crate::diagram::{Link, Store};

impl SymbolicDfa {
    /// The minimal automaton with the same outputs on all words.
    ///
    /// A step looks only at the nodes above states whose class has just changed, so a long counter costs no whole
    /// round for each of its states.
    pub fn minimize(&self, budget: &Budget) -> Result<Self, Error> {
        Ok(self.smaller(false, budget)?.expect("it is rebuilt in any case"))
    }

    /// The minimal automaton. If this one `is_tidy`, with reduced diagrams in the canonical order, and has no two states
    /// alike, there is nothing to do.
    pub(super) fn smaller(&self, is_tidy: bool, budget: &Budget) -> Result<Option<Self>, Error> {
        let meter = &mut Meter::new(budget, Phase::Minimize);
        meter.note_states(self.state_count());
        let mut seed = 0;
        loop {
            let (classes, count) = refine::candidate_classes(self, seed, meter)?;
            if is_tidy && count == self.state_count() {
                return Ok(None);
            }
            meter.set_bytes(size_of_val(&classes[..]))?;
            if let Some(minimal) = self.quotient(&classes, count, meter)? {
                return Ok(Some(minimal));
            }
            seed += 1;
        }
    }

    /// The automaton of the classes, unless two states of one class move to different ones.
    fn quotient(&self, classes: &[u32], count: usize, meter: &mut Meter) -> Result<Option<Self>, Error> {
        let class_of = |leaf: Link| Link::leaf(classes[leaf.index()]);
        // The diagrams shrink about as the states do.
        let expected = (self.diagrams().nodes().len() as u128 * count as u128 / classes.len() as u128) as usize;
        let mut store = Store::with_capacity(expected, meter)?;
        let copies = store.import(self.diagrams(), class_of, meter)?;
        let mut states = meter.vec((Link::NONE, self.outputs[0]), count)?;
        for ((&root, &output), &class) in self.moves.roots.iter().zip(&self.outputs).zip(classes) {
            let root = if root.is_leaf() { class_of(root) } else { copies[root.index()] };
            let earlier = std::mem::replace(&mut states[class as usize], (root, output));
            if earlier.0 != Link::NONE && earlier.0 != root {
                return Ok(None);
            }
        }
        meter.free(copies);
        let diagrams = store.into_diagrams(meter);
        DfaBuilder::collect(&diagrams, classes[0] as usize, |class| states[class], meter).map(Some)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Variable;

    #[test]
    fn classes_that_a_collision_merged_are_refused() {
        let (budget, step) = (Budget::new(), |&count: &u8, bits: &[bool]| (count + u8::from(bits[0])) % 3);
        let dfa = SymbolicDfa::from_fn(&[Variable::new(0)], 0, step, |&count| count == 0, &budget).unwrap();
        let meter = &mut Meter::new(&budget, Phase::Minimize);
        assert_eq!(dfa.quotient(&[0, 1, 1], 2, meter), Ok(None));
        assert_eq!(dfa.quotient(&[2, 0, 1], 3, meter), Ok(Some(dfa.clone())));
    }
}
