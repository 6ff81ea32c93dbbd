//! Languages of temporal formulas, and words as traces.

use std::path::Path;

use nerode_core::support::text::EMPTY_ASSIGNMENT;
use nerode_core::{Budget, Error};
use nerode_formats::LetterKind;
use nerode_symbolic::Assignment;
use nerode_temporal::{Formula, Monitor, Trace};

use super::held::{Language, Result};
use super::word::Word;

impl Language {
    /// The non-empty traces that satisfy a formula of LTLf or past LTL, as their minimal DFA. Where the text has two
    /// meanings, it gets the textbook's and a [warning](Self::warnings).
    ///
    /// ```
    /// let served = nerode::Language::ltlf("G(req -> F grant)")?;
    /// assert!(served.contains("{req} {} {grant}")?);
    /// let late = served.word_not_in(&nerode::Language::ltlf("G(req -> grant)")?)?;
    /// assert_eq!(late.unwrap().as_str(), "{req} {grant}");
    /// # Ok::<(), nerode::LanguageError>(())
    /// ```
    ///
    /// # Errors
    /// If the formula is malformed.
    pub fn ltlf(formula: &str) -> Result<Self> {
        Self::from_formula(&Formula::parse(formula)?, &Budget::new())
    }

    /// Like [`ltlf`](Self::ltlf), for a formula that was [read with options](Formula::parse_with). The budget becomes the
    /// language's.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn from_formula(formula: &Formula, budget: &Budget) -> Result<Self> {
        let (dfa, variables) = formula.to_dfa(budget)?;
        let language = Self::from_minimal_symbolic_dfa(dfa, variables.into_iter().zip(formula.atoms()))?;
        Ok(language.with_warnings(formula.warnings().iter().cloned()).with_traces(true).with_budget(budget.clone()))
    }

    /// Whether a path ends in `.ltlf`, so that [`read`](Self::read) takes its file for one temporal formula.
    pub fn is_formula_file(path: impl AsRef<Path>) -> bool {
        path.as_ref().extension().is_some_and(|suffix| suffix.eq_ignore_ascii_case("ltlf"))
    }

    /// Whether its words are shown as traces, such as `{req} {}`, and not as `grant=0,req=1 grant=0,req=0`. That holds for
    /// a formula or a HOA file, and for what is made from one.
    pub fn has_traces(&self) -> bool {
        self.shows_traces && self.letter_kind() == LetterKind::Bits
    }

    /// Chooses whether words over Boolean variables are [shown as traces](Self::has_traces). Both forms are always read.
    #[must_use]
    pub fn with_traces(self, shows_traces: bool) -> Self {
        Self { shows_traces, ..self }
    }

    /// Whether it has a trace. Atoms that are none of its variables are ignored.
    ///
    /// # Errors
    /// If its letters are not bits.
    pub fn contains_trace(&self, trace: &Trace) -> Result<bool> {
        let wide = self.to_wide()?;
        let letter = |atoms: &Vec<String>| atoms.iter().filter_map(|atom| wide.variables().find(atom)).collect();
        Ok(wide.accepts(&trace.iter().map(letter).collect::<Vec<Assignment>>()))
    }

    /// A monitor, which reads a trace one position at a time.
    ///
    /// ```
    /// let mut monitor = nerode::Language::ltlf("!fault U done")?.monitor()?;
    /// assert!(!monitor.step(["busy"]).is_final);
    /// let verdict = monitor.step(["fault"]);
    /// assert!(verdict.is_final && !verdict.is_accepted);
    /// # Ok::<(), nerode::LanguageError>(())
    /// ```
    ///
    /// # Errors
    /// If its letters are not bits, or the budget runs out.
    pub fn monitor(&self) -> Result<Monitor> {
        if self.letter_kind() != LetterKind::Bits {
            let reason = format!("it reads sets of atoms, and the letters are {}", self.letter_kind());
            return Err(Error::invalid_argument("request for a monitor", reason).into());
        }
        let minimal = self.started().minimize()?;
        let wide = minimal.to_wide()?;
        Ok(Monitor::new(wide.to_dfa(&minimal.budget)?.into_owned(), wide.variables().names()))
    }
}

impl Word {
    /// The same word as a trace if that is wanted, for which its letters must be assignments.
    pub(super) fn shown(self, as_trace: bool) -> Self {
        debug_assert!(
            !as_trace || self.symbols().iter().all(|letter| letter.contains('=') || letter == EMPTY_ASSIGNMENT)
        );
        if as_trace { self.symbols().iter().map(|letter| true_names(letter)).collect::<Trace>().into() } else { self }
    }
}

/// The names with a 1 in a letter such as `a=1,b=0`. A name may have commas of its own.
fn true_names(letter: &str) -> Vec<&str> {
    let (mut names, mut start) = (Vec::new(), 0);
    for end in letter.match_indices(',').map(|(end, _)| end).chain([letter.len()]) {
        if let Some((name, value @ ("0" | "1"))) = letter[start..end].rsplit_once('=') {
            names.extend((value == "1").then_some(name));
            start = end + 1;
        }
    }
    names
}

impl From<Trace> for Word {
    fn from(trace: Trace) -> Self {
        Self::of_symbols(trace.iter().map(|atoms| Trace::from_iter([atoms]).to_string()).collect())
    }
}
