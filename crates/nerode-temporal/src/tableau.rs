//! The search for a shortest trace, which builds no DFA.
//!
//! A position is described by the truth of each atom and each temporal subformula there, as in Clarke, Grumberg and
//! Hamaguchi, "Another Look at LTL Model Checking". Sets of such descriptions are Boolean functions, and the search goes
//! breadth first from those of the first position to one that can be the last.

use nerode_core::support::{Meter, Pacer};
use nerode_core::{Error, tick};
use nerode_symbolic::diagram::{Link, Node};
use nerode_symbolic::{Assignment, Variable};

use crate::functions::{Connective, Functions};
use crate::terms::{Operator, Tense, Term, Terms};

/// Constraints are conjoined in advance for as long as one more adds no more nodes than this.
const CLUSTER_GROWTH: usize = 1 << 11;
/// The work that a step on functions counts for.
const WORK_PER_STEP: usize = 32;

/// Each subformula has two neighbouring variables: for a position, and for the one after it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Later = 0,
    Earlier = 1,
}

impl Side {
    fn variable(self, level: u32) -> Variable {
        Variable::new(2 * level + self as u32)
    }
}

struct Tableau {
    functions: Functions,
    /// What ties a position to the next, and what the last must satisfy, as conjunctions.
    moves: Vec<Link>,
    ends: Vec<Link>,
    /// For each variable, the last of the `moves` that tests it.
    last_uses: Vec<usize>,
    steps_counted: usize,
    pacer: Pacer,
}

/// The atoms and temporal subformulas, each just above the lowest atom that it speaks of.
fn levels(terms: &Terms) -> Vec<Term> {
    // Whether the atom stands inside a further temporal operator, and the atom.
    let (mut anchors, mut found) = (Vec::<(bool, u32)>::new(), Vec::new());
    for (term, operator) in terms.iter() {
        let below = operator.operands().iter().map(|operand| anchors[operand.index()]).min();
        let anchor =
            if let &Operator::Atom(atom) = operator { (false, atom) } else { below.unwrap_or((true, u32::MAX)) };
        let is_temporal = !operator.is_connective() && below.is_some();
        anchors.push((anchor.0 || is_temporal, anchor.1));
        found.extend((!operator.is_connective() && term != Term::TRUE).then_some((anchor.1, term)));
    }
    found.sort_unstable();
    found.into_iter().map(|(_, term)| term).collect()
}

/// The least of the shortest non-empty traces that satisfy `root`, in the atoms that are not `hidden`.
pub(crate) async fn search(
    terms: &Terms,
    root: Term,
    hidden: &Assignment,
    pacer: Pacer,
) -> Result<Option<Vec<Assignment>>, Error> {
    let (levels, (functions, moves, ends, last_uses, steps_counted)) = (levels(terms), Default::default());
    let mut tableau = Tableau { functions, moves, ends, last_uses, steps_counted, pacer };
    let start = tableau.describe(terms, root, &levels).await?;
    let Some(layers) = tableau.layers(start).await? else { return Ok(None) };
    let atom = |(&term, level): (&Term, u32)| match *terms.operator(term) {
        Operator::Atom(atom) if !hidden.get(Variable::new(atom)) => Some((Variable::new(atom), level)),
        _ => None,
    };
    let atoms: Vec<_> = levels.iter().zip(0..).filter_map(atom).collect();
    tableau.least_trace(&layers, &atoms).await.map(Some)
}

impl Tableau {
    async fn apply(&mut self, connective: Connective, pair: [Link; 2]) -> Result<Link, Error> {
        let (result, steps) = (self.functions.apply(connective, pair, &mut self.pacer.meter)?, self.functions.steps());
        tick!(self.pacer, WORK_PER_STEP * (1 + steps - std::mem::replace(&mut self.steps_counted, steps)));
        Ok(result)
    }

    async fn and(&mut self, pair: [Link; 2]) -> Result<Link, Error> {
        self.apply(Connective::And, pair).await
    }

    async fn iff(&mut self, [left, right]: [Link; 2]) -> Result<Link, Error> {
        let opposite = self.functions.not(left, &mut self.pacer.meter)?;
        self.apply(Connective::Xor, [opposite, right]).await
    }

    /// A function of one side, as one of `side`.
    fn shift(&mut self, function: Link, side: Side) -> Result<Link, Error> {
        let node = |functions: &mut Functions, node: Node, meter: &mut Meter| {
            functions.store.test(side.variable(node.variable.get() / 2), node.low, node.high, meter)
        };
        self.functions.rebuild(function, node, &mut self.pacer.meter)
    }

