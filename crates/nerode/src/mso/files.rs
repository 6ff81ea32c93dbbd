//! The files that programs include and import.

use std::io;
use std::path::{Path, PathBuf};

use nerode_formats::{self as formats, FormatError, ReadOptions};
use nerode_mso::{Automaton, Files};

use super::exchange::from_monas;

/// Looks for a file beside the one that names it, and then in the current folder.
#[derive(Clone, Debug)]
pub struct DiskFiles(ReadOptions);

impl DiskFiles {
    /// Reads within the budget of `options`, and in their encoding.
    pub fn new(options: &ReadOptions) -> Self {
        Self(options.clone())
    }

    fn text(&self, path: &str, from: &str) -> Result<(String, String), FormatError> {
        let beside = Path::new(from).with_file_name("").join(path);
        let path = if beside.exists() { beside } else { PathBuf::from(path) };
        let name = path.display().to_string();
        let text = formats::program_text(&formats::file_content(path, &self.0)?, &self.0.clone().file_name(&name))?;
        Ok((name, text))
    }
}

impl Files for DiskFiles {
    fn include(&mut self, path: &str, from: &str) -> io::Result<(String, String)> {
        self.text(path, from).map_err(io::Error::other)
    }

    fn import(&mut self, path: &str, from: &str) -> io::Result<Automaton> {
        let (name, text) = self.include(path, from)?;
        let imported = formats::read_mona_export(&text, self.0.limits());
        imported.map(from_monas).map_err(|error| io::Error::other(error.in_file(Some(&name))))
    }
}
