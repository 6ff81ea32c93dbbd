use nerode_core::Nfa;
use nerode_simulation::{Config, Direction, Relation, preorder};
use nerode_testkit::{for_each_seed, random_epsilon_nfa, random_nfa};

use crate::naive::{self, Matrix, matrix};

fn check(nfa: &Nfa, config: &Config, expected: impl Fn(&Nfa) -> Matrix) {
    for (direction, oriented) in [(Direction::Forward, nfa), (Direction::Backward, &nfa.reverse())] {
        let found = preorder(nfa, direction, config).unwrap();
        assert_eq!(matrix(nfa, |p, q| found.is_below(p, q)), expected(oriented), "{config:?}");
    }
}

#[test]
fn all_algorithms_for_simulation_agree() {
    for (cases, states) in [(500, 10), (20, 100)] {
        for_each_seed(cases, |rng| {
            let nfa = random_epsilon_nfa(rng, states, 3);
            for relation in [Relation::Simulation, Relation::SimulationMatrices, Relation::SimulationCounters] {
                check(&nfa, &Config::new().relation(relation), |nfa| naive::simulation(nfa, false));
            }
        });
    }
}

#[test]
fn higher_orders_match_their_definition() {
    for_each_seed(400, |rng| {
        let (nfa, order) = (random_nfa(rng, 7, 2), 1 + rng.below(3));
        let config = Config::new().relation(Relation::HigherOrder).order(order);
        check(&nfa, &config, |nfa| naive::higher_order(nfa, order as u32));
    });
}

#[test]
fn orders_run_from_simulation_to_inclusion() {
    for_each_seed(300, |rng| {
        let (nfa, config) = (random_nfa(rng, 7, 2), Config::new().relation(Relation::HigherOrder));
        check(&nfa.trim(), &config.clone().order(1), |nfa| naive::simulation(nfa, false));
        check(&nfa, &config.order(usize::MAX), naive::inclusion);
    });
}

#[test]
fn the_exact_preorder_is_inclusion() {
    for_each_seed(300, |rng| {
        check(&random_epsilon_nfa(rng, 8, 3), &Config::new().relation(Relation::Exact), naive::inclusion);
    });
}
