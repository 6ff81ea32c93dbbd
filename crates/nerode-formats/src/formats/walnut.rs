//! Reading Walnut's acceptors, word automata and transducers.

use nerode_core::LetterId;
use nerode_core::support::Rows;
use nerode_letters::Letters;
use nerode_letters::tracks::{self, Track};
use nerode_letters::walnut::{File, Line, digit_value, digits, tuples};

use super::walnut_tracks::read_header;
use crate::document::Document;
use crate::error::{Result, excerpt, too_large, unsupported};
use crate::read::{Collector, OutputTable, push};

/// The most tuples that all the different labels with a `*` may stand for.
const MAX_WILDCARD_TUPLES: usize = 1 << 24;

pub(crate) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    let file = File::new(text, &mut collector.meter)?;
    if let Some(value) = file.constant {
        collector.initial("0")?;
        collector.others_accept = value;
        let letters = Letters::from_tracks(Vec::new(), &mut collector.meter)?;
        return collector.finish_with(letters, &Rows::default());
    }
    let mut tracks = read_header(file.header)?;
    if let Some(line) = file.transducer_start.filter(|_| !collector.options.takes_outputs) {
        return Err(unsupported("this is a Walnut transducer, not an acceptor", line));
    }
    let labels = read_blocks(&file, &mut collector)?;
    complete_unknown_systems(&mut tracks, &labels, &mut collector)?;
    let letters = Letters::from_tracks(tracks.clone(), &mut collector.meter).map_err(|error| error.at(file.header))?;
    let names = tracks::tuple_names(&tracks);
    let letter_of: Vec<_> = names.iter().filter_map(|name| letters.alphabet().find(name)).collect();
    let mut members = members(&tracks, &letter_of, &labels, &mut collector)?;
    if file.transducer_start.is_some() {
        collector.outputs = Some(OutputTable::for_moves());
        for (source, moves) in file.transducer(&tracks, &mut collector.meter)? {
            let source = collector.state(source)?;
            for (tuple, own) in moves {
                let (label, target) = (collector.letter(&names[tuple])?, collector.state(own.target)?);
                if label.0 as usize == members.len() {
                    members.push_charged(&[letter_of[tuple]], &mut collector.meter)?;
                }
                collector.add_move_with_output(source, label, target, &own.output.to_string())?;
            }
        }
    }
    collector.finish_with(letters, &members)
}

/// Gives the different labels. The moves of a transducer are left out, since which of them count depends on the tracks.
fn read_blocks<'t>(file: &File<'t>, collector: &mut Collector<'_>) -> Result<Vec<&'t str>> {
    let (mut labels, mut outputs) = (Vec::new(), Vec::new());
    file.for_each_line(&mut collector.meter.helper(), |line| match line {
        Line::State { text, output, .. } if !collector.options.takes_outputs && !matches!(output, 0 | 1) => {
            Err(unsupported("this is a Walnut automaton with outputs other than 0 and 1, not an acceptor", text))
        }
        Line::State { name, output, .. } => {
            let state = collector.state(name)?;
            if outputs.is_empty() {
                collector.add_initial(state)?;
            }
            push(&mut outputs, (state, output), &mut collector.meter)
        }
        Line::Move(own) => {
            let (label, target) = (collector.letter(own.label)?, collector.state(own.target)?);
            if label.0 as usize == labels.len() {
                push(&mut labels, own.label, &mut collector.meter)?;
            }
            let source = outputs.last().filter(|_| file.transducer_start.is_none());
            source.map_or(Ok(()), |&(source, _)| collector.add_move(source, label, target))
        }
    })?;
    if outputs.iter().all(|(_, output)| matches!(output, 0 | 1)) {
        outputs.iter().filter(|(_, output)| *output == 1).try_for_each(|&(state, _)| collector.add_mark(state))?;
    } else {
        collector.outputs = Some(OutputTable::for_states());
        outputs.iter().try_for_each(|(state, output)| collector.add_output(*state, &output.to_string()))?;
    }
    Ok(labels)
}

/// Walnut keeps the digits of other systems in another file, so those that occur stand in for them.
fn complete_unknown_systems(tracks: &mut [Track], labels: &[&str], collector: &mut Collector<'_>) -> Result<()> {
    for (position, track) in tracks.iter_mut().enumerate().filter(|(_, track)| track.digits.is_empty()) {
        let system = excerpt(&track.to_string());
        let column = || labels.iter().filter_map(|label| digits(label).nth(position));
        if let Some(wildcard) = column().find(|&digit| digit == "*") {
            return Err(unsupported(
                format!("the digits of `{system}` are not known; list them in braces in its place"),
                wildcard,
            ));
        }
        collector.warn(format!("the digits of `{system}` are not known, so 0, 1 and those that occur were taken"));
        *track = Track::new(track.system.take(), column().filter_map(digit_value).chain([0, 1]).collect());
    }
    Ok(())
}

fn members(
    tracks: &[Track],
    letter_of: &[LetterId],
    labels: &[&str],
    collector: &mut Collector<'_>,
) -> Result<Rows<LetterId>> {
    let mut members = Rows::default();
    for label in labels {
        let tuples = tuples(label, tracks)?;
        if members.items().len() + tuples.len() > labels.len() + MAX_WILDCARD_TUPLES {
            return Err(too_large("tuples that wildcards stand for", MAX_WILDCARD_TUPLES).at(label));
        }
        collector.meter.tick(tuples.len())?;
        members
            .push_charged(&tuples.iter().map(|&tuple| letter_of[tuple]).collect::<Vec<_>>(), &mut collector.meter)?;
    }
    Ok(members)
}
