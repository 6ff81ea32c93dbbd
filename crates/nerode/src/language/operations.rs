//! Languages made from others.

use nerode_core::support::Meter;
use nerode_core::{Alphabet, Budget, Error, Nfa, Phase};
use nerode_formats::{Change, Document, Format, Letters, Warning, align};

use nerode_symbolic::{Effort, WideAutomaton};

use super::held::{Language, Result};
use super::wide::WideOperation;

/// Each fails if the budget runs out, and one of two languages also if their letters cannot be matched.
impl Language {
    /// The words of either language.
    pub fn union(&self, other: &Self) -> Result<Self> {
        if let Some(joined) = self.side_by_side(other, WideAutomaton::union)? {
            return Ok(joined);
        }
        self.combine(other, WideAutomaton::union, |a, b, budget| joining([a, b], budget, Nfa::union))
    }

    /// The words of both languages. The result has no useless state.
    pub fn intersect(&self, other: &Self) -> Result<Self> {
        self.combine(other, WideAutomaton::intersection, |a, b, budget| Ok(a.intersection(b, budget)?.trim()))
    }

    /// The words of `self` that `other` lacks.
    pub fn difference(&self, other: &Self) -> Result<Self> {
        self.combine(other, WideAutomaton::difference, |a, b, budget| nerode_compare::difference(a, b, budget))
    }

    /// The words of exactly one of the languages.
    pub fn symmetric_difference(&self, other: &Self) -> Result<Self> {
        self.combine(other, WideAutomaton::symmetric_difference, |a, b, budget| {
            nerode_compare::symmetric_difference(a, b, budget)
        })
    }

    /// A word of `self` followed by a word of `other`.
    pub fn concat(&self, other: &Self) -> Result<Self> {
        if let Some(joined) = self.side_by_side(other, WideAutomaton::concat)? {
            return Ok(joined);
        }
        self.combine(other, WideAutomaton::concat, |a, b, budget| joining([a, b], budget, Nfa::concat))
    }

    /// The other words over its letters. For a pattern those are all characters; see [`over`](Self::over). Tracks with a
    /// number system keep to its [valid representations](Self::valid_words).
    pub fn complement(&self) -> Result<Self> {
        let started = self.started();
        if self.wide().is_some() {
            let minimal = started.minimize()?;
            // The listed form gives the empty language alone a complement that is not minimal.
            let minimal = if minimal.is_empty() { minimal.listed_if_fair()? } else { minimal };
            return Ok(match minimal.wide() {
                Some(wide) => self.with_minimal(wide.complement(&started.budget)?),
                None => minimal.complement()?.with_budget(self.budget.clone()),
            });
        }
        let complement = match started.valid_words()? {
            Some(valid) => valid.difference(&started)?.minimal()?,
            None => started.on_minimal(|dfa, budget| Ok(dfa.complement(dfa.alphabet(), budget)?))?,
        };
        Ok(self.with_automaton(complement))
    }

    /// The words that are numbers in the systems of its Walnut tracks, unless all words are. See
    /// [`Letters::valid_words`], and [`Letters::unknown_validity`] for systems that are not known.
    pub fn valid_words(&self) -> Result<Option<Self>> {
        let valid = self.tracks().valid_words(&mut Meter::new(&self.budget, Phase::Prepare))?;
        Ok(valid.map(|dfa| self.with_automaton(dfa)))
    }

    /// As [`Letters::unknown_validity`].
    pub fn unknown_validity(&self) -> Option<Warning> {
        self.tracks().unknown_validity()
    }

    /// Any number of its words in a row, none included.
    pub fn star(&self) -> Result<Self> {
        if let Some(wide) = self.wide() {
            return Ok(self.with_automaton(wide.star(&self.budget)?));
        }
        Ok(self.with_automaton(copying(&[self.nfa()], &self.budget, || self.nfa().star())?))
    }

    /// Its words read backwards. Walnut's `msd` and `lsd` change places, so the numbers stay the same.
    pub fn reverse(&self) -> Result<Self> {
        if let Some(wide) = self.wide() {
            return Ok(self.with_automaton(wide.reverse(&self.budget)?).with_state_names(self.state_names()));
        }
        Meter::new(&self.budget, Phase::Combine).charge(self.nfa().memory_usage())?;
        let reversed = Document::from(self.nfa().reverse()).with_state_names(self.document.state_names());
        Ok(self.derive(reversed, &self.letters().reversed()))
    }

    /// Its words that have only these letters, which are then the whole alphabet.
    ///
    /// Also fails if its letters are classes, and a name is not one character, byte, number or vector of bits.
    pub fn over<S: AsRef<str>>(&self, letters: impl IntoIterator<Item = S>) -> Result<Self> {
        Ok(self.with_automaton(self.document.with_alphabet(&Alphabet::new(letters), &self.budget)?))
    }

