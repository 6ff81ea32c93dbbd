//! What a runner prints while it times itself, from both ends.

use std::time::Instant;

use crate::Result;
use crate::options::Job;

const MAX_RUNS: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Message {
    /// `start`: the clock of the time limit runs from here.
    Start,
    /// `stop SECONDS`. Zero means too short to measure.
    Stop(f64),
    /// `answer NUMBER [SIZE]`
    Answer(Answer),
    /// `unsupported`: the engine does not do such work.
    Unsupported,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Answer {
    /// What is checked.
    pub(crate) value: u64,
    /// The states of a result that may differ between engines.
    pub(crate) size: Option<u64>,
}

impl From<usize> for Answer {
    fn from(value: usize) -> Self {
        Self { value: value as u64, size: None }
    }
}

impl Message {
    /// Other lines are a library's chatter.
    pub(crate) fn parse(line: &str) -> Option<Self> {
        let answer = |value: &str, size| Some(Self::Answer(Answer { value: value.parse().ok()?, size }));
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["start"] => Some(Self::Start),
            ["stop", seconds] => seconds.parse().ok().filter(|time| (0.0..f64::MAX).contains(time)).map(Self::Stop),
            ["answer", value] => answer(value, None),
            ["answer", value, size] => answer(value, Some(size.parse().ok()?)),
            ["unsupported"] => Some(Self::Unsupported),
            _ => None,
        }
    }

    pub(crate) fn send(self) {
        match self {
            Self::Start => println!("start"),
            Self::Stop(seconds) => println!("stop {seconds}"),
            Self::Answer(Answer { value, size: None }) => println!("answer {value}"),
            Self::Answer(Answer { value, size: Some(size) }) => println!("answer {value} {size}"),
            Self::Unsupported => println!("unsupported"),
        }
    }
}

impl Job {
    /// Calls `run` once, and again until the time for repeating is over.
    pub(crate) fn repeat(&self, mut run: impl FnMut() -> Result<Answer>) -> Result {
        let first = Instant::now();
        for _ in 0..MAX_RUNS {
            Message::Answer(run()?).send();
            if first.elapsed().as_secs_f64() >= self.repeat_seconds {
                break;
            }
        }
        Ok(())
    }

    /// Times `work` on all the items that `fresh` makes, and reports the sum of the results' answers.
    pub(crate) fn time<I, O>(
        &self,
        fresh: impl Fn() -> Vec<I>,
        work: impl Fn(I) -> Result<O>,
        answer: impl Fn(&O) -> Result<Answer>,
    ) -> Result {
        self.repeat(|| {
            let items = fresh();
            Message::Start.send();
            let start = Instant::now();
            let results = items.into_iter().map(&work).collect::<Result<Vec<_>>>()?;
            Message::Stop(start.elapsed().as_secs_f64()).send();
            results.iter().try_fold(Answer::default(), |sum, result| {
                let Answer { value, size } = answer(result)?;
                Ok(Answer { value: sum.value + value, size: size.map(|size| size + sum.size.unwrap_or(0)) })
            })
        })
    }
}

/// The size of a trim DFA once it has a dead state, if it needs one.
pub(crate) fn complete_size(states: usize, moves: usize, letters: usize) -> Answer {
    Answer::from(states + usize::from(states == 0 || moves < states * letters))
}
