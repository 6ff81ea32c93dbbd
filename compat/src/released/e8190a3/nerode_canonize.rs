// Written by `cargo xtask record-interface e8190a3`. Do not edit.

use nerode_canonize::{Algorithm, Config, Flaw, Report, UseSimulation, otf::AdaptiveThreshold, otf::ConvexRegistry, otf::FixedThreshold, otf::PlainRegistry, otf::Registry, otf::Sizes, otf::Threshold};
use nerode_core::{Budget, Dfa, Error, Nfa, StateId};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, default::Default, fmt::Debug, fmt::Display, hash::Hash, marker::Copy, marker::Send, marker::Sync, marker::Unpin, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, str::FromStr, string::String, vec::Vec};
fn Algorithm_shape(x: Algorithm) { match x { Algorithm::Auto => {} Algorithm::Subset => {} Algorithm::Brzozowski => {} Algorithm::Otf => {} Algorithm::BrzozowskiOtf => {} Algorithm::Learn => {} _ => {} } }
const _: () = assert!(Algorithm::Auto as i128 == 0 && Algorithm::Subset as i128 == 1 && Algorithm::Brzozowski as i128 == 2 && Algorithm::Otf as i128 == 3 && Algorithm::BrzozowskiOtf as i128 == 4 && Algorithm::Learn as i128 == 5);
const _: &'static [Algorithm] = Algorithm::ALL;
const fn Algorithm_name(a: Algorithm) -> &'static str { Algorithm::name(a) }
fn Algorithm_traits_0(x: Algorithm) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Config_new() -> Config { Config::new() }
fn Config_algorithm(a: Config, b: Algorithm) -> Config { Config::algorithm(a, b) }
fn Config_simulation(a: Config, b: UseSimulation) -> Config { Config::simulation(a, b) }
fn Config_threshold(a: Config, b: impl Threshold + Clone + Send + Sync + 'static) -> Config { Config::threshold(a, b) }
fn Config_budget(a: Config, b: Budget) -> Config { Config::budget(a, b) }
fn Config_traits_0(x: Config) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn Flaw_shape(x: Flaw) { match x { Flaw::Rejects(a) => { let a: Vec<String> = a; let _ = Flaw::Rejects(a); } Flaw::Accepts(a) => { let a: Vec<String> = a; let _ = Flaw::Accepts(a); } Flaw::NotMinimal(a) => { let a: usize = a; let _ = Flaw::NotMinimal(a); } Flaw::NotCanonical => {} _ => {} } }
fn Flaw_traits_0(x: Flaw) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Report_algorithm(a: &Report) -> Algorithm { Report::algorithm(a) }
fn Report_reversed(a: &Report) -> bool { Report::reversed(a) }
fn Report_used_simulation(a: &Report) -> bool { Report::used_simulation(a) }
fn Report_reduced_states(a: &Report) -> usize { Report::reduced_states(a) }
fn Report_explored_sets(a: &Report) -> usize { Report::explored_sets(a) }
fn Report_traits_0(x: Report) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn UseSimulation_shape(x: UseSimulation) { match x { UseSimulation::Auto => {} UseSimulation::On => {} UseSimulation::Off => {} _ => {} } }
const _: () = assert!(UseSimulation::Auto as i128 == 0 && UseSimulation::On as i128 == 1 && UseSimulation::Off as i128 == 2);
const _: &'static [UseSimulation] = UseSimulation::ALL;
const fn UseSimulation_name(a: UseSimulation) -> &'static str { UseSimulation::name(a) }
fn UseSimulation_traits_0(x: UseSimulation) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn canonize(a: &Nfa) -> Result<Dfa, Error> { nerode_canonize::canonize(a) }
fn canonize_with(a: &Nfa, b: &Config) -> Result<Dfa, Error> { nerode_canonize::canonize_with(a, b) }
fn canonize_with_report(a: &Nfa, b: &Config) -> Result<(Dfa, Report), Error> { nerode_canonize::canonize_with_report(a, b) }
fn otf_AdaptiveThreshold_new() -> AdaptiveThreshold { AdaptiveThreshold::new() }
fn otf_AdaptiveThreshold_traits_0(x: AdaptiveThreshold) -> impl Clone + Debug + Default + RefUnwindSafe + Send + Sync + Threshold + Unpin + UnwindSafe { x }
fn otf_ConvexRegistry_new(a: &Nfa, b: &Budget) -> Result<ConvexRegistry, Error> { ConvexRegistry::new(a, b) }
fn otf_ConvexRegistry_with_simulation(a: &Nfa, b: &Budget) -> Result<ConvexRegistry, Error> { ConvexRegistry::with_simulation(a, b) }
fn otf_ConvexRegistry_traits_0(x: ConvexRegistry) -> impl Debug + Registry + Send + Sync + Unpin { x }
fn otf_FixedThreshold_new(a: usize) -> FixedThreshold { FixedThreshold::new(a) }
fn otf_FixedThreshold_never() -> FixedThreshold { FixedThreshold::never() }
fn otf_FixedThreshold_traits_0(x: FixedThreshold) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Threshold + Unpin + UnwindSafe { x }
fn otf_PlainRegistry_new(a: &Budget) -> PlainRegistry { PlainRegistry::new(a) }
fn otf_PlainRegistry_traits_0(x: PlainRegistry) -> impl Debug + Registry + Send + Sync + Unpin { x }
struct Own_otf_Registry; impl Registry for Own_otf_Registry { fn get(self: &mut Self, set: &[StateId]) -> Result<Option<StateId>, Error> { unreachable!() } fn put(self: &mut Self, set: &[StateId], state: StateId) -> Result<(), Error> { unreachable!() } fn unify(self: &mut Self, kept: StateId, merged: StateId) -> Result<(), Error> { unreachable!() } }
fn otf_Registry_object(_: &dyn Registry) {}
fn otf_Registry_get(a: &mut Own_otf_Registry, b: &[StateId]) -> Result<Option<StateId>, Error> { Registry::get(a, b) }
fn otf_Registry_put(a: &mut Own_otf_Registry, b: &[StateId], c: StateId) -> Result<(), Error> { Registry::put(a, b, c) }
fn otf_Registry_unify(a: &mut Own_otf_Registry, b: StateId, c: StateId) -> Result<(), Error> { Registry::unify(a, b, c) }
fn otf_Registry_memory_usage(a: &Own_otf_Registry) -> usize { Registry::memory_usage(a) }
fn otf_Sizes_shape(x: Sizes) { match x { Sizes { explored: a, unexplored: b, newly_explored: c, .. } => { let a: usize = a; let b: usize = b; let c: usize = c; } } }
fn otf_Sizes_traits_0(x: Sizes) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
struct Own_otf_Threshold; impl Threshold for Own_otf_Threshold { fn is_reached(self: &mut Self, sizes: &Sizes) -> bool { unreachable!() } }
fn otf_Threshold_object(_: &dyn Threshold) {}
fn otf_Threshold_is_reached(a: &mut Own_otf_Threshold, b: &Sizes) -> bool { Threshold::is_reached(a, b) }
fn otf_Threshold_minimized(a: &mut Own_otf_Threshold, b: &Sizes, c: usize) { Threshold::minimized(a, b, c) }
fn otf_canonize(a: &Nfa, b: &mut (dyn Registry), c: &mut (dyn Threshold), d: &Budget) -> Result<Dfa, Error> { nerode_canonize::otf::canonize(a, b, c, d) }
fn verify(a: &Nfa, b: &Dfa, c: &Budget) -> Result<Option<Flaw>, Error> { nerode_canonize::verify(a, b, c) }
