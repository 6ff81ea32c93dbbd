//! Where every text reader puts the parts that it finds.

use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, Edge, LetterId, Nfa, StateSet, Transition};
use nerode_letters::Letters;
use rustc_hash::{FxHashMap, FxHashSet};

use super::doubt::doubt;
use super::options::ReadOptions;
use super::outputs::OutputTable;
use super::quick::{Cursor, QuickMove, ShortText};
use super::states::{Interner, StateKey, StateTable};
use crate::document::Document;
use crate::error::{FormatError, Result, Warning, too_large};
use crate::wide::Parts;

/// Labels that stand for several letters may add this many moves, and [`MOVES_PER_LABEL`] for each that is read.
const EXTRA_MOVES: usize = 1 << 26;
const MOVES_PER_LABEL: usize = 1 << 10;
const MAX_WARNINGS: usize = 16;

/// A label while a file is being read: a letter, or a set of letters if the alphabet is symbolic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Label(pub(crate) u32);

impl Label {
    pub(crate) const EPSILON: Self = Self(u32::MAX);
}

/// The label of a [`QuickMove`].
pub(crate) trait Spelling {
    fn known_to(self, collector: &Collector<'_>) -> Option<Label>;
}

impl Spelling for ShortText {
    #[inline(always)]
    fn known_to(self, collector: &Collector<'_>) -> Option<Label> {
        collector.spellings.get(&self).copied()
    }
}

impl Spelling for &str {
    #[inline(always)]
    fn known_to(self, collector: &Collector<'_>) -> Option<Label> {
        collector.labels.get(self).map(Label)
    }
}

pub(crate) struct Collector<'a> {
    pub(crate) options: &'a ReadOptions,
    pub(crate) meter: Meter,
    states: StateTable,
    labels: Interner,
    /// The labels that [`quick_moves`](Self::quick_moves) knows, by their spelling.
    spellings: FxHashMap<ShortText, Label>,
    hidden: FxHashSet<u32>,
    moves: Vec<(StateKey, Label, StateKey)>,
    epsilon_moves: Vec<(StateKey, StateKey)>,
    initial: Vec<StateKey>,
    /// The error for a file without a start, unless its language is empty from every state.
    missing_start: Option<FormatError>,
    marked: Vec<StateKey>,
    /// Whether the marked states are the ones that reject.
    pub(crate) others_accept: bool,
    /// The reader of a machine sets this before it adds a move.
    pub(crate) outputs: Option<OutputTable>,
    /// Set if the labels are numbered, and stand for guards.
    pub(crate) parts: Option<Parts>,
    warnings: Vec<Warning>,
}

impl<'a> Collector<'a> {
    pub(crate) fn new(options: &'a ReadOptions, input_len: usize, meter: Meter) -> Self {
        Self {
            options,
            meter,
            states: StateTable::new(input_len),
            labels: Interner::default(),
            spellings: FxHashMap::default(),
            hidden: FxHashSet::default(),
            moves: Vec::new(),
            epsilon_moves: Vec::new(),
            initial: Vec::new(),
            missing_start: None,
            marked: Vec::new(),
            others_accept: false,
            outputs: None,
            parts: None,
            warnings: Vec::new(),
        }
    }

    #[inline]
    pub(crate) fn state(&mut self, name: &str) -> Result<StateKey> {
        self.meter.tick(4)?;
        self.states.key(name, &mut self.meter)
    }

    /// The state whose name has this number. Memory grows with the largest number.
    pub(crate) fn numbered_state(&mut self, number: u32) -> Result<StateKey> {
        self.meter.tick(4)?;
        self.states.numbered(number, &mut self.meter)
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
        if self.options.is_epsilon(name, defaults) { Ok(Label::EPSILON) } else { self.letter(name) }
    }

    pub(crate) fn has_letter(&self, name: &str) -> bool {
        self.labels.get(name).is_some()
    }

    /// Makes a letter epsilon after all, wherever it is read. Only [`take_labels`](Self::take_labels) heeds this.
    pub(crate) fn hide(&mut self, name: &str) -> Result<()> {
        let Label(number) = self.letter(name)?;
        self.hidden.insert(number);
        Ok(())
    }

    /// Tells [`quick_moves`](Self::quick_moves) that this text always means `label`.
    #[inline]
    pub(crate) fn learn_spelling(&mut self, spelling: &str, label: Label) {
        if let Some(short) = ShortText::new(spelling) {
            self.spellings.insert(short, label);
        }
    }

