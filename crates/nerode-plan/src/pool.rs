//! The parts that wait to be joined, indexed by their variables.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::Backend;
use crate::cost::Cost;

/// A variable. The bound ones come first, in their given order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Slot(usize);

/// A part. A later one has a greater number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct PartId(usize);

struct Entry<P> {
    part: P,
    slots: Vec<Slot>,
    size: Cost,
}

#[derive(Default)]
struct Usage {
    width: Cost,
    /// The parts that have the variable, and some that are gone.
    holders: Vec<PartId>,
    holder_count: usize,
    holder_sizes: Cost,
    /// Small parts, some of them gone. Each is listed under its rarest variable only, so a common one has few.
    guards: Vec<PartId>,
    /// Counts changes, which outdate what the queue says.
    version: u64,
}

/// What dropping a variable costs, or at least costs. Of equals, the variable that was bound last is the greatest.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Offer {
    cost: Reverse<Cost>,
    slot: Slot,
    is_exact: bool,
    version: u64,
}

pub(crate) struct Pool<B: Backend> {
    entries: Vec<Option<Entry<B::Part>>>,
    slots: FxHashMap<B::Variable, Slot>,
    usage: Vec<Usage>,
    bound_count: usize,
    /// The parts without variables.
    constants: Vec<PartId>,
    offers: BinaryHeap<Offer>,
    /// Of the variables that some part has.
    width: Cost,
    free_count: usize,
}

impl<B: Backend> Pool<B> {
    pub(crate) fn new(backend: &B, bound: &[B::Variable], parts: Vec<B::Part>) -> Self {
        let (entries, slots, usage, constants, offers, width) = Default::default();
        let mut pool = Self { entries, slots, usage, bound_count: 0, constants, offers, width, free_count: 0 };
        for &variable in bound {
            pool.slot(variable);
        }
        pool.bound_count = pool.usage.len();
        // Which variable is rarest shows only once all parts are in.
        let small: Vec<_> = parts.into_iter().filter_map(|part| pool.enter(backend, part)).collect();
        small.into_iter().for_each(|id| pool.list_as_guard(id));
        pool
    }

    fn slot(&mut self, variable: B::Variable) -> Slot {
        *self.slots.entry(variable).or_insert_with(|| {
            self.usage.push(Usage::default());
            Slot(self.usage.len() - 1)
        })
    }

    pub(crate) fn insert(&mut self, backend: &B, part: B::Part) {
        if let Some(small) = self.enter(backend, part) {
            self.list_as_guard(small);
        }
    }

    /// Gives the part's number if it is small.
    fn enter(&mut self, backend: &B, part: B::Part) -> Option<PartId> {
        let (id, size, mut slots) = (PartId(self.entries.len()), backend.size(&part), Vec::new());
        for (variable, width) in backend.variables(&part) {
            let slot = self.slot(variable);
            let usage = &mut self.usage[slot.0];
            if usage.holder_count == 0 {
                usage.width = Cost::of(width);
                self.width += usage.width;
                self.free_count += usize::from(slot.0 >= self.bound_count);
            }
            usage.holders.push(id);
            usage.holder_count += 1;
            usage.holder_sizes += Cost::of(size);
            slots.push(slot);
        }
        let width = slots.iter().map(|slot| self.usage[slot.0].width).sum();
        slots.iter().for_each(|&slot| self.offer_anew(slot, width));
        self.entries.push(Some(Entry { part, slots, size: Cost::of(size) }));
        (size <= B::SMALL_SIZE).then_some(id)
    }

    fn list_as_guard(&mut self, id: PartId) {
        let slots = self.entries[id.0].iter().flat_map(|entry| &entry.slots);
        match slots.min_by_key(|slot| self.usage[slot.0].holder_count) {
            Some(rarest) => self.usage[rarest.0].guards.push(id),
            None => self.constants.push(id),
        }
    }

    /// Notes a change to the parts of a variable, whose variables together have at least this width.
    fn offer_anew(&mut self, slot: Slot, least_width: Cost) {
        let usage = &mut self.usage[slot.0];
        usage.version += 1;
        if slot.0 < self.bound_count && usage.holder_count > 0 {
            let cost = Reverse(usage.holder_sizes + least_width);
            self.offers.push(Offer { cost, slot, is_exact: false, version: usage.version });
        }
    }

    fn take(&mut self, id: PartId) -> Option<B::Part> {
        let Entry { part, slots, size } = self.entries[id.0].take()?;
        for slot in slots {
            let usage = &mut self.usage[slot.0];
            usage.holder_count -= 1;
            usage.holder_sizes -= size;
            if usage.holder_count == 0 {
                self.width -= usage.width;
                self.free_count -= usize::from(slot.0 >= self.bound_count);
            }
            self.offer_anew(slot, Cost::default());
        }
        Some(part)
    }

    /// The variables of the parts that have this one.
    fn reach(&mut self, slot: Slot) -> FxHashSet<Slot> {
        let holders = &mut self.usage[slot.0].holders;
        holders.retain(|id| self.entries[id.0].is_some());
        holders.iter().flat_map(|id| &self.entries[id.0]).flat_map(|entry| entry.slots.iter().copied()).collect()
    }

    /// The bound variable whose parts have the least product of sizes and widths. The widths are added up only for
    /// one that may be it, so a variable in thousands of parts costs nothing until its turn is near.
    pub(crate) fn cheapest(&mut self) -> Option<Slot> {
        while let Some(offer @ Offer { slot, .. }) = self.offers.pop() {
            if offer.version != self.usage[slot.0].version {
                continue;
            } else if offer.is_exact {
                return Some(slot);
            }
            let width: Cost = self.reach(slot).iter().map(|other| self.usage[other.0].width).sum();
            self.offers.push(Offer { cost: Reverse(self.usage[slot.0].holder_sizes + width), is_exact: true, ..offer });
        }
        None
    }

    /// Takes the parts that have a variable, and the small ones that add no other to them.
    pub(crate) fn take_body(&mut self, slot: Slot) -> Vec<B::Part> {
        let (reach, mut body) = (self.reach(slot), std::mem::take(&mut self.constants));
        body.append(&mut self.usage[slot.0].holders);
        for other in &reach {
            self.usage[other.0].guards.retain(|&id| {
                let Some(entry) = &self.entries[id.0] else { return false };
                body.extend(entry.slots.iter().all(|own| reach.contains(own)).then_some(id));
                true
            });
        }
        body.sort_unstable();
        body.into_iter().filter_map(|id| self.take(id)).collect()
    }

    pub(crate) fn take_all(&mut self) -> Vec<B::Part> {
        (0..self.entries.len()).filter_map(|id| self.take(PartId(id))).collect()
    }

    /// Whether the variable is bound, and no part that waits has it.
    pub(crate) fn can_drop(&self, variable: B::Variable) -> bool {
        self.slots.get(&variable).is_some_and(|slot| slot.0 < self.bound_count && self.usage[slot.0].holder_count == 0)
    }

    pub(crate) fn is_narrow(&self) -> bool {
        self.width <= Cost::of(B::SEARCH_WIDTH)
    }

    pub(crate) fn is_closed(&self) -> bool {
        self.free_count == 0
    }
}
