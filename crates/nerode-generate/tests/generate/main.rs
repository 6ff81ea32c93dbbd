//! Tests of the public interface.

mod cellular;
mod limits;
mod random;
mod snapshots;
mod worst_case;
