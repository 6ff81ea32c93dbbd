//! Tests of the readers and writers through the public interface.

mod att;
mod dialects;
mod dot;
mod learned;
mod limits;
mod machines;
mod mata;
mod mona;
mod other_tools;
mod own_formats;
mod refusals;
mod regex;
mod round_trip;
mod saved_files;
mod support;
mod symbolic;
mod walnut;
mod written;
