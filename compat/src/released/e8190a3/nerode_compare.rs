// Written by `cargo xtask record-interface e8190a3`. Do not edit.

use nerode_compare::{Algorithm, Config, Operand, Side, Verdict, Witness};
use nerode_core::{Budget, Dfa, Error, Nfa};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, convert::From, convert::Into, default::Default, fmt::Debug, fmt::Display, hash::Hash, marker::Copy, marker::Send, marker::Sync, marker::Unpin, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, str::FromStr, string::String};
fn Algorithm_shape(x: Algorithm) { match x { Algorithm::Auto => {} Algorithm::Antichain => {} Algorithm::BackwardAntichain => {} Algorithm::ShrinkingAntichain => {} Algorithm::Hkc => {} Algorithm::HopcroftKarp => {} _ => {} } }
const _: () = assert!(Algorithm::Auto as i128 == 0 && Algorithm::Antichain as i128 == 1 && Algorithm::BackwardAntichain as i128 == 2 && Algorithm::ShrinkingAntichain as i128 == 3 && Algorithm::Hkc as i128 == 4 && Algorithm::HopcroftKarp as i128 == 5);
const _: &'static [Algorithm] = Algorithm::ALL;
const fn Algorithm_name(a: Algorithm) -> &'static str { Algorithm::name(a) }
fn Algorithm_traits_0(x: Algorithm) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Config_new() -> Config { Config::new() }
fn Config_algorithm(a: Config, b: Algorithm) -> Config { Config::algorithm(a, b) }
fn Config_shortest(a: Config, b: bool) -> Config { Config::shortest(a, b) }
fn Config_budget(a: Config, b: Budget) -> Config { Config::budget(a, b) }
fn Config_traits_0(x: Config) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn Operand_traits_0<'a>(x: Operand<'a>) -> impl Clone + Copy + Debug + From<&'a Dfa> + From<&'a Nfa> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Side_shape(x: Side) { match x { Side::Left => {} Side::Right => {} } }
const _: () = assert!(Side::Left as i128 == 0 && Side::Right as i128 == 1);
fn Side_traits_0(x: Side) -> impl Clone + Copy + Debug + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Verdict_shape(x: Verdict) { match x { Verdict::Holds => {} Verdict::Fails(a) => { let a: Witness = a; let _ = Verdict::Fails(a); } } }
fn Verdict_holds(a: &Verdict) -> bool { Verdict::holds(a) }
fn Verdict_witness<'this>(a: &'this Verdict) -> Option<&'this Witness> { Verdict::witness(a) }
fn Verdict_traits_0(x: Verdict) -> impl Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Witness_word<'this>(a: &'this Witness) -> &'this [String] { Witness::word(a) }
fn Witness_accepted_by(a: &Witness) -> Side { Witness::accepted_by(a) }
fn Witness_traits_0(x: Witness) -> impl Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn emptiness<'a>(a: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode_compare::emptiness(a) }
fn emptiness_with<'a>(a: impl Into<Operand<'a>>, b: &Config) -> Result<Verdict, Error> { nerode_compare::emptiness_with(a, b) }
fn equivalence<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode_compare::equivalence(a, b) }
fn equivalence_with<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &Config) -> Result<Verdict, Error> { nerode_compare::equivalence_with(a, b, c) }
fn inclusion<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode_compare::inclusion(a, b) }
fn inclusion_with<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &Config) -> Result<Verdict, Error> { nerode_compare::inclusion_with(a, b, c) }
fn universality<'a>(a: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode_compare::universality(a) }
fn universality_with<'a>(a: impl Into<Operand<'a>>, b: &Config) -> Result<Verdict, Error> { nerode_compare::universality_with(a, b) }
