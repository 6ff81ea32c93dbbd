//! Adding up over the tracks of an automaton that a count does not keep.

use std::collections::VecDeque;
use std::sync::Arc;

use nerode_core::StateId;
use nerode_core::support::{Meter, Rows};
use rustc_hash::FxHashMap;

use super::Series;
use crate::algebra::{Engine, Relation, Variable};
use crate::error::{Result, invalid};
use crate::numeration::Order;
use crate::representation::{Matrix, Representation, Sparse, Sums, Vector, Whole, charge};
use crate::results::Example;
use crate::tuples::{Machine, Tracks};

/// What `eval` with variables leaves under its name.
#[derive(Clone, Debug)]
pub(crate) enum Counted {
    Finite(Series),
    /// Infinitely many values go with these.
    Infinite(Example),
    /// There is nothing to count, for this reason.
    Meaningless(String),
}

impl Engine<'_> {
    /// For the values of some tracks, with these names, how many values of the others the predicate accepts.
    pub(crate) fn count(&mut self, predicate: &Arc<Machine>, kept: Vec<(String, usize)>) -> Result<Counted> {
        if let Some(reason) = self.obstacle(predicate)? {
            return Ok(Counted::Meaningless(reason));
        }
        let ((variables, kept), mut meter): ((Vec<_>, Vec<_>), _) = (kept.into_iter().unzip(), self.meter());
        let predicate = self.only_valid(predicate)?;
        let (tracks, paths) = paths(&predicate, &kept, None, &mut meter)?;
        Ok(match string_with_endless_paddings(&paths, zero(&tracks), &mut meter)? {
            Some(letters) => Counted::Infinite(self.numbers_of(&variables, &tracks, &letters)?),
            None => Counted::Finite(padded(variables, tracks, paths, &mut meter)?),
        })
    }

    /// The count with the outputs of a word, or with 1 where a predicate holds.
    pub(crate) fn as_count(&mut self, machine: &Arc<Machine>) -> Result<Series> {
        let minimal = self.minimal(machine.tracks.clone(), machine.graph.clone())?;
        let (machine, mut meter) = (self.only_valid(&minimal)?, self.meter());
        if let Some(reason) = self.obstacle(&machine)? {
            return Err(invalid(format!("this has no value for each number: {reason}")));
        }
        let domain = self.minimal(machine.tracks.clone(), machine.graph.acceptor(|_| true))?;
        if machine.graph.is_word() && domain.graph != self.valid(&machine.tracks)?.graph {
            return Err(invalid("this word has no letter at some numbers"));
        }
        let (tracks, paths) = paths(&machine, &Vec::from_iter(0..machine.tracks.len()), None, &mut meter)?;
        padded(Vec::new(), tracks, paths, &mut meter)
    }

    /// The count at some variables of a relation, which are functions of the kept ones, and 0 where it does not hold.
    pub(super) fn substituted(
        &mut self,
        series: &Series,
        arguments: &[Variable],
        relation: &Relation,
        kept: &[Variable],
    ) -> Result<Series> {
        let tracks_of =
            |variables: &[Variable]| Vec::from_iter(variables.iter().filter_map(|&own| relation.position(own)));
        let (weight, mut meter) = (Some((series, &tracks_of(arguments)[..])), self.meter());
        let (tracks, paths) = paths(&relation.machine, &tracks_of(kept), weight, &mut meter)?;
        padded(Vec::new(), tracks, paths, &mut meter)
    }

    /// Why the strings of a minimal machine do not stand for tuples of numbers.
    fn obstacle(&mut self, machine: &Arc<Machine>) -> Result<Option<String>> {
        Ok(if machine.tracks.order().is_none() {
            Some(format!("its tracks, {}, are not all numbers with one order of digits", machine.tracks))
        } else {
            self.flaws(machine)?.is_unpadded.then(|| "it tells apart two paddings of one number".to_owned())
        })
    }
}

fn zero(tracks: &Tracks) -> usize {
    tracks.zero().expect("every number system has the digit 0").index()
}

