//! Families of sets that answer one question quickly: is some member a subset of this set?
//!
//! Each member has an owner, and a query looks at one owner's members only. Members are never evicted by smaller
//! ones: the searches take small sets first, so that would gain little. An index may miss a subset, which costs the
//! search time but is sound, and it never misses an exact repeat, so the search ends.

mod dense;
mod sparse;

pub(crate) use dense::DenseAntichain;
pub use sparse::SparseAntichain;
