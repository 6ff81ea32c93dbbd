//! From the tree of a pattern to its NFA.

mod anchors;
#[cfg(feature = "canonize")]
mod boolean;
mod layout;
mod lookaround;
mod shortcuts;

use layout::Layout;
use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, LetterId, Nfa};

use crate::tree::{NodeId, Tree};
use nerode_letters::error::Result;

/// Builds automata for the nodes of a finished tree, all over one alphabet.
pub(crate) struct Builder<'t> {
    pub(crate) tree: &'t Tree,
    pub(crate) alphabet: &'t Alphabet,
    /// The letters of each of the tree's sets.
    pub(crate) members: &'t Rows<LetterId>,
    pub(crate) takes_shortcuts: bool,
}

impl Builder<'_> {
    pub(crate) fn build(&self, root: NodeId, meter: &mut Meter) -> Result<Nfa> {
        let mut scratch = meter.helper();
        let mut layout = Layout::of(root, self, &mut scratch)?;
        let nfa = if layout.assertions.is_empty() {
            layout.resolve_anchors()?;
            layout.into_nfa()?
        } else {
            lookaround::resolve(layout)?
        };
        drop(scratch);
        meter.charge(nfa.memory_usage())?;
        Ok(nfa)
    }

    /// The automaton of the matches of `root` between two marks in any text. `marked` ends in the mark.
    pub(crate) fn build_marked(&self, root: NodeId, marked: &Alphabet, meter: &mut Meter) -> Result<Nfa> {
        let nfa = lookaround::resolve_marked(Layout::of(root, self, &mut meter.helper())?, marked)?;
        meter.charge(nfa.memory_usage())?;
        Ok(nfa)
    }
}
