//! Commands as they are written.

use super::cursor::Name;
use super::research::Research;
use crate::place::Span;

nerode_core::named_enum! {
    /// The first word of a command.
    pub enum Keyword {
        /// Evaluates a formula.
        Def = "def",
        /// The same as `def`.
        Eval = "eval",
        /// A predicate from a regular expression.
        Reg = "reg",
        /// Stores a morphism.
        Morphism = "morphism",
        /// The image of a word under a uniform morphism.
        Image = "image",
        /// The word of a morphism's fixed point.
        Promote = "promote",
        /// A word from predicates.
        Combine = "combine",
        /// Runs another script.
        Load = "load",
        /// Stops.
        Quit = "quit",
        /// The same as `quit`.
        Exit = "exit",
        /// Swaps the order of digits.
        Reverse = "reverse",
        /// Minimizes a word.
        Minimize = "minimize",
        /// Lists accepted strings.
        Test = "test",
        /// Lists accepted tuples in decimal.
        List = "list",
        /// Tells whether a predicate holds infinitely often.
        Inf = "inf",
        /// Stores a macro.
        Macro = "macro",
        /// Runs a transducer on a word.
        Transduce = "transduce",
        /// Defines an Ostrowski system.
        Ost = "ost",
        /// Changes to another power of the base.
        Convert = "convert",
        /// Relabels tracks.
        Alphabet = "alphabet",
        /// The union of languages.
        Union = "union",
        /// The intersection of languages.
        Intersect = "intersect",
        /// The concatenation of languages.
        Concat = "concat",
        /// The star of a language.
        Star = "star",
        /// The right quotient of two languages.
        Rightquo = "rightquo",
        /// The left quotient of two languages.
        Leftquo = "leftquo",
        /// Repairs leading zeros.
        Fixleadzero = "fixleadzero",
        /// Repairs trailing zeros.
        Fixtrailzero = "fixtrailzero",
        /// From a negative base to the positive one.
        Split = "split",
        /// From a positive base to the negative one.
        Rsplit = "rsplit",
        /// The first nonzero output of several words.
        Join = "join",
        /// Writes an automaton in another format.
        Export = "export",
        /// Draws an automaton.
        Draw = "draw",
        /// Tells an automaton's sizes.
        Describe = "describe",
        /// Lists the commands.
        Help = "help",
        /// Clears the screen.
        Cls = "cls",
        /// Lists the first terms of a word or a count.
        Terms = "terms",
        /// A count from others.
        Linear = "linear",
        /// The word of a count.
        Semigroup = "semigroup",
        /// Defines the number system of a morphism.
        Numeration = "numeration",
        /// Guesses a word from its terms.
        Guess = "guess",
    }
}

pub(crate) enum Command {
    Formula {
        name: Option<Name>,
        counted: Vec<Name>,
        text: Span,
    },
    /// Stores an automaton. With `$` before the name, `convert` stores a predicate.
    Make(Operand, Recipe),
    Morphism(Name, Span),
    Macro(Name, Span),
    Ostrowski {
        name: Name,
        preperiod: Vec<u32>,
        period: Vec<u32>,
    },
    Research(Research),
    Test(Name, usize),
    List(Name, usize),
    Infinite(Name),
    Export(Operand, ExportFormat),
    Describe(Operand),
    Load(Span),
    Help(Option<Keyword>),
    Clear,
    Quit,
}

/// How an automaton is made, other than from a formula.
pub(crate) enum Recipe {
    Regex(Vec<TrackName>, Span),
    Image { morphism: Name, word: Operand },
    Promote(Name),
    Combine(Vec<(Name, i64)>),
    Reverse(Operand),
    Minimize(Operand),
    Transduce { transducer: Name, word: Operand },
    Convert(Name, Operand),
    Alphabet(Vec<TrackName>, Operand),
    Fold(Fold, Vec<Name>),
    Unary(Unary, Name),
    Split(Operand, Vec<Option<Sign>>),
    ReverseSplit(Operand, Vec<Option<Sign>>),
    Join(Vec<(Operand, Vec<Name>)>),
}

/// An operation on two languages, which is applied from the left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fold {
    Union,
    Intersection,
    Concatenation,
    RightQuotient,
    LeftQuotient,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unary {
    Star,
    RepairLeadingZeros,
    RepairTrailingZeros,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    Plus,
    Minus,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ExportFormat {
    Ba,
    Graphviz,
    Svg,
    Walnut,
}

/// The name of a word, or with `$` that of a predicate.
pub(crate) struct Operand {
    pub(crate) name: Name,
    pub(crate) is_predicate: bool,
}

/// A track as a command or a file declares it.
pub(crate) enum TrackName {
    System(Name),
    Set(Vec<i32>),
}

impl Fold {
    pub(crate) fn is_quotient(self) -> bool {
        matches!(self, Self::RightQuotient | Self::LeftQuotient)
    }
}
