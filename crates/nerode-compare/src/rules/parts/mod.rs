//! Each rule as an automaton of its own, whose moves read sets of letters.
//!
//! A wildcard is one move here, where the NFA of the rules has one for every letter. Where only the shape counts, the
//! sets pass for plain letters, so the usual algorithms serve.

mod letter_sets;
mod searching;
mod splitting;
mod union;

pub(crate) use letter_sets::{LetterSets, SetId};
use nerode_core::support::{Meter, Rows, check_state_count};
use nerode_core::{Alphabet, Edge, Error, JointAlphabet, LabelledNfa, LetterId, Nfa, StateId, StateSet};
use rustc_hash::FxHashMap;
pub(crate) use union::Union;

use super::report::RuleId;

/// A move on any letter of a set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Move {
    pub(crate) letters: SetId,
    pub(crate) target: StateId,
}

impl From<Edge> for Move {
    fn from(edge: Edge) -> Self {
        Self { letters: SetId(edge.letter.get()), target: edge.target }
    }
}

/// The automaton of one rule, without epsilon moves or useless states.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Part {
    pub(crate) initial: Vec<StateId>,
    pub(crate) accepting: StateSet,
    pub(crate) moves: Rows<Move>,
    /// The state that accepts whatever follows, as after a match of a searching rule.
    pub(crate) sink: Option<StateId>,
    /// The length of a shortest word that each state accepts.
    pub(crate) distances: Vec<u32>,
}

impl Part {
    pub(crate) fn state_count(&self) -> usize {
        self.moves.len()
    }

    /// The length of its shortest word.
    pub(crate) fn shortest(&self) -> Option<u32> {
        self.initial.iter().map(|state| self.distances[state.index()]).min()
    }
}

/// Letters that some rules do not tell apart.
pub(crate) struct Classes {
    alphabet: Alphabet,
    letters: Rows<LetterId>,
}

impl Classes {
    /// The first letter of the class with this name.
    pub(crate) fn first(&self, name: &str) -> LetterId {
        self.letters[self.alphabet.find(name).expect("the name of a class").index()][0]
    }
}

/// The rules of one or two sets, one after another.
pub(crate) struct Parts {
    pub(crate) alphabet: Alphabet,
    pub(crate) sets: LetterSets,
    /// A letter for each of those sets.
    set_letters: Alphabet,
    parts: Vec<Part>,
    /// For each rule, the first with the same automaton.
    twins: Vec<RuleId>,
    /// Holds the memory.
    _meter: Meter,
}

impl Parts {
    pub(crate) fn new<L>(rules: &LabelledNfa<L>, meter: &mut Meter) -> Result<Self, Error> {
        Self::of(&[rules], None, meter)
    }

    /// The rules of `left` and then those of `right`, over the letters of both.
    pub(crate) fn joint<L>(left: &LabelledNfa<L>, right: &LabelledNfa<L>, meter: &mut Meter) -> Result<Self, Error> {
        let joint = nerode_core::AutomatonRef::join([left.nfa().into(), right.nfa().into()], meter)?;
        Self::of(&[left, right], Some(&joint), meter)
    }

    fn of<L>(operands: &[&LabelledNfa<L>], joint: Option<&JointAlphabet>, outer: &mut Meter) -> Result<Self, Error> {
        let alphabet = joint.map_or(operands[0].nfa().alphabet(), JointAlphabet::alphabet).clone();
        let (mut meter, mut sets, mut parts) = (outer.helper(), LetterSets::new(outer), Vec::new());
        let everything = sets.number(alphabet.letters())?;
        let mut grouped = Vec::new();
        for (operand, rules) in operands.iter().enumerate() {
            let image = joint.map(|joint| move |letter| joint.image(operand, letter));
            grouped.push(splitting::Grouped::new(rules.nfa(), image, &mut sets, outer.helper())?);
        }
        meter.charge(sets.len() * size_of::<[Box<str>; 4]>())?;
        let set_letters = Alphabet::numbered(sets.len() as u32);
        let context = splitting::Context { sets: &sets, everything, alphabet: &set_letters };
        for (rules, mut grouped) in operands.iter().zip(grouped) {
            for (_, ends) in rules.rules() {
                outer.pause();
                let part = grouped.part(ends, &context)?;
                outer.resume();
                meter.charge(2 * size_of::<Part>() + part.moves.memory_usage() + 5 * part.state_count())?;
                parts.push(part);
            }
        }
        let mut firsts = FxHashMap::default();
        let twins =
            parts.iter().zip(0..).map(|(part, rule)| *firsts.entry(part).or_insert(RuleId::new(rule))).collect();
        Ok(Self { alphabet, sets, set_letters, parts, twins, _meter: meter })
    }

