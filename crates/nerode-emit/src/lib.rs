#![doc = include_str!("../README.md")]

mod decoder;
mod lexer;
mod lower;
mod names;
mod source;
mod spelling;
mod vocabulary;

pub use source::{Name, SourceLanguage};
pub use spelling::Spelling;
pub use vocabulary::{Vocabulary, VocabularyIndex};
