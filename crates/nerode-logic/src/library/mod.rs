//! What names stand for: the results so far, then the files of a home folder, then the built-in names.

mod bases;
mod blocks;
mod home;
mod names;
mod outdated;
mod stock;

pub use home::Folder;
pub(crate) use home::Home;
pub(crate) use names::Library;
