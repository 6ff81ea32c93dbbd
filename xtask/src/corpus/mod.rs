//! `cargo xtask corpus`: the program's answers against a corpus's `expected.tsv` files.

mod formats;
mod inclusion;
mod mona;
mod program;
mod rules;
mod scripts;
mod sizes;
mod temporal;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use program::{Fault, Program};

use crate::{Result, workspace};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The folder that holds walnut/, modular/, inclusion/, formats/, ltlf/, mona/, prover/ and rules/, or some of them
    directory: PathBuf,
    /// Check only the cases that take moments
    #[arg(long)]
    quick: bool,
    /// Check only the cases whose name contains TEXT, such as `walnut/` or `crep`; may be repeated
    #[arg(long, value_name = "TEXT")]
    only: Vec<String>,
    /// The time limit of each call of the program
    #[arg(long, value_name = "SECONDS", default_value_t = 120)]
    timeout: u32,
    /// The memory limit of each call of the program
    #[arg(long, value_name = "SIZE", default_value = "2G")]
    max_memory: String,
    /// Check this program instead of a new release build
    #[arg(long, value_name = "PATH")]
    program: Option<PathBuf>,
    /// More options for `nerode canonize`, such as `-- --algorithm learn --verify`
    #[arg(last = true, value_name = "OPTIONS")]
    canonize_options: Vec<String>,
}

/// Gives a note on what it found, or the fault.
type Check = dyn Fn(&Program) -> std::result::Result<String, Fault>;

struct Case {
    name: String,
    is_quick: bool,
    /// Without a known answer, running into a limit is no failure.
    has_answer: bool,
    check: Box<Check>,
}

pub(crate) fn check(arguments: &Arguments) -> Result {
    let mut cases = find_cases(arguments)?;
    cases.retain(|case| case.is_quick || !arguments.quick);
    cases.retain(|case| arguments.only.is_empty() || arguments.only.iter().any(|text| case.name.contains(text)));
    if cases.is_empty() {
        return Err(format!("{} has no such cases", arguments.directory.display()).into());
    }
    let path = arguments.program.clone().map_or_else(|| workspace::build_release(&["nerode-cli"], "nerode"), Ok)?;
    let program = Program::new(path, Duration::from_secs(arguments.timeout.into()), &arguments.max_memory)?;
    let width = cases.iter().map(|case| case.name.len()).max().unwrap_or(0);
    let (started, mut failures, mut open) = (Instant::now(), 0, 0);
    for Case { name, has_answer, check, .. } in &cases {
        let started = Instant::now();
        let (verdict, note) = match check(&program) {
            Ok(note) => ("ok", note),
            Err(Fault::Limit(note)) if !has_answer => ("open", note),
            Err(Fault::Limit(note)) => ("LIMIT", note),
            Err(Fault::Refused(note) | Fault::Wrong(note)) => ("WRONG", note),
        };
        open += usize::from(verdict == "open");
        failures += usize::from(verdict == "LIMIT" || verdict == "WRONG");
        println!("{verdict:5}  {name:width$}  {:7.2} s  {note}", started.elapsed().as_secs_f64());
    }
    let (total, seconds) = (cases.len(), started.elapsed().as_secs_f64());
    println!("{} of {total} cases passed in {seconds:.1} s, and {open} stay open", total - failures - open);
    if failures == 0 { Ok(()) } else { Err(format!("{failures} of {total} cases failed").into()) }
}

fn find_cases(arguments: &Arguments) -> Result<Vec<Case>> {
    let folder = |name| Some(arguments.directory.join(name)).filter(|folder| folder.is_dir());
    let mut cases = Vec::new();
    for name in ["walnut", "modular"] {
        cases.extend(folder(name).map(|folder| sizes::cases(name, &folder, &arguments.canonize_options)).transpose()?);
    }
    cases.extend(folder("inclusion").map(|folder| inclusion::cases(&folder)).transpose()?);
    cases.extend(folder("formats").map(|folder| formats::cases(&folder)).transpose()?);
    cases.extend(folder("mona").map(|folder| mona::cases(&folder)).transpose()?);
    cases.extend(folder("ltlf").map(|folder| temporal::cases(&folder)).transpose()?);
    cases.extend(folder("prover").map(|folder| scripts::cases(&folder)).transpose()?);
    cases.extend(folder("rules").map(|folder| rules::cases(&folder)).transpose()?);
    Ok(cases.into_iter().flatten().collect())
}

fn read(path: &Path) -> Result<String> {
    Ok(std::fs::read_to_string(path).map_err(|cause| format!("cannot read {}: {cause}", path.display()))?)
}

/// The named columns of each row of a folder's `expected.tsv`.
fn expected<const N: usize>(folder: &Path, columns: [&str; N]) -> Result<Vec<[String; N]>> {
    let path = folder.join("expected.tsv");
    let text = read(&path)?;
    let mut lines = text.lines().filter(|line| !line.is_empty());
    let header = lines.next().unwrap_or_default();
    let select = |line: &str| {
        let row: HashMap<_, _> = header.split('\t').zip(line.split('\t')).collect();
        match columns.iter().find(|column| !row.contains_key(*column)) {
            Some(column) => Err(format!("{}: no {column} in `{line}`", path.display()).into()),
            None => Ok(columns.map(|column| row[column].to_owned())),
        }
    };
    lines.map(select).collect()
}
