//! The same language held as another automaton, by an algorithm of the caller's choice.

use nerode_canonize::{CheckError, Report, canonize_verified, canonize_with_report};
use nerode_core::Dfa;
use nerode_symbolic::{Effort, Listed};

use super::held::{Language, Result};

/// Each works under the language's budget, whatever that of `config`, and fails if it runs out.
impl Language {
    /// Like [`minimize`](Self::minimize), with the engines of `config` and a report of the work. A
    /// [wide](Self::wide) language must be [listed](Self::listed) for any engine that is named.
    pub fn canonize_with(&self, config: &nerode_canonize::Config) -> Result<(Self, Report)> {
        if self.wide().is_some() && config.is_automatic() {
            let minimal = self.minimize()?;
            let report = Report::of_diagrams(self.state_count(), minimal.state_count());
            return Ok((minimal, report));
        }
        let listed = self.started().listed()?;
        let (dfa, report) = canonize_with_report(listed.nfa(), &config.clone().budget(listed.budget.clone()))?;
        Ok((self.with_minimal(dfa), report))
    }

    /// Like [`canonize_with`](Self::canonize_with), and has an independent checker confirm the result.
    ///
    /// Also fails if the checker finds a defect, or the language cannot be [listed](Self::listed), as the checker needs.
    pub fn canonize_verified(
        &self,
        config: &nerode_canonize::Config,
    ) -> std::result::Result<(Self, Report), CheckError> {
        let budget = self.budget.start();
        let listed = match self.wide().map(|wide| wide.listed(Effort::Utmost, &budget)).transpose()? {
            None => self.document.clone(),
            Some(Some(Listed::Nfa(nfa))) => nfa.into(),
            Some(Some(Listed::Dfa(dfa))) => dfa.into(),
            Some(None) => {
                let reason = "the checker needs a letter for each class of assignments, and these are too many";
                return Err(nerode_core::Error::invalid_argument("request to verify", reason).into());
            }
        };
        let (dfa, report) = canonize_verified(listed.nfa(), &config.clone().budget(budget))?;
        Ok((self.with_minimal(dfa), report))
    }

    /// The same language, held as a DFA that need not be minimal.
    pub fn determinize_with(&self, config: &nerode_determinize::Config) -> Result<Self> {
        let own = self.started().listed_if_fair()?;
        Ok(match own.wide() {
            Some(wide) => self.with_automaton(wide.determinize(&own.budget)?),
            None => {
                let config = config.clone().budget(own.budget.clone());
                self.with_automaton(nerode_determinize::determinize_with(own.nfa(), &config)?)
            }
        })
    }

    /// The numbers of states and moves that [`determinize_with`](Self::determinize_with) would make. The moves take no
    /// memory.
    pub fn determinized_size(&self, config: &nerode_determinize::Config) -> Result<(usize, usize)> {
        let own = self.started().listed_if_fair()?;
        if let Some(wide) = own.wide() {
            let dfa = wide.determinize(&own.budget)?.guarded(&own.budget)?;
            return Ok((dfa.skeleton().state_count(), dfa.skeleton().transition_count()));
        }
        let (config, mut states, mut moves) = (config.clone().budget(own.budget.clone()), 0, 0);
        nerode_determinize::determinize_into(own.nfa(), &config, |_, _, edges| {
            (states, moves) = (states + 1, moves + edges.len());
            Ok::<_, nerode_core::Error>(())
        })?;
        Ok((states, moves))
    }

    /// Like [`minimize`](Self::minimize), by an algorithm for DFAs.
    ///
    /// Also fails as [`into_deterministic`](Self::into_deterministic) does.
    pub fn minimize_dfa_with(&self, config: &nerode_minimize::Config) -> Result<Self> {
        if self.wide().is_some() {
            return self.clone().into_deterministic()?.minimize();
        }
        let config = config.clone().budget(self.budget.clone());
        self.on_own_dfa(|dfa| Ok(self.with_minimal(nerode_minimize::minimize_with(dfa, &config)?)))
    }

    /// This DFA with a dead state for its missing moves, if it lacks any.
    ///
    /// Also fails as [`into_deterministic`](Self::into_deterministic) does.
    pub fn complete(&self) -> Result<Self> {
        if self.document.dfa().is_some_and(Dfa::is_complete) {
            return Ok(self.clone());
        } else if let Some(wide) = self.wide() {
            let own = self.started().into_deterministic()?;
            let own = if self.is_minimal { own } else { own.listed_if_fair()? };
            let complete =
                if own.wide().is_some() { wide.complete(&own.budget)?.into() } else { own.complete()?.document };
            return Ok(self.with_automaton(complete));
        }
        self.on_own_dfa(|dfa| Ok(self.with_automaton(dfa.complete(&self.budget)?)))
    }

    /// The same states and moves, held as a DFA. That frees the memory of the NFA.
    ///
    /// Fails only with [`Error::Nondeterministic`](nerode_core::Error::Nondeterministic), if the automaton has a choice.
    pub fn into_deterministic(self) -> Result<Self> {
        if self.document.dfa().is_some() {
            return Ok(self);
        } else if let Some(wide) = self.wide() {
            let choice = wide.first_choice(&self.budget)?;
            return choice.map_or(Ok(self), |state| Err(nerode_core::Error::Nondeterministic(state).into()));
        }
        Ok(self.with_automaton(Dfa::try_from(self.nfa())?).with_state_names(self.state_names()))
    }

    /// This DFA with [names](Self::subset_names) such as `{q0,q2}`, made of the states of `source`, which has the same
    /// language.
    ///
    /// Also fails as [`into_deterministic`](Self::into_deterministic) does.
    pub fn named_by_subsets_of(&self, source: &Self) -> Result<Self> {
        let source = source.clone().with_budget(self.budget.clone()).listed()?;
        Ok(self.clone().with_state_names(&self.on_own_dfa(|dfa| source.subset_names(dfa))?))
    }

    fn on_own_dfa<T>(&self, work: impl FnOnce(&Dfa) -> Result<T>) -> Result<T> {
        work(self.listed()?.into_deterministic()?.document.dfa().expect("a deterministic language holds a DFA"))
    }
}
