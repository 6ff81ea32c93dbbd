//! The same language held as another automaton, by an algorithm of the caller's choice.

use nerode_canonize::{CheckError, Report, canonize_verified, canonize_with_report};
use nerode_core::Dfa;

use super::held::{Language, Result};

/// Each works under the language's budget, whatever that of `config`, and fails if it runs out.
impl Language {
    /// Like [`minimize`](Self::minimize), with the engines of `config` and a report of the work.
    pub fn canonize_with(&self, config: &nerode_canonize::Config) -> Result<(Self, Report)> {
        let (dfa, report) = canonize_with_report(self.nfa(), &config.clone().budget(self.budget.clone()))?;
        Ok((self.with_minimal(dfa), report))
    }

    /// Like [`canonize_with`](Self::canonize_with), and has an independent checker confirm the result.
    ///
    /// Also fails if the checker finds a defect.
    pub fn canonize_verified(
        &self,
        config: &nerode_canonize::Config,
    ) -> std::result::Result<(Self, Report), CheckError> {
        let (dfa, report) = canonize_verified(self.nfa(), &config.clone().budget(self.budget.clone()))?;
        Ok((self.with_minimal(dfa), report))
    }

    /// The same language, held as a DFA that need not be minimal.
    pub fn determinize_with(&self, config: &nerode_determinize::Config) -> Result<Self> {
        let config = config.clone().budget(self.budget.clone());
        Ok(self.with_automaton(nerode_determinize::determinize_with(self.nfa(), &config)?))
    }

    /// The numbers of states and moves that [`determinize_with`](Self::determinize_with) would make. The moves take no
    /// memory.
    pub fn determinized_size(&self, config: &nerode_determinize::Config) -> Result<(usize, usize)> {
        let (config, mut states, mut moves) = (config.clone().budget(self.budget.clone()), 0, 0);
        nerode_determinize::determinize_into(self.nfa(), &config, |_, _, edges| {
            (states, moves) = (states + 1, moves + edges.len());
            Ok::<_, nerode_core::Error>(())
        })?;
        Ok((states, moves))
    }

    /// Like [`minimize`](Self::minimize), by an algorithm for DFAs.
    ///
    /// Also fails as [`into_deterministic`](Self::into_deterministic) does.
    pub fn minimize_dfa_with(&self, config: &nerode_minimize::Config) -> Result<Self> {
        let config = config.clone().budget(self.budget.clone());
        self.on_own_dfa(|dfa| Ok(self.with_minimal(nerode_minimize::minimize_with(dfa, &config)?)))
    }

    /// This DFA with a dead state for its missing moves, if it lacks any.
    ///
    /// Also fails as [`into_deterministic`](Self::into_deterministic) does.
    pub fn complete(&self) -> Result<Self> {
        if self.document.dfa().is_some_and(Dfa::is_complete) {
            return Ok(self.clone());
        }
        self.on_own_dfa(|dfa| Ok(self.with_automaton(dfa.complete(&self.budget)?)))
    }

    /// The same states and moves, held as a DFA. That frees the memory of the NFA.
    ///
    /// Fails only with [`Error::Nondeterministic`](nerode_core::Error::Nondeterministic), if the automaton has a choice.
    pub fn into_deterministic(self) -> Result<Self> {
        if self.document.dfa().is_some() {
            return Ok(self);
        }
        Ok(self.with_automaton(Dfa::try_from(self.nfa())?).with_state_names(self.state_names()))
    }

    /// This DFA with [names](Self::subset_names) such as `{q0,q2}`, made of the states of `source`, which has the same
    /// language.
    ///
    /// Also fails as [`into_deterministic`](Self::into_deterministic) does.
    pub fn named_by_subsets_of(&self, source: &Self) -> Result<Self> {
        let source = source.clone().with_budget(self.budget.clone());
        Ok(self.clone().with_state_names(&self.on_own_dfa(|dfa| source.subset_names(dfa))?))
    }

    fn on_own_dfa<T>(&self, work: impl FnOnce(&Dfa) -> Result<T>) -> Result<T> {
        work(self.clone().into_deterministic()?.document.dfa().expect("a deterministic language holds a DFA"))
    }
}
