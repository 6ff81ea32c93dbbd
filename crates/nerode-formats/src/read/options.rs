//! The options of reading.

use nerode_core::support::Meter;
use nerode_core::{Budget, Phase};

use crate::format::{Format, List};

nerode_core::named_enum! {
    /// What the fourth column of an AT&T arc is.
    pub enum AttColumns {
        /// Source, target, label and weight, as for `fstcompile --acceptor`.
        Acceptor = "acceptor",
        /// Source, target, input and output.
        Transducer = "transducer",
        /// A transducer's columns, of which the output is dropped.
        Input = "input",
        /// A transducer's columns, of which the input is dropped.
        Output = "output",
    }
}

nerode_core::named_enum! {
    /// What the label of an edge in a drawing is.
    pub enum EdgeLabels {
        /// One letter, whatever it holds.
        Letter = "letter",
        /// A choice of letters, such as `a, b`.
        List = "list",
        /// A Boolean formula over variables, such as `p & !q`.
        Formula = "formula",
    }
}

/// How to read. The default recognises the format and the encoding, and has no budget.
///
/// An error about input with two readings names the option that settles it as the program `nerode` spells it. Each
/// method gives that spelling.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    pub(crate) format: Option<Format>,
    pub(crate) file_name: Option<String>,
    pub(crate) encoding: Option<String>,
    pub(crate) epsilon_labels: Option<Vec<String>>,
    pub(crate) initial_states: Option<Vec<String>>,
    pub(crate) accepting_states: Option<Vec<String>>,
    pub(crate) keeps_own_ends: bool,
    pub(crate) edge_labels: Option<EdgeLabels>,
    pub(crate) symbol_table: Option<String>,
    pub(crate) att_columns: Option<AttColumns>,
    pub(crate) ignore_weights: bool,
    pub(crate) list: Option<List>,
    #[cfg(feature = "regex")]
    pub(crate) regex: nerode_regex::Options,
    pub(crate) regex_bytes: bool,
    is_rules: bool,
    pub(crate) skips_unreadable_rules: bool,
    /// Whether the caller can take a machine with outputs.
    pub(crate) takes_outputs: bool,
    pub(crate) takes_wide: bool,
    pub(crate) budget: Budget,
}

impl ReadOptions {
    /// The default options.
    pub fn new() -> Self {
        Self::default()
    }

    /// Lets an acceptor over Boolean variables stay [wide](crate::Document::wide) if it has many classes of letters. By
    /// default they are listed, or reading fails. `Language` and the program always let it.
    #[must_use]
    pub fn wide(mut self, wide: bool) -> Self {
        self.takes_wide = wide;
        self
    }

    /// Reads this format instead of recognising one.
    #[must_use]
    pub fn format(mut self, format: Format) -> Self {
        (self.format, self.list) = (Some(format), None);
        self
    }

    /// Reads text as a list of rules, with a name and a pattern on each line, unless it is JSON. By default only the
    /// suffix `.rules` says so. A JSON list of objects with a `name` and a `pattern` is known by itself. (`--from rules`)
    #[must_use]
    pub fn rules(mut self, is_rules: bool) -> Self {
        self.is_rules = is_rules;
        self
    }

    /// Goes on past the rules of a list that cannot be read. Each keeps its place as a rule that matches nothing, and is
    /// named by [`MachineDocument::unreadable_rules`](crate::MachineDocument::unreadable_rules). By default the first is
    /// an error.
    #[must_use]
    pub fn skip_unreadable_rules(mut self, skips: bool) -> Self {
        self.skips_unreadable_rules = skips;
        self
    }

    pub(crate) fn expects_rules(&self) -> bool {
        let has_suffix = |name: &String| crate::format::suffix(name.as_ref()).is_some_and(|suffix| suffix == "rules");
        self.format.is_none() && (self.is_rules || self.file_name.as_ref().is_some_and(has_suffix))
    }

    /// Reads a list of patterns or of words instead of an automaton. (`--from regex` and `--from words`)
    #[must_use]
    pub fn list(mut self, list: List) -> Self {
        (self.format, self.list) = (None, Some(list));
        self
    }

    /// The list that the input is, by these options or else by its name.
    pub(crate) fn expected_list(&self) -> Option<List> {
        self.list
            .or_else(|| List::from_path(self.file_name.as_ref().filter(|_| self.format.is_none() && !self.is_rules)?))
    }

    /// Names the input in errors. The suffix decides where the content fits several formats.
    #[must_use]
    pub fn file_name(mut self, name: impl Into<String>) -> Self {
        self.file_name = Some(name.into());
        self
    }

