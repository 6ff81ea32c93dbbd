//! Languages that are held as decision diagrams, and the choice between that form and the listed one.
//!
//! Where a result is canonical, or has the states of its operands, the diagrams give what the listed form would. Where it
//! shows the way that it was made, the listed form makes it as long as that fits.

use nerode_compare::{Config, Side};
use nerode_core::{Alphabet, Budget, Error, WordCount};
use nerode_formats::{Document, LetterKind, Letters};
use nerode_symbolic::{Effort, Relation, SymbolicDfa, SymbolicNfa, Variable, Variables, WideAutomaton};

use super::held::{Language, Result};
use super::word::{Counterexample, Word};

pub(super) type WideOperation =
    fn(&WideAutomaton, &WideAutomaton, &Budget) -> std::result::Result<WideAutomaton, Error>;

impl From<WideAutomaton> for Language {
    fn from(wide: WideAutomaton) -> Self {
        Document::from(wide).into()
    }
}

impl Language {
    /// The words that a DFA over Boolean variables accepts. `variables` gives each its name, in the order in which they
    /// are [declared](Self::variables). Their numbers, which may have gaps, remain the order of the diagrams.
    ///
    /// ```
    /// use nerode::symbolic::{SymbolicDfa, Variable};
    /// use nerode::{Budget, Language};
    ///
    /// let [request, grant] = [7, 3].map(Variable::new);
    /// let step = |&waiting: &bool, bits: &[bool]| (waiting || bits[0]) && !bits[1];
    /// let dfa = SymbolicDfa::from_fn(&[request, grant], false, step, |&waiting| !waiting, &Budget::new())?;
    /// let served = Language::from_symbolic_dfa(dfa, [(request, "request"), (grant, "grant")])?;
    /// assert!(served.contains("request=1,grant=0 request=0,grant=1")?);
    /// assert_eq!(served.complement()?.shortest_word().unwrap().as_str(), "grant=0,request=1");
    /// # Ok::<(), nerode::LanguageError>(())
    /// ```
    ///
    /// # Errors
    /// If a variable that is tested has no name, or a variable or a name stands twice.
    pub fn from_symbolic_dfa<S: Into<String>>(
        dfa: SymbolicDfa,
        variables: impl IntoIterator<Item = (Variable, S)>,
    ) -> Result<Self> {
        Ok(WideAutomaton::from_dfa(dfa, variables)?.into())
    }

    /// Like [`from_symbolic_dfa`](Self::from_symbolic_dfa), for a DFA that must be minimal, and so is not minimized again.
    ///
    /// # Errors
    /// As there.
    pub fn from_minimal_symbolic_dfa<S: Into<String>>(
        dfa: SymbolicDfa,
        variables: impl IntoIterator<Item = (Variable, S)>,
    ) -> Result<Self> {
        // Further outputs come to reject, which may make states alike.
        let is_minimal = dfa.outputs().iter().all(|output| output.0 < 2);
        Ok(Self { is_minimal, ..Self::from_symbolic_dfa(dfa, variables)? })
    }

    /// Like [`from_symbolic_dfa`](Self::from_symbolic_dfa), for an NFA. The budget becomes the language's.
    ///
    /// # Errors
    /// As there, or if the budget runs out.
    pub fn from_symbolic_nfa<S: Into<String>>(
        nfa: &SymbolicNfa,
        variables: impl IntoIterator<Item = (Variable, S)>,
        budget: &Budget,
    ) -> Result<Self> {
        Ok(Self::from(WideAutomaton::from_nfa(nfa, variables, budget)?).with_budget(budget.clone()))
    }

    /// The automaton, if it is held as decision diagrams. Formulas give such a one, and so do files whose variables tell
    /// many classes of letters apart.
    ///
    /// Every method serves both forms, and writes the same bytes for them. Only those that give or take an `Nfa` or a `Dfa`,
    /// or name single letters, need the [listed](Self::listed) form.
    pub fn wide(&self) -> Option<&WideAutomaton> {
        self.document.wide()
    }

    /// The automaton as decision diagrams, however it is held.
    ///
    /// # Errors
    /// If its letters are not bits, or the budget runs out.
    pub fn to_wide(&self) -> Result<WideAutomaton> {
        Ok(self.document.to_wide(None, &self.budget)?)
    }

    /// The same automaton with a letter for each class of assignments. One that is not [wide](Self::wide) has that already.
    ///
    /// # Errors
    /// If there are over 2¹⁸ classes or about 2²⁶ moves on them, or the budget runs out.
    pub fn listed(&self) -> Result<Self> {
        Ok(Self { document: self.document.listed(&self.budget)?, ..self.clone() })
    }

