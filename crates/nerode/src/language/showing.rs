//! Tables and pictures of languages.

use std::fmt;

use nerode_core::support::Meter;
use nerode_core::{Alphabet, Budget, Dfa, Error, Nfa, Phase};
use nerode_draw::{Figure, Oversize, PictureFormat};
use nerode_formats::StateNames;
use nerode_symbolic::WideAutomaton;

use super::held::{Language, Result};

impl Language {
    /// The automaton as it is held, under its own names. A [wide](Self::wide) one has a short formula on each edge.
    ///
    /// # Panics
    /// If it is wide, and has more edges than can be numbered. [`try_figure`](Self::try_figure) fails instead.
    pub fn figure(&self) -> Figure<'_> {
        self.figure_within(&Budget::new()).expect("the edges can be numbered")
    }

    /// Like [`figure`](Self::figure), within the budget.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn try_figure(&self) -> Result<Figure<'_>> {
        self.figure_within(&self.budget.start())
    }

    /// Why nobody could read its picture, if so. A wide automaton with too many states is not given its edges.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn oversize(&self) -> Result<Option<Oversize>> {
        Oversize::of_states(self.state_count())
            .map_or_else(|| Ok(self.try_figure()?.oversize()), |excess| Ok(Some(excess)))
    }

    fn figure_within(&self, budget: &Budget) -> Result<Figure<'_>> {
        let figure = match self.wide() {
            Some(wide) => labelled(&wide.by_name(budget)?, budget)?.into(),
            None => Figure::new(self.automaton()).letters(self.letters()),
        };
        Ok(figure.state_names(|state| self.state_names().get(state)))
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
        let budget = &self.budget.start();
        Ok(self.figure_within(budget)?.picture(format, budget)?)
    }

    /// Names such as `{q0,q2}` for the states of a DFA of this language: the [`subsets`](nerode_determinize::subsets) of
    /// this automaton's states.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn subset_names(&self, dfa: &Dfa) -> Result<StateNames> {
        let budget = self.budget.start();
        let (subsets, own_names) =
            (nerode_determinize::subsets(self.listed()?.nfa(), dfa, &budget)?, self.document.state_names());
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
        match self.clone().with_budget(Budget::new()).listed_if_fair() {
            Ok(own) => own.figure().fmt(f),
            Err(_) => self.figure().fmt(f),
        }
    }
}

/// The automaton whose letters are the formulas of its edges.
fn labelled(wide: &WideAutomaton, budget: &Budget) -> Result<Nfa> {
    let (nfa, meter) = (wide.guarded(budget)?.merged(budget)?, &mut Meter::new(budget, Phase::Write));
    let mut labels = Vec::new();
    for letter in nfa.skeleton().alphabet().letters() {
        let label = match nfa.guard(letter).short_formula(wide.variables().names(), meter) {
            Err(Error::TooLarge { .. }) => format!("(formula {letter}, too long to show)"),
            label => label?,
        };
        meter.charge(2 * label.len() + 64)?;
        labels.push(label);
    }
    let alphabet = Alphabet::new(&labels);
    Ok(nfa.skeleton().map_letters(&alphabet, |letter| alphabet.find(&labels[letter.index()])))
}
