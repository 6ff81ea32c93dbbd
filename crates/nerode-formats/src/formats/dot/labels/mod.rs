//! What the labels of edges mean. All the different labels of a file are judged together.

mod epsilon;
mod general;
mod guards;
mod interpret;
mod learned;
mod lists;
mod mata;
mod reading;
mod shorthand;
mod toolkits;

pub(super) use interpret::interpret;
pub(super) use learned::read as interpret_learned;
pub(super) use reading::{EdgeLabel, Item, Reading};
pub(super) use toolkits::without_weight;
