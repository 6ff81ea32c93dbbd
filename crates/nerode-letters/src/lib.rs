#![doc = include_str!("../README.md")]

mod align;
pub mod bits;
mod description;
pub mod encoding;
pub mod error;
mod formula;
mod kind;
mod letters;
mod members;
mod numeration;
mod projection;
pub mod ranges;
pub mod systems;
pub mod tracks;
pub mod walnut;
mod words;

pub use align::Aligned;
pub use error::{ErrorKind, FormatError, Warning};
pub use kind::LetterKind;
pub use letters::{Letters, Meaning};
pub use members::MAX_LISTED_LETTERS;
pub use nerode_core::support::{Meter, Rows};
pub use nerode_core::{Alphabet, AutomatonRef, Budget, Error, LetterId, Limit, Nfa, Phase, classes};
pub use projection::Change;
