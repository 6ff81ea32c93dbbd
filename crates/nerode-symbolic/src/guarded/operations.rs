//! The operations that need only the skeletons.

use nerode_core::support::Meter;
use nerode_core::{Alphabet, AutomatonRef, Budget, Error, LetterId, Nfa, Phase};

use super::{GuardedNfa, Logic};

/// Each gives the states and epsilon moves that the operation on an [`Nfa`] gives.
impl GuardedNfa {
    /// The words that either accepts.
    pub fn union(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        self.join(other, Nfa::union, budget)
    }

    /// A word of this one followed by a word of `other`.
    pub fn concat(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        self.join(other, Nfa::concat, budget)
    }

    /// Any number of accepted words in a row, none included.
    pub fn star(&self, budget: &Budget) -> Result<Self, Error> {
        self.reshape(Nfa::star, budget)
    }

    /// The mirror images of the accepted words.
    pub fn reverse(&self, budget: &Budget) -> Result<Self, Error> {
        self.reshape(|nfa| Ok(nfa.reverse()), budget)
    }

    /// The same language, without the states that no accepted word passes.
    pub fn trim(&self, budget: &Budget) -> Result<Self, Error> {
        self.reshape(|nfa| Ok(nfa.trim()), budget)
    }

    fn reshape(&self, operation: fn(&Nfa) -> Result<Nfa, Error>, budget: &Budget) -> Result<Self, Error> {
        let meter = &mut Meter::new(budget, Phase::Combine);
        meter.charge(2 * self.skeleton.memory_usage())?;
        let skeleton = operation(&self.skeleton)?;
        meter.set_states(skeleton.state_count())?;
        Ok(Self { skeleton: skeleton.into(), ..self.clone() })
    }

    fn join(
        &self,
        other: &Self,
        operation: fn(&Nfa, &Nfa) -> Result<Nfa, Error>,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let (meter, mut logic) = (&mut Meter::new(budget, Phase::Combine), Logic::default());
        let mut guards = logic.copy(&self.diagrams, &self.guards, meter)?;
        guards.extend(logic.copy(&other.diagrams, &other.guards, meter)?);
        let alphabet = Alphabet::numbered(guards.len() as u32);
        let letters: Vec<_> = alphabet.letters().collect();
        let mut shifted = |side: &Self, offset: usize| {
            let image = |letter: LetterId| std::slice::from_ref(&letters[offset + letter.index()]);
            AutomatonRef::from(side.skeleton()).substitute(&alphabet, image, meter)
        };
        let (left, right) = (shifted(self, 0)?, shifted(other, self.guards.len())?);
        meter.charge(2 * (left.memory_usage() + right.memory_usage()))?;
        let skeleton = operation(&left, &right)?;
        meter.set_states(skeleton.state_count())?;
        Ok(Self { skeleton: skeleton.into(), guards: guards.into(), diagrams: logic.store.into_diagrams(meter).into() })
    }
}
