// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_check::{Certificate, CheckError, Defect, Labelled, Quotient, Sets};
use nerode_core::{Budget, Dfa, Error, LetterId, Nfa, StateId};
use std::{boxed::Box, clone::Clone, cmp::Eq, cmp::PartialEq, convert::AsRef, convert::From, fmt::Debug, fmt::Display, iter::IntoIterator, marker::Copy, marker::Send, marker::Sync, marker::Unpin, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, vec::Vec};
fn Budget(x: nerode_check::Budget) -> nerode_core::Budget { x }
fn Certificate_shape(x: Certificate) { match x { Certificate::Subsets(a) => { let a: Labelled = a; let _ = Certificate::Subsets(a); } Certificate::Bounds { upper: a, lower: b } => { let a: Sets = a; let b: Labelled = b; let _ = Certificate::Bounds { upper: a, lower: b }; } Certificate::Letters { class_of: a, rest: b } => { let a: Vec<Option<LetterId>> = a; let b: Box<Certificate> = b; let _ = Certificate::Letters { class_of: a, rest: b }; } Certificate::Quotient { quotient: a, rest: b } => { let a: Quotient = a; let b: Box<Certificate> = b; let _ = Certificate::Quotient { quotient: a, rest: b }; } Certificate::Reversal { reversed: a, first: b, second: c } => { let a: Dfa = a; let b: Box<Certificate> = b; let c: Box<Certificate> = c; let _ = Certificate::Reversal { reversed: a, first: b, second: c }; } Certificate::Basis { nfa: a, tests: b, rest: c } => { let a: Nfa = a; let b: Sets = b; let c: Box<Certificate> = c; let _ = Certificate::Basis { nfa: a, tests: b, rest: c }; } _ => {} } }
fn Certificate_memory_usage(a: &Certificate) -> usize { Certificate::memory_usage(a) }
fn Certificate_traits_0(x: Certificate) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn CheckError_shape(x: CheckError) { match x { CheckError::Defect(a) => { let a: Defect = a; let _ = CheckError::Defect(a); } CheckError::Stopped(a) => { let a: Error = a; let _ = CheckError::Stopped(a); } } }
fn CheckError_traits_0(x: CheckError) -> impl Clone + Debug + Display + Eq + From<Defect> + From<Error> + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + std::error::Error { x }
fn Defect_shape(x: Defect) { match x { Defect::OtherAlphabet => {} Defect::NotCanonical => {} Defect::DeadState(a) => { let a: StateId = a; let _ = Defect::DeadState(a); } Defect::EquivalentStates(a, b) => { let a: StateId = a; let b: StateId = b; let _ = Defect::EquivalentStates(a, b); } Defect::Misfit => {} Defect::UnlikeLetters(a) => { let a: StateId = a; let _ = Defect::UnlikeLetters(a); } Defect::NotSimulation(a, b) => { let a: StateId = a; let b: StateId = b; let _ = Defect::NotSimulation(a, b); } Defect::UnlikeImage(a) => { let a: StateId = a; let _ = Defect::UnlikeImage(a); } Defect::WrongStart => {} Defect::WrongAcceptance(a) => { let a: StateId = a; let _ = Defect::WrongAcceptance(a); } Defect::WrongMove(a, b) => { let a: StateId = a; let b: LetterId = b; let _ = Defect::WrongMove(a, b); } Defect::OtherResult(a) => { let a: StateId = a; let _ = Defect::OtherResult(a); } _ => {} } }
fn Defect_traits_0(x: CheckError) -> impl From<Defect> { x }
fn Defect_traits_1(x: Defect) -> impl Clone + Copy + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Dfa(x: nerode_check::Dfa) -> nerode_core::Dfa { x }
fn Error(x: nerode_check::Error) -> nerode_core::Error { x }
fn Labelled_shape(x: Labelled) { match x { Labelled { graph: a, sets: b } => { let a: Dfa = a; let b: Sets = b; let _ = Labelled { graph: a, sets: b }; } } }
fn Labelled_traits_0(x: Labelled) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn LetterId(x: nerode_check::LetterId) -> nerode_core::LetterId { x }
fn Nfa(x: nerode_check::Nfa) -> nerode_core::Nfa { x }
fn Quotient_shape(x: Quotient) { match x { Quotient { nfa: a, image: b, above: c } => { let a: Nfa = a; let b: Vec<StateId> = b; let c: Option<Sets> = c; let _ = Quotient { nfa: a, image: b, above: c }; } } }
fn Quotient_traits_0(x: Quotient) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Sets_new(a: usize) -> Sets { Sets::new(a) }
fn Sets_from_lists(a: usize, b: impl IntoIterator<Item = impl AsRef<[u32]>>) -> Result<Sets, Error> { Sets::from_lists(a, b) }
fn Sets_push(a: &mut Sets, b: &[u32]) -> Result<(), Error> { Sets::push(a, b) }
fn Sets_universe(a: &Sets) -> usize { Sets::universe(a) }
fn Sets_len(a: &Sets) -> usize { Sets::len(a) }
fn Sets_is_empty(a: &Sets) -> bool { Sets::is_empty(a) }
fn Sets_read(a: &Sets, b: usize, c: &mut Vec<u32>) { Sets::read(a, b, c) }
fn Sets_memory_usage(a: &Sets) -> usize { Sets::memory_usage(a) }
fn Sets_traits_0(x: Sets) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn StateId(x: nerode_check::StateId) -> nerode_core::StateId { x }
fn check(a: &Nfa, b: &Dfa, c: &Certificate, d: &Budget) -> Result<(), CheckError> { nerode_check::check(a, b, c, d) }
fn plain_form(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { nerode_check::plain_form(a, b) }
