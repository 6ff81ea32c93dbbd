//! Checking a result afresh against the original input.

use std::fmt;

use nerode_compare::{Verdict, Witness, inclusion_with};
use nerode_core::{Budget, Dfa, Error, Nfa};

/// Why a DFA is not the minimal DFA of an NFA.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flaw {
    /// The NFA accepts this word, given by its letters' names, and the DFA rejects it.
    Rejects(Vec<String>),
    /// The DFA accepts this word, and the NFA rejects it.
    Accepts(Vec<String>),
    /// The language is right, but the minimal DFA has this many states.
    NotMinimal(usize),
    /// The DFA is minimal, but its states are not numbered canonically.
    NotCanonical,
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rejects(word) => write!(f, "the DFA rejects the word {word:?}, which the NFA accepts"),
            Self::Accepts(word) => write!(f, "the DFA accepts the word {word:?}, which the NFA rejects"),
            Self::NotMinimal(states) => write!(f, "the DFA is not minimal: {states} states are enough"),
            Self::NotCanonical => f.write_str("the states of the DFA are not numbered breadth first"),
        }
    }
}

/// Checks that `dfa` is the minimal DFA of `nfa` in canonical form, and gives the flaw if it is not.
///
/// The languages are compared by `nerode-compare`, and minimality is checked by partition refinement. That can take
/// much longer than canonizing did.
///
/// # Errors
/// If the budget runs out.
pub fn verify(nfa: &Nfa, dfa: &Dfa, budget: &Budget) -> Result<Option<Flaw>, Error> {
    let budget = budget.start();
    let (config, word) =
        (nerode_compare::Config::new().budget(budget.clone()), |witness: Witness| witness.word().to_vec());
    if let Verdict::Fails(witness) = inclusion_with(nfa, dfa, &config)? {
        return Ok(Some(Flaw::Rejects(word(witness))));
    }
    if let Verdict::Fails(witness) = inclusion_with(dfa, nfa, &config)? {
        return Ok(Some(Flaw::Accepts(word(witness))));
    }
    let config = nerode_minimize::Config::new().algorithm(nerode_minimize::Algorithm::Refinement).budget(budget);
    let minimal = nerode_minimize::minimize_with(dfa, &config)?;
    let size = |dfa: &Dfa| (dfa.state_count(), dfa.transition_count());
    Ok(if size(&minimal) != size(dfa) {
        Some(Flaw::NotMinimal(minimal.state_count()))
    } else {
        (minimal != *dfa).then_some(Flaw::NotCanonical)
    })
}
