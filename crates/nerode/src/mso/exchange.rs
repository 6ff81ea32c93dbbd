//! Automata in the format of `import` and `export`.

use std::io::Write;
use std::path::{Component, Path, PathBuf};

use nerode_core::Budget;
use nerode_formats::{self as formats, ErrorKind, FormatError, MonaAutomaton, MonaOrder, MonaVariable};
use nerode_mso::{Automaton, Order, Track};
use nerode_symbolic::Variable;

use super::Result;

const ORDERS: [(Order, MonaOrder); 3] =
    [(Order::Boolean, MonaOrder::Boolean), (Order::Number, MonaOrder::First), (Order::Set, MonaOrder::Second)];

pub(super) fn from_monas(MonaAutomaton { dfa, variables }: MonaAutomaton) -> Automaton {
    let numbers = (0..variables.len() as u32).rev().map(Variable::new);
    let track =
        |(own, variable): (MonaVariable, _)| Track { name: own.name, order: ORDERS[own.order as usize].0, variable };
    Automaton { dfa, tracks: variables.into_iter().zip(numbers).map(track).collect() }
}

/// Writes an automaton as MONA's `export` does, for `import` to read.
///
/// # Errors
/// If it tests a variable that has no track, `out` fails, or the budget runs out.
pub fn write_export(automaton: &Automaton, out: impl Write, budget: &Budget) -> Result<()> {
    let Automaton { dfa, tracks } = automaton;
    let place = |variable| tracks.iter().rev().position(|track| track.variable == variable).unwrap_or(tracks.len());
    let dfa = dfa.rename(|variable| Variable::new(place(variable) as u32), budget)?;
    let variables =
        tracks.iter().map(|track| MonaVariable { name: track.name.clone(), order: ORDERS[track.order as usize].1 });
    Ok(formats::write_mona_export(&MonaAutomaton { dfa, variables: variables.collect() }, out, budget)?)
}

/// Where in `folder` the file of an `export` goes.
///
/// # Errors
/// If its name is empty or leads out of the folder.
pub fn export_path(folder: impl AsRef<Path>, file: &str) -> Result<PathBuf> {
    let stays_within =
        Path::new(file).components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir));
    if stays_within && Path::new(file).file_name().is_some() {
        return Ok(folder.as_ref().join(file));
    }
    Err(FormatError::new(
        ErrorKind::Unsupported,
        format!("cannot export to `{file}`: it is no file within the folder of results"),
    )
    .into())
}
