#![doc = include_str!("../README.md")]

mod backend;
mod conjoin;
mod cost;
mod eliminate;
mod pool;

pub use backend::Backend;
pub use conjoin::conjoin;
pub use eliminate::{eliminate, narrow};
