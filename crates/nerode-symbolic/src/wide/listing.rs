//! To and from the automata of `nerode-core`, which have a letter for each class of assignments.

use nerode_core::classes::{BitSpace, Classes};
use nerode_core::support::text::excerpt;
use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, AutomatonRef, Budget, Dfa, Edge, Error, LetterId, Nfa, Phase, StateId, StateSet};

use super::partition::Partition;
use super::{Form, Variables, WideAutomaton};
use crate::diagram::{Link, Memo, Store};
use crate::guarded::Logic;
use crate::{GuardedNfa, SymbolicDfa, Variable};

/// So few classes are always worth listing.
const FEW_CLASSES: usize = 1 << 10;
const MOST_CLASSES: usize = 1 << 18;

/// How large a listed form is worth making. None has more than 2¹⁸ classes or 1,024 variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Effort {
    /// About as large as the automaton is: 1,024 classes, or two for each guard with 32 moves for each edge.
    Slight,
    /// 2²⁴ moves, and 32 more for each edge. For a DFA whose variables are not in the order of their names, 2²⁰ moves.
    Fair,
    /// 2²⁶ moves, and 1,024 more for each edge.
    Utmost,
}

/// An automaton with a letter for each class of assignments.
#[derive(Clone, Debug)]
pub enum Listed {
    /// From guarded edges, on the same states.
    Nfa(Nfa),
    /// From a DFA, without its dead states.
    Dfa(Dfa),
}

impl WideAutomaton {
    /// The same automaton over the fewest classes that tell its moves apart, unless that is beyond `effort`. Giving up
    /// takes a small part of the time that listing would.
    pub fn listed(&self, effort: Effort, budget: &Budget) -> Result<Option<Listed>, Error> {
        let meter = &mut Meter::new(budget, Phase::Prepare);
        let Some((named, mut partition)) = Self::classes_of(&[self], effort, meter)? else { return Ok(None) };
        match &named[0].form {
            Form::Dfa(dfa) => {
                list_dfa(dfa, &named[0].variables, &mut partition, meter).map(|dfa| Some(Listed::Dfa(dfa)))
            }
            Form::Guarded(nfa) => {
                let most_moves = self.most_moves(effort, partition.count);
                Ok(list_guarded(nfa, &named[0].variables, &mut partition, most_moves, meter)?.map(Listed::Nfa))
            }
        }
    }

    /// Whether the classes that these automata tell apart together are few enough for `effort`.
    pub fn have_few_classes(automata: &[&Self], effort: Effort, budget: &Budget) -> Result<bool, Error> {
        Ok(Self::classes_of(automata, effort, &mut Meter::new(budget, Phase::Prepare))?.is_some())
    }

    fn most_moves(&self, effort: Effort, classes: usize) -> usize {
        let edges = self.edge_count().unwrap_or(self.state_count());
        match effort {
            Effort::Slight if classes <= FEW_CLASSES => FEW_CLASSES * edges,
            Effort::Slight => 32 * edges,
            Effort::Fair if self.dfa().is_some() && !self.variables.by_name().is_sorted() => 1 << 20,
            Effort::Fair => (1 << 24) + 32 * edges,
            Effort::Utmost => (1 << 26) + FEW_CLASSES * edges,
        }
    }

    fn most_classes(&self, effort: Effort) -> usize {
        let most = match &self.form {
            Form::Dfa(_) => self.most_moves(effort, 0) / self.state_count(),
            Form::Guarded(nfa) if effort == Effort::Slight => FEW_CLASSES.max(2 * nfa.guards().len()),
            Form::Guarded(_) => MOST_CLASSES,
        };
        most.min(MOST_CLASSES)
    }

    /// The automata over their joint variables by name, and their classes.
    fn classes_of(
        automata: &[&Self],
        effort: Effort,
        meter: &mut Meter,
    ) -> Result<Option<(Vec<Self>, Partition)>, Error> {
        let Some(joint) = automata.iter().map(|one| one.variables.clone()).reduce(|all, one| all.joined(&one)) else {
            return Ok(None);
        };
        let (joint, most) = (joint.sorted(), automata.iter().map(|one| one.most_classes(effort)).min().unwrap_or(0));
        if joint.names().len() > BitSpace::MAX_VARIABLES {
            return Ok(None);
        }
        let mut named = Vec::new();
        for one in automata {
            // The number of classes does not depend on the order, and another order may be dear.
            let is_reordered = !one.variables.by_name().is_sorted();
            let nodes = if effort == Effort::Utmost { one.affordable_nodes() } else { one.nodes_for_names() };
            if is_reordered
                && (one.node_count() > nodes || Partition::new(&[one.roots()], most, &mut meter.helper())?.is_none())
            {
                return Ok(None);
            }
            let Some(one) = one.reordered(&joint, nodes, meter.budget())? else { return Ok(None) };
            named.push(one);
        }
        let partition = Partition::new(&Vec::from_iter(named.iter().map(Self::roots)), most, meter)?;
        Ok(partition.map(|partition| (named, partition)))
    }