    /// Its words with letters renamed or hidden, all at once.
    ///
    /// Also fails if a letter is unknown or is changed in two ways.
    pub fn relabel(&self, changes: &[Change<'_>]) -> Result<Self> {
        Ok(self.with_automaton(self.document.relabel(changes, &self.budget)?))
    }

    /// Its words with one track, counted from 0, removed from every letter; see [`Document::drop_track`].
    ///
    /// Fails only if the letters are not tuples of one length, lack the track, or have no other.
    pub fn drop_track(&self, track: usize) -> Result<Self> {
        Ok(self.with_automaton(self.document.drop_track(track)?))
    }

    /// Both languages, on the same states, over their joint letters. No other method needs that done beforehand.
    pub fn aligned_with(&self, other: &Self) -> Result<[Self; 2]> {
        if self.wide().or(other.wide()).is_some() {
            let [left, right] = self.to_wide_pair(other)?;
            let [left, right] = left.aligned_with(&right, &self.budget)?;
            return Ok([(self, left), (other, right)]
                .map(|(own, wide)| own.with_automaton(wide).with_state_names(own.state_names())));
        }
        let joint = align(&[&self.document, &other.document], &self.budget)?;
        Ok([(self, 0), (other, 1)].map(|(own, side)| {
            own.derive(joint.nfas()[side].clone(), joint.letters()).with_state_names(own.state_names())
        }))
    }

    /// The same language, held as an NFA that is no larger and often much smaller.
    pub fn reduce(&self) -> Result<Self> {
        self.reduce_with(&nerode_simulation::Config::new())
    }

    /// Like [`reduce`](Self::reduce), by the rules of `config` but under the language's budget. If its format has only
    /// one initial state, the result stays no larger even when writing it adds one.
    pub fn reduce_with(&self, config: &nerode_simulation::Config) -> Result<Self> {
        if self.wide().is_some() {
            return self.started().reduce_wide(config).map(|reduced| reduced.with_budget(self.budget.clone()));
        }
        let nfa = self.nfa();
        let reduced = nerode_simulation::reduce_with(nfa, &config.clone().budget(self.budget.clone()))?;
        let would_grow = self.document.format().is_some_and(Format::has_one_start)
            && reduced.initial_states().len() > nfa.initial_states().len()
            && reduced.state_count() >= nfa.state_count();
        Ok(self.with_automaton(if would_grow { nfa.trim() } else { reduced }))
    }

    fn combine<A: Into<Document>>(
        &self,
        other: &Self,
        on_wide: WideOperation,
        operation: impl FnOnce(&Nfa, &Nfa, &Budget) -> std::result::Result<A, Error>,
    ) -> Result<Self> {
        self.check_tracks(other)?;
        let started = self.started();
        let result: Document = match started.listed_pair(other, Effort::Fair)? {
            Some([left, right]) => operation(left.nfa(), right.nfa(), &started.budget)?.into(),
            None => {
                let [left, right] = started.to_wide_pair(other)?;
                on_wide(&left, &right, &started.budget)?.into()
            }
        };
        self.made_with(other, result)
    }

    /// The language of an automaton that was made from those of both.
    pub(super) fn made_with(&self, other: &Self, result: Document) -> Result<Self> {
        let alphabet = if result.wide().is_some() { Alphabet::default() } else { result.letters().alphabet().clone() };
        let mut combined = self.derive(result, &Letters::joint(&alphabet, [&self.tracks(), &other.tracks()])?);
        let format = self.format().or(other.format());
        combined.document = combined.document.with_format(format).declaring_as(&[&self.document, &other.document]);
        Ok(combined.with_traces(self.shows_traces || other.shows_traces))
    }

    /// Tracks are the one thing about letters that the automata do not know, and so cannot check.
    pub(super) fn check_tracks(&self, other: &Self) -> Result<()> {
        Ok(Letters::joint(self.tracks().alphabet(), [&self.tracks(), &other.tracks()]).map(drop)?)
    }
}

/// Like [`copying`] for two operands, whose letters are matched within the budget too.
fn joining(
    operands: [&Nfa; 2],
    budget: &Budget,
    operation: fn(&Nfa, &Nfa) -> std::result::Result<Nfa, Error>,
) -> std::result::Result<Nfa, Error> {
    let aligned = Nfa::align(&operands, budget)?;
    copying(&[&aligned[0], &aligned[1]], budget, || operation(&aligned[0], &aligned[1]))
}

/// Runs an operation that takes no budget, and joins copies of its operands, within the limits on memory and states.
fn copying(
    operands: &[&Nfa],
    budget: &Budget,
    operation: impl FnOnce() -> std::result::Result<Nfa, Error>,
) -> std::result::Result<Nfa, Error> {
    let mut meter = Meter::new(budget, Phase::Combine);
    // The epsilon moves that join them take two more numbers for each state.
    meter.charge(operands.iter().map(|nfa| nfa.memory_usage() + 2 * size_of::<usize>() * nfa.state_count()).sum())?;
    let nfa = operation()?;
    meter.set_states(nfa.state_count())?;
    Ok(nfa)
}
