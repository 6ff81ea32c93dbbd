//! The terminal's and the disk's side of `nerode prove`.

mod json;
mod mona;
mod prompt;
mod shelves;
mod transcript;

pub(crate) use mona::decide_all;
pub(crate) use prompt::prompt;
pub(crate) use shelves::Shelves;
pub(crate) use transcript::Transcript;
