// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_core::{Alphabet, AutomatonRef, Budget, Dfa, Error, LabelledNfa, Mealy, Moore, Nfa, StateId};
use nerode_formats::{AnyDocument, AnyMachine, AttColumns, Document, EdgeLabels, Format, List, MachineDocument, MachineKind, ReadOptions, StateNames, WriteOptions, Written};
use nerode_letters::{Aligned, Change, FormatError, Letters, Warning, error::Result};
use std::{boxed::Box, clone::Clone, cmp::Eq, cmp::PartialEq, convert::AsRef, convert::From, convert::Into, default::Default, fmt::Debug, fmt::Display, hash::Hash, io::Write, iter::IntoIterator, marker::Copy, marker::Send, marker::Sync, marker::Unpin, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, path::Path, str::FromStr, string::String, vec::Vec};
fn Aligned(x: nerode_formats::Aligned) -> nerode_letters::Aligned { x }
fn Alphabet(x: nerode_formats::Alphabet) -> nerode_core::Alphabet { x }
fn AnyDocument_shape(x: AnyDocument) { match x { AnyDocument::Acceptor(a) => { let a: Document = a; let _ = AnyDocument::Acceptor(a); } AnyDocument::Machine(a) => { let a: MachineDocument = a; let _ = AnyDocument::Machine(a); } } }
fn AnyDocument_automaton<'this>(a: &'this AnyDocument) -> AutomatonRef<'this> { AnyDocument::automaton(a) }
fn AnyDocument_format(a: &AnyDocument) -> Option<Format> { AnyDocument::format(a) }
fn AnyDocument_letters<'this>(a: &'this AnyDocument) -> &'this Letters { AnyDocument::letters(a) }
fn AnyDocument_warnings<'this>(a: &'this AnyDocument) -> &'this [Warning] { AnyDocument::warnings(a) }
fn AnyDocument_with_alphabet(a: &AnyDocument, b: &Alphabet, c: &Budget) -> Result<AnyDocument, FormatError> { AnyDocument::with_alphabet(a, b, c) }
fn AnyDocument_into_machine(a: AnyDocument) -> Result<MachineDocument, FormatError> { AnyDocument::into_machine(a) }
fn AnyDocument_traits_0(x: AnyDocument) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn AnyMachine_shape(x: AnyMachine) { match x { AnyMachine::Moore(a) => { let a: Moore<String> = a; let _ = AnyMachine::Moore(a); } AnyMachine::Mealy(a) => { let a: Mealy<String> = a; let _ = AnyMachine::Mealy(a); } AnyMachine::Rules(a) => { let a: LabelledNfa<String> = a; let _ = AnyMachine::Rules(a); } } }
fn AnyMachine_kind(a: &AnyMachine) -> MachineKind { AnyMachine::kind(a) }
fn AnyMachine_automaton<'this>(a: &'this AnyMachine) -> AutomatonRef<'this> { AnyMachine::automaton(a) }
fn AnyMachine_outputs<'this>(a: &'this AnyMachine) -> Vec<&'this str> { AnyMachine::outputs(a) }
fn AnyMachine_memory_usage(a: &AnyMachine) -> usize { AnyMachine::memory_usage(a) }
fn AnyMachine_traits_0(x: AnyMachine) -> impl Clone + Debug + Display + Eq + From<LabelledNfa<String>> + From<Mealy<String>> + From<Moore<String>> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn AttColumns_shape(x: AttColumns) { match x { AttColumns::Acceptor => {} AttColumns::Transducer => {} AttColumns::Input => {} AttColumns::Output => {} _ => {} } }
const _: () = assert!(AttColumns::Acceptor as i128 == 0 && AttColumns::Transducer as i128 == 1 && AttColumns::Input as i128 == 2 && AttColumns::Output as i128 == 3);
const _: &'static [AttColumns] = AttColumns::ALL;
const fn AttColumns_name(a: AttColumns) -> &'static str { AttColumns::name(a) }
fn AttColumns_traits_0(x: AttColumns) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn AutomatonRef<'a>(x: nerode_formats::AutomatonRef<'a>) -> nerode_core::AutomatonRef<'a> { x }
fn Budget(x: nerode_formats::Budget) -> nerode_core::Budget { x }
fn Change<'a>(x: nerode_formats::Change<'a>) -> nerode_letters::Change<'a> { x }
fn Dfa(x: nerode_formats::Dfa) -> nerode_core::Dfa { x }
fn Document_with_letters(a: Document, b: &Letters) -> Document { Document::with_letters(a, b) }
fn Document_with_state_names(a: Document, b: &StateNames) -> Document { Document::with_state_names(a, b) }
fn Document_with_format(a: Document, b: Option<Format>) -> Document { Document::with_format(a, b) }
fn Document_automaton<'this>(a: &'this Document) -> AutomatonRef<'this> { Document::automaton(a) }
fn Document_nfa<'this>(a: &'this Document) -> &'this Nfa { Document::nfa(a) }
fn Document_dfa<'this>(a: &'this Document) -> Option<&'this Dfa> { Document::dfa(a) }
fn Document_into_nfa(a: Document) -> Nfa { Document::into_nfa(a) }
fn Document_into_dfa(a: Document) -> Result<Dfa, Error> { Document::into_dfa(a) }
fn Document_format(a: &Document) -> Option<Format> { Document::format(a) }
fn Document_letters<'this>(a: &'this Document) -> &'this Letters { Document::letters(a) }
fn Document_state_names<'this>(a: &'this Document) -> &'this StateNames { Document::state_names(a) }
fn Document_warnings<'this>(a: &'this Document) -> &'this [Warning] { Document::warnings(a) }
fn Document_accepts(a: &Document, b: &str) -> Result<bool, FormatError> { Document::accepts(a, b) }
fn Document_with_alphabet(a: &Document, b: &Alphabet, c: &Budget) -> std::result::Result<Document, FormatError> { Document::with_alphabet(a, b, c) }
fn Document_list_members(a: &Document, b: &Budget) -> std::result::Result<Option<Document>, FormatError> { Document::list_members(a, b) }
fn Document_drop_track(a: &Document, b: usize) -> std::result::Result<Document, FormatError> { Document::drop_track(a, b) }
fn Document_relabel(a: &Document, b: &[Change<'_>], c: &Budget) -> std::result::Result<Document, FormatError> { Document::relabel(a, b, c) }
fn Document_write(a: &Document, b: Format, c: impl Write, d: &WriteOptions) -> Result<Vec<Warning>, FormatError> { Document::write(a, b, c, d) }
fn Document_traits_0(x: Document) -> impl Clone + Debug + From<Dfa> + From<Nfa> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn EdgeLabels_shape(x: EdgeLabels) { match x { EdgeLabels::Letter => {} EdgeLabels::List => {} EdgeLabels::Formula => {} _ => {} } }
const _: () = assert!(EdgeLabels::Letter as i128 == 0 && EdgeLabels::List as i128 == 1 && EdgeLabels::Formula as i128 == 2);
const _: &'static [EdgeLabels] = EdgeLabels::ALL;
const fn EdgeLabels_name(a: EdgeLabels) -> &'static str { EdgeLabels::name(a) }
fn EdgeLabels_traits_0(x: EdgeLabels) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Error(x: nerode_formats::Error) -> nerode_core::Error { x }
fn ErrorKind(x: nerode_formats::ErrorKind) -> nerode_letters::ErrorKind { x }
fn Format_shape(x: Format) { match x { Format::Ba => {} Format::Mata => {} Format::Vtf => {} Format::Timbuk => {} Format::Att => {} Format::Aut => {} Format::Walnut => {} Format::Grail => {} Format::Jflap => {} Format::Dot => {} Format::Json => {} Format::Binary => {} Format::Fado => {} _ => {} } }
const _: () = assert!(Format::Ba as i128 == 0 && Format::Mata as i128 == 1 && Format::Vtf as i128 == 2 && Format::Timbuk as i128 == 3 && Format::Att as i128 == 4 && Format::Aut as i128 == 5 && Format::Walnut as i128 == 6 && Format::Grail as i128 == 7 && Format::Jflap as i128 == 8 && Format::Dot as i128 == 9 && Format::Json as i128 == 10 && Format::Binary as i128 == 11 && Format::Fado as i128 == 12);
const _: &'static [Format] = Format::ALL;
const fn Format_name(a: Format) -> &'static str { Format::name(a) }
const fn Format_suffixes(a: Format) -> &'static [&'static str] { Format::suffixes(a) }
const fn Format_has_one_start(a: Format) -> bool { Format::has_one_start(a) }
fn Format_from_path(a: impl AsRef<Path>) -> Option<Format> { Format::from_path(a) }
fn Format_unknown_suffix(a: impl AsRef<Path>) -> Option<String> { Format::unknown_suffix(a) }
fn Format_holds(a: Format, b: MachineKind) -> bool { Format::holds(a, b) }
fn Format_traits_0(x: Format) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn FormatError(x: nerode_formats::FormatError) -> nerode_letters::FormatError { x }
fn LabelledNfa<L>(x: nerode_formats::LabelledNfa<L>) -> nerode_core::LabelledNfa<L> { x }
fn LetterId(x: nerode_formats::LetterId) -> nerode_core::LetterId { x }
fn LetterKind(x: nerode_formats::LetterKind) -> nerode_letters::LetterKind { x }
fn Letters(x: nerode_formats::Letters) -> nerode_letters::Letters { x }
fn Limit(x: nerode_formats::Limit) -> nerode_core::Limit { x }
fn List_shape(x: List) { match x { List::Patterns => {} List::Words => {} _ => {} } }
const _: () = assert!(List::Patterns as i128 == 0 && List::Words as i128 == 1);
const _: &'static [List] = List::ALL;
const fn List_name(a: List) -> &'static str { List::name(a) }
fn List_from_path(a: impl AsRef<Path>) -> Option<List> { List::from_path(a) }
fn List_traits_0(x: List) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn MachineDocument_machine<'this>(a: &'this MachineDocument) -> &'this AnyMachine { MachineDocument::machine(a) }
fn MachineDocument_format(a: &MachineDocument) -> Option<Format> { MachineDocument::format(a) }
fn MachineDocument_letters<'this>(a: &'this MachineDocument) -> &'this Letters { MachineDocument::letters(a) }
fn MachineDocument_state_names<'this>(a: &'this MachineDocument) -> &'this StateNames { MachineDocument::state_names(a) }
fn MachineDocument_warnings<'this>(a: &'this MachineDocument) -> &'this [Warning] { MachineDocument::warnings(a) }
fn MachineDocument_rule_lines<'this>(a: &'this MachineDocument) -> &'this [usize] { MachineDocument::rule_lines(a) }
fn MachineDocument_with_letters(a: MachineDocument, b: &Letters) -> MachineDocument { MachineDocument::with_letters(a, b) }
fn MachineDocument_with_state_names(a: MachineDocument, b: &StateNames) -> MachineDocument { MachineDocument::with_state_names(a, b) }
fn MachineDocument_with_format(a: MachineDocument, b: Option<Format>) -> MachineDocument { MachineDocument::with_format(a, b) }
fn MachineDocument_with_alphabet(a: &MachineDocument, b: &Alphabet, c: &Budget) -> Result<MachineDocument, FormatError> { MachineDocument::with_alphabet(a, b, c) }
fn MachineDocument_write(a: &MachineDocument, b: Format, c: impl Write, d: &WriteOptions) -> Result<Vec<Warning>, FormatError> { MachineDocument::write(a, b, c, d) }
fn MachineDocument_traits_0(x: MachineDocument) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn MachineDocument_traits_1<M>(x: MachineDocument) -> impl From<M> where M: Into<AnyMachine> { x }
fn MachineKind_shape(x: MachineKind) { match x { MachineKind::Moore => {} MachineKind::Mealy => {} MachineKind::Rules => {} _ => {} } }
const _: () = assert!(MachineKind::Moore as i128 == 0 && MachineKind::Mealy as i128 == 1 && MachineKind::Rules as i128 == 2);
const _: &'static [MachineKind] = MachineKind::ALL;
const fn MachineKind_name(a: MachineKind) -> &'static str { MachineKind::name(a) }
const fn MachineKind_description(a: MachineKind) -> &'static str { MachineKind::description(a) }
fn MachineKind_traits_0(x: MachineKind) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Mealy<O>(x: nerode_formats::Mealy<O>) -> nerode_core::Mealy<O> { x }
fn Moore<O>(x: nerode_formats::Moore<O>) -> nerode_core::Moore<O> { x }
fn Nfa(x: nerode_formats::Nfa) -> nerode_core::Nfa { x }
fn ReadOptions_new() -> ReadOptions { ReadOptions::new() }
fn ReadOptions_format(a: ReadOptions, b: Format) -> ReadOptions { ReadOptions::format(a, b) }
fn ReadOptions_rules(a: ReadOptions, b: bool) -> ReadOptions { ReadOptions::rules(a, b) }
fn ReadOptions_list(a: ReadOptions, b: List) -> ReadOptions { ReadOptions::list(a, b) }
fn ReadOptions_file_name(a: ReadOptions, b: impl Into<String>) -> ReadOptions { ReadOptions::file_name(a, b) }
fn ReadOptions_encoding(a: ReadOptions, b: impl Into<String>) -> ReadOptions { ReadOptions::encoding(a, b) }
fn ReadOptions_epsilon_labels<S>(a: ReadOptions, b: impl IntoIterator<Item = S>) -> ReadOptions where S: Into<String> { ReadOptions::epsilon_labels::<S>(a, b) }
fn ReadOptions_initial_states<S>(a: ReadOptions, b: impl IntoIterator<Item = S>) -> ReadOptions where S: Into<String> { ReadOptions::initial_states::<S>(a, b) }
fn ReadOptions_accepting_states<S>(a: ReadOptions, b: impl IntoIterator<Item = S>) -> ReadOptions where S: Into<String> { ReadOptions::accepting_states::<S>(a, b) }
fn ReadOptions_keep_marked_states(a: ReadOptions, b: bool) -> ReadOptions { ReadOptions::keep_marked_states(a, b) }
fn ReadOptions_edge_labels(a: ReadOptions, b: EdgeLabels) -> ReadOptions { ReadOptions::edge_labels(a, b) }
fn ReadOptions_symbol_table(a: ReadOptions, b: impl Into<String>) -> ReadOptions { ReadOptions::symbol_table(a, b) }
fn ReadOptions_att_columns(a: ReadOptions, b: AttColumns) -> ReadOptions { ReadOptions::att_columns(a, b) }
fn ReadOptions_ignore_weights(a: ReadOptions, b: bool) -> ReadOptions { ReadOptions::ignore_weights(a, b) }
fn ReadOptions_regex_bytes(a: ReadOptions, b: bool) -> ReadOptions { ReadOptions::regex_bytes(a, b) }
fn ReadOptions_budget(a: ReadOptions, b: Budget) -> ReadOptions { ReadOptions::budget(a, b) }
fn ReadOptions_limits<'this>(a: &'this ReadOptions) -> &'this Budget { ReadOptions::limits(a) }
fn ReadOptions_traits_0(x: ReadOptions) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn StateId(x: nerode_formats::StateId) -> nerode_core::StateId { x }
fn StateNames_new<S>(a: impl IntoIterator<Item = S>) -> StateNames where S: Into<Box<str>> { StateNames::new::<S>(a) }
fn StateNames_get(a: &StateNames, b: StateId) -> String { StateNames::get(a, b) }
fn StateNames_traits_0(x: StateNames) -> impl Clone + Debug + Default + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Warning(x: nerode_formats::Warning) -> nerode_letters::Warning { x }
fn WriteOptions_new() -> WriteOptions { WriteOptions::new() }
fn WriteOptions_letters(a: WriteOptions, b: &Letters) -> WriteOptions { WriteOptions::letters(a, b) }
fn WriteOptions_state_names(a: WriteOptions, b: &StateNames) -> WriteOptions { WriteOptions::state_names(a, b) }
fn WriteOptions_epsilon_label(a: WriteOptions, b: impl Into<String>) -> WriteOptions { WriteOptions::epsilon_label(a, b) }
fn WriteOptions_explicit_letters(a: WriteOptions, b: bool) -> WriteOptions { WriteOptions::explicit_letters(a, b) }
fn WriteOptions_att_for_foma(a: WriteOptions, b: bool) -> WriteOptions { WriteOptions::att_for_foma(a, b) }
fn WriteOptions_keep_starts(a: WriteOptions, b: bool) -> WriteOptions { WriteOptions::keep_starts(a, b) }
fn WriteOptions_fit_quietly(a: WriteOptions, b: bool) -> WriteOptions { WriteOptions::fit_quietly(a, b) }
fn WriteOptions_finish_late(a: WriteOptions, b: bool) -> WriteOptions { WriteOptions::finish_late(a, b) }
fn WriteOptions_budget(a: WriteOptions, b: Budget) -> WriteOptions { WriteOptions::budget(a, b) }
fn WriteOptions_traits_0(x: WriteOptions) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn Written_shape(x: Written) { match x { Written { states: a, transitions: b, letters: c, warnings: d, .. } => { let a: usize = a; let b: usize = b; let c: usize = c; let d: Vec<Warning> = d; } } }
fn Written_traits_0(x: Written) -> impl Clone + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn align(a: &[&Document], b: &Budget) -> std::result::Result<Aligned, FormatError> { nerode_formats::align(a, b) }
fn read(a: impl AsRef<[u8]>) -> Result<Document, FormatError> { nerode_formats::read(a) }
fn read_any(a: impl AsRef<[u8]>, b: &ReadOptions) -> Result<AnyDocument, FormatError> { nerode_formats::read_any(a, b) }
fn read_any_file(a: impl AsRef<Path>, b: &ReadOptions) -> Result<AnyDocument, FormatError> { nerode_formats::read_any_file(a, b) }
fn read_file(a: impl AsRef<Path>, b: &ReadOptions) -> Result<Document, FormatError> { nerode_formats::read_file(a, b) }
fn read_machine(a: impl AsRef<[u8]>, b: &ReadOptions) -> Result<MachineDocument, FormatError> { nerode_formats::read_machine(a, b) }
fn read_machine_file(a: impl AsRef<Path>, b: &ReadOptions) -> Result<MachineDocument, FormatError> { nerode_formats::read_machine_file(a, b) }
fn read_patterns_as_rules(a: &[(&str, &str)], b: &ReadOptions) -> Result<MachineDocument, FormatError> { nerode_formats::read_patterns_as_rules(a, b) }
fn read_regex(a: &str) -> Result<Document, FormatError> { nerode_formats::read_regex(a) }
fn read_regex_with(a: &str, b: &ReadOptions) -> Result<Document, FormatError> { nerode_formats::read_regex_with(a, b) }
fn read_with(a: impl AsRef<[u8]>, b: &ReadOptions) -> Result<Document, FormatError> { nerode_formats::read_with(a, b) }
fn write<'a>(a: impl Into<AutomatonRef<'a>>, b: Format, c: impl Write) -> Result<Vec<Warning>, FormatError> { nerode_formats::write(a, b, c) }
fn write_and_count<'a>(a: impl Into<AutomatonRef<'a>>, b: Format, c: impl Write, d: &WriteOptions) -> Result<Written, FormatError> { nerode_formats::write_and_count(a, b, c, d) }
fn write_file(a: impl AsRef<Path>, b: &[u8]) -> Result<(), FormatError> { nerode_formats::write_file(a, b) }
fn write_symbol_table<'a>(a: impl Into<AutomatonRef<'a>>, b: impl Write, c: &WriteOptions) -> Result<(), FormatError> { nerode_formats::write_symbol_table(a, b, c) }
fn write_with<'a>(a: impl Into<AutomatonRef<'a>>, b: Format, c: impl Write, d: &WriteOptions) -> Result<Vec<Warning>, FormatError> { nerode_formats::write_with(a, b, c, d) }

