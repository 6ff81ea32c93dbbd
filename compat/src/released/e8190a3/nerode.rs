// Written by `cargo xtask record-interface e8190a3`. Do not edit.

use nerode_canonize::{Config, Flaw, Report, otf::Registry, otf::Threshold};
use nerode_compare::{Operand, Verdict};
use nerode_core::{Budget, Dfa, Edge, Error, Nfa, StateId};
use nerode_determinize::{Prediction, Subsets};
use nerode_minimize::{Classes};
use nerode_simulation::{Direction, Partition, Preorder};
use std::{convert::From, convert::Into, ops::FnMut, option::Option, result::Result, vec::Vec};
fn Alphabet(x: nerode::Alphabet) -> nerode_core::Alphabet { x }
fn Budget(x: nerode::Budget) -> nerode_core::Budget { x }
fn CancelToken(x: nerode::CancelToken) -> nerode_core::CancelToken { x }
fn Dfa(x: nerode::Dfa) -> nerode_core::Dfa { x }
fn Edge(x: nerode::Edge) -> nerode_core::Edge { x }
fn Error(x: nerode::Error) -> nerode_core::Error { x }
fn LetterClasses(x: nerode::LetterClasses) -> nerode_core::LetterClasses { x }
fn LetterId(x: nerode::LetterId) -> nerode_core::LetterId { x }
fn Limit(x: nerode::Limit) -> nerode_core::Limit { x }
fn LimitError(x: nerode::LimitError) -> nerode_core::LimitError { x }
fn Nfa(x: nerode::Nfa) -> nerode_core::Nfa { x }
fn NfaBuilder(x: nerode::NfaBuilder) -> nerode_core::NfaBuilder { x }
fn Phase(x: nerode::Phase) -> nerode_core::Phase { x }
fn Progress(x: nerode::Progress) -> nerode_core::Progress { x }
fn Quantity(x: nerode::Quantity) -> nerode_core::Quantity { x }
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
fn canonize_Config(x: nerode::canonize::Config) -> nerode_canonize::Config { x }
fn canonize_Flaw(x: nerode::canonize::Flaw) -> nerode_canonize::Flaw { x }
fn canonize_Report(x: nerode::canonize::Report) -> nerode_canonize::Report { x }
fn canonize_UseSimulation(x: nerode::canonize::UseSimulation) -> nerode_canonize::UseSimulation { x }
fn canonize_canonize(a: &Nfa) -> Result<Dfa, Error> { nerode::canonize::canonize(a) }
fn canonize_canonize_with(a: &Nfa, b: &Config) -> Result<Dfa, Error> { nerode::canonize::canonize_with(a, b) }
fn canonize_canonize_with_report(a: &Nfa, b: &Config) -> Result<(Dfa, Report), Error> { nerode::canonize::canonize_with_report(a, b) }
fn canonize_otf_AdaptiveThreshold(x: nerode::canonize::otf::AdaptiveThreshold) -> nerode_canonize::otf::AdaptiveThreshold { x }
fn canonize_otf_ConvexRegistry(x: nerode::canonize::otf::ConvexRegistry) -> nerode_canonize::otf::ConvexRegistry { x }
fn canonize_otf_FixedThreshold(x: nerode::canonize::otf::FixedThreshold) -> nerode_canonize::otf::FixedThreshold { x }
fn canonize_otf_PlainRegistry(x: nerode::canonize::otf::PlainRegistry) -> nerode_canonize::otf::PlainRegistry { x }
fn canonize_otf_Registry(x: impl nerode_canonize::otf::Registry) -> impl nerode::canonize::otf::Registry { x }
fn canonize_otf_Sizes(x: nerode::canonize::otf::Sizes) -> nerode_canonize::otf::Sizes { x }
fn canonize_otf_Threshold(x: impl nerode_canonize::otf::Threshold) -> impl nerode::canonize::otf::Threshold { x }
fn canonize_otf_canonize(a: &Nfa, b: &mut (dyn Registry), c: &mut (dyn Threshold), d: &Budget) -> Result<Dfa, Error> { nerode::canonize::otf::canonize(a, b, c, d) }
fn canonize_verify(a: &Nfa, b: &Dfa, c: &Budget) -> Result<Option<Flaw>, Error> { nerode::canonize::verify(a, b, c) }
fn canonize_with(a: &Nfa, b: &Config) -> Result<Dfa, Error> { nerode::canonize_with(a, b) }
fn compare_Algorithm(x: nerode::compare::Algorithm) -> nerode_compare::Algorithm { x }
fn compare_Config(x: nerode::compare::Config) -> nerode_compare::Config { x }
fn compare_Operand<'a>(x: nerode::compare::Operand<'a>) -> nerode_compare::Operand<'a> { x }
fn compare_Side(x: nerode::compare::Side) -> nerode_compare::Side { x }
fn compare_Verdict(x: nerode::compare::Verdict) -> nerode_compare::Verdict { x }
fn compare_Witness(x: nerode::compare::Witness) -> nerode_compare::Witness { x }
fn compare_emptiness<'a>(a: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::compare::emptiness(a) }
fn compare_emptiness_with<'a>(a: impl Into<Operand<'a>>, b: &nerode_compare::Config) -> Result<Verdict, Error> { nerode::compare::emptiness_with(a, b) }
fn compare_equivalence<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::compare::equivalence(a, b) }
fn compare_equivalence_with<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &nerode_compare::Config) -> Result<Verdict, Error> { nerode::compare::equivalence_with(a, b, c) }
fn compare_inclusion<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::compare::inclusion(a, b) }
fn compare_inclusion_with<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>, c: &nerode_compare::Config) -> Result<Verdict, Error> { nerode::compare::inclusion_with(a, b, c) }
fn compare_universality<'a>(a: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::compare::universality(a) }
fn compare_universality_with<'a>(a: impl Into<Operand<'a>>, b: &nerode_compare::Config) -> Result<Verdict, Error> { nerode::compare::universality_with(a, b) }
fn determinize(a: &Nfa) -> Result<Dfa, Error> { nerode::determinize(a) }
fn determinize_Algorithm(x: nerode::determinize::Algorithm) -> nerode_determinize::Algorithm { x }
fn determinize_Config(x: nerode::determinize::Config) -> nerode_determinize::Config { x }
fn determinize_Growth(x: nerode::determinize::Growth) -> nerode_determinize::Growth { x }
fn determinize_Prediction(x: nerode::determinize::Prediction) -> nerode_determinize::Prediction { x }
fn determinize_Quotient(x: nerode::determinize::Quotient) -> nerode_determinize::Quotient { x }
fn determinize_Store(x: nerode::determinize::Store) -> nerode_determinize::Store { x }
fn determinize_Subsets(x: nerode::determinize::Subsets) -> nerode_determinize::Subsets { x }
fn determinize_SuccessorMethod(x: nerode::determinize::SuccessorMethod) -> nerode_determinize::SuccessorMethod { x }
fn determinize_determinize(a: &Nfa) -> Result<Dfa, Error> { nerode::determinize::determinize(a) }
fn determinize_determinize_into<E>(a: &Nfa, b: &nerode_determinize::Config, c: impl FnMut(StateId, bool, &[Edge]) -> Result<(), E>) -> Result<(), E> where E: From<Error> { nerode::determinize::determinize_into::<E>(a, b, c) }
fn determinize_determinize_with(a: &Nfa, b: &nerode_determinize::Config) -> Result<Dfa, Error> { nerode::determinize::determinize_with(a, b) }
fn determinize_predict(a: &Nfa) -> Prediction { nerode::determinize::predict(a) }
fn determinize_subset_scheme(a: &Nfa, b: &nerode_determinize::Config, c: impl FnMut(&mut Vec<StateId>)) -> Result<Dfa, Error> { nerode::determinize::subset_scheme(a, b, c) }
fn determinize_subsets(a: &Nfa, b: &Dfa, c: &Budget) -> Result<Subsets, Error> { nerode::determinize::subsets(a, b, c) }
fn determinize_transset_scheme(a: &Nfa, b: &nerode_determinize::Config, c: impl FnMut(&mut Vec<Edge>, bool)) -> Result<Dfa, Error> { nerode::determinize::transset_scheme(a, b, c) }
fn determinize_with(a: &Nfa, b: &nerode_determinize::Config) -> Result<Dfa, Error> { nerode::determinize_with(a, b) }
fn equivalence<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::equivalence(a, b) }
fn inclusion<'a>(a: impl Into<Operand<'a>>, b: impl Into<Operand<'a>>) -> Result<Verdict, Error> { nerode::inclusion(a, b) }
fn minimize(a: &Dfa) -> Result<Dfa, Error> { nerode::minimize(a) }
fn minimize_Algorithm(x: nerode::minimize::Algorithm) -> nerode_minimize::Algorithm { x }
fn minimize_ClassId(x: nerode::minimize::ClassId) -> nerode_minimize::ClassId { x }
fn minimize_Classes(x: nerode::minimize::Classes) -> nerode_minimize::Classes { x }
fn minimize_Config(x: nerode::minimize::Config) -> nerode_minimize::Config { x }
fn minimize_Incremental<'a>(x: nerode::minimize::Incremental<'a>) -> nerode_minimize::Incremental<'a> { x }
fn minimize_classes(a: &Dfa) -> Result<Classes, Error> { nerode::minimize::classes(a) }
fn minimize_classes_with(a: &Dfa, b: &[u32], c: &Budget) -> Result<Classes, Error> { nerode::minimize::classes_with(a, b, c) }
fn minimize_minimize(a: &Dfa) -> Result<Dfa, Error> { nerode::minimize::minimize(a) }
fn minimize_minimize_with(a: &Dfa, b: &nerode_minimize::Config) -> Result<Dfa, Error> { nerode::minimize::minimize_with(a, b) }
fn minimize_states_equivalent(a: &Dfa, b: StateId, c: StateId) -> Result<bool, Error> { nerode::minimize::states_equivalent(a, b, c) }
fn minimize_states_equivalent_with(a: &Dfa, b: StateId, c: StateId, d: &Budget) -> Result<bool, Error> { nerode::minimize::states_equivalent_with(a, b, c, d) }
fn minimize_with(a: &Dfa, b: &nerode_minimize::Config) -> Result<Dfa, Error> { nerode::minimize_with(a, b) }
fn reduce(a: &Nfa) -> Result<Nfa, Error> { nerode::reduce(a) }
fn reduce_with(a: &Nfa, b: &nerode_simulation::Config) -> Result<Nfa, Error> { nerode::reduce_with(a, b) }
fn simulation_Config(x: nerode::simulation::Config) -> nerode_simulation::Config { x }
fn simulation_Direction(x: nerode::simulation::Direction) -> nerode_simulation::Direction { x }
fn simulation_Method(x: nerode::simulation::Method) -> nerode_simulation::Method { x }
fn simulation_Partition(x: nerode::simulation::Partition) -> nerode_simulation::Partition { x }
fn simulation_Preorder(x: nerode::simulation::Preorder) -> nerode_simulation::Preorder { x }
fn simulation_Relation(x: nerode::simulation::Relation) -> nerode_simulation::Relation { x }
fn simulation_bisimulation(a: &Nfa, b: Direction, c: &Budget) -> Result<Partition, Error> { nerode::simulation::bisimulation(a, b, c) }
fn simulation_preorder(a: &Nfa, b: Direction, c: &nerode_simulation::Config) -> Result<Preorder, Error> { nerode::simulation::preorder(a, b, c) }
fn simulation_reduce(a: &Nfa) -> Result<Nfa, Error> { nerode::simulation::reduce(a) }
fn simulation_reduce_with(a: &Nfa, b: &nerode_simulation::Config) -> Result<Nfa, Error> { nerode::simulation::reduce_with(a, b) }
fn simulation_simulation(a: &Nfa, b: Direction, c: &Budget) -> Result<Preorder, Error> { nerode::simulation::simulation(a, b, c) }

