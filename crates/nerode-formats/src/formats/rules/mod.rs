//! Lists of rules: a name and a pattern on each line.

mod lines;

use nerode_core::LabelledNfa;

use crate::document::Document;
use crate::error::{ErrorKind, FormatError, Result, Warning};
use crate::outputs::{MachineKind, Outputs};
use crate::read::{Collector, ReadOptions};

use lines::{doubts, rule_lines};

pub(crate) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    if !collector.options.takes_outputs {
        return Err(MachineKind::Rules.is_no_acceptor());
    }
    collector.meter.charge(text.len().saturating_mul(32))?;
    let lines = rule_lines(text).collect::<Result<Vec<_>>>()?;
    if lines.is_empty() {
        return Err(FormatError::new(ErrorKind::Syntax, "there is no rule"));
    }
    collector.meter.pause();
    let named: Vec<_> = lines.iter().map(|line| (line.name, line.pattern)).collect();
    let (rules, mut warnings) = compile(&named, collector.options)?;
    warnings.extend(doubts(&lines));
    let mut document = Document::from(rules.nfa().clone());
    let ends = rules.rules().map(|(name, ends)| (name.clone(), ends.to_vec())).collect();
    let outputs = Outputs::Rules { ends, lines: lines.iter().map(|line| line.number).collect() };
    (document.outputs, document.warnings) = (Some(outputs.into()), warnings);
    Ok(document)
}

/// A rule for each name and pattern.
#[cfg(feature = "regex")]
pub(crate) fn compile(rules: &[(&str, &str)], options: &ReadOptions) -> Result<(LabelledNfa<String>, Vec<Warning>)> {
    let (names, patterns): (Vec<_>, Vec<_>) = rules.iter().copied().unzip();
    let compiled = nerode_regex::compile_each(&patterns, &options.into())?;
    let mut warnings = Vec::new();
    for (name, rule) in names.iter().zip(&compiled) {
        warnings.extend(rule.warnings().iter().map(|warning| Warning::new(format!("rule {name}: {warning}"))));
    }
    let rules = names.into_iter().zip(compiled).map(|(name, rule)| (name.to_owned(), rule.into_nfa()));
    Ok((LabelledNfa::from_rules(rules)?, warnings))
}

#[cfg(not(feature = "regex"))]
pub(crate) fn compile(_: &[(&str, &str)], _: &ReadOptions) -> Result<(LabelledNfa<String>, Vec<Warning>)> {
    Err(crate::error::disabled("a set of rules", "regex"))
}
