//! The automata of MONA: the table that `mona -w` prints, and the diagrams of `mona -xw`, `export` and `import`.
//!
//! Each free variable has a track of bits, and the first is tested first. A file means the words that lead to an accepting
//! state, with the first letter, in which MONA reads only the Boolean variables.

mod export;
mod lines;
mod table;

pub use export::{MonaAutomaton, MonaOrder, MonaVariable, read_mona_export, write_mona_export};
pub(crate) use table::write;

use crate::document::Document;
use crate::error::Result;
use crate::read::Collector;

pub(crate) const DONT_CARE_WARNING: &str =
    "MONA's don't-care states reject here, and its first letter holds only the Boolean variables";

/// Without `-q`, MONA prints its version and its progress first.
pub(crate) fn is_output(text: &str) -> bool {
    [export::HEADING, table::HEADING, "MONA v"].iter().any(|heading| text.trim_start().starts_with(heading))
}

pub(crate) fn read(text: &str, collector: Collector<'_>) -> Result<Document> {
    match text.trim_start().starts_with(export::HEADING) {
        true => export::read(text, collector),
        false => table::read(text, collector),
    }
}