    /// The name of the input, if it has one.
    pub fn name(&self) -> Option<&str> {
        self.file_name.as_deref()
    }

    /// The encoding of text without a byte-order mark, such as `windows-1252` or `shift_jis`.
    #[must_use]
    pub fn encoding(mut self, label: impl Into<String>) -> Self {
        self.encoding = Some(label.into());
        self
    }

    /// The labels of moves that read nothing, in place of the format's own, such as `tau` in Aldebaran and `0` in
    /// OpenFst. With an empty list every label is a letter. (`--epsilon` and `--no-epsilon`)
    #[must_use]
    pub fn epsilon_labels<S: Into<String>>(mut self, labels: impl IntoIterator<Item = S>) -> Self {
        self.epsilon_labels = Some(labels.into_iter().map(Into::into).collect());
        self
    }

    /// Whether a label is epsilon, by these options or else by being among `defaults`.
    #[inline]
    pub(crate) fn is_epsilon(&self, label: &str, defaults: &[&str]) -> bool {
        match &self.epsilon_labels {
            Some(labels) => labels.iter().any(|epsilon| epsilon == label),
            None => defaults.contains(&label),
        }
    }

    /// The names of the initial states, for a file that marks none or in place of its own. (`--initial`)
    #[must_use]
    pub fn initial_states<S: Into<String>>(mut self, names: impl IntoIterator<Item = S>) -> Self {
        self.initial_states = Some(names.into_iter().map(Into::into).collect());
        self
    }

    /// The names of the accepting states, for a file that marks none or in place of its own. (`--accepting`)
    #[must_use]
    pub fn accepting_states<S: Into<String>>(mut self, names: impl IntoIterator<Item = S>) -> Self {
        self.accepting_states = Some(names.into_iter().map(Into::into).collect());
        self
    }

    /// Lets a file keep the initial or accepting states that it marks, so that those named here serve only a file
    /// that marks none. This suits options that several files share.
    #[must_use]
    pub fn keep_marked_states(mut self, keep: bool) -> Self {
        self.keeps_own_ends = keep;
        self
    }

    /// Says what the labels of DOT and JFLAP input are. By default the file decides. (`--labels`)
    #[must_use]
    pub fn edge_labels(mut self, labels: EdgeLabels) -> Self {
        self.edge_labels = Some(labels);
        self
    }

    /// The text of an OpenFst symbol table, for AT&T input. (`--symbols`)
    #[must_use]
    pub fn symbol_table(mut self, text: impl Into<String>) -> Self {
        self.symbol_table = Some(text.into());
        self
    }

    /// Says what the fourth column of AT&T input is. By default the lines decide. (`--att-columns`)
    #[must_use]
    pub fn att_columns(mut self, columns: AttColumns) -> Self {
        self.att_columns = Some(columns);
        self
    }

    /// Drops the weights of AT&T input instead of refusing those that matter. (`--ignore-weights`)
    #[must_use]
    pub fn ignore_weights(mut self, ignore: bool) -> Self {
        self.ignore_weights = ignore;
        self
    }

    /// Makes a regular expression match bytes instead of characters.
    #[must_use]
    pub fn regex_bytes(mut self, bytes: bool) -> Self {
        self.regex_bytes = bytes;
        self
    }

    /// The dialect of regular expressions. The default is Rust's. (`--syntax`)
    #[cfg(feature = "regex")]
    #[must_use]
    pub fn regex_syntax(mut self, syntax: nerode_regex::Syntax) -> Self {
        self.regex = self.regex.syntax(syntax);
        self
    }

    /// Lets a regular expression, or a word of a list, match anywhere in the word. (`--search`)
    #[cfg(feature = "regex")]
    #[must_use]
    pub fn regex_search(mut self, search: bool) -> Self {
        self.regex = self.regex.search(search);
        self
    }

    /// Whether long lists and repetitions get an NFA that is quicker to determinize, which is the default. Without such
    /// shortcuts a pattern gives the same NFA in every release.
    #[cfg(feature = "regex")]
    #[must_use]
    pub fn regex_shortcuts(mut self, shortcuts: bool) -> Self {
        self.regex = self.regex.shortcuts(shortcuts);
        self
    }

    /// Limits the memory and time of reading. The limit on states does not apply to an input.
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    pub(crate) fn meter(&self) -> Meter {
        Meter::new(&self.budget, Phase::Read)
    }

    /// The budget that was set.
    pub fn limits(&self) -> &Budget {
        &self.budget
    }
}
