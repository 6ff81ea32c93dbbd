//! The result of a command, before it is written.

use nerode::formats::{Format, StateNames};
use nerode::{Language, StateId};

use crate::{Context, Sizes, count};

/// The language that a command has made, and what to say about it.
pub struct Outcome {
    pub(super) language: Language,
    /// The names are sets such as `{q0,q2}`, which the user has asked for.
    pub(super) has_subset_names: bool,
    pub(super) keeps_starts: bool,
    input_states: Vec<usize>,
    pub(super) strategy: Option<String>,
}

impl Outcome {
    /// A `Language`, or an `Nfa` or `Dfa` with plain letters and numbered states.
    pub fn new(language: impl Into<Language>) -> Self {
        Self {
            language: language.into(),
            has_subset_names: false,
            keeps_starts: false,
            input_states: Vec::new(),
            strategy: None,
        }
    }

    /// Says whether the states are named by sets such as `{q0,q2}`. Writing warns if the format cannot hold them.
    #[must_use]
    pub fn subset_names(mut self, has_them: bool) -> Self {
        self.has_subset_names = has_them;
        self
    }

    /// Lets a result for BA input have several initial lines, as that input did, in place of an added state.
    #[must_use]
    pub fn keep_starts(mut self, keep: bool) -> Self {
        self.keeps_starts = keep;
        self
    }

    /// Records an input for the summary.
    #[must_use]
    pub fn made_from(mut self, input: Sizes) -> Self {
        self.input_states.push(input.states);
        self
    }

    /// Names the algorithm that made it.
    #[must_use]
    pub fn strategy(mut self, strategy: impl ToString) -> Self {
        // The algorithms that have a name work on listed letters.
        self.strategy = Some(if self.language.wide().is_some() { "diagrams".to_owned() } else { strategy.to_string() });
        self
    }

    /// The size of the automaton.
    pub fn sizes(&self) -> Sizes {
        Sizes::from(&self.language)
    }

    /// The language with names that the format can hold.
    pub(super) fn named_for(&self, format: Format, context: &Context) -> Language {
        let names = self.language.state_names();
        self.language.clone().with_state_names(&match format {
            _ if !self.has_subset_names => names.clone(),
            Format::Vtf | Format::Fado | Format::Jflap | Format::Dot | Format::Json | Format::Binary => names.clone(),
            // Its names hold neither braces nor commas.
            Format::Ba => StateNames::new(
                (0..self.sizes().states as u32)
                    .map(|state| names.get(StateId::new(state)).replace('{', "[").replace('}', "]").replace(',', "|")),
            ),
            _ => {
                context.warn(format_args!("the {format} format cannot name states by subsets; try --to table or json"));
                StateNames::default()
            }
        })
    }

    pub(super) fn summary(&self, written: Sizes) -> String {
        let from = match &self.input_states[..] {
            [] => String::new(),
            &[states] => format!("{} -> ", count(states, "state")),
            all => format!("{} states -> ", all.iter().map(usize::to_string).collect::<Vec<_>>().join(" and ")),
        };
        let strategy = self.strategy.as_ref().map(|name| format!("; {name}")).unwrap_or_default();
        format!("{from}{written}{strategy}")
    }
}
