//! What stands in for the race where the engines for listed letters are not compiled.

use nerode_core::{Budget, Error};

use super::subsets::Subsets;
use crate::{SymbolicDfa, SymbolicNfa};

/// The minimal DFA. The subset construction goes on from where `started` is.
pub(super) fn run<'a>(
    nfa: &'a SymbolicNfa,
    started: Option<Subsets<'a>>,
    budget: &Budget,
) -> Result<SymbolicDfa, Error> {
    let mut subsets = started.map_or_else(|| Subsets::new(nfa, budget), Ok)?;
    subsets.advance(|_| false)?;
    subsets.finish(budget)
}
