//! Naming the tracks of a machine, and running two such machines in step.

use std::sync::Arc;
use std::time::Instant;

use nerode_core::Dfa;
use rustc_hash::FxHashMap;

use super::{Engine, Key};
use crate::error::{Result, invalid};
use crate::operators::Comparison;
use crate::syntax::script::Verbosity;
use crate::tuples::{Graph, Machine, Merge, NO_LETTER, Track, Tracks, product};

/// One variable of a formula, named or hidden. Each quantifier binds new ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Variable(pub(crate) u32);

impl Variable {
    /// One that no formula has, for the time of one operation.
    pub(crate) const SPARE: Self = Self(u32::MAX);
}

/// Hands out variables that no formula has, and that come after all of its own.
#[derive(Default)]
pub(crate) struct Fresh(u32);

impl Fresh {
    pub(crate) fn variable(&mut self) -> Variable {
        self.0 += 1;
        Variable(u32::MAX / 2 + self.0)
    }
}

/// The first few variables.
pub(crate) fn variables<const N: usize>() -> [Variable; N] {
    std::array::from_fn(|position| Variable(position as u32))
}

/// A machine with a different variable for each track. Without tracks it is a truth value.
#[derive(Clone)]
pub(crate) struct Relation {
    pub(crate) machine: Arc<Machine>,
    pub(crate) variables: Vec<Variable>,
}

/// A relation, or its complement among the valid strings, which often need never be built.
#[derive(Clone)]
pub(crate) struct Signed {
    pub(crate) relation: Relation,
    pub(crate) is_positive: bool,
}

impl Relation {
    pub(crate) fn new(machine: Arc<Machine>, variables: impl Into<Vec<Variable>>) -> Self {
        let variables = variables.into();
        debug_assert_eq!(variables.len(), machine.tracks.len());
        Self { machine, variables }
    }

    /// The machine on the first variables.
    pub(crate) fn in_order(machine: &Arc<Machine>) -> Self {
        Self::new(Arc::clone(machine), Vec::from_iter((0..machine.tracks.len() as u32).map(Variable)))
    }

    pub(crate) fn position(&self, variable: Variable) -> Option<usize> {
        self.variables.iter().position(|&own| own == variable)
    }

    pub(crate) fn has(&self, variable: Variable) -> bool {
        self.variables.contains(&variable)
    }

    pub(crate) fn uses(&self) -> impl Iterator<Item = (Variable, &Track)> + Clone {
        self.variables.iter().copied().zip(self.machine.tracks.iter())
    }

    pub(crate) fn with_machine(&self, machine: Arc<Machine>) -> Self {
        Self::new(machine, self.variables.clone())
    }

    pub(crate) fn signed(self, is_positive: bool) -> Signed {
        Signed { relation: self, is_positive }
    }
}

impl Signed {
    /// Itself, or else its complement.
    pub(crate) fn or_negated(self, keeps_sign: bool) -> Self {
        self.relation.signed(self.is_positive == keeps_sign)
    }
}

/// The different variables among some uses with their tracks, and which of them each use is.
pub(super) fn unite<'a>(
    uses: impl Iterator<Item = (Variable, &'a Track)>,
) -> Result<(Vec<Variable>, Tracks, Vec<usize>)> {
    let (mut variables, mut tracks, mut places) = (Vec::new(), Vec::<&Track>::new(), Vec::new());
    for (variable, track) in uses {
        let place = variables.iter().position(|&known| known == variable).unwrap_or(variables.len());
        match tracks.get_mut(place) {
            Some(known) if known.digits() == track.digits() => *known = known.or(track),
            Some(known) => return Err(invalid(format!("{known} and {track} have different digits"))),
            None => {
                variables.push(variable);
                tracks.push(track);
            }
        }
        places.push(place);
    }
    Ok((variables, Tracks::new(tracks.into_iter().cloned())?, places))
}