    /// Like [`listed`](Self::listed) if that takes no more than `effort`, and otherwise the language as it is.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn listed_within(&self, effort: Effort) -> Result<Self> {
        let listed = self.document.listed_with(effort, &self.budget)?;
        Ok(listed.map_or_else(|| self.clone(), |document| Self { document, ..self.clone() }))
    }

    /// Its Boolean variables in the order of their declaration, which MONA's format keeps. Other files and all words have
    /// them in the order of their names.
    pub fn variables(&self) -> Vec<&str> {
        self.document.variables()
    }

    /// Its words with these Boolean variables removed from every letter.
    ///
    /// # Errors
    /// If it has no such variable, or the budget runs out.
    pub fn hide_variables(&self, names: &[&str]) -> Result<Self> {
        if self.letter_kind() != LetterKind::Bits {
            return Err(Error::invalid_argument("variable", format!("the letters are {}", self.letter_kind())).into());
        }
        let started = self.started();
        Ok(self.with_automaton(started.to_wide()?.hide(names, &started.budget)?))
    }

    pub(super) fn listed_if_fair(&self) -> Result<Self> {
        self.listed_within(Effort::Fair)
    }

    /// Its letters for the sake of their tracks, of which a wide language has none.
    pub(super) fn tracks(&self) -> Letters {
        if self.wide().is_some() { Alphabet::default().into() } else { self.letters().clone() }
    }

    /// Whether a listed class in use has more members than the weights of `nerode-core` can hold.
    pub(super) fn has_huge_classes(&self) -> bool {
        let is_huge = |&letter: &_| self.letters().class_size(letter).is_none();
        self.wide().is_none() && self.variables().len() >= 64 && self.automaton().used_letters().iter().any(is_huge)
    }

    pub(super) fn to_wide_pair(&self, other: &Self) -> Result<[WideAutomaton; 2]> {
        let beside = self.wide().or(other.wide()).map(WideAutomaton::variables);
        Ok([self.document.to_wide(beside, &self.budget)?, other.document.to_wide(beside, &self.budget)?])
    }

    /// Both in the listed form, if they have it or their joint classes are within `effort`.
    pub(super) fn listed_pair(&self, other: &Self, effort: Effort) -> Result<Option<[Self; 2]>> {
        if self.wide().or(other.wide()).is_some() {
            let [left, right] = self.to_wide_pair(other)?;
            if !WideAutomaton::have_few_classes(&[&left, &right], effort, &self.budget)? {
                return Ok(None);
            }
        }
        let pair = [self.listed_within(effort)?, other.clone().with_budget(self.budget.clone()).listed_within(effort)?];
        Ok(pair.iter().all(|one| one.wide().is_none()).then_some(pair))
    }

    /// The result of an operation that puts guarded edges side by side, as it would the listed ones.
    pub(super) fn side_by_side(&self, other: &Self, operation: WideOperation) -> Result<Option<Self>> {
        let sides = [self.wide(), other.wide()];
        if sides.iter().all(Option::is_none) || sides.iter().flatten().any(|wide| wide.dfa().is_some()) {
            return Ok(None);
        }
        let started = self.started();
        let [left, right] = started.to_wide_pair(other)?;
        self.made_with(other, operation(&left, &right, &started.budget)?.into()).map(Some)
    }

    /// Without a listed form, guards count as letters that have nothing to do with each other.
    pub(super) fn reduce_wide(&self, config: &nerode_simulation::Config) -> Result<Self> {
        let own = self.listed_if_fair()?;
        let Some(wide) = own.wide() else { return own.reduce_with(config) };
        let nfa = wide.guarded(&self.budget)?.merged(&self.budget)?;
        let reduced = nerode_simulation::reduce_with(nfa.skeleton(), &config.clone().budget(self.budget.clone()))?;
        let reduced = nfa.with_skeleton(reduced.with_alphabet(nfa.skeleton().alphabet()))?;
        Ok(self.with_automaton(WideAutomaton::from_guarded(reduced, wide.variables().clone())?))
    }

    /// A short search on the diagrams comes first. The searches of `config` follow if the pair can be listed.
    pub(super) fn ask_wide(&self, other: &Self, relation: Relation, config: &Config) -> Result<Option<Counterexample>> {
        let ([left, right], budget) = (self.to_wide_pair(other)?, &self.budget);
        let [mut left, mut right] = left.aligned_with(&right, budget)?;
        let mut word = match left.refute_briefly(&right, relation, budget)? {
            Some(word) => word,
            None => match self.listed_pair(other, Effort::Utmost)? {
                Some([left, right]) => return left.search(&right, relation, config),
                None => left.refute(&right, relation, budget)?,
            },
        };
        // The least word in the order of the names, where that is cheap.
        if word.is_some() && !left.variables().by_name().is_sorted() {
            let sorted = [left.by_name(budget)?, right.by_name(budget)?];
            if sorted.iter().all(|one| one.variables().by_name().is_sorted())
                && let Some(least) = sorted[0].refute_briefly(&sorted[1], relation, budget)?
            {
                ([left, right], word) = (sorted, least);
            }
        }
        Ok(word.map(|word| {
            let side = if right.accepts(&word) { Side::Right } else { Side::Left };
            Counterexample::of_word(Word::of_assignments(left.variables(), &word), side)
        }))
    }

    pub(super) fn missing_from_wide(&self, config: &Config) -> Result<Option<Counterexample>> {
        self.with_automaton(self.to_wide()?.all_words()).ask(self, Relation::Inclusion, config)
    }

    /// The minimal DFA in the order of the names, where that is cheap.
    pub(super) fn minimal_by_name(&self) -> Result<(Variables, SymbolicDfa)> {
        let wide = self.minimize()?.to_wide()?.by_name(&self.budget)?;
        Ok((wide.variables().clone(), wide.to_dfa(&self.budget)?.into_owned()))
    }

    pub(super) fn count_wide(&self, length: Option<usize>) -> Result<Option<WordCount>> {
        let own = self.started();
        let wide = if own.wide().is_some_and(|wide| wide.dfa().is_some()) { own.clone() } else { own.minimize()? }
            .to_wide()?;
        Ok(wide.to_dfa(&own.budget)?.count_words(length, wide.variables().width(), &own.budget)?)
    }
}
