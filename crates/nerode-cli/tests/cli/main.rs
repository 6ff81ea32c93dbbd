//! The program, tested as a user runs it: from a shell.
#![cfg(unix)]

mod answers;
mod batch;
mod files;
mod formats;
mod interface;
mod limits;
mod manual;
mod memory;
mod mona;
mod operations;
mod outputs;
mod patterns;
mod prompt;
mod rules;
mod running;
mod shell;
mod temporal;
mod variants;
mod wide;
