//! The estimate from deterministic density.

use nerode_determinize::{Algorithm, Growth, Quotient, predict};
use nerode_generate::Leslie;
use nerode_testkit::{for_each_seed, nfa, random_epsilon_nfa};

#[test]
fn the_density_and_the_region_are_those_of_the_thesis() {
    let of_density = |density| predict(&Leslie::new(5).letters(5).deterministic_density(density).generate().unwrap());
    assert_eq!(of_density(2.2).deterministic_density(), 55.0 / 25.0);
    assert_eq!([2.2, 4.0].map(|density| of_density(density).growth()), [Growth::Critical, Growth::Dense]);
    assert_eq!(predict(&nfa("0a1 0a2 1b2", &[0], &[2])).growth(), Growth::Sparse);
    let deterministic = predict(&nfa("0a1 1a2 2a3", &[0], &[3]));
    assert_eq!((deterministic.growth(), deterministic.log2_states()), (Growth::Deterministic, 2.0));
}

#[test]
fn the_estimate_is_close_on_random_automata_of_sizes_that_it_was_not_fitted_to() {
    let mut errors = Vec::new();
    for (states, letters) in [(10, 15), (18, 4), (14, 7), (35, 2)] {
        for density in [0.4, 0.9, 1.4, 2.2, 3.2, 6.0] {
            let family = Leslie::new(states).letters(letters).deterministic_density(density);
            let member = |seed| family.clone().seed(seed).generate().unwrap();
            let size = |seed| crate::run(&member(seed), Algorithm::Subset, Quotient::None).state_count();
            let mut sizes = [100, 101, 102, 103, 104].map(size);
            sizes.sort_unstable();
            errors.push((predict(&member(100)).log2_states() - (sizes[2] as f64).log2()).abs());
        }
    }
    // Usually within a factor of 2, and always within 8.
    errors.sort_by(f64::total_cmp);
    assert!(errors[errors.len() / 2] < 1.0 && errors[errors.len() - 1] < 3.0, "off by {errors:?} bits");
}

#[test]
fn the_estimate_is_a_possible_size_even_for_degenerate_automata() {
    for_each_seed(1000, |rng| {
        let nfa = random_epsilon_nfa(rng, 4, 2);
        assert!((0.0..=nfa.state_count() as f64).contains(&predict(&nfa).log2_states()));
    });
}
