//! The file in which runners get their automata: nothing but numbers, so that any language reads it in a few lines.
//!
//! First comes the number of automata. Each has its counts of states, letters, initial states, accepting states and
//! moves, then the initial states, the accepting states, and the sorted moves as source, letter and target.

use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::Path;

use nerode::{Alphabet, Nfa, StateId, StateSet, Transition};

use crate::Result;

/// The automata must have no epsilon moves.
pub(crate) fn write(path: &Path, automata: &[Nfa]) -> Result {
    let mut out = BufWriter::new(File::create(path)?);
    writeln!(out, "{}", automata.len())?;
    for nfa in automata {
        let accepting: Vec<_> = nfa.states().filter(|&state| nfa.is_accepting(state)).collect();
        let (states, letters, initial) = (nfa.state_count(), nfa.alphabet().len(), nfa.initial_states());
        writeln!(out, "{states} {letters} {} {} {}", initial.len(), accepting.len(), nfa.transition_count())?;
        for state in initial.iter().chain(&accepting) {
            writeln!(out, "{}", state.get())?;
        }
        for Transition { source, letter, target } in nfa.transitions() {
            writeln!(out, "{} {} {}", source.get(), letter.get(), target.get())?;
        }
    }
    Ok(out.flush()?)
}

pub(crate) fn read(path: &Path) -> Result<Vec<Nfa>> {
    let mut lines = Lines { reader: BufReader::new(File::open(path)?), line: String::new() };
    let [count] = lines.numbers()?;
    let mut alphabet = Alphabet::numbered(0);
    let automaton = |_| {
        let [states, letters, initial, accepting, moves] = lines.numbers()?;
        let mut list = |count| (0..count).map(|_| Ok(StateId::new(lines.numbers::<1>()?[0]))).collect();
        let (initial, accepting): (Result<Vec<_>>, Result<Vec<_>>) = (list(initial), list(accepting));
        let moves = (0..moves).map(|_| lines.numbers().map(|[from, letter, to]| Transition::new(from, letter, to)));
        let moves = moves.collect::<Result<Vec<_>>>()?;
        if alphabet.len() != letters as usize {
            alphabet = Alphabet::numbered(letters);
        }
        Ok(Nfa::new(alphabet.clone(), initial?, StateSet::from_states(states as usize, accepting?), moves)?)
    };
    (0..count).map(automaton).collect()
}

/// Reads line by line, so that the text adds nothing to the peak memory.
struct Lines {
    reader: BufReader<File>,
    line: String,
}

impl Lines {
    fn numbers<const N: usize>(&mut self) -> Result<[u32; N]> {
        self.line.clear();
        self.reader.read_line(&mut self.line)?;
        let (mut words, mut numbers) = (self.line.split_ascii_whitespace(), [0; N]);
        for number in &mut numbers {
            *number = words.next().ok_or("the input ends early")?.parse()?;
        }
        Ok(numbers)
    }
}
