//! The budget alone keeps the library's allocations close to `max_memory`. This is a program of its own, with one test,
//! because it counts every allocation of the process.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use nerode::formats::{self, Format, ReadOptions};
use nerode::generate::{self, RandomDfa};
use nerode::{Budget, Language, Nfa};

/// What a call may allocate beyond its limit and a quarter of it, for buffers and other things of a fixed size.
const ALLOWANCE: usize = 512 << 10;
const LEAST_LIMIT: usize = 256 << 10;
const GREATEST_LIMIT: usize = 12 << 20;

static LIVE: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn count(freed: usize, taken: usize) {
    let change = taken.wrapping_sub(freed);
    PEAK.fetch_max(LIVE.fetch_add(change, Relaxed).wrapping_add(change), Relaxed);
}

// SAFETY: every call goes to `System` with its arguments unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(0, layout.size());
        // SAFETY: the caller keeps the same contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(layout.size(), size);
        // SAFETY: the caller keeps the same contract.
        unsafe { System.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(layout.size(), 0);
        // SAFETY: the caller keeps the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}

/// The calls that allocated too much.
#[derive(Default)]
struct Excesses(Vec<String>);

impl Excesses {
    /// Runs `work` under ever larger limits until it succeeds. What `prepare` makes belongs to the caller.
    fn check<P, T, E: ToString>(
        &mut self,
        name: &str,
        prepare: impl Fn(Budget) -> P,
        work: impl Fn(&P) -> Result<T, E>,
    ) {
        let limits = std::iter::successors(Some(LEAST_LIMIT), |limit| Some(limit * 3 / 2));
        for limit in limits.take_while(|&limit| limit <= GREATEST_LIMIT) {
            let input = prepare(Budget::new().threads(2).max_memory(limit));
            let before = LIVE.load(Relaxed);
            PEAK.store(before, Relaxed);
            let error = work(&input).err().map(|error| error.to_string());
            let peak = PEAK.load(Relaxed) - before;
            if peak > limit + limit / 4 + ALLOWANCE {
                self.0.push(format!("{name}: {} KiB under a limit of {} KiB: {error:?}", peak >> 10, limit >> 10));
            }
            let Some(error) = error else { return };
            assert!(error.contains("memory limit"), "{name}: {error}");
        }
    }

    fn check_on<T, E: ToString>(&mut self, name: &str, language: &Language, work: impl Fn(&Language) -> Result<T, E>) {
        self.check(name, |budget| language.clone().with_budget(budget), work);
    }
}

#[test]
fn allocations_stay_close_to_the_limit() {
    let random = |states, seed| RandomDfa::new(states).letters(4).seed(seed).generate().unwrap();
    let (dfa, small) = (Language::from(random(30_000, 1)), Language::from(random(3, 2)));
    let nfa = Language::from(dfa.nfa().clone());
    let blow_up = Language::from(generate::nth_from_end(30, &Budget::new()).unwrap());
    let mut excesses = Excesses::default();

    for pattern in ["a{300}{300}", r"(\w+\s){200}", "(a?){2000}", "(a|b)*a(a|b){13}"] {
        let options = |budget| ReadOptions::new().budget(budget);
        excesses.check(pattern, options, |options| Language::regex_with(pattern, options)?.minimize());
    }
    excesses.check_on("a blow-up", &blow_up, Language::minimize);
    for (kind, language) in [("DFA", &dfa), ("NFA", &nfa)] {
        let name = |operation| format!("{operation} of a {kind}");
        excesses.check_on(&name("minimize"), language, Language::minimize);
        excesses.check_on(&name("complement"), language, Language::complement);
        excesses.check_on(&name("reverse"), language, Language::reverse);
        excesses.check_on(&name("star"), language, Language::star);
        excesses.check_on(&name("reduce"), language, Language::reduce);
        excesses.check_on(&name("union"), language, |language| language.union(language));
        excesses.check_on(&name("concat"), language, |language| language.concat(&small));
        excesses.check_on(&name("intersect"), language, |language| language.intersect(&small));
        excesses.check_on(&name("difference"), language, |language| language.difference(&small));
        excesses.check_on(&name("symdiff"), language, |language| language.symmetric_difference(&small));
        excesses.check_on(&name("counterexample"), language, |language| language.counterexample(language));
        excesses.check_on(&name("count"), language, |language| language.count_of_length(9));
        excesses.check_on(&name("words"), language, |language| language.words().map(|words| words.take(9).count()));
    }
    // Aldebaran can hold only automata whose states all accept.
    let large =
        Language::from(Nfa::from(&RandomDfa::new(30_000).letters(4).accepting_density(1.0).generate().unwrap()));
    for format in Format::with_named_letters() {
        let mut file = Vec::new();
        large.write_as(format, &mut file).unwrap();
        let options = |budget| ReadOptions::new().format(format).budget(budget);
        excesses.check(&format!("reading {format}"), options, |options| formats::read_with(&file, options));
        excesses.check_on(&format!("writing {format}"), &large, |language| language.write_as(format, std::io::sink()));
    }
    assert!(excesses.0.is_empty(), "{}", excesses.0.join("\n"));
}
