//! The blocks that follow a header.

use nerode_core::{AutomatonRef, LetterId, StateId};

/// Where the text of blocks goes. It knows the spelling of letters, and the outputs.
pub trait Sink {
    /// Why writing stopped.
    type Error;

    /// Appends text.
    fn text(&mut self, text: &str);

    /// Appends a state's number.
    fn state(&mut self, state: StateId);

    /// Appends a letter's digits, with blanks between them, and ` ->`.
    fn label(&mut self, letter: LetterId);

    /// Appends a blank and the state's output, unless it is a transducer's.
    fn state_output(&mut self, state: StateId);

    /// For a transducer, appends ` / ` and the output of the state's move at this position.
    fn move_output(&mut self, _state: StateId, _position: usize) {}

    /// Is called after each block.
    fn end_block(&mut self) -> Result<(), Self::Error>;
}

/// Writes a block for each state, that of the initial one first. There must be just one, and no epsilon move.
pub fn write_blocks<S: Sink>(automaton: AutomatonRef<'_>, out: &mut S) -> Result<(), S::Error> {
    let start = automaton.initial()[0];
    [start].into_iter().chain(automaton.states().filter(|&state| state != start)).try_for_each(|state| {
        out.text("\n");
        out.state(state);
        out.state_output(state);
        let (mut last_letter, mut position) = (None, 0);
        automaton.for_edges(state, |edge| {
            if last_letter.replace(edge.letter) != Some(edge.letter) {
                out.text("\n");
                out.label(edge.letter);
            }
            out.text(" ");
            out.state(edge.target);
            out.move_output(state, position);
            position += 1;
        });
        out.text("\n");
        out.end_block()
    })
}
