//! The prover against plain arithmetic, the definitions of its words, and brute force on strings.

mod counts;
mod files;
mod formulas;
mod guesses;
mod languages;
mod limits;
mod morphisms;
mod mutations;
mod numerals;
mod rewriting;
mod scripts;
mod searches;
mod session;
mod systems;
mod traps;
mod words;
