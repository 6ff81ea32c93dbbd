//! The fast algorithms against slow, obvious ones.

mod naive;
mod relations;
