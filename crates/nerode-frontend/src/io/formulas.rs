//! Inputs that are temporal formulas.

use nerode::temporal::{Dialect, Formula, Options};
use nerode::{Language, Phase};
use nerode_core::support::Meter;

use super::source::{Source, load};
use crate::{Context, Failure, Result};

/// A formula that was read, and has no automaton yet.
pub struct FormulaInput {
    /// The formula.
    pub formula: Formula,
    /// The input as messages name it.
    pub name: String,
}

#[derive(Clone, Debug, Default, clap::Args)]
pub(super) struct FormulaReading {
    /// Let the empty trace satisfy a temporal formula such as `G a`, as LTLf2DFA does
    #[arg(long, help_heading = "Input", hide_short_help = true)]
    empty_trace: bool,
}

/// Whether an argument says by itself that it is a formula.
pub(super) fn is_formula(source: &Source) -> bool {
    matches!(source, Source::Formula(_)) || matches!(source, Source::File(path) if Language::is_formula_file(path))
}

impl FormulaReading {
    pub(super) fn read(&self, source: &Source, dialect: Option<Dialect>, context: &Context) -> Result<FormulaInput> {
        let (name, options) = (source.to_string(), Options::new().dialect(dialect).empty_trace(self.empty_trace));
        let text = match source {
            Source::Formula(text) => text.clone(),
            _ => String::from_utf8(load(source, &mut Meter::new(&context.budget, Phase::Read))?)
                .map_err(|_| Failure::bad_input(format!("{name}: a formula must be text in UTF-8")))?,
        };
        let formula = Formula::parse_with(text.trim_start_matches('\u{feff}'), options);
        Ok(FormulaInput { formula: formula.map_err(|error| error.in_file(Some(&name)))?, name })
    }
}
