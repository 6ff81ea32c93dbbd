//! Any number of processes and threads gives the canonical DFA.

use std::thread;

use nerode::{Alphabet, Budget, Dfa, Nfa, StateId, Transition};
use nerode_cluster::{Cluster, Config, canonize_with};
use nerode_testkit::{for_each_seed, naive_canonize, nth_from_end, random_epsilon_nfa, sized_nfa};

use crate::support::{Process, Site, listen};

/// Runs a job whose processes are threads.
fn canonize_on(processes: usize, threads: usize, nfa: &Nfa, config: Config) -> Dfa {
    let (listeners, addresses): (Vec<_>, Vec<_>) = (0..processes).map(|_| listen()).unzip();
    let config = &config.budget(Budget::new().threads(threads).timeout(std::time::Duration::from_secs(180)));
    let mut results: Vec<_> = thread::scope(|scope| {
        let start = |(index, listener)| {
            let cluster = Cluster::new(&addresses, index).unwrap().listener(listener);
            scope.spawn(move || canonize_with(nfa, cluster, config).unwrap().into_dfa())
        };
        let running: Vec<_> = listeners.into_iter().enumerate().map(start).collect();
        running.into_iter().map(|thread| thread.join().unwrap()).collect()
    });
    assert!(results[1..].iter().all(Option::is_none));
    results.swap_remove(0).unwrap()
}

#[test]
fn small_automata_agree_with_the_naive_algorithm() {
    for_each_seed(150, |rng| {
        let (nfa, (processes, threads)) =
            (random_epsilon_nfa(rng, 12, 5), [(1, 1), (1, 3), (2, 1), (3, 2)][rng.below(4)]);
        assert_eq!(canonize_on(processes, threads, &nfa, Config::new()), naive_canonize(&nfa));
    });
}

#[test]
fn wide_alphabets_and_large_automata_agree() {
    for (states, letters, density) in [(40, 3, 1.2), (60, 300, 0.02), (9, 200, 1.0), (700, 2, 0.6), (300, 40, 0.04)] {
        for_each_seed(4, |rng| {
            let nfa = sized_nfa(rng, states, letters, density);
            assert_eq!(canonize_on(2, 1, &nfa, Config::new()), nerode::canonize::canonize(&nfa).unwrap());
        });
    }
}

#[test]
fn deep_automata_are_finished_by_exact_rounds() {
    for_each_seed(12, |rng| {
        // Two cycles side by side, with few accepting states: long words tell states apart, and many are equivalent.
        let (period, lengths) = (20 + rng.below(30) as u32, [2, 3].map(|laps| laps + rng.below(2) as u32));
        let [first, second] = lengths.map(|laps| laps * period);
        let next = |state| if state < first { (state + 1) % first } else { first + (state - first + 1) % second };
        let mut moves: Vec<_> = (0..first + second).map(|state| Transition::new(state, 0, next(state))).collect();
        moves.push(Transition::new(rng.below(first as usize) as u32, 1, first));
        let accepting = (0..first + second).map(|state| state % period == 0).collect();
        let nfa = Nfa::new(Alphabet::numbered(2), [0, first + 1].map(StateId::new), accepting, moves).unwrap();
        assert_eq!(canonize_on(1 + rng.below(2), 1 + rng.below(2), &nfa, Config::new()), naive_canonize(&nfa));
    });
}

#[test]
fn many_waves_and_colliding_hashes_do_no_harm() {
    // A quarter of a million classes make some 32-bit labels collide.
    let nfa = nth_from_end(18);
    assert!(canonize_on(2, 1, &nfa, Config::new()) == nerode::canonize::canonize(&nfa).unwrap());
}

#[test]
fn the_dead_state_is_added_on_request() {
    let nfa = nerode_testkit::nfa("0a1 1b0", &[0], &[1]);
    let expected = naive_canonize(&nfa).complete(&Budget::new()).unwrap();
    assert_eq!(canonize_on(2, 1, &nfa, Config::new().complete(true)), expected);
}

#[test]
fn processes_write_the_same_bytes_for_random_automata() {
    for_each_seed(4, |rng| {
        let site = Site::new(&sized_nfa(rng, 30, 3, 1.3));
        for processes in [1, 2, 4] {
            site.start(&format!("--local {processes}")).succeeds();
            site.check_output();
        }
    });
}

#[test]
fn processes_write_the_same_bytes_for_rule_110() {
    let site = Site::new(&nerode::generate::cellular(110, 4).unwrap());
    for (processes, threads) in [(1, 1), (2, 2), (4, 1)] {
        site.start_all(processes, &format!("in.ba --threads {threads}")).into_iter().for_each(Process::succeeds);
        site.check_output();
    }
}

#[test]
fn statistics_cover_all_local_processes() {
    let site = Site::new(&nth_from_end(10));
    site.start("in.ba --local 3 --stats stats.json").succeeds();
    let stats = site.stats();
    assert_eq!((stats["subsets"].as_u64(), stats["output"]["states"].as_u64()), (Some(1024), Some(1024)));
    assert!(stats["cluster_bytes_sent"].as_u64().unwrap() > 1024 * 8);
    assert_eq!([0, 1].map(|other| stats["other_processes"][other]["process"].as_u64()), [Some(1), Some(2)]);
}
