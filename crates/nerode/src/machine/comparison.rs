//! Whether two machines give the same outputs.

use nerode_compare::{
    Config, Disagreement, RuleId, all_matches_disagreement, first_match_disagreement, mealy_disagreement,
    moore_disagreement,
};
use nerode_core::{Alphabet, LabelledNfa, LetterId, Moore};
use nerode_formats::{AnyMachine, Letters};

use super::held::{Machine, Result};
use super::rules::Rule;
use crate::language::Word;

/// A shortest word to which two machines give different outputs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Discrepancy {
    /// The word.
    pub word: Word,
    /// Its output in the machine whose method was called.
    pub left: Option<String>,
    /// Its output in the other.
    pub right: Option<String>,
    /// If both are sets of rules, those that give the word its output in the machine whose method was called.
    pub left_rules: Vec<Rule>,
    /// The same in the other.
    pub right_rules: Vec<Rule>,
}

impl Machine {
    /// Whether both give every word the same output.
    ///
    /// # Errors
    /// As for [`counterexample`](Self::counterexample).
    pub fn is_equivalent(&self, other: &Self) -> Result<bool> {
        Ok(self.counterexample(other)?.is_none())
    }

    /// A shortest word with different outputs, unless the machines are equivalent. A Mealy machine gives the empty word
    /// no output, so beside one that word does not count. Two sets of rules are compared by the rules in which they differ.
    ///
    /// # Errors
    /// If the letters cannot be matched, or the budget runs out.
    pub fn counterexample(&self, other: &Self) -> Result<Option<Discrepancy>> {
        self.counterexample_with(other, &Config::new())
    }

    /// Like [`counterexample`](Self::counterexample), with the algorithm to use. The budget stays the machine's.
    ///
    /// # Errors
    /// As for [`counterexample`](Self::counterexample).
    pub fn counterexample_with(&self, other: &Self, config: &Config) -> Result<Option<Discrepancy>> {
        let operands = [self.letters(), other.letters()];
        Letters::joint(self.letters().alphabet(), operands)?;
        let budget = self.budget.start();
        let [left, right] = [self, other].map(|machine| machine.clone().with_budget(budget.clone()));
        let config = &config.clone().budget(budget);
        let found = match (left.held(), right.held()) {
            (AnyMachine::Rules(ours), AnyMachine::Rules(theirs)) if self.resolves_like(other) => {
                return self.between_rules(other, [ours, theirs], config);
            }
            (AnyMachine::Mealy(left), AnyMachine::Mealy(right)) => mealy_disagreement(left, right, config)?,
            (AnyMachine::Mealy(_), _) => {
                let right = right.moore()?;
                moore_disagreement(&starting_like(&*left.moore()?, &right), &right, config)?
            }
            (_, AnyMachine::Mealy(_)) => {
                let left = left.moore()?;
                moore_disagreement(&left, &starting_like(&*right.moore()?, &left), config)?
            }
            _ => moore_disagreement(&*left.moore()?, &*right.moore()?, config)?,
        };
        let spell = |found: Disagreement<String>| {
            let word = Word::new(&Letters::joint(found.alphabet(), operands)?, found.word());
            let (left_rules, right_rules) = Default::default();
            Ok(Discrepancy {
                word,
                left: found.left().cloned(),
                right: found.right().cloned(),
                left_rules,
                right_rules,
            })
        };
        found.map(spell).transpose()
    }

    /// Whether two sets of rules give the same outputs exactly when their rules give the same names. Names with commas
    /// can make two sets of names look alike.
    fn resolves_like(&self, other: &Self) -> bool {
        let is_plain = |machine: &Self| !machine.keeps_all_matches || !machine.outputs().concat().contains(',');
        self.keeps_all_matches == other.keeps_all_matches && is_plain(self) && is_plain(other)
    }

    fn between_rules(
        &self,
        other: &Self,
        [ours, theirs]: [&LabelledNfa<String>; 2],
        config: &Config,
    ) -> Result<Option<Discrepancy>> {
        let spell = |alphabet: &Alphabet, word: &[LetterId], ids: [Vec<RuleId>; 2]| {
            let word = Word::new(&Letters::joint(alphabet, [self.letters(), other.letters()])?, word);
            let rules = |machine: &Self, side: usize| Vec::from_iter(ids[side].iter().map(|&id| machine.rule(id)));
            let (left_rules, right_rules) = (rules(self, 0), rules(other, 1));
            let [left, right] =
                [&left_rules, &right_rules].map(|rules| self.resolve(rules.iter().map(|rule| &rule.name)));
            Ok(Discrepancy { word, left, right, left_rules, right_rules })
        };
        if self.keeps_all_matches {
            let Some(found) = all_matches_disagreement(ours, theirs, config)? else { return Ok(None) };
            let ids = [found.left(), found.right()].map(|ids| ids.cloned().unwrap_or_default());
            return spell(found.alphabet(), found.word(), ids).map(Some);
        }
        let Some(found) = first_match_disagreement(ours, theirs, config)? else { return Ok(None) };
        let ids = [found.left(), found.right()].map(|id| Vec::from_iter(id.copied()));
        spell(found.alphabet(), found.word(), ids).map(Some)
    }
}

/// A machine made from a Mealy machine, whose start is thus never entered again, with the start's output of `model`.
fn starting_like(machine: &Moore<String>, model: &Moore<String>) -> Moore<String> {
    let (dfa, first) = (machine.dfa(), model.output(model.dfa().start()));
    let output = |state| if state == dfa.start() { first } else { machine.output(state) };
    Moore::on_states(dfa.clone(), output).map(|&output| output.clone())
}
