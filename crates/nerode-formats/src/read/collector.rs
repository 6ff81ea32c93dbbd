//! Where every text reader puts the parts that it finds.

use nerode_core::internal::{Meter, Rows};
use nerode_core::{Alphabet, Edge, LetterId, Nfa, Phase, StateSet};

use super::states::{Interner, StateKey, StateTable};
use crate::error::Result;
use crate::{Document, Letters, ReadOptions, Warning};

/// A label while a file is being read: a letter, or a set of letters if the alphabet is symbolic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Label(pub(crate) u32);

impl Label {
    pub(crate) const EPSILON: Self = Self(u32::MAX);
}

pub(crate) struct Collector<'a> {
    pub(crate) options: &'a ReadOptions,
    pub(crate) meter: Meter,
    states: StateTable,
    labels: Interner,
    moves: Vec<(StateKey, Label, StateKey)>,
    epsilon_moves: Vec<(StateKey, StateKey)>,
    initial: Vec<StateKey>,
    marked: Vec<StateKey>,
    /// Whether the marked states are the ones that reject.
    pub(crate) others_accept: bool,
    warnings: Vec<Warning>,
}

impl<'a> Collector<'a> {
    pub(crate) fn new(options: &'a ReadOptions, input_len: usize) -> Self {
        Self {
            options,
            meter: Meter::new(&options.budget, Phase::Read),
            states: StateTable::new(input_len),
            labels: Interner::default(),
            moves: Vec::new(),
            epsilon_moves: Vec::new(),
            initial: Vec::new(),
            marked: Vec::new(),
            others_accept: false,
            warnings: Vec::new(),
        }
    }

    #[inline]
    pub(crate) fn state(&mut self, name: &str) -> Result<StateKey> {
        self.meter.tick(4)?;
        self.states.key(name, &mut self.meter)
    }

    /// The letter with this name, which joins the alphabet.
    #[inline]
    pub(crate) fn letter(&mut self, name: &str) -> Result<Label> {
        self.meter.tick(4)?;
        self.labels.intern(name, &mut self.meter).map(Label)
    }

    /// Like [`letter`](Self::letter), unless the options, or else `defaults`, make the name epsilon.
    #[inline]
    pub(crate) fn label(&mut self, name: &str, defaults: &[&str]) -> Result<Label> {
        let is_epsilon = match &self.options.epsilon_labels {
            Some(labels) => labels.iter().any(|label| label == name),
            None => defaults.contains(&name),
        };
        if is_epsilon { Ok(Label::EPSILON) } else { self.letter(name) }
    }

    #[inline]
    pub(crate) fn add_move(&mut self, source: StateKey, label: Label, target: StateKey) -> Result<()> {
        self.meter.tick(4)?;
        if label == Label::EPSILON {
            push(&mut self.epsilon_moves, (source, target), &mut self.meter)
        } else {
            push(&mut self.moves, (source, label, target), &mut self.meter)
        }
    }

    /// Adds a move between the states with these names.
    #[inline]
    pub(crate) fn connect(&mut self, source: &str, label: Label, target: &str) -> Result<()> {
        let (source, target) = (self.state(source)?, self.state(target)?);
        self.add_move(source, label, target)
    }

    pub(crate) fn initial(&mut self, name: &str) -> Result<()> {
        let state = self.state(name)?;
        push(&mut self.initial, state, &mut self.meter)
    }

    /// Marks a state as accepting, or as rejecting if the others accept.
    pub(crate) fn mark(&mut self, name: &str) -> Result<()> {
        let state = self.state(name)?;
        push(&mut self.marked, state, &mut self.meter)
    }

    /// Adds a warning, unless it is there already.
    pub(crate) fn warn(&mut self, message: impl Into<String>) {
        let warning = Warning(message.into());
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// The document in which each label is a letter.
    pub(crate) fn finish(mut self) -> Result<Document> {
        let names = std::mem::take(&mut self.labels).into_texts();
        let alphabet = Alphabet::new(&names);
        let mut members = Rows::default();
        names.iter().for_each(|name| members.push(alphabet.find(name)));
        self.finish_with(alphabet.into(), &members)
    }

    /// The document in which each label stands for its row of `members`.
    pub(crate) fn finish_with(self, letters: Letters, members: &Rows<LetterId>) -> Result<Document> {
        let Self { mut meter, states, moves, .. } = self;
        let (numbering, state_names) = states.finish(&mut meter)?;
        let state = |&key: &StateKey| numbering.state(key);
        let edge_count: usize = moves.iter().map(|(_, label, _)| members[label.0 as usize].len()).sum();
        meter.note_states(numbering.count);
        meter.charge(
            (edge_count + 2 * (numbering.count + self.epsilon_moves.len())).saturating_mul(size_of::<Edge>()),
        )?;
        meter.check()?;
        let edges = Rows::group(numbering.count, || {
            moves.iter().flat_map(|(source, label, target)| {
                let (source, target) = (state(source).index(), state(target));
                members[label.0 as usize].iter().map(move |&letter| (source, Edge { letter, target }))
            })
        });
        meter.free(moves);
        meter.check()?;
        let marked = StateSet::from_states(numbering.count, self.marked.iter().map(state));
        let accepting = if self.others_accept { marked.complement() } else { marked };
        let nfa =
            Nfa::from_rows(letters.alphabet().clone(), self.initial.iter().map(state).collect(), accepting, edges)
                .with_epsilon_moves(self.epsilon_moves.iter().map(|(source, target)| (state(source), state(target))))?;
        let mut document = Document::from(nfa);
        (document.letters, document.state_names, document.warnings) = (letters, state_names, self.warnings);
        Ok(document)
    }
}

/// Appends to a vector whose growth is charged to `meter`.
#[inline]
pub(crate) fn push<T>(vec: &mut Vec<T>, item: T, meter: &mut Meter) -> Result<()> {
    meter.reserve(vec, 1)?;
    vec.push(item);
    Ok(())
}
