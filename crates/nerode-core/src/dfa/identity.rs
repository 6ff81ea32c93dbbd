//! Equality and hashing of DFAs: by letter name, whatever the storage and the unused letters.

use std::hash::{Hash, Hasher};

use crate::{Dfa, StateId};

impl Dfa {
    fn named_transitions(&self) -> impl Iterator<Item = (StateId, &str, StateId)> {
        self.transitions().map(|t| (t.source, self.alphabet.name(t.letter), t.target))
    }
}

impl PartialEq for Dfa {
    fn eq(&self, other: &Self) -> bool {
        self.start == other.start
            && self.accepting == other.accepting
            && match (self.table(), other.table()) {
                (Some(ours), Some(theirs)) if self.alphabet == other.alphabet => ours == theirs,
                _ => self.named_transitions().eq(other.named_transitions()),
            }
    }
}

impl Eq for Dfa {}

impl Hash for Dfa {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.start, &self.accepting, self.transition_count).hash(hasher);
        self.named_transitions().for_each(|transition| transition.hash(hasher));
    }
}
