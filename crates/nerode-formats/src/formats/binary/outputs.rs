//! Machines with outputs: a checksummed header, the checksummed outputs, and then the states and moves as the whole
//! file of an acceptor.
//!
//! The kind of machine stands in the upper half of the version, so a reader of acceptors alone sees a newer file.

use nerode_core::support::Meter;
use nerode_core::{AutomatonRef, StateId};

use super::header::{VERSION, WIDE_VERSION, width};
use super::read::{damaged, number};
use super::sections::{list, opening, read_section, write_section};
use crate::document::Document;
use crate::error::Result;
use crate::machine::AnyMachine;
use crate::outputs::{MachineKind, Outputs};
use crate::write::Output;

fn version(kind: MachineKind) -> u32 {
    let code = match kind {
        MachineKind::Moore => 1,
        MachineKind::Mealy => 2,
        MachineKind::Rules => 3,
    };
    VERSION | code << 16
}

/// Reads the file of a machine or of an acceptor.
pub(crate) fn read(bytes: &[u8], takes_outputs: bool, mut meter: Meter) -> Result<Document> {
    let Some(&kind) = MachineKind::ALL.iter().find(|&&kind| bytes.starts_with(&opening(version(kind)))) else {
        let is_wide = bytes.starts_with(&opening(WIDE_VERSION));
        return if is_wide { super::wide::read(bytes, meter) } else { super::read::read(bytes, meter) };
    };
    let (section, inner) = read_section(bytes, "outputs")?;
    if !takes_outputs {
        return Err(kind.is_no_acceptor());
    }
    // The shortest text takes four bytes here, and a string in memory.
    meter.charge(section.len().saturating_mul(6))?;
    let mut document = super::read::read(inner, meter.helper())?;
    let outputs =
        read_outputs(section, kind, document.automaton()).ok_or_else(|| damaged("its outputs are malformed"))?;
    document.outputs = Some(outputs.into());
    Ok(document)
}

fn read_outputs(mut bytes: &[u8], kind: MachineKind, automaton: AutomatonRef<'_>) -> Option<Outputs> {
    let text = |bytes: &mut &[u8]| Some(str::from_utf8(list(bytes, 1)?).ok()?.to_owned());
    let count = number(bytes.split_off(..4)?);
    let texts: Vec<_> = (0..count).map(|_| text(&mut bytes)).collect::<Option<_>>()?;
    let numbers = |expected: usize, least: u64| -> Option<Vec<u32>> {
        let cells = (bytes.len() == expected * width(count)).then(|| bytes.chunks_exact(width(count)))?;
        cells.map(number).map(|number| (least..=count).contains(&number).then_some(number as u32)).collect()
    };
    Some(match kind {
        MachineKind::Moore => Outputs::OnStates { numbers: numbers(automaton.state_count(), 0)?, texts },
        MachineKind::Mealy => Outputs::OnMoves { numbers: numbers(automaton.transition_count(), 1)?, texts },
        MachineKind::Rules => {
            let state = |cell| Some(StateId::new(number(cell) as u32)).filter(|s| s.index() < automaton.state_count());
            let rule = |name| Some((name, list(&mut bytes, 4)?.chunks_exact(4).map(state).collect::<Option<_>>()?));
            let ends = texts.into_iter().map(rule).collect::<Option<_>>().filter(|_| bytes.is_empty())?;
            Outputs::Rules { ends, lines: Vec::new(), unreadable: Vec::new(), patterns: None }
        }
    })
}

pub(crate) fn write_machine(machine: &AnyMachine, out: &mut Output<'_>) -> Result<()> {
    out.meter.charge(machine.memory_usage())?;
    let section = output_bytes(machine).ok_or_else(|| out.refuse("an output of four gigabytes"))?;
    write_section(version(machine.kind()), &section, out)?;
    super::write::write(machine.automaton(), out)
}

/// The texts, then a number for each state or move, or a list of states for each rule.
fn output_bytes(machine: &AnyMachine) -> Option<Vec<u8>> {
    let count = |count: usize| u32::try_from(count).ok().map(u32::to_le_bytes);
    let texts = match machine {
        AnyMachine::Moore(machine) => machine.outputs(),
        AnyMachine::Mealy(machine) => machine.outputs(),
        AnyMachine::Rules(rules) => rules.labels(),
    };
    let (mut bytes, width) = (count(texts.len())?.to_vec(), width(texts.len() as u64));
    for text in texts {
        bytes.extend(count(text.len())?.into_iter().chain(text.bytes()));
    }
    let cell = |number: &u32| number.to_le_bytes().into_iter().take(width);
    match machine {
        AnyMachine::Moore(machine) => bytes.extend(machine.output_numbers().iter().flat_map(cell)),
        AnyMachine::Mealy(machine) => {
            bytes.extend(machine.dfa().states().flat_map(|state| machine.output_numbers(state)).flat_map(cell));
        }
        AnyMachine::Rules(rules) => {
            for (_, ends) in rules.rules() {
                bytes.extend(count(ends.len())?.into_iter().chain(ends.iter().flat_map(|end| end.get().to_le_bytes())));
            }
        }
    }
    Some(bytes)
}
