//! Tests of the public interface.

mod agreement;
mod classes;
