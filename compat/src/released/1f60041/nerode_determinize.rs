// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_collections::{Encoding, Keys, OrderedNfa};
use nerode_core::{Budget, Dfa, Edge, Error, LetterClasses, Nfa, StateId, support::Meter};
use nerode_determinize::{Algorithm, Config, Growth, Prediction, Prepared, Quotient, Store, Subsets, SuccessorMethod, engine::Basis, engine::BasisSearch, engine::Expander, engine::Move, engine::Plan, engine::SubsetRun, engine::Successors};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, convert::From, default::Default, fmt::Debug, fmt::Display, hash::Hash, marker::Copy, marker::Send, marker::Sync, marker::Unpin, ops::FnMut, ops::Range, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, str::FromStr, sync::Arc, time::Instant, vec::Vec};
fn Algorithm_shape(x: Algorithm) { match x { Algorithm::Subset => {} Algorithm::Transset => {} Algorithm::Close => {} Algorithm::CloseExact => {} Algorithm::SubsetCompress => {} Algorithm::TranssetCompress => {} _ => {} } }
const _: () = assert!(Algorithm::Subset as i128 == 0 && Algorithm::Transset as i128 == 1 && Algorithm::Close as i128 == 2 && Algorithm::CloseExact as i128 == 3 && Algorithm::SubsetCompress as i128 == 4 && Algorithm::TranssetCompress as i128 == 5);
const _: &'static [Algorithm] = Algorithm::ALL;
const fn Algorithm_name(a: Algorithm) -> &'static str { Algorithm::name(a) }
fn Algorithm_traits_0(x: Algorithm) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Alphabet(x: nerode_determinize::Alphabet) -> nerode_core::Alphabet { x }
fn Budget(x: nerode_determinize::Budget) -> nerode_core::Budget { x }
fn Config_new() -> Config { Config::new() }
fn Config_algorithm(a: Config, b: Algorithm) -> Config { Config::algorithm(a, b) }
fn Config_quotient(a: Config, b: Quotient) -> Config { Config::quotient(a, b) }
fn Config_successors(a: Config, b: SuccessorMethod) -> Config { Config::successors(a, b) }
fn Config_store(a: Config, b: Store) -> Config { Config::store(a, b) }
fn Config_budget(a: Config, b: Budget) -> Config { Config::budget(a, b) }
fn Config_traits_0(x: Config) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn Dfa(x: nerode_determinize::Dfa) -> nerode_core::Dfa { x }
fn Edge(x: nerode_determinize::Edge) -> nerode_core::Edge { x }
fn Error(x: nerode_determinize::Error) -> nerode_core::Error { x }
fn Growth_shape(x: Growth) { match x { Growth::Deterministic => {} Growth::Sparse => {} Growth::Critical => {} Growth::Dense => {} _ => {} } }
const _: () = assert!(Growth::Deterministic as i128 == 0 && Growth::Sparse as i128 == 1 && Growth::Critical as i128 == 2 && Growth::Dense as i128 == 3);
const _: &'static [Growth] = Growth::ALL;
const fn Growth_name(a: Growth) -> &'static str { Growth::name(a) }
fn Growth_traits_0(x: Growth) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn LetterClasses(x: nerode_determinize::LetterClasses) -> nerode_core::LetterClasses { x }
fn LetterId(x: nerode_determinize::LetterId) -> nerode_core::LetterId { x }
fn Nfa(x: nerode_determinize::Nfa) -> nerode_core::Nfa { x }
fn Prediction_deterministic_density(a: &Prediction) -> f64 { Prediction::deterministic_density(a) }
fn Prediction_growth(a: &Prediction) -> Growth { Prediction::growth(a) }
fn Prediction_log2_states(a: &Prediction) -> f64 { Prediction::log2_states(a) }
fn Prediction_traits_0(x: Prediction) -> impl Clone + Copy + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Prepared_shape(x: Prepared) { match x { Prepared { nfa: a, letters: b } => { let a: Nfa = a; let b: LetterClasses = b; let _ = Prepared { nfa: a, letters: b }; } } }
fn Prepared_new(a: &Nfa, b: &Budget) -> Result<Prepared, Error> { Prepared::new(a, b) }
fn Prepared_traits_0(x: Prepared) -> impl RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Quotient_shape(x: Quotient) { match x { Quotient::None => {} Quotient::Bisimulation => {} Quotient::Simulation => {} _ => {} } }
const _: () = assert!(Quotient::None as i128 == 0 && Quotient::Bisimulation as i128 == 1 && Quotient::Simulation as i128 == 2);
const _: &'static [Quotient] = Quotient::ALL;
const fn Quotient_name(a: Quotient) -> &'static str { Quotient::name(a) }
fn Quotient_traits_0(x: Quotient) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn StateId(x: nerode_determinize::StateId) -> nerode_core::StateId { x }
fn Store_shape(x: Store) { match x { Store::Auto => {} Store::IntegerPile => {} Store::BitPile => {} Store::Signature => {} Store::PowerSet => {} Store::BlockPowerSet => {} Store::VirtualPowerSet => {} Store::Trees => {} Store::Leslie => {} _ => {} } }
const _: () = assert!(Store::Auto as i128 == 0 && Store::IntegerPile as i128 == 1 && Store::BitPile as i128 == 2 && Store::Signature as i128 == 3 && Store::PowerSet as i128 == 4 && Store::BlockPowerSet as i128 == 5 && Store::VirtualPowerSet as i128 == 6 && Store::Trees as i128 == 7 && Store::Leslie as i128 == 8);
const _: &'static [Store] = Store::ALL;
const fn Store_name(a: Store) -> &'static str { Store::name(a) }
fn Store_traits_0(x: Store) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Subsets_members<'this>(a: &'this Subsets, b: StateId) -> &'this [StateId] { Subsets::members(a, b) }
fn Subsets_traits_0(x: Subsets) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn SuccessorMethod_shape(x: SuccessorMethod) { match x { SuccessorMethod::Auto => {} SuccessorMethod::Scan => {} SuccessorMethod::Sorted => {} SuccessorMethod::Indexed => {} SuccessorMethod::Tournament => {} SuccessorMethod::Heap => {} SuccessorMethod::SymbolHeap => {} SuccessorMethod::BitSort => {} SuccessorMethod::BitPlane => {} SuccessorMethod::BitRows => {} SuccessorMethod::Complement => {} SuccessorMethod::Leslie => {} _ => {} } }
const _: () = assert!(SuccessorMethod::Auto as i128 == 0 && SuccessorMethod::Scan as i128 == 1 && SuccessorMethod::Sorted as i128 == 2 && SuccessorMethod::Indexed as i128 == 3 && SuccessorMethod::Tournament as i128 == 4 && SuccessorMethod::Heap as i128 == 5 && SuccessorMethod::SymbolHeap as i128 == 6 && SuccessorMethod::BitSort as i128 == 7 && SuccessorMethod::BitPlane as i128 == 8 && SuccessorMethod::BitRows as i128 == 9 && SuccessorMethod::Complement as i128 == 10 && SuccessorMethod::Leslie as i128 == 11);
const _: &'static [SuccessorMethod] = SuccessorMethod::ALL;
const fn SuccessorMethod_name(a: SuccessorMethod) -> &'static str { SuccessorMethod::name(a) }
fn SuccessorMethod_traits_0(x: SuccessorMethod) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn determinize(a: &Nfa) -> Result<Dfa, Error> { nerode_determinize::determinize(a) }
fn determinize_into<E>(a: &Nfa, b: &Config, c: impl FnMut(StateId, bool, &[Edge]) -> Result<(), E>) -> Result<(), E> where E: From<Error> { nerode_determinize::determinize_into::<E>(a, b, c) }
fn determinize_with(a: &Nfa, b: &Config) -> Result<Dfa, Error> { nerode_determinize::determinize_with(a, b) }
fn engine_Basis_shape(x: Basis) { match x { Basis { nfa: a, tests: b, .. } => { let a: Nfa = a; let b: Keys = b; } } }
fn engine_Basis_traits_0(x: Basis) -> impl RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn engine_BasisSearch_new(a: &Nfa, b: &Budget) -> Result<BasisSearch, Error> { BasisSearch::new(a, b) }
fn engine_BasisSearch_found(a: &BasisSearch) -> usize { BasisSearch::found(a) }
fn engine_BasisSearch_waiting(a: &BasisSearch) -> usize { BasisSearch::waiting(a) }
fn engine_BasisSearch_kept(a: &BasisSearch) -> usize { BasisSearch::kept(a) }
fn engine_BasisSearch_work(a: &BasisSearch) -> usize { BasisSearch::work(a) }
fn engine_BasisSearch_advance(a: &mut BasisSearch, b: Option<Instant>) -> Result<bool, Error> { BasisSearch::advance(a, b) }
fn engine_BasisSearch_finish(a: BasisSearch) -> Result<Basis, Error> { BasisSearch::finish(a) }
fn engine_BasisSearch_traits_0(x: BasisSearch) -> impl Send + Sync + Unpin { x }
fn engine_Encoding(x: nerode_determinize::engine::Encoding) -> nerode_collections::Encoding { x }
fn engine_Expander_new(a: &Plan, b: &Meter) -> Expander { Expander::new(a, b) }
fn engine_Expander_expand(a: &mut Expander, b: &Plan, c: &Keys, d: Range<usize>, e: &mut Vec<bool>, f: &mut (dyn FnMut(&Successors) -> Result<(), Error>)) -> Result<(), Error> { Expander::expand(a, b, c, d, e, f) }
fn engine_Expander_traits_0(x: Expander) -> impl Send + Sync + Unpin { x }
fn engine_Keys(x: nerode_determinize::engine::Keys) -> nerode_collections::Keys { x }
fn engine_Meter(x: nerode_determinize::engine::Meter) -> nerode_core::support::Meter { x }
fn engine_Move_shape(x: Move) { match x { Move { source: a, letter: b } => { let a: u32 = a; let b: u32 = b; let _ = Move { source: a, letter: b }; } } }
fn engine_Move_traits_0(x: Move) -> impl Clone + Copy + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn engine_OrderedNfa(x: nerode_determinize::engine::OrderedNfa) -> nerode_collections::OrderedNfa { x }
fn engine_Plan_new(a: Arc<OrderedNfa>) -> Plan { Plan::new(a) }
fn engine_Plan_automaton<'this>(a: &'this Plan) -> &'this OrderedNfa { Plan::automaton(a) }
fn engine_Plan_review(a: &mut Plan, b: &Keys, c: bool, d: &Meter) -> Result<Encoding, Error> { Plan::review(a, b, c, d) }
fn engine_Plan_chunk_len(a: &Plan) -> usize { Plan::chunk_len(a) }
fn engine_Plan_traits_0(x: Plan) -> impl Send + Sync + Unpin { x }
fn engine_SubsetRun_new(a: Arc<OrderedNfa>, b: &Budget) -> Result<SubsetRun, Error> { SubsetRun::new(a, b) }
fn engine_SubsetRun_found(a: &SubsetRun) -> usize { SubsetRun::found(a) }
fn engine_SubsetRun_expanded(a: &SubsetRun) -> usize { SubsetRun::expanded(a) }
fn engine_SubsetRun_typical_size(a: &SubsetRun) -> usize { SubsetRun::typical_size(a) }
fn engine_SubsetRun_typical_moves(a: &SubsetRun) -> usize { SubsetRun::typical_moves(a) }
fn engine_SubsetRun_members(a: &SubsetRun, b: u32, c: &mut Vec<u32>) { SubsetRun::members(a, b, c) }
fn engine_SubsetRun_typical_work(a: &SubsetRun) -> usize { SubsetRun::typical_work(a) }
fn engine_SubsetRun_advance(a: &mut SubsetRun, b: Option<Instant>, c: usize) -> Result<bool, Error> { SubsetRun::advance(a, b, c) }
fn engine_SubsetRun_finish(a: SubsetRun) -> Result<Dfa, Error> { SubsetRun::finish(a) }
fn engine_SubsetRun_traits_0(x: SubsetRun) -> impl Send + Sync + Unpin { x }
fn engine_Successors_shape(x: Successors) { match x { Successors { keys: a, moves: b } => { let a: Keys = a; let b: Vec<Move> = b; let _ = Successors { keys: a, moves: b }; } } }
fn engine_Successors_traits_0(x: Successors) -> impl RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn engine_determinize_if_tame(a: &Nfa, b: &Budget) -> Result<Option<Dfa>, Error> { nerode_determinize::engine::determinize_if_tame(a, b) }
fn merge_bisimilar(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { nerode_determinize::merge_bisimilar(a, b) }
fn predict(a: &Nfa) -> Prediction { nerode_determinize::predict(a) }
fn subset_scheme(a: &Nfa, b: &Config, c: impl FnMut(&mut Vec<StateId>)) -> Result<Dfa, Error> { nerode_determinize::subset_scheme(a, b, c) }
fn subsets(a: &Nfa, b: &Dfa, c: &Budget) -> Result<Subsets, Error> { nerode_determinize::subsets(a, b, c) }
fn transset_scheme(a: &Nfa, b: &Config, c: impl FnMut(&mut Vec<Edge>, bool)) -> Result<Dfa, Error> { nerode_determinize::transset_scheme(a, b, c) }
fn without_epsilon(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { nerode_determinize::without_epsilon(a, b) }
