//! Running two machines in step, each on its own tracks.

use nerode_core::support::{HashNumbering, Meter, Numbering, Product};
use nerode_core::{Alphabet, Dfa, Error, LetterId, Moore, StateId};

use super::{Graph, Machine, Tracks};
use crate::error::{ProveError, Result};
use crate::operators::{Arithmetic, Comparison, Connective, as_output};

/// What a product makes of two outputs. Where the first machine has none, the product has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Merge {
    /// The first, where the second accepts.
    Within,
    /// The first, where the second rejects.
    Without,
    /// A word: the second, or 0 where it has none.
    SecondOrZero,
    /// A word: this value where the second accepts, and else the first.
    Override(i64),
    /// A word: the first unless it is 0, and else the second or 0.
    FirstNonzero,
    /// An acceptor, from a word of truth values and an acceptor.
    Connect(Connective),
    Compare(Comparison),
    Calculate(Arithmetic),
}

impl Merge {
    fn needs_second(self) -> bool {
        matches!(self, Self::Within | Self::Compare(_) | Self::Calculate(_))
    }

    fn makes_word(self, first: &Graph) -> bool {
        match self {
            Self::Within | Self::Without => first.is_word(),
            Self::Connect(_) | Self::Compare(_) => false,
            Self::SecondOrZero | Self::Override(_) | Self::FirstNonzero | Self::Calculate(_) => true,
        }
    }

    fn output(self, first: Option<i64>, second: Option<i64>) -> Result<Option<i64>> {
        let Some(first) = first else { return Ok(None) };
        Ok(match self {
            Self::Within => second.and(Some(first)),
            Self::Without => second.is_none().then_some(first),
            Self::SecondOrZero => second.or(Some(0)),
            Self::Override(value) => Some(second.map_or(first, |_| value)),
            Self::FirstNonzero => Some(if first == 0 { second.unwrap_or(0) } else { first }),
            Self::Connect(connective) => connective.holds(first != 0, second.is_some()).then_some(1),
            Self::Compare(comparison) => second.filter(|second| comparison.holds(&first, second)).map(|_| 1),
            Self::Calculate(operation) => {
                second.map(|second| as_output(&operation.apply(&first.into(), &second.into())?)).transpose()?
            }
        })
    }
}

/// The reachable product over `tracks`, which start with those of `first`. `places` says which of them each track of
/// `second` is. Neither machine is copied to give it the other's tracks.
pub(crate) fn product(
    [first, second]: [&Machine; 2],
    places: &[usize],
    tracks: &Tracks,
    merge: Merge,
    alphabet: Alphabet,
    meter: &mut Meter,
) -> Result<Graph> {
    // A letter of the product is one of `first` plus a multiple of its width, and each part fixes part of a letter
    // of `second`.
    let (width, place_in_second) =
        (first.tracks.letter_count(), |track| places.iter().position(|&place| place == track));
    let added = Tracks::new(tracks[first.tracks.len()..].iter().cloned())?;
    meter.charge(2 * (width + added.letter_count()) * size_of::<u32>())?;
    let shared_parts = first.tracks.letters_in(&second.tracks, place_in_second);
    let added_parts = added.letters_in(&second.tracks, |track| place_in_second(first.tracks.len() + track));

    // One more state stands for `second` having rejected.
    let rejected = StateId::new(second.state_count() as u32);
    let pairs = Pairs::new(first.state_count(), second.state_count() + 1, meter)?;
    let (start, mut moves, mut outputs) = ((first.dfa().start(), second.dfa().start()), Vec::new(), Vec::new());
    let (needs_second, makes_word) = (merge.needs_second(), merge.makes_word(&first.graph));
    let (found, _) = Product::explore_with(meter, pairs, [start], |(ours, theirs), explorer| {
        moves.clear();
        moves.extend(first.dfa().edges(ours).map(|edge| (edge, shared_parts[edge.letter.index()])));
        for (added_letter, added_part) in added_parts.iter().enumerate() {
            explorer.meter.tick(2 + moves.len())?;
            for (edge, shared_part) in &moves {
                let letter = LetterId::new(shared_part + added_part);
                let target = match (theirs != rejected).then(|| second.dfa().next(theirs, letter)).flatten() {
                    Some(target) => target,
                    None if needs_second => continue,
                    None => rejected,
                };
                let letter = edge.letter.get() + (added_letter * width) as u32;
                explorer.add_move(LetterId::new(letter), (edge.target, target))?;
            }
        }
        let their_output = (theirs != rejected).then(|| second.graph.output(theirs)).flatten();
        let output = merge.output(first.graph.output(ours), their_output)?;
        if makes_word {
            explorer.meter.reserve(&mut outputs, 1)?;
            outputs.push(output.unwrap_or_default());
        }
        Ok::<_, ProveError>(output.is_some())
    })?;
    meter.charge(2 * found.edges.memory_usage())?;
    let dfa = Dfa::from_rows(alphabet, StateId::new(0), found.accepting, found.edges)?;
    Ok(if makes_word {
        Graph::Word(Moore::from_dfa(dfa, |state| outputs[state.index()]))
    } else {
        Graph::Acceptor(dfa)
    })
}

/// The most pairs of states that get a cell each. Only the pages in use are ever touched.
const MAX_CELLS: usize = 1 << 22;

/// The numbers of pairs of states.
struct Pairs {
    /// One more than the number of each pair, in rows of `columns`. Empty if there would be too many.
    cells: Vec<u32>,
    columns: usize,
    others: HashNumbering<(StateId, StateId)>,
}

impl Pairs {
    fn new(rows: usize, columns: usize, meter: &mut Meter) -> Result<Self> {
        let most = MAX_CELLS.min(meter.available_bytes() / 16);
        let cells = rows.checked_mul(columns).filter(|&cells| cells <= most).unwrap_or(0);
        meter.charge(cells * size_of::<u32>())?;
        Ok(Self { cells: vec![0; cells], columns, others: HashNumbering::new(0) })
    }
}

impl Numbering<(StateId, StateId)> for Pairs {
    #[inline]
    fn number(&mut self, pair: &(StateId, StateId), next: StateId, meter: &mut Meter) -> Result<StateId, Error> {
        let Some(cell) = self.cells.get_mut(pair.0.index() * self.columns + pair.1.index()) else {
            return self.others.number(pair, next, meter);
        };
        if *cell == 0 {
            *cell = next.get() + 1;
        }
        Ok(StateId::new(*cell - 1))
    }
}
