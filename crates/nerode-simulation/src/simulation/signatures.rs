//! A necessary condition for simulation that takes a few instructions to test.
//!
//! Each bit of a signature stands for a short word, and says whether the state can read it (odd bits: accept it).
//! A state has all the bits of the states that it simulates.

use nerode_core::internal::{Pacer, Rng, tick};
use nerode_core::{Error, Nfa};

const WORDS: usize = 4;
/// The length of the longest word.
const ROUNDS: usize = 4;
/// The bits that ask only whether a word can be read.
const READABLE: u64 = 0x5555_5555_5555_5555;

pub(super) type Signature = [u64; WORDS];

#[inline]
pub(super) fn is_within(a: &Signature, b: &Signature) -> bool {
    a.iter().zip(b).fold(0, |extra, (a, b)| extra | a & !b) == 0
}

/// The signature of each state. The first bit is acceptance.
pub(super) async fn signatures(nfa: &Nfa, pacer: &mut Pacer) -> Result<Vec<Signature>, Error> {
    let (states, letters) = (nfa.state_count(), nfa.alphabet().len());
    let of_empty_word = |state| if nfa.is_accepting(state) { !0 } else { READABLE };
    let mut rng = Rng::new(1);
    let mut old = pacer.meter.vec([0; WORDS], states)?;
    let mut new = pacer.meter.vec([0; WORDS], states)?;
    let mut bits_of_letter = pacer.meter.vec([0u64; WORDS], letters)?;
    nfa.states().for_each(|state| old[state.index()] = [of_empty_word(state); WORDS]);
    // Each round puts a random letter in front of every word that has started to grow.
    for round in 0..ROUNDS {
        bits_of_letter.fill([0; WORDS]);
        let mut still_empty = [0; WORDS];
        for bit in 0..64 * WORDS {
            let length = 1 + (bit / 2 % ROUNDS).max(ROUNDS / 2 * (bit / 2 / ROUNDS % 2));
            let grows = round + length >= ROUNDS && letters > 0;
            let bits = if grows { &mut bits_of_letter[rng.below(letters)] } else { &mut still_empty };
            bits[bit / 64] |= 1 << (bit % 64);
        }
        for state in nfa.states() {
            let mut signature = still_empty.map(|bits| bits & of_empty_word(state));
            for edge in nfa.edges(state) {
                let (bits, target) = (&bits_of_letter[edge.letter.index()], &old[edge.target.index()]);
                signature = std::array::from_fn(|i| signature[i] | bits[i] & target[i]);
            }
            new[state.index()] = signature;
            tick!(pacer, 1 + nfa.edges(state).len());
        }
        std::mem::swap(&mut old, &mut new);
    }
    for state in nfa.states() {
        old[state.index()][0] = old[state.index()][0] & !1 | u64::from(nfa.is_accepting(state));
    }
    pacer.meter.free(new);
    pacer.meter.free(bits_of_letter);
    Ok(old)
}
