//! The fast algorithms against slow, obvious ones.

mod budgets;
mod naive;
mod preorders;
mod reduction;
mod relations;
