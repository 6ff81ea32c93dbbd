//! The files that stand for a command's result. Writing them is left to the caller.

use std::fmt;
use std::sync::Arc;

use nerode_core::support::Meter;
use nerode_core::{Budget, Phase};

use super::automaton::{Automaton, with_engine};
use super::count::Count;
use super::listing::Dialect;
use super::matrices::Matrices;
use super::writers;
use crate::error::{Result, invalid};
use crate::library::Folder;
use crate::numeration::{Base, Order, System};
use crate::syntax::command::ExportFormat;
use crate::tuples::Tracks;

/// Why there is a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Purpose {
    /// It defines a name, when it is in this folder of a home folder.
    Definition(Folder),
    /// It has counting matrices.
    Matrices,
    /// It is the drawing that Walnut keeps beside each result.
    Drawing,
    /// `export` or `draw` asked for it.
    Export,
}

#[derive(Clone)]
pub(crate) enum Content {
    Text(String),
    Automaton(Automaton, ExportFormat),
    Matrices(Matrices, Dialect),
    Count(Count, Dialect),
    ValidStrings(System),
    Addition(System),
}

/// A file for a result. Its text is made when it is asked for.
#[derive(Clone)]
pub struct ResultFile {
    name: String,
    purpose: Purpose,
    content: Content,
}

impl ResultFile {
    pub(crate) fn definition(name: &str, folder: Folder, content: Content) -> Self {
        Self { name: format!("{name}.txt"), purpose: Purpose::Definition(folder), content }
    }

    pub(crate) fn export(name: &str, automaton: &Automaton, format: ExportFormat) -> Result<Self> {
        let extension = match format {
            ExportFormat::Ba if automaton.machine.graph.outputs().iter().any(|output| !matches!(output, 0 | 1)) => {
                return Err(invalid("the BA format can hold no outputs but 0 and 1"));
            }
            ExportFormat::Ba => "ba",
            ExportFormat::Graphviz => "gv",
            ExportFormat::Svg => "svg",
            ExportFormat::Walnut => "txt",
        };
        Ok(Self {
            name: format!("{name}.{extension}"),
            purpose: Purpose::Export,
            content: Content::Automaton(automaton.clone(), format),
        })
    }

    pub(crate) fn of_automaton(name: &str, automaton: &Automaton) -> [Self; 2] {
        let folder = if automaton.is_word() { Folder::Words } else { Folder::Predicates };
        let content = |format| Content::Automaton(automaton.clone(), format);
        let drawing =
            Self { name: format!("{name}.gv"), purpose: Purpose::Drawing, content: content(ExportFormat::Graphviz) };
        [Self::definition(name, folder, content(ExportFormat::Walnut)), drawing]
    }

    fn in_each_dialect(name: &str, content: impl Fn(Dialect) -> Content) -> [Self; 4] {
        Dialect::ALL.map(|(dialect, extension)| Self {
            name: format!("{name}.{extension}"),
            purpose: Purpose::Matrices,
            content: content(dialect),
        })
    }

    pub(crate) fn of_matrices(name: &str, matrices: &Matrices) -> [Self; 4] {
        Self::in_each_dialect(name, |dialect| Content::Matrices(matrices.clone(), dialect))
    }

    /// A count of rank 0 has no matrices.
    pub(crate) fn of_count(name: &str, count: &Count) -> impl Iterator<Item = Self> {
        Self::in_each_dialect(name, |dialect| Content::Count(count.clone(), dialect))
            .into_iter()
            .filter(|_| !count.is_zero())
    }

    pub(crate) fn of_base(base: Arc<Base>) -> [Self; 2] {
        let system = System { base, order: Order::Msd };
        [
            Self::definition(&system.to_string(), Folder::Bases, Content::ValidStrings(system.clone())),
            Self::definition(&format!("{system}_addition"), Folder::Bases, Content::Addition(system)),
        ]
    }

    /// Its name without a folder, such as `eqf.txt`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Why there is this file.
    pub fn purpose(&self) -> Purpose {
        self.purpose
    }

    /// What it holds.
    ///
    /// # Errors
    /// If the budget runs out, or a picture would be too large to read.
    pub fn text(&self, budget: &Budget) -> Result<String> {
        match &self.content {
            Content::Text(text) => Ok(text.clone()),
            Content::Automaton(automaton, ExportFormat::Walnut) => Ok(automaton.to_walnut()),
            Content::Automaton(automaton, ExportFormat::Graphviz) => Ok(automaton.to_graphviz()),
            Content::Automaton(automaton, ExportFormat::Ba) => Ok(writers::Ba(&automaton.machine).to_string()),
            Content::Automaton(automaton, ExportFormat::Svg) => automaton.to_svg(budget),
            Content::Matrices(matrices, dialect) => matrices.text(*dialect, &mut Meter::new(budget, Phase::Write)),
            Content::Count(count, dialect) => count.text(*dialect, &mut Meter::new(budget, Phase::Write)),
            Content::ValidStrings(system) => with_engine(budget, |engine| {
                Ok(writers::OnSets(&*engine.valid(&Tracks::of_system(system, 1)?)?).to_string())
            }),
            Content::Addition(system) => {
                with_engine(budget, |engine| Ok(writers::OnSets(&*engine.addition(system)?).to_string()))
            }
        }
    }
}

impl fmt::Debug for ResultFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ResultFile").field("name", &self.name).field("purpose", &self.purpose).finish_non_exhaustive()
    }
}
