//! `nerode rules`.

use std::io::{self, Write};

use clap::ValueHint;
use nerode::formats::UnreadableRule;
use nerode::{LanguageError, Machine, Rule, RuleOverlap, UnusedRule, UnusedRules};
use nerode_frontend::{Context, InputOptions, Result, Source, Status, count};
use serde_json::{Value, json};

use crate::answer::answer_in_steps;
use crate::machine_answers::{rule_json, rules_json};

pub(super) const EXAMPLES: &str = "\
Each line of FILE has a name, a tab or blanks, and a pattern; or FILE is a JSON list of objects with a
name and a pattern. The status is 1 if a rule can never win, and 2 if one cannot be read.

Examples:
  nerode rules tokens.rules
  nerode rules browsers.json --search --no-overlaps
  nerode rules routes.txt --json";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A list of rules: a path, or `-` or nothing for standard input
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    input: Option<Source>,
    /// Find only the rules that can never win, which is far quicker
    #[arg(long)]
    no_overlaps: bool,
    /// Write the findings as a JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: InputOptions,
}

/// How far the search for overlaps got.
#[derive(Default)]
struct Progress {
    overlaps: usize,
    /// The rules whose overlaps with earlier ones are not known.
    undecided: Vec<Rule>,
    stopped_by: Option<LanguageError>,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let source = self.input.as_ref().unwrap_or(&Source::Unnamed);
        let input = self.reading.skipping_unreadable_rules().read_rules(source, context)?;
        let (machine, unused) = (&input.machine, input.machine.unused_rules()?);
        let write = if self.json { Self::write_json } else { Self::write_text };
        let progress = answer_in_steps(|out| write(self, machine, &unused, out))?.unwrap_or_default();
        if let Some(error) = unused.stopped_by.map(LanguageError::from).or(progress.stopped_by) {
            return Err(error.into());
        }
        let rules = count(machine.rules().len() - machine.document().unreadable_rules().len(), "rule");
        let overlaps =
            if self.no_overlaps { String::new() } else { format!(", {}", count(progress.overlaps, "overlap")) };
        context.summary(format_args!("{rules}, {} that can never win{overlaps}", unused.found.len()));
        Ok(if unused.found.is_empty() { Status::Done } else { Status::No })
    }

    /// Calls `write` with each overlap as it is found, and with its position.
    fn each_overlap(
        &self,
        machine: &Machine,
        mut write: impl FnMut(RuleOverlap, usize) -> io::Result<()>,
    ) -> io::Result<Progress> {
        let mut progress = Progress::default();
        if self.no_overlaps {
            return Ok(progress);
        }
        let mut overlaps = machine.rule_overlaps().map_err(io::Error::other)?;
        for overlap in &mut overlaps {
            match overlap {
                Ok(overlap) => {
                    write(overlap, progress.overlaps)?;
                    progress.overlaps += 1;
                }
                Err(error) => progress.stopped_by = Some(error),
            }
        }
        Ok(Progress { undecided: overlaps.undecided(), ..progress })
    }

    fn write_text(&self, machine: &Machine, unused: &UnusedRules, out: &mut dyn Write) -> io::Result<Progress> {
        for UnusedRule { rule, hidden_by, .. } in &unused.found {
            match &hidden_by.iter().map(Rule::to_string).collect::<Vec<_>>()[..] {
                [] => writeln!(out, "never wins: {rule} matches nothing")?,
                hiders => writeln!(out, "never wins: {rule} is hidden by {}", hiders.join(", "))?,
            }
        }
        unused.undecided.iter().try_for_each(|rule| writeln!(out, "undecided: whether {rule} can win"))?;
        out.flush()?;
        let progress =
            self.each_overlap(machine, |RuleOverlap { earlier, later, word, .. }, _| match word.is_empty() {
                true => writeln!(out, "overlap: {earlier} and {later} both match the empty word"),
                false => writeln!(out, "overlap: {earlier} and {later} both match '{word}'"),
            })?;
        for rule in &progress.undecided {
            writeln!(out, "undecided: whether {rule} overlaps with earlier rules")?;
        }
        Ok(progress)
    }

    fn write_json(&self, machine: &Machine, unused: &UnusedRules, out: &mut dyn Write) -> io::Result<Progress> {
        let hidden =
            |one: &UnusedRule| json!({ "rule": rule_json(&one.rule), "hidden_by": rules_json(&one.hidden_by) });
        let never_win: Value = unused.found.iter().map(hidden).collect();
        write!(out, r#"{{"never_win":{never_win}"#)?;
        let (opening, closing) = if self.no_overlaps { ("", "") } else { (r#","overlaps":["#, "]") };
        write!(out, "{opening}")?;
        let progress = self.each_overlap(machine, |RuleOverlap { earlier, later, word, .. }, position| {
            let overlap = json!({ "earlier": rule_json(&earlier), "later": rule_json(&later), "word": word.as_str() });
            write!(out, "{}{overlap}", if position == 0 { "" } else { "," })
        })?;
        write!(out, r#"{closing},"rules":{}"#, machine.rules().len())?;
        let unreadable = |UnreadableRule { name, index, line, error, .. }: &_| json!({ "name": name, "index": index, "line": line, "error": error });
        let lists = [
            ("undecided", rules_json(&unused.undecided)),
            ("undecided_overlaps", rules_json(&progress.undecided)),
            ("unreadable", machine.document().unreadable_rules().iter().map(unreadable).collect()),
        ];
        for (key, list) in lists.iter().filter(|(_, list)| *list != json!([])) {
            write!(out, r#","{key}":{list}"#)?;
        }
        writeln!(out, "}}").map(|()| progress)
    }
}
