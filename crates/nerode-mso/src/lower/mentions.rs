//! Which variables the text uses. In MONA, the restriction of a bound variable that nothing mentions has no effect.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Lowerer;
use super::meaning::Meaning;
use crate::error::Result;
use crate::logic::Var;

#[derive(Default)]
pub(super) struct Mentions {
    /// Those of the formula at hand.
    current: FxHashSet<Var>,
    /// Those of each variable's restriction, which count once the variable does.
    pub(super) of_restriction: FxHashMap<Var, Vec<Var>>,
}

impl Mentions {
    pub(super) fn has(&self, variable: Var) -> bool {
        self.current.contains(&variable)
    }

    pub(super) fn note(&mut self, variables: &[Var]) {
        self.current.extend(variables);
    }
}

impl Lowerer<'_> {
    /// What `work` gives, and the variables that it mentions. They do not count yet.
    pub(super) fn aside<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<(T, Vec<Var>)> {
        let outer = std::mem::take(&mut self.mentions.current);
        let result = work(self)?;
        Ok((result, std::mem::replace(&mut self.mentions.current, outer).into_iter().collect()))
    }

    /// Puts the body under the restrictions of those of `bound` that it mentions, and gives those.
    pub(super) fn close_scope(&mut self, bound: &[Var], body: &mut Meaning) -> Vec<Var> {
        let Mentions { current, of_restriction } = &mut self.mentions;
        let mut in_force = Vec::new();
        for variable in bound.iter().rev() {
            let mentioned = of_restriction.remove(variable).unwrap_or_default();
            if current.remove(variable) {
                current.extend(mentioned.into_iter().filter(|other| other != variable));
                body.care.extend(self.logic.variables[variable.index()].restriction.iter().cloned());
                in_force.push(*variable);
            }
        }
        in_force
    }
}
