//! Sums of multiples of counts, each at arguments of its own.

use std::sync::Arc;

use num_rational::BigRational;
use num_traits::Zero;

use super::{Counted, Series};
use crate::algebra::{Engine, Variable};
use crate::arithmetic::Sum;
use crate::error::{At, Result, invalid};
use crate::operators::Comparison;
use crate::place::Span;
use crate::representation::Representation;
use crate::syntax::combination::{Atom, Combination};
use crate::tuples::{Merge, Track, Tracks};

/// What a name in a combination stands for.
pub(crate) enum Part {
    Count(Series),
    Variable,
}

/// The variables of the result, with the track of each that has been used.
struct Variables {
    names: Vec<String>,
    tracks: Vec<Option<Track>>,
    /// How many are those of the widest count that has no arguments. They come first.
    implied: usize,
}

/// The count of the least rank that a combination gives. `parts` has a member for each of its terms.
pub(crate) fn combine(combination: &Combination, parts: &[Part], engine: &mut Engine<'_>) -> Result<Series> {
    let terms = || combination.terms.iter().zip(parts);
    let counts = terms().filter_map(|((_, atom), part)| match part {
        Part::Count(series) => Some((atom, series)),
        Part::Variable => None,
    });
    let mut variables = Variables::implied_by(counts.clone());
    let arguments = counts.map(|(atom, series)| variables.arguments(atom, series)).collect::<Result<Vec<_>>>()?;
    if variables.names.is_empty() {
        return Err(invalid("there is no variable here; name a count or a word, without constant arguments"));
    }
    let tracks = Tracks::new(variables.tracks.iter().flatten().cloned())?;
    if tracks.order().is_none() {
        return Err(invalid(format!("the tracks {tracks} do not have one order of digits")));
    }
    let (mut summands, mut arguments) = (Vec::new(), arguments.into_iter());
    for ((factor, atom), part) in terms() {
        let summand = match part {
            Part::Count(series) => engine.at_arguments(series, arguments.next().unwrap_or_default(), &tracks),
            Part::Variable => variables.position(atom).and_then(|position| engine.identity(position, &tracks)),
        };
        summands.push((factor.clone(), summand.at(atom.span)?));
    }
    if !combination.constant.is_zero() {
        let valid = engine.valid(&tracks)?;
        summands.push((combination.constant.clone(), engine.as_count(&valid)?));
    }
    let summands: Vec<(BigRational, _)> =
        summands.iter().map(|(factor, own)| (factor.clone(), &*own.msd_first)).collect();
    let mut meter = engine.meter();
    let sum = Representation::sum(&summands, tracks.letter_count(), &mut meter)?;
    meter.pause();
    engine.least_rank(&Series { variables: variables.names, tracks, msd_first: Arc::new(sum), is_least: false })
}

