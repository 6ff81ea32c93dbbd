// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_canonize::{Certified, Config, Flaw, Report, otf::Registry, otf::Threshold};
use nerode_check::{Certificate, CheckError};
use nerode_compare::{Disagreement, Operand, RuleReport, Verdict};
use nerode_core::{Budget, Dfa, Edge, Error, LabelledNfa, Labels, Mealy, Moore, Nfa, StateId, support::bits::Ones};
use nerode_determinize::{Prediction, Subsets};
use nerode_minimize::{Classes};
use nerode_simulation::{Direction, Partition, Preorder, Simulated};
use std::{clone::Clone, cmp::Eq, cmp::Ord, convert::From, convert::Into, hash::Hash, ops::FnMut, option::Option, result::Result, vec::Vec};
fn Alphabet(x: nerode::Alphabet) -> nerode_core::Alphabet { x }
fn AutomatonRef<'a>(x: nerode::AutomatonRef<'a>) -> nerode_core::AutomatonRef<'a> { x }
fn Budget(x: nerode::Budget) -> nerode_core::Budget { x }
fn CancelToken(x: nerode::CancelToken) -> nerode_core::CancelToken { x }
fn CoarsestAlphabet(x: nerode::CoarsestAlphabet) -> nerode_core::CoarsestAlphabet { x }
fn Dfa(x: nerode::Dfa) -> nerode_core::Dfa { x }
fn Edge(x: nerode::Edge) -> nerode_core::Edge { x }
fn Error(x: nerode::Error) -> nerode_core::Error { x }
fn JointAlphabet(x: nerode::JointAlphabet) -> nerode_core::JointAlphabet { x }
fn LabelledNfa<L>(x: nerode::LabelledNfa<L>) -> nerode_core::LabelledNfa<L> { x }
fn Labels<L>(x: nerode::Labels<L>) -> nerode_core::Labels<L> { x }
fn LetterClasses(x: nerode::LetterClasses) -> nerode_core::LetterClasses { x }
fn LetterId(x: nerode::LetterId) -> nerode_core::LetterId { x }
fn LetterWords(x: nerode::LetterWords) -> nerode_core::LetterWords { x }
fn Limit(x: nerode::Limit) -> nerode_core::Limit { x }
fn LimitError(x: nerode::LimitError) -> nerode_core::LimitError { x }
fn Match<O>(x: nerode::Match<O>) -> nerode_core::Match<O> { x }
fn Mealy<O>(x: nerode::Mealy<O>) -> nerode_core::Mealy<O> { x }
fn Moore<O>(x: nerode::Moore<O>) -> nerode_core::Moore<O> { x }
fn Nfa(x: nerode::Nfa) -> nerode_core::Nfa { x }
fn NfaBuilder(x: nerode::NfaBuilder) -> nerode_core::NfaBuilder { x }
fn Phase(x: nerode::Phase) -> nerode_core::Phase { x }
fn Progress(x: nerode::Progress) -> nerode_core::Progress { x }
fn Quantity(x: nerode::Quantity) -> nerode_core::Quantity { x }
fn RandomWords(x: nerode::RandomWords) -> nerode_core::RandomWords { x }
fn Side(x: nerode::Side) -> nerode_compare::Side { x }
fn StateId(x: nerode::StateId) -> nerode_core::StateId { x }
fn StateSet(x: nerode::StateSet) -> nerode_core::StateSet { x }
fn Transition(x: nerode::Transition) -> nerode_core::Transition { x }
fn Usage(x: nerode::Usage) -> nerode_core::Usage { x }
fn Verdict(x: nerode::Verdict) -> nerode_compare::Verdict { x }
fn Witness(x: nerode::Witness) -> nerode_compare::Witness { x }
fn WordCount(x: nerode::WordCount) -> nerode_core::WordCount { x }
fn Words<'a>(x: nerode::Words<'a>) -> nerode_core::Words<'a> { x }
fn canonize(a: &Nfa) -> Result<Dfa, Error> { nerode::canonize(a) }
fn canonize_Algorithm(x: nerode::canonize::Algorithm) -> nerode_canonize::Algorithm { x }
fn canonize_Budget(x: nerode::canonize::Budget) -> nerode_core::Budget { x }
fn canonize_Canonization(x: nerode::canonize::Canonization) -> nerode_canonize::Canonization { x }
fn canonize_Certificate(x: nerode::canonize::Certificate) -> nerode_check::Certificate { x }
fn canonize_Certified(x: nerode::canonize::Certified) -> nerode_canonize::Certified { x }
fn canonize_CheckError(x: nerode::canonize::CheckError) -> nerode_check::CheckError { x }
fn canonize_Config(x: nerode::canonize::Config) -> nerode_canonize::Config { x }
fn canonize_Defect(x: nerode::canonize::Defect) -> nerode_check::Defect { x }
fn canonize_Dfa(x: nerode::canonize::Dfa) -> nerode_core::Dfa { x }
fn canonize_Error(x: nerode::canonize::Error) -> nerode_core::Error { x }
fn canonize_Flaw(x: nerode::canonize::Flaw) -> nerode_canonize::Flaw { x }
fn canonize_LabelledNfa<L>(x: nerode::canonize::LabelledNfa<L>) -> nerode_core::LabelledNfa<L> { x }
fn canonize_Labels<L>(x: nerode::canonize::Labels<L>) -> nerode_core::Labels<L> { x }
fn canonize_Moore<O>(x: nerode::canonize::Moore<O>) -> nerode_core::Moore<O> { x }
fn canonize_Nfa(x: nerode::canonize::Nfa) -> nerode_core::Nfa { x }
fn canonize_Report(x: nerode::canonize::Report) -> nerode_canonize::Report { x }
fn canonize_StateId(x: nerode::canonize::StateId) -> nerode_core::StateId { x }
fn canonize_Turn<'a>(x: nerode::canonize::Turn<'a>) -> nerode_search::race::Turn<'a> { x }
fn canonize_UseSimulation(x: nerode::canonize::UseSimulation) -> nerode_canonize::UseSimulation { x }
fn canonize_all_matches<L>(a: &LabelledNfa<L>, b: &Config) -> Result<Moore<Labels<L>>, Error> where L: Clone + Ord + Hash { nerode::canonize::all_matches::<L>(a, b) }
fn canonize_canonize(a: &Nfa) -> Result<Dfa, Error> { nerode::canonize::canonize(a) }
fn canonize_canonize_certified(a: &Nfa, b: &Config) -> Result<Certified, Error> { nerode::canonize::canonize_certified(a, b) }
fn canonize_canonize_verified(a: &Nfa, b: &Config) -> Result<(Dfa, Report), CheckError> { nerode::canonize::canonize_verified(a, b) }
fn canonize_canonize_with(a: &Nfa, b: &Config) -> Result<Dfa, Error> { nerode::canonize::canonize_with(a, b) }
fn canonize_canonize_with_report(a: &Nfa, b: &Config) -> Result<(Dfa, Report), Error> { nerode::canonize::canonize_with_report(a, b) }
fn canonize_first_match<L>(a: &LabelledNfa<L>, b: &Config) -> Result<Moore<L>, Error> where L: Clone + Eq + Hash { nerode::canonize::first_match::<L>(a, b) }
fn canonize_otf_AdaptiveThreshold(x: nerode::canonize::otf::AdaptiveThreshold) -> nerode_canonize::otf::AdaptiveThreshold { x }
fn canonize_otf_ConvexRegistry(x: nerode::canonize::otf::ConvexRegistry) -> nerode_canonize::otf::ConvexRegistry { x }
fn canonize_otf_FixedThreshold(x: nerode::canonize::otf::FixedThreshold) -> nerode_canonize::otf::FixedThreshold { x }
fn canonize_otf_PlainRegistry(x: nerode::canonize::otf::PlainRegistry) -> nerode_canonize::otf::PlainRegistry { x }
fn canonize_otf_Registry(x: impl nerode_canonize::otf::Registry) -> impl nerode::canonize::otf::Registry { x }
fn canonize_otf_Sizes(x: nerode::canonize::otf::Sizes) -> nerode_canonize::otf::Sizes { x }
fn canonize_otf_Threshold(x: impl nerode_canonize::otf::Threshold) -> impl nerode::canonize::otf::Threshold { x }
fn canonize_otf_canonize(a: &Nfa, b: &mut (dyn Registry), c: &mut (dyn Threshold), d: &Budget) -> Result<Dfa, Error> { nerode::canonize::otf::canonize(a, b, c, d) }
fn canonize_reverse_moore<O>(a: &Moore<O>, b: &Config) -> Result<Moore<O>, Error> where O: Clone + Eq + Hash { nerode::canonize::reverse_moore::<O>(a, b) }
fn canonize_verify(a: &Nfa, b: &Dfa, c: &Budget) -> Result<Option<Flaw>, Error> { nerode::canonize::verify(a, b, c) }
fn canonize_with(a: &Nfa, b: &Config) -> Result<Dfa, Error> { nerode::canonize_with(a, b) }
fn check_Budget(x: nerode::check::Budget) -> nerode_core::Budget { x }
fn check_Certificate(x: nerode::check::Certificate) -> nerode_check::Certificate { x }
fn check_CheckError(x: nerode::check::CheckError) -> nerode_check::CheckError { x }
fn check_Defect(x: nerode::check::Defect) -> nerode_check::Defect { x }
fn check_Dfa(x: nerode::check::Dfa) -> nerode_core::Dfa { x }
fn check_Error(x: nerode::check::Error) -> nerode_core::Error { x }
fn check_Labelled(x: nerode::check::Labelled) -> nerode_check::Labelled { x }
fn check_LetterId(x: nerode::check::LetterId) -> nerode_core::LetterId { x }
fn check_Nfa(x: nerode::check::Nfa) -> nerode_core::Nfa { x }
fn check_Quotient(x: nerode::check::Quotient) -> nerode_check::Quotient { x }
fn check_Sets(x: nerode::check::Sets) -> nerode_check::Sets { x }
fn check_StateId(x: nerode::check::StateId) -> nerode_core::StateId { x }
fn check_check(a: &Nfa, b: &Dfa, c: &Certificate, d: &Budget) -> Result<(), CheckError> { nerode::check::check(a, b, c, d) }
fn check_plain_form(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { nerode::check::plain_form(a, b) }
fn classes_BitClasses(x: nerode::classes::BitClasses) -> nerode_core::classes::BitClasses { x }
fn classes_BitSet(x: nerode::classes::BitSet) -> nerode_core::classes::BitSet { x }
fn classes_BitSpace(x: nerode::classes::BitSpace) -> nerode_core::classes::BitSpace { x }
fn classes_Classes(x: nerode::classes::Classes) -> nerode_core::classes::Classes { x }
fn classes_RangeClasses(x: nerode::classes::RangeClasses) -> nerode_core::classes::RangeClasses { x }
fn classes_RangeSet(x: nerode::classes::RangeSet) -> nerode_core::classes::RangeSet { x }
fn classes_Unit(x: nerode::classes::Unit) -> nerode_core::classes::Unit { x }
const _: u32 = nerode::collections::ABSENT;
fn collections_Arena(x: impl nerode_collections::Arena) -> impl nerode::collections::Arena { x }
fn collections_BitRows(x: nerode::collections::BitRows) -> nerode_collections::BitRows { x }
fn collections_Budget(x: nerode::collections::Budget) -> nerode_core::Budget { x }
fn collections_Encoding(x: nerode::collections::Encoding) -> nerode_collections::Encoding { x }
fn collections_Error(x: nerode::collections::Error) -> nerode_core::Error { x }
fn collections_Interner<A>(x: nerode::collections::Interner<A>) -> nerode_collections::Interner<A> { x }
fn collections_Keys(x: nerode::collections::Keys) -> nerode_collections::Keys { x }
fn collections_LetterId(x: nerode::collections::LetterId) -> nerode_core::LetterId { x }
fn collections_Meter(x: nerode::collections::Meter) -> nerode_core::support::Meter { x }
fn collections_Nfa(x: nerode::collections::Nfa) -> nerode_core::Nfa { x }
fn collections_OrderedNfa(x: nerode::collections::OrderedNfa) -> nerode_collections::OrderedNfa { x }
fn collections_Phase(x: nerode::collections::Phase) -> nerode_core::Phase { x }
fn collections_RefinablePartition(x: nerode::collections::RefinablePartition) -> nerode_collections::RefinablePartition { x }
fn collections_Rows<T>(x: nerode::collections::Rows<T>) -> nerode_core::support::Rows<T> { x }
fn collections_StateSet(x: nerode::collections::StateSet) -> nerode_core::StateSet { x }
fn collections_Stepper(x: nerode::collections::Stepper) -> nerode_collections::Stepper { x }
fn collections_UnionFind(x: nerode::collections::UnionFind) -> nerode_collections::UnionFind { x }
fn collections_antichain_DenseAntichain(x: nerode::collections::antichain::DenseAntichain) -> nerode_collections::antichain::DenseAntichain { x }
fn collections_antichain_Query(x: nerode::collections::antichain::Query) -> nerode_collections::antichain::Query { x }
fn collections_antichain_SparseAntichain(x: nerode::collections::antichain::SparseAntichain) -> nerode_collections::antichain::SparseAntichain { x }
fn collections_antichain_WeededAntichain(x: nerode::collections::antichain::WeededAntichain) -> nerode_collections::antichain::WeededAntichain { x }
fn collections_bits_Ones<'a>(x: nerode::collections::bits::Ones<'a>) -> nerode_core::support::bits::Ones<'a> { x }
fn collections_bits_contains(a: &[u64], b: u32) -> bool { nerode::collections::bits::contains(a, b) }
fn collections_bits_count(a: &[u64]) -> usize { nerode::collections::bits::count(a) }
fn collections_bits_exceeds(a: &[u64], b: &[u64]) -> bool { nerode::collections::bits::exceeds(a, b) }
fn collections_bits_insert(a: &mut [u64], b: u32) -> bool { nerode::collections::bits::insert(a, b) }
fn collections_bits_intersect_into(a: &mut [u64], b: &[u64]) { nerode::collections::bits::intersect_into(a, b) }
fn collections_bits_intersects(a: &[u64], b: &[u64]) -> bool { nerode::collections::bits::intersects(a, b) }
fn collections_bits_is_subset(a: &[u64], b: &[u64]) -> bool { nerode::collections::bits::is_subset(a, b) }
fn collections_bits_list_into(a: &[u64], b: &mut Vec<u32>) { nerode::collections::bits::list_into(a, b) }
fn collections_bits_ones(a: &[u64]) -> Ones<'_> { nerode::collections::bits::ones(a) }
fn collections_bits_remove(a: &mut [u64], b: u32) { nerode::collections::bits::remove(a, b) }
fn collections_bits_same(a: &[u64], b: &[u64]) -> bool { nerode::collections::bits::same(a, b) }
fn collections_bits_union_into(a: &mut [u64], b: &[u64]) { nerode::collections::bits::union_into(a, b) }
const fn collections_bits_words_for(a: usize) -> usize { nerode::collections::bits::words_for(a) }
fn collections_hash_key(a: &[u64]) -> u64 { nerode::collections::hash_key(a) }
fn compare_Algorithm(x: nerode::compare::Algorithm) -> nerode_compare::Algorithm { x }
fn compare_Alphabet(x: nerode::compare::Alphabet) -> nerode_core::Alphabet { x }
fn compare_Budget(x: nerode::compare::Budget) -> nerode_core::Budget { x }
fn compare_Config(x: nerode::compare::Config) -> nerode_compare::Config { x }
fn compare_Dfa(x: nerode::compare::Dfa) -> nerode_core::Dfa { x }
fn compare_Disagreement<O>(x: nerode::compare::Disagreement<O>) -> nerode_compare::Disagreement<O> { x }
fn compare_Error(x: nerode::compare::Error) -> nerode_core::Error { x }
fn compare_HiddenRule(x: nerode::compare::HiddenRule) -> nerode_compare::HiddenRule { x }
fn compare_LabelledNfa<L>(x: nerode::compare::LabelledNfa<L>) -> nerode_core::LabelledNfa<L> { x }
fn compare_LetterId(x: nerode::compare::LetterId) -> nerode_core::LetterId { x }
fn compare_Mealy<O>(x: nerode::compare::Mealy<O>) -> nerode_core::Mealy<O> { x }
fn compare_Moore<O>(x: nerode::compare::Moore<O>) -> nerode_core::Moore<O> { x }
fn compare_Nfa(x: nerode::compare::Nfa) -> nerode_core::Nfa { x }
fn compare_Operand<'a>(x: nerode::compare::Operand<'a>) -> nerode_compare::Operand<'a> { x }
fn compare_Overlap(x: nerode::compare::Overlap) -> nerode_compare::Overlap { x }
fn compare_RuleId(x: nerode::compare::RuleId) -> nerode_compare::RuleId { x }
fn compare_RuleReport(x: nerode::compare::RuleReport) -> nerode_compare::RuleReport { x }
fn compare_Side(x: nerode::compare::Side) -> nerode_compare::Side { x }
fn compare_Verdict(x: nerode::compare::Verdict) -> nerode_compare::Verdict { x }
fn compare_Witness(x: nerode::compare::Witness) -> nerode_compare::Witness { x }
fn compare_check_rules<L>(a: &LabelledNfa<L>, b: &Budget) -> Result<RuleReport, Error> { nerode::compare::check_rules::<L>(a, b) }
fn compare_difference<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &Budget) -> Result<Dfa, Error> { nerode::compare::difference(a, b, c) }
fn compare_emptiness<'a>(a: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::compare::emptiness(a) }
fn compare_emptiness_with<'a>(a: impl Into<Operand<'a>>, b: &nerode_compare::Config) -> Result<Verdict, Error> { nerode::compare::emptiness_with(a, b) }
fn compare_equivalence<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::compare::equivalence(a, b) }
fn compare_equivalence_with<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &nerode_compare::Config) -> Result<Verdict, Error> { nerode::compare::equivalence_with(a, b, c) }
fn compare_inclusion<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::compare::inclusion(a, b) }
fn compare_inclusion_with<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &nerode_compare::Config) -> Result<Verdict, Error> { nerode::compare::inclusion_with(a, b, c) }
fn compare_mealy_disagreement<O>(a: &Mealy<O>, b: &Mealy<O>, c: &nerode_compare::Config) -> Result<Option<Disagreement<O>>, Error> where O: Clone + Eq + Hash { nerode::compare::mealy_disagreement::<O>(a, b, c) }
fn compare_moore_disagreement<O>(a: &Moore<O>, b: &Moore<O>, c: &nerode_compare::Config) -> Result<Option<Disagreement<O>>, Error> where O: Clone + Eq + Hash { nerode::compare::moore_disagreement::<O>(a, b, c) }
fn compare_symmetric_difference<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &Budget) -> Result<Dfa, Error> { nerode::compare::symmetric_difference(a, b, c) }
fn compare_universality<'a>(a: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::compare::universality(a) }
fn compare_universality_with<'a>(a: impl Into<Operand<'a>>, b: &nerode_compare::Config) -> Result<Verdict, Error> { nerode::compare::universality_with(a, b) }
fn determinize(a: &Nfa) -> Result<Dfa, Error> { nerode::determinize(a) }
fn determinize_Algorithm(x: nerode::determinize::Algorithm) -> nerode_determinize::Algorithm { x }
fn determinize_Alphabet(x: nerode::determinize::Alphabet) -> nerode_core::Alphabet { x }
fn determinize_Budget(x: nerode::determinize::Budget) -> nerode_core::Budget { x }
fn determinize_Config(x: nerode::determinize::Config) -> nerode_determinize::Config { x }
fn determinize_Dfa(x: nerode::determinize::Dfa) -> nerode_core::Dfa { x }
fn determinize_Edge(x: nerode::determinize::Edge) -> nerode_core::Edge { x }
fn determinize_Error(x: nerode::determinize::Error) -> nerode_core::Error { x }
fn determinize_Growth(x: nerode::determinize::Growth) -> nerode_determinize::Growth { x }
fn determinize_LetterClasses(x: nerode::determinize::LetterClasses) -> nerode_core::LetterClasses { x }
fn determinize_LetterId(x: nerode::determinize::LetterId) -> nerode_core::LetterId { x }
fn determinize_Nfa(x: nerode::determinize::Nfa) -> nerode_core::Nfa { x }
fn determinize_Prediction(x: nerode::determinize::Prediction) -> nerode_determinize::Prediction { x }
fn determinize_Prepared(x: nerode::determinize::Prepared) -> nerode_determinize::Prepared { x }
fn determinize_Quotient(x: nerode::determinize::Quotient) -> nerode_determinize::Quotient { x }
fn determinize_StateId(x: nerode::determinize::StateId) -> nerode_core::StateId { x }
fn determinize_Store(x: nerode::determinize::Store) -> nerode_determinize::Store { x }
fn determinize_Subsets(x: nerode::determinize::Subsets) -> nerode_determinize::Subsets { x }
fn determinize_SuccessorMethod(x: nerode::determinize::SuccessorMethod) -> nerode_determinize::SuccessorMethod { x }
fn determinize_determinize(a: &Nfa) -> Result<Dfa, Error> { nerode::determinize::determinize(a) }
fn determinize_determinize_into<E>(a: &Nfa, b: &nerode_determinize::Config, c: impl FnMut(StateId, bool, &[Edge]) -> Result<(), E>) -> Result<(), E> where E: From<Error> { nerode::determinize::determinize_into::<E>(a, b, c) }
fn determinize_determinize_with(a: &Nfa, b: &nerode_determinize::Config) -> Result<Dfa, Error> { nerode::determinize::determinize_with(a, b) }
fn determinize_engine_Basis(x: nerode::determinize::engine::Basis) -> nerode_determinize::engine::Basis { x }
fn determinize_engine_BasisSearch(x: nerode::determinize::engine::BasisSearch) -> nerode_determinize::engine::BasisSearch { x }
fn determinize_engine_Encoding(x: nerode::determinize::engine::Encoding) -> nerode_collections::Encoding { x }
fn determinize_engine_Expander(x: nerode::determinize::engine::Expander) -> nerode_determinize::engine::Expander { x }
fn determinize_engine_Keys(x: nerode::determinize::engine::Keys) -> nerode_collections::Keys { x }
fn determinize_engine_Meter(x: nerode::determinize::engine::Meter) -> nerode_core::support::Meter { x }
fn determinize_engine_Move(x: nerode::determinize::engine::Move) -> nerode_determinize::engine::Move { x }
fn determinize_engine_OrderedNfa(x: nerode::determinize::engine::OrderedNfa) -> nerode_collections::OrderedNfa { x }
fn determinize_engine_Plan(x: nerode::determinize::engine::Plan) -> nerode_determinize::engine::Plan { x }
fn determinize_engine_SubsetRun(x: nerode::determinize::engine::SubsetRun) -> nerode_determinize::engine::SubsetRun { x }
fn determinize_engine_Successors(x: nerode::determinize::engine::Successors) -> nerode_determinize::engine::Successors { x }
fn determinize_engine_determinize_if_tame(a: &Nfa, b: &Budget) -> Result<Option<Dfa>, Error> { nerode::determinize::engine::determinize_if_tame(a, b) }
fn determinize_merge_bisimilar(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { nerode::determinize::merge_bisimilar(a, b) }
fn determinize_predict(a: &Nfa) -> Prediction { nerode::determinize::predict(a) }
fn determinize_subset_scheme(a: &Nfa, b: &nerode_determinize::Config, c: impl FnMut(&mut Vec<StateId>)) -> Result<Dfa, Error> { nerode::determinize::subset_scheme(a, b, c) }
fn determinize_subsets(a: &Nfa, b: &Dfa, c: &Budget) -> Result<Subsets, Error> { nerode::determinize::subsets(a, b, c) }
fn determinize_transset_scheme(a: &Nfa, b: &nerode_determinize::Config, c: impl FnMut(&mut Vec<Edge>, bool)) -> Result<Dfa, Error> { nerode::determinize::transset_scheme(a, b, c) }
fn determinize_without_epsilon(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { nerode::determinize::without_epsilon(a, b) }
fn determinize_with(a: &Nfa, b: &nerode_determinize::Config) -> Result<Dfa, Error> { nerode::determinize_with(a, b) }
fn equivalence<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::equivalence(a, b) }
fn inclusion<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::inclusion(a, b) }
fn minimize(a: &Dfa) -> Result<Dfa, Error> { nerode::minimize(a) }
fn minimize_Algorithm(x: nerode::minimize::Algorithm) -> nerode_minimize::Algorithm { x }
fn minimize_Alphabet(x: nerode::minimize::Alphabet) -> nerode_core::Alphabet { x }
fn minimize_Budget(x: nerode::minimize::Budget) -> nerode_core::Budget { x }
fn minimize_ClassId(x: nerode::minimize::ClassId) -> nerode_minimize::ClassId { x }
fn minimize_Classes(x: nerode::minimize::Classes) -> nerode_minimize::Classes { x }
fn minimize_Config(x: nerode::minimize::Config) -> nerode_minimize::Config { x }
fn minimize_Dfa(x: nerode::minimize::Dfa) -> nerode_core::Dfa { x }
fn minimize_Error(x: nerode::minimize::Error) -> nerode_core::Error { x }
fn minimize_Incremental<'a>(x: nerode::minimize::Incremental<'a>) -> nerode_minimize::Incremental<'a> { x }
fn minimize_Mealy<O>(x: nerode::minimize::Mealy<O>) -> nerode_core::Mealy<O> { x }
fn minimize_Moore<O>(x: nerode::minimize::Moore<O>) -> nerode_core::Moore<O> { x }
fn minimize_StateId(x: nerode::minimize::StateId) -> nerode_core::StateId { x }
fn minimize_classes(a: &Dfa) -> Result<Classes, Error> { nerode::minimize::classes(a) }
fn minimize_classes_with(a: &Dfa, b: &[u32], c: &Budget) -> Result<Classes, Error> { nerode::minimize::classes_with(a, b, c) }
fn minimize_into_minimal(a: Dfa, b: &Budget) -> Result<Dfa, Error> { nerode::minimize::into_minimal(a, b) }
fn minimize_minimize(a: &Dfa) -> Result<Dfa, Error> { nerode::minimize::minimize(a) }
fn minimize_minimize_mealy<O>(a: &Mealy<O>, b: &Budget) -> Result<Mealy<O>, Error> where O: Clone + Eq + Hash { nerode::minimize::minimize_mealy::<O>(a, b) }
fn minimize_minimize_moore<O>(a: &Moore<O>, b: &Budget) -> Result<Moore<O>, Error> where O: Clone + Eq + Hash { nerode::minimize::minimize_moore::<O>(a, b) }
fn minimize_minimize_with(a: &Dfa, b: &nerode_minimize::Config) -> Result<Dfa, Error> { nerode::minimize::minimize_with(a, b) }
fn minimize_states_equivalent(a: &Dfa, b: StateId, c: StateId) -> Result<bool, Error> { nerode::minimize::states_equivalent(a, b, c) }
fn minimize_states_equivalent_with(a: &Dfa, b: StateId, c: StateId, d: &Budget) -> Result<bool, Error> { nerode::minimize::states_equivalent_with(a, b, c, d) }
fn minimize_mealy<O>(a: &Mealy<O>, b: &Budget) -> Result<Mealy<O>, Error> where O: Clone + Eq + Hash { nerode::minimize_mealy::<O>(a, b) }
fn minimize_moore<O>(a: &Moore<O>, b: &Budget) -> Result<Moore<O>, Error> where O: Clone + Eq + Hash { nerode::minimize_moore::<O>(a, b) }
fn minimize_with(a: &Dfa, b: &nerode_minimize::Config) -> Result<Dfa, Error> { nerode::minimize_with(a, b) }
fn reduce(a: &Nfa) -> Result<Nfa, Error> { nerode::reduce(a) }
fn reduce_with(a: &Nfa, b: &nerode_simulation::Config) -> Result<Nfa, Error> { nerode::reduce_with(a, b) }
fn simulation_Budget(x: nerode::simulation::Budget) -> nerode_core::Budget { x }
fn simulation_Config(x: nerode::simulation::Config) -> nerode_simulation::Config { x }
fn simulation_Direction(x: nerode::simulation::Direction) -> nerode_simulation::Direction { x }
fn simulation_Error(x: nerode::simulation::Error) -> nerode_core::Error { x }
fn simulation_Method(x: nerode::simulation::Method) -> nerode_simulation::Method { x }
fn simulation_Nfa(x: nerode::simulation::Nfa) -> nerode_core::Nfa { x }
fn simulation_Partition(x: nerode::simulation::Partition) -> nerode_simulation::Partition { x }
fn simulation_Preorder(x: nerode::simulation::Preorder) -> nerode_simulation::Preorder { x }
fn simulation_Relation(x: nerode::simulation::Relation) -> nerode_simulation::Relation { x }
fn simulation_Rows<T>(x: nerode::simulation::Rows<T>) -> nerode_core::support::Rows<T> { x }
fn simulation_Simulated(x: nerode::simulation::Simulated) -> nerode_simulation::Simulated { x }
fn simulation_SimulationRun(x: nerode::simulation::SimulationRun) -> nerode_simulation::SimulationRun { x }
fn simulation_StateId(x: nerode::simulation::StateId) -> nerode_core::StateId { x }
fn simulation_bisimulation(a: &Nfa, b: Direction, c: &Budget) -> Result<Partition, Error> { nerode::simulation::bisimulation(a, b, c) }
fn simulation_preorder(a: &Nfa, b: Direction, c: &nerode_simulation::Config) -> Result<Preorder, Error> { nerode::simulation::preorder(a, b, c) }
fn simulation_reduce(a: &Nfa) -> Result<Nfa, Error> { nerode::simulation::reduce(a) }
fn simulation_reduce_with(a: &Nfa, b: &nerode_simulation::Config) -> Result<Nfa, Error> { nerode::simulation::reduce_with(a, b) }
fn simulation_simulate(a: &Nfa, b: &Budget) -> Result<Simulated, Error> { nerode::simulation::simulate(a, b) }
fn simulation_simulate_up_to(a: &Nfa, b: usize, c: &Budget) -> Result<Simulated, Error> { nerode::simulation::simulate_up_to(a, b, c) }
fn simulation_simulation(a: &Nfa, b: Direction, c: &Budget) -> Result<Preorder, Error> { nerode::simulation::simulation(a, b, c) }
fn simulation_unify_ends(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { nerode::simulation::unify_ends(a, b) }

#[cfg(feature = "all")]
mod with_features {
    use nerode::{Automaton, Counterexample, Discrepancy, Language, LanguageError, LanguageSample, LanguageWords, Machine, Rule, RuleCheck, RuleOverlap, UnusedRule, Word};
    use nerode_canonize::{Certified, Report};
    use nerode_check::{CheckError};
    use nerode_compare::{Side, Verdict};
    use nerode_core::{Alphabet, AutomatonRef, Budget, Dfa, Error, LabelledNfa, Labels, LetterId, Limit, Match, Mealy, Moore, Nfa, StateId, WordCount, classes::BitClasses, classes::RangeSet, classes::Unit, support::Meter};
    use nerode_draw::{Figure};
    use nerode_formats::{AnyDocument, AnyMachine, Document, Format, MachineDocument, MachineKind, ReadOptions, StateNames, Written};
    use nerode_generate::{CellularEncoding};
    use nerode_letters::{Aligned, Change, ErrorKind, FormatError, Letters, Warning, tracks::Track};
    use nerode_minimize::{Classes};
    use nerode_regex::{Compiled, Options, Syntax, WriteOptions};
    use nerode_simulation::{Config, Direction, Preorder};
    use std::{clone::Clone, cmp::Eq, cmp::Ord, cmp::PartialEq, convert::AsRef, convert::From, convert::Into, fmt::Debug, fmt::Display, hash::Hash, io::Write, iter::IntoIterator, iter::Iterator, marker::Send, marker::Sync, marker::Unpin, ops::FnMut, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, path::Path, result::Result, string::String, vec::Vec};
    fn Automaton_shape(x: Automaton) { match x { Automaton::Language(a) => { let a: Language = a; let _ = Automaton::Language(a); } Automaton::Machine(a) => { let a: Machine = a; let _ = Automaton::Machine(a); } } }
    fn Automaton_read_with(a: impl AsRef<Path>, b: &ReadOptions) -> Result<Automaton, LanguageError> { Automaton::read_with(a, b) }
    fn Automaton_parse_with(a: impl AsRef<[u8]>, b: &ReadOptions) -> Result<Automaton, LanguageError> { Automaton::parse_with(a, b) }
    fn Automaton_traits_0(x: Automaton) -> impl Clone + Debug + Send + Sync + Unpin { x }
    fn Counterexample_word<'this>(a: &'this Counterexample) -> &'this Word { Counterexample::word(a) }
    fn Counterexample_into_word(a: Counterexample) -> Word { Counterexample::into_word(a) }
    fn Counterexample_accepted_by(a: &Counterexample) -> Side { Counterexample::accepted_by(a) }
    fn Counterexample_traits_0(x: Counterexample) -> impl AsRef<str> + Clone + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
    fn Discrepancy_shape(x: Discrepancy) { match x { Discrepancy { word: a, left: b, right: c, .. } => { let a: Word = a; let b: Option<String> = b; let c: Option<String> = c; } } }
    fn Discrepancy_traits_0(x: Discrepancy) -> impl Clone + Debug + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
    fn Language_regex(a: &str) -> Result<Language, LanguageError> { Language::regex(a) }
    fn Language_regex_with(a: &str, b: &ReadOptions) -> Result<Language, LanguageError> { Language::regex_with(a, b) }
    fn Language_read(a: impl AsRef<Path>) -> Result<Language, LanguageError> { Language::read(a) }
    fn Language_read_with(a: impl AsRef<Path>, b: &ReadOptions) -> Result<Language, LanguageError> { Language::read_with(a, b) }
    fn Language_parse(a: impl AsRef<[u8]>) -> Result<Language, LanguageError> { Language::parse(a) }
    fn Language_parse_with(a: impl AsRef<[u8]>, b: &ReadOptions) -> Result<Language, LanguageError> { Language::parse_with(a, b) }
    fn Language_write(a: &Language, b: impl AsRef<Path>) -> Result<Vec<Warning>, LanguageError> { Language::write(a, b) }
    fn Language_write_as(a: &Language, b: Format, c: impl Write) -> Result<Vec<Warning>, LanguageError> { Language::write_as(a, b, c) }
    fn Language_with_budget(a: Language, b: Budget) -> Language { Language::with_budget(a, b) }
    fn Language_budget<'this>(a: &'this Language) -> &'this Budget { Language::budget(a) }
    fn Language_document<'this>(a: &'this Language) -> &'this Document { Language::document(a) }
    fn Language_automaton<'this>(a: &'this Language) -> AutomatonRef<'this> { Language::automaton(a) }
    fn Language_nfa<'this>(a: &'this Language) -> &'this Nfa { Language::nfa(a) }
    fn Language_letters<'this>(a: &'this Language) -> &'this Letters { Language::letters(a) }
    fn Language_state_count(a: &Language) -> usize { Language::state_count(a) }
    fn Language_with_automaton(a: &Language, b: impl Into<Document>) -> Language { Language::with_automaton(a, b) }
    fn Language_minimal(a: &Language) -> Result<Dfa, LanguageError> { Language::minimal(a) }
    fn Language_minimize(a: &Language) -> Result<Language, LanguageError> { Language::minimize(a) }
    fn Language_union(a: &Language, b: &Language) -> Result<Language, LanguageError> { Language::union(a, b) }
    fn Language_intersect(a: &Language, b: &Language) -> Result<Language, LanguageError> { Language::intersect(a, b) }
    fn Language_difference(a: &Language, b: &Language) -> Result<Language, LanguageError> { Language::difference(a, b) }
    fn Language_symmetric_difference(a: &Language, b: &Language) -> Result<Language, LanguageError> { Language::symmetric_difference(a, b) }
    fn Language_concat(a: &Language, b: &Language) -> Result<Language, LanguageError> { Language::concat(a, b) }
    fn Language_complement(a: &Language) -> Result<Language, LanguageError> { Language::complement(a) }
    fn Language_valid_words(a: &Language) -> Result<Option<Language>, LanguageError> { Language::valid_words(a) }
    fn Language_star(a: &Language) -> Result<Language, LanguageError> { Language::star(a) }
    fn Language_reverse(a: &Language) -> Result<Language, LanguageError> { Language::reverse(a) }
    fn Language_over<S>(a: &Language, b: impl IntoIterator<Item = S>) -> Result<Language, LanguageError> where S: AsRef<str> { Language::over::<S>(a, b) }
    fn Language_relabel(a: &Language, b: &[Change<'_>]) -> Result<Language, LanguageError> { Language::relabel(a, b) }
    fn Language_reduce(a: &Language) -> Result<Language, LanguageError> { Language::reduce(a) }
    fn Language_reduce_with(a: &Language, b: &Config) -> Result<Language, LanguageError> { Language::reduce_with(a, b) }
    fn Language_regex_in(a: &str, b: Syntax) -> Result<Language, LanguageError> { Language::regex_in(a, b) }
    fn Language_from_patterns(a: &[impl AsRef<str>], b: &ReadOptions) -> Result<Language, LanguageError> { Language::from_patterns(a, b) }
    fn Language_from_words(a: &[impl AsRef<str>]) -> Result<Language, LanguageError> { Language::from_words(a) }
    fn Language_from_words_with(a: &[impl AsRef<str>], b: &ReadOptions) -> Result<Language, LanguageError> { Language::from_words_with(a, b) }
    fn Language_to_regex(a: &Language) -> Result<String, LanguageError> { Language::to_regex(a) }
    fn Language_to_regex_in(a: &Language, b: Syntax) -> Result<String, LanguageError> { Language::to_regex_in(a, b) }
    fn Language_to_regex_with(a: &Language, b: &WriteOptions) -> Result<String, LanguageError> { Language::to_regex_with(a, b) }
    fn Language_is_empty(a: &Language) -> bool { Language::is_empty(a) }
    fn Language_is_finite(a: &Language) -> bool { Language::is_finite(a) }
    fn Language_is_universal(a: &Language) -> Result<bool, LanguageError> { Language::is_universal(a) }
    fn Language_universality(a: &Language, b: &nerode_compare::Config) -> Result<Verdict, LanguageError> { Language::universality(a, b) }
    fn Language_is_subset(a: &Language, b: &Language) -> Result<bool, LanguageError> { Language::is_subset(a, b) }
    fn Language_is_equivalent(a: &Language, b: &Language) -> Result<bool, LanguageError> { Language::is_equivalent(a, b) }
    fn Language_counterexample(a: &Language, b: &Language) -> Result<Option<Counterexample>, LanguageError> { Language::counterexample(a, b) }
    fn Language_word_not_in(a: &Language, b: &Language) -> Result<Option<Word>, LanguageError> { Language::word_not_in(a, b) }
    fn Language_count(a: &Language) -> Result<Option<WordCount>, LanguageError> { Language::count(a) }
    fn Language_sample(a: &Language, b: Option<usize>, c: u64) -> Result<LanguageSample, LanguageError> { Language::sample(a, b, c) }
    fn Language_figure<'this>(a: &'this Language) -> Figure<'this> { Language::figure(a) }
    fn Language_svg(a: &Language) -> Result<String, LanguageError> { Language::svg(a) }
    fn Language_subset_names(a: &Language, b: &Dfa) -> Result<StateNames, LanguageError> { Language::subset_names(a, b) }
    fn Language_contains(a: &Language, b: impl AsRef<str>) -> Result<bool, LanguageError> { Language::contains(a, b) }
    fn Language_contains_symbols<S>(a: &Language, b: impl IntoIterator<Item = S>) -> bool where S: AsRef<str> { Language::contains_symbols::<S>(a, b) }
    fn Language_shortest_word(a: &Language) -> Option<Word> { Language::shortest_word(a) }
    fn Language_words(a: &Language) -> Result<LanguageWords, LanguageError> { Language::words(a) }
    fn Language_count_of_length(a: &Language, b: usize) -> Result<WordCount, LanguageError> { Language::count_of_length(a, b) }
    fn Language_traits_0(x: Language) -> impl Clone + Debug + Display + From<Dfa> + From<Document> + From<Nfa> + Send + Sync + Unpin { x }
    fn LanguageError_shape(x: LanguageError) { match x { LanguageError::Text(a) => { let a: FormatError = a; let _ = LanguageError::Text(a); } LanguageError::Automaton(a) => { let a: Error = a; let _ = LanguageError::Automaton(a); } _ => {} } }
    fn LanguageError_kind(a: &LanguageError) -> ErrorKind { LanguageError::kind(a) }
    fn LanguageError_limit(a: &LanguageError) -> Option<Limit> { LanguageError::limit(a) }
    fn LanguageError_traits_0(x: LanguageError) -> impl Debug + Display + From<Error> + From<FormatError> + From<std::io::Error> + Send + Sync + Unpin + std::error::Error { x }
    fn LanguageSample_traits_0(x: LanguageSample) -> impl Debug + Iterator<Item = Result<Word, LanguageError>> + Send + Sync + Unpin { x }
    fn LanguageWords_is_exhaustive(a: &LanguageWords) -> bool { LanguageWords::is_exhaustive(a) }
    fn LanguageWords_exhaustive(a: LanguageWords) -> LanguageWords { LanguageWords::exhaustive(a) }
    fn LanguageWords_next_symbols<'this>(a: &'this mut LanguageWords) -> Option<Result<&'this [String], LanguageError>> { LanguageWords::next_symbols(a) }
    fn LanguageWords_traits_0(x: LanguageWords) -> impl Debug + Iterator<Item = Result<Word, LanguageError>> + Send + Sync + Unpin { x }
    fn Machine_is_equivalent(a: &Machine, b: &Machine) -> Result<bool, LanguageError> { Machine::is_equivalent(a, b) }
    fn Machine_counterexample(a: &Machine, b: &Machine) -> Result<Option<Discrepancy>, LanguageError> { Machine::counterexample(a, b) }
    fn Machine_counterexample_with(a: &Machine, b: &Machine, c: &nerode_compare::Config) -> Result<Option<Discrepancy>, LanguageError> { Machine::counterexample_with(a, b, c) }
    fn Machine_read(a: impl AsRef<Path>) -> Result<Machine, LanguageError> { Machine::read(a) }
    fn Machine_read_with(a: impl AsRef<Path>, b: &ReadOptions) -> Result<Machine, LanguageError> { Machine::read_with(a, b) }
    fn Machine_parse(a: impl AsRef<[u8]>) -> Result<Machine, LanguageError> { Machine::parse(a) }
    fn Machine_parse_with(a: impl AsRef<[u8]>, b: &ReadOptions) -> Result<Machine, LanguageError> { Machine::parse_with(a, b) }
    fn Machine_parse_rules(a: impl AsRef<[u8]>) -> Result<Machine, LanguageError> { Machine::parse_rules(a) }
    fn Machine_from_patterns<S, P>(a: &[(S, P)], b: &ReadOptions) -> Result<Machine, LanguageError> where S: AsRef<str>, P: AsRef<str> { Machine::from_patterns::<S, P>(a, b) }
    fn Machine_default_format(a: &Machine) -> Format { Machine::default_format(a) }
    fn Machine_write(a: &Machine, b: impl AsRef<Path>) -> Result<Vec<Warning>, LanguageError> { Machine::write(a, b) }
    fn Machine_write_as(a: &Machine, b: Format, c: impl Write) -> Result<Vec<Warning>, LanguageError> { Machine::write_as(a, b, c) }
    fn Machine_fitted_to(a: &Machine, b: Format) -> Result<Machine, LanguageError> { Machine::fitted_to(a, b) }
    fn Machine_from_languages<'a, S>(a: impl IntoIterator<Item = (S, &'a Language)>) -> Result<Machine, LanguageError> where S: Into<String> { Machine::from_languages::<S>(a) }
    fn Machine_with_budget(a: Machine, b: Budget) -> Machine { Machine::with_budget(a, b) }
    fn Machine_with_all_matches(a: Machine) -> Machine { Machine::with_all_matches(a) }
    fn Machine_keeps_all_matches(a: &Machine) -> bool { Machine::keeps_all_matches(a) }
    fn Machine_budget<'this>(a: &'this Machine) -> &'this Budget { Machine::budget(a) }
    fn Machine_document<'this>(a: &'this Machine) -> &'this MachineDocument { Machine::document(a) }
    fn Machine_held<'this>(a: &'this Machine) -> &'this AnyMachine { Machine::held(a) }
    fn Machine_kind(a: &Machine) -> MachineKind { Machine::kind(a) }
    fn Machine_letters<'this>(a: &'this Machine) -> &'this Letters { Machine::letters(a) }
    fn Machine_state_count(a: &Machine) -> usize { Machine::state_count(a) }
    fn Machine_outputs<'this>(a: &'this Machine) -> Vec<&'this str> { Machine::outputs(a) }
    fn Machine_minimize(a: &Machine) -> Result<Machine, LanguageError> { Machine::minimize(a) }
    fn Machine_minimize_with(a: &Machine, b: &nerode_canonize::Config) -> Result<Machine, LanguageError> { Machine::minimize_with(a, b) }
    fn Machine_minimal(a: &Machine) -> Result<AnyMachine, LanguageError> { Machine::minimal(a) }
    fn Machine_words_with<S>(a: &Machine, b: impl IntoIterator<Item = S>) -> Result<Language, LanguageError> where S: AsRef<str> { Machine::words_with::<S>(a, b) }
    fn Machine_to_moore(a: &Machine) -> Result<Machine, LanguageError> { Machine::to_moore(a) }
    fn Machine_reverse(a: &Machine) -> Result<Machine, LanguageError> { Machine::reverse(a) }
    fn Machine_product(a: &Machine, b: &Machine, c: impl FnMut(Option<&str>, Option<&str>) -> Option<String>) -> Result<Machine, LanguageError> { Machine::product(a, b, c) }
    fn Machine_complete(a: &Machine) -> Result<Machine, LanguageError> { Machine::complete(a) }
    fn Machine_over<S>(a: &Machine, b: impl IntoIterator<Item = S>) -> Result<Machine, LanguageError> where S: AsRef<str> { Machine::over::<S>(a, b) }
    fn Machine_check_rules(a: &Machine) -> Result<RuleCheck, LanguageError> { Machine::check_rules(a) }
    fn Machine_figure<'this>(a: &'this Machine) -> Figure<'this> { Machine::figure(a) }
    fn Machine_svg(a: &Machine) -> Result<String, LanguageError> { Machine::svg(a) }
    fn Machine_classify(a: &Machine, b: impl AsRef<str>) -> Result<Option<String>, LanguageError> { Machine::classify(a, b) }
    fn Machine_classify_symbols<S>(a: &Machine, b: impl IntoIterator<Item = S>) -> Option<String> where S: AsRef<str> { Machine::classify_symbols::<S>(a, b) }
    fn Machine_classify_letters(a: &Machine, b: impl IntoIterator<Item = LetterId>) -> Option<String> { Machine::classify_letters(a, b) }
    fn Machine_run<'this>(a: &'this Machine, b: impl AsRef<str>) -> Result<Option<Vec<&'this str>>, LanguageError> { Machine::run(a, b) }
    fn Machine_longest_match(a: &Machine, b: &str) -> Option<Match<String>> { Machine::longest_match(a, b) }
    fn Machine_traits_0(x: Machine) -> impl Clone + Debug + Display + From<MachineDocument> + Send + Sync + Unpin { x }
    fn Machine_traits_1<'this, L>(x: Machine) -> impl From<&'this LabelledNfa<L>> where L: Display { x }
    fn Machine_traits_2<'this, O>(x: Machine) -> impl From<&'this Mealy<O>> + From<&'this Moore<O>> where O: Display { x }
    fn Prover(x: nerode::Prover) -> nerode_logic::Prover { x }
    fn Rule_shape(x: Rule) { match x { Rule { index: a, name: b, line: c, .. } => { let a: usize = a; let b: String = b; let c: Option<usize> = c; } } }
    fn Rule_traits_0(x: Rule) -> impl Clone + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
    fn RuleCheck_shape(x: RuleCheck) { match x { RuleCheck { rule_count: a, unused: b, overlaps: c, .. } => { let a: usize = a; let b: Vec<UnusedRule> = b; let c: Vec<RuleOverlap> = c; } } }
    fn RuleCheck_traits_0(x: RuleCheck) -> impl Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
    fn RuleOverlap_shape(x: RuleOverlap) { match x { RuleOverlap { earlier: a, later: b, word: c, .. } => { let a: Rule = a; let b: Rule = b; let c: Word = c; } } }
    fn RuleOverlap_traits_0(x: RuleOverlap) -> impl Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
    fn Syntax(x: nerode::Syntax) -> nerode_regex::Syntax { x }
    fn UnusedRule_shape(x: UnusedRule) { match x { UnusedRule { rule: a, hidden_by: b, .. } => { let a: Rule = a; let b: Vec<Rule> = b; } } }
    fn UnusedRule_traits_0(x: UnusedRule) -> impl Clone + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
    fn Word_from_names(a: &Letters, b: &[impl AsRef<str>]) -> Option<Word> { Word::from_names(a, b) }
    fn Word_symbols<'this>(a: &'this Word) -> &'this [String] { Word::symbols(a) }
    fn Word_as_str<'this>(a: &'this Word) -> &'this str { Word::as_str(a) }
    fn Word_len(a: &Word) -> usize { Word::len(a) }
    fn Word_is_empty(a: &Word) -> bool { Word::is_empty(a) }
    fn Word_traits_0(x: Word) -> impl AsRef<str> + Clone + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
    fn canonize_all_matches<L>(a: &LabelledNfa<L>, b: &nerode_canonize::Config) -> Result<Moore<Labels<L>>, Error> where L: Clone + Ord + Hash { nerode::canonize::all_matches::<L>(a, b) }
    fn canonize_canonize_certified(a: &Nfa, b: &nerode_canonize::Config) -> Result<Certified, Error> { nerode::canonize::canonize_certified(a, b) }
    fn canonize_canonize_verified(a: &Nfa, b: &nerode_canonize::Config) -> Result<(Dfa, Report), CheckError> { nerode::canonize::canonize_verified(a, b) }
    fn canonize_canonize_with(a: &Nfa, b: &nerode_canonize::Config) -> Result<Dfa, Error> { nerode::canonize::canonize_with(a, b) }
    fn canonize_canonize_with_report(a: &Nfa, b: &nerode_canonize::Config) -> Result<(Dfa, Report), Error> { nerode::canonize::canonize_with_report(a, b) }
    fn canonize_first_match<L>(a: &LabelledNfa<L>, b: &nerode_canonize::Config) -> Result<Moore<L>, Error> where L: Clone + Eq + Hash { nerode::canonize::first_match::<L>(a, b) }
    fn canonize_reverse_moore<O>(a: &Moore<O>, b: &nerode_canonize::Config) -> Result<Moore<O>, Error> where O: Clone + Eq + Hash { nerode::canonize::reverse_moore::<O>(a, b) }
    fn canonize_with(a: &Nfa, b: &nerode_canonize::Config) -> Result<Dfa, Error> { nerode::canonize_with(a, b) }
    fn draw_AutomatonRef<'a>(x: nerode::draw::AutomatonRef<'a>) -> nerode_core::AutomatonRef<'a> { x }
    fn draw_Budget(x: nerode::draw::Budget) -> nerode_core::Budget { x }
    fn draw_Dfa(x: nerode::draw::Dfa) -> nerode_core::Dfa { x }
    fn draw_Error(x: nerode::draw::Error) -> nerode_core::Error { x }
    fn draw_Figure<'a>(x: nerode::draw::Figure<'a>) -> nerode_draw::Figure<'a> { x }
    fn draw_LabelledNfa<L>(x: nerode::draw::LabelledNfa<L>) -> nerode_core::LabelledNfa<L> { x }
    fn draw_Letters(x: nerode::draw::Letters) -> nerode_letters::Letters { x }
    fn draw_Mealy<O>(x: nerode::draw::Mealy<O>) -> nerode_core::Mealy<O> { x }
    fn draw_Moore<O>(x: nerode::draw::Moore<O>) -> nerode_core::Moore<O> { x }
    fn draw_Nfa(x: nerode::draw::Nfa) -> nerode_core::Nfa { x }
    fn draw_Oversize(x: nerode::draw::Oversize) -> nerode_draw::Oversize { x }
    fn draw_StateId(x: nerode::draw::StateId) -> nerode_core::StateId { x }
    fn formats_Aligned(x: nerode::formats::Aligned) -> nerode_letters::Aligned { x }
    fn formats_Alphabet(x: nerode::formats::Alphabet) -> nerode_core::Alphabet { x }
    fn formats_AnyDocument(x: nerode::formats::AnyDocument) -> nerode_formats::AnyDocument { x }
    fn formats_AnyMachine(x: nerode::formats::AnyMachine) -> nerode_formats::AnyMachine { x }
    fn formats_AttColumns(x: nerode::formats::AttColumns) -> nerode_formats::AttColumns { x }
    fn formats_AutomatonRef<'a>(x: nerode::formats::AutomatonRef<'a>) -> nerode_core::AutomatonRef<'a> { x }
    fn formats_Budget(x: nerode::formats::Budget) -> nerode_core::Budget { x }
    fn formats_Change<'a>(x: nerode::formats::Change<'a>) -> nerode_letters::Change<'a> { x }
    fn formats_Compiled(x: nerode::formats::Compiled) -> nerode_regex::Compiled { x }
    fn formats_Dfa(x: nerode::formats::Dfa) -> nerode_core::Dfa { x }
    fn formats_Document(x: nerode::formats::Document) -> nerode_formats::Document { x }
    fn formats_EdgeLabels(x: nerode::formats::EdgeLabels) -> nerode_formats::EdgeLabels { x }
    fn formats_Error(x: nerode::formats::Error) -> nerode_core::Error { x }
    fn formats_ErrorKind(x: nerode::formats::ErrorKind) -> nerode_letters::ErrorKind { x }
    fn formats_Format(x: nerode::formats::Format) -> nerode_formats::Format { x }
    fn formats_FormatError(x: nerode::formats::FormatError) -> nerode_letters::FormatError { x }
    fn formats_LabelledNfa<L>(x: nerode::formats::LabelledNfa<L>) -> nerode_core::LabelledNfa<L> { x }
    fn formats_LetterId(x: nerode::formats::LetterId) -> nerode_core::LetterId { x }
    fn formats_LetterKind(x: nerode::formats::LetterKind) -> nerode_letters::LetterKind { x }
    fn formats_Letters(x: nerode::formats::Letters) -> nerode_letters::Letters { x }
    fn formats_Limit(x: nerode::formats::Limit) -> nerode_core::Limit { x }
    fn formats_List(x: nerode::formats::List) -> nerode_formats::List { x }
    fn formats_MachineDocument(x: nerode::formats::MachineDocument) -> nerode_formats::MachineDocument { x }
    fn formats_MachineKind(x: nerode::formats::MachineKind) -> nerode_formats::MachineKind { x }
    fn formats_Mealy<O>(x: nerode::formats::Mealy<O>) -> nerode_core::Mealy<O> { x }
    fn formats_Moore<O>(x: nerode::formats::Moore<O>) -> nerode_core::Moore<O> { x }
    fn formats_Nfa(x: nerode::formats::Nfa) -> nerode_core::Nfa { x }
    fn formats_ReadOptions(x: nerode::formats::ReadOptions) -> nerode_formats::ReadOptions { x }
    fn formats_StateId(x: nerode::formats::StateId) -> nerode_core::StateId { x }
    fn formats_StateNames(x: nerode::formats::StateNames) -> nerode_formats::StateNames { x }
    fn formats_Syntax(x: nerode::formats::Syntax) -> nerode_regex::Syntax { x }
    fn formats_Warning(x: nerode::formats::Warning) -> nerode_letters::Warning { x }
    fn formats_WriteOptions(x: nerode::formats::WriteOptions) -> nerode_formats::WriteOptions { x }
    fn formats_Written(x: nerode::formats::Written) -> nerode_formats::Written { x }
    fn formats_align(a: &[&Document], b: &Budget) -> Result<Aligned, FormatError> { nerode::formats::align(a, b) }
    fn formats_read(a: impl AsRef<[u8]>) -> nerode_letters::error::Result<Document, FormatError> { nerode::formats::read(a) }
    fn formats_read_any(a: impl AsRef<[u8]>, b: &ReadOptions) -> nerode_letters::error::Result<AnyDocument, FormatError> { nerode::formats::read_any(a, b) }
    fn formats_read_any_file(a: impl AsRef<Path>, b: &ReadOptions) -> nerode_letters::error::Result<AnyDocument, FormatError> { nerode::formats::read_any_file(a, b) }
    fn formats_read_file(a: impl AsRef<Path>, b: &ReadOptions) -> nerode_letters::error::Result<Document, FormatError> { nerode::formats::read_file(a, b) }
    fn formats_read_machine(a: impl AsRef<[u8]>, b: &ReadOptions) -> nerode_letters::error::Result<MachineDocument, FormatError> { nerode::formats::read_machine(a, b) }
    fn formats_read_machine_file(a: impl AsRef<Path>, b: &ReadOptions) -> nerode_letters::error::Result<MachineDocument, FormatError> { nerode::formats::read_machine_file(a, b) }
    fn formats_read_patterns_as_rules(a: &[(&str, &str)], b: &ReadOptions) -> nerode_letters::error::Result<MachineDocument, FormatError> { nerode::formats::read_patterns_as_rules(a, b) }
    fn formats_read_regex(a: &str) -> nerode_letters::error::Result<Document, FormatError> { nerode::formats::read_regex(a) }
    fn formats_read_regex_with(a: &str, b: &ReadOptions) -> nerode_letters::error::Result<Document, FormatError> { nerode::formats::read_regex_with(a, b) }
    fn formats_read_with(a: impl AsRef<[u8]>, b: &ReadOptions) -> nerode_letters::error::Result<Document, FormatError> { nerode::formats::read_with(a, b) }
    fn formats_write<'a>(a: impl Into<AutomatonRef<'a>>, b: Format, c: impl Write) -> nerode_letters::error::Result<Vec<Warning>, FormatError> { nerode::formats::write(a, b, c) }
    fn formats_write_and_count<'a>(a: impl Into<AutomatonRef<'a>>, b: Format, c: impl Write, d: &nerode_formats::WriteOptions) -> nerode_letters::error::Result<Written, FormatError> { nerode::formats::write_and_count(a, b, c, d) }
    fn formats_write_file(a: impl AsRef<Path>, b: &[u8]) -> nerode_letters::error::Result<(), FormatError> { nerode::formats::write_file(a, b) }
    fn formats_write_symbol_table<'a>(a: impl Into<AutomatonRef<'a>>, b: impl Write, c: &nerode_formats::WriteOptions) -> nerode_letters::error::Result<(), FormatError> { nerode::formats::write_symbol_table(a, b, c) }
    fn formats_write_with<'a>(a: impl Into<AutomatonRef<'a>>, b: Format, c: impl Write, d: &nerode_formats::WriteOptions) -> nerode_letters::error::Result<Vec<Warning>, FormatError> { nerode::formats::write_with(a, b, c, d) }
    fn generate_Budget(x: nerode::generate::Budget) -> nerode_core::Budget { x }
    fn generate_CellularEncoding(x: nerode::generate::CellularEncoding) -> nerode_generate::CellularEncoding { x }
    fn generate_Dfa(x: nerode::generate::Dfa) -> nerode_core::Dfa { x }
    fn generate_Error(x: nerode::generate::Error) -> nerode_core::Error { x }
    fn generate_Leslie(x: nerode::generate::Leslie) -> nerode_generate::Leslie { x }
    fn generate_LeslieMethod(x: nerode::generate::LeslieMethod) -> nerode_generate::LeslieMethod { x }
    fn generate_Modular(x: nerode::generate::Modular) -> nerode_generate::Modular { x }
    fn generate_Nfa(x: nerode::generate::Nfa) -> nerode_core::Nfa { x }
    fn generate_Projection(x: nerode::generate::Projection) -> nerode_generate::Projection { x }
    fn generate_RandomDfa(x: nerode::generate::RandomDfa) -> nerode_generate::RandomDfa { x }
    fn generate_TabakovVardi(x: nerode::generate::TabakovVardi) -> nerode_generate::TabakovVardi { x }
    fn generate_cellular(a: u8, b: u32) -> Result<Nfa, Error> { nerode::generate::cellular(a, b) }
    fn generate_cellular_step(a: u8, b: &Dfa, c: CellularEncoding, d: &Budget) -> Result<Nfa, Error> { nerode::generate::cellular_step(a, b, c, d) }
    fn generate_cellular_with(a: u8, b: u32, c: CellularEncoding, d: &Budget) -> Result<Nfa, Error> { nerode::generate::cellular_with(a, b, c, d) }
    fn generate_chain(a: usize, b: &Budget) -> Result<Dfa, Error> { nerode::generate::chain(a, b) }
    fn generate_closure_blow_up(a: usize, b: &Budget) -> Result<Nfa, Error> { nerode::generate::closure_blow_up(a, b) }
    fn generate_cross_product(a: &Nfa, b: u32, c: &Budget) -> Result<Nfa, Error> { nerode::generate::cross_product(a, b, c) }
    fn generate_de_bruijn_cycle(a: u32, b: &Budget) -> Result<Dfa, Error> { nerode::generate::de_bruijn_cycle(a, b) }
    fn generate_fibonacci_cycle(a: u32, b: &Budget) -> Result<Dfa, Error> { nerode::generate::fibonacci_cycle(a, b) }
    fn generate_nth_from_end(a: usize, b: &Budget) -> Result<Nfa, Error> { nerode::generate::nth_from_end(a, b) }
    fn generate_universal_blow_up(a: usize, b: &Budget) -> Result<Nfa, Error> { nerode::generate::universal_blow_up(a, b) }
    fn letters_Aligned(x: nerode::letters::Aligned) -> nerode_letters::Aligned { x }
    fn letters_Alphabet(x: nerode::letters::Alphabet) -> nerode_core::Alphabet { x }
    fn letters_AutomatonRef<'a>(x: nerode::letters::AutomatonRef<'a>) -> nerode_core::AutomatonRef<'a> { x }
    fn letters_Budget(x: nerode::letters::Budget) -> nerode_core::Budget { x }
    fn letters_Change<'a>(x: nerode::letters::Change<'a>) -> nerode_letters::Change<'a> { x }
    fn letters_Error(x: nerode::letters::Error) -> nerode_core::Error { x }
    fn letters_ErrorKind(x: nerode::letters::ErrorKind) -> nerode_letters::ErrorKind { x }
    fn letters_FormatError(x: nerode::letters::FormatError) -> nerode_letters::FormatError { x }
    fn letters_LetterId(x: nerode::letters::LetterId) -> nerode_core::LetterId { x }
    fn letters_LetterKind(x: nerode::letters::LetterKind) -> nerode_letters::LetterKind { x }
    fn letters_Letters(x: nerode::letters::Letters) -> nerode_letters::Letters { x }
    fn letters_Limit(x: nerode::letters::Limit) -> nerode_core::Limit { x }
    const _: usize = nerode::letters::MAX_LISTED_LETTERS;
    fn letters_Meaning<'a>(x: nerode::letters::Meaning<'a>) -> nerode_letters::Meaning<'a> { x }
    fn letters_Meter(x: nerode::letters::Meter) -> nerode_core::support::Meter { x }
    fn letters_Nfa(x: nerode::letters::Nfa) -> nerode_core::Nfa { x }
    fn letters_Phase(x: nerode::letters::Phase) -> nerode_core::Phase { x }
    fn letters_Rows<T>(x: nerode::letters::Rows<T>) -> nerode_core::support::Rows<T> { x }
    fn letters_Warning(x: nerode::letters::Warning) -> nerode_letters::Warning { x }
    fn letters_bits_Space(x: nerode::letters::bits::Space) -> nerode_letters::bits::Space { x }
    fn letters_bits_vectors(a: &BitClasses, b: &[LetterId], c: bool, d: &mut Meter) -> nerode_letters::error::Result<Option<Vec<String>>> { nerode::letters::bits::vectors(a, b, c, d) }
    fn letters_classes_BitClasses(x: nerode::letters::classes::BitClasses) -> nerode_core::classes::BitClasses { x }
    fn letters_classes_BitSet(x: nerode::letters::classes::BitSet) -> nerode_core::classes::BitSet { x }
    fn letters_classes_BitSpace(x: nerode::letters::classes::BitSpace) -> nerode_core::classes::BitSpace { x }
    fn letters_classes_Classes(x: nerode::letters::classes::Classes) -> nerode_core::classes::Classes { x }
    fn letters_classes_RangeClasses(x: nerode::letters::classes::RangeClasses) -> nerode_core::classes::RangeClasses { x }
    fn letters_classes_RangeSet(x: nerode::letters::classes::RangeSet) -> nerode_core::classes::RangeSet { x }
    fn letters_classes_Unit(x: nerode::letters::classes::Unit) -> nerode_core::classes::Unit { x }
    fn letters_error_ErrorKind(x: nerode::letters::error::ErrorKind) -> nerode_letters::ErrorKind { x }
    fn letters_error_FormatError(x: nerode::letters::error::FormatError) -> nerode_letters::FormatError { x }
    fn letters_error_Result<T, E>(x: nerode::letters::error::Result<T, E>) -> Result<T, E> { x }
    fn letters_error_Warning(x: nerode::letters::error::Warning) -> nerode_letters::Warning { x }
    fn letters_error_disabled(a: &str, b: &str) -> FormatError { nerode::letters::error::disabled(a, b) }
    fn letters_error_excerpt(a: &str) -> String { nerode::letters::error::excerpt(a) }
    fn letters_error_printable(a: &str) -> String { nerode::letters::error::printable(a) }
    fn letters_error_syntax(a: impl Into<String>, b: &str) -> FormatError { nerode::letters::error::syntax(a, b) }
    fn letters_error_too_large(a: &str, b: usize) -> FormatError { nerode::letters::error::too_large(a, b) }
    fn letters_error_unsupported(a: impl Into<String>, b: &str) -> FormatError { nerode::letters::error::unsupported(a, b) }
    fn letters_ranges_parse(a: &str, b: Unit) -> nerode_letters::error::Result<RangeSet> { nerode::letters::ranges::parse(a, b) }
    fn letters_ranges_write(a: &RangeSet, b: Unit, c: &str) -> String { nerode::letters::ranges::write(a, b, c) }
    const _: usize = nerode::letters::tracks::MAX_TUPLES;
    fn letters_tracks_Track(x: nerode::letters::tracks::Track) -> nerode_letters::tracks::Track { x }
    fn letters_tracks_count(a: &[Track]) -> nerode_letters::error::Result<usize> { nerode::letters::tracks::count(a) }
    fn letters_tracks_digit_count(a: &str) -> Option<i32> { nerode::letters::tracks::digit_count(a) }
    fn letters_tracks_infer(a: &Alphabet) -> nerode_letters::error::Result<Vec<Track>> { nerode::letters::tracks::infer(a) }
    fn letters_tracks_is_system(a: &str) -> bool { nerode::letters::tracks::is_system(a) }
    fn letters_tracks_parse_digits(a: &str) -> nerode_letters::error::Result<Vec<i32>> { nerode::letters::tracks::parse_digits(a) }
    fn letters_tracks_tuple_names(a: &[Track]) -> Vec<String> { nerode::letters::tracks::tuple_names(a) }
    fn logic_Automaton(x: nerode::logic::Automaton) -> nerode_logic::Automaton { x }
    fn logic_Budget(x: nerode::logic::Budget) -> nerode_core::Budget { x }
    fn logic_CancelToken(x: nerode::logic::CancelToken) -> nerode_core::CancelToken { x }
    fn logic_Dfa(x: nerode::logic::Dfa) -> nerode_core::Dfa { x }
    fn logic_ErrorKind(x: nerode::logic::ErrorKind) -> nerode_logic::ErrorKind { x }
    fn logic_Example(x: nerode::logic::Example) -> nerode_logic::Example { x }
    fn logic_Folder(x: nerode::logic::Folder) -> nerode_logic::Folder { x }
    fn logic_Integer(x: nerode::logic::Integer) -> nerode_logic::Integer { x }
    fn logic_Keyword(x: nerode::logic::Keyword) -> nerode_logic::Keyword { x }
    fn logic_Limit(x: nerode::logic::Limit) -> nerode_core::Limit { x }
    const _: usize = nerode::logic::MAX_NESTING;
    const _: usize = nerode::logic::MAX_TUPLES;
    fn logic_Matrices(x: nerode::logic::Matrices) -> nerode_logic::Matrices { x }
    fn logic_Moore<O>(x: nerode::logic::Moore<O>) -> nerode_core::Moore<O> { x }
    fn logic_Outcome(x: nerode::logic::Outcome) -> nerode_logic::Outcome { x }
    fn logic_Place(x: nerode::logic::Place) -> nerode_logic::Place { x }
    fn logic_Progress(x: nerode::logic::Progress) -> nerode_core::Progress { x }
    fn logic_ProveError(x: nerode::logic::ProveError) -> nerode_logic::ProveError { x }
    fn logic_Prover(x: nerode::logic::Prover) -> nerode_logic::Prover { x }
    fn logic_Purpose(x: nerode::logic::Purpose) -> nerode_logic::Purpose { x }
    fn logic_Report(x: nerode::logic::Report) -> nerode_logic::Report { x }
    fn logic_ResultFile(x: nerode::logic::ResultFile) -> nerode_logic::ResultFile { x }
    fn logic_Run<'a>(x: nerode::logic::Run<'a>) -> nerode_logic::Run<'a> { x }
    fn logic_Script(x: nerode::logic::Script) -> nerode_logic::Script { x }
    fn logic_Step(x: nerode::logic::Step) -> nerode_logic::Step { x }
    fn logic_Track(x: nerode::logic::Track) -> nerode_logic::Track { x }
    fn logic_Value(x: nerode::logic::Value) -> nerode_logic::Value { x }
    fn logic_Warning(x: nerode::logic::Warning) -> nerode_logic::Warning { x }
    fn logic_WarningKind(x: nerode::logic::WarningKind) -> nerode_logic::WarningKind { x }
    fn logic_prove(a: &str) -> Vec<nerode_logic::Report> { nerode::logic::prove(a) }
    fn prove(a: &str) -> Vec<nerode_logic::Report> { nerode::prove(a) }
    fn reduce_with(a: &Nfa, b: &Config) -> Result<Nfa, Error> { nerode::reduce_with(a, b) }
    fn regex_Alphabet(x: nerode::regex::Alphabet) -> nerode_core::Alphabet { x }
    fn regex_Budget(x: nerode::regex::Budget) -> nerode_core::Budget { x }
    fn regex_Compiled(x: nerode::regex::Compiled) -> nerode_regex::Compiled { x }
    fn regex_Error(x: nerode::regex::Error) -> nerode_core::Error { x }
    fn regex_ErrorKind(x: nerode::regex::ErrorKind) -> nerode_letters::ErrorKind { x }
    fn regex_FormatError(x: nerode::regex::FormatError) -> nerode_letters::FormatError { x }
    fn regex_Limit(x: nerode::regex::Limit) -> nerode_core::Limit { x }
    fn regex_Nfa(x: nerode::regex::Nfa) -> nerode_core::Nfa { x }
    fn regex_Options(x: nerode::regex::Options) -> nerode_regex::Options { x }
    fn regex_Syntax(x: nerode::regex::Syntax) -> nerode_regex::Syntax { x }
    fn regex_Warning(x: nerode::regex::Warning) -> nerode_letters::Warning { x }
    fn regex_WriteOptions(x: nerode::regex::WriteOptions) -> nerode_regex::WriteOptions { x }
    fn regex_compile(a: &str) -> nerode_letters::error::Result<Compiled, FormatError> { nerode::regex::compile(a) }
    fn regex_compile_each(a: &[impl AsRef<str>], b: &Options) -> nerode_letters::error::Result<Vec<Compiled>, FormatError> { nerode::regex::compile_each(a, b) }
    fn regex_compile_union(a: &[impl AsRef<str>], b: &Options) -> nerode_letters::error::Result<Compiled, FormatError> { nerode::regex::compile_union(a, b) }
    fn regex_compile_with(a: &str, b: &Options) -> nerode_letters::error::Result<Compiled, FormatError> { nerode::regex::compile_with(a, b) }
    fn regex_compile_words(a: &[impl AsRef<str>], b: &Options) -> nerode_letters::error::Result<Compiled, FormatError> { nerode::regex::compile_words(a, b) }
    fn regex_grouped_union_hint(a: &str) -> Option<Warning> { nerode::regex::grouped_union_hint(a) }
    fn regex_stray_letter_hint(a: &str, b: &Alphabet) -> Option<Warning> { nerode::regex::stray_letter_hint(a, b) }
    fn regex_to_regex(a: &Nfa) -> nerode_letters::error::Result<String, FormatError> { nerode::regex::to_regex(a) }
    fn regex_to_regex_with(a: &Nfa, b: &WriteOptions) -> nerode_letters::error::Result<String, FormatError> { nerode::regex::to_regex_with(a, b) }
    fn regex_union_hint(a: &str) -> Option<Warning> { nerode::regex::union_hint(a) }
    fn simulation_preorder(a: &Nfa, b: Direction, c: &Config) -> Result<Preorder, Error> { nerode::simulation::preorder(a, b, c) }
    fn simulation_reduce_with(a: &Nfa, b: &Config) -> Result<Nfa, Error> { nerode::simulation::reduce_with(a, b) }
}