    /// Takes moves off the front of `rest` while `line` reads them and their labels are known.
    #[inline]
    pub(crate) fn quick_moves<'t, L: Spelling>(
        &mut self,
        rest: &mut &'t str,
        line: impl Fn(&mut Cursor<'t>) -> Option<QuickMove<L>>,
    ) -> Result<()> {
        let Some(pattern) = self.states.plain_pattern() else { return Ok(()) };
        let mut cursor = Cursor::new(rest, pattern);
        let mut unread = rest.len();
        while let Some(QuickMove { source, label, target }) = line(&mut cursor)
            && cursor.end_of_line().is_some()
            && let Some(label) = label.known_to(self)
        {
            let source = self.states.numbered(source, &mut self.meter)?;
            let target = self.states.numbered(target, &mut self.meter)?;
            self.add_move(source, label, target)?;
            unread = cursor.unread();
        }
        *rest = &rest[rest.len() - unread..];
        Ok(())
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

    /// Adds a move of a Mealy machine.
    pub(crate) fn add_move_with_output(
        &mut self,
        source: StateKey,
        label: Label,
        target: StateKey,
        output: &str,
    ) -> Result<()> {
        self.add_move(source, label, target)?;
        if label == Label::EPSILON { Ok(()) } else { self.add_output(source, output) }
    }

    /// Gives a state of a Moore machine its output.
    pub(crate) fn add_output(&mut self, state: StateKey, output: &str) -> Result<()> {
        self.outputs.iter_mut().try_for_each(|table| table.add(state, output, &mut self.meter))
    }

    /// Adds a move between the states with these names.
    #[inline]
    pub(crate) fn connect(&mut self, source: &str, label: Label, target: &str) -> Result<()> {
        let (source, target) = (self.state(source)?, self.state(target)?);
        self.add_move(source, label, target)
    }

    pub(crate) fn initial(&mut self, name: &str) -> Result<()> {
        let state = self.state(name)?;
        self.add_initial(state)
    }

    pub(crate) fn add_initial(&mut self, state: StateKey) -> Result<()> {
        push(&mut self.initial, state, &mut self.meter)
    }

    /// Says why no initial state is added. Finishing then fails, unless the options name one or no state accepts.
    pub(crate) fn lacks_start(&mut self, why: &str, place: &str) {
        if self.options.initial_states.is_none() {
            self.missing_start = Some(doubt(why, "--initial NAME", place));
        }
    }

    /// Marks a state as accepting, or as rejecting if the others accept.
    pub(crate) fn mark(&mut self, name: &str) -> Result<()> {
        let state = self.state(name)?;
        self.add_mark(state)
    }

    pub(crate) fn add_mark(&mut self, state: StateKey) -> Result<()> {
        push(&mut self.marked, state, &mut self.meter)
    }

    /// Adds a warning, unless it is there already.
    pub(crate) fn warn(&mut self, message: impl Into<String>) {
        let warning = Warning::new(message);
        if self.warnings.len() < MAX_WARNINGS && !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// The text of each label, once all moves are added. A hidden label has none, and its moves become epsilon moves.
    pub(crate) fn take_labels(&mut self) -> Result<Vec<Option<Box<str>>>> {
        if !self.hidden.is_empty() {
            // A hidden label gets no member, so its moves vanish from among the others.
            for &(source, _, target) in self.moves.iter().filter(|(_, label, _)| self.hidden.contains(&label.0)) {
                push(&mut self.epsilon_moves, (source, target), &mut self.meter)?;
            }
        }
        let texts = std::mem::take(&mut self.labels).into_texts().into_iter().zip(0..);
        Ok(texts.map(|(text, number)| (!self.hidden.contains(&number)).then_some(text)).collect())
    }

    /// The document in which each label is a letter.
    pub(crate) fn finish(mut self) -> Result<Document> {
        let names = self.take_labels()?;
        let alphabet = Alphabet::new(names.iter().flatten());
        let mut members = Rows::default();
        names.iter().for_each(|name| members.push(name.as_ref().and_then(|name| alphabet.find(name))));
        self.finish_with(alphabet.into(), &members)
    }

    /// The document in which each label stands for its row of `members`.
    pub(crate) fn finish_with(mut self, letters: Letters, members: &Rows<LetterId>) -> Result<Document> {
        match self.missing_start.take() {
            Some(error) if self.outputs.is_some() => return Err(error),
            Some(error) if self.others_accept || !self.marked.is_empty() || self.options.accepting_states.is_some() => {
                return Err(error);
            }
            Some(_) => self.warn("no state is marked as a start and none accepts, so the language is empty"),
            None => {}
        }
        let Self { mut meter, states, moves, .. } = self;
        let (numbering, state_names) = states.finish(&mut meter)?;
        let state = |&key: &StateKey| numbering.state(key);
        let edge_count: usize = moves.iter().map(|(_, label, _)| members[label.0 as usize].len()).sum();
        let most_edges = moves.len().saturating_mul(MOVES_PER_LABEL).saturating_add(EXTRA_MOVES);
        if edge_count > most_edges {
            return Err(too_large("moves once the labels are split into letters", most_edges));
        }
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
        // The outputs of moves are placed later, by their order.
        let moves = if self.outputs.is_some() {
            moves
        } else {
            meter.free(moves);
            Vec::new()
        };
        meter.check()?;
        let marked = StateSet::from_states(numbering.count, self.marked.iter().map(state));
        let accepting = if self.others_accept { marked.complement() } else { marked };
        let nfa =
            Nfa::from_rows(letters.alphabet().clone(), self.initial.iter().map(state).collect(), accepting, edges)
                .with_epsilon_moves(self.epsilon_moves.iter().map(|(source, target)| (state(source), state(target))))?;
        let transitions = moves.iter().map(|(source, label, target)| {
            let (source, target) = (state(source), state(target));
            members[label.0 as usize].iter().map(move |&letter| Transition { source, letter, target })
        });
        let outputs = self.outputs.map(|table| table.finish((&nfa, &state_names), state, transitions, &mut meter));
        let mut document = Document::from(nfa);
        document.parts = self.parts.map(Box::new);
        document.outputs = outputs.transpose()?.map(Box::new);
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
