#![doc = include_str!("../README.md")]

mod alphabet;
mod budget;
mod dfa;
mod error;
mod ids;
#[doc(hidden)]
pub mod internal;
mod letter_classes;
mod nfa;
#[cfg(feature = "serde")]
mod serialization;
mod state_set;
mod words;

pub use alphabet::Alphabet;
pub use budget::{Budget, CancelToken, Phase, Progress, Usage};
pub use dfa::Dfa;
pub use error::{Error, Limit, LimitError, Quantity};
pub use ids::{Edge, LetterId, StateId, Transition};
pub use letter_classes::LetterClasses;
pub use nfa::{Nfa, NfaBuilder};
pub use state_set::StateSet;
pub use words::{WordCount, Words};
