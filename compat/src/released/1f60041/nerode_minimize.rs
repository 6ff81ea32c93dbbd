// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_core::{Budget, Dfa, Error, Mealy, Moore, StateId};
use nerode_minimize::{Algorithm, ClassId, Classes, Config, Incremental};
use std::{clone::Clone, cmp::Eq, cmp::Ord, cmp::PartialEq, cmp::PartialOrd, default::Default, fmt::Debug, fmt::Display, hash::Hash, marker::Copy, marker::Send, marker::Sync, marker::Unpin, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, str::FromStr};
fn Algorithm_shape(x: Algorithm) { match x { Algorithm::Auto => {} Algorithm::Refinement => {} Algorithm::Hopcroft => {} Algorithm::AhoSethiUllman => {} Algorithm::ImprovedClasses => {} Algorithm::Layerwise => {} Algorithm::Unordered => {} Algorithm::ImprovedPairs => {} Algorithm::HopcroftUllman => {} Algorithm::Pointwise => {} Algorithm::FromBelow => {} Algorithm::Brzozowski => {} _ => {} } }
const _: () = assert!(Algorithm::Auto as i128 == 0 && Algorithm::Refinement as i128 == 1 && Algorithm::Hopcroft as i128 == 2 && Algorithm::AhoSethiUllman as i128 == 3 && Algorithm::ImprovedClasses as i128 == 4 && Algorithm::Layerwise as i128 == 5 && Algorithm::Unordered as i128 == 6 && Algorithm::ImprovedPairs as i128 == 7 && Algorithm::HopcroftUllman as i128 == 8 && Algorithm::Pointwise as i128 == 9 && Algorithm::FromBelow as i128 == 10 && Algorithm::Brzozowski as i128 == 11);
const _: &'static [Algorithm] = Algorithm::ALL;
const fn Algorithm_name(a: Algorithm) -> &'static str { Algorithm::name(a) }
fn Algorithm_traits_0(x: Algorithm) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Alphabet(x: nerode_minimize::Alphabet) -> nerode_core::Alphabet { x }
fn Budget(x: nerode_minimize::Budget) -> nerode_core::Budget { x }
const fn ClassId_get(a: ClassId) -> u32 { ClassId::get(a) }
const fn ClassId_index(a: ClassId) -> usize { ClassId::index(a) }
fn ClassId_traits_0(x: ClassId) -> impl Clone + Copy + Debug + Eq + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Classes_len(a: &Classes) -> usize { Classes::len(a) }
fn Classes_is_empty(a: &Classes) -> bool { Classes::is_empty(a) }
fn Classes_class_of(a: &Classes, b: StateId) -> Option<ClassId> { Classes::class_of(a, b) }
fn Classes_representative(a: &Classes, b: ClassId) -> StateId { Classes::representative(a, b) }
fn Classes_traits_0(x: Classes) -> impl Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Config_new() -> Config { Config::new() }
fn Config_algorithm(a: Config, b: Algorithm) -> Config { Config::algorithm(a, b) }
fn Config_budget(a: Config, b: Budget) -> Config { Config::budget(a, b) }
fn Config_traits_0(x: Config) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn Dfa(x: nerode_minimize::Dfa) -> nerode_core::Dfa { x }
fn Error(x: nerode_minimize::Error) -> nerode_core::Error { x }
fn Incremental_new<'a>(a: &'a Dfa) -> Incremental<'a> { Incremental::new(a) }
fn Incremental_is_finished<'a>(a: &Incremental<'a>) -> bool { Incremental::is_finished(a) }
fn Incremental_run<'a>(a: &mut Incremental<'a>, b: &Budget) -> Result<(), Error> { Incremental::run(a, b) }
fn Incremental_step<'a>(a: &mut Incremental<'a>, b: &Budget) -> Result<bool, Error> { Incremental::step(a, b) }
fn Incremental_to_dfa<'a>(a: &Incremental<'a>) -> Dfa { Incremental::to_dfa(a) }
fn Incremental_traits_0<'a>(x: Incremental<'a>) -> impl Clone + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Incremental_traits_1<'this>(x: Incremental<'this>) -> impl Debug { x }
fn Mealy<O>(x: nerode_minimize::Mealy<O>) -> nerode_core::Mealy<O> { x }
fn Moore<O>(x: nerode_minimize::Moore<O>) -> nerode_core::Moore<O> { x }
fn StateId(x: nerode_minimize::StateId) -> nerode_core::StateId { x }
fn classes(a: &Dfa) -> Result<Classes, Error> { nerode_minimize::classes(a) }
fn classes_with(a: &Dfa, b: &[u32], c: &Budget) -> Result<Classes, Error> { nerode_minimize::classes_with(a, b, c) }
fn into_minimal(a: Dfa, b: &Budget) -> Result<Dfa, Error> { nerode_minimize::into_minimal(a, b) }
fn minimize(a: &Dfa) -> Result<Dfa, Error> { nerode_minimize::minimize(a) }
fn minimize_mealy<O>(a: &Mealy<O>, b: &Budget) -> Result<Mealy<O>, Error> where O: Clone + Eq + Hash { nerode_minimize::minimize_mealy::<O>(a, b) }
fn minimize_moore<O>(a: &Moore<O>, b: &Budget) -> Result<Moore<O>, Error> where O: Clone + Eq + Hash { nerode_minimize::minimize_moore::<O>(a, b) }
fn minimize_with(a: &Dfa, b: &Config) -> Result<Dfa, Error> { nerode_minimize::minimize_with(a, b) }
fn states_equivalent(a: &Dfa, b: StateId, c: StateId) -> Result<bool, Error> { nerode_minimize::states_equivalent(a, b, c) }
fn states_equivalent_with(a: &Dfa, b: StateId, c: StateId, d: &Budget) -> Result<bool, Error> { nerode_minimize::states_equivalent_with(a, b, c, d) }
