//! Reading commands from a terminal, with editing and a history.

use std::path::PathBuf;

use nerode::logic::{Prover, Script};
use nerode_frontend::{Failure, Result, interruptible, print};
use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;

use super::transcript::Transcript;

fn history_file() -> Option<PathBuf> {
    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let folder = variable("XDG_STATE_HOME").or_else(|| Some(variable("HOME")?.join(".local/state")))?.join("nerode");
    std::fs::create_dir_all(&folder).ok().map(|()| folder.join("history"))
}

/// Runs commands until `quit` or the end of the input. Ctrl-C stops the command at work, and keeps the results so far.
pub(crate) fn prompt(prover: &mut Prover, transcript: &mut Transcript<'_>) -> Result<()> {
    let failure = |cause| Failure::bad_input(format!("cannot read from the terminal: {cause}"));
    let (mut editor, history, mut text) = (DefaultEditor::new().map_err(failure)?, history_file(), String::new());
    // The prompt works as well without a history on disk.
    let _ = history.as_ref().map(|file| editor.load_history(file));
    print(|out| writeln!(out, "End each command with `;`. `help;` lists the commands, and `quit;` leaves."))?;
    loop {
        match editor.readline(if text.is_empty() { "nerode> " } else { "   ...> " }) {
            Ok(line) => text.extend([&line, "\n"]),
            Err(ReadlineError::Interrupted) => text.clear(),
            Err(ReadlineError::Eof) => return Ok(()),
            Err(cause) => return Err(failure(cause)),
        }
        let script = Script::new("prompt", &text);
        if script.is_complete() {
            editor.add_history_entry(std::mem::take(&mut text).trim_end()).map_err(failure)?;
            let _ = history.as_ref().map(|file| editor.append_history(file));
            if interruptible(|| transcript.run(prover, script))?.is_break() {
                return Ok(());
            }
        }
    }
}
