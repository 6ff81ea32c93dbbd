//! Programs against MONA, and against answers that are known.

mod errors;
mod meaning;
mod oracle;
mod random;
