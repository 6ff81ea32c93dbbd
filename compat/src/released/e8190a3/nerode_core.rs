// Written by `cargo xtask record-interface e8190a3`. Do not edit.

use nerode_core::{Alphabet, Budget, CancelToken, Dfa, Edge, Error, LetterClasses, LetterId, Limit, LimitError, Nfa, NfaBuilder, Phase, Progress, Quantity, StateId, StateSet, Transition, Usage, WordCount, Words};
use std::{borrow::Cow, clone::Clone, cmp::Eq, cmp::Ord, cmp::PartialEq, cmp::PartialOrd, convert::AsRef, convert::From, convert::Into, convert::TryFrom, default::Default, fmt::Debug, fmt::Display, hash::Hash, iter::DoubleEndedIterator, iter::ExactSizeIterator, iter::FromIterator, iter::IntoIterator, iter::Iterator, marker::Copy, marker::Send, marker::Sync, marker::Unpin, ops::Fn, ops::FnMut, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, str::FromStr, string::String, sync::Arc, sync::atomic::AtomicBool, time::Duration, vec::Vec};
fn Alphabet_new<S>(a: impl IntoIterator<Item = S>) -> Alphabet where S: AsRef<str> { Alphabet::new::<S>(a) }
fn Alphabet_numbered(a: u32) -> Alphabet { Alphabet::numbered(a) }
fn Alphabet_len(a: &Alphabet) -> usize { Alphabet::len(a) }
fn Alphabet_is_empty(a: &Alphabet) -> bool { Alphabet::is_empty(a) }
fn Alphabet_name<'this>(a: &'this Alphabet, b: LetterId) -> &'this str { Alphabet::name(a, b) }
fn Alphabet_find(a: &Alphabet, b: &str) -> Option<LetterId> { Alphabet::find(a, b) }
fn Alphabet_letters(a: &Alphabet) -> impl ExactSizeIterator<Item = LetterId> + DoubleEndedIterator + Clone + use<> { Alphabet::letters(a) }
fn Alphabet_names<'this>(a: &'this Alphabet) -> impl ExactSizeIterator<Item = &'this str> + Clone { Alphabet::names(a) }
fn Alphabet_union(a: &Alphabet, b: &Alphabet) -> Alphabet { Alphabet::union(a, b) }
fn Alphabet_traits_0(x: Alphabet) -> impl Clone + Debug + Default + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Budget_new() -> Budget { Budget::new() }
fn Budget_max_states(a: Budget, b: usize) -> Budget { Budget::max_states(a, b) }
fn Budget_max_memory(a: Budget, b: usize) -> Budget { Budget::max_memory(a, b) }
fn Budget_timeout(a: Budget, b: Duration) -> Budget { Budget::timeout(a, b) }
fn Budget_threads(a: Budget, b: usize) -> Budget { Budget::threads(a, b) }
fn Budget_cancel_on(a: Budget, b: &CancelToken) -> Budget { Budget::cancel_on(a, b) }
fn Budget_on_progress(a: Budget, b: impl Fn(&Progress) + Send + Sync + 'static) -> Budget { Budget::on_progress(a, b) }
fn Budget_start(a: &Budget) -> Budget { Budget::start(a) }
fn Budget_usage(a: &Budget) -> Usage { Budget::usage(a) }
fn Budget_state_limit(a: &Budget) -> Option<usize> { Budget::state_limit(a) }
fn Budget_memory_limit(a: &Budget) -> Option<usize> { Budget::memory_limit(a) }
fn Budget_time_limit(a: &Budget) -> Option<Duration> { Budget::time_limit(a) }
fn Budget_thread_count(a: &Budget) -> usize { Budget::thread_count(a) }
fn Budget_traits_0(x: Budget) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn CancelToken_new() -> CancelToken { CancelToken::new() }
fn CancelToken_cancel(a: &CancelToken) { CancelToken::cancel(a) }
fn CancelToken_is_cancelled(a: &CancelToken) -> bool { CancelToken::is_cancelled(a) }
fn CancelToken_traits_0(x: CancelToken) -> impl Clone + Debug + Default + From<Arc<AtomicBool>> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Dfa_complement(a: &Dfa, b: &Alphabet, c: &Budget) -> Result<Dfa, Error> { Dfa::complement(a, b, c) }
fn Dfa_union(a: &Dfa, b: &Dfa, c: &Budget) -> Result<Dfa, Error> { Dfa::union(a, b, c) }
fn Dfa_intersection(a: &Dfa, b: &Dfa, c: &Budget) -> Result<Dfa, Error> { Dfa::intersection(a, b, c) }
fn Dfa_difference(a: &Dfa, b: &Dfa, c: &Budget) -> Result<Dfa, Error> { Dfa::difference(a, b, c) }
fn Dfa_symmetric_difference(a: &Dfa, b: &Dfa, c: &Budget) -> Result<Dfa, Error> { Dfa::symmetric_difference(a, b, c) }
fn Dfa_live_states(a: &Dfa) -> StateSet { Dfa::live_states(a) }
fn Dfa_trim(a: &Dfa) -> Dfa { Dfa::trim(a) }
fn Dfa_renumber(a: &Dfa) -> Dfa { Dfa::renumber(a) }
fn Dfa_complete(a: &Dfa, b: &Budget) -> Result<Dfa, Error> { Dfa::complete(a, b) }
fn Dfa_reverse(a: &Dfa) -> Nfa { Dfa::reverse(a) }
const _: u32 = Dfa::NO_MOVE;
fn Dfa_empty(a: Alphabet) -> Dfa { Dfa::empty(a) }
fn Dfa_new(a: Alphabet, b: StateId, c: StateSet, d: impl IntoIterator<Item = Transition>) -> Result<Dfa, Error> { Dfa::new(a, b, c, d) }
fn Dfa_from_table(a: Alphabet, b: StateId, c: StateSet, d: Vec<u32>) -> Result<Dfa, Error> { Dfa::from_table(a, b, c, d) }
fn Dfa_alphabet<'this>(a: &'this Dfa) -> &'this Alphabet { Dfa::alphabet(a) }
fn Dfa_start(a: &Dfa) -> StateId { Dfa::start(a) }
fn Dfa_state_count(a: &Dfa) -> usize { Dfa::state_count(a) }
fn Dfa_complete_state_count(a: &Dfa) -> usize { Dfa::complete_state_count(a) }
fn Dfa_transition_count(a: &Dfa) -> usize { Dfa::transition_count(a) }
fn Dfa_is_complete(a: &Dfa) -> bool { Dfa::is_complete(a) }
fn Dfa_states(a: &Dfa) -> impl ExactSizeIterator<Item = StateId> + DoubleEndedIterator + Clone + use<> { Dfa::states(a) }
fn Dfa_accepting_states<'this>(a: &'this Dfa) -> &'this StateSet { Dfa::accepting_states(a) }
fn Dfa_is_accepting(a: &Dfa, b: StateId) -> bool { Dfa::is_accepting(a, b) }
fn Dfa_next(a: &Dfa, b: StateId, c: LetterId) -> Option<StateId> { Dfa::next(a, b, c) }
fn Dfa_edges(a: &Dfa, b: StateId) -> impl Iterator<Item = Edge> + Clone { Dfa::edges(a, b) }
fn Dfa_transitions(a: &Dfa) -> impl Iterator<Item = Transition> + Clone { Dfa::transitions(a) }
fn Dfa_accepts<S>(a: &Dfa, b: impl IntoIterator<Item = S>) -> bool where S: AsRef<str> { Dfa::accepts::<S>(a, b) }
fn Dfa_accepts_letters(a: &Dfa, b: impl IntoIterator<Item = LetterId>) -> bool { Dfa::accepts_letters(a, b) }
fn Dfa_memory_usage(a: &Dfa) -> usize { Dfa::memory_usage(a) }
fn Dfa_count_words(a: &Dfa, b: usize, c: &Budget) -> Result<WordCount, Error> { Dfa::count_words(a, b, c) }
fn Dfa_count_weighted_words(a: &Dfa, b: usize, c: &[u64], d: &Budget) -> Result<WordCount, Error> { Dfa::count_weighted_words(a, b, c, d) }
fn Dfa_words<'this>(a: &'this Dfa, b: &Budget) -> Result<Words<'this>, Error> { Dfa::words(a, b) }
fn Dfa_shortest_word<'this>(a: &'this Dfa) -> Option<Vec<&'this str>> { Dfa::shortest_word(a) }
fn Dfa_is_finite(a: &Dfa) -> bool { Dfa::is_finite(a) }
fn Dfa_traits_0<'this>(x: Dfa) -> impl Clone + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + TryFrom<&'this Nfa, Error = Error> + Unpin + UnwindSafe { x }
fn Dfa_traits_1<'this>(x: Nfa) -> impl From<&'this Dfa> { x }
fn Edge_shape(x: Edge) { match x { Edge { letter: a, target: b } => { let a: LetterId = a; let b: StateId = b; let _ = Edge { letter: a, target: b }; } } }
fn Edge_new(a: impl Into<LetterId>, b: impl Into<StateId>) -> Edge { Edge::new(a, b) }
fn Edge_traits_0(x: Edge) -> impl Clone + Copy + Debug + Default + Eq + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Error_shape(x: Error) { match x { Error::Limit(a) => { let a: LimitError = a; let _ = Error::Limit(a); } Error::TooLarge { quantity: a, needed: b, supported: c } => { let a: Quantity = a; let b: u128 = b; let c: u128 = c; let _ = Error::TooLarge { quantity: a, needed: b, supported: c }; } Error::UnknownState(a) => { let a: StateId = a; let _ = Error::UnknownState(a); } Error::UnknownLetter(a) => { let a: LetterId = a; let _ = Error::UnknownLetter(a); } Error::Nondeterministic(a) => { let a: StateId = a; let _ = Error::Nondeterministic(a); } Error::InvalidArgument { name: a, reason: b } => { let a: &'static str = a; let b: String = b; let _ = Error::InvalidArgument { name: a, reason: b }; } _ => {} } }
fn Error_limit(a: &Error) -> Option<Limit> { Error::limit(a) }
fn Error_traits_0(x: Error) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + std::error::Error { x }
fn LetterClasses_new(a: &Nfa) -> LetterClasses { LetterClasses::new(a) }
fn LetterClasses_alphabet<'this>(a: &'this LetterClasses) -> &'this Alphabet { LetterClasses::alphabet(a) }
fn LetterClasses_class_of(a: &LetterClasses, b: LetterId) -> Option<LetterId> { LetterClasses::class_of(a, b) }
fn LetterClasses_compress<'a>(a: &LetterClasses, b: &'a Nfa) -> Cow<'a, Nfa> { LetterClasses::compress(a, b) }
fn LetterClasses_expand(a: &LetterClasses, b: Dfa, c: &Budget) -> Result<Dfa, Error> { LetterClasses::expand(a, b, c) }
fn LetterClasses_traits_0(x: LetterClasses) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
const fn LetterId_new(a: u32) -> LetterId { LetterId::new(a) }
const fn LetterId_get(a: LetterId) -> u32 { LetterId::get(a) }
const fn LetterId_index(a: LetterId) -> usize { LetterId::index(a) }
fn LetterId_traits_0(x: LetterId) -> impl Clone + Copy + Debug + Default + Display + Eq + From<u32> + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Limit_shape(x: Limit) { match x { Limit::States(a) => { let a: usize = a; let _ = Limit::States(a); } Limit::Memory(a) => { let a: usize = a; let _ = Limit::Memory(a); } Limit::Time(a) => { let a: Duration = a; let _ = Limit::Time(a); } Limit::Cancelled => {} _ => {} } }
fn Limit_traits_0(x: Limit) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn LimitError_limit(a: &LimitError) -> Limit { LimitError::limit(a) }
fn LimitError_progress<'this>(a: &'this LimitError) -> &'this Progress { LimitError::progress(a) }
fn LimitError_traits_0(x: LimitError) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + std::error::Error { x }
fn Nfa_union(a: &Nfa, b: &Nfa) -> Result<Nfa, Error> { Nfa::union(a, b) }
fn Nfa_concat(a: &Nfa, b: &Nfa) -> Result<Nfa, Error> { Nfa::concat(a, b) }
fn Nfa_star(a: &Nfa) -> Result<Nfa, Error> { Nfa::star(a) }
fn Nfa_intersection(a: &Nfa, b: &Nfa, c: &Budget) -> Result<Nfa, Error> { Nfa::intersection(a, b, c) }
fn Nfa_project<'a, S>(a: &'a Nfa, b: impl FnMut(&'a str) -> Option<S>) -> Nfa where S: AsRef<str> { Nfa::project::<S>(a, b) }
fn Nfa_remove_epsilon(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { Nfa::remove_epsilon(a, b) }
fn Nfa_accepts<S>(a: &Nfa, b: impl IntoIterator<Item = S>) -> bool where S: AsRef<str> { Nfa::accepts::<S>(a, b) }
fn Nfa_accepts_letters(a: &Nfa, b: impl IntoIterator<Item = LetterId>) -> bool { Nfa::accepts_letters(a, b) }
fn Nfa_step(a: &Nfa, b: &[StateId], c: LetterId) -> Vec<StateId> { Nfa::step(a, b, c) }
fn Nfa_epsilon_closure(a: &Nfa, b: impl IntoIterator<Item = StateId>) -> Vec<StateId> { Nfa::epsilon_closure(a, b) }
fn Nfa_reverse(a: &Nfa) -> Nfa { Nfa::reverse(a) }
fn Nfa_useful_states(a: &Nfa) -> StateSet { Nfa::useful_states(a) }
fn Nfa_trim(a: &Nfa) -> Nfa { Nfa::trim(a) }
fn Nfa_map_states(a: &Nfa, b: usize, c: impl Fn(StateId) -> Option<StateId>) -> Nfa { Nfa::map_states(a, b, c) }
fn Nfa_with_alphabet(a: &Nfa, b: &Alphabet) -> Nfa { Nfa::with_alphabet(a, b) }
fn Nfa_builder() -> NfaBuilder { Nfa::builder() }
fn Nfa_new(a: Alphabet, b: impl IntoIterator<Item = StateId>, c: StateSet, d: impl IntoIterator<Item = Transition>) -> Result<Nfa, Error> { Nfa::new(a, b, c, d) }
fn Nfa_with_epsilon_moves(a: Nfa, b: impl IntoIterator<Item = (StateId, StateId)>) -> Result<Nfa, Error> { Nfa::with_epsilon_moves(a, b) }
fn Nfa_alphabet<'this>(a: &'this Nfa) -> &'this Alphabet { Nfa::alphabet(a) }
fn Nfa_state_count(a: &Nfa) -> usize { Nfa::state_count(a) }
fn Nfa_transition_count(a: &Nfa) -> usize { Nfa::transition_count(a) }
fn Nfa_epsilon_count(a: &Nfa) -> usize { Nfa::epsilon_count(a) }
fn Nfa_states(a: &Nfa) -> impl ExactSizeIterator<Item = StateId> + DoubleEndedIterator + Clone + use<> { Nfa::states(a) }
fn Nfa_initial_states<'this>(a: &'this Nfa) -> &'this [StateId] { Nfa::initial_states(a) }
fn Nfa_accepting_states<'this>(a: &'this Nfa) -> &'this StateSet { Nfa::accepting_states(a) }
fn Nfa_is_accepting(a: &Nfa, b: StateId) -> bool { Nfa::is_accepting(a, b) }
fn Nfa_edges<'this>(a: &'this Nfa, b: StateId) -> &'this [Edge] { Nfa::edges(a, b) }
fn Nfa_successors(a: &Nfa, b: StateId, c: LetterId) -> impl Iterator<Item = StateId> + Clone { Nfa::successors(a, b, c) }
fn Nfa_epsilon_successors<'this>(a: &'this Nfa, b: StateId) -> &'this [StateId] { Nfa::epsilon_successors(a, b) }
fn Nfa_transitions(a: &Nfa) -> impl Iterator<Item = Transition> + Clone { Nfa::transitions(a) }
fn Nfa_epsilon_moves(a: &Nfa) -> impl Iterator<Item = (StateId, StateId)> + Clone { Nfa::epsilon_moves(a) }
fn Nfa_is_deterministic(a: &Nfa) -> bool { Nfa::is_deterministic(a) }
fn Nfa_memory_usage(a: &Nfa) -> usize { Nfa::memory_usage(a) }
fn Nfa_words<'this>(a: &'this Nfa, b: &Budget) -> Result<Words<'this>, Error> { Nfa::words(a, b) }
fn Nfa_shortest_word<'this>(a: &'this Nfa) -> Option<Vec<&'this str>> { Nfa::shortest_word(a) }
fn Nfa_is_finite(a: &Nfa) -> bool { Nfa::is_finite(a) }
fn Nfa_traits_0<'this>(x: Dfa) -> impl TryFrom<&'this Nfa, Error = Error> { x }
fn Nfa_traits_1<'this>(x: Nfa) -> impl Clone + Debug + Eq + From<&'this Dfa> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn NfaBuilder_new() -> NfaBuilder { NfaBuilder::new() }
fn NfaBuilder_add_state(a: &mut NfaBuilder) -> StateId { NfaBuilder::add_state(a) }
fn NfaBuilder_letter<'this>(a: &'this mut NfaBuilder, b: &str) -> &'this mut NfaBuilder { NfaBuilder::letter(a, b) }
fn NfaBuilder_initial<'this>(a: &'this mut NfaBuilder, b: impl Into<StateId>) -> &'this mut NfaBuilder { NfaBuilder::initial(a, b) }
fn NfaBuilder_accepting<'this>(a: &'this mut NfaBuilder, b: impl Into<StateId>) -> &'this mut NfaBuilder { NfaBuilder::accepting(a, b) }
fn NfaBuilder_transition<'this>(a: &'this mut NfaBuilder, b: impl Into<StateId>, c: &str, d: impl Into<StateId>) -> &'this mut NfaBuilder { NfaBuilder::transition(a, b, c, d) }
fn NfaBuilder_epsilon<'this>(a: &'this mut NfaBuilder, b: impl Into<StateId>, c: impl Into<StateId>) -> &'this mut NfaBuilder { NfaBuilder::epsilon(a, b, c) }
fn NfaBuilder_build(a: &mut NfaBuilder) -> Result<Nfa, Error> { NfaBuilder::build(a) }
fn NfaBuilder_traits_0(x: NfaBuilder) -> impl Clone + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Phase_shape(x: Phase) { match x { Phase::Read => {} Phase::Prepare => {} Phase::Bisimulation => {} Phase::Simulation => {} Phase::Reduce => {} Phase::Determinize => {} Phase::Minimize => {} Phase::Learn => {} Phase::Compare => {} Phase::Combine => {} Phase::Generate => {} Phase::Write => {} _ => {} } }
const _: () = assert!(Phase::Read as i128 == 0 && Phase::Prepare as i128 == 1 && Phase::Bisimulation as i128 == 2 && Phase::Simulation as i128 == 3 && Phase::Reduce as i128 == 4 && Phase::Determinize as i128 == 5 && Phase::Minimize as i128 == 6 && Phase::Learn as i128 == 7 && Phase::Compare as i128 == 8 && Phase::Combine as i128 == 9 && Phase::Generate as i128 == 10 && Phase::Write as i128 == 11);
const _: &'static [Phase] = Phase::ALL;
const fn Phase_name(a: Phase) -> &'static str { Phase::name(a) }
fn Phase_traits_0(x: Phase) -> impl Clone + Copy + Debug + Display + Eq + FromStr<Err = Error> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Progress_shape(x: Progress) { match x { Progress { phase: a, states: b, bytes: c, elapsed: d, .. } => { let a: Phase = a; let b: usize = b; let c: usize = c; let d: Duration = d; } } }
fn Progress_traits_0(x: Progress) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Quantity_shape(x: Quantity) { match x { Quantity::States => {} Quantity::Letters => {} Quantity::Transitions => {} Quantity::Bytes => {} _ => {} } }
const _: () = assert!(Quantity::States as i128 == 0 && Quantity::Letters as i128 == 1 && Quantity::Transitions as i128 == 2 && Quantity::Bytes as i128 == 3);
fn Quantity_traits_0(x: Quantity) -> impl Clone + Copy + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
const fn StateId_new(a: u32) -> StateId { StateId::new(a) }
const fn StateId_get(a: StateId) -> u32 { StateId::get(a) }
const fn StateId_index(a: StateId) -> usize { StateId::index(a) }
fn StateId_traits_0(x: StateId) -> impl Clone + Copy + Debug + Default + Display + Eq + From<u32> + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn StateSet_new(a: usize) -> StateSet { StateSet::new(a) }
fn StateSet_full(a: usize) -> StateSet { StateSet::full(a) }
fn StateSet_from_states(a: usize, b: impl IntoIterator<Item = StateId>) -> StateSet { StateSet::from_states(a, b) }
fn StateSet_universe(a: &StateSet) -> usize { StateSet::universe(a) }
fn StateSet_push(a: &mut StateSet, b: bool) { StateSet::push(a, b) }
fn StateSet_insert(a: &mut StateSet, b: StateId) -> bool { StateSet::insert(a, b) }
fn StateSet_remove(a: &mut StateSet, b: StateId) -> bool { StateSet::remove(a, b) }
fn StateSet_contains(a: &StateSet, b: StateId) -> bool { StateSet::contains(a, b) }
fn StateSet_len(a: &StateSet) -> usize { StateSet::len(a) }
fn StateSet_is_empty(a: &StateSet) -> bool { StateSet::is_empty(a) }
fn StateSet_iter(a: &StateSet) -> impl Iterator<Item = StateId> + Clone { StateSet::iter(a) }
fn StateSet_complement(a: StateSet) -> StateSet { StateSet::complement(a) }
fn StateSet_traits_0(x: StateSet) -> impl Clone + Debug + Default + Eq + FromIterator<bool> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Transition_shape(x: Transition) { match x { Transition { source: a, letter: b, target: c } => { let a: StateId = a; let b: LetterId = b; let c: StateId = c; let _ = Transition { source: a, letter: b, target: c }; } } }
fn Transition_new(a: impl Into<StateId>, b: impl Into<LetterId>, c: impl Into<StateId>) -> Transition { Transition::new(a, b, c) }
fn Transition_traits_0(x: Transition) -> impl Clone + Copy + Debug + Eq + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Usage_elapsed(a: &Usage) -> Duration { Usage::elapsed(a) }
fn Usage_peak_bytes(a: &Usage) -> usize { Usage::peak_bytes(a) }
fn Usage_phases(a: &Usage) -> impl Iterator<Item = (Phase, Duration)> { Usage::phases(a) }
fn Usage_traits_0(x: Usage) -> impl Clone + Debug + Default + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn WordCount_to_u128(a: &WordCount) -> Option<u128> { WordCount::to_u128(a) }
fn WordCount_traits_0(x: WordCount) -> impl Clone + Debug + Default + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Words_traits_0<'a>(x: Words<'a>) -> impl Iterator<Item = Result<Vec<&'a str>, Error>> + Send + Sync + Unpin { x }
fn Words_traits_1<'this>(x: Words<'this>) -> impl Debug { x }

