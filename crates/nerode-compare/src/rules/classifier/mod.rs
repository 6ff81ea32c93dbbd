//! Which rules match a word, for many words.
//!
//! All rules start out on one lazy DFA, which suits lexers and routes. Where that keeps growing, as it does for rules
//! that search with gaps, a filter of literals picks a few rules, and each of those runs on a lazy DFA of its own.

mod filter;
mod lazy;
mod literals;

use std::fmt;

use filter::Filter;
use lazy::{Effort, LazyDfa, Start};
use nerode_core::support::Meter;
use nerode_core::{Budget, Error, LabelledNfa, LetterId, Phase};

use super::parts::{Parts, Union};
use super::report::RuleId;

const CACHE_BYTES: usize = 64 << 20;
/// The work that the DFA of all rules may take: at first, for each state of a rule, and for each letter that it reads.
const WORK_AT_FIRST: usize = 1 << 20;
const WORK_PER_STATE: usize = 64;
const WORK_PER_LETTER: usize = 8;

/// Tells which rules of a set match a word, without the machine of all the rules together. It keeps what it learns
/// from each word in a cache of at most 64 MiB, so it gets faster with use.
///
/// ```
/// use nerode_compare::{Budget, LabelledNfa, Nfa, RuleClassifier, RuleId};
///
/// let one = Nfa::builder().initial(0).accepting(1).transition(0, "a", 1).build()?;
/// let any = Nfa::builder().initial(0).accepting(0).transition(0, "a", 0).build()?;
/// let rules = LabelledNfa::from_rules([("ONE", one), ("ANY", any)])?;
/// let a = rules.nfa().alphabet().find("a").unwrap();
/// let mut classifier = RuleClassifier::new(&rules, &Budget::new())?;
/// assert_eq!(classifier.first_match(&[a, a])?, Some(RuleId::new(1)));
/// assert_eq!(classifier.all_matches(&[a])?.len(), 2);
/// # Ok::<(), nerode_compare::Error>(())
/// ```
pub struct RuleClassifier {
    parts: Parts,
    matcher: Matcher,
    budget: Budget,
}

impl RuleClassifier {
    /// Prepares the rules. The budget limits this call and each later one; the cache takes at most a quarter of its memory.
    ///
    /// # Errors
    /// If the budget runs out.
    pub fn new<L>(rules: &LabelledNfa<L>, budget: &Budget) -> Result<Self, Error> {
        let mut meter = Meter::new(budget, Phase::Prepare);
        let parts = Parts::new(rules, &mut meter)?;
        Ok(Self { matcher: Matcher::new(&parts, &meter)?, parts, budget: budget.clone() })
    }

    /// Goes to the filter and the single rules at once, which small sets never need. The answers are the same.
    #[doc(hidden)]
    pub fn rule_by_rule(mut self) -> Result<Self, Error> {
        self.matcher.split(&self.parts, &self.budget)?;
        Ok(self)
    }

    /// The first rule that matches the word.
    ///
    /// # Errors
    /// If a letter is not in the alphabet of the rules, or the budget runs out.
    pub fn first_match(&mut self, word: &[LetterId]) -> Result<Option<RuleId>, Error> {
        self.check(word)?;
        self.matcher.first_match(word, &self.parts, |_| true, &self.budget)
    }

    /// The rules that match the word, in order.
    ///
    /// # Errors
    /// As for [`first_match`](Self::first_match).
    pub fn all_matches(&mut self, word: &[LetterId]) -> Result<&[RuleId], Error> {
        self.check(word)?;
        self.matcher.matches(word, &self.parts, |_| true, Extent::All, &self.budget)
    }

    fn check(&self, word: &[LetterId]) -> Result<(), Error> {
        let foreign = word.iter().copied().max().filter(|last| last.index() >= self.parts.alphabet.len());
        foreign.map_or(Ok(()), |letter| Err(Error::UnknownLetter(letter)))
    }
}

impl fmt::Debug for RuleClassifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RuleClassifier").field("rules", &self.parts.len()).finish_non_exhaustive()
    }
}

/// How many of the rules that match are asked for.
#[derive(Clone, Copy)]
pub(super) enum Extent {
    First,
    All,
}

/// A classifier without its rules, which the checks share with their searches.
pub(super) struct Matcher {
    union: Union,
    dfa: LazyDfa,
    cache_bytes: usize,
    /// There is none while all rules run together.
    filter: Option<Filter>,
    allowed_work: usize,
    found: Vec<RuleId>,
    /// Holds the memory.
    meter: Meter,
}

impl Matcher {
    pub(super) fn new(parts: &Parts, meter: &Meter) -> Result<Self, Error> {
        let (mut meter, mut union) = (meter.helper(), Union::default());
        parts.rules().try_for_each(|rule| union.push(rule, parts, &mut meter))?;
        let cache_bytes = CACHE_BYTES.min(meter.available_bytes() / 4);
        let dfa = LazyDfa::new(parts.len(), parts.alphabet.len(), cache_bytes);
        let allowed_work = WORK_AT_FIRST + WORK_PER_STATE * union.state_count();
        // Without a limit, a charge for what may never be used would only falsify the peak.
        meter.charge(if meter.budget().memory_limit().is_some() { cache_bytes } else { 0 })?;
        Ok(Self { union, dfa, cache_bytes, filter: None, allowed_work, found: Vec::new(), meter })
    }

    fn split(&mut self, parts: &Parts, budget: &Budget) -> Result<(), Error> {
        self.dfa = LazyDfa::new(parts.len(), parts.alphabet.len(), self.cache_bytes);
        let mut meter = Meter::new(budget, Phase::Prepare);
        self.filter = Some(Filter::new(parts, &mut meter)?);
        let bytes = meter.bytes();
        drop(meter);
        self.meter.charge(bytes)
    }

    /// The first of the `wanted` rules that matches the word.
    pub(super) fn first_match(
        &mut self,
        word: &[LetterId],
        parts: &Parts,
        wanted: impl Fn(RuleId) -> bool,
        budget: &Budget,
    ) -> Result<Option<RuleId>, Error> {
        Ok(self.matches(word, parts, wanted, Extent::First, budget)?.first().copied())
    }

    /// The `wanted` rules that match the word.
    pub(super) fn matches(
        &mut self,
        word: &[LetterId],
        parts: &Parts,
        wanted: impl Fn(RuleId) -> bool,
        extent: Extent,
        budget: &Budget,
    ) -> Result<&[RuleId], Error> {
        if self.filter.is_none() && (self.dfa.has_overflowed || self.dfa.work > self.allowed_work) {
            self.split(parts, budget)?;
        }
        let count = if let Extent::First = extent { 1 } else { usize::MAX };
        let (effort, rules) = (&mut Effort::new(budget), (&self.union, &parts.sets));
        let Some(filter) = &mut self.filter else {
            self.allowed_work = self.allowed_work.saturating_add(WORK_PER_LETTER * word.len());
            let reached = self.dfa.run(Start::All, word, rules, effort)?;
            self.found.clear();
            self.found.extend(self.union.accepted(reached).filter(|&rule| wanted(rule)).take(count));
            self.found.dedup();
            return Ok(&self.found);
        };
        filter.candidates(word, &mut self.found);
        let (mut kept, mut position) = (0, 0);
        while kept < count
            && let Some(&rule) = self.found.get(position)
        {
            if wanted(rule)
                && self.union.accepted(self.dfa.run(Start::One(rule.index()), word, rules, effort)?).next().is_some()
            {
                self.found[kept] = rule;
                kept += 1;
            }
            position += 1;
        }
        Ok(&self.found[..kept])
    }
}
