//! The way to the files that a program names.

use std::io;

use crate::Automaton;

/// Reads what `include` and `import` name. `from` is the name of the text in which `path` stands.
pub trait Files {
    /// The text of a file, after the name that messages give it. A file must always get the same name.
    ///
    /// # Errors
    /// If it cannot be read.
    fn include(&mut self, path: &str, from: &str) -> io::Result<(String, String)>;

    /// The automaton in a file.
    ///
    /// # Errors
    /// If it cannot be read.
    fn import(&mut self, path: &str, from: &str) -> io::Result<Automaton>;
}

/// Refuses every file.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoFiles;

impl Files for NoFiles {
    fn include(&mut self, _: &str, _: &str) -> io::Result<(String, String)> {
        Err(refusal())
    }

    fn import(&mut self, _: &str, _: &str) -> io::Result<Automaton> {
        Err(refusal())
    }
}

fn refusal() -> io::Error {
    io::Error::new(io::ErrorKind::Unsupported, "this program was given as text, and may read no files")
}
