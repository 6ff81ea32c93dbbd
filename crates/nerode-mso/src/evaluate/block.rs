//! A conjunction under "there exists", with as many of those within it as are too large to be built alone.

use nerode_plan::{conjoin, eliminate, narrow};
use nerode_symbolic::Variable;
use rustc_hash::FxHashSet;

use super::Evaluator;
use super::algebra::{Algebra, Effort, Stop};
use super::part::{Part, position_of, variable_at};
use super::search::Conjunction;
use crate::Order;
use crate::logic::{Formula, Kind, Shape, ShapeId, Var};

/// The product of fewer parts is not worth a try at sparing it.
const MANY_PARTS: usize = 4;

/// The variables of a block. The free ones come first, and each is numbered by its rank.
struct Block {
    orders: Vec<Order>,
    free_count: usize,
    /// The variables in the order of the diagrams. New ones are inserted, so that of the others never changes.
    layout: Vec<Var>,
    positions: Vec<u32>,
    /// The conjuncts that are still to be built, last first.
    pending: Vec<Formula>,
    seen: FxHashSet<Formula>,
}

impl Block {
    fn new(shape: &Shape, ranks: &[u32]) -> Self {
        let free_count = ranks.iter().max().map_or(0, |&rank| rank as usize + 1);
        let mut orders = vec![Order::Set; free_count];
        ranks.iter().zip(&shape.orders).for_each(|(&rank, &order)| orders[rank as usize] = order);
        let positions: Vec<_> = (0..free_count as u32).collect();
        let layout = positions.iter().copied().map(Var).collect();
        Self { orders, free_count, layout, positions, pending: Vec::new(), seen: FxHashSet::default() }
    }

    /// Makes the operands of a shape conjuncts of the block, and its bound variables the block's.
    fn open(&mut self, shape: &Shape, arguments: &[Var]) {
        let first_new = self.orders.len();
        self.orders.extend(&shape.orders[arguments.len()..]);
        let new = |local: Var| Var((first_new + local.index() - arguments.len()) as u32);
        let ours = |operand: &Formula| {
            operand.renamed(|local| arguments.get(local.index()).copied().unwrap_or_else(|| new(local)))
        };
        match &shape.kind {
            Kind::And(operands) => self.pending.extend(operands.iter().rev().map(ours)),
            Kind::Call(body) => self.pending.push(ours(body)),
            Kind::Exists { body, guards } => {
                self.pending.extend(guards.iter().chain([body]).map(ours));
                self.insert_beside_neighbours(&ours(body).arguments, first_new);
            }
            _ => unreachable!("only conjunctions and quantifiers are opened"),
        }
    }

    /// Puts each new variable after the one that comes before it in `wanted`, and any before all others before the next.
    fn insert_beside_neighbours(&mut self, wanted: &[Var], first_new: usize) {
        let is_anchor = |own: &Var| own.index() < first_new && self.orders[own.index()] != Order::Number;
        // Old variables have odd keys.
        let key_of = |own: Var| 2 * self.positions[own.index()] + 1;
        let mut keyed: Vec<_> = self.layout.iter().map(|&own| (key_of(own), own)).collect();
        let mut key = wanted.iter().copied().find(is_anchor).map_or(u32::MAX, |first| key_of(first) - 1);
        let mut is_inserted = vec![false; self.orders.len() - first_new];
        for &own in wanted {
            if is_anchor(&own) {
                key = key_of(own) + 1;
            } else if own.index() >= first_new && !std::mem::replace(&mut is_inserted[own.index() - first_new], true) {
                keyed.push((key, own));
            }
        }
        keyed.sort_by_key(|&(key, _)| key);
        self.layout = keyed.into_iter().map(|(_, own)| own).collect();
        self.positions.resize(self.layout.len(), 0);
        self.layout.iter().zip(0..).for_each(|(own, position)| self.positions[own.index()] = position);
    }
}

