//! Documents over Boolean variables whose classes of letters are not listed.

mod forms;
mod parts;
mod save;
mod words;

pub(crate) use forms::unlisted_letters;
pub(crate) use parts::{Links, Parts};
pub(crate) use words::{over_vectors, parse_word};
