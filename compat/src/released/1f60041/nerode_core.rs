// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_core::{Alphabet, AutomatonRef, Budget, CancelToken, CoarsestAlphabet, Dfa, Edge, Error, JointAlphabet, LabelledNfa, Labels, LetterClasses, LetterId, LetterWords, Limit, LimitError, Match, Mealy, Moore, Nfa, NfaBuilder, Phase, Progress, Quantity, RandomWords, StateId, StateSet, Transition, Usage, WordCount, Words, classes::BitClasses, classes::BitSet, classes::BitSpace, classes::Classes, classes::RangeClasses, classes::RangeSet, classes::Unit, support::ByteSize, support::ChainOrder, support::EpsilonFree, support::Explorer, support::Meter, support::Pacer, support::Product, support::Rng, support::Rows, support::Sliced, support::bits::Ones};
use std::{borrow::Cow, clone::Clone, cmp::Eq, cmp::Ord, cmp::PartialEq, cmp::PartialOrd, collections::TryReserveError, convert::AsRef, convert::From, convert::Into, convert::TryFrom, default::Default, fmt::Debug, fmt::Display, future::Future, hash::Hash, hash::Hasher, iter::DoubleEndedIterator, iter::ExactSizeIterator, iter::FromIterator, iter::IntoIterator, iter::Iterator, marker::Copy, marker::Send, marker::Sync, marker::Unpin, ops::Deref, ops::Drop, ops::Fn, ops::FnMut, ops::FnOnce, ops::Index, ops::Range, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, str::FromStr, string::String, sync::Arc, sync::atomic::AtomicBool, time::Duration, time::Instant, vec::Vec};
fn Alphabet_letter_for(a: &Alphabet, b: &str) -> Option<LetterId> { Alphabet::letter_for(a, b) }
fn Alphabet_word_name<'this>(a: &'this Alphabet, b: LetterId) -> &'this str { Alphabet::word_name(a, b) }
fn Alphabet_member<'this>(a: &'this Alphabet, b: LetterId) -> Cow<'this, str> { Alphabet::member(a, b) }
fn Alphabet_label(a: &Alphabet, b: &[LetterId]) -> String { Alphabet::label(a, b) }
fn Alphabet_heading(a: &Alphabet, b: LetterId) -> String { Alphabet::heading(a, b) }
fn Alphabet_format_word(a: &Alphabet, b: &[LetterId]) -> String { Alphabet::format_word(a, b) }
fn Alphabet_nth_member(a: &Alphabet, b: LetterId, c: u64) -> Option<(String, String)> { Alphabet::nth_member(a, b, c) }
fn Alphabet_has_compact_words(a: &Alphabet) -> bool { Alphabet::has_compact_words(a) }
fn Alphabet_new<S>(a: impl IntoIterator<Item = S>) -> Alphabet where S: AsRef<str> { Alphabet::new::<S>(a) }
fn Alphabet_numbered(a: u32) -> Alphabet { Alphabet::numbered(a) }
fn Alphabet_from_range_sets(a: Unit, b: &[RangeSet], c: &mut Meter) -> Result<(Alphabet, Rows<LetterId>), Error> { Alphabet::from_range_sets(a, b, c) }
fn Alphabet_from_bit_sets(a: BitSpace, b: &[BitSet], c: &mut Meter) -> Result<(Alphabet, Rows<LetterId>), Error> { Alphabet::from_bit_sets(a, b, c) }
fn Alphabet_classes<'this>(a: &'this Alphabet) -> Option<&'this Classes> { Alphabet::classes(a) }
fn Alphabet_class_size(a: &Alphabet, b: LetterId) -> Option<u64> { Alphabet::class_size(a, b) }
fn Alphabet_len(a: &Alphabet) -> usize { Alphabet::len(a) }
fn Alphabet_is_empty(a: &Alphabet) -> bool { Alphabet::is_empty(a) }
fn Alphabet_name<'this>(a: &'this Alphabet, b: LetterId) -> &'this str { Alphabet::name(a, b) }
fn Alphabet_find(a: &Alphabet, b: &str) -> Option<LetterId> { Alphabet::find(a, b) }
fn Alphabet_letters(a: &Alphabet) -> impl ExactSizeIterator<Item = LetterId> + DoubleEndedIterator + Clone + use<> { Alphabet::letters(a) }
fn Alphabet_names<'this>(a: &'this Alphabet) -> impl ExactSizeIterator<Item = &'this str> + Clone { Alphabet::names(a) }
fn Alphabet_union(a: &Alphabet, b: &Alphabet) -> Alphabet { Alphabet::union(a, b) }
fn Alphabet_has_same_classes(a: &Alphabet, b: &Alphabet) -> bool { Alphabet::has_same_classes(a, b) }
fn Alphabet_hash_classes(a: &Alphabet, b: &mut impl Hasher) { Alphabet::hash_classes(a, b) }
fn Alphabet_letters_of_text<'a>(a: &'a Alphabet, b: &'a str) -> impl Iterator<Item = LetterId> + 'a { Alphabet::letters_of_text(a, b) }
fn Alphabet_bytes_of_prefix(a: &Alphabet, b: &str, c: usize) -> usize { Alphabet::bytes_of_prefix(a, b, c) }
fn Alphabet_traits_0(x: Alphabet) -> impl Clone + Debug + Default + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn AutomatonRef_shape<'a>(x: AutomatonRef<'a>) { match x { AutomatonRef::Nfa(a) => { let a: &'a Nfa = a; let _ = AutomatonRef::Nfa(a); } AutomatonRef::Dfa(a) => { let a: &'a Dfa = a; let _ = AutomatonRef::Dfa(a); } } }
fn AutomatonRef_alphabet<'a>(a: AutomatonRef<'a>) -> &'a Alphabet { AutomatonRef::alphabet(a) }
fn AutomatonRef_accepting<'a>(a: AutomatonRef<'a>) -> &'a StateSet { AutomatonRef::accepting(a) }
fn AutomatonRef_state_count<'a>(a: AutomatonRef<'a>) -> usize { AutomatonRef::state_count(a) }
fn AutomatonRef_states<'a>(a: AutomatonRef<'a>) -> impl Iterator<Item = StateId> + Clone + use<> { AutomatonRef::states(a) }
fn AutomatonRef_initial<'a>(a: AutomatonRef<'a>) -> Vec<StateId> { AutomatonRef::initial(a) }
fn AutomatonRef_for_edges<'a>(a: AutomatonRef<'a>, b: StateId, c: impl FnMut(Edge)) { AutomatonRef::for_edges(a, b, c) }
fn AutomatonRef_transition_count<'a>(a: AutomatonRef<'a>) -> usize { AutomatonRef::transition_count(a) }
fn AutomatonRef_epsilon_count<'a>(a: AutomatonRef<'a>) -> usize { AutomatonRef::epsilon_count(a) }
fn AutomatonRef_epsilon_successors<'a>(a: AutomatonRef<'a>, b: StateId) -> &'a [StateId] { AutomatonRef::epsilon_successors(a, b) }
fn AutomatonRef_epsilon_moves<'a>(a: AutomatonRef<'a>) -> impl Iterator<Item = (StateId, StateId)> { AutomatonRef::epsilon_moves(a) }
fn AutomatonRef_is_deterministic<'a>(a: AutomatonRef<'a>) -> bool { AutomatonRef::is_deterministic(a) }
fn AutomatonRef_used_letters<'a>(a: AutomatonRef<'a>) -> Vec<LetterId> { AutomatonRef::used_letters(a) }
fn AutomatonRef_to_nfa<'a>(a: AutomatonRef<'a>, b: &mut Meter) -> Result<Cow<'a, Nfa>, Error> { AutomatonRef::to_nfa(a, b) }
fn AutomatonRef_join<'a>(a: impl IntoIterator<Item = AutomatonRef<'a>>, b: &mut Meter) -> Result<JointAlphabet, Error> { AutomatonRef::join(a, b) }
fn AutomatonRef_substitute<'a, 'i>(a: AutomatonRef<'a>, b: &Alphabet, c: impl Fn(LetterId) -> &'i [LetterId], d: &mut Meter) -> Result<Nfa, Error> { AutomatonRef::substitute(a, b, c, d) }
fn AutomatonRef_traits_0<'a>(x: AutomatonRef<'a>) -> impl Clone + Copy + Debug + From<&'a Dfa> + From<&'a Nfa> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Budget_new() -> Budget { Budget::new() }
fn Budget_max_states(a: Budget, b: usize) -> Budget { Budget::max_states(a, b) }
fn Budget_max_memory(a: Budget, b: usize) -> Budget { Budget::max_memory(a, b) }
fn Budget_max_process_memory(a: Budget, b: usize) -> Budget { Budget::max_process_memory(a, b) }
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
fn CoarsestAlphabet_new<E, R>(a: &Alphabet, b: impl IntoIterator<Item = R>, c: &mut Meter) -> Result<Option<CoarsestAlphabet>, Error> where E: Ord, R: IntoIterator<Item = (LetterId, E)> { CoarsestAlphabet::new::<E, R>(a, b, c) }
fn CoarsestAlphabet_alphabet<'this>(a: &'this CoarsestAlphabet) -> &'this Alphabet { CoarsestAlphabet::alphabet(a) }
fn CoarsestAlphabet_group<'this>(a: &'this CoarsestAlphabet, b: LetterId) -> &'this [LetterId] { CoarsestAlphabet::group(a, b) }
fn CoarsestAlphabet_image(a: &CoarsestAlphabet, b: LetterId) -> Option<LetterId> { CoarsestAlphabet::image(a, b) }
fn CoarsestAlphabet_traits_0(x: CoarsestAlphabet) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Dfa_complement(a: &Dfa, b: &Alphabet, c: &Budget) -> Result<Dfa, Error> { Dfa::complement(a, b, c) }
fn Dfa_union(a: &Dfa, b: &Dfa, c: &Budget) -> Result<Dfa, Error> { Dfa::union(a, b, c) }
fn Dfa_intersection(a: &Dfa, b: &Dfa, c: &Budget) -> Result<Dfa, Error> { Dfa::intersection(a, b, c) }
fn Dfa_difference(a: &Dfa, b: &Dfa, c: &Budget) -> Result<Dfa, Error> { Dfa::difference(a, b, c) }
fn Dfa_symmetric_difference(a: &Dfa, b: &Dfa, c: &Budget) -> Result<Dfa, Error> { Dfa::symmetric_difference(a, b, c) }
fn Dfa_coarsen<'this>(a: &'this Dfa, b: &Budget) -> Result<Cow<'this, Dfa>, Error> { Dfa::coarsen(a, b) }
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
fn Dfa_count_all_words(a: &Dfa, b: &[u64], c: &Budget) -> Result<Option<WordCount>, Error> { Dfa::count_all_words(a, b, c) }
fn Dfa_words<'this>(a: &'this Dfa, b: &Budget) -> Result<Words<'this>, Error> { Dfa::words(a, b) }
fn Dfa_random_words(a: &Dfa, b: Option<usize>, c: &[u64], d: u64, e: &Budget) -> Result<RandomWords, Error> { Dfa::random_words(a, b, c, d, e) }
fn Dfa_shortest_word<'this>(a: &'this Dfa) -> Option<Vec<&'this str>> { Dfa::shortest_word(a) }
fn Dfa_is_finite(a: &Dfa) -> bool { Dfa::is_finite(a) }
fn Dfa_traits_0<'a>(x: AutomatonRef<'a>) -> impl From<&'a Dfa> { x }
fn Dfa_traits_1<'this>(x: Dfa) -> impl Clone + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + TryFrom<&'this Nfa, Error = Error> + Unpin + UnwindSafe { x }
fn Dfa_traits_2<'this>(x: Nfa) -> impl From<&'this Dfa> { x }
fn Edge_shape(x: Edge) { match x { Edge { letter: a, target: b } => { let a: LetterId = a; let b: StateId = b; let _ = Edge { letter: a, target: b }; } } }
fn Edge_new(a: impl Into<LetterId>, b: impl Into<StateId>) -> Edge { Edge::new(a, b) }
fn Edge_traits_0(x: Edge) -> impl Clone + Copy + Debug + Default + Eq + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Error_shape(x: Error) { match x { Error::Limit(a) => { let a: LimitError = a; let _ = Error::Limit(a); } Error::TooLarge { quantity: a, needed: b, supported: c } => { let a: Quantity = a; let b: u128 = b; let c: u128 = c; let _ = Error::TooLarge { quantity: a, needed: b, supported: c }; } Error::UnknownState(a) => { let a: StateId = a; let _ = Error::UnknownState(a); } Error::UnknownLetter(a) => { let a: LetterId = a; let _ = Error::UnknownLetter(a); } Error::Nondeterministic(a) => { let a: StateId = a; let _ = Error::Nondeterministic(a); } Error::InvalidArgument { name: a, reason: b } => { let a: &'static str = a; let b: String = b; let _ = Error::InvalidArgument { name: a, reason: b }; } Error::IncompatibleLetters { reason: a } => { let a: String = a; let _ = Error::IncompatibleLetters { reason: a }; } _ => {} } }
fn Error_limit(a: &Error) -> Option<Limit> { Error::limit(a) }
fn Error_traits_0(x: Error) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + std::error::Error { x }
fn JointAlphabet_new(a: &[(&Alphabet, &[LetterId])], b: &mut Meter) -> Result<JointAlphabet, Error> { JointAlphabet::new(a, b) }
fn JointAlphabet_alphabet<'this>(a: &'this JointAlphabet) -> &'this Alphabet { JointAlphabet::alphabet(a) }
fn JointAlphabet_image<'this>(a: &'this JointAlphabet, b: usize, c: LetterId) -> &'this [LetterId] { JointAlphabet::image(a, b, c) }
fn JointAlphabet_traits_0(x: JointAlphabet) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn LabelledNfa_new<L, S>(a: Nfa, b: impl IntoIterator<Item = (L, S)>) -> Result<LabelledNfa<L>, Error> where S: IntoIterator<Item = StateId> { LabelledNfa::new::<S>(a, b) }
fn LabelledNfa_from_rules<L>(a: impl IntoIterator<Item = (L, Nfa)>) -> Result<LabelledNfa<L>, Error> { LabelledNfa::from_rules(a) }
fn LabelledNfa_nfa<'this, L>(a: &'this LabelledNfa<L>) -> &'this Nfa { LabelledNfa::nfa(a) }
fn LabelledNfa_labels<'this, L>(a: &'this LabelledNfa<L>) -> &'this [L] { LabelledNfa::labels(a) }
fn LabelledNfa_rules<'this, L>(a: &'this LabelledNfa<L>) -> impl ExactSizeIterator<Item = (&'this L, &'this [StateId])> + Clone { LabelledNfa::rules(a) }
fn LabelledNfa_map<'a, L, M>(a: &'a LabelledNfa<L>, b: impl FnMut(&'a L) -> M) -> LabelledNfa<M> { LabelledNfa::map::<M>(a, b) }
fn LabelledNfa_matches<'this, L, S>(a: &'this LabelledNfa<L>, b: impl IntoIterator<Item = S>) -> Vec<&'this L> where S: AsRef<str> { LabelledNfa::matches::<S>(a, b) }
fn LabelledNfa_matches_letters<'this, L>(a: &'this LabelledNfa<L>, b: impl IntoIterator<Item = LetterId>) -> Vec<&'this L> { LabelledNfa::matches_letters(a, b) }
fn LabelledNfa_longest_match<'this, L>(a: &'this LabelledNfa<L>, b: impl IntoIterator<Item = LetterId>) -> Option<Match<Vec<&'this L>>> { LabelledNfa::longest_match(a, b) }
fn LabelledNfa_coarsen<'this, L>(a: &'this LabelledNfa<L>, b: &Budget) -> Result<Cow<'this, LabelledNfa<L>>, Error> where L: Clone { LabelledNfa::coarsen(a, b) }
fn LabelledNfa_traits_0<L>(x: LabelledNfa<L>) -> impl Clone where L: Clone { x }
fn LabelledNfa_traits_1<L>(x: LabelledNfa<L>) -> impl Debug where L: Debug { x }
fn LabelledNfa_traits_2<L>(x: LabelledNfa<L>) -> impl Eq where L: Eq { x }
fn LabelledNfa_traits_3<L>(x: LabelledNfa<L>) -> impl Hash where L: Hash { x }
fn LabelledNfa_traits_4<L>(x: LabelledNfa<L>) -> impl PartialEq where L: PartialEq { x }
fn LabelledNfa_traits_5<L>(x: LabelledNfa<L>) -> impl RefUnwindSafe where L: RefUnwindSafe { x }
fn LabelledNfa_traits_6<L>(x: LabelledNfa<L>) -> impl Send where L: Send { x }
fn LabelledNfa_traits_7<L>(x: LabelledNfa<L>) -> impl Sync where L: Sync { x }
fn LabelledNfa_traits_8<L>(x: LabelledNfa<L>) -> impl Unpin where L: Unpin { x }
fn LabelledNfa_traits_9<L>(x: LabelledNfa<L>) -> impl UnwindSafe where L: UnwindSafe { x }
fn LabelledNfa_traits_10<'this, O>(x: LabelledNfa<O>) -> impl From<&'this Moore<O>> where O: Clone { x }
fn Labels_traits_0<L>(x: Labels<L>) -> impl Deref<Target = [L]> + Unpin { x }
fn Labels_traits_1<L>(x: Labels<L>) -> impl Clone where L: Clone { x }
fn Labels_traits_2<L>(x: Labels<L>) -> impl Debug where L: Debug { x }
fn Labels_traits_3<L>(x: Labels<L>) -> impl Display where L: Display { x }
fn Labels_traits_4<L>(x: Labels<L>) -> impl Eq where L: Eq { x }
fn Labels_traits_5<L>(x: Labels<L>) -> impl Hash where L: Hash { x }
fn Labels_traits_6<L>(x: Labels<L>) -> impl FromIterator<L> + Ord where L: Ord { x }
fn Labels_traits_7<L>(x: Labels<L>) -> impl PartialEq where L: PartialEq { x }
fn Labels_traits_8<L>(x: Labels<L>) -> impl PartialOrd where L: PartialOrd { x }
fn Labels_traits_9<L>(x: Labels<L>) -> impl RefUnwindSafe where L: RefUnwindSafe { x }
fn Labels_traits_10<L>(x: Labels<L>) -> impl Send where L: Send { x }
fn Labels_traits_11<L>(x: Labels<L>) -> impl Sync where L: Sync { x }
fn Labels_traits_12<L>(x: Labels<L>) -> impl UnwindSafe where L: UnwindSafe { x }
fn LetterClasses_new(a: &Nfa) -> LetterClasses { LetterClasses::new(a) }
fn LetterClasses_with_compressed(a: &Nfa) -> (LetterClasses, Cow<'_, Nfa>) { LetterClasses::with_compressed(a) }
fn LetterClasses_alphabet<'this>(a: &'this LetterClasses) -> &'this Alphabet { LetterClasses::alphabet(a) }
fn LetterClasses_class_of(a: &LetterClasses, b: LetterId) -> Option<LetterId> { LetterClasses::class_of(a, b) }
fn LetterClasses_compress<'a>(a: &LetterClasses, b: &'a Nfa) -> Cow<'a, Nfa> { LetterClasses::compress(a, b) }
fn LetterClasses_expand(a: &LetterClasses, b: Dfa, c: &Budget) -> Result<Dfa, Error> { LetterClasses::expand(a, b, c) }
fn LetterClasses_traits_0(x: LetterClasses) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
const fn LetterId_new(a: u32) -> LetterId { LetterId::new(a) }
const fn LetterId_get(a: LetterId) -> u32 { LetterId::get(a) }
const fn LetterId_index(a: LetterId) -> usize { LetterId::index(a) }
fn LetterId_traits_0(x: LetterId) -> impl Clone + Copy + Debug + Default + Display + Eq + From<u32> + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn LetterWords_traits_0(x: LetterWords) -> impl Debug + Iterator<Item = Result<Vec<LetterId>, Error>> + Send + Sync + Unpin { x }
fn Limit_shape(x: Limit) { match x { Limit::States(a) => { let a: usize = a; let _ = Limit::States(a); } Limit::Memory(a) => { let a: usize = a; let _ = Limit::Memory(a); } Limit::Time(a) => { let a: Duration = a; let _ = Limit::Time(a); } Limit::Cancelled => {} _ => {} } }
fn Limit_traits_0(x: Limit) -> impl Clone + Copy + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn LimitError_limit(a: &LimitError) -> Limit { LimitError::limit(a) }
fn LimitError_progress<'this>(a: &'this LimitError) -> &'this Progress { LimitError::progress(a) }
fn LimitError_traits_0(x: LimitError) -> impl Clone + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + std::error::Error { x }
fn Match_shape<O>(x: Match<O>) { match x { Match { len: a, output: b } => { let a: usize = a; let b: O = b; let _ = Match { len: a, output: b }; } } }
fn Match_traits_0<O>(x: Match<O>) -> impl Clone where O: Clone { x }
fn Match_traits_1<O>(x: Match<O>) -> impl Copy where O: Copy { x }
fn Match_traits_2<O>(x: Match<O>) -> impl Debug where O: Debug { x }
fn Match_traits_3<O>(x: Match<O>) -> impl Eq where O: Eq { x }
fn Match_traits_4<O>(x: Match<O>) -> impl Hash where O: Hash { x }
fn Match_traits_5<O>(x: Match<O>) -> impl PartialEq where O: PartialEq { x }
fn Match_traits_6<O>(x: Match<O>) -> impl RefUnwindSafe where O: RefUnwindSafe { x }
fn Match_traits_7<O>(x: Match<O>) -> impl Send where O: Send { x }
fn Match_traits_8<O>(x: Match<O>) -> impl Sync where O: Sync { x }
fn Match_traits_9<O>(x: Match<O>) -> impl Unpin where O: Unpin { x }
fn Match_traits_10<O>(x: Match<O>) -> impl UnwindSafe where O: UnwindSafe { x }
fn Mealy_coarsen<'this, O>(a: &'this Mealy<O>, b: &Budget) -> Result<Cow<'this, Mealy<O>>, Error> where O: Clone { Mealy::coarsen(a, b) }
fn Mealy_new<O>(a: Alphabet, b: StateId, c: usize, d: impl IntoIterator<Item = (Transition, O)>) -> Result<Mealy<O>, Error> where O: Eq + Hash { Mealy::new(a, b, c, d) }
fn Mealy_from_dfa<O>(a: Dfa, b: impl FnMut(Transition) -> O) -> Mealy<O> where O: Eq + Hash { Mealy::from_dfa(a, b) }
fn Mealy_dfa<'this, O>(a: &'this Mealy<O>) -> &'this Dfa { Mealy::dfa(a) }
fn Mealy_alphabet<'this, O>(a: &'this Mealy<O>) -> &'this Alphabet { Mealy::alphabet(a) }
fn Mealy_state_count<O>(a: &Mealy<O>) -> usize { Mealy::state_count(a) }
fn Mealy_outputs<'this, O>(a: &'this Mealy<O>) -> &'this [O] { Mealy::outputs(a) }
fn Mealy_edges<'this, O>(a: &'this Mealy<O>, b: StateId) -> impl Iterator<Item = (Edge, &'this O)> + Clone { Mealy::edges(a, b) }
fn Mealy_transitions<'this, O>(a: &'this Mealy<O>) -> impl Iterator<Item = (Transition, &'this O)> + Clone { Mealy::transitions(a) }
fn Mealy_next<'this, O>(a: &'this Mealy<O>, b: StateId, c: LetterId) -> Option<(StateId, &'this O)> { Mealy::next(a, b, c) }
fn Mealy_run<'this, O, S>(a: &'this Mealy<O>, b: impl IntoIterator<Item = S>) -> Option<Vec<&'this O>> where S: AsRef<str> { Mealy::run::<S>(a, b) }
fn Mealy_run_letters<'this, O>(a: &'this Mealy<O>, b: impl IntoIterator<Item = LetterId>) -> Option<Vec<&'this O>> { Mealy::run_letters(a, b) }
fn Mealy_map<'a, O, P>(a: &'a Mealy<O>, b: impl FnMut(&'a O) -> P) -> Mealy<P> where P: Eq + Hash { Mealy::map::<P>(a, b) }
fn Mealy_memory_usage<O>(a: &Mealy<O>) -> usize { Mealy::memory_usage(a) }
fn Mealy_product<O, P, R>(a: &Mealy<O>, b: &Mealy<P>, c: &Budget, d: impl FnMut(&O, &P) -> R) -> Result<Mealy<R>, Error> where O: Clone + Eq + Hash, P: Clone, R: Eq + Hash { Mealy::product::<P, R>(a, b, c, d) }
fn Mealy_to_moore<O>(a: &Mealy<O>, b: &Budget) -> Result<Moore<O>, Error> where O: Clone + Eq + Hash { Mealy::to_moore(a, b) }
fn Mealy_traits_0<O>(x: Mealy<O>) -> impl Clone where O: Clone { x }
fn Mealy_traits_1<O>(x: Mealy<O>) -> impl Debug where O: Debug { x }
fn Mealy_traits_2<O>(x: Mealy<O>) -> impl Display where O: Display { x }
fn Mealy_traits_3<O>(x: Mealy<O>) -> impl Eq where O: Eq { x }
fn Mealy_traits_4<O>(x: Mealy<O>) -> impl Hash where O: Hash { x }
fn Mealy_traits_5<O>(x: Mealy<O>) -> impl PartialEq where O: PartialEq { x }
fn Mealy_traits_6<O>(x: Mealy<O>) -> impl RefUnwindSafe where O: RefUnwindSafe { x }
fn Mealy_traits_7<O>(x: Mealy<O>) -> impl Send where O: Send { x }
fn Mealy_traits_8<O>(x: Mealy<O>) -> impl Sync where O: Sync { x }
fn Mealy_traits_9<O>(x: Mealy<O>) -> impl Unpin where O: Unpin { x }
fn Mealy_traits_10<O>(x: Mealy<O>) -> impl UnwindSafe where O: UnwindSafe { x }
fn Moore_coarsen<'this, O>(a: &'this Moore<O>, b: &Budget) -> Result<Cow<'this, Moore<O>>, Error> where O: Clone { Moore::coarsen(a, b) }
fn Moore_new<O>(a: Alphabet, b: StateId, c: impl IntoIterator<Item = Option<O>>, d: impl IntoIterator<Item = Transition>) -> Result<Moore<O>, Error> where O: Eq + Hash { Moore::new(a, b, c, d) }
fn Moore_on_states<O>(a: Dfa, b: impl FnMut(StateId) -> Option<O>) -> Moore<O> where O: Eq + Hash { Moore::on_states(a, b) }
fn Moore_from_dfa<O>(a: Dfa, b: impl FnMut(StateId) -> O) -> Moore<O> where O: Eq + Hash { Moore::from_dfa(a, b) }
fn Moore_dfa<'this, O>(a: &'this Moore<O>) -> &'this Dfa { Moore::dfa(a) }
fn Moore_alphabet<'this, O>(a: &'this Moore<O>) -> &'this Alphabet { Moore::alphabet(a) }
fn Moore_state_count<O>(a: &Moore<O>) -> usize { Moore::state_count(a) }
fn Moore_output<'this, O>(a: &'this Moore<O>, b: StateId) -> Option<&'this O> { Moore::output(a, b) }
fn Moore_outputs<'this, O>(a: &'this Moore<O>) -> &'this [O] { Moore::outputs(a) }
fn Moore_classify<'this, O, S>(a: &'this Moore<O>, b: impl IntoIterator<Item = S>) -> Option<&'this O> where S: AsRef<str> { Moore::classify::<S>(a, b) }
fn Moore_classify_letters<'this, O>(a: &'this Moore<O>, b: impl IntoIterator<Item = LetterId>) -> Option<&'this O> { Moore::classify_letters(a, b) }
fn Moore_longest_match<'this, O>(a: &'this Moore<O>, b: impl IntoIterator<Item = LetterId>) -> Option<Match<&'this O>> { Moore::longest_match(a, b) }
fn Moore_longest_match_in<'this, O>(a: &'this Moore<O>, b: &str) -> Option<Match<&'this O>> { Moore::longest_match_in(a, b) }
fn Moore_acceptor<O>(a: &Moore<O>, b: impl FnMut(&O) -> bool) -> Dfa { Moore::acceptor(a, b) }
fn Moore_map<'a, O, P>(a: &'a Moore<O>, b: impl FnMut(&'a O) -> P) -> Moore<P> where P: Eq + Hash { Moore::map::<P>(a, b) }
fn Moore_filter_map<'a, O, P>(a: &'a Moore<O>, b: impl FnMut(&'a O) -> Option<P>) -> Moore<P> where P: Eq + Hash { Moore::filter_map::<P>(a, b) }
fn Moore_product<'a, 'b, O, P, R>(a: &'a Moore<O>, b: &'b Moore<P>, c: &Budget, d: impl FnMut(Option<&'a O>, Option<&'b P>) -> Option<R>) -> Result<Moore<R>, Error> where R: Eq + Hash { Moore::product::<P, R>(a, b, c, d) }
fn Moore_memory_usage<O>(a: &Moore<O>) -> usize { Moore::memory_usage(a) }
fn Moore_trim<O>(a: &Moore<O>) -> Moore<O> where O: Clone + Eq + Hash { Moore::trim(a) }
fn Moore_complete<O>(a: &Moore<O>, b: &Budget) -> Result<Moore<O>, Error> where O: Clone + Eq + Hash { Moore::complete(a, b) }
fn Moore_traits_0<'this, O>(x: LabelledNfa<O>) -> impl From<&'this Moore<O>> where O: Clone { x }
fn Moore_traits_1<O>(x: Moore<O>) -> impl Clone where O: Clone { x }
fn Moore_traits_2<O>(x: Moore<O>) -> impl Debug where O: Debug { x }
fn Moore_traits_3<O>(x: Moore<O>) -> impl Display where O: Display { x }
fn Moore_traits_4<O>(x: Moore<O>) -> impl Eq where O: Eq { x }
fn Moore_traits_5<O>(x: Moore<O>) -> impl Hash where O: Hash { x }
fn Moore_traits_6<O>(x: Moore<O>) -> impl PartialEq where O: PartialEq { x }
fn Moore_traits_7<O>(x: Moore<O>) -> impl RefUnwindSafe where O: RefUnwindSafe { x }
fn Moore_traits_8<O>(x: Moore<O>) -> impl Send where O: Send { x }
fn Moore_traits_9<O>(x: Moore<O>) -> impl Sync where O: Sync { x }
fn Moore_traits_10<O>(x: Moore<O>) -> impl Unpin where O: Unpin { x }
fn Moore_traits_11<O>(x: Moore<O>) -> impl UnwindSafe where O: UnwindSafe { x }
fn Nfa_union(a: &Nfa, b: &Nfa) -> Result<Nfa, Error> { Nfa::union(a, b) }
fn Nfa_concat(a: &Nfa, b: &Nfa) -> Result<Nfa, Error> { Nfa::concat(a, b) }
fn Nfa_star(a: &Nfa) -> Result<Nfa, Error> { Nfa::star(a) }
fn Nfa_intersection(a: &Nfa, b: &Nfa, c: &Budget) -> Result<Nfa, Error> { Nfa::intersection(a, b, c) }
fn Nfa_remove_epsilon(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { Nfa::remove_epsilon(a, b) }
fn Nfa_remove_epsilon_in_full(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { Nfa::remove_epsilon_in_full(a, b) }
fn Nfa_bypass_junctions(a: &Nfa, b: &Budget) -> Result<Nfa, Error> { Nfa::bypass_junctions(a, b) }
fn Nfa_align<'a>(a: &[&'a Nfa], b: &Budget) -> Result<Vec<Cow<'a, Nfa>>, Error> { Nfa::align(a, b) }
fn Nfa_coarsen<'this>(a: &'this Nfa, b: &Budget) -> Result<Cow<'this, Nfa>, Error> { Nfa::coarsen(a, b) }
fn Nfa_with_alphabet(a: &Nfa, b: &Alphabet) -> Nfa { Nfa::with_alphabet(a, b) }
fn Nfa_project<'a, S>(a: &'a Nfa, b: impl FnMut(&'a str) -> Option<S>) -> Nfa where S: AsRef<str> { Nfa::project::<S>(a, b) }
fn Nfa_map_letters(a: &Nfa, b: &Alphabet, c: impl Fn(LetterId) -> Option<LetterId>) -> Nfa { Nfa::map_letters(a, b, c) }
fn Nfa_accepts<S>(a: &Nfa, b: impl IntoIterator<Item = S>) -> bool where S: AsRef<str> { Nfa::accepts::<S>(a, b) }
fn Nfa_accepts_letters(a: &Nfa, b: impl IntoIterator<Item = LetterId>) -> bool { Nfa::accepts_letters(a, b) }
fn Nfa_step(a: &Nfa, b: &[StateId], c: LetterId) -> Vec<StateId> { Nfa::step(a, b, c) }
fn Nfa_epsilon_closure(a: &Nfa, b: impl IntoIterator<Item = StateId>) -> Vec<StateId> { Nfa::epsilon_closure(a, b) }
fn Nfa_reverse(a: &Nfa) -> Nfa { Nfa::reverse(a) }
fn Nfa_live_states(a: &Nfa) -> StateSet { Nfa::live_states(a) }
fn Nfa_useful_states(a: &Nfa) -> StateSet { Nfa::useful_states(a) }
fn Nfa_trim(a: &Nfa) -> Nfa { Nfa::trim(a) }
fn Nfa_map_states(a: &Nfa, b: usize, c: impl Fn(StateId) -> Option<StateId>) -> Nfa { Nfa::map_states(a, b, c) }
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
fn Nfa_is_complete(a: &Nfa) -> bool { Nfa::is_complete(a) }
fn Nfa_memory_usage(a: &Nfa) -> usize { Nfa::memory_usage(a) }
fn Nfa_words<'this>(a: &'this Nfa, b: &Budget) -> Result<Words<'this>, Error> { Nfa::words(a, b) }
fn Nfa_letter_words(a: &Nfa, b: &Budget) -> Result<LetterWords, Error> { Nfa::letter_words(a, b) }
fn Nfa_shortest_word<'this>(a: &'this Nfa) -> Option<Vec<&'this str>> { Nfa::shortest_word(a) }
fn Nfa_is_finite(a: &Nfa) -> bool { Nfa::is_finite(a) }
fn Nfa_traits_0<'a>(x: AutomatonRef<'a>) -> impl From<&'a Nfa> { x }
fn Nfa_traits_1<'this>(x: Dfa) -> impl TryFrom<&'this Nfa, Error = Error> { x }
fn Nfa_traits_2<'this>(x: Nfa) -> impl Clone + Debug + Eq + From<&'this Dfa> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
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
fn Quantity_shape(x: Quantity) { match x { Quantity::States => {} Quantity::Letters => {} Quantity::Transitions => {} Quantity::Bytes => {} Quantity::Overlaps => {} Quantity::Classes => {} Quantity::Variables => {} Quantity::DecisionNodes => {} Quantity::FormulaBytes => {} _ => {} } }
const _: () = assert!(Quantity::States as i128 == 0 && Quantity::Letters as i128 == 1 && Quantity::Transitions as i128 == 2 && Quantity::Bytes as i128 == 3 && Quantity::Overlaps as i128 == 4 && Quantity::Classes as i128 == 5 && Quantity::Variables as i128 == 6 && Quantity::DecisionNodes as i128 == 7 && Quantity::FormulaBytes as i128 == 8);
fn Quantity_traits_0(x: Quantity) -> impl Clone + Copy + Debug + Display + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn RandomWords_traits_0(x: RandomWords) -> impl Debug + Iterator<Item = Result<Vec<(LetterId, u64)>, Error>> + Send + Sync + Unpin { x }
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
fn classes_BitClasses_variables<'this>(a: &'this BitClasses) -> &'this [String] { BitClasses::variables(a) }
fn classes_BitClasses_formula(a: &BitClasses, b: &[LetterId], c: &mut Meter) -> Result<String, Error> { BitClasses::formula(a, b, c) }
fn classes_BitClasses_cubes(a: &BitClasses, b: &[LetterId], c: &Meter) -> Result<impl Iterator<Item = Vec<Option<bool>>> + use<>, Error> { BitClasses::cubes(a, b, c) }
fn classes_BitClasses_size(a: &BitClasses, b: LetterId) -> Option<u64> { BitClasses::size(a, b) }
fn classes_BitClasses_example(a: &BitClasses, b: LetterId) -> Vec<bool> { BitClasses::example(a, b) }
fn classes_BitClasses_class_of(a: &BitClasses, b: &[bool]) -> Option<LetterId> { BitClasses::class_of(a, b) }
fn classes_BitClasses_traits_0(x: BitClasses) -> impl Clone + Debug + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
const _: BitSet = BitSet::EMPTY;
const _: BitSet = BitSet::FULL;
fn classes_BitSet_traits_0(x: BitSet) -> impl Clone + Copy + Debug + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
const _: usize = BitSpace::MAX_VARIABLES;
fn classes_BitSpace_new<'a>(a: impl IntoIterator<Item = &'a str>) -> Result<BitSpace, Error> { BitSpace::new(a) }
fn classes_BitSpace_variables<'this>(a: &'this BitSpace) -> &'this [String] { BitSpace::variables(a) }
fn classes_BitSpace_position(a: &BitSpace, b: &str) -> Option<usize> { BitSpace::position(a, b) }
fn classes_BitSpace_cube(a: &mut BitSpace, b: &mut [(usize, bool)], c: &mut Meter) -> Result<BitSet, Error> { BitSpace::cube(a, b, c) }
fn classes_BitSpace_intersection(a: &mut BitSpace, b: BitSet, c: BitSet, d: &mut Meter) -> Result<BitSet, Error> { BitSpace::intersection(a, b, c, d) }
fn classes_BitSpace_union(a: &mut BitSpace, b: BitSet, c: BitSet, d: &mut Meter) -> Result<BitSet, Error> { BitSpace::union(a, b, c, d) }
fn classes_BitSpace_difference(a: &mut BitSpace, b: BitSet, c: BitSet, d: &mut Meter) -> Result<BitSet, Error> { BitSpace::difference(a, b, c, d) }
fn classes_BitSpace_traits_0(x: BitSpace) -> impl Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn classes_Classes_shape(x: Classes) { match x { Classes::Ranges(a) => { let a: RangeClasses = a; let _ = Classes::Ranges(a); } Classes::Bits(a) => { let a: BitClasses = a; let _ = Classes::Bits(a); } } }
fn classes_Classes_traits_0(x: Classes) -> impl Clone + Debug + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn classes_RangeClasses_unit(a: &RangeClasses) -> Unit { RangeClasses::unit(a) }
fn classes_RangeClasses_class<'this>(a: &'this RangeClasses, b: LetterId) -> &'this RangeSet { RangeClasses::class(a, b) }
fn classes_RangeClasses_class_of(a: &RangeClasses, b: u32) -> Option<LetterId> { RangeClasses::class_of(a, b) }
fn classes_RangeClasses_union(a: &RangeClasses, b: &[LetterId]) -> RangeSet { RangeClasses::union(a, b) }
fn classes_RangeClasses_example(a: &RangeClasses, b: LetterId) -> u32 { RangeClasses::example(a, b) }
fn classes_RangeClasses_traits_0(x: RangeClasses) -> impl Clone + Debug + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn classes_RangeSet_label(a: &RangeSet, b: Unit) -> String { RangeSet::label(a, b) }
fn classes_RangeSet_single(a: u32) -> RangeSet { RangeSet::single(a) }
fn classes_RangeSet_ranges<'this>(a: &'this RangeSet) -> &'this [(u32, u32)] { RangeSet::ranges(a) }
fn classes_RangeSet_values(a: &RangeSet) -> impl Iterator<Item = u32> { RangeSet::values(a) }
fn classes_RangeSet_nth(a: &RangeSet, b: u64) -> Option<u32> { RangeSet::nth(a, b) }
fn classes_RangeSet_len(a: &RangeSet) -> u64 { RangeSet::len(a) }
fn classes_RangeSet_is_empty(a: &RangeSet) -> bool { RangeSet::is_empty(a) }
fn classes_RangeSet_contains(a: &RangeSet, b: u32) -> bool { RangeSet::contains(a, b) }
fn classes_RangeSet_complement(a: &RangeSet, b: Unit) -> RangeSet { RangeSet::complement(a, b) }
fn classes_RangeSet_union(a: &RangeSet, b: &RangeSet) -> RangeSet { RangeSet::union(a, b) }
fn classes_RangeSet_difference(a: &RangeSet, b: &RangeSet) -> RangeSet { RangeSet::difference(a, b) }
fn classes_RangeSet_across_surrogates(a: &RangeSet, b: Unit) -> RangeSet { RangeSet::across_surrogates(a, b) }
fn classes_RangeSet_example(a: &RangeSet, b: Unit) -> Option<u32> { RangeSet::example(a, b) }
fn classes_RangeSet_traits_0(x: RangeSet) -> impl Clone + Debug + Default + Eq + FromIterator<(u32, u32)> + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn classes_Unit_shape(x: Unit) { match x { Unit::Characters => {} Unit::Bytes => {} Unit::Numbers => {} } }
const _: () = assert!(Unit::Characters as i128 == 0 && Unit::Bytes as i128 == 1 && Unit::Numbers as i128 == 2);
fn classes_Unit_name(a: Unit) -> &'static str { Unit::name(a) }
fn classes_Unit_max(a: Unit) -> u32 { Unit::max(a) }
fn classes_Unit_contains(a: Unit, b: u32) -> bool { Unit::contains(a, b) }
fn classes_Unit_letter_name(a: Unit, b: u32) -> String { Unit::letter_name(a, b) }
fn classes_Unit_traits_0(x: Unit) -> impl Clone + Copy + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn support_ByteSize_shape(x: ByteSize) { match x { ByteSize(a) => { let a: usize = a; let _ = ByteSize(a); } } }
fn support_ByteSize_traits_0(x: ByteSize) -> impl Display + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn support_ChainOrder_prune(a: &mut ChainOrder, b: &mut Vec<Edge>) -> Result<(), Error> { ChainOrder::prune(a, b) }
fn support_ChainOrder_traits_0(x: ChainOrder) -> impl Send + Sync + Unpin { x }
fn support_EpsilonFree_shape(x: EpsilonFree) { match x { EpsilonFree { nfa: a, chains: b } => { let a: Nfa = a; let b: Option<(ChainOrder, usize)> = b; let _ = EpsilonFree { nfa: a, chains: b }; } } }
fn support_EpsilonFree_new(a: &Nfa, b: &Budget) -> Result<EpsilonFree, Error> { EpsilonFree::new(a, b) }
fn support_EpsilonFree_traits_0(x: EpsilonFree) -> impl Send + Sync + Unpin { x }
fn support_Explorer_shape<'a, K>(x: Explorer<'a, K>) { match x { Explorer { meter: a, .. } => { let a: &'a mut Meter = a; } } }
fn support_Explorer_add_move<K>(a: &mut Explorer<'_, K>, b: LetterId, c: K) -> Result<(), Error> where K: Copy + Eq + Hash { Explorer::add_move(a, b, c) }
fn support_Explorer_traits_0<'a, K>(x: Explorer<'a, K>) -> impl Send where K: Send { x }
fn support_Explorer_traits_1<'a, K>(x: Explorer<'a, K>) -> impl Sync where K: Sync { x }
fn support_Explorer_traits_2<'a, K>(x: Explorer<'a, K>) -> impl Unpin where K: Unpin { x }
const _: usize = nerode_core::support::MAX_STATES;
fn support_Meter_new(a: &Budget, b: Phase) -> Meter { Meter::new(a, b) }
fn support_Meter_helper(a: &Meter) -> Meter { Meter::helper(a) }
fn support_Meter_budget<'this>(a: &'this Meter) -> &'this Budget { Meter::budget(a) }
fn support_Meter_tick(a: &mut Meter, b: usize) -> Result<(), Error> { Meter::tick(a, b) }
fn support_Meter_check(a: &Meter) -> Result<(), Error> { Meter::check(a) }
fn support_Meter_set_states(a: &mut Meter, b: usize) -> Result<(), Error> { Meter::set_states(a, b) }
fn support_Meter_note_states(a: &mut Meter, b: usize) { Meter::note_states(a, b) }
fn support_Meter_set_bytes(a: &mut Meter, b: usize) -> Result<(), Error> { Meter::set_bytes(a, b) }
fn support_Meter_charge(a: &mut Meter, b: usize) -> Result<(), Error> { Meter::charge(a, b) }
fn support_Meter_release(a: &mut Meter, b: usize) { Meter::release(a, b) }
fn support_Meter_bytes(a: &Meter) -> usize { Meter::bytes(a) }
fn support_Meter_available_bytes(a: &Meter) -> usize { Meter::available_bytes(a) }
fn support_Meter_vec<T>(a: &mut Meter, b: T, c: usize) -> Result<Vec<T>, Error> where T: Clone { Meter::vec::<T>(a, b, c) }
fn support_Meter_reserve<T>(a: &mut Meter, b: &mut Vec<T>, c: usize) -> Result<(), Error> { Meter::reserve::<T>(a, b, c) }
fn support_Meter_extend_to<T>(a: &mut Meter, b: &mut Vec<T>, c: usize) -> Result<(), Error> where T: Default { Meter::extend_to::<T>(a, b, c) }
fn support_Meter_free<T>(a: &mut Meter, b: Vec<T>) { Meter::free::<T>(a, b) }
fn support_Meter_pause(a: &mut Meter) { Meter::pause(a) }
fn support_Meter_resume(a: &mut Meter) { Meter::resume(a) }
fn support_Meter_error(a: &Meter, b: Limit) -> Error { Meter::error(a, b) }
fn support_Meter_traits_0(x: Meter) -> impl Drop + Send + Sync + Unpin { x }
fn support_Pacer_shape(x: Pacer) { match x { Pacer { meter: a, .. } => { let a: Meter = a; } } }
fn support_Pacer_blocking(a: &Budget, b: Phase) -> Pacer { Pacer::blocking(a, b) }
fn support_Pacer_is_due(a: &mut Pacer, b: usize) -> bool { Pacer::is_due(a, b) }
async fn support_Pacer_rest(a: &mut Pacer) -> Result<(), Error> { Pacer::rest(a).await }
fn support_Pacer_traits_0(x: Pacer) -> impl Send + Sync + Unpin { x }
fn support_Product_shape(x: Product) { match x { Product { initial: a, accepting: b, edges: c } => { let a: Vec<StateId> = a; let b: StateSet = b; let c: Rows<Edge> = c; let _ = Product { initial: a, accepting: b, edges: c }; } } }
fn support_Product_explore<K>(a: &mut Meter, b: impl IntoIterator<Item = K>, c: impl FnMut(K, &mut Explorer<'_, K>) -> Result<bool, Error>) -> Result<Product, Error> where K: Copy + Eq + Hash { Product::explore::<K>(a, b, c) }
fn support_Product_traits_0(x: Product) -> impl RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn support_Rng_new(a: u64) -> Rng { Rng::new(a) }
fn support_Rng_next_u64(a: &mut Rng) -> u64 { Rng::next_u64(a) }
fn support_Rng_below(a: &mut Rng, b: usize) -> usize { Rng::below(a, b) }
fn support_Rng_exactly_below(a: &mut Rng, b: u64) -> u64 { Rng::exactly_below(a, b) }
fn support_Rng_chance(a: &mut Rng, b: f64) -> bool { Rng::chance(a, b) }
fn support_Rng_shuffle<T>(a: &mut Rng, b: &mut [T]) { Rng::shuffle::<T>(a, b) }
fn support_Rng_traits_0(x: Rng) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn support_Rows_with_capacity<T>(a: usize, b: usize) -> Rows<T> { Rows::with_capacity(a, b) }
fn support_Rows_group<T, I>(a: usize, b: impl Fn() -> I) -> Rows<T> where I: Iterator<Item = (usize, T)>, T: Clone + Default { Rows::group::<I>(a, b) }
fn support_Rows_push<T>(a: &mut Rows<T>, b: impl IntoIterator<Item = T>) { Rows::push(a, b) }
fn support_Rows_push_charged<T>(a: &mut Rows<T>, b: &[T], c: &mut Meter) -> Result<(), Error> where T: Copy { Rows::push_charged(a, b, c) }
fn support_Rows_push_for_editing<'this, T>(a: &'this mut Rows<T>, b: &[T], c: &mut Meter) -> Result<&'this mut [T], Error> where T: Copy { Rows::push_for_editing(a, b, c) }
fn support_Rows_clear<T>(a: &mut Rows<T>) { Rows::clear(a) }
fn support_Rows_shrink_to_fit<T>(a: &mut Rows<T>) { Rows::shrink_to_fit(a) }
fn support_Rows_len<T>(a: &Rows<T>) -> usize { Rows::len(a) }
fn support_Rows_is_empty<T>(a: &Rows<T>) -> bool { Rows::is_empty(a) }
fn support_Rows_items<'this, T>(a: &'this Rows<T>) -> &'this [T] { Rows::items(a) }
fn support_Rows_items_mut<'this, T>(a: &'this mut Rows<T>) -> &'this mut [T] { Rows::items_mut(a) }
fn support_Rows_range<T>(a: &Rows<T>, b: usize) -> Range<usize> { Rows::range(a, b) }
fn support_Rows_iter<'this, T>(a: &'this Rows<T>) -> impl ExactSizeIterator<Item = &'this [T]> + Clone { Rows::iter(a) }
fn support_Rows_memory_usage<T>(a: &Rows<T>) -> usize { Rows::memory_usage(a) }
fn support_Rows_retain<T>(a: &mut Rows<T>, b: impl FnMut(usize) -> bool) where T: Copy { Rows::retain(a, b) }
fn support_Rows_normalize<T>(a: &mut Rows<T>) where T: Ord + Copy { Rows::normalize(a) }
fn support_Rows_traits_0<T>(x: Rows<T>) -> impl Default + Index<usize, Output = [T]> { x }
fn support_Rows_traits_1<T>(x: Rows<T>) -> impl Clone where T: Clone { x }
fn support_Rows_traits_2<T>(x: Rows<T>) -> impl Debug where T: Debug { x }
fn support_Rows_traits_3<T>(x: Rows<T>) -> impl Eq where T: Eq { x }
fn support_Rows_traits_4<T>(x: Rows<T>) -> impl Hash where T: Hash { x }
fn support_Rows_traits_5<T>(x: Rows<T>) -> impl PartialEq where T: PartialEq { x }
fn support_Rows_traits_6<T>(x: Rows<T>) -> impl RefUnwindSafe where T: RefUnwindSafe { x }
fn support_Rows_traits_7<T>(x: Rows<T>) -> impl Send where T: Send { x }
fn support_Rows_traits_8<T>(x: Rows<T>) -> impl Sync where T: Sync { x }
fn support_Rows_traits_9<T>(x: Rows<T>) -> impl Unpin where T: Unpin { x }
fn support_Rows_traits_10<T>(x: Rows<T>) -> impl UnwindSafe where T: UnwindSafe { x }
fn support_Sliced_new<T, W>(a: &Budget, b: Phase, c: impl FnOnce(Pacer) -> W) -> Result<Sliced<T>, Error> where W: Future<Output = Result<T, Error>> + Send + 'static { Sliced::new::<W>(a, b, c) }
fn support_Sliced_advance<T>(a: &mut Sliced<T>, b: Instant) -> Result<Option<T>, Error> { Sliced::advance(a, b) }
fn support_Sliced_traits_0<T>(x: Sliced<T>) -> impl Send + Unpin { x }
fn support_bits_Ones_traits_0<'a>(x: Ones<'a>) -> impl Clone + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn support_bits_Ones_traits_1<'this>(x: Ones<'this>) -> impl Iterator<Item = u32> { x }
fn support_bits_contains(a: &[u64], b: u32) -> bool { nerode_core::support::bits::contains(a, b) }
fn support_bits_count(a: &[u64]) -> usize { nerode_core::support::bits::count(a) }
fn support_bits_exceeds(a: &[u64], b: &[u64]) -> bool { nerode_core::support::bits::exceeds(a, b) }
fn support_bits_insert(a: &mut [u64], b: u32) -> bool { nerode_core::support::bits::insert(a, b) }
fn support_bits_intersect_into(a: &mut [u64], b: &[u64]) { nerode_core::support::bits::intersect_into(a, b) }
fn support_bits_intersects(a: &[u64], b: &[u64]) -> bool { nerode_core::support::bits::intersects(a, b) }
fn support_bits_is_subset(a: &[u64], b: &[u64]) -> bool { nerode_core::support::bits::is_subset(a, b) }
fn support_bits_list_into(a: &[u64], b: &mut Vec<u32>) { nerode_core::support::bits::list_into(a, b) }
fn support_bits_ones(a: &[u64]) -> Ones<'_> { nerode_core::support::bits::ones(a) }
fn support_bits_remove(a: &mut [u64], b: u32) { nerode_core::support::bits::remove(a, b) }
fn support_bits_same(a: &[u64], b: &[u64]) -> bool { nerode_core::support::bits::same(a, b) }
fn support_bits_union_into(a: &mut [u64], b: &[u64]) { nerode_core::support::bits::union_into(a, b) }
const fn support_bits_words_for(a: usize) -> usize { nerode_core::support::bits::words_for(a) }
fn support_check_state(a: StateId, b: usize) -> Result<(), Error> { nerode_core::support::check_state(a, b) }
fn support_check_state_count(a: u128) -> Result<u32, Error> { nerode_core::support::check_state_count(a) }
fn support_finish<T>(a: impl Future<Output = T>) -> T { nerode_core::support::finish::<T>(a) }
fn support_memory_advise_huge_pages<T>(a: &mut Vec<T>) { nerode_core::support::memory::advise_huge_pages::<T>(a) }
fn support_memory_is_refusal_expected() -> bool { nerode_core::support::memory::is_refusal_expected() }
fn support_memory_prefault_spare<T>(a: &Vec<T>, b: Range<usize>) { nerode_core::support::memory::prefault_spare::<T>(a, b) }
fn support_memory_prefetch<T>(a: &[T], b: usize) { nerode_core::support::memory::prefetch::<T>(a, b) }
fn support_memory_resident_bytes() -> Option<usize> { nerode_core::support::memory::resident_bytes() }
fn support_memory_return_free_pages() { nerode_core::support::memory::return_free_pages() }
fn support_memory_room_below(a: usize, b: usize) -> Option<usize> { nerode_core::support::memory::room_below(a, b) }
fn support_memory_try_reserve_exact<T>(a: &mut Vec<T>, b: usize) -> Result<(), TryReserveError> { nerode_core::support::memory::try_reserve_exact::<T>(a, b) }
fn support_run_jobs<W, J>(a: &mut [W], b: impl Iterator<Item = J> + Send, c: impl Fn(&mut W, J) -> Result<(), Error> + Sync) -> Result<(), Error> where W: Send { nerode_core::support::run_jobs::<W, J>(a, b, c) }
fn support_states_reaching<I>(a: StateSet, b: impl Fn(StateId) -> I) -> StateSet where I: Iterator<Item = StateId> { nerode_core::support::states_reaching::<I>(a, b) }
fn support_table_len(a: usize, b: usize) -> Result<usize, Error> { nerode_core::support::table_len(a, b) }
const _: &str = nerode_core::support::text::EMPTY_ASSIGNMENT;
fn support_text_decimal(a: &[u8]) -> Option<u32> { nerode_core::support::text::decimal(a) }
fn support_text_excerpt(a: &str) -> String { nerode_core::support::text::excerpt(a) }
fn support_text_hex_escape(a: &str) -> Option<(u32, usize)> { nerode_core::support::text::hex_escape(a) }
fn support_text_needs_quotes(a: char) -> bool { nerode_core::support::text::needs_quotes(a) }
fn support_text_only_char(a: &str) -> Option<char> { nerode_core::support::text::only_char(a) }
fn support_text_printable(a: &str) -> String { nerode_core::support::text::printable(a) }
fn support_text_quote_if_unclear(a: &str) -> Cow<'_, str> { nerode_core::support::text::quote_if_unclear(a) }

