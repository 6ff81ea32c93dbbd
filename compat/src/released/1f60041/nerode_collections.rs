// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_collections::{Arena, BitRows, Encoding, Interner, Keys, OrderedNfa, RefinablePartition, Stepper, UnionFind, antichain::DenseAntichain, antichain::Query, antichain::SparseAntichain, antichain::WeededAntichain};
use nerode_core::{Error, LetterId, Nfa, StateSet, support::Meter, support::Rows, support::bits::Ones};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, default::Default, fmt::Debug, marker::Copy, marker::Send, marker::Sync, marker::Unpin, ops::Fn, ops::FnMut, ops::Index, ops::IndexMut, ops::Range, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, vec::Vec};
const _: u32 = nerode_collections::ABSENT;
struct Own_Arena; impl Arena for Own_Arena { type Item = (); fn count(self: &Self) -> usize { unreachable!() } fn slice(self: &Self, number: usize) -> &[<Self as Arena>::Item] { unreachable!() } fn append(self: &mut Self, slice: &[<Self as Arena>::Item], meter: &mut Meter) -> Result<(), Error> { unreachable!() } fn hash(slice: &[<Self as Arena>::Item]) -> u64 { unreachable!() } fn same(a: &[<Self as Arena>::Item], b: &[<Self as Arena>::Item]) -> bool { unreachable!() } }
fn Arena_count(a: &Own_Arena) -> usize { <Own_Arena as Arena>::count(a) }
fn Arena_slice<'this>(a: &'this Own_Arena, b: usize) -> &'this [<Own_Arena as Arena>::Item] { <Own_Arena as Arena>::slice(a, b) }
fn Arena_append(a: &mut Own_Arena, b: &[<Own_Arena as Arena>::Item], c: &mut Meter) -> Result<(), Error> { <Own_Arena as Arena>::append(a, b, c) }
fn Arena_hash(a: &[<Own_Arena as Arena>::Item]) -> u64 { <Own_Arena as Arena>::hash(a) }
fn Arena_same(a: &[<Own_Arena as Arena>::Item], b: &[<Own_Arena as Arena>::Item]) -> bool { <Own_Arena as Arena>::same(a, b) }
fn BitRows_filled<'a>(a: usize, b: usize, c: impl Fn(usize) -> &'a StateSet, d: &mut Meter) -> Result<BitRows, Error> { BitRows::filled(a, b, c, d) }
fn BitRows_zeros(a: usize, b: usize, c: &mut Meter) -> Result<BitRows, Error> { BitRows::zeros(a, b, c) }
fn BitRows_ones(a: usize, b: &mut Meter) -> Result<BitRows, Error> { BitRows::ones(a, b) }
fn BitRows_width(a: &BitRows) -> usize { BitRows::width(a) }
fn BitRows_close(a: &mut BitRows, b: &mut Meter) -> Result<(), Error> { BitRows::close(a, b) }
fn BitRows_row_count(a: &BitRows) -> usize { BitRows::row_count(a) }
fn BitRows_free(a: BitRows, b: &mut Meter) { BitRows::free(a, b) }
fn BitRows_traits_0(x: BitRows) -> impl Index<usize, Output = [u64]> + IndexMut<usize> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Budget(x: nerode_collections::Budget) -> nerode_core::Budget { x }
fn Encoding_shape(x: Encoding) { match x { Encoding::Bits { words: a } => { let a: usize = a; let _ = Encoding::Bits { words: a }; } Encoding::List => {} } }
fn Encoding_width(a: Encoding) -> usize { Encoding::width(a) }
fn Encoding_encode(a: Encoding, b: &[u32], c: &mut Vec<u64>) { Encoding::encode(a, b, c) }
fn Encoding_decode(a: Encoding, b: &[u64], c: &mut Vec<u32>) { Encoding::decode(a, b, c) }
fn Encoding_traits_0(x: Encoding) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Error(x: nerode_collections::Error) -> nerode_core::Error { x }
fn Interner_packed(a: Encoding, b: &Meter) -> Interner<Keys> { Interner::packed(a, b) }
fn Interner_members(a: &Interner<Keys>, b: u32, c: &mut Vec<u32>) { Interner::members(a, b, c) }
fn Interner_find_set(a: &mut Interner<Keys>, b: &[u32]) -> Option<u32> { Interner::find_set(a, b) }
fn Interner_number_of_set(a: &mut Interner<Keys>, b: &[u32]) -> Result<u32, Error> { Interner::number_of_set(a, b) }
fn Interner_prefetch(a: &Interner<Keys>, b: u64) { Interner::prefetch(a, b) }
fn Interner_find_all(a: &Interner<Keys>, b: &Keys, c: impl FnMut(usize, u64, u32)) { Interner::find_all(a, b, c) }
fn Interner_reserve(a: &mut Interner<Keys>, b: &Keys, c: usize) -> Result<(), Error> { Interner::reserve(a, b, c) }
fn Interner_insert(a: &mut Interner<Keys>, b: &[u64], c: u64) -> u32 { Interner::insert(a, b, c) }
fn Interner_recode(a: &mut Interner<Keys>, b: Encoding) -> Result<(), Error> { Interner::recode(a, b) }
fn Interner_new<A>(a: A, b: &Meter) -> Interner<A> where A: Arena { Interner::new(a, b) }
fn Interner_sets<'this, A>(a: &'this Interner<A>) -> &'this A where A: Arena { Interner::sets(a) }
fn Interner_len<A>(a: &Interner<A>) -> usize where A: Arena { Interner::len(a) }
fn Interner_is_empty<A>(a: &Interner<A>) -> bool where A: Arena { Interner::is_empty(a) }
fn Interner_find<A>(a: &Interner<A>, b: &[A::Item]) -> Option<u32> where A: Arena { Interner::find(a, b) }
fn Interner_number<A>(a: &mut Interner<A>, b: &[A::Item]) -> Result<u32, Error> where A: Arena { Interner::number(a, b) }
fn Interner_traits_0<A>(x: Interner<A>) -> impl Send where A: Send { x }
fn Interner_traits_1<A>(x: Interner<A>) -> impl Sync where A: Sync { x }
fn Interner_traits_2<A>(x: Interner<A>) -> impl Unpin where A: Unpin { x }
fn Keys_new(a: Encoding) -> Keys { Keys::new(a) }
fn Keys_encoding(a: &Keys) -> Encoding { Keys::encoding(a) }
fn Keys_len(a: &Keys) -> usize { Keys::len(a) }
fn Keys_is_empty(a: &Keys) -> bool { Keys::is_empty(a) }
fn Keys_word_count(a: &Keys) -> usize { Keys::word_count(a) }
fn Keys_get<'this>(a: &'this Keys, b: usize) -> &'this [u64] { Keys::get(a, b) }
fn Keys_prefetch(a: &Keys, b: usize) { Keys::prefetch(a, b) }
fn Keys_reserve(a: &mut Keys, b: usize, c: usize, d: &mut Meter) -> Result<(), Error> { Keys::reserve(a, b, c, d) }
fn Keys_prefault(a: &Keys) { Keys::prefault(a) }
fn Keys_push(a: &mut Keys, b: &[u64]) { Keys::push(a, b) }
fn Keys_push_set(a: &mut Keys, b: &[u32]) { Keys::push_set(a, b) }
fn Keys_overwrite<'this>(a: &'this mut Keys, b: usize) -> &'this mut [u64] { Keys::overwrite(a, b) }
fn Keys_clear(a: &mut Keys) { Keys::clear(a) }
fn Keys_memory_usage(a: &Keys) -> usize { Keys::memory_usage(a) }
fn Keys_traits_0(x: Keys) -> impl Arena<Item = u64> + Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn LetterId(x: nerode_collections::LetterId) -> nerode_core::LetterId { x }
fn Meter(x: nerode_collections::Meter) -> nerode_core::support::Meter { x }
fn Nfa(x: nerode_collections::Nfa) -> nerode_core::Nfa { x }
fn OrderedNfa_shape(x: OrderedNfa) { match x { OrderedNfa { nfa: a, above: b, .. } => { let a: Nfa = a; let b: Option<Rows<u32>> = b; } } }
fn OrderedNfa_arranged(a: Nfa, b: Rows<u32>, c: &Meter) -> Result<OrderedNfa, Error> { OrderedNfa::arranged(a, b, c) }
fn OrderedNfa_arranged_with_origins(a: Nfa, b: Rows<u32>, c: &Meter) -> Result<(OrderedNfa, Vec<u32>), Error> { OrderedNfa::arranged_with_origins(a, b, c) }
fn OrderedNfa_new(a: Nfa, b: Rows<u32>) -> OrderedNfa { OrderedNfa::new(a, b) }
fn OrderedNfa_plain(a: Nfa) -> OrderedNfa { OrderedNfa::plain(a) }
fn OrderedNfa_without_large_lists(a: OrderedNfa) -> OrderedNfa { OrderedNfa::without_large_lists(a) }
fn OrderedNfa_has_unlisted_order(a: &OrderedNfa) -> bool { OrderedNfa::has_unlisted_order(a) }
fn OrderedNfa_below(a: &OrderedNfa) -> Option<Rows<u32>> { OrderedNfa::below(a) }
fn OrderedNfa_accepts(a: &OrderedNfa, b: &[u32]) -> bool { OrderedNfa::accepts(a, b) }
fn OrderedNfa_memory_usage(a: &OrderedNfa) -> usize { OrderedNfa::memory_usage(a) }
fn OrderedNfa_traits_0(x: OrderedNfa) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Phase(x: nerode_collections::Phase) -> nerode_core::Phase { x }
const _: u32 = RefinablePartition::OUTSIDE;
fn RefinablePartition_new(a: &[u32], b: usize, c: &mut Meter) -> Result<RefinablePartition, Error> { RefinablePartition::new(a, b, c) }
fn RefinablePartition_block_count(a: &RefinablePartition) -> u32 { RefinablePartition::block_count(a) }
fn RefinablePartition_is_discrete(a: &RefinablePartition) -> bool { RefinablePartition::is_discrete(a) }
fn RefinablePartition_block_of(a: &RefinablePartition, b: u32) -> u32 { RefinablePartition::block_of(a, b) }
fn RefinablePartition_members<'this>(a: &'this RefinablePartition, b: u32) -> &'this [u32] { RefinablePartition::members(a, b) }
fn RefinablePartition_is_alone(a: &RefinablePartition, b: u32) -> bool { RefinablePartition::is_alone(a, b) }
fn RefinablePartition_mark(a: &mut RefinablePartition, b: u32) { RefinablePartition::mark(a, b) }
fn RefinablePartition_split_marked(a: &mut RefinablePartition, b: &mut Meter) -> Result<Range<u32>, Error> { RefinablePartition::split_marked(a, b) }
fn RefinablePartition_split_marked_by(a: &mut RefinablePartition, b: &[u64], c: impl FnMut(u32, u32, u32), d: &mut Meter) -> Result<(), Error> { RefinablePartition::split_marked_by(a, b, c, d) }
fn RefinablePartition_split(a: &mut RefinablePartition, b: &[u32], c: &mut Meter) -> Result<Range<u32>, Error> { RefinablePartition::split(a, b, c) }
fn RefinablePartition_into_labels(a: RefinablePartition, b: &mut Meter) -> Result<Vec<u32>, Error> { RefinablePartition::into_labels(a, b) }
fn RefinablePartition_traits_0(x: RefinablePartition) -> impl RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Rows<T>(x: nerode_collections::Rows<T>) -> nerode_core::support::Rows<T> { x }
fn StateSet(x: nerode_collections::StateSet) -> nerode_core::StateSet { x }
fn Stepper_shape(x: Stepper) { match x { Stepper { work: a, .. } => { let a: usize = a; } } }
fn Stepper_new(a: &Nfa) -> Stepper { Stepper::new(a) }
fn Stepper_start(a: &mut Stepper, b: &OrderedNfa) -> Vec<u32> { Stepper::start(a, b) }
fn Stepper_for_each_successor(a: &mut Stepper, b: &OrderedNfa, c: &[u32], d: impl FnMut(LetterId, &[u32])) { Stepper::for_each_successor(a, b, c, d) }
fn Stepper_for_each_plain_successor(a: &mut Stepper, b: &Nfa, c: &[u32], d: impl FnMut(LetterId, &[u32])) { Stepper::for_each_plain_successor(a, b, c, d) }
fn Stepper_successors_into(a: &mut Stepper, b: &OrderedNfa, c: &[u32], d: &mut Vec<LetterId>, e: &mut Rows<u32>) { Stepper::successors_into(a, b, c, d, e) }
fn Stepper_step(a: &mut Stepper, b: &OrderedNfa, c: &[u32], d: LetterId, e: &mut Vec<u32>) { Stepper::step(a, b, c, d, e) }
fn Stepper_normalize(a: &mut Stepper, b: &OrderedNfa, c: &mut Vec<u32>) { Stepper::normalize(a, b, c) }
fn Stepper_traits_0(x: Stepper) -> impl RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn UnionFind_new(a: u32) -> UnionFind { UnionFind::new(a) }
fn UnionFind_len(a: &UnionFind) -> usize { UnionFind::len(a) }
fn UnionFind_is_empty(a: &UnionFind) -> bool { UnionFind::is_empty(a) }
fn UnionFind_memory_usage(a: &UnionFind) -> usize { UnionFind::memory_usage(a) }
fn UnionFind_extend_to(a: &mut UnionFind, b: usize, c: &mut Meter) -> Result<(), Error> { UnionFind::extend_to(a, b, c) }
fn UnionFind_is_leader(a: &UnionFind, b: u32) -> bool { UnionFind::is_leader(a, b) }
fn UnionFind_leader(a: &mut UnionFind, b: u32) -> u32 { UnionFind::leader(a, b) }
fn UnionFind_join(a: &mut UnionFind, b: u32, c: u32) -> bool { UnionFind::join(a, b, c) }
fn UnionFind_merge_into(a: &mut UnionFind, b: u32, c: u32) { UnionFind::merge_into(a, b, c) }
fn UnionFind_into_leaders(a: UnionFind) -> Vec<u32> { UnionFind::into_leaders(a) }
fn UnionFind_traits_0(x: UnionFind) -> impl Clone + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn antichain_DenseAntichain_shape(x: DenseAntichain) { match x { DenseAntichain { work: a, .. } => { let a: usize = a; } } }
fn antichain_DenseAntichain_new(a: usize, b: usize, c: &Meter) -> DenseAntichain { DenseAntichain::new(a, b, c) }
fn antichain_DenseAntichain_mark(a: &DenseAntichain, b: u32) -> usize { DenseAntichain::mark(a, b) }
fn antichain_DenseAntichain_insert(a: &mut DenseAntichain, b: u32, c: u32, d: &[u64]) -> Result<(), Error> { DenseAntichain::insert(a, b, c, d) }
fn antichain_DenseAntichain_find_subset(a: &mut DenseAntichain, b: u32, c: &[u64], d: usize, e: &[u64]) -> Option<u32> { DenseAntichain::find_subset(a, b, c, d, e) }
fn antichain_DenseAntichain_find_beyond_reach(a: &mut DenseAntichain, b: u32, c: &[u64], d: &[u64]) -> Option<u32> { DenseAntichain::find_beyond_reach(a, b, c, d) }
fn antichain_DenseAntichain_traits_0(x: DenseAntichain) -> impl Send + Sync + Unpin { x }
fn antichain_Query_new(a: usize, b: Option<Rows<u32>>, c: &mut Meter) -> Result<Query, Error> { Query::new(a, b, c) }
fn antichain_Query_below<'this>(a: &'this Query) -> Option<&'this Rows<u32>> { Query::below(a) }
fn antichain_Query_load(a: &mut Query, b: &[u32], c: &mut Meter) -> Result<(), Error> { Query::load(a, b, c) }
fn antichain_Query_traits_0(x: Query) -> impl RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn antichain_SparseAntichain_shape(x: SparseAntichain) { match x { SparseAntichain { work: a, .. } => { let a: usize = a; } } }
fn antichain_SparseAntichain_new(a: usize, b: &Meter) -> Result<SparseAntichain, Error> { SparseAntichain::new(a, b) }
fn antichain_SparseAntichain_insert(a: &mut SparseAntichain, b: u32, c: u32, d: &[u32]) -> Result<(), Error> { SparseAntichain::insert(a, b, c, d) }
fn antichain_SparseAntichain_owner_count(a: &SparseAntichain) -> usize { SparseAntichain::owner_count(a) }
fn antichain_SparseAntichain_has_members(a: &SparseAntichain, b: u32) -> bool { SparseAntichain::has_members(a, b) }
fn antichain_SparseAntichain_set_query(a: &mut SparseAntichain, b: &[u32], c: Option<&Rows<u32>>) { SparseAntichain::set_query(a, b, c) }
fn antichain_SparseAntichain_query_has(a: &SparseAntichain, b: u32) -> bool { SparseAntichain::query_has(a, b) }
fn antichain_SparseAntichain_find_subset(a: &mut SparseAntichain, b: u32, c: &Rows<u32>, d: impl Fn(u32) -> bool) -> Option<u32> { SparseAntichain::find_subset(a, b, c, d) }
fn antichain_SparseAntichain_traits_0(x: SparseAntichain) -> impl Send + Sync + Unpin { x }
fn antichain_WeededAntichain_len(a: &WeededAntichain) -> usize { WeededAntichain::len(a) }
fn antichain_WeededAntichain_is_empty(a: &WeededAntichain) -> bool { WeededAntichain::is_empty(a) }
fn antichain_WeededAntichain_covers(a: &WeededAntichain, b: &Query, c: &mut Meter) -> Result<bool, Error> { WeededAntichain::covers(a, b, c) }
fn antichain_WeededAntichain_insert(a: &mut WeededAntichain, b: &[u32], c: &mut Query, d: &mut Meter) -> Result<(), Error> { WeededAntichain::insert(a, b, c, d) }
fn antichain_WeededAntichain_drain_newest_first(a: WeededAntichain, b: &mut Meter, c: impl FnMut(&[u32], &mut Meter) -> Result<(), Error>) -> Result<(), Error> { WeededAntichain::drain_newest_first(a, b, c) }
fn antichain_WeededAntichain_traits_0(x: WeededAntichain) -> impl Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn bits_Ones<'a>(x: nerode_collections::bits::Ones<'a>) -> nerode_core::support::bits::Ones<'a> { x }
fn bits_contains(a: &[u64], b: u32) -> bool { nerode_collections::bits::contains(a, b) }
fn bits_count(a: &[u64]) -> usize { nerode_collections::bits::count(a) }
fn bits_exceeds(a: &[u64], b: &[u64]) -> bool { nerode_collections::bits::exceeds(a, b) }
fn bits_insert(a: &mut [u64], b: u32) -> bool { nerode_collections::bits::insert(a, b) }
fn bits_intersect_into(a: &mut [u64], b: &[u64]) { nerode_collections::bits::intersect_into(a, b) }
fn bits_intersects(a: &[u64], b: &[u64]) -> bool { nerode_collections::bits::intersects(a, b) }
fn bits_is_subset(a: &[u64], b: &[u64]) -> bool { nerode_collections::bits::is_subset(a, b) }
fn bits_list_into(a: &[u64], b: &mut Vec<u32>) { nerode_collections::bits::list_into(a, b) }
fn bits_ones(a: &[u64]) -> Ones<'_> { nerode_collections::bits::ones(a) }
fn bits_remove(a: &mut [u64], b: u32) { nerode_collections::bits::remove(a, b) }
fn bits_same(a: &[u64], b: &[u64]) -> bool { nerode_collections::bits::same(a, b) }
fn bits_union_into(a: &mut [u64], b: &[u64]) { nerode_collections::bits::union_into(a, b) }
const fn bits_words_for(a: usize) -> usize { nerode_collections::bits::words_for(a) }
fn hash_key(a: &[u64]) -> u64 { nerode_collections::hash_key(a) }
