//! The dialects, and the options of compiling.

use nerode_core::Budget;
use nerode_core::classes::Unit;

nerode_core::named_enum! {
    /// A dialect of regular expressions.
    #[derive(Default)]
    pub enum Syntax {
        /// Rust's `regex` crate, with look-around besides.
        #[default]
        Rust = "rust",
        /// Python's `re`.
        Python = "python",
        /// PCRE2 in its UTF mode, which is close to Perl.
        Pcre = "pcre",
        /// JavaScript with the `u` flag, as in JSON Schema.
        Ecmascript = "ecmascript",
        /// dk.brics.automaton and Lucene, with `&`, `~` and numeric intervals.
        Brics = "brics",
        /// Textbooks and JFLAP: `+` or `∪` for union, `ε` or `λ`, and `∅`. Blanks are ignored.
        Textbook = "textbook",
        /// RE2, and Go's `regexp`.
        Re2 = "re2",
        /// Java's `java.util.regex`.
        Java = "java",
        /// POSIX's extended expressions in the C locale, as the GNU C library and `grep -E` read them.
        Posix = "posix",
        /// Globs of paths, as in the `globset` crate, where only `**` crosses a slash. They cannot be written.
        Glob = "glob",
    }
}

/// How to compile. By default a pattern is in Rust's syntax, matches characters from end to end, and has no budget.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) syntax: Syntax,
    pub(crate) search: bool,
    pub(crate) bytes: bool,
    pub(crate) is_plain: bool,
    pub(crate) budget: Budget,
}

impl Options {
    /// The default options.
    pub fn new() -> Self {
        Self::default()
    }

    /// The dialect.
    #[must_use]
    pub fn syntax(mut self, syntax: Syntax) -> Self {
        self.syntax = syntax;
        self
    }

    /// Accepts the words that have a match anywhere in them. Anchors and look-around still see the whole word.
    #[must_use]
    pub fn search(mut self, search: bool) -> Self {
        self.search = search;
        self
    }

    /// Matches bytes instead of characters. Classes and letter case are then those of ASCII.
    #[must_use]
    pub fn bytes(mut self, bytes: bool) -> Self {
        self.bytes = bytes;
        self
    }

    /// Whether long lists of alternatives and long repetitions get an NFA that is quicker to determinize, which is the
    /// default. The language is the same either way. Without shortcuts the states are numbered alike in every release.
    #[must_use]
    pub fn shortcuts(mut self, shortcuts: bool) -> Self {
        self.is_plain = !shortcuts;
        self
    }

    /// Limits the work. The limit on states applies only to the complements and intersections of [`Syntax::Brics`].
    #[must_use]
    pub fn budget(mut self, budget: Budget) -> Self {
        self.budget = budget;
        self
    }

    pub(crate) fn unit(&self) -> Unit {
        if self.bytes { Unit::Bytes } else { Unit::Characters }
    }
}
