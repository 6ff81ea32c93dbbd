//! Running a machine on raw text.

use std::collections::HashMap;

use nerode_core::Moore;
use nerode_emit::Spelling;
use nerode_formats::{AnyMachine, MachineKind};
use nerode_run::Matcher;

use super::held::{Machine, Result};
use crate::language::spelling;

impl Machine {
    /// The minimal machine over the bytes of raw text, ready to run, to store, or to write as Rust or C. Its outputs are
    /// numbered in the order of [`outputs`](Self::outputs), which for rules and their minimal machine is that of the list.
    /// Its tokens are the [longest matches](Self::longest_match), and also see the text before them.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let lexer = nerode::Machine::parse_rules("IF if\nNAME [a-z]+\nSPACE [ ]+")?.matcher()?;
    /// let tokens: Vec<_> = lexer.tokens("if iffy").flatten().map(|t| (lexer.name(t.output), t.range())).collect();
    /// assert_eq!(tokens, [("IF", 0..2), ("SPACE", 2..3), ("NAME", 3..7)]);
    /// # }
    /// # Ok::<(), nerode::LanguageError>(())
    /// ```
    ///
    /// # Errors
    /// If the letters have no [`Spelling`](nerode_emit::Spelling), or the budget runs out.
    pub fn matcher(&self) -> Result<Matcher> {
        let (started, source) = (self.started(), self.source());
        let budget = &started.budget;
        let whole = if self.kind() == MachineKind::Mealy { started.to_moore()? } else { started.clone() }.minimize()?;
        let mut names = Names::default();
        if !source.keeps_all_matches {
            source.outputs().into_iter().for_each(|name| _ = names.number(name));
        }
        let machine = names.number_outputs(&whole);
        let context = source.document.rules_in_context(budget)?.map(|context| -> Result<_> {
            let mut rules = Self::from(&context.rules).with_budget(budget.clone());
            rules.keeps_all_matches = source.keeps_all_matches;
            Ok((Spelling::new(&context.alphabet, budget)?, names.number_outputs(&rules.minimize()?)))
        });
        let context = context.transpose()?;
        let matcher = spelling(whole.letters(), budget)?.matcher(&machine, names.list, budget)?;
        Ok(match context {
            Some((spelling, marked)) => spelling.with_context(matcher, &marked, budget)?,
            None => matcher,
        })
    }
}

#[derive(Default)]
struct Names {
    list: Vec<String>,
    numbers: HashMap<String, u32>,
}

impl Names {
    fn number(&mut self, name: &str) -> u32 {
        *self.numbers.entry(name.to_owned()).or_insert_with(|| {
            self.list.push(name.to_owned());
            self.list.len() as u32 - 1
        })
    }

    fn number_outputs(&mut self, minimal: &Machine) -> Moore<u32> {
        let AnyMachine::Moore(machine) = minimal.held() else { unreachable!("it was made a Moore machine") };
        machine.map(|name| self.number(name))
    }
}
