//! OpenFst's runner, by its command-line tools.
//!
//! A tool also starts, reads and writes. To take that off, each is followed by `fstconvert`, which does only that to
//! the same file.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use nerode::Nfa;

use crate::cases::Task;
use crate::options::Job;
use crate::protocol::{Message, complete_size};
use crate::{Result, exchange};

pub(super) fn run(job: &Job) -> Result {
    let [text, input, subsets, minimal, copy] =
        ["att", "fst", "subsets.fst", "minimal.fst", "copy.fst"].map(|suffix| job.input.with_extension(suffix));
    let letters = write_text(&exchange::read(&job.input)?[0], &text)?;
    tool("fstcompile", &[Path::new("--acceptor"), &text, &input])?;
    let steps: &[(&str, &Path, &Path)] = match job.task {
        Task::Minimize => &[("fstminimize", &input, &minimal)],
        _ => &[("fstdeterminize", &input, &subsets), ("fstminimize", &subsets, &minimal)],
    };
    job.repeat(|| {
        Message::Start.send();
        let total = steps.iter().map(|&(name, from, to)| tool(name, &[from, to])).sum::<Result<f64>>()?;
        let overhead = steps.iter().map(|&(_, from, _)| tool("fstconvert", &[from, &copy])).sum::<Result<f64>>()?;
        // Work that takes less than the overhead is lost in its noise.
        Message::Stop(if total < 2.0 * overhead { 0.0 } else { total - overhead }).send();
        let info = Command::new("fstinfo").arg("--test_properties=false").arg(&minimal).output()?;
        let info = String::from_utf8(info.stdout)?;
        let count = |label| {
            let count = info.lines().find_map(|line| line.strip_prefix(label)?.trim().parse().ok());
            count.ok_or_else(|| format!("fstinfo gives no `{label}`"))
        };
        Ok(complete_size(count("# of states")?, count("# of arcs")?, letters))
    })
}

/// Returns the number of letters. Label 0 is epsilon, and the first line names the initial state.
fn write_text(nfa: &Nfa, path: &Path) -> Result<usize> {
    let mut out = BufWriter::new(File::create(path)?);
    for state in nfa.states() {
        for edge in nfa.edges(state) {
            writeln!(out, "{} {} {}", state.get(), edge.target.get(), edge.letter.get() + 1)?;
        }
        if nfa.is_accepting(state) {
            writeln!(out, "{}", state.get())?;
        }
    }
    out.flush()?;
    Ok(nfa.alphabet().len())
}

/// Runs a tool, and returns its seconds.
fn tool(name: &str, arguments: &[&Path]) -> Result<f64> {
    let start = Instant::now();
    let status = Command::new(name).args(arguments).stdout(Stdio::null()).status()?;
    if status.success() { Ok(start.elapsed().as_secs_f64()) } else { Err(format!("{name}: {status}").into()) }
}
