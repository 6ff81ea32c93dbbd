//! The runners for temporal formulas. Each is a whole command that builds the minimal DFA and prints its size.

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
        time_whole(job, &mut self.command(job)?, |output| self.answer(output))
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
                ("mona".into(), ["-u", "-n"].map(String::from).to_vec())
            }
        };
        let mut command = Command::new(program);
        command.args(arguments).arg(input);
        Ok(command)
    }

    /// The tools count states in different ways, so only whether there is a trace can be compared.
    fn answer(self, output: &str) -> Result<Answer> {
        let key = if matches!(self, Self::Mona) { "Automaton has" } else { "states" };
        let size =
            output.lines().find_map(|line| line.strip_prefix(key)?.trim_start_matches(':').split_whitespace().next());
        let size: u64 = size.ok_or("the command printed no size")?.parse()?;
        // Where no trace is accepted, each has one state. Spot also has one where each letter is as good as any other.
        Ok(Answer { value: u64::from(size > 1), size: Some(size) })
    }
}
