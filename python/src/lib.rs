//! `nerode._native`: Python's values in, calls of `nerode` under limits, Python's values out.
//!
//! Defaults, operators and documentation are in `package/nerode`, and `_native.pyi` there types what is exported here.

mod counts;
mod failure;
mod generate;
mod graph;
mod language;
mod limits;
mod machine;
mod matcher;
mod mona;
mod numbers;
mod options;
mod prover;
mod reading;
mod spelling;
mod temporal;
mod writing;

use std::ffi::OsString;

use pyo3::prelude::*;

/// It has no ceiling unless the program runs.
#[global_allocator]
static ALLOCATOR: nerode_frontend::Allocator = nerode_frontend::Allocator;

/// Runs the `nerode` program, which takes over the process, and gives its exit status.
#[pyfunction]
fn run_program(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| nerode_cli::program::run(arguments) as u8)
}

#[pymodule]
mod _native {
    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_export]
    use super::{
        counts::Count,
        generate::{cellular, leslie, modular, nth_from_end, random_dfa, tabakov_vardi},
        language::algorithms::{canonize, determinize, minimize, reduce},
        language::building::{build_language, to_graph},
        language::fingerprint::fingerprint,
        language::membership::contains,
        language::questions::{counterexample, has_property, includes},
        language::words::{Words, count, sample, shortest, words},
        language::{Language, combine, hide_variables, over, relabel, to_regex, transform},
        limits::Limits,
        machine::Machine,
        machine::building::{build_mealy, build_moore, rules_of_languages},
        machine::rules::{check_rules, difference, unreadable_rules},
        machine::words::{classify, longest_match, run},
        matcher::Matcher,
        matcher::vocabulary::{Vocabulary, VocabularyIndex},
        mona::MonaProgram,
        options::choices,
        prover::{File, Prover, Relation, Report},
        reading::{ReadOptions, parse, patterns, read, rules_of_patterns, word_list},
        run_program,
        temporal::{Monitor, has_traces, ltlf, monitor, with_traces},
        writing::write_file,
    };
}
