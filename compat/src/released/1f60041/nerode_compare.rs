// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_compare::{Algorithm, Config, Disagreement, HiddenRule, Operand, Overlap, RuleId, RuleReport, Side, Verdict, Witness};
use nerode_core::{Alphabet, Budget, Dfa, Error, LabelledNfa, LetterId, Mealy, Moore, Nfa};
use std::{clone::Clone, cmp::Eq, cmp::Ord, cmp::PartialEq, cmp::PartialOrd, convert::From, convert::Into, default::Default, fmt::Debug, fmt::Display, hash::Hash, marker::Copy, marker::Send, marker::Sync, marker::Unpin, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, str::FromStr, string::String};
fn Algorithm_shape(x: Algorithm) { match x { Algorithm::Auto => {} Algorithm::Antichain => {} Algorithm::BackwardAntichain => {} Algorithm::ShrinkingAntichain => {} Algorithm::Hkc => {} Algorithm::HopcroftKarp => {} _ => {} } }
const _: () = assert!(Algorithm::Auto as i128 == 0 && Algorithm::Antichain as i128 == 1 && Algorithm::BackwardAntichain as i128 == 2 && Algorithm::ShrinkingAntichain as i128 == 3 && Algorithm::Hkc as i128 == 4 && Algorithm::HopcroftKarp as i128 == 5);
const _: &'static [Algorithm] = Algorithm::ALL;
const fn Algorithm_name(a: Algorithm) -> &'static str { Algorithm::name(a) }
fn Algorithm_traits_0(x: Algorithm) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Alphabet(x: nerode_compare::Alphabet) -> nerode_core::Alphabet { x }
fn Budget(x: nerode_compare::Budget) -> nerode_core::Budget { x }
fn Config_new() -> Config { Config::new() }
fn Config_algorithm(a: Config, b: Algorithm) -> Config { Config::algorithm(a, b) }
fn Config_shortest(a: Config, b: bool) -> Config { Config::shortest(a, b) }
fn Config_budget(a: Config, b: Budget) -> Config { Config::budget(a, b) }
fn Config_traits_0(x: Config) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn Dfa(x: nerode_compare::Dfa) -> nerode_core::Dfa { x }
fn Disagreement_alphabet<'this, O>(a: &'this Disagreement<O>) -> &'this Alphabet { Disagreement::alphabet(a) }
fn Disagreement_word<'this, O>(a: &'this Disagreement<O>) -> &'this [LetterId] { Disagreement::word(a) }
fn Disagreement_left<'this, O>(a: &'this Disagreement<O>) -> Option<&'this O> { Disagreement::left(a) }
fn Disagreement_right<'this, O>(a: &'this Disagreement<O>) -> Option<&'this O> { Disagreement::right(a) }
fn Disagreement_traits_0<O>(x: Disagreement<O>) -> impl Clone where O: Clone { x }
fn Disagreement_traits_1<O>(x: Disagreement<O>) -> impl Debug where O: Debug { x }
fn Disagreement_traits_2<O>(x: Disagreement<O>) -> impl Eq where O: Eq { x }
fn Disagreement_traits_3<O>(x: Disagreement<O>) -> impl PartialEq where O: PartialEq { x }
fn Disagreement_traits_4<O>(x: Disagreement<O>) -> impl RefUnwindSafe where O: RefUnwindSafe { x }
fn Disagreement_traits_5<O>(x: Disagreement<O>) -> impl Send where O: Send { x }
fn Disagreement_traits_6<O>(x: Disagreement<O>) -> impl Sync where O: Sync { x }
fn Disagreement_traits_7<O>(x: Disagreement<O>) -> impl Unpin where O: Unpin { x }
fn Disagreement_traits_8<O>(x: Disagreement<O>) -> impl UnwindSafe where O: UnwindSafe { x }
fn Error(x: nerode_compare::Error) -> nerode_core::Error { x }
fn HiddenRule_rule(a: &HiddenRule) -> RuleId { HiddenRule::rule(a) }
fn HiddenRule_hidden_by<'this>(a: &'this HiddenRule) -> &'this [RuleId] { HiddenRule::hidden_by(a) }
fn HiddenRule_traits_0(x: HiddenRule) -> impl Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn LabelledNfa<L>(x: nerode_compare::LabelledNfa<L>) -> nerode_core::LabelledNfa<L> { x }
fn LetterId(x: nerode_compare::LetterId) -> nerode_core::LetterId { x }
fn Mealy<O>(x: nerode_compare::Mealy<O>) -> nerode_core::Mealy<O> { x }
fn Moore<O>(x: nerode_compare::Moore<O>) -> nerode_core::Moore<O> { x }
fn Nfa(x: nerode_compare::Nfa) -> nerode_core::Nfa { x }
fn Operand_traits_0<'a>(x: Operand<'a>) -> impl Clone + Copy + Debug + From<&'a Dfa> + From<&'a Nfa> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Overlap_earlier(a: &Overlap) -> RuleId { Overlap::earlier(a) }
fn Overlap_later(a: &Overlap) -> RuleId { Overlap::later(a) }
fn Overlap_word<'this>(a: &'this Overlap) -> &'this [LetterId] { Overlap::word(a) }
fn Overlap_traits_0(x: Overlap) -> impl Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
const fn RuleId_new(a: u32) -> RuleId { RuleId::new(a) }
const fn RuleId_index(a: RuleId) -> usize { RuleId::index(a) }
fn RuleId_traits_0(x: RuleId) -> impl Clone + Copy + Debug + Default + Eq + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn RuleReport_hidden<'this>(a: &'this RuleReport) -> &'this [HiddenRule] { RuleReport::hidden(a) }
fn RuleReport_overlaps<'this>(a: &'this RuleReport) -> &'this [Overlap] { RuleReport::overlaps(a) }
fn RuleReport_traits_0(x: RuleReport) -> impl Clone + Debug + Default + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Side_shape(x: Side) { match x { Side::Left => {} Side::Right => {} } }
const _: () = assert!(Side::Left as i128 == 0 && Side::Right as i128 == 1);
fn Side_traits_0(x: Side) -> impl Clone + Copy + Debug + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Verdict_shape(x: Verdict) { match x { Verdict::Holds => {} Verdict::Fails(a) => { let a: Witness = a; let _ = Verdict::Fails(a); } } }
fn Verdict_holds(a: &Verdict) -> bool { Verdict::holds(a) }
fn Verdict_witness<'this>(a: &'this Verdict) -> Option<&'this Witness> { Verdict::witness(a) }
fn Verdict_traits_0(x: Verdict) -> impl Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Witness_word<'this>(a: &'this Witness) -> &'this [String] { Witness::word(a) }
fn Witness_accepted_by(a: &Witness) -> Side { Witness::accepted_by(a) }
fn Witness_traits_0(x: Witness) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn check_rules<L>(a: &LabelledNfa<L>, b: &Budget) -> Result<RuleReport, Error> { nerode_compare::check_rules::<L>(a, b) }
fn difference<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &Budget) -> Result<Dfa, Error> { nerode_compare::difference(a, b, c) }
fn emptiness<'a>(a: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode_compare::emptiness(a) }
fn emptiness_with<'a>(a: impl Into<Operand<'a>>, b: &Config) -> Result<Verdict, Error> { nerode_compare::emptiness_with(a, b) }
fn equivalence<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode_compare::equivalence(a, b) }
fn equivalence_with<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &Config) -> Result<Verdict, Error> { nerode_compare::equivalence_with(a, b, c) }
fn inclusion<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode_compare::inclusion(a, b) }
fn inclusion_with<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &Config) -> Result<Verdict, Error> { nerode_compare::inclusion_with(a, b, c) }
fn mealy_disagreement<O>(a: &Mealy<O>, b: &Mealy<O>, c: &Config) -> Result<Option<Disagreement<O>>, Error> where O: Clone + Eq + Hash { nerode_compare::mealy_disagreement::<O>(a, b, c) }
fn moore_disagreement<O>(a: &Moore<O>, b: &Moore<O>, c: &Config) -> Result<Option<Disagreement<O>>, Error> where O: Clone + Eq + Hash { nerode_compare::moore_disagreement::<O>(a, b, c) }
fn symmetric_difference<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &Budget) -> Result<Dfa, Error> { nerode_compare::symmetric_difference(a, b, c) }
fn universality<'a>(a: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode_compare::universality(a) }
fn universality_with<'a>(a: impl Into<Operand<'a>>, b: &Config) -> Result<Verdict, Error> { nerode_compare::universality_with(a, b) }
