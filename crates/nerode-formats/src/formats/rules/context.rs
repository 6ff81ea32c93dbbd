//! Rules as a lexer needs them. Few callers do, so the patterns are kept and compiled on demand.

use std::sync::OnceLock;

use nerode_core::{Alphabet, Budget, LabelledNfa};

use crate::error::{Result, Warning};

/// Rules whose anchors, `\b` and look-around see the text around a token, and whose lazy quantifiers stop early.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RulesInContext {
    /// The classes of characters or bytes.
    pub alphabet: Alphabet,
    /// Its letters are numbered: those of `alphabet`, and then a mark. A rule accepts the text before a token, the mark,
    /// the token, the mark and the rest of the text.
    pub rules: LabelledNfa<String>,
    /// The rules whose lazy quantifiers cannot stop early.
    pub warnings: Vec<Warning>,
}

#[derive(Debug)]
#[cfg_attr(not(feature = "regex"), allow(dead_code, reason = "no rule can be read"))]
pub(crate) struct Patterns {
    /// The name and the pattern of each readable rule.
    rules: Vec<(String, String)>,
    /// Their budget is empty, so it has no callback that could be unsafe to unwind through.
    #[cfg(feature = "regex")]
    options: std::panic::AssertUnwindSafe<nerode_regex::Options>,
    compiled: OnceLock<Option<RulesInContext>>,
}

impl Patterns {
    #[cfg(feature = "regex")]
    pub(crate) fn new(rules: Vec<(String, String)>, options: &nerode_regex::Options) -> Self {
        let options = std::panic::AssertUnwindSafe(options.clone().budget(Budget::new()));
        Self { rules, options, compiled: OnceLock::new() }
    }

    pub(crate) fn in_context(&self, budget: &Budget) -> Result<Option<&RulesInContext>> {
        if let Some(known) = self.compiled.get() {
            return Ok(known.as_ref());
        }
        let compiled = self.compile(budget)?;
        Ok(self.compiled.get_or_init(|| compiled).as_ref())
    }

    #[cfg(feature = "regex")]
    fn compile(&self, budget: &Budget) -> Result<Option<RulesInContext>> {
        let (names, patterns): (Vec<_>, Vec<_>) = self.rules.iter().cloned().unzip();
        let options = self.options.0.clone().budget(budget.clone());
        let Some(compiled) = nerode_regex::compile_in_context(&patterns, &options)? else { return Ok(None) };
        let warnings = compiled.warnings.iter().map(|(rule, warning)| format!("rule {}: {warning}", names[*rule]));
        let warnings = warnings.map(Warning::new).collect();
        let rules = LabelledNfa::from_rules(names.into_iter().zip(compiled.automata))?;
        Ok(Some(RulesInContext { alphabet: compiled.alphabet, rules, warnings }))
    }

    #[cfg(not(feature = "regex"))]
    fn compile(&self, _: &Budget) -> Result<Option<RulesInContext>> {
        Ok(None)
    }
}
