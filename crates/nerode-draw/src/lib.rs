#![doc = include_str!("../README.md")]

mod columns;
mod diagram;
mod figure;
mod layers;
mod order;
mod outputs;
mod picture;
mod position;
mod route;
mod svg;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod tikz;

pub use figure::Figure;
pub use nerode_core::{AutomatonRef, Budget, Dfa, Error, LabelledNfa, Mealy, Moore, Nfa, StateId};
pub use nerode_letters::Letters;
pub use picture::{Oversize, PictureFormat};
