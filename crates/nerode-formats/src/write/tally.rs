//! Counting what a file will hold, and warning of the letters that it will not.

use nerode_core::{Alphabet, AutomatonRef, LetterId, StateSet};
use nerode_letters::Meaning;
use rustc_hash::FxHashMap;

use super::output::Output;
use crate::error::{Result, excerpt};
use crate::format::Format;

impl Output<'_> {
    /// Takes stock of the fitted automaton. A writer that adds or drops anything corrects the counts.
    pub(super) fn tally(&mut self, automaton: AutomatonRef<'_>) -> Result<()> {
        let alphabet = automaton.alphabet();
        self.written.states = self.named_states(automaton)?;
        self.written.transitions = automaton.transition_count() + automaton.epsilon_count();
        self.written.letters = alphabet.len();
        if alphabet.classes().is_some() || matches!(self.format, Format::Json | Format::Binary) {
            return Ok(());
        }
        let used = automaton.used_letters();
        self.has_unused_letters = used.len() < alphabet.len();
        if !self.keeps_alphabet() {
            self.warn_of_lost(alphabet, alphabet.letters().filter(|letter| used.binary_search(letter).is_err()));
        }
        if let Meaning::Tracks(tracks) = self.letters.meaning()
            && let Some(system) = tracks.iter().find_map(|track| track.system.as_deref())
            && !matches!(self.format, Format::Walnut | Format::Dot)
        {
            self.warn(format!("the {} format has no number systems, so `{}` is lost", self.format, excerpt(system)));
        }
        Ok(())
    }

    /// Whether the file names the letters that no move reads.
    pub(super) fn keeps_alphabet(&self) -> bool {
        match self.format {
            Format::Ba | Format::Aut | Format::Grail | Format::Jflap => false,
            Format::Att => self.has_any_symbol,
            Format::Dot => matches!(self.letters.meaning(), Meaning::Tracks(_)),
            _ => true,
        }
    }

    pub(super) fn warn_of_lost(&mut self, alphabet: &Alphabet, mut lost: impl Iterator<Item = LetterId>) {
        let Some(first) = lost.next() else { return };
        let (name, others) = (excerpt(alphabet.name(first)), lost.count());
        let letters =
            if others == 0 { format!("letter `{name}`") } else { format!("letters `{name}` and {others} more") };
        self.written.letters = self.written.letters.saturating_sub(others + 1);
        self.warn(format!(
            "the {} format loses the unused {letters} from the alphabet, which changes the complement",
            self.format
        ));
    }

    /// The states that the file mentions. Most formats have no line for one that nothing touches.
    pub(crate) fn named_states(&mut self, automaton: AutomatonRef<'_>) -> Result<usize> {
        let count = automaton.state_count();
        if !matches!(self.format, Format::Ba | Format::Att | Format::Grail | Format::Mata | Format::Vtf) {
            return Ok(count);
        }
        self.meter.charge(count / 8)?;
        let mut named = StateSet::from_states(count, automaton.accepting().iter().chain(automaton.initial()));
        for state in automaton.states() {
            let mut moves = automaton.epsilon_successors(state).len();
            automaton.epsilon_successors(state).iter().for_each(|&target| _ = named.insert(target));
            automaton.for_edges(state, |edge| {
                named.insert(edge.target);
                moves += 1;
            });
            if moves > 0 {
                named.insert(state);
            }
            self.meter.tick(1 + moves)?;
        }
        Ok(named.len())
    }

    /// Counts anew for a file that has a label for each set of letters among `bundles`, each used so many times. Letters
    /// that no label tells apart are one class there.
    pub(super) fn count_classes(&mut self, automaton: AutomatonRef<'_>, bundles: &[(&[LetterId], usize)]) {
        let (mut class_of, mut fresh) = (vec![0; automaton.alphabet().len()], 1usize..);
        for (letters, _) in bundles {
            let mut parts = FxHashMap::default();
            for letter in *letters {
                let class = &mut class_of[letter.index()];
                *class = *parts.entry(*class).or_insert_with(|| fresh.next().unwrap_or_default());
            }
        }
        let count = |mut classes: Vec<usize>| {
            classes.sort_unstable();
            classes.dedup();
            classes.len()
        };
        let moves = |&(letters, uses): &(&[LetterId], usize)| {
            uses * count(letters.iter().map(|letter| class_of[letter.index()]).collect())
        };
        self.written.transitions = bundles.iter().map(moves).sum::<usize>() + automaton.epsilon_count();
        self.written.letters = count(class_of);
    }
}
