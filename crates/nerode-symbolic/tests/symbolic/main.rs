//! Each operation against the explicit one, on random automata with few bits.

mod explicit;
mod guarded;
mod operations;
mod scale;
