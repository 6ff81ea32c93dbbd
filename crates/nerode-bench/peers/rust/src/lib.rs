//! The runner protocol, as docs/reference/harness.md describes it.

use std::time::Instant;

pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const MAX_RUNS: usize = 10_000;

/// An automaton whose initial state is 0.
pub struct Automaton {
    pub states: usize,
    pub letters: usize,
    pub accepting: Vec<usize>,
    /// Source, letter and target, sorted.
    pub moves: Vec<[usize; 3]>,
}

pub struct Job {
    pub task: String,
    pub input: String,
    repeat_seconds: f64,
}

impl Job {
    pub fn from_arguments() -> Result<Self> {
        let [task, path, repeat] = <[String; 3]>::try_from(std::env::args().skip(1).collect::<Vec<_>>())
            .map_err(|_| "expected a task, a file and the seconds to repeat for")?;
        Ok(Self { task, input: std::fs::read_to_string(path)?, repeat_seconds: repeat.parse()? })
    }

    /// Parses the input and frees its text.
    pub fn automata(&mut self) -> Result<Vec<Automaton>> {
        let text = std::mem::take(&mut self.input);
        let mut numbers = text.split_ascii_whitespace();
        let mut next = || -> Result<usize> { Ok(numbers.next().ok_or("the input ends early")?.parse()?) };
        let mut automata = Vec::new();
        for _ in 0..next()? {
            let [states, letters, initial, accepting, moves] = [next()?, next()?, next()?, next()?, next()?];
            if initial != 1 || next()? != 0 {
                return Err("state 0 must be the only initial state".into());
            }
            let accepting = (0..accepting).map(|_| next()).collect::<Result<_>>()?;
            let moves = (0..moves).map(|_| Ok([next()?, next()?, next()?])).collect::<Result<_>>()?;
            automata.push(Automaton { states, letters, accepting, moves });
        }
        Ok(automata)
    }

    /// Times `work` on each of the items that `fresh` makes, and reports the sum of the results' answers.
    pub fn repeat<I, O>(
        &self,
        fresh: impl Fn() -> Vec<I>,
        work: impl Fn(I) -> Result<O>,
        answer: impl Fn(&O) -> usize,
    ) -> Result {
        let first = Instant::now();
        for _ in 0..MAX_RUNS {
            let items = fresh();
            println!("start");
            let start = Instant::now();
            let results = items.into_iter().map(&work).collect::<Result<Vec<_>>>()?;
            println!("stop {}", start.elapsed().as_secs_f64());
            println!("answer {}", results.iter().map(&answer).sum::<usize>());
            if first.elapsed().as_secs_f64() >= self.repeat_seconds {
                break;
            }
        }
        Ok(())
    }
}

/// The size of a trim DFA once it has a dead state, if it needs one.
pub fn complete_size(states: usize, moves: usize, letters: usize) -> usize {
    if states == 0 { 1 } else { states + usize::from(moves < states * letters) }
}
