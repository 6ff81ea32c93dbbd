//! The terminal's and the disk's side of `nerode prove`.

mod json;
mod prompt;
mod shelves;
mod transcript;

pub(crate) use prompt::prompt;
pub(crate) use shelves::Shelves;
pub(crate) use transcript::Transcript;
