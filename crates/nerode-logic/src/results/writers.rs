//! Automata in the formats that Walnut writes.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter, Write};

use nerode_core::{LetterId, StateId};
use nerode_letters::walnut::{self, Sink};

use crate::tuples::{Graph, Machine, Tracks};

pub(super) struct Walnut<'a>(pub(super) &'a Machine);

/// Walnut's own format, with the tracks as sets, which is how the files of a number system have them.
pub(super) struct OnSets<'a>(pub(super) &'a Machine);

pub(super) struct Graphviz<'a>(pub(super) &'a Machine);

/// Letters are numbered with the first track varying fastest, and the states with the output 1 accept.
pub(super) struct Ba<'a>(pub(super) &'a Machine);

fn spellings(tracks: &Tracks, separator: &str) -> Vec<String> {
    (0..tracks.letter_count()).map(|letter| tracks.spell(letter, separator)).collect()
}

struct Blocks<'a, 'f> {
    out: &'a mut Formatter<'f>,
    /// The block at hand.
    text: String,
    graph: &'a Graph,
    letters: Vec<String>,
}

impl Sink for Blocks<'_, '_> {
    type Error = fmt::Error;

    fn text(&mut self, text: &str) {
        self.text.push_str(text);
    }

    fn state(&mut self, state: StateId) {
        _ = write!(self.text, "{state}");
    }

    fn label(&mut self, letter: LetterId) {
        self.text.extend([&self.letters[letter.index()], " ->"]);
    }

    fn state_output(&mut self, state: StateId) {
        _ = write!(self.text, " {}", self.graph.output(state).unwrap_or(0));
    }

    fn end_block(&mut self) -> fmt::Result {
        self.out.write_str(self.text.drain(..).as_str())
    }
}

fn write_blocks(out: &mut Formatter<'_>, machine: &Machine) -> fmt::Result {
    let (graph, letters) = (&machine.graph, spellings(&machine.tracks, " "));
    walnut::write_blocks(machine.dfa().into(), &mut Blocks { out, text: String::new(), graph, letters })
}

impl Display for Walnut<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.0.tracks.is_empty() {
            return writeln!(f, "{}", !self.0.is_empty());
        }
        writeln!(f, "{}", self.0.tracks)?;
        write_blocks(f, self.0)
    }
}

impl Display for OnSets<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", Vec::from_iter(self.0.tracks.iter().map(|track| track.as_set().to_string())).join(" "))?;
        write_blocks(f, self.0)
    }
}

pub(super) fn state_label(graph: &Graph, state: StateId) -> String {
    graph
        .output(state)
        .filter(|_| graph.is_word())
        .map_or_else(|| state.to_string(), |output| format!("{state}/{output}"))
}

impl Display for Graphviz<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Machine { tracks, graph, .. } = self.0;
        let (dfa, letters) = (graph.dfa(), spellings(tracks, ","));
        writeln!(f, "digraph G {{\nlabel = \"{tracks}\";\nrankdir = LR;")?;
        for state in dfa.states() {
            let shape = if dfa.is_accepting(state) && !graph.is_word() { "doublecircle" } else { "circle" };
            writeln!(f, "node [shape = {shape}, label = \"{}\"] {state};", state_label(graph, state))?;
        }
        writeln!(f, "node [shape = point, label = \"\"] qi;\nqi -> {};", dfa.start())?;
        for state in dfa.states() {
            let mut arrows = BTreeMap::<_, Vec<_>>::new();
            for edge in dfa.edges(state) {
                let letter = &letters[edge.letter.index()];
                arrows.entry(edge.target).or_default().push(if tracks.len() == 1 {
                    letter.clone()
                } else {
                    format!("[{letter}]")
                });
            }
            arrows.iter().try_for_each(|(target, labels)| {
                writeln!(f, "{state} -> {target} [label = \"{}\"];", labels.join(", "))
            })?;
        }
        writeln!(f, "}}")
    }
}

impl Display for Ba<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let dfa = self.0.dfa();
        writeln!(f, "{}", dfa.start())?;
        dfa.transitions().try_for_each(|own| writeln!(f, "{},{}->{}", own.letter.get(), own.source, own.target))?;
        // A file that lists no accepting state means that all accept, so it gets one that cannot be reached.
        let mut accepting = dfa.states().filter(|&state| self.0.graph.output(state) == Some(1)).peekable();
        if accepting.peek().is_none() {
            return writeln!(f, "0,{0}->{0}\n{0}", dfa.state_count());
        }
        accepting.try_for_each(|state| writeln!(f, "{state}"))
    }
}
