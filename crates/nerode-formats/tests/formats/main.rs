//! Tests of the readers and writers through the public interface.

mod round_trip;
mod support;
