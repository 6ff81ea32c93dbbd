#![doc = include_str!("../README.md")]

mod config;
mod congruence;
mod difference;
mod minimals;
mod operand;
mod outcome;
mod outputs;
mod pairs;
mod problem;
mod product;
mod questions;
mod race;
mod rules;
mod shrinking;
mod simulating;
mod verdict;

pub use config::{Algorithm, Config};
pub use difference::{difference, symmetric_difference};
pub use nerode_core::{Alphabet, Budget, Dfa, Error, LabelledNfa, LetterId, Mealy, Moore, Nfa};
pub use operand::Operand;
pub use outputs::{Disagreement, mealy_disagreement, moore_disagreement};
pub use questions::{
    emptiness, emptiness_with, equivalence, equivalence_with, inclusion, inclusion_with, universality,
    universality_with,
};
pub use rules::{
    HiddenRule, HiddenRules, Overlap, Overlaps, RuleClassifier, RuleId, RuleReport, all_matches_disagreement,
    check_rules, first_match_disagreement, hidden_rules, overlaps,
};
pub use verdict::{Side, Verdict, Witness};
