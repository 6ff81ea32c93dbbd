//! Temporal formulas in Spot's syntax, with the live states of their minimal DFAs.

use std::path::Path;

use super::program::{Program, ensure};
use super::{Case, expected};
use crate::Result;

/// A case is quick if the best peer needs at most this.
const QUICK_SECONDS: f64 = 0.05;

pub(super) fn cases(folder: &Path) -> Result<Vec<Case>> {
    let case = |[file, states, seconds]: [String; 3]| {
        let (path, states) = (folder.join(&file), if states == "-" { None } else { Some(states.parse::<u64>()?) });
        let check = move |program: &Program| {
            let result = program.scratch_file("result.nerode");
            let stats = program.call(&[&"canonize", &path, &"--syntax", &"spot", &"-o", &result])?.stats;
            let found = &stats["output"]["states"];
            ensure(states.is_none_or(|states| *found == states), || {
                format!("{found} states instead of {}", states.unwrap_or_default())
            })?;
            Ok(format!("{found} states, {} MiB", stats["peak_memory_bytes"].as_u64().unwrap_or_default() >> 20))
        };
        let is_quick = seconds.parse().is_ok_and(|seconds: f64| seconds <= QUICK_SECONDS);
        Ok(Case { name: format!("ltlf/{file}"), is_quick, has_answer: states.is_some(), check: Box::new(check) })
    };
    expected(folder, ["file", "live_states", "best_peer_seconds"])?.into_iter().map(case).collect()
}
