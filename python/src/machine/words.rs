//! What a machine makes of one word.

use std::sync::PoisonError;

use nerode::formats::{AnyMachine, MachineKind};
use nerode::{Budget, LetterId};
use pyo3::prelude::*;
use pyo3::types::PyString;

use super::Machine;
use crate::failure::{Kind, Result};
use crate::spelling::{Reader, Style};

impl Machine {
    fn reader(&self) -> &Reader {
        self.reader.get_or_init(|| Box::new(Reader::new(self.held.letters().alphabet())))
    }

    fn classify_letters(&self, word: Vec<LetterId>) -> Result<Option<String>> {
        if self.held.kind() != MachineKind::Rules {
            return Ok(self.held.classify_letters(word));
        }
        let mut slot = self.classifier.lock().unwrap_or_else(PoisonError::into_inner);
        let classifier = match &mut *slot {
            Some(classifier) => classifier,
            // The limits of the call that made the machine have ended.
            None => slot.insert(self.held.clone().with_budget(Budget::new()).classifier()?.into()),
        };
        Ok(classifier.classify_letters(word)?.map(str::to_owned))
    }
}

#[pyfunction]
pub(crate) fn classify(machine: &Machine, word: &Bound<'_, PyAny>) -> Result<Option<String>> {
    let letters = machine.reader().read(word)?;
    letters.map_or(Ok(None), |letters| word.py().detach(|| machine.classify_letters(letters)))
}

#[pyfunction]
pub(crate) fn run(machine: &Machine, word: &Bound<'_, PyAny>) -> Result<Option<Vec<String>>> {
    let AnyMachine::Mealy(mealy) = machine.held.held() else {
        return Err(Kind::Unsupported.saying("only a Mealy machine has outputs on its moves"));
    };
    let outputs = machine.reader().read(word)?.and_then(|letters| mealy.run_letters(letters));
    Ok(outputs.map(|outputs| outputs.into_iter().cloned().collect()))
}

pub(super) fn lexer_warnings(machine: &nerode::Machine) -> Result<Vec<String>> {
    Ok(machine.lexer_warnings()?.iter().map(ToString::to_string).collect())
}

/// The prefix and its output.
type Found = Option<(String, String)>;

/// Also gives the warnings.
#[pyfunction]
pub(crate) fn longest_match(machine: &Machine, text: &Bound<'_, PyString>) -> Result<(Found, Vec<String>)> {
    if machine.reader().style() != Style::Text {
        return Err(Kind::Unsupported.saying("longest_match needs a machine that reads characters"));
    }
    let text = text.to_str()?;
    let warnings = lexer_warnings(&machine.held.clone().with_budget(nerode::Budget::new()))?;
    Ok((machine.held.longest_match(text).map(|found| (text[..found.len].to_owned(), found.output)), warnings))
}
