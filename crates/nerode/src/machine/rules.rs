//! The check of a set of rules, in the user's terms.

use std::fmt;

use nerode_compare::{Overlap, Overlaps, RuleId, hidden_rules, overlaps};
use nerode_core::support::Meter;
use nerode_core::{Error, LabelledNfa, Phase};
use nerode_formats::AnyMachine;

use super::held::{Machine, Result};
use crate::language::Word;

/// One rule of a set. It displays as its name and place, as in `ELSE (line 3)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Rule {
    /// Its position among the rules, from 0.
    pub index: usize,
    /// Its name, which other rules may share.
    pub name: String,
    /// Its line, from 1, if it was read from a list.
    pub line: Option<usize>,
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{} (line {line})", self.name),
            None => write!(f, "{} (rule {})", self.name, self.index + 1),
        }
    }
}

/// What [`Machine::check_rules`] finds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RuleCheck {
    /// How many rules were checked.
    pub rule_count: usize,
    /// The rules that never give the first match, in order.
    pub unused: Vec<UnusedRule>,
    /// Each pair of rules with a common word, ordered by the later rule and then the earlier.
    pub overlaps: Vec<RuleOverlap>,
}

/// What [`Machine::unused_rules`] finds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnusedRules {
    /// The rules that are known never to give the first match, in order.
    pub found: Vec<UnusedRule>,
    /// The rules that may or may not, in order. There are none unless the budget ran out.
    pub undecided: Vec<Rule>,
    /// Why rules are undecided.
    pub stopped_by: Option<Error>,
}

/// A rule that never gives the first match.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnusedRule {
    /// The rule.
    pub rule: Rule,
    /// Earlier rules that together match all its words. There are none if it matches nothing.
    pub hidden_by: Vec<Rule>,
}

/// Two rules that match a common word.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RuleOverlap {
    /// The rule that comes first.
    pub earlier: Rule,
    /// The rule that comes second.
    pub later: Rule,
    /// A shortest word that both match.
    pub word: Word,
}

/// The iterator of [`Machine::rule_overlaps`]. If the budget runs out, the last item is the error.
#[derive(Debug)]
pub struct RuleOverlaps<'m> {
    machine: &'m Machine,
    rules: std::result::Result<Overlaps, Option<Error>>,
    /// The rest of the overlaps of the last rule that was begun.
    ready: std::vec::IntoIter<Overlap>,
    begun: usize,
}

impl RuleOverlaps<'_> {
    /// The rules whose overlaps with earlier ones have not been found yet.
    pub fn undecided(&self) -> Vec<Rule> {
        self.machine.rules().split_off(self.begun)
    }
}

impl Iterator for RuleOverlaps<'_> {
    type Item = Result<RuleOverlap>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(overlap) = self.ready.next() {
                let [earlier, later] = [overlap.earlier(), overlap.later()].map(|id| self.machine.rule(id));
                return Some(Ok(RuleOverlap {
                    earlier,
                    later,
                    word: Word::new(self.machine.letters(), overlap.word()),
                }));
            }
            let found = match &mut self.rules {
                Ok(rules) => rules.next()?,
                Err(error) => Err(error.take()?),
            };
            match found {
                Ok(found) => (self.ready, self.begun) = (found.into_iter(), self.begun + 1),
                Err(error) => return Some(Err(error.into())),
            }
        }
    }
}

/// None of these builds the machine of all the rules together.
impl Machine {
    /// Its rules, in order. Another kind of machine has none.
    pub fn rules(&self) -> Vec<Rule> {
        let count = self.held_rules().map_or(0, |rules| rules.labels().len() as u32);
        (0..count).map(|position| self.rule(RuleId::new(position))).collect()
    }

    /// Finds the rules that can never win, and all pairs of rules that overlap.
    ///
    /// # Errors
    /// If this is no set of rules, or the budget runs out.
    pub fn check_rules(&self) -> Result<RuleCheck> {
        let started = self.started();
        let UnusedRules { found: unused, stopped_by, .. } = started.unused_rules()?;
        stopped_by.map_or(Ok(()), Err)?;
        let (mut overlaps, mut meter) = (Vec::new(), Meter::new(&started.budget, Phase::Compare).helper());
        for overlap in started.rule_overlaps()? {
            let overlap = overlap?;
            meter.reserve(&mut overlaps, 1)?;
            meter.charge(overlap.word.len() * 2 * size_of::<String>())?;
            overlaps.push(overlap);
        }
        Ok(RuleCheck { rule_count: self.held_rules()?.labels().len(), unused, overlaps })
    }

    /// Finds only the rules that can never win, which is far quicker. A rule that could not be read is not among them.
    /// If the budget runs out, the result has what was found until then, and names the rules that are undecided.
    ///
    /// # Errors
    /// If this is no set of rules.
    pub fn unused_rules(&self) -> Result<UnusedRules> {
        let hidden = hidden_rules(self.held_rules()?, &self.budget);
        let unreadable = self.document.unreadable_rules();
        let was_read = |id: RuleId| unreadable.binary_search_by_key(&id.index(), |rule| rule.index).is_err();
        let rules = |ids: &[RuleId]| ids.iter().filter(|&&id| was_read(id)).map(|&id| self.rule(id)).collect();
        let found = hidden.found().iter().filter(|hidden| was_read(hidden.rule()));
        Ok(UnusedRules {
            found: found
                .map(|one| UnusedRule { rule: self.rule(one.rule()), hidden_by: rules(one.hidden_by()) })
                .collect(),
            undecided: rules(hidden.undecided()),
            stopped_by: hidden.stopped_by().cloned(),
        })
    }

    /// The pairs of rules with a common word as they are found, ordered by the later rule and then the earlier.
    ///
    /// # Errors
    /// If this is no set of rules.
    pub fn rule_overlaps(&self) -> Result<RuleOverlaps<'_>> {
        let rules = overlaps(self.held_rules()?, &self.budget).map_err(Some);
        Ok(RuleOverlaps { machine: self, rules, ready: Vec::new().into_iter(), begun: 0 })
    }

    fn held_rules(&self) -> Result<&LabelledNfa<String>> {
        if let AnyMachine::Rules(rules) = self.held() { Ok(rules) } else { Err(self.lacks("rules to check")) }
    }

    pub(super) fn rule(&self, id: RuleId) -> Rule {
        let name = self.held_rules().expect("only a set of rules has their ids").labels()[id.index()].clone();
        Rule { index: id.index(), name, line: self.document.rule_lines().get(id.index()).copied() }
    }
}
