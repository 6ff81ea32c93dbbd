//! `nerode prove`.

use std::io::{IsTerminal, Read};
use std::path::{Path, PathBuf};

use nerode::logic::{Prover, Script};
use nerode_frontend::{Context, Failure, Result, Status, print};

use crate::proving::{Shelves, Transcript, prompt};

pub(super) const EXAMPLES: &str = "\
Without a script, commands come from a prompt or from standard input; `help;` lists them.
Exit status: 0 if every command ran, whatever the verdicts; else 2, or 3 for a limit. With -e, 1 for false.
The limits apply to each command by itself.

Examples:
  nerode prove -e 'Ei,p p>=1 & At t<=p => T[i+t]=T[i+p+t]'
  nerode prove proofs.txt --out-dir results
  nerode prove proofs.txt --home ~/Walnut --json";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Scripts in Walnut's language, or `-` for standard input. Later ones see the results of earlier ones
    #[arg(value_name = "SCRIPT")]
    scripts: Vec<PathBuf>,
    /// Decide this statement, after any scripts
    #[arg(short, long, value_name = "FORMULA")]
    eval: Option<String>,
    /// Read words, predicates, bases and scripts from this Walnut folder; they win over the built-in ones
    #[arg(long, value_name = "DIR")]
    home: Option<PathBuf>,
    /// Write each named result as DIR/NAME.txt, with its matrices and exports beside it
    #[arg(long, value_name = "DIR")]
    out_dir: Option<PathBuf>,
    /// Save the results in the libraries of the home folder and in its Result, as Walnut does
    #[arg(long, requires = "home")]
    save: bool,
    /// Print a line of JSON for each command
    #[arg(long)]
    json: bool,
    /// Check each determinization by its certificate
    #[arg(long)]
    verify: bool,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        let mut prover = self.prover(context)?;
        let is_unasked = self.scripts.is_empty() && self.eval.is_none();
        let is_interactive = is_unasked && std::io::stdin().is_terminal();
        // A mistyped name should not cost the work on the scripts before it.
        let mut scripts = self.scripts.iter().map(|path| read(&prover, path)).collect::<Result<Vec<_>>>()?;
        if is_unasked && !is_interactive {
            scripts.push(read(&prover, Path::new("-"))?);
        }
        let shelves = Shelves::new(self.out_dir.as_deref(), self.home.as_deref().filter(|_| self.save))?;
        let limits = context.limits_for_each_step();
        prover.set_budget(limits.clone());
        let mut transcript = Transcript::new(context, shelves, limits, self.json);
        if is_interactive {
            return prompt(&mut prover, &mut transcript).map(|()| Status::Done);
        }
        for script in scripts {
            if transcript.run(&mut prover, script)?.is_break() {
                break;
            }
        }
        let holds = self.eval.as_ref().map(|formula| transcript.decide(&mut prover, formula)).transpose()?;
        Ok(match transcript.finish() {
            Status::Done if holds == Some(false) => Status::No,
            status => status,
        })
    }

    fn prover(&self, context: &Context) -> Result<Prover> {
        let (mut prover, is_json) = (Prover::new().verify(self.verify), self.json);
        if let Some(home) = &self.home {
            prover = prover.home(home)?;
        }
        if let Some(show) = context.progress_line() {
            prover = prover.on_progress(move |subformula, progress| show(format!("{progress}: {subformula}")));
        }
        // A failure to write shows when the command's result is printed.
        Ok(prover.on_step(move |step| drop(print(|out| if is_json { Ok(()) } else { writeln!(out, "  {step}") }))))
    }
}

fn read(prover: &Prover, path: &Path) -> Result<Script> {
    if path != "-" {
        return Ok(prover.script(path)?);
    }
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes).map_err(|cause| Failure::io("read standard input", &cause))?;
    Ok(Script::from_bytes("standard input", &bytes))
}
