// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_core::{Budget, Dfa, Error, Limit, Moore, Progress};
use nerode_logic::{Automaton, ErrorKind, Example, Folder, Integer, Keyword, Matrices, Outcome, Place, ProveError, Prover, Purpose, Report, ResultFile, Run, Script, Step, Track, Value, Warning, WarningKind};
use std::{clone::Clone, cmp::Eq, cmp::Ord, cmp::PartialEq, cmp::PartialOrd, convert::AsRef, convert::From, convert::Into, default::Default, fmt::Debug, fmt::Display, hash::Hash, iter::Iterator, marker::Copy, marker::Send, marker::Sync, marker::Unpin, ops::Fn, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, path::Path, result::Result, str::FromStr, string::String, time::Duration, vec::Vec};
fn Automaton_is_word(a: &Automaton) -> bool { Automaton::is_word(a) }
fn Automaton_state_count(a: &Automaton) -> usize { Automaton::state_count(a) }
fn Automaton_transition_count(a: &Automaton) -> usize { Automaton::transition_count(a) }
fn Automaton_tracks<'this>(a: &'this Automaton) -> &'this [Track] { Automaton::tracks(a) }
fn Automaton_variables<'this>(a: &'this Automaton) -> &'this [String] { Automaton::variables(a) }
fn Automaton_accepts(a: &Automaton, b: &[Integer]) -> Result<bool, ProveError> { Automaton::accepts(a, b) }
fn Automaton_output(a: &Automaton, b: &[Integer]) -> Result<Option<i64>, ProveError> { Automaton::output(a, b) }
fn Automaton_tuples(a: &Automaton, b: usize, c: &Budget) -> Result<Vec<Vec<Value>>, ProveError> { Automaton::tuples(a, b, c) }
fn Automaton_to_walnut(a: &Automaton) -> String { Automaton::to_walnut(a) }
fn Automaton_to_graphviz(a: &Automaton) -> String { Automaton::to_graphviz(a) }
fn Automaton_to_svg(a: &Automaton, b: &Budget) -> Result<String, ProveError> { Automaton::to_svg(a, b) }
fn Automaton_to_dfa(a: &Automaton) -> Result<Dfa, ProveError> { Automaton::to_dfa(a) }
fn Automaton_to_moore(a: &Automaton) -> Result<Moore<i64>, ProveError> { Automaton::to_moore(a) }
fn Automaton_traits_0(x: Automaton) -> impl Clone + Debug + Display + Send + Sync + Unpin { x }
fn Budget(x: nerode_logic::Budget) -> nerode_core::Budget { x }
fn CancelToken(x: nerode_logic::CancelToken) -> nerode_core::CancelToken { x }
fn Dfa(x: nerode_logic::Dfa) -> nerode_core::Dfa { x }
fn ErrorKind_shape(x: ErrorKind) { match x { ErrorKind::Syntax => {} ErrorKind::UnknownName => {} ErrorKind::Invalid => {} ErrorKind::File => {} ErrorKind::TooLarge => {} ErrorKind::Limit(a) => { let a: Limit = a; let _ = ErrorKind::Limit(a); } ErrorKind::Unverified => {} _ => {} } }
fn ErrorKind_traits_0(x: ErrorKind) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Example_values<'this>(a: &'this Example) -> &'this [(String, Value)] { Example::values(a) }
fn Example_get<'this>(a: &'this Example, b: &str) -> Option<&'this Value> { Example::get(a, b) }
fn Example_traits_0(x: Example) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Folder_shape(x: Folder) { match x { Folder::Predicates => {} Folder::Words => {} Folder::Morphisms => {} Folder::Macros => {} Folder::Transducers => {} Folder::Bases => {} Folder::Scripts => {} Folder::Results => {} _ => {} } }
const _: () = assert!(Folder::Predicates as i128 == 0 && Folder::Words as i128 == 1 && Folder::Morphisms as i128 == 2 && Folder::Macros as i128 == 3 && Folder::Transducers as i128 == 4 && Folder::Bases as i128 == 5 && Folder::Scripts as i128 == 6 && Folder::Results as i128 == 7);
const _: &'static [Folder] = Folder::ALL;
const fn Folder_name(a: Folder) -> &'static str { Folder::name(a) }
fn Folder_traits_0(x: Folder) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Integer_to_i64(a: &Integer) -> Option<i64> { Integer::to_i64(a) }
fn Integer_traits_0(x: Integer) -> impl Clone + Debug + Display + Eq + From<i64> + FromStr<Err = ProveError> + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Keyword_shape(x: Keyword) { match x { Keyword::Def => {} Keyword::Eval => {} Keyword::Reg => {} Keyword::Morphism => {} Keyword::Image => {} Keyword::Promote => {} Keyword::Combine => {} Keyword::Load => {} Keyword::Quit => {} Keyword::Exit => {} Keyword::Reverse => {} Keyword::Minimize => {} Keyword::Test => {} Keyword::List => {} Keyword::Inf => {} Keyword::Macro => {} Keyword::Transduce => {} Keyword::Ost => {} Keyword::Convert => {} Keyword::Alphabet => {} Keyword::Union => {} Keyword::Intersect => {} Keyword::Concat => {} Keyword::Star => {} Keyword::Rightquo => {} Keyword::Leftquo => {} Keyword::Fixleadzero => {} Keyword::Fixtrailzero => {} Keyword::Split => {} Keyword::Rsplit => {} Keyword::Join => {} Keyword::Export => {} Keyword::Draw => {} Keyword::Describe => {} Keyword::Help => {} Keyword::Cls => {} _ => {} } }
const _: () = assert!(Keyword::Def as i128 == 0 && Keyword::Eval as i128 == 1 && Keyword::Reg as i128 == 2 && Keyword::Morphism as i128 == 3 && Keyword::Image as i128 == 4 && Keyword::Promote as i128 == 5 && Keyword::Combine as i128 == 6 && Keyword::Load as i128 == 7 && Keyword::Quit as i128 == 8 && Keyword::Exit as i128 == 9 && Keyword::Reverse as i128 == 10 && Keyword::Minimize as i128 == 11 && Keyword::Test as i128 == 12 && Keyword::List as i128 == 13 && Keyword::Inf as i128 == 14 && Keyword::Macro as i128 == 15 && Keyword::Transduce as i128 == 16 && Keyword::Ost as i128 == 17 && Keyword::Convert as i128 == 18 && Keyword::Alphabet as i128 == 19 && Keyword::Union as i128 == 20 && Keyword::Intersect as i128 == 21 && Keyword::Concat as i128 == 22 && Keyword::Star as i128 == 23 && Keyword::Rightquo as i128 == 24 && Keyword::Leftquo as i128 == 25 && Keyword::Fixleadzero as i128 == 26 && Keyword::Fixtrailzero as i128 == 27 && Keyword::Split as i128 == 28 && Keyword::Rsplit as i128 == 29 && Keyword::Join as i128 == 30 && Keyword::Export as i128 == 31 && Keyword::Draw as i128 == 32 && Keyword::Describe as i128 == 33 && Keyword::Help as i128 == 34 && Keyword::Cls as i128 == 35);
const _: &'static [Keyword] = Keyword::ALL;
const fn Keyword_name(a: Keyword) -> &'static str { Keyword::name(a) }
fn Keyword_traits_0(x: Keyword) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Limit(x: nerode_logic::Limit) -> nerode_core::Limit { x }
const _: usize = nerode_logic::MAX_NESTING;
const _: usize = nerode_logic::MAX_TUPLES;
fn Matrices_variables<'this>(a: &'this Matrices) -> &'this [String] { Matrices::variables(a) }
fn Matrices_start(a: &Matrices) -> Vec<u32> { Matrices::start(a) }
fn Matrices_accepting(a: &Matrices) -> Vec<u32> { Matrices::accepting(a) }
fn Matrices_matrix(a: &Matrices, b: &[i32]) -> Option<Vec<Vec<u32>>> { Matrices::matrix(a, b) }
fn Matrices_traits_0(x: Matrices) -> impl Clone + Debug + Send + Sync + Unpin { x }
fn Moore<O>(x: nerode_logic::Moore<O>) -> nerode_core::Moore<O> { x }
fn Outcome_shape(x: Outcome) { match x { Outcome::Verdict { holds: a, example: b } => { let a: bool = a; let b: Option<Example> = b; let _ = Outcome::Verdict { holds: a, example: b }; } Outcome::Automaton { automaton: a, matrices: b } => { let a: Automaton = a; let b: Option<Matrices> = b; let _ = Outcome::Automaton { automaton: a, matrices: b }; } Outcome::Description(a) => { let a: Automaton = a; let _ = Outcome::Description(a); } Outcome::Strings(a) => { let a: Vec<String> = a; let _ = Outcome::Strings(a); } Outcome::Tuples(a) => { let a: Vec<Vec<Value>> = a; let _ = Outcome::Tuples(a); } Outcome::Infinite(a) => { let a: Option<String> = a; let _ = Outcome::Infinite(a); } Outcome::Help(a) => { let a: String = a; let _ = Outcome::Help(a); } Outcome::Done => {} Outcome::Clear => {} Outcome::Quit => {} _ => {} } }
fn Outcome_traits_0(x: Outcome) -> impl Clone + Debug + Display + Send + Sync + Unpin { x }
fn Place_script<'this>(a: &'this Place) -> &'this str { Place::script(a) }
fn Place_line(a: &Place) -> usize { Place::line(a) }
fn Place_column(a: &Place) -> usize { Place::column(a) }
fn Place_excerpt<'this>(a: &'this Place) -> &'this str { Place::excerpt(a) }
fn Place_traits_0(x: Place) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Progress(x: nerode_logic::Progress) -> nerode_core::Progress { x }
fn ProveError_kind(a: &ProveError) -> ErrorKind { ProveError::kind(a) }
fn ProveError_message<'this>(a: &'this ProveError) -> &'this str { ProveError::message(a) }
fn ProveError_place<'this>(a: &'this ProveError) -> Option<&'this Place> { ProveError::place(a) }
fn ProveError_traits_0(x: ProveError) -> impl Clone + Debug + Display + Eq + From<Error> + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + std::error::Error { x }
fn Prover_new() -> Prover { Prover::new() }
fn Prover_home(a: Prover, b: impl AsRef<Path>) -> Result<Prover, ProveError> { Prover::home(a, b) }
fn Prover_budget(a: Prover, b: Budget) -> Prover { Prover::budget(a, b) }
fn Prover_set_budget(a: &mut Prover, b: Budget) { Prover::set_budget(a, b) }
fn Prover_verify(a: Prover, b: bool) -> Prover { Prover::verify(a, b) }
fn Prover_on_step(a: Prover, b: impl Fn(&Step) + Send + Sync + 'static) -> Prover { Prover::on_step(a, b) }
fn Prover_on_progress(a: Prover, b: impl Fn(&str, &Progress) + Send + Sync + 'static) -> Prover { Prover::on_progress(a, b) }
fn Prover_run<'this>(a: &'this mut Prover, b: Script) -> Run<'this> { Prover::run(a, b) }
fn Prover_evaluate(a: &mut Prover, b: &str) -> Report { Prover::evaluate(a, b) }
fn Prover_predicate(a: &mut Prover, b: &str) -> Result<Automaton, ProveError> { Prover::predicate(a, b) }
fn Prover_word(a: &mut Prover, b: &str) -> Result<Automaton, ProveError> { Prover::word(a, b) }
fn Prover_script(a: &Prover, b: impl AsRef<Path>) -> Result<Script, ProveError> { Prover::script(a, b) }
fn Prover_traits_0(x: Prover) -> impl Debug + Default + Send + Sync + Unpin { x }
fn Purpose_shape(x: Purpose) { match x { Purpose::Definition(a) => { let a: Folder = a; let _ = Purpose::Definition(a); } Purpose::Matrices => {} Purpose::Drawing => {} Purpose::Export => {} _ => {} } }
fn Purpose_traits_0(x: Purpose) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Report_keyword(a: &Report) -> Option<Keyword> { Report::keyword(a) }
fn Report_name<'this>(a: &'this Report) -> Option<&'this str> { Report::name(a) }
fn Report_outcome<'this>(a: &'this Report) -> Result<&'this Outcome, &'this ProveError> { Report::outcome(a) }
fn Report_verdict(a: &Report) -> Option<bool> { Report::verdict(a) }
fn Report_example<'this>(a: &'this Report) -> Option<&'this Example> { Report::example(a) }
fn Report_automaton<'this>(a: &'this Report) -> Option<&'this Automaton> { Report::automaton(a) }
fn Report_warnings<'this>(a: &'this Report) -> &'this [Warning] { Report::warnings(a) }
fn Report_files<'this>(a: &'this Report) -> &'this [ResultFile] { Report::files(a) }
fn Report_elapsed(a: &Report) -> Duration { Report::elapsed(a) }
fn Report_traits_0(x: Report) -> impl Clone + Debug + Display + Send + Sync + Unpin { x }
fn ResultFile_name<'this>(a: &'this ResultFile) -> &'this str { ResultFile::name(a) }
fn ResultFile_purpose(a: &ResultFile) -> Purpose { ResultFile::purpose(a) }
fn ResultFile_text(a: &ResultFile, b: &Budget) -> Result<String, ProveError> { ResultFile::text(a, b) }
fn ResultFile_traits_0(x: ResultFile) -> impl Clone + Debug + Send + Sync + Unpin { x }
fn Run_traits_0<'a>(x: Run<'a>) -> impl Debug + Send + Sync + Unpin { x }
fn Run_traits_1<'this>(x: Run<'this>) -> impl Iterator<Item = Report> { x }
fn Script_new(a: impl Into<String>, b: &str) -> Script { Script::new(a, b) }
fn Script_read(a: impl AsRef<Path>) -> Result<Script, ProveError> { Script::read(a) }
fn Script_from_bytes(a: impl Into<String>, b: &[u8]) -> Script { Script::from_bytes(a, b) }
fn Script_is_complete(a: &Script) -> bool { Script::is_complete(a) }
fn Script_traits_0(x: Script) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Step_shape(x: Step) { match x { Step { subject: a, states: b, elapsed: c, .. } => { let a: String = a; let b: usize = b; let c: Duration = c; } } }
fn Step_traits_0(x: Step) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Track_digits<'this>(a: &'this Track) -> &'this [i32] { Track::digits(a) }
fn Track_is_number(a: &Track) -> bool { Track::is_number(a) }
fn Track_traits_0(x: Track) -> impl Clone + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Value_shape(x: Value) { match x { Value::Number(a) => { let a: Integer = a; let _ = Value::Number(a); } Value::Digits(a) => { let a: Vec<i32> = a; let _ = Value::Digits(a); } } }
fn Value_traits_0(x: Value) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Warning_kind(a: &Warning) -> WarningKind { Warning::kind(a) }
fn Warning_message<'this>(a: &'this Warning) -> &'this str { Warning::message(a) }
fn Warning_place<'this>(a: &'this Warning) -> Option<&'this Place> { Warning::place(a) }
fn Warning_traits_0(x: Warning) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn WarningKind_shape(x: WarningKind) { match x { WarningKind::InfinitelyManyWithFreeVariables => {} WarningKind::VanishedVariable => {} WarningKind::MixedSystems => {} WarningKind::Unpadded => {} WarningKind::InvalidStrings => {} WarningKind::NegatedNatural => {} WarningKind::IntegerPart => {} WarningKind::NoExample => {} _ => {} } }
const _: () = assert!(WarningKind::InfinitelyManyWithFreeVariables as i128 == 0 && WarningKind::VanishedVariable as i128 == 1 && WarningKind::MixedSystems as i128 == 2 && WarningKind::Unpadded as i128 == 3 && WarningKind::InvalidStrings as i128 == 4 && WarningKind::NegatedNatural as i128 == 5 && WarningKind::IntegerPart as i128 == 6 && WarningKind::NoExample as i128 == 7);
const _: &'static [WarningKind] = WarningKind::ALL;
const fn WarningKind_name(a: WarningKind) -> &'static str { WarningKind::name(a) }
fn WarningKind_traits_0(x: WarningKind) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn prove(a: &str) -> Vec<Report> { nerode_logic::prove(a) }
