//! What the planner asks of a representation of relations.

use std::hash::Hash;

/// A way to hold relations among variables, and to work on them. Every step of a plan calls it, so it keeps the limits.
pub trait Backend {
    /// The name of a variable.
    type Variable: Copy + Eq + Hash;
    /// A relation. It need not have the variables that it does not depend on.
    type Part;
    /// Why work stopped.
    type Error;

    /// A part of at most this size joins the body of a quantifier if it adds no variable, as it can only spare work.
    const SMALL_SIZE: usize = 32;
    /// Where the widths of all variables multiply to at most this, joining all parts is cheaper than dropping any.
    const SEARCH_WIDTH: usize = 1 << 8;

    /// The different variables of a part. Each has a width: the factor by which it makes work on a part grow, such as
    /// its number of digits. A variable has the same width in every part.
    fn variables(&self, part: &Self::Part) -> impl Iterator<Item = (Self::Variable, usize)>;

    /// A measure such as the number of states, in which a join is at most about the product of its operands.
    fn size(&self, part: &Self::Part) -> usize;

    /// Whether the part is known to hold nowhere. That ends the work, and `false` is always a safe answer.
    fn is_false(&self, part: &Self::Part) -> bool;

    /// The part without variables that always holds, or never.
    fn constant(&mut self, holds: bool) -> Result<Self::Part, Self::Error>;

    /// The part that holds where both do. `first` is what has been joined so far.
    fn join(&mut self, first: Self::Part, second: Self::Part) -> Result<Self::Part, Self::Error>;

    /// The part that holds where this one does for some values of `dropped`, which are some of its variables.
    fn project(&mut self, part: Self::Part, dropped: &[Self::Variable]) -> Result<Self::Part, Self::Error>;
}
