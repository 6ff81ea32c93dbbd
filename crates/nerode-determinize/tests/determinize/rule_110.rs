//! Step 4 of Table 1 in van Glabbeek and Ploeger, "Five Determinisation Algorithms".

use nerode_determinize::{Algorithm, Quotient};

use crate::run;

#[test]
fn step_4_has_the_published_sizes() {
    let nfa = nerode_generate::cellular(110, 4).unwrap();
    for (algorithm, quotient, states) in [
        (Algorithm::Subset, Quotient::None, 152_804),
        (Algorithm::Transset, Quotient::None, 94_473),
        (Algorithm::Subset, Quotient::Simulation, 58_370),
        (Algorithm::Transset, Quotient::Simulation, 58_094),
        (Algorithm::Close, Quotient::Simulation, 4_720),
        (Algorithm::SubsetCompress, Quotient::Simulation, 4_745),
        (Algorithm::TranssetCompress, Quotient::Simulation, 4_720),
    ] {
        assert_eq!(run(&nfa, algorithm, quotient).state_count(), states, "{algorithm} {quotient}");
    }
    // The paper counts the dead state in its minimal sizes only.
    assert_eq!(run(&nfa, Algorithm::CloseExact, Quotient::Simulation).complete_state_count(), 1_357);
}
