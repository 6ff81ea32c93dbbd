// Written by `cargo xtask record-interface e8190a3`. Do not edit.

use nerode_core::{Budget, Dfa, Error, Nfa};
use nerode_generate::{CellularEncoding, Leslie, LeslieMethod, Modular, Projection, RandomDfa, TabakovVardi};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, default::Default, fmt::Debug, fmt::Display, hash::Hash, marker::Copy, marker::Send, marker::Sync, marker::Unpin, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, str::FromStr};
fn CellularEncoding_shape(x: CellularEncoding) { match x { CellularEncoding::Paths => {} CellularEncoding::LastCells => {} _ => {} } }
const _: () = assert!(CellularEncoding::Paths as i128 == 0 && CellularEncoding::LastCells as i128 == 1);
const _: &'static [CellularEncoding] = CellularEncoding::ALL;
const fn CellularEncoding_name(a: CellularEncoding) -> &'static str { CellularEncoding::name(a) }
fn CellularEncoding_traits_0(x: CellularEncoding) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Leslie_new(a: usize) -> Leslie { Leslie::new(a) }
fn Leslie_letters(a: Leslie, b: usize) -> Leslie { Leslie::letters(a, b) }
fn Leslie_method(a: Leslie, b: LeslieMethod) -> Leslie { Leslie::method(a, b) }
fn Leslie_accepting_density(a: Leslie, b: f64) -> Leslie { Leslie::accepting_density(a, b) }
fn Leslie_seed(a: Leslie, b: u64) -> Leslie { Leslie::seed(a, b) }
fn Leslie_budget(a: Leslie, b: Budget) -> Leslie { Leslie::budget(a, b) }
fn Leslie_deterministic_density(a: Leslie, b: f64) -> Leslie { Leslie::deterministic_density(a, b) }
fn Leslie_absolute_density(a: Leslie, b: f64) -> Leslie { Leslie::absolute_density(a, b) }
fn Leslie_generate(a: &Leslie) -> Result<Nfa, Error> { Leslie::generate(a) }
fn Leslie_traits_0(x: Leslie) -> impl Clone + Debug + Send + Sync + Unpin { x }
fn LeslieMethod_shape(x: LeslieMethod) { match x { LeslieMethod::Connected => {} LeslieMethod::AllDensity => {} _ => {} } }
const _: () = assert!(LeslieMethod::Connected as i128 == 0 && LeslieMethod::AllDensity as i128 == 1);
const _: &'static [LeslieMethod] = LeslieMethod::ALL;
const fn LeslieMethod_name(a: LeslieMethod) -> &'static str { LeslieMethod::name(a) }
fn LeslieMethod_traits_0(x: LeslieMethod) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Modular_new(a: usize) -> Modular { Modular::new(a) }
fn Modular_degree(a: Modular, b: usize) -> Modular { Modular::degree(a, b) }
fn Modular_seed(a: Modular, b: u64) -> Modular { Modular::seed(a, b) }
fn Modular_budget(a: Modular, b: Budget) -> Modular { Modular::budget(a, b) }
fn Modular_generate(a: &Modular) -> Result<Nfa, Error> { Modular::generate(a) }
fn Modular_traits_0(x: Modular) -> impl Clone + Debug + Send + Sync + Unpin { x }
fn Projection_new(a: usize) -> Projection { Projection::new(a) }
fn Projection_states(a: Projection, b: usize) -> Projection { Projection::states(a, b) }
fn Projection_compression(a: Projection, b: f64) -> Projection { Projection::compression(a, b) }
fn Projection_seed(a: Projection, b: u64) -> Projection { Projection::seed(a, b) }
fn Projection_budget(a: Projection, b: Budget) -> Projection { Projection::budget(a, b) }
fn Projection_generate(a: &Projection) -> Result<Nfa, Error> { Projection::generate(a) }
fn Projection_traits_0(x: Projection) -> impl Clone + Debug + Send + Sync + Unpin { x }
fn RandomDfa_new(a: usize) -> RandomDfa { RandomDfa::new(a) }
fn RandomDfa_letters(a: RandomDfa, b: usize) -> RandomDfa { RandomDfa::letters(a, b) }
fn RandomDfa_transition_density(a: RandomDfa, b: f64) -> RandomDfa { RandomDfa::transition_density(a, b) }
fn RandomDfa_accepting_density(a: RandomDfa, b: f64) -> RandomDfa { RandomDfa::accepting_density(a, b) }
fn RandomDfa_seed(a: RandomDfa, b: u64) -> RandomDfa { RandomDfa::seed(a, b) }
fn RandomDfa_budget(a: RandomDfa, b: Budget) -> RandomDfa { RandomDfa::budget(a, b) }
fn RandomDfa_generate(a: &RandomDfa) -> Result<Dfa, Error> { RandomDfa::generate(a) }
fn RandomDfa_traits_0(x: RandomDfa) -> impl Clone + Debug + Send + Sync + Unpin { x }
fn TabakovVardi_new(a: usize) -> TabakovVardi { TabakovVardi::new(a) }
fn TabakovVardi_letters(a: TabakovVardi, b: usize) -> TabakovVardi { TabakovVardi::letters(a, b) }
fn TabakovVardi_transition_density(a: TabakovVardi, b: f64) -> TabakovVardi { TabakovVardi::transition_density(a, b) }
fn TabakovVardi_accepting_density(a: TabakovVardi, b: f64) -> TabakovVardi { TabakovVardi::accepting_density(a, b) }
fn TabakovVardi_seed(a: TabakovVardi, b: u64) -> TabakovVardi { TabakovVardi::seed(a, b) }
fn TabakovVardi_budget(a: TabakovVardi, b: Budget) -> TabakovVardi { TabakovVardi::budget(a, b) }
fn TabakovVardi_generate(a: &TabakovVardi) -> Result<Nfa, Error> { TabakovVardi::generate(a) }
fn TabakovVardi_traits_0(x: TabakovVardi) -> impl Clone + Debug + Send + Sync + Unpin { x }
fn cellular(a: u8, b: u32) -> Result<Nfa, Error> { nerode_generate::cellular(a, b) }
fn cellular_step(a: u8, b: &Dfa, c: CellularEncoding, d: &Budget) -> Result<Nfa, Error> { nerode_generate::cellular_step(a, b, c, d) }
fn cellular_with(a: u8, b: u32, c: CellularEncoding, d: &Budget) -> Result<Nfa, Error> { nerode_generate::cellular_with(a, b, c, d) }
fn chain(a: usize, b: &Budget) -> Result<Dfa, Error> { nerode_generate::chain(a, b) }
fn closure_blow_up(a: usize, b: &Budget) -> Result<Nfa, Error> { nerode_generate::closure_blow_up(a, b) }
fn cross_product(a: &Nfa, b: u32, c: &Budget) -> Result<Nfa, Error> { nerode_generate::cross_product(a, b, c) }
fn de_bruijn_cycle(a: u32, b: &Budget) -> Result<Dfa, Error> { nerode_generate::de_bruijn_cycle(a, b) }
fn fibonacci_cycle(a: u32, b: &Budget) -> Result<Dfa, Error> { nerode_generate::fibonacci_cycle(a, b) }
fn nth_from_end(a: usize, b: &Budget) -> Result<Nfa, Error> { nerode_generate::nth_from_end(a, b) }
fn universal_blow_up(a: usize, b: &Budget) -> Result<Nfa, Error> { nerode_generate::universal_blow_up(a, b) }
