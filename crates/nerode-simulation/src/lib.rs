#![doc = include_str!("../README.md")]

mod bisimulation;
mod direction;
#[doc(hidden)]
pub mod internal;
mod pacer;
mod partition;
mod preorder;
mod simulation;

pub use bisimulation::bisimulation;
pub use direction::Direction;
pub use partition::Partition;
pub use preorder::Preorder;
pub use simulation::simulation;
