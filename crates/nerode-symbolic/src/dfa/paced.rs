//! Operations that can be set aside and taken up again, for a caller that races them against something else.

use nerode_core::support::{Meter, Pacer};
use nerode_core::{Error, Phase, tick};

use super::{Output, SymbolicDfa};
use crate::SymbolicNfa;
use crate::canonize::Subsets;

/// The work that a new node counts for.
const WORK_PER_NODE: usize = 16;
/// Steps of the subset construction between two looks at the pacer.
const STEPS_PER_LOOK: usize = 1 << 10;

impl SymbolicDfa {
    /// Like [`product`](Self::product), for two minimal automata. They are freed before the result is minimized, which
    /// does not rest.
    pub async fn paced_product(
        [left, right]: [Self; 2],
        rule: impl Fn(Output, Output) -> Output,
        pacer: &mut Pacer,
    ) -> Result<Self, Error> {
        let meter = &mut pacer.meter.helper();
        meter.charge(left.memory_usage() + right.memory_usage())?;
        let (mut product, mut size) = (left.start_product(&right, &rule, meter)?, 0);
        while product.advance(meter)? {
            tick!(pacer, WORK_PER_NODE * (product.size() - std::mem::replace(&mut size, product.size())));
        }
        let (is_tidy, (moves, pairs)) = (product.stays_reduced(), product.finish(meter)?);
        let outputs = pairs.into_iter().map(|pair| left.output_of(&right, pair, &rule)).collect();
        drop((left, right));
        Self { moves, outputs }.minimize_between(is_tidy, pacer)
    }

    /// Like [`reverse`](Self::reverse). Minimizing the result does not rest.
    pub async fn paced_reverse(self, pacer: &mut Pacer) -> Result<Self, Error> {
        let budget = &pacer.meter.budget().clone();
        let mirror = SymbolicNfa::from(self).paced_reverse(pacer).await?;
        let mut held = Meter::new(budget, Phase::Determinize).helper();
        held.charge(mirror.memory_usage())?;
        let (mut subsets, mut until) = (Subsets::new(&mirror, budget)?, STEPS_PER_LOOK);
        while !subsets.advance(|steps| steps > until)? {
            until += STEPS_PER_LOOK;
            tick!(pacer, WORK_PER_NODE * STEPS_PER_LOOK);
        }
        subsets.into_dfa().minimize_between(false, pacer)
    }

    fn minimize_between(self, is_tidy: bool, pacer: &mut Pacer) -> Result<Self, Error> {
        pacer.meter.pause();
        let minimal = self.smaller(is_tidy, pacer.meter.budget());
        pacer.meter.resume();
        Ok(minimal?.unwrap_or(self))
    }
}
