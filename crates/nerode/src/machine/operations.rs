//! Machines and languages made from a machine.

use std::borrow::Cow;

use nerode_canonize::{Config, first_match, reverse_moore};
use nerode_core::support::text::excerpt;
use nerode_core::{Alphabet, LabelledNfa, Moore};
use nerode_formats::{AnyMachine, Document, ErrorKind, FormatError, Letters, MachineDocument, MachineKind};

use super::held::{Machine, Result};
use crate::language::Language;

/// The most outputs that a message lists.
const LISTED_OUTPUTS: usize = 12;

/// Each fails if the budget runs out.
impl Machine {
    /// The words whose output is one of these. Under [`with_all_matches`](Self::with_all_matches) they are the words
    /// that one of these rules matches, whatever others do.
    ///
    /// Also fails if the machine has no such output or rule.
    pub fn words_with<S: AsRef<str>>(&self, outputs: impl IntoIterator<Item = S>) -> Result<Language> {
        let machine = self.started();
        let (wanted, known): (Vec<_>, _) = (outputs.into_iter().collect(), machine.outputs());
        if let Some(unknown) = wanted.iter().map(S::as_ref).find(|wanted| !known.contains(wanted)) {
            let listed: Vec<_> =
                known.iter().take(LISTED_OUTPUTS).map(|output| format!("`{}`", excerpt(output))).collect();
            let more = if known.len() > LISTED_OUTPUTS { ", ..." } else { "" };
            let message = format!("there is no output `{}`, only {}{more}", excerpt(unknown), listed.join(", "));
            return Err(FormatError::new(ErrorKind::Incompatible, message).into());
        }
        let is_wanted = |output: &String| wanted.iter().any(|wanted| wanted.as_ref() == output);
        let dfa = match machine.held() {
            // The other rules need not be told apart, which keeps the machine small.
            AnyMachine::Rules(rules) => {
                let count = rules.labels().iter().rposition(is_wanted).map_or(0, |last| last + 1);
                let deciding = rules.rules().take(count).filter(|(name, _)| !self.keeps_all_matches || is_wanted(name));
                let deciding = deciding.map(|(name, ends)| (is_wanted(name), ends.iter().copied()));
                let deciding = LabelledNfa::new(rules.nfa().clone(), deciding)?;
                first_match(&deciding, &Config::new().budget(machine.budget.clone()))?.acceptor(|&wins| wins)
            }
            _ => machine.moore()?.acceptor(is_wanted),
        };
        let document = Document::from(dfa).with_letters(self.letters()).with_format(self.document.format());
        Ok(Language::from(document).with_budget(self.budget.clone()))
    }

    /// The Moore machine that gives every word the same output. Of a Mealy machine, the empty word gets none.
    pub fn to_moore(&self) -> Result<Self> {
        if self.kind() == MachineKind::Moore {
            return Ok(self.clone());
        }
        Ok(self.derive(self.moore()?.into_owned()))
    }

    pub(super) fn moore(&self) -> Result<Cow<'_, Moore<String>>> {
        Ok(match self.held() {
            AnyMachine::Moore(machine) => Cow::Borrowed(machine),
            AnyMachine::Mealy(machine) => Cow::Owned(machine.to_moore(&self.budget)?),
            AnyMachine::Rules(_) => Cow::Owned(self.minimize()?.moore()?.into_owned()),
        })
    }

    /// The minimal Moore machine that gives each word the output of the reversed word.
    pub fn reverse(&self) -> Result<Self> {
        let started = self.started();
        let mut reversed =
            self.derive(reverse_moore(&*started.moore()?, &Config::new().budget(started.budget.clone()))?);
        reversed.document = reversed.document.with_letters(&self.letters().reversed());
        Ok(reversed)
    }

    /// The machine that gives each word what `combine` makes of its two outputs. Two Mealy machines give a Mealy
    /// machine for the words that both can read, and any others a Moore machine.
    ///
    /// Also fails if the letters cannot be matched, or `combine` gives a Mealy machine's move no output.
    pub fn product(
        &self,
        other: &Self,
        mut combine: impl FnMut(Option<&str>, Option<&str>) -> Option<String>,
    ) -> Result<Self> {
        let started = self.started();
        let (other, budget) = (other.clone().with_budget(started.budget.clone()), &started.budget);
        let product: AnyMachine = match (self.held(), other.held()) {
            (AnyMachine::Mealy(ours), AnyMachine::Mealy(theirs)) => {
                let product = ours.product(theirs, budget, |a, b| combine(Some(a), Some(b)))?;
                if product.outputs().contains(&None) {
                    return Err(self.lacks("move without an output"));
                }
                product.map(|output| output.clone().unwrap_or_default()).into()
            }
            _ => {
                let combine = |a: Option<&String>, b: Option<&String>| combine(a.map(|a| &**a), b.map(|b| &**b));
                started.moore()?.product(&*other.moore()?, budget, combine)?.into()
            }
        };
        let letters = Letters::joint(product.automaton().alphabet(), [self.letters(), other.letters()])?;
        let document = MachineDocument::from(product).with_letters(&letters).with_format(self.document.format());
        Ok(Self::from(document).with_budget(self.budget.clone()))
    }

    /// The machine with every missing move sent to a state without an output.
    ///
    /// Also fails for a Mealy machine that lacks a move.
    pub fn complete(&self) -> Result<Self> {
        let started = self.started();
        match self.held() {
            AnyMachine::Mealy(machine) if machine.dfa().is_complete() => Ok(self.clone()),
            AnyMachine::Mealy(_) => Err(self.lacks("output to give to its missing moves")),
            _ => Ok(self.with_same_outputs(started.moore()?.complete(&started.budget)?)),
        }
    }

    /// The machine on the words that have only these letters, which are then the whole alphabet.
    ///
    /// Also fails as [`Language::over`] does.
    pub fn over<S: AsRef<str>>(&self, letters: impl IntoIterator<Item = S>) -> Result<Self> {
        let mut machine = Self::from(self.document.with_alphabet(&Alphabet::new(letters), &self.budget)?);
        machine.keeps_all_matches = self.keeps_all_matches;
        Ok(machine.with_budget(self.budget.clone()))
    }
}
