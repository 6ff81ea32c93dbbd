//! Going through the commands of a script, and of those that it loads.

use std::path::Path;

use nerode_core::Limit;

use super::prover::Prover;
use super::report::Report;
use crate::error::{ErrorKind, Result, syntax, too_large};
use crate::place::Span;
use crate::results::Outcome;
use crate::syntax::command::Command;
use crate::syntax::cursor::Cursor;
use crate::syntax::parse_command::{parse_command, parse_keyword, subject};
use crate::syntax::script::{Script, Statement};

/// The most scripts that may be open at once.
const MAX_LOADS: usize = 64;

/// Runs a script with the built-in names and no limits, and reports on each command.
///
/// ```
/// let reports = nerode_logic::prove(r#"eval overlap "Ei,p p>=1 & At t<=p => T[i+t]=T[i+p+t]";"#);
/// assert_eq!(reports[0].verdict(), Some(false));
/// ```
pub fn prove(script: &str) -> Vec<Report> {
    Prover::new().run(Script::new("script", script)).collect()
}

impl Prover {
    /// The commands of a script. Each runs when its report is asked for, and after an error the next one still does.
    pub fn run(&mut self, script: Script) -> Run<'_> {
        Run { prover: self, open: vec![(script, 0)] }
    }
}

/// The reports on the commands of a script. It ends with the script, at `quit`, or when the work is cancelled.
#[derive(Debug)]
#[must_use = "a command runs only when its report is asked for"]
pub struct Run<'a> {
    prover: &'a mut Prover,
    /// The open scripts, innermost last, each with the position of its next command.
    open: Vec<(Script, usize)>,
}

impl Run<'_> {
    fn load(&self, name: &str, from: &Script) -> Result<Script> {
        let script = Script::read(self.prover.library.home.find(Path::new(name), from.folder.as_deref()))?;
        if self.open.len() >= MAX_LOADS || self.open.iter().any(|(open, _)| open.text == script.text) {
            return Err(too_large(format!(
                "{} loads itself, or scripts load each other more than {MAX_LOADS} deep",
                script.name
            )));
        }
        Ok(script)
    }

    /// Runs a command of the innermost script, and gives the script that it loads.
    fn run(&mut self, statement: Statement) -> (Report, Option<Script>) {
        let (script, _) = &self.open[self.open.len() - 1];
        let mut cursor = Cursor::new(&script.code, statement.span);
        let keyword = parse_keyword(&mut cursor);
        let name = keyword.as_ref().ok().and_then(|&keyword| subject(keyword, cursor.clone()));
        let command = keyword.clone().and_then(|keyword| parse_command(keyword, &mut cursor)).and_then(|command| {
            let is_ended = statement.terminator.is_some() || script.may_lack_terminator(&statement);
            let end = Span::new(statement.span.end, statement.span.end);
            if is_ended { Ok(command) } else { Err(syntax("this command lacks its `;` or `:`", end)) }
        });
        let mut loaded = None;
        let command = command.and_then(|command| {
            if let Command::Load(span) = command {
                loaded = Some(self.load(span.of(&script.code), script).map_err(|error| error.at(span))?);
            }
            Ok(command)
        });
        let verbosity = statement.terminator.unwrap_or_default();
        let report = self.prover.report(script, statement.span, verbosity, |execution| execution.execute(&command?));
        if let (Ok(keyword), Some(name)) = (&keyword, &name) {
            self.prover.library.outdated.note_command(*keyword, name, report.outcome.is_err());
        }
        (Report { keyword: keyword.ok(), name, ..report }, loaded)
    }
}

impl Iterator for Run<'_> {
    type Item = Report;

    fn next(&mut self) -> Option<Report> {
        let statement = loop {
            let (script, position) = self.open.last_mut()?;
            *position += 1;
            match script.statements.get(*position - 1) {
                Some(&statement) => break statement,
                None => self.open.pop(),
            };
        };
        let (report, loaded) = self.run(statement);
        self.open.extend(loaded.map(|script| (script, 0)));
        let is_cancelled = report.outcome().is_err_and(|error| error.kind() == ErrorKind::Limit(Limit::Cancelled));
        if is_cancelled || matches!(report.outcome, Ok(Outcome::Quit)) {
            self.open.clear();
        }
        Some(report)
    }
}
