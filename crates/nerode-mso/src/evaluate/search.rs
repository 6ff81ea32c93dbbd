//! Shortest words of a conjunction, without its product.
//!
//! A shortest word of the conjuncts that are joined is tried on the others. If it passes, it is a shortest of all. If not,
//! the smallest conjunct that refutes it is joined. That order knows nothing of the variables, so the planner takes over
//! once the product is no longer small.

use nerode_plan::{Backend, conjoin};
use nerode_symbolic::Assignment;

use super::algebra::{Algebra, Stop};
use super::part::Part;

pub(super) type Word = Vec<Assignment>;

/// The planner takes over at a product with more nodes.
const SMALL_NODES: usize = 1 << 9;

/// A conjunction that is joined only as far as searches need it.
pub(super) struct Conjunction {
    joined: Part,
    /// Smallest first, joined or not, until the planner has joined them.
    conjuncts: Vec<Part>,
    /// Conjuncts that are joined one by one, and only if no other refutes a word.
    last_resorts: Vec<Part>,
}

impl Conjunction {
    pub(super) fn new(mut conjuncts: Vec<Part>, last_resorts: Vec<Part>, algebra: &mut Algebra) -> Result<Self, Stop> {
        conjuncts.sort_by_key(|part| part.dfa().state_count());
        Ok(Self { joined: algebra.constant(true)?, conjuncts, last_resorts })
    }

    /// A shortest word that also satisfies `extra`, if it is shorter than `bound`. `mend` may offer another word of the
    /// same length in place of one that fails.
    pub(super) fn shortest(
        &mut self,
        extra: &Part,
        bound: usize,
        mend: &dyn Fn(&Word) -> Option<Word>,
        algebra: &mut Algebra,
    ) -> Result<Option<Word>, Stop> {
        let mut partner = extra.clone();
        while let Some(word) = algebra.meet(&self.joined, &partner)?.filter(|word| word.len() < bound) {
            let passes = |word: &Word| {
                self.conjuncts
                    .iter()
                    .chain(&self.last_resorts)
                    .chain([&self.joined, extra])
                    .all(|part| part.accepts(word))
            };
            if let Some(found) = Some(word.clone()).filter(passes).or_else(|| mend(&word).filter(passes)) {
                return Ok(Some(found));
            }
            let refuter = self.conjuncts.iter().position(|part| !part.accepts(&word));
            let is_small = self.joined.dfa().diagrams().nodes().len() <= SMALL_NODES;
            match refuter {
                Some(at) if is_small => self.joined = algebra.join(self.joined.clone(), self.conjuncts[at].clone())?,
                Some(_) => {
                    // The last product need not be built.
                    let largest = self.conjuncts.pop_if(|_| extra.as_constant() == Some(true));
                    self.joined = conjoin(algebra, std::mem::take(&mut self.conjuncts))?;
                    self.last_resorts.extend(largest.clone());
                    partner = largest.unwrap_or(partner);
                }
                None => {
                    let at =
                        self.last_resorts.iter().position(|part| !part.accepts(&word)).expect("some part refutes it");
                    self.joined = algebra.join(self.joined.clone(), self.last_resorts[at].clone())?;
                }
            }
        }
        Ok(None)
    }
}
