//! From a figure to its picture.

use std::fmt;

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, Phase};

use crate::diagram::Diagram;
use crate::figure::Figure;
use crate::layers::Layers;
use crate::{columns, order, position, svg, tikz};

/// Past these, a picture is too tangled to read.
const MAX_STATES: usize = 100;
const MAX_ARROWS: usize = 300;

nerode_core::named_enum! {
    /// A language for pictures.
    pub enum PictureFormat {
        /// An SVG document.
        Svg = "svg",
        /// A `tikzpicture`, to put into a LaTeX document.
        Tikz = "tikz",
        /// A whole LaTeX document with that `tikzpicture`.
        Latex = "latex",
    }
}

impl PictureFormat {
    /// The suffix of its files, without the dot.
    pub const fn suffix(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Tikz => "tikz",
            Self::Latex => "tex",
        }
    }
}

/// What a picture has too many of to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Oversize {
    /// This many states.
    States(usize),
    /// This many arrows between different states.
    Arrows(usize),
}

impl Oversize {
    /// The excess, if this many states are too many.
    pub fn of_states(states: usize) -> Option<Self> {
        (states > MAX_STATES).then_some(Self::States(states))
    }
}

impl fmt::Display for Oversize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::States(states) => write!(f, "{states} states, and the limit is {MAX_STATES}"),
            Self::Arrows(arrows) => write!(f, "{arrows} arrows, and the limit is {MAX_ARROWS}"),
        }
    }
}

impl Figure<'_> {
    /// Why nobody could read the picture, if so. It can still be drawn.
    pub fn oversize(&self) -> Option<Oversize> {
        let arrows = || Some(Diagram::new(self).arrow_count()).filter(|&arrows| arrows > MAX_ARROWS);
        Oversize::of_states(self.nfa.state_count()).or_else(|| arrows().map(Oversize::Arrows))
    }

    /// The picture as an SVG document.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn svg(&self, budget: &Budget) -> Result<String, Error> {
        self.picture(PictureFormat::Svg, budget)
    }

    /// The picture in this format. The layout is the same in all.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn picture(&self, format: PictureFormat, budget: &Budget) -> Result<String, Error> {
        let diagram = &Diagram::new(self);
        let layers = &lay_out(diagram, &mut Meter::new(budget, Phase::Write))?;
        let for_latex = tikz::Picture { diagram, layers };
        Ok(match format {
            PictureFormat::Svg => svg::Picture { diagram, layers }.to_string(),
            PictureFormat::Tikz => format!("{}{for_latex}", tikz::REQUIREMENTS),
            PictureFormat::Latex => format!("{}{for_latex}\\end{{document}}\n", tikz::PREAMBLE),
        })
    }
}

pub(crate) fn lay_out(diagram: &Diagram, meter: &mut Meter) -> Result<Layers, Error> {
    let mut layers = Layers::new(diagram, &columns::assign(diagram), meter)?;
    order::untangle(&mut layers, meter)?;
    position::place(&mut layers, meter)?;
    Ok(layers)
}
