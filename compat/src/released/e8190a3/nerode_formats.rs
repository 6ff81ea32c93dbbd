// Written by `cargo xtask record-interface e8190a3`. Do not edit.

use nerode_core::{Alphabet, Budget, Dfa, Error, LetterId, Limit, Nfa, StateId};
use nerode_formats::{Aligned, AttColumns, AutomatonRef, Document, ErrorKind, Format, FormatError, LetterKind, Letters, ReadOptions, StateNames, Warning, WriteOptions};
use std::{boxed::Box, clone::Clone, cmp::Eq, cmp::PartialEq, convert::AsRef, convert::From, convert::Into, default::Default, fmt::Debug, fmt::Display, hash::Hash, io::Write, iter::IntoIterator, marker::Copy, marker::Send, marker::Sync, marker::Unpin, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, path::Path, result::Result, str::FromStr, string::String, vec::Vec};
fn Aligned_nfas<'this>(a: &'this Aligned) -> &'this [Nfa] { Aligned::nfas(a) }
fn Aligned_letters<'this>(a: &'this Aligned) -> &'this Letters { Aligned::letters(a) }
fn Aligned_traits_0(x: Aligned) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn AttColumns_shape(x: AttColumns) { match x { AttColumns::Acceptor => {} AttColumns::Transducer => {} AttColumns::Input => {} AttColumns::Output => {} _ => {} } }
const _: () = assert!(AttColumns::Acceptor as i128 == 0 && AttColumns::Transducer as i128 == 1 && AttColumns::Input as i128 == 2 && AttColumns::Output as i128 == 3);
const _: &'static [AttColumns] = AttColumns::ALL;
const fn AttColumns_name(a: AttColumns) -> &'static str { AttColumns::name(a) }
fn AttColumns_traits_0(x: AttColumns) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn AutomatonRef_shape<'a>(x: AutomatonRef<'a>) { match x { AutomatonRef::Nfa(a) => { let a: &'a Nfa = a; let _ = AutomatonRef::Nfa(a); } AutomatonRef::Dfa(a) => { let a: &'a Dfa = a; let _ = AutomatonRef::Dfa(a); } } }
fn AutomatonRef_traits_0<'a>(x: AutomatonRef<'a>) -> impl Clone + Copy + Debug + From<&'a Dfa> + From<&'a Nfa> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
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
fn Document_write(a: &Document, b: Format, c: impl Write, d: &WriteOptions) -> Result<Vec<Warning>, FormatError> { Document::write(a, b, c, d) }
fn Document_with_alphabet(a: &Document, b: &Alphabet, c: &Budget) -> Result<Document, FormatError> { Document::with_alphabet(a, b, c) }
fn Document_list_members(a: &Document, b: &Budget) -> Result<Option<Document>, FormatError> { Document::list_members(a, b) }
fn Document_drop_track(a: &Document, b: usize) -> Result<Document, FormatError> { Document::drop_track(a, b) }
fn Document_traits_0(x: Document) -> impl Clone + Debug + From<Dfa> + From<Nfa> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn ErrorKind_shape(x: ErrorKind) { match x { ErrorKind::Io => {} ErrorKind::Encoding => {} ErrorKind::UnknownFormat => {} ErrorKind::Syntax => {} ErrorKind::Unsupported => {} ErrorKind::Ambiguous => {} ErrorKind::Damaged => {} ErrorKind::TooLarge => {} ErrorKind::Inexpressible => {} ErrorKind::Incompatible => {} ErrorKind::Disabled => {} ErrorKind::Budget => {} _ => {} } }
const _: () = assert!(ErrorKind::Io as i128 == 0 && ErrorKind::Encoding as i128 == 1 && ErrorKind::UnknownFormat as i128 == 2 && ErrorKind::Syntax as i128 == 3 && ErrorKind::Unsupported as i128 == 4 && ErrorKind::Ambiguous as i128 == 5 && ErrorKind::Damaged as i128 == 6 && ErrorKind::TooLarge as i128 == 7 && ErrorKind::Inexpressible as i128 == 8 && ErrorKind::Incompatible as i128 == 9 && ErrorKind::Disabled as i128 == 10 && ErrorKind::Budget as i128 == 11);
fn ErrorKind_traits_0(x: ErrorKind) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Format_shape(x: Format) { match x { Format::Ba => {} Format::Mata => {} Format::Vtf => {} Format::Timbuk => {} Format::Att => {} Format::Aut => {} Format::Walnut => {} Format::Grail => {} Format::Jflap => {} Format::Dot => {} Format::Json => {} Format::Binary => {} _ => {} } }
const _: () = assert!(Format::Ba as i128 == 0 && Format::Mata as i128 == 1 && Format::Vtf as i128 == 2 && Format::Timbuk as i128 == 3 && Format::Att as i128 == 4 && Format::Aut as i128 == 5 && Format::Walnut as i128 == 6 && Format::Grail as i128 == 7 && Format::Jflap as i128 == 8 && Format::Dot as i128 == 9 && Format::Json as i128 == 10 && Format::Binary as i128 == 11);
const _: &'static [Format] = Format::ALL;
const fn Format_name(a: Format) -> &'static str { Format::name(a) }
const fn Format_suffixes(a: Format) -> &'static [&'static str] { Format::suffixes(a) }
fn Format_from_path(a: impl AsRef<Path>) -> Option<Format> { Format::from_path(a) }
fn Format_traits_0(x: Format) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn FormatError_kind(a: &FormatError) -> ErrorKind { FormatError::kind(a) }
fn FormatError_message<'this>(a: &'this FormatError) -> &'this str { FormatError::message(a) }
fn FormatError_file<'this>(a: &'this FormatError) -> Option<&'this str> { FormatError::file(a) }
fn FormatError_line(a: &FormatError) -> Option<usize> { FormatError::line(a) }
fn FormatError_column(a: &FormatError) -> Option<usize> { FormatError::column(a) }
fn FormatError_excerpt<'this>(a: &'this FormatError) -> Option<&'this str> { FormatError::excerpt(a) }
fn FormatError_limit(a: &FormatError) -> Option<Limit> { FormatError::limit(a) }
fn FormatError_io_error<'this>(a: &'this FormatError) -> Option<&'this std::io::Error> { FormatError::io_error(a) }
fn FormatError_traits_0(x: FormatError) -> impl Debug + Display + From<Error> + From<std::io::Error> + Send + Sync + Unpin + std::error::Error { x }
fn LetterKind_shape(x: LetterKind) { match x { LetterKind::Names => {} LetterKind::Characters => {} LetterKind::Bytes => {} LetterKind::Numbers => {} LetterKind::Bits => {} LetterKind::Tracks => {} _ => {} } }
const _: () = assert!(LetterKind::Names as i128 == 0 && LetterKind::Characters as i128 == 1 && LetterKind::Bytes as i128 == 2 && LetterKind::Numbers as i128 == 3 && LetterKind::Bits as i128 == 4 && LetterKind::Tracks as i128 == 5);
const _: &'static [LetterKind] = LetterKind::ALL;
const fn LetterKind_name(a: LetterKind) -> &'static str { LetterKind::name(a) }
fn LetterKind_traits_0(x: LetterKind) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Letters_class_size(a: &Letters, b: LetterId) -> Option<u64> { Letters::class_size(a, b) }
fn Letters_format_word(a: &Letters, b: &[LetterId]) -> String { Letters::format_word(a, b) }
fn Letters_parse_word(a: &Letters, b: &str) -> Result<Option<Vec<LetterId>>, FormatError> { Letters::parse_word(a, b) }
fn Letters_kind(a: &Letters) -> LetterKind { Letters::kind(a) }
fn Letters_is_symbolic(a: &Letters) -> bool { Letters::is_symbolic(a) }
fn Letters_alphabet<'this>(a: &'this Letters) -> &'this Alphabet { Letters::alphabet(a) }
fn Letters_describe(a: &Letters, b: &[LetterId]) -> String { Letters::describe(a, b) }
fn Letters_traits_0(x: Letters) -> impl Clone + Debug + From<Alphabet> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn ReadOptions_new() -> ReadOptions { ReadOptions::new() }
fn ReadOptions_format(a: ReadOptions, b: Format) -> ReadOptions { ReadOptions::format(a, b) }
fn ReadOptions_file_name(a: ReadOptions, b: impl Into<String>) -> ReadOptions { ReadOptions::file_name(a, b) }
fn ReadOptions_encoding(a: ReadOptions, b: impl Into<String>) -> ReadOptions { ReadOptions::encoding(a, b) }
fn ReadOptions_epsilon_labels<S>(a: ReadOptions, b: impl IntoIterator<Item = S>) -> ReadOptions where S: Into<String> { ReadOptions::epsilon_labels::<S>(a, b) }
fn ReadOptions_symbol_table(a: ReadOptions, b: impl Into<String>) -> ReadOptions { ReadOptions::symbol_table(a, b) }
fn ReadOptions_att_columns(a: ReadOptions, b: AttColumns) -> ReadOptions { ReadOptions::att_columns(a, b) }
fn ReadOptions_ignore_weights(a: ReadOptions, b: bool) -> ReadOptions { ReadOptions::ignore_weights(a, b) }
fn ReadOptions_regex_bytes(a: ReadOptions, b: bool) -> ReadOptions { ReadOptions::regex_bytes(a, b) }
fn ReadOptions_budget(a: ReadOptions, b: Budget) -> ReadOptions { ReadOptions::budget(a, b) }
fn ReadOptions_traits_0(x: ReadOptions) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn StateNames_new<S>(a: impl IntoIterator<Item = S>) -> StateNames where S: Into<Box<str>> { StateNames::new::<S>(a) }
fn StateNames_get(a: &StateNames, b: StateId) -> String { StateNames::get(a, b) }
fn StateNames_traits_0(x: StateNames) -> impl Clone + Debug + Default + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Warning_traits_0(x: Warning) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn WriteOptions_new() -> WriteOptions { WriteOptions::new() }
fn WriteOptions_letters(a: WriteOptions, b: &Letters) -> WriteOptions { WriteOptions::letters(a, b) }
fn WriteOptions_state_names(a: WriteOptions, b: &StateNames) -> WriteOptions { WriteOptions::state_names(a, b) }
fn WriteOptions_epsilon_label(a: WriteOptions, b: impl Into<String>) -> WriteOptions { WriteOptions::epsilon_label(a, b) }
fn WriteOptions_budget(a: WriteOptions, b: Budget) -> WriteOptions { WriteOptions::budget(a, b) }
fn WriteOptions_traits_0(x: WriteOptions) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn align(a: &[&Document], b: &Budget) -> Result<Aligned, FormatError> { nerode_formats::align(a, b) }
fn read(a: impl AsRef<[u8]>) -> Result<Document, FormatError> { nerode_formats::read(a) }
fn read_file(a: impl AsRef<Path>, b: &ReadOptions) -> Result<Document, FormatError> { nerode_formats::read_file(a, b) }
fn read_regex(a: &str) -> Result<Document, FormatError> { nerode_formats::read_regex(a) }
fn read_regex_with(a: &str, b: &ReadOptions) -> Result<Document, FormatError> { nerode_formats::read_regex_with(a, b) }
fn read_with(a: impl AsRef<[u8]>, b: &ReadOptions) -> Result<Document, FormatError> { nerode_formats::read_with(a, b) }
fn write<'a>(a: impl Into<AutomatonRef<'a>>, b: Format, c: impl Write) -> Result<Vec<Warning>, FormatError> { nerode_formats::write(a, b, c) }
fn write_symbol_table<'a>(a: impl Into<AutomatonRef<'a>>, b: impl Write, c: &WriteOptions) -> Result<(), FormatError> { nerode_formats::write_symbol_table(a, b, c) }
fn write_with<'a>(a: impl Into<AutomatonRef<'a>>, b: Format, c: impl Write, d: &WriteOptions) -> Result<Vec<Warning>, FormatError> { nerode_formats::write_with(a, b, c, d) }