impl Variables {
    fn implied_by<'a>(counts: impl Iterator<Item = (&'a Atom, &'a Series)>) -> Self {
        let bare = counts.filter(|(atom, _)| atom.arguments.is_none()).map(|(_, series)| series);
        let widest = bare.min_by_key(|series| (std::cmp::Reverse(series.tracks.len()), series.variables.is_empty()));
        let names = widest.map_or_else(Vec::new, Series::names);
        Self { tracks: vec![None; names.len()], implied: names.len(), names }
    }

    fn position(&self, atom: &Atom) -> Result<usize> {
        let unknown = || invalid(format!("`{}` is no variable of the counts here", atom.name));
        self.names.iter().position(|name| *name == atom.name).ok_or_else(unknown)
    }

    /// The variable with this name, which is used on this track.
    fn used(&mut self, name: &str, track: &Track, span: Span) -> Result<Variable> {
        let position = self.names.iter().position(|own| own == name).unwrap_or_else(|| {
            self.names.push(name.to_owned());
            self.tracks.push(None);
            self.names.len() - 1
        });
        match self.tracks[position].get_or_insert_with(|| track.clone()) {
            known if known == track => Ok(Variable(position as u32)),
            known => Err(invalid(format!("`{name}` is in {track} here, but in {known} before")).at(span)),
        }
    }

    /// What each track of a count reads.
    fn arguments(&mut self, atom: &Atom, series: &Series) -> Result<Vec<Sum>> {
        let Some(arguments) = &atom.arguments else {
            let (own, implied) = (&series.variables, self.names[..self.implied].to_vec());
            let names = match own.iter().filter(|name| implied.contains(name)).count() {
                0 if series.tracks.len() == implied.len() => &implied,
                shared if shared == series.tracks.len() => own,
                _ => {
                    let (name, own, implied) = (&atom.name, series.names().join(", "), implied.join(", "));
                    let message = format!("it is not clear which of {implied} `{name}` takes; write `{name}({own})`");
                    return Err(invalid(message).at(atom.span));
                }
            };
            let argument = |(name, track): (&String, &Track)| self.used(name, track, atom.span).map(Sum::from);
            return names.iter().zip(series.tracks.iter()).map(argument).collect();
        };
        if arguments.len() != series.tracks.len() {
            let message = format!("`{}` needs an argument for each of {}", atom.name, series.names().join(", "));
            return Err(invalid(message).at(atom.span));
        }
        let argument = |(argument, track): (&Combination, &Track)| {
            let integer = |factor: &BigRational, span| match factor.is_integer() {
                true => Ok(factor.to_integer()),
                false => Err(invalid("an argument has no fractions").at(span)),
            };
            argument.terms.iter().try_fold(
                Sum::from(integer(&argument.constant, atom.span)?),
                |sum, (factor, inner)| {
                    if inner.arguments.is_some() || inner.is_predicate {
                        return Err(invalid("an argument has only variables and constants").at(inner.span));
                    }
                    Ok(sum.plus(integer(factor, inner.span)?, self.used(&inner.name, track, inner.span)?))
                },
            )
        };
        arguments.iter().zip(series.tracks.iter()).map(argument).collect()
    }
}

impl Series {
    /// Its variables, or for a word `n`, or `n1`, `n2` and so on.
    pub(crate) fn names(&self) -> Vec<String> {
        match self.tracks.len() {
            _ if !self.variables.is_empty() => self.variables.clone(),
            1 => vec!["n".to_owned()],
            count => (1..=count).map(|index| format!("n{index}")).collect(),
        }
    }
}

impl Engine<'_> {
    /// The count of these sums of the first variables, which have these tracks. It is 0 where one is no number.
    fn at_arguments(&mut self, series: &Series, arguments: Vec<Sum>, tracks: &Tracks) -> Result<Series> {
        let kept = Vec::from_iter((0..tracks.len() as u32).map(Variable));
        if arguments.iter().cloned().eq(kept.iter().copied().map(Sum::from)) {
            return Ok(series.clone());
        } else if series.tracks.order() != tracks.order() {
            return Err(invalid(format!("{} and {tracks} do not have one order of digits", series.tracks)));
        }
        let (mut relation, mut read) = (self.universe(kept.iter().copied().zip(tracks.iter()))?, Vec::new());
        for (argument, track) in arguments.into_iter().zip(series.tracks.iter()) {
            if let Some(&plain) = kept.iter().find(|&&own| argument == Sum::from(own) && !read.contains(&own)) {
                read.push(plain);
                continue;
            }
            let hidden = Variable((kept.len() + read.len()) as u32);
            let system = track.system.as_ref().expect("the tracks of a count are numbers");
            let definition = self.linear_relation(system, argument.plus(-1, hidden), Comparison::Equal)?;
            relation = self.merge(&relation, &definition, Merge::Within)?;
            read.push(hidden);
        }
        self.substituted(series, &read, &relation, &kept)
    }

    /// The value of one variable, as the count of the numbers below it.
    fn identity(&mut self, position: usize, tracks: &Tracks) -> Result<Series> {
        let system = tracks[position].system.as_ref().expect("the tracks of a count are numbers");
        let less = self.less_than(system)?;
        match self.count(&less, vec![(String::new(), 1)])? {
            Counted::Finite(below) => self.at_arguments(&below, vec![Variable(position as u32).into()], tracks),
            _ => Err(invalid(format!("a variable in {system} is no count, since it may be negative"))),
        }
    }
}