#[cfg(feature = "all")]
mod with_features {
    use nerode_core::{Dfa, Nfa};
    use nerode_formats::{Document, ReadOptions};
    use nerode_regex::{Compiled, Options, Syntax};
    use std::{clone::Clone, convert::From, default::Default, fmt::Debug, marker::Send, marker::Sync, marker::Unpin, panic::RefUnwindSafe, panic::UnwindSafe};
    fn Compiled(x: nerode_formats::Compiled) -> nerode_regex::Compiled { x }
    fn Document_traits_0(x: Document) -> impl Clone + Debug + From<Compiled> + From<Dfa> + From<Nfa> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
    fn ReadOptions_regex_syntax(a: ReadOptions, b: Syntax) -> ReadOptions { ReadOptions::regex_syntax(a, b) }
    fn ReadOptions_regex_search(a: ReadOptions, b: bool) -> ReadOptions { ReadOptions::regex_search(a, b) }
    fn ReadOptions_regex_shortcuts(a: ReadOptions, b: bool) -> ReadOptions { ReadOptions::regex_shortcuts(a, b) }
    fn ReadOptions_traits_0<'this>(x: Options) -> impl From<&'this ReadOptions> { x }
    fn ReadOptions_traits_1(x: ReadOptions) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
    fn Syntax(x: nerode_formats::Syntax) -> nerode_regex::Syntax { x }
}