impl Evaluator<'_> {
    pub(super) fn block(&mut self, id: ShapeId, ranks: &[u32], effort: Effort) -> Result<Part, Stop> {
        let shape = &self.program.logic[id];
        let mut block = Block::new(shape, ranks);
        block.open(shape, &ranks.iter().copied().map(Var).collect::<Vec<_>>());
        let Some(parts) = self.conjuncts(&mut block, shape, effort)? else {
            return Ok(Part::constant(false, &self.meter)?);
        };

        let orders: Vec<_> = block.layout.iter().map(|own| block.orders[own.index()]).collect();
        let (free, bound) = block.positions.split_at(block.free_count);
        let bound: Vec<_> = bound.iter().copied().map(variable_at).collect();
        let mut algebra = Algebra { is_tidy: shape.is_tidy, ..self.algebra(&orders, effort) };
        let is_bound = |variable| block.layout[position_of(variable)].index() >= block.free_count;
        let result = if bound.is_empty() {
            conjoin(&mut algebra, parts)?
        } else if !shape.is_tidy {
            let body = conjoin(&mut algebra, parts)?;
            nerode_plan::Backend::project(&mut algebra, body, &bound)?
        } else if parts.iter().flat_map(Part::variables).copied().all(is_bound) {
            Part::constant(self.is_satisfiable(parts, &orders, effort)?, &self.meter)?
        } else if parts.len() >= MANY_PARTS && self.hold_for_zeros(&parts, is_bound)? {
            Part::constant(true, &self.meter)?
        } else {
            let rest = eliminate(&mut algebra, &bound, parts)?;
            conjoin(&mut algebra, rest)?
        };
        let mut ranks = vec![0; block.layout.len()];
        free.iter().zip(0..).for_each(|(&position, rank)| ranks[position as usize] = rank);
        Ok(result.moved(&ranks, &self.meter)?)
    }

    /// Whether some word satisfies all of `parts`. While their product is small, a search finds out.
    fn is_satisfiable(&self, parts: Vec<Part>, orders: &[Order], effort: Effort) -> Result<bool, Stop> {
        let anything = Part::constant(true, &self.meter)?;
        let search = |parts: Vec<Part>, effort| {
            let algebra = &mut self.algebra(orders, effort);
            Ok(Conjunction::new(parts, Vec::new(), algebra)?
                .shortest(&anything, usize::MAX, &|_| None, algebra)?
                .is_some())
        };
        match search(parts.clone(), Effort::Trial) {
            Err(Stop::Heavy) => {
                let all: Vec<_> = (0..orders.len() as u32).map(variable_at).collect();
                search(narrow(&mut self.algebra(orders, effort), &all, parts)?, effort)
            }
            result => result,
        }
    }

    /// Whether empty sets, and numbers beyond all others, satisfy the parts whatever the free variables are. That needs no
    /// product.
    fn hold_for_zeros(&self, parts: &[Part], is_bound: impl Fn(Variable) -> bool) -> Result<bool, Stop> {
        for part in parts {
            if part.fixed(&is_bound, false, &self.meter)?.as_constant() != Some(true) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The automata of all conjuncts, unless one is false.
    fn conjuncts(&mut self, block: &mut Block, whole: &Shape, effort: Effort) -> Result<Option<Vec<Part>>, Stop> {
        let (logic, mut built) = (&self.program.logic, Vec::new());
        let body = match &whole.kind {
            Kind::Exists { body, .. } => Some(body.shape),
            _ => None,
        };
        while let Some(conjunct) = block.pending.pop() {
            self.meter.tick(16 * block.layout.len())?;
            let shape = &logic[conjunct.shape];
            if !block.seen.insert(conjunct.clone()) {
                continue;
            }
            let can_open = whole.is_tidy
                && !conjunct.is_negated
                && matches!(shape.kind, Kind::And(_) | Kind::Call(_) | Kind::Exists { .. });
            // A conjunction that is no predicate stands right under a quantifier, for the planner to take apart.
            if can_open && (matches!(shape.kind, Kind::And(_)) || body == Some(conjunct.shape)) {
                block.open(shape, &conjunct.arguments);
                continue;
            }
            // Positions may still change, so the part is built on the ranks of its own variables.
            let mut own = conjunct.arguments.to_vec();
            own.sort_unstable_by_key(|variable| block.positions[variable.index()]);
            own.dedup();
            let rank = |variable: usize| {
                own.partition_point(|other| block.positions[other.index()] < block.positions[variable]) as u32
            };
            match self.automaton(&conjunct, &rank, if can_open { Effort::Trial } else { effort }) {
                Ok(part) if part.as_constant() == Some(false) => return Ok(None),
                Ok(part) if part.as_constant() == Some(true) => {}
                Ok(part) => built.push((part, own)),
                Err(Stop::Heavy) if effort == Effort::Full => block.open(shape, &conjunct.arguments),
                Err(stop) => return Err(stop),
            }
        }
        let placed = built.into_iter().map(|(part, own)| {
            part.moved(&own.iter().map(|variable| block.positions[variable.index()]).collect::<Vec<_>>(), &self.meter)
        });
        Ok(Some(placed.collect::<Result<_, _>>()?))
    }
}
