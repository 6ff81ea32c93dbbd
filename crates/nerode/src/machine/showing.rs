//! Tables and pictures of machines.

use std::fmt;

use nerode_draw::{Figure, PictureFormat};
use nerode_formats::AnyMachine;

use super::held::{Machine, Result};

impl Machine {
    /// The machine as it is held, under its own names.
    pub fn figure(&self) -> Figure<'_> {
        let figure = match self.held() {
            AnyMachine::Moore(machine) => Figure::moore(machine),
            AnyMachine::Mealy(machine) => Figure::mealy(machine),
            AnyMachine::Rules(rules) => Figure::rules(rules),
        };
        figure.letters(self.letters()).state_names(|state| self.document.state_names().get(state))
    }

    /// A picture of the machine as it is held, as an SVG document.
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
}

impl fmt::Display for Machine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.figure().fmt(f)
    }
}
