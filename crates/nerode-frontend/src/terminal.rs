//! Messages and the line of progress, on standard error. A failure to show them never fails the work.

use std::fmt::Display;
use std::io::{IsTerminal, Write};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use clap::builder::styling::AnsiColor;

use crate::system;

/// Returns to the start of the line and clears it.
pub(crate) const ERASE_LINE: &str = "\r\x1b[K";
/// A longer line of progress could wrap, and then cannot be erased.
const PROGRESS_COLUMNS: usize = 72;

pub(crate) static PROGRESS_IS_SHOWN: AtomicBool = AtomicBool::new(false);

#[derive(Clone, Copy)]
pub(crate) enum Label {
    None,
    Error,
    Warning,
    Hint,
}

pub(crate) fn say(label: Label, message: impl Display) {
    erase_progress();
    let styled = |text, colour: AnsiColor| {
        let style = colour.on_default().bold();
        let line = format!("{style}{text}:{style:#} {message}\n");
        // The stream drops the colour unless it is a terminal and `NO_COLOR` is unset.
        anstream::stderr().lock().write_all(line.as_bytes())
    };
    let _ = match label {
        Label::None => std::io::stderr().write_all(format!("{message}\n").as_bytes()),
        Label::Error => styled("error", AnsiColor::Red),
        Label::Warning => styled("warning", AnsiColor::Yellow),
        Label::Hint => styled("hint", AnsiColor::Cyan),
    };
}

pub(crate) fn shows_progress() -> bool {
    static ANSWER: OnceLock<bool> = OnceLock::new();
    *ANSWER
        .get_or_init(|| std::io::stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb"))
}

pub(crate) fn show_progress(progress: impl Display) {
    system::catch_signals();
    PROGRESS_IS_SHOWN.store(true, SeqCst);
    let _ = std::io::stderr().write_all(format!("{ERASE_LINE}{:.PROGRESS_COLUMNS$}", progress.to_string()).as_bytes());
}

pub(crate) fn erase_progress() {
    if PROGRESS_IS_SHOWN.swap(false, SeqCst) {
        let _ = std::io::stderr().write_all(ERASE_LINE.as_bytes());
    }
}
