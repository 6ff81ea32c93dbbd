//! Answers that are Walnut's, but may not be what the author meant.

use std::fmt;

use crate::place::{Lines, Place, Span, write_placed};

nerode_core::named_enum! {
    /// What a [`Warning`] is about.
    pub enum WarningKind {
        /// `I` gave one truth value although its body has other free variables.
        InfinitelyManyWithFreeVariables = "infinitely-many-with-free-variables",
        /// A product with 0 removed a variable from the formula.
        VanishedVariable = "vanished-variable",
        /// The same digits were read in two number systems.
        MixedSystems = "mixed-systems",
        /// An automaton tells apart two paddings of one tuple.
        Unpadded = "unpadded",
        /// A predicate accepts strings that are no numbers of its system.
        InvalidStrings = "invalid-strings",
        /// `_` was applied to a natural number.
        NegatedNatural = "negated-natural",
        /// The integer part of a continued fraction was passed over.
        IntegerPart = "integer-part",
        /// A verdict stands, but a limit stopped the search for its example.
        NoExample = "no-example",
        /// A name still has its earlier meaning, since the command that was to redefine it failed.
        Outdated = "outdated",
        /// A digit of a regular expression is not among those of its track, and matches nothing.
        ForeignDigit = "foreign-digit",
        /// A word has no letter at some indices.
        PartialWord = "partial-word",
        /// Counting matrices were made, but some count is infinite.
        InfiniteCount = "infinite-count",
        /// A result is over a plain base, although its operands were in another system.
        LostSystem = "lost-system",
        /// Walnut gives another result, by what looks like a fault.
        WalnutDiffers = "walnut-differs",
        /// The system of a morphism has no adder.
        NoAdder = "no-adder",
        /// The terms of a guess do not start at index 0.
        OffsetTerms = "offset-terms",
        /// Few terms confirm a guess.
        DoubtfulGuess = "doubtful-guess",
    }
}

/// A trap that a command fell into. The alternate form, `{:#}`, adds the line with carets under the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    kind: WarningKind,
    message: String,
    pub(crate) span: Span,
    place: Option<Place>,
}

impl Warning {
    pub(crate) fn new(kind: WarningKind, message: impl Into<String>, span: Span) -> Self {
        Self { kind, message: message.into(), span, place: None }
    }

    /// Which trap it is.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// What happened, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Where in its script it happened.
    pub fn place(&self) -> Option<&Place> {
        self.place.as_ref()
    }

    pub(crate) fn locate(&mut self, script: &str, text: &str, lines: &Lines) {
        self.place = Some(Place::with_lines(script, text, lines, self.span));
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_placed(f, self.place(), &self.message)
    }
}
