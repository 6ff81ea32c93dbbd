//! From text to a tree. No crate parses this language, so the parser is our own.

mod declarations;
mod expressions;
mod lexer;
mod parser;
mod tree;

pub(crate) use declarations::parse;
pub(crate) use tree::*;