    /// An automaton whose letters are classes of assignments, on the same states. Letters that are names must be vectors
    /// of bits for the variables `beside`, in the order of their names.
    ///
    /// Also fails if the letters are of another kind.
    pub fn from_listed(automaton: AutomatonRef<'_>, beside: &Variables, budget: &Budget) -> Result<Self, Error> {
        let (meter, mut store) = (&mut Meter::new(budget, Phase::Prepare), Store::new());
        let mismatch = |reason| Error::IncompatibleLetters { reason };
        let (variables, diagrams, guards) = match automaton.alphabet().classes() {
            Some(Classes::Ranges(classes)) => {
                return Err(mismatch(format!("one has bits and one has {}", classes.unit())));
            }
            Some(Classes::Bits(classes)) => {
                let (diagrams, guards) = classes.diagrams();
                (Variables::new(classes.variables())?, diagrams, guards.to_vec())
            }
            None => {
                let (variables, mut guards) = (beside.sorted(), vec![Link::FALSE; automaton.alphabet().len()]);
                for letter in automaton.used_letters() {
                    let (name, width) = (automaton.alphabet().name(letter), variables.width());
                    let values = variables.letter(name).filter(|_| !name.contains('=')).ok_or_else(|| {
                        mismatch(format!("the letter `{}` is not a vector of {width} bits", excerpt(name)))
                    })?;
                    guards[letter.index()] = (0..width).map(Variable::new).try_fold(Link::TRUE, |rest, variable| {
                        let [low, high] = if values.get(variable) { [Link::FALSE, rest] } else { [rest, Link::FALSE] };
                        store.test(variable, low, high, meter)
                    })?;
                }
                (variables, &*store, guards)
            }
        };
        Self::from_guarded(GuardedNfa::new(&*automaton.to_nfa(meter)?, diagrams, &guards, meter.budget())?, variables)
    }
}

fn alphabet(partition: &Partition, variables: &Variables, meter: &mut Meter) -> Result<Alphabet, Error> {
    let (meter, mut logic) = (&mut meter.helper(), Logic::default());
    let classes = logic.split(&partition.store, partition.root, |_| true, meter)?;
    Alphabet::from_bit_classes(
        variables.names(),
        &logic.store,
        &Vec::from_iter(classes.iter().map(|class| class.1)),
        meter,
    )
}

fn list_guarded(
    nfa: &GuardedNfa,
    variables: &Variables,
    partition: &mut Partition,
    most_moves: usize,
    meter: &mut Meter,
) -> Result<Option<Nfa>, Error> {
    let mut uses = meter.vec(0, nfa.guards().len())?;
    nfa.skeleton().transitions().for_each(|transition| uses[transition.letter.index()] += 1);
    let (mut members, mut moves, mut memo) = (Rows::default(), 0, Memo::new());
    for (guard, uses) in std::mem::take(&mut partition.parts).into_iter().zip(uses) {
        let pairs = partition.meet(guard, |leaf| uses == 0 || leaf == Link::FALSE, &mut memo, meter)?;
        moves += uses * pairs.len();
        if moves > most_moves {
            return Ok(None);
        }
        members.push_charged(&Vec::from_iter(pairs.iter().map(|pair| LetterId::new(pair[1].index() as u32))), meter)?;
    }
    let alphabet = alphabet(partition, variables, meter)?;
    AutomatonRef::from(nfa.skeleton()).substitute(&alphabet, |letter| &members[letter.index()], meter).map(Some)
}

fn list_dfa(
    dfa: &SymbolicDfa,
    variables: &Variables,
    partition: &mut Partition,
    meter: &mut Meter,
) -> Result<Dfa, Error> {
    let alphabet = alphabet(partition, variables, meter)?;
    let kept: StateSet = dfa.states().map(|state| !dfa.is_dead(state)).collect();
    if kept.is_empty() {
        return Ok(Dfa::empty(alphabet));
    }
    let (mut numbers, mut rows, mut memo) = (meter.vec(0, dfa.state_count())?, Rows::default(), Memo::new());
    kept.iter().zip(0u32..).for_each(|(state, number)| numbers[state.index()] = number);
    for state in kept.iter() {
        let root = partition.parts[state.index()];
        let pairs = partition.meet(root, |leaf| !kept.contains(leaf.state()), &mut memo, meter)?;
        let edge = |[target, class]: [Link; 2]| Edge::new(class.index() as u32, numbers[target.index()]);
        rows.push_charged(&Vec::from_iter(pairs.into_iter().map(edge)), meter)?;
    }
    Dfa::from_rows(alphabet, StateId::new(0), kept.iter().map(|state| dfa.is_accepting(state)).collect(), rows)
}
