#![doc = include_str!("../README.md")]

mod cellular;

pub use cellular::{CellularEncoding, cellular_step};
