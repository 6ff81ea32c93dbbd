//! Nerode's JSON. States are listed one by one, so no declared count can make a small file allocate much.

mod read;
mod read_outputs;
mod read_rule_list;
mod text;
mod wide;
mod write;
mod write_outputs;

pub(crate) use read::read;
pub(crate) use read_rule_list::read_rule_list;
pub(crate) use wide::write_wide;
pub(crate) use write::write;
pub(crate) use write_outputs::write_machine;
