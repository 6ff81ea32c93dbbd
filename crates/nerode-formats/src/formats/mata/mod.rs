//! Mata and its forerunner VTF: a section of `%Key values` lines and `source label target` lines.

mod letters;
mod lexer;
mod read;
mod section;
mod states;
mod write;

pub(crate) use read::read;
pub(crate) use write::{write_formulas, write_mata, write_vectors, write_vtf};
