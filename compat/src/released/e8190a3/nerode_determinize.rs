// Written by `cargo xtask record-interface e8190a3`. Do not edit.

use nerode_core::{Budget, Dfa, Edge, Error, Nfa, StateId};
use nerode_determinize::{Algorithm, Config, Growth, Prediction, Quotient, Store, Subsets, SuccessorMethod};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, convert::From, default::Default, fmt::Debug, fmt::Display, hash::Hash, marker::Copy, marker::Send, marker::Sync, marker::Unpin, ops::FnMut, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, str::FromStr, vec::Vec};
fn Algorithm_shape(x: Algorithm) { match x { Algorithm::Subset => {} Algorithm::Transset => {} Algorithm::Close => {} Algorithm::CloseExact => {} Algorithm::SubsetCompress => {} Algorithm::TranssetCompress => {} _ => {} } }
const _: () = assert!(Algorithm::Subset as i128 == 0 && Algorithm::Transset as i128 == 1 && Algorithm::Close as i128 == 2 && Algorithm::CloseExact as i128 == 3 && Algorithm::SubsetCompress as i128 == 4 && Algorithm::TranssetCompress as i128 == 5);
const _: &'static [Algorithm] = Algorithm::ALL;
const fn Algorithm_name(a: Algorithm) -> &'static str { Algorithm::name(a) }
fn Algorithm_traits_0(x: Algorithm) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Config_new() -> Config { Config::new() }
fn Config_algorithm(a: Config, b: Algorithm) -> Config { Config::algorithm(a, b) }
fn Config_quotient(a: Config, b: Quotient) -> Config { Config::quotient(a, b) }
fn Config_successors(a: Config, b: SuccessorMethod) -> Config { Config::successors(a, b) }
fn Config_store(a: Config, b: Store) -> Config { Config::store(a, b) }
fn Config_budget(a: Config, b: Budget) -> Config { Config::budget(a, b) }
fn Config_traits_0(x: Config) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn Growth_shape(x: Growth) { match x { Growth::Deterministic => {} Growth::Sparse => {} Growth::Critical => {} Growth::Dense => {} _ => {} } }
const _: () = assert!(Growth::Deterministic as i128 == 0 && Growth::Sparse as i128 == 1 && Growth::Critical as i128 == 2 && Growth::Dense as i128 == 3);
const _: &'static [Growth] = Growth::ALL;
const fn Growth_name(a: Growth) -> &'static str { Growth::name(a) }
fn Growth_traits_0(x: Growth) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Prediction_deterministic_density(a: &Prediction) -> f64 { Prediction::deterministic_density(a) }
fn Prediction_growth(a: &Prediction) -> Growth { Prediction::growth(a) }
fn Prediction_log2_states(a: &Prediction) -> f64 { Prediction::log2_states(a) }
fn Prediction_traits_0(x: Prediction) -> impl Clone + Copy + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Quotient_shape(x: Quotient) { match x { Quotient::None => {} Quotient::Bisimulation => {} Quotient::Simulation => {} _ => {} } }
const _: () = assert!(Quotient::None as i128 == 0 && Quotient::Bisimulation as i128 == 1 && Quotient::Simulation as i128 == 2);
const _: &'static [Quotient] = Quotient::ALL;
const fn Quotient_name(a: Quotient) -> &'static str { Quotient::name(a) }
fn Quotient_traits_0(x: Quotient) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Store_shape(x: Store) { match x { Store::Auto => {} Store::IntegerPile => {} Store::BitPile => {} Store::Signature => {} Store::PowerSet => {} Store::BlockPowerSet => {} Store::VirtualPowerSet => {} Store::Trees => {} _ => {} } }
const _: () = assert!(Store::Auto as i128 == 0 && Store::IntegerPile as i128 == 1 && Store::BitPile as i128 == 2 && Store::Signature as i128 == 3 && Store::PowerSet as i128 == 4 && Store::BlockPowerSet as i128 == 5 && Store::VirtualPowerSet as i128 == 6 && Store::Trees as i128 == 7);
const _: &'static [Store] = Store::ALL;
const fn Store_name(a: Store) -> &'static str { Store::name(a) }
fn Store_traits_0(x: Store) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Subsets_members<'this>(a: &'this Subsets, b: StateId) -> &'this [StateId] { Subsets::members(a, b) }
fn Subsets_traits_0(x: Subsets) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn SuccessorMethod_shape(x: SuccessorMethod) { match x { SuccessorMethod::Auto => {} SuccessorMethod::Scan => {} SuccessorMethod::Sorted => {} SuccessorMethod::Indexed => {} SuccessorMethod::Tournament => {} SuccessorMethod::Heap => {} SuccessorMethod::SymbolHeap => {} SuccessorMethod::BitSort => {} SuccessorMethod::BitPlane => {} SuccessorMethod::BitRows => {} SuccessorMethod::Complement => {} _ => {} } }
const _: () = assert!(SuccessorMethod::Auto as i128 == 0 && SuccessorMethod::Scan as i128 == 1 && SuccessorMethod::Sorted as i128 == 2 && SuccessorMethod::Indexed as i128 == 3 && SuccessorMethod::Tournament as i128 == 4 && SuccessorMethod::Heap as i128 == 5 && SuccessorMethod::SymbolHeap as i128 == 6 && SuccessorMethod::BitSort as i128 == 7 && SuccessorMethod::BitPlane as i128 == 8 && SuccessorMethod::BitRows as i128 == 9 && SuccessorMethod::Complement as i128 == 10);
const _: &'static [SuccessorMethod] = SuccessorMethod::ALL;
const fn SuccessorMethod_name(a: SuccessorMethod) -> &'static str { SuccessorMethod::name(a) }
fn SuccessorMethod_traits_0(x: SuccessorMethod) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn determinize(a: &Nfa) -> Result<Dfa, Error> { nerode_determinize::determinize(a) }
fn determinize_into<E>(a: &Nfa, b: &Config, c: impl FnMut(StateId, bool, &[Edge]) -> Result<(), E>) -> Result<(), E> where E: From<Error> { nerode_determinize::determinize_into::<E>(a, b, c) }
fn determinize_with(a: &Nfa, b: &Config) -> Result<Dfa, Error> { nerode_determinize::determinize_with(a, b) }
fn predict(a: &Nfa) -> Prediction { nerode_determinize::predict(a) }
fn subset_scheme(a: &Nfa, b: &Config, c: impl FnMut(&mut Vec<StateId>)) -> Result<Dfa, Error> { nerode_determinize::subset_scheme(a, b, c) }
fn subsets(a: &Nfa, b: &Dfa, c: &Budget) -> Result<Subsets, Error> { nerode_determinize::subsets(a, b, c) }
fn transset_scheme(a: &Nfa, b: &Config, c: impl FnMut(&mut Vec<Edge>, bool)) -> Result<Dfa, Error> { nerode_determinize::transset_scheme(a, b, c) }
