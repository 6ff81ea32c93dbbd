//! The runner for a shell command, which is timed as a whole.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use nerode::formats::{self, Format, ReadOptions};
use nerode::{Alphabet, Dfa, Nfa};

use crate::options::Job;
use crate::protocol::{Answer, Message, complete_size};
use crate::{Result, exchange};

/// The formats that `template` asks for, each with its placeholder.
pub(super) fn placeholders(template: &str) -> impl Iterator<Item = (Format, String)> {
    Format::ALL.iter().map(|&format| (format, format!("{{{format}}}"))).filter(|(_, text)| template.contains(text))
}

pub(super) fn quote(path: &Path) -> String {
    format!("'{}'", path.to_string_lossy().replace('\'', r"'\''"))
}

pub(super) fn run(job: &Job, template: &str) -> Result {
    let (line, letters) = convert(exchange::read(&job.input)?.remove(0), template, &job.input)?;
    let output = job.input.with_file_name("output");
    job.repeat(|| {
        let mut command = Command::new("sh");
        command.arg("-c").arg(&line).stdout(File::create(&output)?);
        Message::Start.send();
        let start = Instant::now();
        let status = command.status()?;
        Message::Stop(start.elapsed().as_secs_f64()).send();
        if status.success() { answer(&output, letters) } else { Err(format!("the command ended with {status}").into()) }
    })
}

/// Writes the input in each format that the command asks for. Returns the command and the number of letters.
fn convert(nfa: Nfa, template: &str, beside: &Path) -> Result<(String, usize)> {
    // Many tools take the label 0 for epsilon, so the letters count from 1.
    let letters = nfa.alphabet().len();
    let alphabet = Alphabet::new((1..=letters).map(|letter| letter.to_string()));
    let nfa = Nfa::new(alphabet, nfa.initial_states().to_vec(), nfa.accepting_states().clone(), nfa.transitions())?;
    let mut line = template.to_owned();
    for (format, placeholder) in placeholders(template) {
        let path = beside.with_extension(format.name());
        let mut out = BufWriter::new(File::create(&path)?);
        formats::write(&nfa, format, &mut out)?;
        out.flush()?;
        line = line.replace(&placeholder, &quote(&path));
    }
    Ok((line, letters))
}

/// The output is a DFA, with or without its dead state.
fn answer(output: &Path, letters: usize) -> Result<Answer> {
    let nfa = formats::read_file(output, &ReadOptions::new())?.into_nfa().trim();
    if nfa.state_count() > 0 {
        Dfa::try_from(&nfa)?;
    }
    Ok(complete_size(nfa.state_count(), nfa.transition_count(), letters))
}

/// Times a command whose status may say no, and finds the answer in what it prints.
pub(super) fn time_whole(job: &Job, command: &mut Command, answer: impl Fn(&str) -> Result<Answer>) -> Result {
    let output = job.input.with_file_name("output");
    job.repeat(|| {
        command.stdout(File::create(&output)?);
        Message::Start.send();
        let start = Instant::now();
        let status = command.status()?;
        Message::Stop(start.elapsed().as_secs_f64()).send();
        match status.code() {
            Some(0 | 1) => answer(&crate::read_text(&output)?),
            _ => Err(format!("the command ended with {status}").into()),
        }
    })
}
