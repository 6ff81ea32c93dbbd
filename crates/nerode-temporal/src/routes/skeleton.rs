//! The connectives at the top of a formula, and the parts below them that other routes translate.

use nerode_core::Error;
use nerode_core::support::Pacer;
use nerode_symbolic::{Output, SymbolicDfa};
use rustc_hash::FxHashMap;

use super::products::{self, Shelf};
use crate::terms::{Horizon, Operator, Term, Terms};

/// A leaf outweighs the others if it has this many states, and their product has at most so many times as many.
const LEAST_SPINE_STATES: usize = 16;
const MOST_CONTEXT_RATIO: usize = 64;

/// A term, and whether its DFA accepts the empty trace.
///
/// Every part of a conjunction gets the answer that the whole should give, so no large DFA needs its start mended.
pub(super) type Part = (Term, bool);

pub(super) struct Skeleton {
    /// The formula. The bounded operands of a conjunction are one part.
    pub(super) terms: Terms,
    root: Part,
    /// The connectives, innermost first, with their operands.
    joints: Vec<(Part, Vec<Part>)>,
    /// The parts that are still to translate.
    pub(super) leaves: Vec<Part>,
    uses: FxHashMap<Part, usize>,
}

/// Whether the route of products splits a term.
pub(super) fn is_joint(terms: &Terms, term: Term) -> bool {
    terms.operator(term).is_connective() && terms.horizon(term) == Horizon::Unbounded
}

fn positive((term, accepts_empty): Part) -> Part {
    (term.positive(), accepts_empty != term.is_negated())
}

/// The key of a positive part on a shelf, where the sign has no other use.
pub(super) fn key((term, accepts_empty): Part) -> Term {
    term.negated_if(accepts_empty)
}

impl Skeleton {
    pub(super) fn new(source: &Terms, root: Part) -> Self {
        let mut terms = Terms::new();
        let root = (terms.import(source, root.0, |_| None), root.1);
        let (mut joints, mut leaves, mut uses) = (Vec::new(), Vec::new(), FxHashMap::from_iter([(positive(root), 1)]));
        let mut pending = vec![positive(root)];
        while let Some(part @ (term, accepts_empty)) = pending.pop() {
            let operands = match *terms.operator(term) {
                _ if !is_joint(&terms, term) => {
                    leaves.push(part);
                    continue;
                }
                Operator::Xor([left, right]) => vec![(left, accepts_empty), (right, false)],
                ref conjunction => {
                    let (mut operands, bounded): (Vec<_>, Vec<_>) = conjunction
                        .operands()
                        .iter()
                        .partition(|&&operand| terms.horizon(operand) == Horizon::Unbounded);
                    operands.extend((!bounded.is_empty()).then(|| terms.and(&bounded)));
                    operands.into_iter().map(|operand| (operand, accepts_empty)).collect()
                }
            };
            for &operand in &operands {
                let count = uses.entry(positive(operand)).or_default();
                pending.extend((*count == 0).then(|| positive(operand)));
                *count += 1;
            }
            joints.push((part, operands));
        }
        joints.sort_unstable();
        Self { terms, root, joints, leaves, uses }
    }

    pub(super) fn shelve(&self, part: Part, dfa: SymbolicDfa, shelf: &mut Shelf) -> Result<(), Error> {
        shelf.put(key(part), dfa, self.uses[&part])
    }

    /// The way down to a leaf that outweighs all others, as the position of an operand in each joint on it, innermost
    /// first. It leads through conjunctions alone, and is empty if there is no such leaf.
    fn spine(&self, shelf: &Shelf) -> Vec<(usize, usize)> {
        let sizes = || shelf.iter().map(|(key, dfa)| (dfa.state_count(), key));
        let (states, largest) = sizes().max().expect("there is a leaf");
        let others = sizes().filter(|&(_, key)| key != largest).map(|(states, _)| states.saturating_sub(1).max(1));
        if states < LEAST_SPINE_STATES || others.fold(1, usize::saturating_mul) / MOST_CONTEXT_RATIO > states {
            return Vec::new();
        }
        let (mut spine, mut wanted) = (Vec::new(), largest);
        for (at, (part, operands)) in self.joints.iter().enumerate() {
            let Some(position) = operands.iter().position(|&operand| key(positive(operand)) == wanted) else {
                continue;
            };
            if self.uses[&positive(operands[position])] > 1 || matches!(self.terms.operator(part.0), Operator::Xor(_)) {
                return Vec::new();
            }
            spine.push((at, position));
            wanted = key(*part);
        }
        spine
    }

    /// The minimal DFA, once those of all leaves are on the shelf.
    pub(super) async fn join(self, mut shelf: Shelf, mut pacer: Pacer) -> Result<SymbolicDfa, Error> {
        let take = |shelf: &mut Shelf, part: Part| {
            let dfa = shelf.take(key(positive(part)));
            if part.0.is_negated() { dfa.complement() } else { dfa }
        };
        let spine = self.spine(&shelf);
        for (at, (part, operands)) in self.joints.iter().enumerate() {
            let dfa = match (self.terms.operator(part.0), &operands[..]) {
                _ if spine.binary_search_by_key(&at, |step| step.0).is_ok() => continue,
                (Operator::Xor(_), &[left, right]) => {
                    products::xor([take(&mut shelf, left), take(&mut shelf, right)], &mut pacer).await?
                }
                _ => {
                    products::conjoin(operands.iter().map(|&operand| take(&mut shelf, operand)).collect(), &mut pacer)
                        .await?
                }
            };
            self.shelve(*part, dfa, &mut shelf)?;
        }
        // All that stands round the spine becomes one DFA, so that the large leaf is in one product only. Bit `b` of its
        // output is the verdict of the whole formula if that of the hole is `b`.
        let (mut context, mut hole) = (SymbolicDfa::constant(Output(0b10)), self.root);
        for &(at, position) in spine.iter().rev() {
            let is_negated = hole.0.is_negated();
            let mut others = self.joints[at].1.clone();
            hole = others.remove(position);
            let others =
                products::conjoin(others.into_iter().map(|other| take(&mut shelf, other)).collect(), &mut pacer)
                    .await?;
            let inner = move |outer: Output, others: Output| {
                let verdict = |holds: bool| outer.0 >> u8::from(holds != is_negated) & 1;
                Output(verdict(others.accepts()) << 1 | verdict(false))
            };
            context = SymbolicDfa::paced_product([context, others], inner, &mut pacer).await?;
        }
        if spine.is_empty() {
            return Ok(take(&mut shelf, hole));
        }
        let fill = |context: Output, hole: Output| Output(context.0 >> hole.0 & 1);
        SymbolicDfa::paced_product([context, take(&mut shelf, hole)], fill, &mut pacer).await
    }
}
