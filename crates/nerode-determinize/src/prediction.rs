//! An estimate of the subset automaton's size from density (Leslie, "Efficient Approaches to Subset Construction",
//! chapter 7). Linear in the size of the NFA.
//!
//! The thesis finds that the size for random NFAs is a single-peaked curve over the deterministic density, marks the
//! region of the peak, and suggests fitting a function to it. It gives no such function, so the one here is ours.

use nerode_core::Nfa;

nerode_core::named_enum! {
    /// Where an NFA lies on Leslie's curve.
    pub enum Growth {
        /// The automaton is deterministic, so it does not grow at all.
        Deterministic = "deterministic",
        /// A deterministic density of at most 0.5: subsets of a random NFA soon die out.
        Sparse = "sparse",
        /// Between the two others: a random NFA has very many subsets.
        Critical = "critical",
        /// A deterministic density of at least 3.5: subsets of a random NFA soon hold nearly all states.
        Dense = "dense",
    }
}

/// What [`predict`] expects of the subset construction. An estimate, not a bound.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Prediction {
    density: f64,
    growth: Growth,
    log2_states: f64,
}

impl Prediction {
    /// The transitions per state and letter. A complete DFA has 1.
    pub fn deterministic_density(&self) -> f64 {
        self.density
    }

    /// The region of the curve.
    pub fn growth(&self) -> Growth {
        self.growth
    }

    /// The binary logarithm of the expected number of subsets. The number itself could overflow even a float.
    pub fn log2_states(&self) -> f64 {
        self.log2_states
    }
}

/// Estimates the subsets of a *random* NFA with as many states, letters and transitions as `nfa`.
///
/// The structure of `nfa` and its epsilon moves are ignored, so for an automaton that is not random the estimate can be
/// wrong by any amount, either way. It was fitted on 8 to 40 states and 1 to 20 letters, and is extrapolated beyond.
pub fn predict(nfa: &Nfa) -> Prediction {
    let (states, letters) = (nfa.state_count().max(1) as f64, nfa.alphabet().len().max(1) as f64);
    let density = nfa.transition_count() as f64 / (states * letters);
    if nfa.is_deterministic() {
        return Prediction { density, growth: Growth::Deterministic, log2_states: states.log2() };
    }
    let growth = match density {
        ..=0.5 => Growth::Sparse,
        3.5.. => Growth::Dense,
        _ => Growth::Critical,
    };
    // A least-squares fit to the logarithm of the median size, on connected random NFAs of densities from 0.25 to 7.
    let peak_density = 1.32 + 0.11 * letters.ln();
    let peak_height = 0.5 * (letters.ln() + 0.14).powf(0.95) * states.powf(0.67);
    let ln_states = 1.24 + peak_height * (-(density / peak_density).ln().powi(2) / 1.7).exp();
    Prediction { density, growth, log2_states: (ln_states / std::f64::consts::LN_2).min(states) }
}
