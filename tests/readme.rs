//! Runs the Rust example of the workspace's README.

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
