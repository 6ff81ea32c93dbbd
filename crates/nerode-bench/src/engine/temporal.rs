//! The runners for temporal formulas. Each is a whole command that builds the minimal DFA, and writes none.

use std::process::Command;

use nerode::temporal::{Dialect, Formula, Options};
use serde::{Deserialize, Serialize};

use super::command::time_whole;
use crate::options::Job;
use crate::protocol::Answer;
use crate::{Result, read_text};

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) enum Translator {
    Nerode,
    SpotDirect,
    SpotCompositional,
    /// It gets the formula in first-order logic, and the time of that translation is not counted.
    Mona,
}

/// The version that a peer prints, if it is installed.
pub(super) fn version(program: &str, arguments: &[&str]) -> Option<String> {
    let output = Command::new(program).args(arguments).output().ok()?;
    let text = String::from_utf8_lossy(&output.stdout);
    Some(text.split_whitespace().find(|word| word.contains('.')).unwrap_or_default().to_owned())
}

impl Translator {
    pub(super) fn run(self, job: &Job) -> Result {
        time_whole(job, &mut self.command(job)?, |output| self.answer(output, job))
    }

    fn command(self, job: &Job) -> Result<Command> {
        let spot = |mode: &str| {
            ("ltlf2dfa".into(), vec![format!("--translation={mode}"), "--mtdfa-stats".into(), "-F".into()])
        };
        let mut input = job.input.clone();
        let (program, arguments) = match self {
            Self::Nerode => {
                let arguments = ["info", "--from", "ltlf", "--syntax", "spot"].map(String::from).to_vec();
                (std::env::current_exe()?.with_file_name("nerode"), arguments)
            }
            Self::SpotDirect => spot("direct"),
            Self::SpotCompositional => spot("compositional"),
            Self::Mona => {
                let formula = Formula::parse_with(&read_text(&input)?, Options::new().dialect(Dialect::Spot))?;
                input.set_extension("mona");
                std::fs::write(&input, formula.to_mona_program())?;
                ("mona".into(), ["-u", "-q"].map(String::from).to_vec())
            }
        };
        let mut command = Command::new(program);
        command.args(arguments).arg(input);
        Ok(command)
    }

    /// The tools count states in different ways, so only whether there is a trace can be compared.
    fn answer(self, output: &str, job: &Job) -> Result<Answer> {
        if matches!(self, Self::Mona) {
            let has_trace = output.contains("A satisfying example");
            let has_verdict = has_trace || output.contains("Formula is unsatisfiable");
            return if has_verdict { Ok(usize::from(has_trace).into()) } else { Err("MONA gave no verdict".into()) };
        }
        let size = output.lines().find_map(|line| line.strip_prefix("states"));
        let size: u64 = size.ok_or("the command printed no size")?.trim_start_matches(':').trim().parse()?;
        let mut has_trace = size > 1;
        if !has_trace && !matches!(self, Self::Nerode) {
            // Spot accepts on edges, so its one state may have some traces.
            let automaton = Command::new("ltlf2dfa").arg("-F").arg(&job.input).output()?;
            has_trace = String::from_utf8_lossy(&automaton.stdout).contains("{0}");
        }
        Ok(Answer { value: has_trace.into(), size: Some(size) })
    }
}
