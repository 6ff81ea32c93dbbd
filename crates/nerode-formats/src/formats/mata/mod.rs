//! Mata and its forerunner VTF: a section of `%Key values` lines and `source label target` lines.

mod lexer;
mod read;
mod write;

pub(crate) use read::read;
pub(crate) use write::{write_mata, write_vtf};

/// The kinds of section that hold a word automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Section {
    Explicit,
    Bits,
    Intervals,
    /// VTF's `@NFA`.
    Plain,
    /// VTF's `@NFA-BDD`.
    Vectors,
}

impl Section {
    fn is_vtf(self) -> bool {
        matches!(self, Self::Plain | Self::Vectors)
    }
}

const VTF_EPSILON: &str = "()";

/// The variables of a vector that does not name them.
fn default_variables(count: usize) -> Vec<String> {
    (0..count).map(|position| format!("a{position}")).collect()
}
