use nerode_canonize::{Algorithm, Config, UseSimulation, canonize, canonize_with_report};
use nerode_core::{Budget, Nfa};
use nerode_testkit::{for_each_seed, naive_canonize, nth_from_end, random_epsilon_nfa, sized_nfa};

fn assert_all_agree(nfa: &Nfa, threads: usize) {
    let expected = naive_canonize(nfa);
    for &algorithm in Algorithm::ALL {
        for &simulation in UseSimulation::ALL {
            let config =
                Config::new().algorithm(algorithm).simulation(simulation).budget(Budget::new().threads(threads));
            let (dfa, report) = canonize_with_report(nfa, &config).unwrap();
            assert_eq!(dfa, expected, "{algorithm}, simulation {simulation}");
            assert_eq!(dfa.alphabet(), nfa.alphabet());
            assert_ne!(report.algorithm(), Algorithm::Auto);
        }
    }
}

#[test]
fn small_automata_with_every_corner_case() {
    for_each_seed(500, |rng| assert_all_agree(&random_epsilon_nfa(rng, 9, 3), 1));
}

#[test]
fn automata_with_thousands_of_subsets() {
    for_each_seed(24, |rng| {
        let (states, letters, density) = [(22, 2, 1.25), (16, 3, 1.25), (28, 2, 1.75), (14, 5, 1.0)][rng.below(4)];
        assert_all_agree(&sized_nfa(rng, states, letters, density), 1 + rng.below(2));
    });
}

#[test]
fn the_default_avoids_a_blow_up_in_either_direction() {
    // All words with an `a` at position 40 from the end have an `a` somewhere.
    let has_an_a = nerode_testkit::nfa("0b0 0a1 1a1 1b1", &[0], &[1]);
    let expected = naive_canonize(&has_an_a);
    for threads in [1, 2] {
        let config = Config::new().budget(Budget::new().threads(threads)).simulation(UseSimulation::Off);
        let hard = nth_from_end(40).union(&nth_from_end(40).reverse()).unwrap().union(&has_an_a).unwrap();
        let (dfa, report) = canonize_with_report(&hard, &config).unwrap();
        assert_eq!((&dfa, report.algorithm()), (&expected, Algorithm::Learn));
    }
    assert_eq!(canonize(&nth_from_end(40).reverse()).unwrap().state_count(), 41);
}