    /// Sets up the constraints, and gives the descriptions of the first position.
    async fn describe(&mut self, terms: &Terms, root: Term, levels: &[Term]) -> Result<Link, Error> {
        let mut values = vec![[Link::TRUE, Link::FALSE]; terms.len()];
        for (term, level) in levels.iter().zip(0..) {
            let mut literal =
                |value| self.functions.literal(Side::Earlier.variable(level), value, &mut self.pacer.meter);
            values[term.index()] = [literal(true)?, literal(false)?];
        }
        let value = |values: &[[Link; 2]], term: &Term| values[term.index()][usize::from(term.is_negated())];
        for (term, operator) in terms.iter().filter(|(_, operator)| operator.is_connective()) {
            let connective = if matches!(operator, Operator::And(_)) { Connective::And } else { Connective::Xor };
            let mut parts: Vec<_> = operator.operands().iter().map(|operand| value(&values, operand)).collect();
            parts.sort_by_key(|&part| self.functions.store.node(part).map(|node| node.variable));
            let mut joined = parts[0];
            for &part in &parts[1..] {
                joined = self.apply(connective, [joined, part]).await?;
            }
            values[term.index()] = [joined, self.functions.not(joined, &mut self.pacer.meter)?];
        }
        let (mut start, mut moves, mut ends) = (value(&values, &root), Vec::new(), Vec::new());
        for term in levels {
            let (own, tense) = (value(&values, term), terms.operator(*term).tense().unwrap_or(Tense::Future));
            let [here, there] =
                if tense == Tense::Future { [Side::Earlier, Side::Later] } else { [Side::Later, Side::Earlier] };
            // What it means with a further position in its direction, and without one.
            let (inside, at_edge) = match terms.operator(*term) {
                Operator::Step(_, operand) => (self.shift(value(&values, operand), there)?, Link::FALSE),
                Operator::AtLast(operand) => (self.shift(own, there)?, value(&values, operand)),
                Operator::Until(_, [left, goal]) => {
                    let (pair, goal) =
                        ([self.shift(value(&values, left), here)?, self.shift(own, there)?], value(&values, goal));
                    let cases = [self.and(pair).await?, self.shift(goal, here)?];
                    (self.apply(Connective::Or, cases).await?, goal)
                }
                _ => continue,
            };
            let (shifted, edge) = (self.shift(own, here)?, self.iff([own, at_edge]).await?);
            moves.push(self.iff([shifted, inside]).await?);
            match tense {
                Tense::Future => ends.push(edge),
                Tense::Past => start = self.and([start, edge]).await?,
            }
        }
        (self.moves, self.ends) = (self.clusters(moves).await?, self.clusters(ends).await?);
        self.last_uses = vec![0; 2 * levels.len()];
        for (position, &cluster) in self.moves.iter().enumerate() {
            let note = |_: &mut Functions, node: Node, _: &mut Meter| {
                self.last_uses[node.variable.index()] = position;
                Ok(Link::TRUE)
            };
            self.functions.rebuild(cluster, note, &mut self.pacer.meter)?;
        }
        Ok(start)
    }

    async fn clusters(&mut self, constraints: Vec<Link>) -> Result<Vec<Link>, Error> {
        let (mut clusters, mut current) = (Vec::new(), Link::TRUE);
        for constraint in constraints {
            let (before, joined) = (self.functions.steps(), self.and([current, constraint]).await?);
            let is_full = self.functions.steps() > before + CLUSTER_GROWTH;
            clusters.extend(is_full.then_some(current));
            current = if is_full { constraint } else { joined };
        }
        clusters.push(current);
        Ok(clusters)
    }

    /// The descriptions that are neighbours of those in `set`, when that is on the side `from`.
    async fn neighbours(&mut self, set: Link, from: Side) -> Result<Link, Error> {
        let mut set = self.shift(set, from)?;
        for position in 0..self.moves.len() {
            set = self.and([set, self.moves[position]]).await?;
            let project = |functions: &mut Functions, node: Node, meter: &mut Meter| match node.variable.get() % 2
                == from as u32
                && self.last_uses[node.variable.index()] == position
            {
                true => functions.or(node.branches(), meter),
                false => functions.store.test(node.variable, node.low, node.high, meter),
            };
            set = self.functions.rebuild(set, project, &mut self.pacer.meter)?;
        }
        self.shift(set, Side::Earlier)
    }

    /// For each position, the descriptions that it has on the shortest traces.
    async fn layers(&mut self, start: Link) -> Result<Option<Vec<Link>>, Error> {
        let (mut layers, mut layer, mut unseen) = (Vec::new(), start, Link::TRUE);
        let last = loop {
            if layer == Link::FALSE {
                return Ok(None);
            }
            let mut ending = layer;
            for position in 0..self.ends.len() {
                ending = self.and([ending, self.ends[position]]).await?;
            }
            if ending != Link::FALSE {
                break ending;
            }
            layers.push(layer);
            unseen = self.apply(Connective::Xor, [unseen, layer]).await?;
            let next = self.neighbours(layer, Side::Earlier).await?;
            layer = self.and([next, unseen]).await?;
        };
        layers.push(last);
        for position in (1..layers.len()).rev() {
            let before = self.neighbours(layers[position], Side::Later).await?;
            layers[position - 1] = self.and([layers[position - 1], before]).await?;
        }
        Ok(Some(layers))
    }

    /// `atoms` are in ascending order, and come with their levels.
    async fn least_trace(&mut self, layers: &[Link], atoms: &[(Variable, u32)]) -> Result<Vec<Assignment>, Error> {
        let (mut trace, mut set) = (Vec::new(), Link::TRUE);
        for &layer in layers {
            if !trace.is_empty() {
                set = self.neighbours(set, Side::Earlier).await?;
            }
            set = self.and([set, layer]).await?;
            let mut ones = Vec::new();
            for &(atom, level) in atoms.iter().rev() {
                let is_false = self.functions.literal(Side::Earlier.variable(level), false, &mut self.pacer.meter)?;
                match self.and([set, is_false]).await? {
                    Link::FALSE => ones.push(atom),
                    narrowed => set = narrowed,
                }
            }
            trace.push(ones.into_iter().collect());
        }
        Ok(trace)
    }
}
