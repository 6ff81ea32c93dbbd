//! All rules on one NFA in which common prefixes are one path, so that a rule meets each of them once.

use nerode_core::support::{Meter, Rows};
use nerode_core::{Error, Nfa};
use nerode_simulation::{Direction, bisimulation};

use super::parts::Parts;
use super::report::RuleId;

pub(super) struct SharedRules {
    /// Its letters are the numbers of sets of letters.
    pub(super) nfa: Nfa,
    /// For each state, the rules that it accepts for, in order.
    pub(super) rules_at: Rows<RuleId>,
    /// For each state, the first and the last rule that it is part of.
    pub(super) spans: Vec<(RuleId, RuleId)>,
}

impl SharedRules {
    pub(super) fn new(parts: &Parts, meter: &mut Meter) -> Result<Self, Error> {
        let apart = parts.side_by_side(&Vec::from_iter(parts.rules()), meter)?;
        meter.charge(apart.memory_usage() + 32 * apart.state_count())?;
        meter.pause();
        // States that the same words lead to may merge, whatever they accept.
        let classes = bisimulation(&apart, Direction::Backward, meter.budget())?;
        meter.resume();
        let owners = || parts.rules().flat_map(|rule| std::iter::repeat_n(rule, parts[rule].state_count()));
        let placed =
            || apart.states().zip(owners()).map(|(state, rule)| (state, classes.class_of(state).index(), rule));
        let mut spans = vec![(RuleId::new(u32::MAX), RuleId::new(0)); classes.class_count()];
        placed().for_each(|(_, class, rule)| spans[class] = (spans[class].0.min(rule), rule));
        let ends = || placed().filter_map(|(state, class, rule)| apart.is_accepting(state).then_some((class, rule)));
        Ok(Self { nfa: classes.quotient(&apart), rules_at: Rows::group(spans.len(), ends), spans })
    }
}
