//! The findings about a set of rules.

use nerode_core::{Error, LetterId};

/// A rule: its position in a [`LabelledNfa`](nerode_core::LabelledNfa), from zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RuleId(u32);

impl RuleId {
    /// The rule at this position.
    pub const fn new(position: u32) -> Self {
        Self(position)
    }

    /// The position of this rule, for indexing.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// What [`check_rules`](crate::check_rules) finds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RuleReport {
    pub(super) hidden: Vec<HiddenRule>,
    pub(super) overlaps: Vec<Overlap>,
}

impl RuleReport {
    /// The rules that never give the first match, in order.
    pub fn hidden(&self) -> &[HiddenRule] {
        &self.hidden
    }

    /// Each pair of rules with a common word, ordered by the later rule and then the earlier.
    pub fn overlaps(&self) -> &[Overlap] {
        &self.overlaps
    }
}

/// What [`hidden_rules`](crate::hidden_rules) finds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct HiddenRules {
    pub(super) hidden: Vec<HiddenRule>,
    pub(super) undecided: Vec<RuleId>,
    pub(super) stopped_by: Option<Error>,
}

impl HiddenRules {
    pub(super) fn undecided_among(rules: usize) -> Self {
        Self { hidden: Vec::new(), undecided: (0..rules as u32).map(RuleId).collect(), stopped_by: None }
    }

    /// The hidden rules, in order.
    ///
    /// # Errors
    /// If the budget ran out, so that there may be more.
    pub fn into_all(self) -> Result<Vec<HiddenRule>, Error> {
        self.stopped_by.map_or(Ok(self.hidden), Err)
    }

    /// The rules that are known to be hidden, in order.
    pub fn found(&self) -> &[HiddenRule] {
        &self.hidden
    }

    /// The rules that may or may not be hidden, in order.
    pub fn undecided(&self) -> &[RuleId] {
        &self.undecided
    }

    /// Why rules are undecided.
    pub fn stopped_by(&self) -> Option<&Error> {
        self.stopped_by.as_ref()
    }
}

/// A rule that never gives the first match.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HiddenRule {
    pub(super) rule: RuleId,
    pub(super) hidden_by: Vec<RuleId>,
}

impl HiddenRule {
    /// The rule that never wins.
    pub fn rule(&self) -> RuleId {
        self.rule
    }

    /// Earlier rules that together match all its words, in order. There are none if it matches nothing.
    pub fn hidden_by(&self) -> &[RuleId] {
        &self.hidden_by
    }
}

/// Two rules that match a common word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Overlap {
    pub(super) earlier: RuleId,
    pub(super) later: RuleId,
    pub(super) word: Box<[LetterId]>,
}

impl Overlap {
    /// The rule that comes first.
    pub fn earlier(&self) -> RuleId {
        self.earlier
    }

    /// The rule that comes second.
    pub fn later(&self) -> RuleId {
        self.later
    }

    /// A shortest word that both match, over the alphabet of the rules.
    pub fn word(&self) -> &[LetterId] {
        &self.word
    }
}
