//! What is measured: cases, where they come from, and their right answers.

mod answers;
mod corpus;
mod formulas;
mod programs;
mod rule_sets;
mod rules;
mod solvers;
mod source;
mod suites;

pub(crate) use answers::Answers;
pub(crate) use corpus::read_corpus;
pub(crate) use programs::Lengths;
pub(crate) use rule_sets::RuleSet;
use serde::{Deserialize, Serialize};
pub(crate) use source::{FOR_NERODE, FOR_PEERS, Source, prepare};
pub(crate) use suites::{Measure, Plot, PlotKind, Suite, read_suites};

/// A kind of work. The answer to a batch of inputs is the sum of theirs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Task {
    /// From an NFA to its minimal DFA. The answer is its size, with the dead state if it needs one.
    #[default]
    Canonize,
    /// From a DFA to its minimal DFA, with the same answer.
    Minimize,
    /// From a pattern to its minimal DFA, with the same answer.
    Regex,
    /// From an NFA to a DFA. The answer is its size without the dead state.
    Determinize,
    /// From an NFA to a DFA, and on to the minimal one. The answer is the size of the second, and the size is the first's.
    DeterminizeAndMinimize,
    /// From an NFA to a smaller one. The answer is the size of the result's minimal DFA.
    Reduce,
    /// The answer is 1 if the first of two NFAs is included in the second, else 0.
    Include,
    /// The answer is the number of pairs in the forward simulation preorder.
    Simulate,
    /// From a list of rules to the minimal machine of the first match. The answer is the number of states that ASCII
    /// text leads to, with the dead one.
    Lexer,
    /// The answer is the number of a list's rules that never win, plus that of the pairs that overlap.
    CheckRules,
    /// The answer is the number of a set's rules that never win.
    HiddenRules,
    /// The answer is the number of the pairs of a set's rules that overlap.
    Overlaps,
    /// Comparing a set with itself after an edit, an addition and a move. The answer is how many of those show.
    CompareRules,
    /// The answer is the sum, over the texts, of the first matching rule's position from 1.
    Classify,
    /// From a DFA, whose moves tell whether their targets accept, to the minimal Mealy machine. The answer is its size.
    MinimizeMealy,
    /// Running a script. The answer is the number of true statements plus the states of all the automata that it makes.
    Prove,
    /// From a temporal formula to its minimal DFA, as a whole command. The answer is 1 if it has a trace.
    Temporal,
    /// Deciding a program in MONA's language, as a whole command. The answer is that of [`Lengths`].
    Decide,
}

impl Task {
    pub(crate) fn reads_text(self) -> bool {
        matches!(self, Self::Regex | Self::Lexer | Self::CheckRules | Self::Prove | Self::Decide | Self::Temporal)
            || self.reads_rule_set()
    }

    pub(crate) fn reads_rule_set(self) -> bool {
        matches!(self, Self::HiddenRules | Self::Overlaps | Self::CompareRules | Self::Classify)
    }

    pub(crate) fn name(self) -> String {
        clap::ValueEnum::to_possible_value(&self).expect("no task is hidden").get_name().to_owned()
    }
}

#[derive(Clone)]
pub(crate) struct Case {
    pub(crate) suite: String,
    pub(crate) name: String,
    pub(crate) task: Task,
    pub(crate) source: Source,
    /// What describes the input, as `key=value` separated by spaces.
    pub(crate) parameters: String,
    /// All that the answer depends on, which is its key in the file of answers.
    pub(crate) question: String,
    pub(crate) answer: Option<u64>,
    /// Nerode's options that the answer depends on.
    pub(crate) options: String,
    pub(crate) engines: Vec<String>,
    /// The best time on another machine, if it finished there, and a remark.
    pub(crate) published: Option<(Option<f64>, String)>,
}

fn default_engines() -> Vec<String> {
    vec!["nerode".to_owned(), "peers".to_owned()]
}
