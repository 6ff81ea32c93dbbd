//! Runs the examples of the Rust guide.

#[cfg(doctest)]
#[doc = include_str!("../docs/guides/rust.md")]
struct Guide;
