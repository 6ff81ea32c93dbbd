//! The benchmark of running a DFA. It is a program of its own, since the peers' lexers are made as it is compiled.

use std::process::Command;

use crate::{Result, home};

/// Whether it ran to its end, with every answer right.
pub(crate) fn run(cases: &[String]) -> Result<bool> {
    let harness = std::env::current_exe()?;
    let target = harness.ancestors().nth(2).ok_or("the harness is not in a target directory")?;
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.current_dir(home().join("peers/running")).env("NERODE", harness.with_file_name("nerode"));
    cargo.args(["run", "--quiet", "--release", "--locked", "--target-dir"]).arg(target.join("bench-peers"));
    Ok(cargo.arg("--").args(cases).status()?.success())
}
