//! A program that uses every public item of each release, and so compiles only while none is broken.
//!
//! `cargo xtask record-interface` writes its modules. An error in one names the promise that a change broke: mend the
//! change, and leave the module as it is.
#![allow(dead_code, deprecated, non_camel_case_types, non_snake_case, unused, clippy::all)]

#[rustfmt::skip]
#[path = "released/e8190a3"]
mod first {
    mod nerode;
    mod nerode_canonize;
    #[cfg(feature = "cluster")]
    mod nerode_cluster;
    mod nerode_compare;
    mod nerode_core;
    mod nerode_determinize;
    mod nerode_formats;
    mod nerode_generate;
    mod nerode_minimize;
    mod nerode_simulation;
}

#[rustfmt::skip]
#[path = "released/1f60041"]
mod second {
    mod nerode;
    mod nerode_canonize;
    mod nerode_check;
    #[cfg(feature = "cluster")]
    mod nerode_cluster;
    mod nerode_collections;
    mod nerode_compare;
    mod nerode_core;
    mod nerode_determinize;
    mod nerode_draw;
    mod nerode_formats;
    mod nerode_generate;
    mod nerode_letters;
    mod nerode_logic;
    mod nerode_minimize;
    mod nerode_regex;
    mod nerode_search;
    mod nerode_simulation;
}
