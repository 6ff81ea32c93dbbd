// Written by `cargo xtask record-interface 1f60041`. Do not edit.

use nerode_collections::{OrderedNfa};
use nerode_core::{Budget, Error, LetterId, Nfa, StateId, support::Meter, support::Rows};
use nerode_search::{antichain::Order, antichain::PairId, antichain::Problem, antichain::Search, antichain::Step, race::Clock, race::Entrant, race::Fate, race::Race, race::Status, race::Turn, suffixes::Block, suffixes::Lanes, suffixes::Shrinker, suffixes::Tests};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, default::Default, fmt::Debug, iter::IntoIterator, iter::Iterator, marker::Copy, marker::Send, marker::Sync, marker::Unpin, ops::Fn, ops::FnMut, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, result::Result, sync::Arc, time::Duration, time::Instant, vec::Vec};
fn Budget(x: nerode_search::Budget) -> nerode_core::Budget { x }
fn Error(x: nerode_search::Error) -> nerode_core::Error { x }
fn LetterId(x: nerode_search::LetterId) -> nerode_core::LetterId { x }
fn Meter(x: nerode_search::Meter) -> nerode_core::support::Meter { x }
fn Nfa(x: nerode_search::Nfa) -> nerode_core::Nfa { x }
fn OrderedNfa(x: nerode_search::OrderedNfa) -> nerode_collections::OrderedNfa { x }
fn Phase(x: nerode_search::Phase) -> nerode_core::Phase { x }
fn Rows<T>(x: nerode_search::Rows<T>) -> nerode_core::support::Rows<T> { x }
fn StateId(x: nerode_search::StateId) -> nerode_core::StateId { x }
fn antichain_Order_shape(x: Order) { match x { Order::SmallestFirst => {} Order::BreadthFirst => {} } }
const _: () = assert!(Order::SmallestFirst as i128 == 0 && Order::BreadthFirst as i128 == 1);
fn antichain_Order_traits_0(x: Order) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn antichain_PairId_new(a: u32) -> PairId { PairId::new(a) }
fn antichain_PairId_get(a: PairId) -> u32 { PairId::get(a) }
fn antichain_PairId_traits_0(x: PairId) -> impl Clone + Copy + Debug + Default + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn antichain_Problem_shape(x: Problem) { match x { Problem { left: a, right: b, starts: c } => { let a: Arc<OrderedNfa> = a; let b: Arc<OrderedNfa> = b; let c: Vec<(Vec<u32>, Vec<u32>)> = c; let _ = Problem { left: a, right: b, starts: c }; } } }
fn antichain_Problem_inclusion(a: Arc<OrderedNfa>, b: Arc<OrderedNfa>) -> Problem { Problem::inclusion(a, b) }
fn antichain_Problem_typical_size(a: &Problem) -> f64 { Problem::typical_size(a) }
fn antichain_Problem_traits_0(x: Problem) -> impl RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn antichain_Search_new(a: &Problem, b: Order, c: &Meter) -> Result<Search, Error> { Search::new(a, b, c) }
fn antichain_Search_advance(a: &mut Search, b: usize, c: &mut (dyn FnMut(StateId, &[u32]) -> bool)) -> Result<Step, Error> { Search::advance(a, b, c) }
fn antichain_Search_recording_covers(a: Search) -> Search { Search::recording_covers(a) }
fn antichain_Search_covers(a: &Search) -> Option<Rows<(LetterId, PairId)>> { Search::covers(a) }
fn antichain_Search_work(a: &Search) -> usize { Search::work(a) }
fn antichain_Search_explored(a: &Search) -> usize { Search::explored(a) }
fn antichain_Search_pair(a: &Search, b: PairId, c: &mut Vec<u32>) -> StateId { Search::pair(a, b, c) }
fn antichain_Search_parent(a: &Search, b: PairId) -> Option<(PairId, LetterId)> { Search::parent(a, b) }
fn antichain_Search_word(a: &Search, b: PairId) -> Vec<LetterId> { Search::word(a, b) }
fn antichain_Search_traits_0(x: Search) -> impl Send + Sync + Unpin { x }
fn antichain_Step_shape(x: Step) { match x { Step::Paused => {} Step::Found(a) => { let a: PairId = a; let _ = Step::Found(a); } Step::Exhausted => {} } }
fn antichain_Step_traits_0(x: Step) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn race_Clock_shape(x: Clock) { match x { Clock::Wall => {} Clock::Work => {} } }
const _: () = assert!(Clock::Wall as i128 == 0 && Clock::Work as i128 == 1);
const fn race_Clock_time_of(a: usize) -> Duration { Clock::time_of(a) }
fn race_Clock_traits_0(x: Clock) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
struct Own_race_Entrant; impl Entrant for Own_race_Entrant { type Answer = (); type Outlook = (); fn take_turn(self: &mut Self, turn: &mut Turn<'_>) -> Result<Status, Error> { unreachable!() } fn finish(self: Self, budget: &Budget) -> Result<<Self as Entrant>::Answer, Error> { unreachable!() } fn stop(self: &mut Self) { unreachable!() } fn outlook(self: &Self, spent: Duration) -> <Self as Entrant>::Outlook { unreachable!() } fn weight(own: &<Self as Entrant>::Outlook, field: &[<Self as Entrant>::Outlook]) -> f64 { unreachable!() } }
fn race_Entrant_take_turn(a: &mut Own_race_Entrant, b: &mut Turn<'_>) -> Result<Status, Error> { <Own_race_Entrant as Entrant>::take_turn(a, b) }
fn race_Entrant_finish(a: Own_race_Entrant, b: &Budget) -> Result<<Own_race_Entrant as Entrant>::Answer, Error> { <Own_race_Entrant as Entrant>::finish(a, b) }
fn race_Entrant_stop(a: &mut Own_race_Entrant) { <Own_race_Entrant as Entrant>::stop(a) }
fn race_Entrant_outlook(a: &Own_race_Entrant, b: Duration) -> <Own_race_Entrant as Entrant>::Outlook { <Own_race_Entrant as Entrant>::outlook(a, b) }
fn race_Entrant_weight(a: &<Own_race_Entrant as Entrant>::Outlook, b: &[<Own_race_Entrant as Entrant>::Outlook]) -> f64 { <Own_race_Entrant as Entrant>::weight(a, b) }
fn race_Entrant_fate(a: &<Own_race_Entrant as Entrant>::Outlook, b: &[<Own_race_Entrant as Entrant>::Outlook]) -> Fate { <Own_race_Entrant as Entrant>::fate(a, b) }
fn race_Entrant_can_use_threads(a: &<Own_race_Entrant as Entrant>::Outlook) -> bool { <Own_race_Entrant as Entrant>::can_use_threads(a) }
fn race_Fate_shape(x: Fate) { match x { Fate::Stays => {} Fate::Outclassed => {} Fate::Superseded => {} } }
const _: () = assert!(Fate::Stays as i128 == 0 && Fate::Outclassed as i128 == 1 && Fate::Superseded as i128 == 2);
fn race_Fate_traits_0(x: Fate) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn race_Race_new<E>(a: impl IntoIterator<Item = E>, b: Clock, c: &Budget) -> Race<E> where E: Entrant { Race::new(a, b, c) }
fn race_Race_within<E>(a: impl IntoIterator<Item = E>, b: &Turn<'_>) -> Race<E> where E: Entrant { Race::within(a, b) }
fn race_Race_outlook<E>(a: &Race<E>, b: usize) -> Option<E::Outlook> where E: Entrant { Race::outlook(a, b) }
fn race_Race_head_start<E>(a: &mut Race<E>, b: usize, c: Duration) -> bool where E: Entrant { Race::head_start(a, b, c) }
fn race_Race_run<E>(a: Race<E>) -> Result<E::Answer, Error> where E: Entrant { Race::run(a) }
fn race_Race_step<E>(a: &mut Race<E>, b: &mut Turn<'_>) -> Result<Option<E::Answer>, Error> where E: Entrant { Race::step(a, b) }
fn race_Race_traits_0<E>(x: Race<E>) -> impl Send where E: Entrant { x }
fn race_Race_traits_1<E>(x: Race<E>) -> impl Sync where E::Outlook: Sync, E: Sync, E: Entrant { x }
fn race_Race_traits_2<E>(x: Race<E>) -> impl Unpin where E::Outlook: Unpin, E: Unpin, E: Entrant { x }
fn race_Status_shape(x: Status) { match x { Status::Open => {} Status::Renewed => {} Status::Won => {} Status::Claims => {} Status::Withdrawn => {} } }
const _: () = assert!(Status::Open as i128 == 0 && Status::Renewed as i128 == 1 && Status::Won as i128 == 2 && Status::Claims as i128 == 3 && Status::Withdrawn as i128 == 4);
fn race_Status_traits_0(x: Status) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn race_Turn_budget<'this>(a: &'this Turn<'_>) -> &'this Budget { Turn::budget(a) }
fn race_Turn_until(a: &Turn<'_>) -> Instant { Turn::until(a) }
fn race_Turn_threads(a: &Turn<'_>) -> usize { Turn::threads(a) }
fn race_Turn_count(a: &mut Turn<'_>, b: usize) { Turn::count(a, b) }
fn race_Turn_traits_0<'a>(x: Turn<'a>) -> impl Send + Sync + Unpin { x }
const _: usize = nerode_search::suffixes::BLOCK_TESTS;
fn suffixes_Block_shape(x: Block) { match x { Block(a) => { let a: [u64; 8] = a; let _ = Block(a); } } }
fn suffixes_Block_exceeds(a: &Block, b: &Block) -> bool { Block::exceeds(a, b) }
fn suffixes_Block_first_excess(a: &Block, b: &Block) -> Option<usize> { Block::first_excess(a, b) }
fn suffixes_Block_traits_0(x: Block) -> impl Clone + Copy + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
const _: usize = nerode_search::suffixes::LANES;
fn suffixes_Lanes_load(a: &mut Lanes, b: &Nfa, c: &Tests, d: &[usize], e: &mut Meter) -> Result<(), Error> { Lanes::load(a, b, c, d, e) }
fn suffixes_Lanes_accepts(a: &Lanes, b: usize, c: &[u32]) -> bool { Lanes::accepts(a, b, c) }
fn suffixes_Lanes_accepts_after(a: &Lanes, b: usize, c: &Nfa, d: &[u32], e: LetterId) -> bool { Lanes::accepts_after(a, b, c, d, e) }
fn suffixes_Lanes_prepend(a: &mut Lanes, b: usize, c: LetterId) { Lanes::prepend(a, b, c) }
fn suffixes_Lanes_step(a: &mut Lanes, b: &Nfa, c: &Tests) -> Option<usize> { Lanes::step(a, b, c) }
fn suffixes_Lanes_store(a: &Lanes, b: impl Iterator<Item = usize>, c: &mut Tests) -> Result<Vec<usize>, Error> { Lanes::store(a, b, c) }
fn suffixes_Lanes_traits_0(x: Lanes) -> impl Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn suffixes_Shrinker_shape(x: Shrinker) { match x { Shrinker { signature: a, kept: b, .. } => { let a: Vec<Block> = a; let b: Vec<u32> = b; } } }
fn suffixes_Shrinker_shrink(a: &mut Shrinker, b: &[u32], c: Option<u32>, d: &Tests) { Shrinker::shrink(a, b, c, d) }
fn suffixes_Shrinker_traits_0(x: Shrinker) -> impl Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn suffixes_Tests_new(a: &Nfa, b: &Meter) -> Result<Tests, Error> { Tests::new(a, b) }
fn suffixes_Tests_count(a: &Tests) -> usize { Tests::count(a) }
fn suffixes_Tests_block_count(a: &Tests) -> usize { Tests::block_count(a) }
fn suffixes_Tests_first_excess(a: &Tests, b: u32, c: usize, d: impl Fn(usize) -> Block) -> Option<usize> { Tests::first_excess(a, b, c, d) }
fn suffixes_Tests_signature_block(a: &Tests, b: &[u32], c: usize) -> Block { Tests::signature_block(a, b, c) }
fn suffixes_Tests_signature(a: &Tests, b: &[u32], c: &mut Vec<Block>) { Tests::signature(a, b, c) }
fn suffixes_Tests_traits_0(x: Tests) -> impl Send + Sync + Unpin { x }
