//! Pairs of automata with their inclusions. Every witness is replayed on both.

use std::path::Path;

use super::program::{Fault, Program, ensure};
use super::{Case, expected};
use crate::Result;

/// A pair is quick if its files are no larger than this together.
const QUICK_BYTES: u64 = 1 << 20;

pub(super) fn cases(folder: &Path) -> Result<Vec<Case>> {
    let case = |[pair, forward, shortest, backward]: [String; 4]| {
        let [left, right] = ["lhs", "rhs"].map(|side| folder.join(format!("{pair}-{side}.mata")));
        let is_quick = left.metadata()?.len() + right.metadata()?.len() <= QUICK_BYTES;
        let (forward, backward) = (forward.parse()?, backward.parse()?);
        let shortest = if shortest == "-" { None } else { Some(shortest.parse()?) };
        let check = move |program: &Program| {
            check_inclusion(program, &left, &right, forward, None)?;
            check_inclusion(program, &right, &left, backward, None)?;
            if shortest.is_some() {
                check_inclusion(program, &left, &right, forward, shortest)?;
            }
            Ok(format!("lhs in rhs: {forward}, rhs in lhs: {backward}"))
        };
        Ok(Case { name: format!("inclusion/{pair}"), is_quick, has_answer: true, check: Box::new(check) })
    };
    expected(folder, ["pair", "lhs_in_rhs", "shortest_counterexample", "rhs_in_lhs"])?.into_iter().map(case).collect()
}

fn check_inclusion(
    program: &Program,
    smaller: &Path,
    larger: &Path,
    holds: bool,
    shortest: Option<u64>,
) -> std::result::Result<(), Fault> {
    let answer = match shortest {
        Some(_) => program.call(&[&"include", &smaller, &larger, &"--json", &"--shortest"]),
        None => program.call(&[&"include", &smaller, &larger, &"--json"]),
    }?;
    ensure(answer.is_yes == holds, || format!("the answer for {} should be {holds}", smaller.display()))?;
    if holds {
        return Ok(());
    }
    let witness = serde_json::from_str::<serde_json::Value>(&answer.stdout)?["witness"].take();
    ensure(shortest.is_none_or(|length| witness["length"] == length), || format!("not a shortest witness: {witness}"))?;
    let word = witness["word"].as_str().ok_or_else(|| Fault::Wrong("no witness".to_owned()))?;
    let accepts = |path: &Path| program.call(&[&"accepts", &path, &"--", &word]).map(|answer| answer.is_yes);
    ensure(accepts(smaller)? && !accepts(larger)?, || format!("the witness does not replay: {witness}"))
}
