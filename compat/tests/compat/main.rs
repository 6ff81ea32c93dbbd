//! What the compiler cannot check of the releases' promises.

mod documents;
mod features;
mod machines;
