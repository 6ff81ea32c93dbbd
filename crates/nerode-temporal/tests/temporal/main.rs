//! Formulas against the definition of their operators, and against other tools.

mod meaning;
mod oracles;
mod random_formulas;
mod scale;
mod syntax;
