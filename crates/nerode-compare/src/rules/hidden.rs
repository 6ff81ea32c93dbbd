//! The rules that never give the first match.

use nerode_core::support::Meter;
use nerode_core::{Budget, Error, LabelledNfa, Phase};

use super::parts::Parts;
use super::report::{HiddenRule, HiddenRules, RuleId};
use super::words::{Found, Question, WordFinder};
use crate::config::Config;

/// Finds the rules that never give the first match. This is far quicker than to find the overlaps too.
///
/// If the budget runs out, the result has what was found until then, and names the rules that are undecided. The
/// easy rules are decided first, and a rule that passes the limit on states or memory does not stop the others.
pub fn hidden_rules<L>(rules: &LabelledNfa<L>, budget: &Budget) -> HiddenRules {
    let mut meter = Meter::new(budget, Phase::Compare);
    let mut found = HiddenRules::undecided_among(rules.labels().len());
    if let Err(error) = Parts::new(rules, &mut meter).and_then(|parts| decide(&parts, &mut found, &mut meter)) {
        found.stopped_by = Some(error);
    }
    found.hidden.sort_unstable_by_key(HiddenRule::rule);
    found
}

/// Takes each rule that is decided off the undecided ones.
fn decide(parts: &Parts, found: &mut HiddenRules, meter: &mut Meter) -> Result<(), Error> {
    let mut finder = WordFinder::new(parts, None, meter)?;
    for race in [None, Some(Config::new())] {
        (finder.race, found.stopped_by) = (race, None);
        let HiddenRules { hidden, undecided, stopped_by } = &mut *found;
        undecided.retain(|&rule| {
            if stopped_by.as_ref().is_some_and(|error| !error.is_local()) {
                return true;
            }
            match finder.find(Question::word_of(rule), |other: RuleId| other < rule, meter) {
                Ok((Found::Word(_), _)) => return false,
                Ok((Found::Nothing, mut hidden_by)) => {
                    hidden_by.sort_unstable();
                    hidden.push(HiddenRule { rule, hidden_by });
                    return false;
                }
                Ok((Found::TooHard, _)) => {}
                Err(error) => *stopped_by = Some(error),
            }
            true
        });
        if let Some(error) = found.stopped_by.take_if(|error| !error.is_local()) {
            return Err(error);
        }
    }
    Ok(())
}
