//! Tests of the public interface.

mod cellular;
