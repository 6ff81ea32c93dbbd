//! Names whose latest definition failed, so that they still mean what they did before.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::home::Folder;
use crate::syntax::command::Keyword;

#[derive(Default)]
pub(crate) struct Outdated {
    names: FxHashMap<String, Vec<Folder>>,
    /// Those that the command at work has looked up.
    used: Mutex<BTreeSet<String>>,
}

/// The kinds of names that a command may define.
fn defined_by(keyword: Keyword) -> &'static [Folder] {
    use Keyword::*;
    match keyword {
        Def | Eval | Reg | Union | Intersect | Concat | Star | Rightquo | Leftquo | Fixleadzero | Fixtrailzero
        | Linear => &[Folder::Predicates],
        Image | Promote | Combine | Minimize | Transduce | Split | Rsplit | Semigroup | Guess => &[Folder::Words],
        Reverse | Convert | Alphabet | Join => &[Folder::Predicates, Folder::Words],
        Morphism => &[Folder::Morphisms],
        Macro => &[Folder::Macros],
        Ost | Numeration => &[Folder::Bases],
        Load | Quit | Exit | Test | List | Terms | Inf | Export | Draw | Describe | Help | Cls => &[],
    }
}

impl Outdated {
    /// Notes how a command on this name ended.
    pub(crate) fn note_command(&mut self, keyword: Keyword, name: &str, has_failed: bool) {
        let defined = defined_by(keyword);
        if let Some(folders) = self.names.get_mut(name) {
            folders.retain(|folder| !defined.contains(folder));
        }
        if has_failed {
            self.names.entry(name.to_owned()).or_default().extend(defined);
        }
    }

    pub(super) fn note_use(&self, folder: Folder, name: &str) {
        if self.names.get(name).is_some_and(|folders| folders.contains(&folder)) {
            self.used.lock().unwrap_or_else(PoisonError::into_inner).insert(name.to_owned());
        }
    }

    /// Those that were looked up since the last call.
    pub(crate) fn take_used(&mut self) -> BTreeSet<String> {
        std::mem::take(self.used.get_mut().unwrap_or_else(PoisonError::into_inner))
    }
}