    pub(crate) fn len(&self) -> usize {
        self.parts.len()
    }

    pub(crate) fn rules(&self) -> impl Iterator<Item = RuleId> + Clone + use<> {
        (0..self.len() as u32).map(RuleId::new)
    }

    /// The first rule with the same automaton as this one.
    pub(crate) fn twin(&self, rule: RuleId) -> RuleId {
        self.twins[rule.index()]
    }

    /// One NFA with the states of these rules in turn, whose letters are the numbers of sets.
    pub(crate) fn side_by_side(&self, rules: &[RuleId], meter: &mut Meter) -> Result<Nfa, Error> {
        let parts = || rules.iter().map(|&rule| &self[rule]);
        let states = check_state_count(parts().map(|part| part.state_count() as u128).sum())? as usize;
        let moves: usize = parts().map(|part| part.moves.items().len()).sum();
        meter.charge(8 * (states + moves))?;
        let (mut edges, mut initial, mut accepting) =
            (Rows::with_capacity(states, moves), Vec::new(), StateSet::new(states));
        for part in parts() {
            let offset = edges.len() as u32;
            let shift = |state: StateId| StateId::new(offset + state.get());
            initial.extend(part.initial.iter().copied().map(shift));
            part.accepting.iter().for_each(|state| _ = accepting.insert(shift(state)));
            for moves in part.moves.iter() {
                edges.push(moves.iter().map(|step| Edge::new(step.letters.0, shift(step.target))));
            }
        }
        Ok(Nfa::from_rows(self.set_letters.clone(), initial, accepting, edges))
    }

    /// These rules as plain NFAs over the classes of letters that they tell apart.
    pub(crate) fn over_classes(&self, rules: &[RuleId], meter: &mut Meter) -> Result<(Vec<Nfa>, Classes), Error> {
        let mut used: Vec<_> =
            rules.iter().flat_map(|&rule| self[rule].moves.items()).map(|step| step.letters).collect();
        used.sort_unstable();
        used.dedup();
        let members =
            || used.iter().zip(0u32..).flat_map(|(&set, at)| self.sets.members(set).map(move |l| (l.index(), at)));
        let size: usize = used.iter().map(|&set| self.sets.size(set)).sum();
        meter.charge(8 * size + 32 * self.alphabet.len())?;
        meter.tick(4 * size + self.alphabet.len())?;
        let sets_with = Rows::group(self.alphabet.len(), members);
        let (mut numbers, mut classes_of, mut letters) =
            (FxHashMap::default(), vec![Vec::new(); used.len()], Vec::new());
        for (letter, sets) in self.alphabet.letters().zip(sets_with.iter()).filter(|(_, sets)| !sets.is_empty()) {
            let fresh = numbers.len() as u32;
            let class = *numbers.entry(sets).or_insert(fresh);
            if class == fresh {
                sets.iter().for_each(|&at| classes_of[at as usize].push(class));
            }
            letters.push((class as usize, letter));
        }
        let (alphabet, mut nfas, mut row) = (Alphabet::numbered(numbers.len() as u32), Vec::new(), Vec::new());
        for part in rules.iter().map(|&rule| &self[rule]) {
            let mut edges = Rows::default();
            for moves in part.moves.iter() {
                row.clear();
                for step in moves {
                    let classes = &classes_of[used.partition_point(|&set| set < step.letters)];
                    row.extend(classes.iter().map(|&class| Edge::new(class, step.target)));
                }
                meter.tick(4 + 4 * row.len())?;
                edges.push_charged(&row, meter)?;
            }
            nfas.push(Nfa::from_rows(alphabet.clone(), part.initial.clone(), part.accepting.clone(), edges));
        }
        Ok((nfas, Classes { alphabet, letters: Rows::group(numbers.len(), || letters.iter().copied()) }))
    }
}

impl std::ops::Index<RuleId> for Parts {
    type Output = Part;

    fn index(&self, rule: RuleId) -> &Part {
        &self.parts[rule.index()]
    }
}
