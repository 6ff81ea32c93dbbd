//! Programs in MONA's language, with its verdicts, the lengths of its examples and the sizes of its automata.

use std::path::Path;

use serde_json::Value;

use super::program::{Program, ensure};
use super::{Case, expected};
use crate::Result;

const COLUMNS: [&str; 6] =
    ["file", "verdict", "counterexample_length", "example_length", "unrestricted_states", "mona_seconds"];
const QUICK_SECONDS: f64 = 10.0;

pub(super) fn cases(folder: &Path) -> Result<Vec<Case>> {
    let case = |[file, verdict, counterexample, witness, states, seconds]: [String; 6]| {
        let (path, has_answer) = (folder.join(&file), verdict != "-");
        let check = move |program: &Program| {
            let found = spell(&serde_json::from_str(&program.call(&[&"prove", &path, &"--json"])?.stdout)?);
            let wanted = format!("{verdict} {counterexample} {witness}");
            ensure(!has_answer || found == wanted, || format!("should be `{wanted}`, not `{found}`"))?;
            if states != "-" {
                let table =
                    program.call(&[&"canonize", &path, &"--to", &"binary", &"-o", &program.scratch_file("dfa")])?;
                let size = &table.stats["output"]["complete_states"];
                ensure(size.as_u64() == states.parse().ok(), || format!("should have {states} states, not {size}"))?;
            }
            Ok(found)
        };
        let is_quick = seconds.parse().is_ok_and(|seconds: f64| seconds < QUICK_SECONDS);
        Case { name: format!("mona/{file}"), is_quick, has_answer, check: Box::new(check) }
    };
    Ok(expected(folder, COLUMNS)?.into_iter().map(case).collect())
}

fn spell(line: &Value) -> String {
    let verdict = match (line["verdict"] == true, line["satisfiable"] == true) {
        (true, _) => "valid",
        (_, true) => "satisfiable",
        _ => "unsatisfiable",
    };
    format!("{verdict} {} {}", line["counterexample_length"], line["witness_length"]).replace("null", "-")
}
