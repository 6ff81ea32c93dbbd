//! A folder that is laid out as Walnut's is.

use std::path::{Path, PathBuf};

use crate::error::{ErrorKind, ProveError, Result};
use crate::text::read_text;

nerode_core::named_enum! {
    /// One of the folders in a home folder, by its name there.
    pub enum Folder {
        /// Predicates.
        Predicates = "Automata Library",
        /// Words.
        Words = "Word Automata Library",
        /// Morphisms.
        Morphisms = "Morphism Library",
        /// Macros.
        Macros = "Macro Library",
        /// Transducers.
        Transducers = "Transducer Library",
        /// Number systems.
        Bases = "Custom Bases",
        /// Scripts.
        Scripts = "Command Files",
        /// Copies of results, with their matrices and pictures.
        Results = "Result",
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Home(Option<PathBuf>);

pub(super) struct File {
    path: String,
    text: String,
}

impl Home {
    pub(crate) fn new(path: &Path) -> Result<Self> {
        match path.read_dir() {
            Ok(_) => Ok(Self(Some(path.to_owned()))),
            Err(cause) => {
                Err(ProveError::new(ErrorKind::File, format!("cannot read the folder {}: {cause}", path.display())))
            }
        }
    }

    pub(crate) fn folder(&self, folder: Folder) -> Option<PathBuf> {
        self.0.as_ref().map(|home| home.join(folder.name()))
    }

    /// The file that a command names: beside its script, in the working folder, or among the command files.
    pub(crate) fn find(&self, path: &Path, beside: Option<&Path>) -> PathBuf {
        let places = beside.map(Path::to_owned).into_iter().chain([PathBuf::new()]).chain(self.folder(Folder::Scripts));
        places.map(|folder| folder.join(path)).find(|found| found.exists()).unwrap_or_else(|| path.to_owned())
    }

    pub(super) fn read(&self, folder: Folder, name: &str) -> Result<Option<File>> {
        let path = self.folder(folder).map(|folder| folder.join(format!("{name}.txt"))).filter(|path| path.exists());
        path.map(|path| Ok(File { text: read_text(&path)?, path: path.display().to_string() })).transpose()
    }
}

impl File {
    /// What `read` makes of the text. Its errors name their place in the file.
    pub(super) fn parse<'f, T>(&'f self, read: impl FnOnce(&'f str) -> Result<T>) -> Result<T> {
        read(&self.text).map_err(|error| error.in_file(&self.path, &self.text))
    }
}
