//! Where the files of results go.

use std::path::{Path, PathBuf};

use nerode::Budget;
use nerode::logic::{Folder, Purpose, ResultFile};
use nerode_frontend::{Destination, Failure, Result};

pub(crate) struct Shelves {
    out_dir: Option<PathBuf>,
    /// A home folder that results are saved in.
    home: Option<PathBuf>,
}

pub(super) fn create(folder: &Path) -> Result<()> {
    std::fs::create_dir_all(folder).map_err(|cause| Failure::io(format_args!("create {}", folder.display()), &cause))
}

impl Shelves {
    pub(crate) fn new(out_dir: Option<&Path>, home: Option<&Path>) -> Result<Self> {
        out_dir.map(create).transpose()?;
        Ok(Self { out_dir: out_dir.map(Path::to_owned), home: home.map(Path::to_owned) })
    }

    fn folders(&self, purpose: Purpose) -> Vec<PathBuf> {
        let mut folders = Vec::from_iter(self.out_dir.clone().filter(|_| purpose != Purpose::Drawing));
        if let Some(home) = &self.home {
            folders.push(home.join(Folder::Results.name()));
            if let Purpose::Definition(library) = purpose {
                folders.push(home.join(library.name()));
            }
        }
        if folders.is_empty() && purpose == Purpose::Export {
            folders.push(PathBuf::new());
        }
        folders
    }

    /// Writes the file wherever it belongs, which may be nowhere, and gives the first place.
    pub(super) fn put(&self, file: &ResultFile, limits: &Budget) -> Result<Option<PathBuf>> {
        let folders = self.folders(file.purpose());
        let Some(first) = folders.first() else { return Ok(None) };
        let text = file.text(limits)?;
        for folder in &folders {
            create(folder)?;
            Destination::new(Some(&folder.join(file.name())))?.write_text(|out| out.write_all(text.as_bytes()))?;
        }
        Ok(Some(first.join(file.name())))
    }
}
