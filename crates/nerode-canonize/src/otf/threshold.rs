//! When to minimize.

use std::fmt;
use std::sync::Arc;

/// The partial DFA, as a [`Threshold`] sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sizes {
    /// The states whose moves are known.
    pub explored: usize,
    /// The states that wait for their turn.
    pub unexplored: usize,
    /// The states that were explored since the last minimization.
    pub newly_explored: usize,
}

/// Decides when the partial DFA is minimized. This affects time and memory, never the result.
///
/// Any closure from `&Sizes` to `bool` is a threshold.
pub trait Threshold {
    /// Whether to minimize now. Asked after each state is explored.
    fn is_reached(&mut self, sizes: &Sizes) -> bool;

    /// Hears that the minimization of a DFA of these sizes removed `merged` states.
    fn minimized(&mut self, before: &Sizes, merged: usize) {
        let _ = (before, merged);
    }
}

impl<F: FnMut(&Sizes) -> bool> Threshold for F {
    fn is_reached(&mut self, sizes: &Sizes) -> bool {
        self(sizes)
    }
}

/// Minimizes at regular intervals. On a DFA that does not shrink, that takes quadratic time.
#[derive(Clone, Debug)]
pub struct FixedThreshold {
    interval: usize,
}

impl FixedThreshold {
    /// Minimizes whenever `interval` more states are explored.
    pub fn new(interval: usize) -> Self {
        Self { interval }
    }

    /// Minimizes only at the end.
    pub fn never() -> Self {
        Self::new(usize::MAX)
    }
}

impl Threshold for FixedThreshold {
    fn is_reached(&mut self, sizes: &Sizes) -> bool {
        sizes.newly_explored >= self.interval
    }
}

/// Minimizes often while that pays and seldom while it does not. The default.
///
/// The interval is a share of the DFA's size, so all minimizations together cost a bounded multiple of one that has
/// every state. The share halves after a minimization that removed many of the new states, and doubles after one that
/// removed few.
#[derive(Clone, Debug, Default)]
pub struct AdaptiveThreshold {
    halvings: u32,
}

impl AdaptiveThreshold {
    const MIN_INTERVAL: usize = 256;
    const MAX_HALVINGS: u32 = 3;

    /// A threshold that has seen no minimization.
    pub fn new() -> Self {
        Self::default()
    }
}

impl Threshold for AdaptiveThreshold {
    fn is_reached(&mut self, sizes: &Sizes) -> bool {
        let kept = sizes.explored.saturating_sub(sizes.newly_explored);
        sizes.newly_explored >= Self::MIN_INTERVAL.max(kept >> self.halvings)
    }

    fn minimized(&mut self, before: &Sizes, merged: usize) {
        let paid = merged >= before.newly_explored / 4;
        self.halvings = if paid { Self::MAX_HALVINGS.min(self.halvings + 1) } else { self.halvings.saturating_sub(1) };
    }
}

/// A threshold as part of a [`Config`](crate::Config). Every run starts from a copy of it.
#[derive(Clone, Default)]
pub(crate) struct ThresholdSource(Option<Arc<dyn Fn() -> Box<dyn Threshold> + Send + Sync>>);

impl ThresholdSource {
    pub(crate) fn new(threshold: impl Threshold + Clone + Send + Sync + 'static) -> Self {
        Self(Some(Arc::new(move || Box::new(threshold.clone()))))
    }

    pub(super) fn fresh(&self) -> Box<dyn Threshold> {
        match &self.0 {
            Some(copy) => copy(),
            None => Box::new(AdaptiveThreshold::new()),
        }
    }
}

impl fmt::Debug for ThresholdSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.0.is_some() { "custom" } else { "adaptive" })
    }
}
