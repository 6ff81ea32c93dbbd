//! The names of states.

use std::sync::Arc;

use nerode_core::StateId;

/// A name for each state. The default names each state by its number. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StateNames(pub(crate) Naming);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Naming {
    /// The state's number between two fixed texts, as in `q7` or `[7]`.
    Numbered {
        prefix: Arc<str>,
        suffix: Arc<str>,
    },
    Listed(Arc<Vec<Box<str>>>),
}

impl Default for StateNames {
    fn default() -> Self {
        Self::numbered("", "")
    }
}

impl StateNames {
    /// These names for the states 0, 1, ... in order.
    pub fn new<S: Into<Box<str>>>(names: impl IntoIterator<Item = S>) -> Self {
        Self(Naming::Listed(Arc::new(names.into_iter().map(Into::into).collect())))
    }

    pub(crate) fn numbered(prefix: &str, suffix: &str) -> Self {
        Self(Naming::Numbered { prefix: prefix.into(), suffix: suffix.into() })
    }

    /// The name of a state. A state past the end of a list is named by its number.
    pub fn get(&self, state: StateId) -> String {
        match &self.0 {
            Naming::Numbered { prefix, suffix } => format!("{prefix}{state}{suffix}"),
            Naming::Listed(names) => {
                names.get(state.index()).map_or_else(|| state.to_string(), |name| name.to_string())
            }
        }
    }
}