/// Adds up, over the paths that read a string on the kept tracks, the output times what a count gives for some tracks.
/// An index is a state of the machine with an index of that count.
fn paths(
    machine: &Machine,
    kept: &[usize],
    weight: Option<(&Series, &[usize])>,
    meter: &mut Meter,
) -> Result<(Tracks, Representation)> {
    let tracks = Tracks::new(kept.iter().map(|&track| machine.tracks[track].clone()))?;
    let letters_in =
        |other, places: &[usize]| machine.tracks.letters_in(other, |track| places.iter().position(|&own| own == track));
    let (weight, weighed) = match weight {
        Some((series, places)) => (series.in_own_order(meter)?, letters_in(&series.tracks, places)),
        None => (Arc::new(Representation::one()), meter.vec(0, machine.tracks.letter_count())?),
    };
    let (dfa, images, mut sums) = (machine.dfa(), letters_in(&tracks, kept), Sums::default());
    let mut pairs: Vec<(StateId, u32)> = weight.start.entries.iter().map(|(index, _)| (dfa.start(), *index)).collect();
    let mut numbers = FxHashMap::from_iter(pairs.iter().copied().zip(0u32..));
    let start = (0..).zip(weight.start.entries.iter().map(|(_, entry)| entry.clone())).collect();
    let (mut matrices, mut end) = (meter.vec(Matrix::new(), tracks.letter_count())?, Sparse::new());
    while let Some(&(state, index)) = pairs.get(matrices[0].len()) {
        if let Some(output) = machine.graph.output(state).filter(|&output| output != 0)
            && let Ok(position) = weight.end.entries.binary_search_by_key(&index, |(own, _)| *own)
        {
            end.push((matrices[0].len() as u32, weight.end.entries[position].1.times(&Whole::Small(output))));
        }
        let mut edges = Vec::from_iter(dfa.edges(state));
        edges.sort_unstable_by_key(|edge| images[edge.letter.index()]);
        let mut edges = edges.into_iter().peekable();
        for (matrix, letter) in matrices.iter_mut().zip(0..) {
            while let Some(edge) = edges.next_if(|edge| images[edge.letter.index()] == letter) {
                let row = &weight.matrices[weighed[edge.letter.index()] as usize][index as usize];
                meter.tick(8 * (1 + row.len()))?;
                for (next, entry) in row {
                    let number = numbers.entry((edge.target, *next)).or_insert_with(|| {
                        pairs.push((edge.target, *next));
                        pairs.len() as u32 - 1
                    });
                    sums.add(*number, entry, &Whole::ONE);
                }
            }
            let row = sums.take();
            charge(&row, meter)?;
            matrix.push(row);
        }
        meter.set_states(pairs.len())?;
        meter.charge(8 * size_of::<(StateId, u32)>())?;
    }
    let (start, end) = (Vector::new(start, weight.start.divisor.clone()), Vector::new(end, weight.end.divisor.clone()));
    let paths = Representation { dimension: pairs.len(), start, matrices, divisor: weight.divisor.clone(), end };
    let msd_first = if tracks.order() == Some(Order::Lsd) { paths.transposed(meter)? } else { paths };
    Ok((tracks, msd_first))
}

/// The other tracks may be longer than the kept ones, so the start reads zeros until they change nothing.
fn padded(variables: Vec<String>, tracks: Tracks, mut paths: Representation, meter: &mut Meter) -> Result<Series> {
    let mut sums = Sums::default();
    loop {
        let longer = paths.step(&paths.start, zero(&tracks), &mut sums, meter)?;
        if longer == paths.start {
            return Ok(Series { variables, tracks, msd_first: Arc::new(paths), is_least: false });
        }
        paths.start = longer;
    }
}

/// A shortest string for which more and more leading zeros give more and more paths. No entry may be negative.
fn string_with_endless_paddings(paths: &Representation, zero: usize, meter: &mut Meter) -> Result<Option<Vec<usize>>> {
    meter.charge(paths.dimension * 8 * size_of::<usize>())?;
    let targets = |letter: usize, index: usize| paths.matrices[letter][index].iter().map(|(next, _)| *next as usize);
    // One zero adds some paths, and further zeros carry them on. Only a cycle carries them for ever.
    let longer = paths.step(&paths.start, zero, &mut Sums::default(), meter)?.entries;
    let is_new = |entry: &&(u32, Whole)| {
        paths.start.entries.binary_search_by_key(&entry.0, |(own, _)| *own).map(|at| &paths.start.entries[at])
            != Ok(entry)
    };
    let mut reached = Vec::from_iter(longer.iter().filter(is_new).map(|(index, _)| *index as usize));
    let (mut entering, mut done) = (vec![None; paths.dimension], 0);
    reached.iter().for_each(|&index| entering[index] = Some(0usize));
    while let Some(&index) = reached.get(done) {
        for next in targets(zero, index) {
            reached.extend(entering[next].is_none().then_some(next));
            *entering[next].get_or_insert(0) += 1;
        }
        done += 1;
    }
    reached.retain(|&index| entering[index] == Some(0));
    while let Some(index) = reached.pop() {
        for next in targets(zero, index) {
            entering[next] = entering[next].map(|count| count - 1);
            reached.extend((entering[next] == Some(0)).then_some(next));
        }
    }
    let endless = Vec::from_iter((0..paths.dimension).filter(|&index| entering[index] > Some(0)));
    if endless.is_empty() { Ok(None) } else { shortest_from(paths, &endless, meter) }
}

/// A shortest string that leads from one of these indices to the last column.
fn shortest_from(paths: &Representation, sources: &[usize], meter: &mut Meter) -> Result<Option<Vec<usize>>> {
    let moves = || {
        let rows = paths
            .matrices
            .iter()
            .enumerate()
            .flat_map(|(letter, matrix)| matrix.iter().zip(0..).zip(std::iter::repeat(letter)));
        rows.flat_map(|((row, from), letter)| row.iter().map(move |(to, _)| (*to as usize, (letter, from))))
    };
    let incoming: Rows<(usize, usize)> = Rows::group(paths.dimension, moves);
    meter.charge(incoming.memory_usage())?;
    // For each index that is found, the letter and the index that come next, if any.
    let mut onward = vec![None; paths.dimension];
    let mut queue = VecDeque::from_iter(paths.end.entries.iter().map(|(index, _)| *index as usize));
    queue.iter().for_each(|&index| onward[index] = Some(None));
    while let Some(index) = queue.pop_front() {
        if sources.binary_search(&index).is_ok() {
            let steps =
                std::iter::successors(onward[index].flatten(), |&(_, next): &(usize, usize)| onward[next].flatten());
            return Ok(Some(steps.map(|(letter, _)| letter).collect()));
        }
        meter.tick(4 + incoming[index].len())?;
        for &(letter, from) in &incoming[index] {
            if onward[from].is_none() {
                onward[from] = Some(Some((letter, index)));
                queue.push_back(from);
            }
        }
    }
    Ok(None)
}
