// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_core::{Alphabet, AutomatonRef, Budget, Dfa, LetterId, Limit, Nfa, classes::BitClasses, classes::BitSet, classes::RangeClasses, classes::RangeSet, classes::Unit, support::Meter, support::Rows};
use nerode_letters::{Aligned, Change, ErrorKind, FormatError, LetterKind, Letters, Meaning, Warning, bits::Space, error::Result, tracks::Track};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, convert::From, convert::Into, fmt::Debug, fmt::Display, hash::Hash, io::Error, iter::IntoIterator, iter::Iterator, marker::Copy, marker::Send, marker::Sync, marker::Unpin, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, str::FromStr, string::String, vec::Vec};
fn Aligned_new(a: &[(AutomatonRef<'_>, &Letters)], b: &Budget) -> Result<Aligned> { Aligned::new(a, b) }
fn Aligned_nfas<'this>(a: &'this Aligned) -> &'this [Nfa] { Aligned::nfas(a) }
fn Aligned_letters<'this>(a: &'this Aligned) -> &'this Letters { Aligned::letters(a) }
fn Aligned_traits_0(x: Aligned) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Alphabet(x: nerode_letters::Alphabet) -> nerode_core::Alphabet { x }
fn AutomatonRef<'a>(x: nerode_letters::AutomatonRef<'a>) -> nerode_core::AutomatonRef<'a> { x }
fn Budget(x: nerode_letters::Budget) -> nerode_core::Budget { x }
fn Change_shape<'a>(x: Change<'a>) { match x { Change::Rename(a, b) => { let a: &'a str = a; let b: &'a str = b; let _ = Change::Rename(a, b); } Change::Hide(a) => { let a: &'a str = a; let _ = Change::Hide(a); } } }
fn Change_traits_0<'a>(x: Change<'a>) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Error(x: nerode_letters::Error) -> nerode_core::Error { x }
fn ErrorKind_shape(x: ErrorKind) { match x { ErrorKind::Io => {} ErrorKind::Encoding => {} ErrorKind::UnknownFormat => {} ErrorKind::Syntax => {} ErrorKind::Unsupported => {} ErrorKind::Ambiguous => {} ErrorKind::Damaged => {} ErrorKind::TooLarge => {} ErrorKind::Inexpressible => {} ErrorKind::Incompatible => {} ErrorKind::Disabled => {} ErrorKind::Budget => {} _ => {} } }
const _: () = assert!(ErrorKind::Io as i128 == 0 && ErrorKind::Encoding as i128 == 1 && ErrorKind::UnknownFormat as i128 == 2 && ErrorKind::Syntax as i128 == 3 && ErrorKind::Unsupported as i128 == 4 && ErrorKind::Ambiguous as i128 == 5 && ErrorKind::Damaged as i128 == 6 && ErrorKind::TooLarge as i128 == 7 && ErrorKind::Inexpressible as i128 == 8 && ErrorKind::Incompatible as i128 == 9 && ErrorKind::Disabled as i128 == 10 && ErrorKind::Budget as i128 == 11);
fn ErrorKind_traits_0(x: ErrorKind) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn FormatError_new(a: ErrorKind, b: impl Into<String>) -> FormatError { FormatError::new(a, b) }
fn FormatError_at(a: FormatError, b: &str) -> FormatError { FormatError::at(a, b) }
fn FormatError_moved_to(a: FormatError, b: &str) -> FormatError { FormatError::moved_to(a, b) }
fn FormatError_locate(a: FormatError, b: &str) -> FormatError { FormatError::locate(a, b) }
fn FormatError_with_caret(a: FormatError, b: &str) -> FormatError { FormatError::with_caret(a, b) }
fn FormatError_in_file(a: FormatError, b: Option<&str>) -> FormatError { FormatError::in_file(a, b) }
fn FormatError_kind(a: &FormatError) -> ErrorKind { FormatError::kind(a) }
fn FormatError_message<'this>(a: &'this FormatError) -> &'this str { FormatError::message(a) }
fn FormatError_file<'this>(a: &'this FormatError) -> Option<&'this str> { FormatError::file(a) }
fn FormatError_line(a: &FormatError) -> Option<usize> { FormatError::line(a) }
fn FormatError_column(a: &FormatError) -> Option<usize> { FormatError::column(a) }
fn FormatError_excerpt<'this>(a: &'this FormatError) -> Option<&'this str> { FormatError::excerpt(a) }
fn FormatError_caret<'this>(a: &'this FormatError) -> Option<&'this str> { FormatError::caret(a) }
fn FormatError_limit(a: &FormatError) -> Option<Limit> { FormatError::limit(a) }
fn FormatError_io_error<'this>(a: &'this FormatError) -> Option<&'this Error> { FormatError::io_error(a) }
fn FormatError_traits_0(x: FormatError) -> impl Debug + Display + From<Error> + From<nerode_core::Error> + Send + Sync + Unpin + std::error::Error { x }
fn LetterId(x: nerode_letters::LetterId) -> nerode_core::LetterId { x }
fn LetterKind_shape(x: LetterKind) { match x { LetterKind::Names => {} LetterKind::Characters => {} LetterKind::Bytes => {} LetterKind::Numbers => {} LetterKind::Bits => {} LetterKind::Tracks => {} _ => {} } }
const _: () = assert!(LetterKind::Names as i128 == 0 && LetterKind::Characters as i128 == 1 && LetterKind::Bytes as i128 == 2 && LetterKind::Numbers as i128 == 3 && LetterKind::Bits as i128 == 4 && LetterKind::Tracks as i128 == 5);
const _: &'static [LetterKind] = LetterKind::ALL;
const fn LetterKind_name(a: LetterKind) -> &'static str { LetterKind::name(a) }
fn LetterKind_traits_0(x: LetterKind) -> impl Clone + Copy + Debug + Display + Eq + From<Unit> + FromStr<Err = nerode_core::Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Letters_joint<'a>(a: &Alphabet, b: impl IntoIterator<Item = &'a Letters>) -> Result<Letters> { Letters::joint(a, b) }
fn Letters_dimensions(a: &Letters) -> Vec<String> { Letters::dimensions(a) }
fn Letters_labels(a: &Letters, b: &mut Meter) -> Result<Vec<String>> { Letters::labels(a, b) }
fn Letters_from_labels(a: LetterKind, b: &[&str], c: &[&str], d: &mut Meter) -> Result<(Letters, Rows<LetterId>)> { Letters::from_labels(a, b, c, d) }
fn Letters_from_classes<'a>(a: LetterKind, b: impl IntoIterator<Item = &'a str>) -> Result<Letters> { Letters::from_classes(a, b) }
fn Letters_from_tracks(a: Vec<Track>, b: &mut Meter) -> Result<Letters> { Letters::from_tracks(a, b) }
fn Letters_derived(a: &Letters, b: &Alphabet) -> Letters { Letters::derived(a, b) }
fn Letters_meaning<'this>(a: &'this Letters) -> Meaning<'this> { Letters::meaning(a) }
fn Letters_kind(a: &Letters) -> LetterKind { Letters::kind(a) }
fn Letters_is_symbolic(a: &Letters) -> bool { Letters::is_symbolic(a) }
fn Letters_alphabet<'this>(a: &'this Letters) -> &'this Alphabet { Letters::alphabet(a) }
fn Letters_class_size(a: &Letters, b: LetterId) -> Option<u64> { Letters::class_size(a, b) }
fn Letters_describe(a: &Letters, b: &[LetterId]) -> String { Letters::describe(a, b) }
fn Letters_heading(a: &Letters, b: LetterId) -> String { Letters::heading(a, b) }
fn Letters_restrict(a: &Letters, b: AutomatonRef<'_>, c: &Alphabet, d: &mut Meter) -> Result<Nfa> { Letters::restrict(a, b, c, d) }
fn Letters_list_names(a: &Letters, b: AutomatonRef<'_>, c: &mut Meter) -> Result<Option<Nfa>> { Letters::list_names(a, b, c) }
fn Letters_list_members(a: &Letters, b: AutomatonRef<'_>, c: &mut Meter) -> Result<Option<Nfa>> { Letters::list_members(a, b, c) }
fn Letters_reversed(a: &Letters) -> Letters { Letters::reversed(a) }
fn Letters_valid_words(a: &Letters, b: &mut Meter) -> Result<Option<Dfa>> { Letters::valid_words(a, b) }
fn Letters_lost_system(a: &Letters, b: &Alphabet) -> Option<Warning> { Letters::lost_system(a, b) }
fn Letters_unknown_validity(a: &Letters) -> Option<Warning> { Letters::unknown_validity(a) }
fn Letters_relabel(a: &Letters, b: &Nfa, c: &[Change<'_>], d: &Budget) -> Result<Nfa> { Letters::relabel(a, b, c, d) }
fn Letters_drop_track(a: &Letters, b: &Nfa, c: usize) -> Result<(Nfa, Letters)> { Letters::drop_track(a, b, c) }
fn Letters_format_word(a: &Letters, b: &[LetterId]) -> String { Letters::format_word(a, b) }
fn Letters_parse_word(a: &Letters, b: &str) -> Result<Option<Vec<LetterId>>, FormatError> { Letters::parse_word(a, b) }
fn Letters_traits_0(x: Letters) -> impl Clone + Debug + From<Alphabet> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Limit(x: nerode_letters::Limit) -> nerode_core::Limit { x }
const _: usize = nerode_letters::MAX_LISTED_LETTERS;
fn Meaning_shape<'a>(x: Meaning<'a>) { match x { Meaning::Names => {} Meaning::Tracks(a) => { let a: &'a [Track] = a; let _ = Meaning::Tracks(a); } Meaning::Ranges(a) => { let a: &'a RangeClasses = a; let _ = Meaning::Ranges(a); } Meaning::Bits(a) => { let a: &'a BitClasses = a; let _ = Meaning::Bits(a); } } }
fn Meaning_traits_0<'a>(x: Meaning<'a>) -> impl Clone + Copy + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Meter(x: nerode_letters::Meter) -> nerode_core::support::Meter { x }
fn Nfa(x: nerode_letters::Nfa) -> nerode_core::Nfa { x }
fn Phase(x: nerode_letters::Phase) -> nerode_core::Phase { x }
fn Rows<T>(x: nerode_letters::Rows<T>) -> nerode_core::support::Rows<T> { x }
fn Warning_new(a: impl Into<String>) -> Warning { Warning::new(a) }
fn Warning_traits_0(x: Warning) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn bits_Space_new<'a>(a: impl IntoIterator<Item = &'a str>) -> Result<Space> { Space::new(a) }
fn bits_Space_variables_in(a: &str) -> impl Iterator<Item = &str> { Space::variables_in(a) }
fn bits_Space_names<'this>(a: &'this Space) -> &'this [String] { Space::names(a) }
fn bits_Space_formula(a: &mut Space, b: &str, c: &mut Meter) -> Result<BitSet> { Space::formula(a, b, c) }
fn bits_Space_vector(a: &mut Space, b: &str, c: &[String], d: &mut Meter) -> Result<BitSet> { Space::vector(a, b, c, d) }
fn bits_Space_split(a: Space, b: &[BitSet], c: &mut Meter) -> Result<(Letters, Rows<LetterId>)> { Space::split(a, b, c) }
fn bits_Space_traits_0(x: Space) -> impl Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn bits_vectors(a: &BitClasses, b: &[LetterId], c: bool, d: &mut Meter) -> Result<Option<Vec<String>>> { nerode_letters::bits::vectors(a, b, c, d) }
fn classes_BitClasses(x: nerode_letters::classes::BitClasses) -> nerode_core::classes::BitClasses { x }
fn classes_BitSet(x: nerode_letters::classes::BitSet) -> nerode_core::classes::BitSet { x }
fn classes_BitSpace(x: nerode_letters::classes::BitSpace) -> nerode_core::classes::BitSpace { x }
fn classes_Classes(x: nerode_letters::classes::Classes) -> nerode_core::classes::Classes { x }
fn classes_RangeClasses(x: nerode_letters::classes::RangeClasses) -> nerode_core::classes::RangeClasses { x }
fn classes_RangeSet(x: nerode_letters::classes::RangeSet) -> nerode_core::classes::RangeSet { x }
fn classes_Unit(x: nerode_letters::classes::Unit) -> nerode_core::classes::Unit { x }
fn error_ErrorKind(x: nerode_letters::error::ErrorKind) -> nerode_letters::ErrorKind { x }
fn error_FormatError(x: nerode_letters::error::FormatError) -> nerode_letters::FormatError { x }
fn error_Result<T, E>(x: nerode_letters::error::Result<T, E>) -> std::result::Result<T, E> { x }
fn error_Warning(x: nerode_letters::error::Warning) -> nerode_letters::Warning { x }
fn error_disabled(a: &str, b: &str) -> FormatError { nerode_letters::error::disabled(a, b) }
fn error_excerpt(a: &str) -> String { nerode_letters::error::excerpt(a) }
fn error_printable(a: &str) -> String { nerode_letters::error::printable(a) }
fn error_syntax(a: impl Into<String>, b: &str) -> FormatError { nerode_letters::error::syntax(a, b) }
fn error_too_large(a: &str, b: usize) -> FormatError { nerode_letters::error::too_large(a, b) }
fn error_unsupported(a: impl Into<String>, b: &str) -> FormatError { nerode_letters::error::unsupported(a, b) }
fn ranges_parse(a: &str, b: Unit) -> Result<RangeSet> { nerode_letters::ranges::parse(a, b) }
fn ranges_write(a: &RangeSet, b: Unit, c: &str) -> String { nerode_letters::ranges::write(a, b, c) }
const _: usize = nerode_letters::tracks::MAX_TUPLES;
fn tracks_Track_shape(x: Track) { match x { Track { system: a, digits: b } => { let a: Option<String> = a; let b: Vec<i32> = b; let _ = Track { system: a, digits: b }; } } }
fn tracks_Track_new(a: Option<String>, b: Vec<i32>) -> Track { Track::new(a, b) }
fn tracks_Track_traits_0(x: Track) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn tracks_count(a: &[Track]) -> Result<usize> { nerode_letters::tracks::count(a) }
fn tracks_digit_count(a: &str) -> Option<i32> { nerode_letters::tracks::digit_count(a) }
fn tracks_infer(a: &Alphabet) -> Result<Vec<Track>> { nerode_letters::tracks::infer(a) }
fn tracks_is_system(a: &str) -> bool { nerode_letters::tracks::is_system(a) }
fn tracks_parse_digits(a: &str) -> Result<Vec<i32>> { nerode_letters::tracks::parse_digits(a) }
fn tracks_tuple_names(a: &[Track]) -> Vec<String> { nerode_letters::tracks::tuple_names(a) }
