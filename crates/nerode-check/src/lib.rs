#![doc = include_str!("../README.md")]

mod basis;
mod bit_rows;
mod bounds;
mod certificate;
mod defect;
mod language;
mod letters;
mod minimality;
mod ordered;
mod plain;
mod quotient;
mod sets;
mod worker;

pub use certificate::{Certificate, Labelled, Quotient};
pub use defect::{CheckError, Defect};
use nerode_core::Phase;
use nerode_core::support::Meter;
pub use nerode_core::{Budget, Dfa, Error, LetterId, Nfa, StateId};
pub use plain::plain_form;
pub use sets::Sets;

/// Confirms that `dfa` is the minimal DFA of `nfa` in [canonical form](Dfa#the-canonical-form), over the same alphabet.
///
/// The certificate shows that the languages are equal, and speaks of the [`plain_form`] of `nfa`. Minimality needs none.
///
/// # Errors
/// If the DFA or the certificate has a [`Defect`], or the budget runs out.
pub fn check(nfa: &Nfa, dfa: &Dfa, certificate: &Certificate, budget: &Budget) -> Result<(), CheckError> {
    let mut meter = Meter::new(budget, Phase::Compare);
    meter.note_states(dfa.state_count());
    meter.check()?;
    defect::require(nfa.alphabet() == dfa.alphabet(), Defect::OtherAlphabet)?;
    minimality::check(dfa, meter.helper())?;
    let plain = plain_form(nfa, meter.budget())?;
    meter.charge(plain.memory_usage())?;
    language::check(&plain, dfa, certificate, &meter)
}
