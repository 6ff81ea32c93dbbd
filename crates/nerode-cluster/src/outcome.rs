//! What a finished job gives.

use nerode_core::Dfa;

/// The result of a job, and figures that cover all its processes.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub(crate) dfa: Option<Dfa>,
    pub(crate) subsets: u64,
    pub(crate) resumed_subsets: u64,
    pub(crate) refinement_rounds: u64,
    pub(crate) bytes_stored: u64,
    pub(crate) bytes_sent: u64,
}

impl Outcome {
    /// The minimal DFA. Only process 0 has it.
    pub fn into_dfa(self) -> Option<Dfa> {
        self.dfa
    }

    /// The states of the unminimized DFA.
    pub fn subsets(&self) -> u64 {
        self.subsets
    }

    /// How many of the subsets came from a checkpoint.
    pub fn resumed_subsets(&self) -> u64 {
        self.resumed_subsets
    }

    /// The rounds that minimization took, without those before a checkpoint.
    pub fn refinement_rounds(&self) -> u64 {
        self.refinement_rounds
    }

    /// The sum of the processes' peaks of working memory.
    pub fn bytes_stored(&self) -> u64 {
        self.bytes_stored
    }

    /// The bytes that the processes sent each other.
    pub fn bytes_sent(&self) -> u64 {
        self.bytes_sent
    }
}
