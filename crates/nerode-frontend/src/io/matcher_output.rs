//! From a matcher to its stored form or its source.

use std::io::IsTerminal;

use nerode::{FileKind, Matcher};

use super::output::OutputOptions;
use crate::{Context, Destination, Failure, Result, Sizes};

impl OutputOptions {
    /// Gives the sizes of the table, whose letters are classes of bytes.
    pub(super) fn write_matcher(
        &self,
        matcher: &Matcher,
        kind: FileKind,
        destination: &Destination,
        context: &Context,
    ) -> Result<Sizes> {
        let bytes = match kind {
            FileKind::Source(language) => {
                language.source(matcher, &self.name.clone().unwrap_or_default(), &context.budget)?.into_bytes()
            }
            _ if destination.path().is_none() && std::io::stdout().is_terminal() => {
                return Err(Failure::bad_input("a stored matcher is not written to a terminal").hint("use -o"));
            }
            _ => matcher.to_bytes(),
        };
        destination.write_text(|out| out.write_all(&bytes))?;
        let table = matcher.table();
        let transitions = table.states().flat_map(|state| table.row(state)).filter(|target| !target.is_dead()).count();
        let (states, letters) = (table.state_count(), table.class_count());
        Ok(Sizes { states, complete_states: None, transitions, letters, diagrams: None })
    }
}
