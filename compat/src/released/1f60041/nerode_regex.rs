// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_core::{Alphabet, Budget, Error, Nfa};
use nerode_letters::{FormatError, Warning, error::Result};
use nerode_regex::{Compiled, Options, Syntax};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, convert::AsRef, default::Default, fmt::Debug, fmt::Display, hash::Hash, marker::Copy, marker::Send, marker::Sync, marker::Unpin, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, str::FromStr, vec::Vec};
fn Alphabet(x: nerode_regex::Alphabet) -> nerode_core::Alphabet { x }
fn Budget(x: nerode_regex::Budget) -> nerode_core::Budget { x }
fn Compiled_nfa<'this>(a: &'this Compiled) -> &'this Nfa { Compiled::nfa(a) }
fn Compiled_into_nfa(a: Compiled) -> Nfa { Compiled::into_nfa(a) }
fn Compiled_warnings<'this>(a: &'this Compiled) -> &'this [Warning] { Compiled::warnings(a) }
fn Compiled_accepts(a: &Compiled, b: impl AsRef<[u8]>) -> bool { Compiled::accepts(a, b) }
fn Compiled_traits_0(x: Compiled) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Error(x: nerode_regex::Error) -> nerode_core::Error { x }
fn ErrorKind(x: nerode_regex::ErrorKind) -> nerode_letters::ErrorKind { x }
fn FormatError(x: nerode_regex::FormatError) -> nerode_letters::FormatError { x }
fn Limit(x: nerode_regex::Limit) -> nerode_core::Limit { x }
fn Nfa(x: nerode_regex::Nfa) -> nerode_core::Nfa { x }
fn Options_new() -> Options { Options::new() }
fn Options_syntax(a: Options, b: Syntax) -> Options { Options::syntax(a, b) }
fn Options_search(a: Options, b: bool) -> Options { Options::search(a, b) }
fn Options_bytes(a: Options, b: bool) -> Options { Options::bytes(a, b) }
fn Options_shortcuts(a: Options, b: bool) -> Options { Options::shortcuts(a, b) }
fn Options_budget(a: Options, b: Budget) -> Options { Options::budget(a, b) }
fn Options_traits_0(x: Options) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn Syntax_shape(x: Syntax) { match x { Syntax::Rust => {} Syntax::Python => {} Syntax::Pcre => {} Syntax::Ecmascript => {} Syntax::Brics => {} Syntax::Textbook => {} _ => {} } }
const _: () = assert!(Syntax::Rust as i128 == 0 && Syntax::Python as i128 == 1 && Syntax::Pcre as i128 == 2 && Syntax::Ecmascript as i128 == 3 && Syntax::Brics as i128 == 4 && Syntax::Textbook as i128 == 5);
const _: &'static [Syntax] = Syntax::ALL;
const fn Syntax_name(a: Syntax) -> &'static str { Syntax::name(a) }
fn Syntax_traits_0(x: Syntax) -> impl Clone + Copy + Debug + Default + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Warning(x: nerode_regex::Warning) -> nerode_letters::Warning { x }
fn compile(a: &str) -> Result<Compiled, FormatError> { nerode_regex::compile(a) }
fn compile_each(a: &[impl AsRef<str>], b: &Options) -> Result<Vec<Compiled>, FormatError> { nerode_regex::compile_each(a, b) }
fn compile_union(a: &[impl AsRef<str>], b: &Options) -> Result<Compiled, FormatError> { nerode_regex::compile_union(a, b) }
fn compile_with(a: &str, b: &Options) -> Result<Compiled, FormatError> { nerode_regex::compile_with(a, b) }
fn compile_words(a: &[impl AsRef<str>], b: &Options) -> Result<Compiled, FormatError> { nerode_regex::compile_words(a, b) }
fn grouped_union_hint(a: &str) -> Option<Warning> { nerode_regex::grouped_union_hint(a) }
fn stray_letter_hint(a: &str, b: &Alphabet) -> Option<Warning> { nerode_regex::stray_letter_hint(a, b) }
fn union_hint(a: &str) -> Option<Warning> { nerode_regex::union_hint(a) }

#[cfg(feature = "all")]
mod with_features {
    use nerode_core::{Budget, Nfa};
    use nerode_letters::{FormatError, error::Result};
    use nerode_regex::{Syntax, WriteOptions};
    use std::{clone::Clone, default::Default, fmt::Debug, marker::Send, marker::Sync, marker::Unpin, string::String};
    fn WriteOptions_new() -> WriteOptions { WriteOptions::new() }
    fn WriteOptions_syntax(a: WriteOptions, b: Syntax) -> WriteOptions { WriteOptions::syntax(a, b) }
    fn WriteOptions_max_length(a: WriteOptions, b: usize) -> WriteOptions { WriteOptions::max_length(a, b) }
    fn WriteOptions_budget(a: WriteOptions, b: Budget) -> WriteOptions { WriteOptions::budget(a, b) }
    fn WriteOptions_traits_0(x: WriteOptions) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
    fn to_regex(a: &Nfa) -> Result<String, FormatError> { nerode_regex::to_regex(a) }
    fn to_regex_with(a: &Nfa, b: &WriteOptions) -> Result<String, FormatError> { nerode_regex::to_regex_with(a, b) }
}
