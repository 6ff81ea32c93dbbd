//! Checking, comparing and running sets of rules whose machine would be too large to build.

mod changes;
mod classifier;
mod hidden;
mod overlaps;
mod parts;
mod report;
mod shared;
mod words;

pub use changes::{all_matches_disagreement, first_match_disagreement};
pub use classifier::RuleClassifier;
pub use hidden::hidden_rules;
use nerode_core::support::Meter;
use nerode_core::{Budget, Error, LabelledNfa, Phase};
pub use overlaps::{Overlaps, overlaps};
pub use report::{HiddenRule, HiddenRules, Overlap, RuleId, RuleReport};

/// Finds the rules that never give the first match, and all pairs of rules that match a common word.
///
/// ```
/// use nerode_core::{Budget, LabelledNfa, Nfa};
///
/// let any = Nfa::builder().initial(0).accepting(0).transition(0, "a", 0).build()?;
/// let one = Nfa::builder().initial(0).accepting(1).transition(0, "a", 1).build()?;
/// let rules = LabelledNfa::from_rules([("ANY", any), ("ONE", one)])?;
/// let report = nerode_compare::check_rules(&rules, &Budget::new())?;
/// assert_eq!(rules.labels()[report.hidden()[0].rule().index()], "ONE");
/// # Ok::<(), nerode_core::Error>(())
/// ```
///
/// # Errors
/// If the budget runs out.
pub fn check_rules<L>(rules: &LabelledNfa<L>, budget: &Budget) -> Result<RuleReport, Error> {
    let budget = &budget.start();
    let mut report = RuleReport { hidden: hidden_rules(rules, budget).into_all()?, overlaps: Vec::new() };
    let mut meter = Meter::new(budget, Phase::Compare).helper();
    for found in overlaps(rules, budget)? {
        let found = found?;
        meter.reserve(&mut report.overlaps, found.len())?;
        meter.charge(found.iter().map(|overlap| size_of_val(overlap.word()) + 2 * size_of::<usize>()).sum())?;
        report.overlaps.extend(found);
    }
    Ok(report)
}
