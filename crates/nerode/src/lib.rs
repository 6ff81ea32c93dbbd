#![doc = include_str!("../README.md")]

#[cfg(feature = "formats")]
mod file_kind;
#[cfg(feature = "formats")]
mod language;
#[cfg(feature = "formats")]
mod machine;
#[cfg(feature = "mso")]
pub mod mso;

#[cfg(feature = "formats")]
pub use file_kind::FileKind;
#[cfg(feature = "formats")]
pub use language::{Counterexample, Language, LanguageError, LanguageSample, LanguageWords, Word};
#[cfg(feature = "formats")]
pub use machine::{
    Automaton, Classifier, Discrepancy, Machine, Rule, RuleCheck, RuleOverlap, RuleOverlaps, UnusedRule, UnusedRules,
};
pub use nerode_canonize as canonize;
pub use nerode_check as check;
pub use nerode_collections as collections;
pub use nerode_compare as compare;
pub use nerode_determinize as determinize;
#[cfg(feature = "formats")]
pub use nerode_draw::{self as draw, PictureFormat};
pub use nerode_emit as emit;
#[cfg(feature = "formats")]
pub use nerode_formats as formats;
#[cfg(feature = "generate")]
pub use nerode_generate as generate;
#[cfg(feature = "formats")]
pub use nerode_letters as letters;
#[cfg(feature = "logic")]
pub use nerode_logic as logic;
pub use nerode_minimize as minimize;
#[cfg(feature = "regex")]
pub use nerode_regex as regex;
pub use nerode_run as run;
pub use nerode_simulation as simulation;
pub use nerode_symbolic as symbolic;
#[cfg(feature = "formats")]
pub use nerode_temporal as temporal;

pub use nerode_canonize::{canonize, canonize_with};
pub use nerode_compare::{Side, Verdict, Witness, equivalence, inclusion};
pub use nerode_core::{
    Alphabet, AutomatonRef, Budget, CancelToken, CoarsestAlphabet, Dfa, Edge, Error, JointAlphabet, LabelledNfa,
    Labels, LetterClasses, LetterId, LetterWords, Limit, LimitError, Match, Mealy, Moore, Nfa, NfaBuilder, Phase,
    Progress, Quantity, RandomWords, StateId, StateSet, Transition, Usage, WordCount, Words, classes,
};
pub use nerode_determinize::{determinize, determinize_with};
#[cfg(feature = "logic")]
pub use nerode_logic::{Prover, prove};
pub use nerode_minimize::{minimize, minimize_mealy, minimize_moore, minimize_with};
#[cfg(feature = "regex")]
pub use nerode_regex::Syntax;
pub use nerode_run::Matcher;
pub use nerode_simulation::{reduce, reduce_with};
pub use nerode_symbolic::WideAutomaton;
