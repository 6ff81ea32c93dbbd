//! Automata made from others, and comparisons.

use std::borrow::Cow;

use nerode_core::{Budget, Error};

use super::{Form, WideAutomaton};
use crate::compare::UNKNOWN;
use crate::{Assignment, GuardedNfa, Relation, SymbolicDfa};

impl WideAutomaton {
    /// The minimal DFA.
    pub fn canonize(&self, budget: &Budget) -> Result<Self, Error> {
        Ok(self.with_dfa(self.minimal(&budget.start())?))
    }

    fn minimal(&self, budget: &Budget) -> Result<SymbolicDfa, Error> {
        match &self.form {
            Form::Dfa(dfa) => dfa.minimize(budget),
            Form::Guarded(nfa) => nfa.to_symbolic(budget)?.canonize(budget),
        }
    }

    /// The same language, held as a DFA that need not be minimal.
    pub fn determinize(&self, budget: &Budget) -> Result<Self, Error> {
        Ok(self.with_dfa(self.to_dfa(&budget.start())?.into_owned()))
    }

    /// A DFA that shows its dead state, so that every state has a move on every letter.
    pub fn complete(&self, budget: &Budget) -> Result<Self, Error> {
        let budget = &budget.start();
        let named = self.by_name(budget)?;
        Ok(named.with_guarded(named.to_dfa(budget)?.to_guarded(budget)?))
    }

    /// The other words, as a DFA. It is minimal, unless this is held as a DFA that is not.
    pub fn complement(&self, budget: &Budget) -> Result<Self, Error> {
        let dfa = self.dfa().map_or_else(|| self.minimal(&budget.start()), |dfa| Ok(dfa.clone()))?;
        Ok(self.with_dfa(dfa.complement()))
    }

    /// Any number of its words in a row, none included.
    pub fn star(&self, budget: &Budget) -> Result<Self, Error> {
        self.reshape(GuardedNfa::star, &budget.start())
    }

    /// Its words read backwards, on the states that it shows.
    pub fn reverse(&self, budget: &Budget) -> Result<Self, Error> {
        self.reshape(GuardedNfa::reverse, &budget.start())
    }

    fn reshape(
        &self,
        operation: fn(&GuardedNfa, &Budget) -> Result<GuardedNfa, Error>,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let numbered = self.numbered(budget)?;
        Ok(numbered.with_guarded(operation(&numbered.guarded(budget)?, budget)?))
    }

    /// The automaton whose states are to be kept. Those of a DFA follow the order of the variables.
    fn numbered(&self, budget: &Budget) -> Result<Self, Error> {
        if self.dfa().is_some() { self.by_name(budget) } else { Ok(self.clone()) }
    }

    /// The words that are accepted for some values of these variables, which the result lacks.
    ///
    /// Also fails if it has no variable with one of the names.
    pub fn hide(&self, names: &[&str], budget: &Budget) -> Result<Self, Error> {
        let (budget, all) = (&budget.start(), &self.variables);
        let unknown = |name| Error::invalid_argument("variable", format!("none is named `{name}`"));
        let hidden = names.iter().map(|name| all.find(name).ok_or_else(|| unknown(name)));
        let nfa = self.to_symbolic(budget)?.hide(&hidden.collect::<Result<Vec<_>, _>>()?);
        let kept = all.declared().filter(|name| !names.contains(name));
        Self::from_nfa(&nfa, kept.filter_map(|name| Some((all.find(name)?, name))), budget)
    }

    /// The words of either. Two DFAs give their minimal product, and other automata stand side by side.
    pub fn union(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        let budget = &budget.start();
        let [left, right] = self.aligned_with(other, budget)?;
        Ok(match (left.dfa(), right.dfa()) {
            (Some(ours), Some(theirs)) => left.with_dfa(ours.union(theirs, budget)?),
            _ => left.with_guarded(left.guarded(budget)?.union(&right.guarded(budget)?, budget)?),
        })
    }

    /// A word of this one followed by a word of `other`.
    pub fn concat(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        let budget = &budget.start();
        let [left, right] = self.numbered(budget)?.aligned_with(&other.numbered(budget)?, budget)?;
        Ok(left.with_guarded(left.guarded(budget)?.concat(&right.guarded(budget)?, budget)?))
    }

    /// The words of both, with no useless state.
    pub fn intersection(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        let budget = &budget.start();
        let [left, right] = self.aligned_with(other, budget)?;
        if let (Some(ours), Some(theirs)) = (left.dfa(), right.dfa()) {
            return Ok(left.with_dfa(ours.intersection(theirs, budget)?));
        }
        let product = left.to_symbolic(budget)?.intersection(&right.to_symbolic(budget)?, budget)?;
        Ok(left.with_guarded(product.to_guarded(budget)?.trim(budget)?))
    }

    /// The words of this one that `other` lacks.
    pub fn difference(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        let budget = &budget.start();
        self.intersection(&other.complement(budget)?, budget)
    }

    /// The words of exactly one of the two, as a minimal DFA.
    pub fn symmetric_difference(&self, other: &Self, budget: &Budget) -> Result<Self, Error> {
        let budget = &budget.start();
        let [left, right] = self.aligned_with(other, budget)?;
        let product = left.minimal(budget)?.product(&right.minimal(budget)?, |a, b| (a != b).into(), budget)?;
        Ok(left.with_dfa(product))
    }

    /// A shortest word on which `relation` fails, or `None` if it holds.
    ///
    /// Also fails if the two are not [aligned](Self::aligned_with).
    pub fn refute(&self, other: &Self, relation: Relation, budget: &Budget) -> Result<Option<Vec<Assignment>>, Error> {
        let budget = &budget.start();
        match self.refute_briefly(other, relation, budget)? {
            Some(answer) => Ok(answer),
            None => relation.refute_in_full([&self.to_symbolic(budget)?, &other.to_symbolic(budget)?], budget),
        }
    }

    /// What [`refute`](Self::refute) answers, if the first few subsets show it.
    pub fn refute_briefly(
        &self,
        other: &Self,
        relation: Relation,
        budget: &Budget,
    ) -> Result<Option<Option<Vec<Assignment>>>, Error> {
        if self.variables.names() != other.variables.names() {
            return Err(Error::invalid_argument("other", "its variables are not aligned with this one's"));
        }
        let budget = &budget.start();
        relation.refute_within([&*self.first_subsets(budget)?, &*other.first_subsets(budget)?], budget)
    }

    fn first_subsets(&self, budget: &Budget) -> Result<Cow<'_, SymbolicDfa>, Error> {
        Ok(match &self.form {
            Form::Dfa(dfa) => Cow::Borrowed(dfa),
            Form::Guarded(nfa) => Cow::Owned(nfa.to_symbolic(budget)?.determinize_briefly(UNKNOWN, budget)?),
        })
    }

    /// The automaton of all words over its variables.
    #[must_use]
    pub fn all_words(&self) -> Self {
        self.with_dfa(SymbolicDfa::constant(true))
    }
}
