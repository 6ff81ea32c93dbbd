//! The order of a conjunction.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use crate::Backend;
use crate::cost::Cost;

/// The part that holds where all of these do.
///
/// It starts with the smallest. The next is always the one whose size, times the widths of the variables that it adds,
/// is least. Once the result is false, the rest are left out. A single part is given back as it is.
pub fn conjoin<B: Backend>(backend: &mut B, mut parts: Vec<B::Part>) -> Result<B::Part, B::Error> {
    if let Some(position) = parts.iter().position(|part| backend.is_false(part)) {
        return Ok(parts.swap_remove(position));
    }
    // Of equals the later goes first, which is the more recent result.
    parts.reverse();
    parts.sort_by_key(|part| backend.size(part));
    let mut costs: Vec<_> = parts.iter().map(|part| Cost::of(backend.size(part))).collect();
    // The variables that are not joined yet, with their widths and the parts that have them.
    let mut waiting = FxHashMap::<B::Variable, (Cost, Vec<usize>)>::default();
    for (position, part) in parts.iter().enumerate() {
        for (variable, width) in backend.variables(part) {
            let (width, holders) = waiting.entry(variable).or_insert_with(|| (Cost::of(width), Vec::new()));
            costs[position] += *width;
            holders.push(position);
        }
    }
    // Costs only fall, so the entry of a part that comes up first is its latest.
    let entry =
        |(position, &cost): (usize, &Cost)| Reverse((if position == 0 { Cost::default() } else { cost }, position));
    let mut queue: BinaryHeap<_> = costs.iter().enumerate().map(entry).collect();
    let (mut parts, mut joined) = (Vec::from_iter(parts.into_iter().map(Some)), None);
    while let Some(Reverse((_, position))) = queue.pop() {
        let Some(part) = parts[position].take() else { continue };
        for (width, holders) in backend.variables(&part).filter_map(|(variable, _)| waiting.remove(&variable)) {
            for holder in holders {
                costs[holder] -= width;
                queue.push(Reverse((costs[holder], holder)));
            }
        }
        let result = match joined {
            Some(joined) => backend.join(joined, part)?,
            None => part,
        };
        if backend.is_false(&result) {
            return Ok(result);
        }
        joined = Some(result);
    }
    joined.map_or_else(|| backend.constant(true), Ok)
}
