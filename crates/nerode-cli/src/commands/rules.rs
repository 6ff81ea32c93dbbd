//! `nerode rules`.

use std::io::{self, Write};

use clap::ValueHint;
use nerode::{Rule, RuleCheck, RuleOverlap, UnusedRule};
use nerode_frontend::{Context, InputOptions, Result, Source, Status, count};
use serde_json::{Value, json};

use crate::answer::answer;

pub(super) const EXAMPLES: &str = "\
Each line of FILE has a name, a tab or blanks, and a pattern. The status is 1 if a rule can never win.

Examples:
  nerode rules tokens.rules
  nerode rules routes.txt --json";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A list of rules: a path, or `-` or nothing for standard input
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    input: Option<Source>,
    /// Write the findings as a JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: InputOptions,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let input = self.reading.read_rules(self.input.as_ref().unwrap_or(&Source::Unnamed), context)?;
        let check = input.machine.check_rules()?;
        let status = answer(check.unused.is_empty(), |out| match self.json {
            true => writeln!(out, "{}", to_json(&check)),
            false => write_findings(&check, out),
        })?;
        let (rules, overlaps) = (count(check.rule_count, "rule"), count(check.overlaps.len(), "overlap"));
        context.summary(format_args!("{rules}, {} that can never win, {overlaps}", check.unused.len()));
        Ok(status)
    }
}

fn write_findings(check: &RuleCheck, out: &mut dyn Write) -> io::Result<()> {
    for UnusedRule { rule, hidden_by, .. } in &check.unused {
        match &hidden_by.iter().map(Rule::to_string).collect::<Vec<_>>()[..] {
            [] => writeln!(out, "never wins: {rule} matches nothing")?,
            hiders => writeln!(out, "never wins: {rule} is hidden by {}", hiders.join(", "))?,
        }
    }
    check.overlaps.iter().try_for_each(|RuleOverlap { earlier, later, word, .. }| match word.is_empty() {
        true => writeln!(out, "overlap: {earlier} and {later} both match the empty word"),
        false => writeln!(out, "overlap: {earlier} and {later} both match '{word}'"),
    })
}

fn to_json(check: &RuleCheck) -> Value {
    let rule = |rule: &Rule| json!({ "name": rule.name, "index": rule.index, "line": rule.line });
    let unused = |unused: &UnusedRule| json!({ "rule": rule(&unused.rule), "hidden_by": unused.hidden_by.iter().map(rule).collect::<Value>() });
    let overlap = |overlap: &RuleOverlap| json!({ "earlier": rule(&overlap.earlier), "later": rule(&overlap.later), "word": overlap.word.as_str() });
    json!({
        "rules": check.rule_count,
        "never_win": check.unused.iter().map(unused).collect::<Value>(),
        "overlaps": check.overlaps.iter().map(overlap).collect::<Value>(),
    })
}
