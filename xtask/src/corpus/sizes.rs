//! Folders of NFAs with the sizes of their minimal DFAs.

use std::ffi::OsStr;
use std::path::Path;

use super::program::{Program, ensure};
use super::{Case, expected};
use crate::Result;

/// A case is quick if its published time is at most this.
const QUICK_SECONDS: f64 = 0.7;

pub(super) fn cases(set: &str, folder: &Path, options: &[String]) -> Result<Vec<Case>> {
    let case = |[file, states, seconds]: [String; 3]| {
        let states = if states == "-" { None } else { Some(states.parse::<u64>()?) };
        let (path, options) = (folder.join(&file), options.to_vec());
        let check = move |program: &Program| {
            let result = program.scratch_file("result");
            let mut arguments: Vec<&dyn AsRef<OsStr>> = vec![&"canonize", &path, &"-o", &result];
            arguments.extend(options.iter().map(|option| option as &dyn AsRef<OsStr>));
            let stats = program.call(&arguments)?.stats;
            let found = &stats["output"]["complete_states"];
            ensure(states.is_none_or(|states| *found == states), || {
                format!("{found} states instead of {}", states.unwrap_or_default())
            })?;
            let mebibytes = stats["peak_memory_bytes"].as_u64().unwrap_or_default() >> 20;
            Ok(format!("{found} states, {mebibytes} MiB, {}", stats["strategy"].as_str().unwrap_or_default()))
        };
        let is_quick = seconds.parse().is_ok_and(|seconds: f64| seconds <= QUICK_SECONDS);
        Ok(Case { name: format!("{set}/{file}"), is_quick, has_answer: states.is_some(), check: Box::new(check) })
    };
    expected(folder, ["file", "minimal_complete_states", "published_best_seconds"])?.into_iter().map(case).collect()
}