#[cfg(feature = "all")]
mod with_features {
    use nerode_core::{Alphabet, Dfa, Error, LetterId, Nfa, StateId};
    use serde::{de::Deserialize, ser::Serialize};
    use std::{clone::Clone, cmp::Eq, cmp::Ord, cmp::PartialEq, cmp::PartialOrd, convert::From, convert::TryFrom, default::Default, fmt::Debug, fmt::Display, hash::Hash, marker::Copy, marker::Send, marker::Sync, marker::Unpin, panic::RefUnwindSafe, panic::UnwindSafe};
    fn Alphabet_traits_0(x: Alphabet) -> impl Clone + Debug + Default + Eq + Hash + PartialEq + RefUnwindSafe + Send + Serialize + Sync + Unpin + UnwindSafe { x }
    fn Alphabet_traits_1<'de>(x: Alphabet) -> impl Deserialize<'de> { x }
    fn Dfa_traits_1<'this>(x: Dfa) -> impl Clone + Debug + Display + Eq + Hash + PartialEq + RefUnwindSafe + Send + Serialize + Sync + TryFrom<&'this Nfa, Error = Error> + Unpin + UnwindSafe { x }
    fn Dfa_traits_2<'de>(x: Dfa) -> impl Deserialize<'de> { x }
    fn Dfa_traits_3<'this>(x: Nfa) -> impl From<&'this Dfa> { x }
    fn LetterId_traits_0(x: LetterId) -> impl Clone + Copy + Debug + Default + Display + Eq + From<u32> + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Serialize + Sync + Unpin + UnwindSafe { x }
    fn LetterId_traits_1<'de>(x: LetterId) -> impl Deserialize<'de> { x }
    fn Nfa_traits_2<'this>(x: Nfa) -> impl Clone + Debug + Eq + From<&'this Dfa> + Hash + PartialEq + RefUnwindSafe + Send + Serialize + Sync + Unpin + UnwindSafe { x }
    fn Nfa_traits_3<'de>(x: Nfa) -> impl Deserialize<'de> { x }
    fn StateId_traits_0(x: StateId) -> impl Clone + Copy + Debug + Default + Display + Eq + From<u32> + Hash + Ord + PartialEq + PartialOrd + RefUnwindSafe + Send + Serialize + Sync + Unpin + UnwindSafe { x }
    fn StateId_traits_1<'de>(x: StateId) -> impl Deserialize<'de> { x }
}
