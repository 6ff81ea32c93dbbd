//! The states of the required rules that a state of the other rules simulates. No answer lies beyond such a pair.

use nerode_core::support::Meter;
use nerode_core::{Error, StateId};
use nerode_simulation::{Direction, Preorder, simulation};

use crate::rules::parts::{Parts, Union};
use crate::rules::report::RuleId;

pub(super) struct Cover {
    /// On the states of the other rules, as their union numbers them, and then those of the required ones.
    order: Preorder,
    offsets: [u32; 2],
    /// Holds the memory.
    _meter: Meter,
}

impl Cover {
    pub(super) fn new(parts: &Parts, required: &[RuleId], others: &Union, meter: &Meter) -> Result<Self, Error> {
        let mut meter = meter.helper();
        // Taking sets for plain letters misses some pairs, but finds those of a rule and its edit many times sooner.
        let all = parts.side_by_side(&[&others.rules, required].concat(), &mut meter)?;
        let order = simulation(&all, Direction::Forward, meter.budget())?;
        meter.set_bytes(order.memory_usage())?;
        let last = all.state_count() - required.last().map_or(0, |&rule| parts[rule].state_count());
        Ok(Self { order, offsets: [others.state_count() as u32, last as u32], _meter: meter })
    }

    /// Whether one of `others` accepts all that one of the two required states does.
    pub(super) fn covers(&self, others: &[u32], required: [StateId; 2]) -> bool {
        let lower = [0, 1].map(|side| StateId::new(self.offsets[side] + required[side].get()));
        others.iter().any(|&upper| lower.iter().any(|&lower| self.order.is_below(lower, upper.into())))
    }
}
