//! Tables and pictures of languages.

use std::fmt;

use nerode_core::support::Meter;
use nerode_core::{Dfa, Phase};
use nerode_draw::{Figure, PictureFormat};
use nerode_formats::StateNames;

use super::held::{Language, Result};

impl Language {
    /// The automaton as it is held, under its own names.
    pub fn figure(&self) -> Figure<'_> {
        let names = self.document.state_names();
        Figure::new(self.automaton()).letters(self.letters()).state_names(|state| names.get(state))
    }

    /// A picture of the automaton as it is held, as an SVG document.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn svg(&self) -> Result<String> {
        self.picture(PictureFormat::Svg)
    }

    /// Like [`svg`](Self::svg), in this format, such as TikZ.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn picture(&self, format: PictureFormat) -> Result<String> {
        Ok(self.figure().picture(format, &self.budget)?)
    }

    /// Names such as `{q0,q2}` for the states of a DFA of this language: the [`subsets`](nerode_determinize::subsets) of
    /// this automaton's states.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn subset_names(&self, dfa: &Dfa) -> Result<StateNames> {
        let budget = self.budget.start();
        let (subsets, own_names) =
            (nerode_determinize::subsets(self.nfa(), dfa, &budget)?, self.document.state_names());
        let (mut meter, mut names) = (Meter::new(&budget, Phase::Write), Vec::new());
        for state in dfa.states() {
            let members: Vec<_> = subsets.members(state).iter().map(|&member| own_names.get(member)).collect();
            let name = format!("{{{}}}", members.join(","));
            meter.tick(name.len())?;
            meter.charge(name.len() + 2 * size_of::<String>())?;
            names.push(name);
        }
        Ok(StateNames::new(names))
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.figure().fmt(f)
    }
}
