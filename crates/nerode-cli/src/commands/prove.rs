//! `nerode prove`.

use std::io::{IsTerminal, Read};
use std::path::{Path, PathBuf};

use nerode::formats::{self, ReadOptions};
use nerode::logic::{Prover, Script};
use nerode::mso::{self, Program};
use nerode_frontend::{Context, Failure, Result, Status, print};

use crate::proving::{Shelves, Transcript, decide_all, prompt};

pub(super) const EXAMPLES: &str = "\
Without a script, commands come from a prompt or from standard input; `help;` lists them.
Exit status: 0 if every command ran, whatever the verdicts; else 2, or 3 for a limit. With -e, 1 for false.
A file that ends in .mona, or starts with `ws1s;` or `m2l-str;`, is a program: the status is 0 if it is valid, and 1 if not.
The limits apply to each command by itself.

Examples:
  nerode prove -e 'Ei,p p>=1 & At t<=p => T[i+t]=T[i+p+t]'
  nerode prove mutex.mona
  nerode prove proofs.txt --out-dir results
  nerode prove proofs.txt --home ~/Walnut --json";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Scripts in Walnut's language, of which later ones see the results of earlier ones; or programs in MONA's; `-` is standard input
    #[arg(value_name = "SCRIPT")]
    scripts: Vec<PathBuf>,
    /// Decide this statement, after any scripts
    #[arg(short, long, value_name = "FORMULA")]
    eval: Option<String>,
    /// Read words, predicates, bases and scripts from this Walnut folder; they win over the built-in ones
    #[arg(long, value_name = "DIR")]
    home: Option<PathBuf>,
    /// Write each named result as DIR/NAME.txt, with its matrices and exports beside it; and a program's exports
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
        let (mut scripts, mut programs) = (Vec::new(), Vec::new());
        for path in
            self.scripts.iter().map(PathBuf::as_path).chain((is_unasked && !is_interactive).then_some(Path::new("-")))
        {
            match read(&prover, path, context)? {
                Text::Script(script) => scripts.push(script),
                Text::Program(name, program) => programs.push((name, *program)),
            }
        }
        if !programs.is_empty() {
            let others = [
                (!scripts.is_empty(), "Walnut's scripts"),
                (self.eval.is_some(), "--eval"),
                (self.home.is_some(), "--home"),
                (self.verify, "--verify"),
            ];
            if let Some((_, other)) = others.iter().find(|(is_given, _)| *is_given) {
                return Err(Failure::bad_input(format!("a program in MONA's language does not go with {other}")));
            }
            return decide_all(&programs, self.out_dir.as_deref(), self.json, context);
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

enum Text {
    Script(Script),
    Program(String, Box<Program>),
}

fn read(prover: &Prover, path: &Path, context: &Context) -> Result<Text> {
    let name = if path == "-" { "standard input".to_owned() } else { path.display().to_string() };
    let (options, mut bytes) = (ReadOptions::new().file_name(&name).budget(context.budget.clone()), Vec::new());
    if path == "-" {
        std::io::stdin().read_to_end(&mut bytes).map_err(|cause| Failure::io("read standard input", &cause))?;
    } else if path.exists() && !path.is_dir() {
        bytes = formats::file_content(path, &options)?;
    } else {
        // The home folder may have it.
        return Ok(Text::Script(prover.script(path)?));
    }
    Ok(match mso::recognise(&bytes, &options)? {
        Some(program) => Text::Program(name, program.into()),
        None if path.is_file() => Text::Script(prover.script(path)?),
        None => Text::Script(Script::from_bytes(&name, &bytes)),
    })
}
