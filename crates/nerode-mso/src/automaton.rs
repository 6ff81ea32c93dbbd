//! The automaton of a formula, with the tracks of its variables.

use std::fmt;

use nerode_symbolic::{Output, SymbolicDfa, Variable};

/// The output of the words that break a restriction, or give a number no value.
pub const DONT_CARE: Output = Output(2);

/// What a variable ranges over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Order {
    /// `var0`: a truth value, which stands in the first letter.
    Boolean,
    /// `var1`: a natural number, which is the position of the first 1 after the first letter.
    Number,
    /// `var2`: a finite set, which holds the positions of the 1s after the first letter.
    Set,
}

/// What has this order, such as `a set`.
impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Boolean => "a formula",
            Self::Number => "a number",
            Self::Set => "a set",
        })
    }
}

/// A free variable.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Track {
    /// Its name in the program.
    pub name: String,
    /// What it ranges over.
    pub order: Order,
    /// Its bit in each letter.
    pub variable: Variable,
}

/// A minimal automaton that accepts, rejects or [does not care](DONT_CARE).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automaton {
    /// The states and moves. It tests only the variables of the tracks.
    pub dfa: SymbolicDfa,
    /// The free variables, in the order of their declaration.
    pub tracks: Vec<Track>,
}