#[cfg(feature = "all")]
mod with_features {
    use nerode_core::{Budget, Dfa, Error, Nfa};
    use nerode_formats::{Aligned, AutomatonRef, Document, Format, FormatError, ReadOptions, Warning, WriteOptions};
    use nerode_generate::{CellularEncoding};
    use std::{convert::AsRef, convert::Into, io::Write, path::Path, result::Result, vec::Vec};
    fn formats_Aligned(x: nerode::formats::Aligned) -> nerode_formats::Aligned { x }
    fn formats_AttColumns(x: nerode::formats::AttColumns) -> nerode_formats::AttColumns { x }
    fn formats_AutomatonRef<'a>(x: nerode::formats::AutomatonRef<'a>) -> nerode_formats::AutomatonRef<'a> { x }
    fn formats_Document(x: nerode::formats::Document) -> nerode_formats::Document { x }
    fn formats_ErrorKind(x: nerode::formats::ErrorKind) -> nerode_formats::ErrorKind { x }
    fn formats_Format(x: nerode::formats::Format) -> nerode_formats::Format { x }
    fn formats_FormatError(x: nerode::formats::FormatError) -> nerode_formats::FormatError { x }
    fn formats_LetterKind(x: nerode::formats::LetterKind) -> nerode_formats::LetterKind { x }
    fn formats_Letters(x: nerode::formats::Letters) -> nerode_formats::Letters { x }
    fn formats_ReadOptions(x: nerode::formats::ReadOptions) -> nerode_formats::ReadOptions { x }
    fn formats_StateNames(x: nerode::formats::StateNames) -> nerode_formats::StateNames { x }
    fn formats_Warning(x: nerode::formats::Warning) -> nerode_formats::Warning { x }
    fn formats_WriteOptions(x: nerode::formats::WriteOptions) -> nerode_formats::WriteOptions { x }
    fn formats_align(a: &[&Document], b: &Budget) -> Result<Aligned, FormatError> { nerode::formats::align(a, b) }
    fn formats_read(a: impl AsRef<[u8]>) -> Result<Document, FormatError> { nerode::formats::read(a) }
    fn formats_read_file(a: impl AsRef<Path>, b: &ReadOptions) -> Result<Document, FormatError> { nerode::formats::read_file(a, b) }
    fn formats_read_regex(a: &str) -> Result<Document, FormatError> { nerode::formats::read_regex(a) }
    fn formats_read_regex_with(a: &str, b: &ReadOptions) -> Result<Document, FormatError> { nerode::formats::read_regex_with(a, b) }
    fn formats_read_with(a: impl AsRef<[u8]>, b: &ReadOptions) -> Result<Document, FormatError> { nerode::formats::read_with(a, b) }
    fn formats_write<'a>(a: impl Into<AutomatonRef<'a>>, b: Format, c: impl Write) -> Result<Vec<Warning>, FormatError> { nerode::formats::write(a, b, c) }
    fn formats_write_symbol_table<'a>(a: impl Into<AutomatonRef<'a>>, b: impl Write, c: &WriteOptions) -> Result<(), FormatError> { nerode::formats::write_symbol_table(a, b, c) }
    fn formats_write_with<'a>(a: impl Into<AutomatonRef<'a>>, b: Format, c: impl Write, d: &WriteOptions) -> Result<Vec<Warning>, FormatError> { nerode::formats::write_with(a, b, c, d) }
    fn generate_CellularEncoding(x: nerode::generate::CellularEncoding) -> nerode_generate::CellularEncoding { x }
    fn generate_Leslie(x: nerode::generate::Leslie) -> nerode_generate::Leslie { x }
    fn generate_LeslieMethod(x: nerode::generate::LeslieMethod) -> nerode_generate::LeslieMethod { x }
    fn generate_Modular(x: nerode::generate::Modular) -> nerode_generate::Modular { x }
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
}