#[cfg(feature = "all")]
mod with_features {
    use nerode_core::{Alphabet, Dfa, Error, LetterId, Nfa, StateId};
    use serde::{de::Deserialize, ser::Serialize};
    use std::{clone::Clone, cmp::Eq, cmp::Ord, cmp::PartialEq, cmp::PartialOrd, convert::From, convert::TryFrom, default::Default, fmt::Debug, fmt::Display, hash::Hash, marker::Copy, marker::Send, marker::Sync, marker::Unpin, panic::RefUnwindSafe, panic::UnwindSafe};
    fn Alphabet_traits_0(x: Alphabet) -> impl Clone + Debug + Default + Eq + Hash + PartialEq + RefUnwindSafe + Send + Serialize + Sync + Unpin + UnwindSafe { x }
    fn Alphabet_traits_1<'de>(x: Alphabet) -> impl Deserialize<'de> { x }
    fn Dfa_traits_0<'this>(x: Dfa) -> impl Clone + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Serialize + Sync + TryFrom<&'this Nfa, Error = Error> + Unpin + UnwindSafe { x }
    fn Dfa_traits_1<'de>(x: Dfa) -> impl Deserialize<'de> { x }
    fn Dfa_traits_2<'this>(x: Nfa) -> impl From<&'this Dfa> { x }
    fn LetterId_traits_0(x: LetterId) -> impl Clone + Copy + Debug + Default + Display + Eq + From<u32> + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Serialize + Sync + Unpin + UnwindSafe { x }
    fn LetterId_traits_1<'de>(x: LetterId) -> impl Deserialize<'de> { x }
    fn Nfa_traits_1<'this>(x: Nfa) -> impl Clone + Debug + Eq + From<&'this Dfa> + Hash + PartialEq + RefUnwindSafe + Send + Serialize + Sync + Unpin + UnwindSafe { x }
    fn Nfa_traits_2<'de>(x: Nfa) -> impl Deserialize<'de> { x }
    fn StateId_traits_0(x: StateId) -> impl Clone + Copy + Debug + Default + Display + Eq + From<u32> + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Serialize + Sync + Unpin + UnwindSafe { x }
    fn StateId_traits_1<'de>(x: StateId) -> impl Deserialize<'de> { x }
}
