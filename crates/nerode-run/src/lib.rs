#![doc = include_str!("../README.md")]
#![cfg_attr(not(test), no_std)]
#![forbid(unsafe_code)]

extern crate alloc;

mod error;
mod lexer;
mod long;
mod matcher;
mod stored;
mod table;
mod tokens;

pub use error::MatcherError;
pub use lexer::Lexer;
pub use matcher::{Encoding, Matcher, Output};
pub use table::{State, Table};
pub use tokens::{Token, Tokens, Unmatched};
