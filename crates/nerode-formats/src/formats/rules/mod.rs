//! Lists of rules: a name and a pattern on each line, or in each object of a JSON list.

mod compile;
mod context;
mod lines;
mod unreadable;

pub(crate) use compile::{Entry, List, Rules, compile};
pub(crate) use context::Patterns;
pub use context::RulesInContext;
use lines::{doubts, rule_lines};
pub use unreadable::UnreadableRule;

use crate::document::Document;
use crate::error::{ErrorKind, FormatError, Result};
use crate::outputs::{MachineKind, Outputs};
use crate::read::Collector;

/// Whether a text starts as a JSON list of objects does, or is the empty list.
pub(crate) fn is_json_list(text: &str) -> bool {
    let rest = text.trim().strip_prefix('[').map(str::trim_start);
    rest.is_some_and(|rest| {
        rest == "]" || rest.strip_prefix('{').is_some_and(|keys| keys.trim_start().starts_with('"'))
    })
}

pub(crate) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    if !collector.options.takes_outputs {
        return Err(MachineKind::Rules.is_no_acceptor());
    }
    collector.meter.charge(text.len().saturating_mul(32))?;
    let list = if is_json_list(text) { super::read_json_rule_list(text)? } else { read_lines(text) };
    if list.entries.is_empty() {
        return Err(FormatError::new(ErrorKind::Syntax, "there is no rule"));
    }
    collector.meter.pause();
    let lines = list.entries.iter().map_while(|entry| entry.line).collect();
    let Rules { rules, mut warnings, unreadable, patterns } = compile(list.entries, Some(text), collector.options)?;
    warnings.extend(list.warnings);
    let mut document = Document::from(rules.nfa().clone());
    let ends = rules.rules().map(|(name, ends)| (name.clone(), ends.to_vec())).collect();
    (document.outputs, document.warnings) =
        (Some(Outputs::Rules { ends, lines, unreadable, patterns: Some(patterns) }.into()), warnings);
    Ok(document)
}

fn read_lines(text: &str) -> List<'_> {
    let (mut lines, mut entries) = (Vec::new(), Vec::new());
    for line in rule_lines(text) {
        entries.push(match line {
            Ok(line) => {
                let (name, place, number) = (line.name.to_owned(), line.pattern, line.number);
                lines.push(line);
                Entry { name, line: Some(number), pattern: Ok(place.into()), place }
            }
            Err(error) => {
                let error = error.locate(text);
                let name = error.excerpt().unwrap_or_default().to_owned();
                Entry { name, line: error.line(), pattern: Err(error), place: text }
            }
        });
    }
    List { entries, warnings: doubts(&lines) }
}
