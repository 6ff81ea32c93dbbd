// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_core::{Budget, Error, Nfa, StateId, support::Rows};
use nerode_simulation::{Config, Direction, Method, Partition, Preorder, Relation, Simulated, SimulationRun};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, default::Default, fmt::Debug, fmt::Display, hash::Hash, iter::Iterator, marker::Copy, marker::Send, marker::Sync, marker::Unpin, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, str::FromStr, sync::Arc, time::Instant};
fn Budget(x: nerode_simulation::Budget) -> nerode_core::Budget { x }
fn Config_new() -> Config { Config::new() }
fn Config_method(a: Config, b: Method) -> Config { Config::method(a, b) }
fn Config_relation(a: Config, b: Relation) -> Config { Config::relation(a, b) }
fn Config_order(a: Config, b: usize) -> Config { Config::order(a, b) }
fn Config_budget(a: Config, b: Budget) -> Config { Config::budget(a, b) }
fn Config_traits_0(x: Config) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn Direction_shape(x: Direction) { match x { Direction::Forward => {} Direction::Backward => {} _ => {} } }
const _: () = assert!(Direction::Forward as i128 == 0 && Direction::Backward as i128 == 1);
const _: &'static [Direction] = Direction::ALL;
const fn Direction_name(a: Direction) -> &'static str { Direction::name(a) }
fn Direction_traits_0(x: Direction) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Error(x: nerode_simulation::Error) -> nerode_core::Error { x }
fn Method_shape(x: Method) { match x { Method::Auto => {} Method::RightEquivalence => {} Method::LeftEquivalence => {} Method::Equivalences => {} Method::Preorders => {} Method::Saturation => {} Method::Unions => {} Method::Prune => {} _ => {} } }
const _: () = assert!(Method::Auto as i128 == 0 && Method::RightEquivalence as i128 == 1 && Method::LeftEquivalence as i128 == 2 && Method::Equivalences as i128 == 3 && Method::Preorders as i128 == 4 && Method::Saturation as i128 == 5 && Method::Unions as i128 == 6 && Method::Prune as i128 == 7);
const _: &'static [Method] = Method::ALL;
const fn Method_name(a: Method) -> &'static str { Method::name(a) }
fn Method_traits_0(x: Method) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Nfa(x: nerode_simulation::Nfa) -> nerode_core::Nfa { x }
fn Partition_class_count(a: &Partition) -> usize { Partition::class_count(a) }
fn Partition_class_of(a: &Partition, b: StateId) -> StateId { Partition::class_of(a, b) }
fn Partition_quotient(a: &Partition, b: &Nfa) -> Nfa { Partition::quotient(a, b) }
fn Partition_traits_0(x: Partition) -> impl Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Preorder_is_below(a: &Preorder, b: StateId, c: StateId) -> bool { Preorder::is_below(a, b, c) }
fn Preorder_above(a: &Preorder, b: StateId) -> impl Iterator<Item = StateId> { Preorder::above(a, b) }
fn Preorder_pair_count(a: &Preorder) -> u64 { Preorder::pair_count(a) }
fn Preorder_equivalence(a: &Preorder) -> Partition { Preorder::equivalence(a) }
fn Preorder_memory_usage(a: &Preorder) -> usize { Preorder::memory_usage(a) }
fn Preorder_traits_0(x: Preorder) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Relation_shape(x: Relation) { match x { Relation::Simulation => {} Relation::SimulationMatrices => {} Relation::SimulationCounters => {} Relation::HigherOrder => {} Relation::Exact => {} _ => {} } }
const _: () = assert!(Relation::Simulation as i128 == 0 && Relation::SimulationMatrices as i128 == 1 && Relation::SimulationCounters as i128 == 2 && Relation::HigherOrder as i128 == 3 && Relation::Exact as i128 == 4);
const _: &'static [Relation] = Relation::ALL;
const fn Relation_name(a: Relation) -> &'static str { Relation::name(a) }
fn Relation_traits_0(x: Relation) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Rows<T>(x: nerode_simulation::Rows<T>) -> nerode_core::support::Rows<T> { x }
fn Simulated_shape(x: Simulated) { match x { Simulated { nfa: a, classes: b, above: c, is_complete: d } => { let a: Nfa = a; let b: Partition = b; let c: Rows<u32> = c; let d: bool = d; let _ = Simulated { nfa: a, classes: b, above: c, is_complete: d }; } } }
fn Simulated_traits_0(x: Simulated) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn SimulationRun_new(a: Arc<Nfa>, b: &Budget) -> Result<SimulationRun, Error> { SimulationRun::new(a, b) }
fn SimulationRun_advance(a: &mut SimulationRun, b: Instant) -> Result<Option<Simulated>, Error> { SimulationRun::advance(a, b) }
fn SimulationRun_traits_0(x: SimulationRun) -> impl Send + Unpin { x }
fn StateId(x: nerode_simulation::StateId) -> nerode_core::StateId { x }
fn bisimulation(a: &Nfa, b: Direction, c: &Budget) -> Result<Partition, Error> { nerode_simulation::bisimulation(a, b, c) }
fn preorder(a: &Nfa, b: Direction, c: &Config) -> Result<Preorder, Error> { nerode_simulation::preorder(a, b, c) }
fn reduce(a: &Nfa) -> Result<Nfa, Error> { nerode_simulation::reduce(a) }
fn reduce_with(a: &Nfa, b: &Config) -> Result<Nfa, Error> { nerode_simulation::reduce_with(a, b) }
fn simulate(a: &Nfa, b: &Budget) -> Result<Simulated, Error> { nerode_simulation::simulate(a, b) }
fn simulate_up_to(a: &Nfa, b: usize, c: &Budget) -> Result<Simulated, Error> { nerode_simulation::simulate_up_to(a, b, c) }
fn simulation(a: &Nfa, b: Direction, c: &Budget) -> Result<Preorder, Error> { nerode_simulation::simulation(a, b, c) }
fn unify_ends(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { nerode_simulation::unify_ends(a, b) }