impl Engine<'_> {
    pub(crate) fn truth(&mut self, holds: bool) -> Result<Relation> {
        let tracks = Tracks::new([])?;
        let machine = if holds { self.valid(&tracks)? } else { self.nothing(tracks)? };
        Ok(Relation::new(machine, []))
    }

    pub(crate) fn nothing(&mut self, tracks: Tracks) -> Result<Arc<Machine>> {
        let alphabet = self.alphabet(tracks.letter_count())?;
        self.machine(tracks, Graph::Acceptor(Dfa::empty(alphabet)))
    }

    /// The minimal product, over the variables of `first` and then the others of `second`.
    pub(crate) fn merge(&mut self, first: &Relation, second: &Relation, merge: Merge) -> Result<Relation> {
        let (variables, tracks, mut places) = unite(first.uses().chain(second.uses()))?;
        let (places, operands) = (places.split_off(first.variables.len()), [&*first.machine, &*second.machine]);
        let machine = self.remembered(Key::Product(operands.map(|own| own.id), places.clone(), merge), |engine| {
            let (started, alphabet) = (Instant::now(), engine.alphabet(tracks.letter_count())?);
            let graph = product(operands, &places, &tracks, merge, alphabet, &mut engine.meter())?;
            let (pairs, [ours, theirs]) = (graph.dfa().state_count(), operands.map(Machine::state_count));
            let machine = engine.minimal(tracks, graph)?;
            let subject = || format!("  product of {ours} and {theirs} states, with {pairs} pairs");
            engine.trace.step(Verbosity::Details, subject, machine.state_count(), started);
            Ok(machine)
        })?;
        Ok(Relation::new(machine, variables))
    }

    /// Two machines with the same digits, run on the same strings.
    pub(crate) fn merge_machines(
        &mut self,
        first: &Arc<Machine>,
        second: &Arc<Machine>,
        merge: Merge,
    ) -> Result<Arc<Machine>> {
        Ok(self.merge(&Relation::in_order(first), &Relation::in_order(second), merge)?.machine)
    }

    /// The machine with these arguments. Tracks that share one must read the same digits.
    pub(crate) fn bind(&mut self, machine: &Arc<Machine>, arguments: &[Variable]) -> Result<Relation> {
        let (variables, tracks, places) = unite(arguments.iter().copied().zip(machine.tracks.iter()))?;
        Ok(Relation::new(self.rearrange(machine, tracks, places)?, variables))
    }

    /// The machine of a relation with its tracks in this order, numbered canonically.
    pub(crate) fn arrange(&mut self, relation: &Relation, order: &[Variable]) -> Result<Arc<Machine>> {
        let mut uses: Vec<_> = relation.uses().collect();
        let place = |variable| order.iter().position(|&own| own == variable).expect("the order has every variable");
        uses.sort_by_key(|&(variable, _)| place(variable));
        let tracks = Tracks::new(uses.into_iter().map(|(_, track)| track.clone()))?;
        self.rearrange(&relation.machine, tracks, relation.variables.iter().copied().map(place).collect())
    }

    fn rearrange(&mut self, machine: &Arc<Machine>, tracks: Tracks, places: Vec<usize>) -> Result<Arc<Machine>> {
        if places.iter().copied().eq(0..places.len()) {
            return Ok(Arc::clone(machine));
        }
        self.remembered(Key::Rearranged(machine.id, places.clone()), |engine| {
            let stride = |track| {
                (0..places.len()).filter(|&old| places[old] == track).map(|old| machine.tracks.stride(old)).sum()
            };
            let strides: Vec<u32> = (0..tracks.len()).map(stride).collect();
            let mut images = vec![NO_LETTER; machine.tracks.letter_count()];
            for (old, new) in tracks.sums(|track, position| strides[track] * position as u32).into_iter().zip(0..) {
                images[old as usize] = new;
            }
            let graph = engine.relabelled(machine, &images, &tracks)?;
            if tracks.len() == places.len() {
                engine.machine(tracks, graph.renumber())
            } else {
                engine.minimal(tracks, graph)
            }
        })
    }

    /// The graph with each letter replaced by a different image, or dropped.
    pub(crate) fn relabelled(&mut self, machine: &Machine, images: &[u32], tracks: &Tracks) -> Result<Graph> {
        let nfa = machine.graph.relabel(images, self.alphabet(tracks.letter_count())?, &mut self.meter())?;
        Ok(machine.graph.with_moves(Dfa::try_from(&nfa)?))
    }

    /// The word with each output replaced.
    pub(crate) fn map_outputs(&mut self, word: &Relation, image: impl Fn(i64) -> Result<i64>) -> Result<Relation> {
        let Machine { tracks, graph, .. } = &*word.machine;
        let images =
            graph.outputs().iter().map(|&output| Ok((output, image(output)?))).collect::<Result<FxHashMap<_, _>>>()?;
        Ok(word.with_machine(self.minimal(tracks.clone(), graph.map(|output| images[&output]))?))
    }

    /// Where the output of a word compares so with a constant.
    pub(crate) fn compare_output(
        &mut self,
        word: &Relation,
        comparison: Comparison,
        constant: i64,
    ) -> Result<Relation> {
        let Machine { id, tracks, graph, .. } = &*word.machine;
        let machine = self.remembered(Key::Compared(*id, comparison, constant), |engine| {
            engine.minimal(tracks.clone(), graph.acceptor(|output| comparison.holds(&output, &constant)))
        })?;
        Ok(word.with_machine(machine))
    }
}
