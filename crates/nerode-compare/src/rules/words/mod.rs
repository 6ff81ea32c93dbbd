//! Finding a word that some rules match and others do not.
//!
//! The rules that must not match are left out at first. Each word that is found is then either an answer, or shows one
//! of them that matters, and the search is repeated with that one. Few ever do.

mod cover;
mod search;

use cover::Cover;
use nerode_core::support::Meter;
use nerode_core::{Error, LabelledNfa, LetterId};
use search::search;

use super::classifier::Matcher;
use super::parts::{Parts, Union};
use super::report::RuleId;
use crate::config::Config;
use crate::questions::inclusion_with;

/// Past this many rules that matter, all that share a word with the required ones are taken at once.
const MAX_SINGLE_STEPS: usize = 64;
/// The work of a search before a simulation is computed for it: at first, and for each state of its rules.
const PLAIN_WORK: usize = 1 << 18;
const PLAIN_WORK_PER_STATE: usize = 1 << 8;
/// The work of the search with a simulation, before the question is left to the race.
const SIMULATED_WORK: usize = 1 << 26;
const MAX_SIMULATED_STATES: usize = 1 << 13;

/// What is asked of a word, apart from the rules that must not match it.
#[derive(Clone, Copy)]
pub(super) struct Question {
    required: [RuleId; 2],
    shorter_than: u32,
}

impl Question {
    pub(super) fn word_of(rule: RuleId) -> Self {
        Self { required: [rule; 2], shorter_than: u32::MAX }
    }

    pub(super) fn and_of(self, rule: RuleId) -> Self {
        Self { required: [self.required[0], rule], ..self }
    }

    pub(super) fn shorter_than(self, word: Option<&[LetterId]>) -> Self {
        Self { shorter_than: word.map_or(u32::MAX, |word| word.len() as u32), ..self }
    }

    /// The one or two rules that must match.
    fn rules(&self) -> &[RuleId] {
        &self.required[usize::from(self.is_single())..]
    }

    fn is_single(self) -> bool {
        self.required[0] == self.required[1]
    }
}

pub(super) enum Found {
    Word(Vec<LetterId>),
    Nothing,
    /// Only a search without the race gives this.
    TooHard,
}

pub(super) struct WordFinder<'p> {
    parts: &'p Parts,
    pub(super) matcher: Matcher,
    /// How to answer a hard question, if it is to be answered.
    pub(super) race: Option<Config>,
}

impl<'p> WordFinder<'p> {
    pub(super) fn new(parts: &'p Parts, race: Option<Config>, meter: &Meter) -> Result<Self, Error> {
        Ok(Self { parts, matcher: Matcher::new(parts, meter)?, race })
    }

    /// A word that no `forbidden` rule matches, and the forbidden rules that were needed to tell. The word is a shortest
    /// one if the race is set to find those.
    pub(super) fn find(
        &mut self,
        question: Question,
        forbidden: impl Fn(RuleId) -> bool,
        meter: &mut Meter,
    ) -> Result<(Found, Vec<RuleId>), Error> {
        let (parts, mut others, mut scratch) = (self.parts, Union::default(), meter.helper());
        loop {
            let found = self.find_beside(question, &others, meter)?;
            let Found::Word(word) = &found else { return Ok((found, others.rules)) };
            let Some(rule) = self.matcher.first_match(word, parts, &forbidden, meter.budget())? else {
                return Ok((found, others.rules));
            };
            if others.rules.len() < MAX_SINGLE_STEPS {
                others.push(rule, parts, &mut scratch)?;
                continue;
            }
            others = Union::default();
            for rule in parts.rules().filter(|&rule| forbidden(rule)) {
                let shared = Question::word_of(question.required[0]).and_of(rule);
                if let Found::Word(_) = self.find_beside(shared, &Union::default(), meter)? {
                    others.push(rule, parts, &mut scratch)?;
                }
            }
        }
    }

    /// A word that none of `others` matches.
    fn find_beside(&self, question: Question, others: &Union, meter: &mut Meter) -> Result<Found, Error> {
        let parts = self.parts;
        if others.rules.iter().any(|&other| question.required.iter().any(|&rule| parts.twin(rule) == parts.twin(other)))
        {
            return Ok(Found::Nothing);
        }
        let states =
            others.state_count() + question.rules().iter().map(|&rule| parts[rule].state_count()).sum::<usize>();
        // With no other rule the search takes polynomial time.
        let work = if others.rules.is_empty() { usize::MAX } else { PLAIN_WORK + PLAIN_WORK_PER_STATE * states };
        let mut found = search(parts, question, others, None, work, meter);
        let Some(config) = &self.race else { return found };
        if matches!(found, Ok(Found::TooHard)) && states <= MAX_SIMULATED_STATES {
            let cover = Cover::new(parts, question.rules(), others, meter);
            found = cover.and_then(|cover| search(parts, question, others, Some(&cover), SIMULATED_WORK, meter));
        }
        match found {
            Ok(Found::TooHard) => self.race(question, others, config, meter),
            Err(error) if error.is_local() => self.race(question, others, config, meter),
            found => found,
        }
    }

    fn race(&self, question: Question, others: &Union, config: &Config, meter: &mut Meter) -> Result<Found, Error> {
        let required = question.rules();
        let mut scratch = meter.helper();
        let (mut nfas, classes) = self.parts.over_classes(&[required, &others.rules].concat(), &mut scratch)?;
        let cover = LabelledNfa::from_rules(nfas.drain(required.len()..).map(|nfa| ((), nfa)))?;
        let budget = meter.budget().clone();
        meter.pause();
        if let [first, second] = &nfas[..] {
            nfas[0] = first.intersection(second, &budget)?.trim();
        }
        let verdict = inclusion_with(&nfas[0], cover.nfa(), &config.clone().budget(budget))?;
        meter.resume();
        let word =
            verdict.witness().map(|witness| witness.word().iter().map(|name| classes.first(name)).collect::<Vec<_>>());
        Ok(word.filter(|word| word.len() < question.shorter_than as usize).map_or(Found::Nothing, Found::Word))
    }
}
