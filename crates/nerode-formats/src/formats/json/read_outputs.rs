//! Reading what a machine with outputs adds to Nerode's JSON.

use nerode_core::StateId;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::text::parse;
use crate::error::{Result, syntax};
use crate::outputs::{MachineKind, Outputs};
use crate::read::{Collector, Label, OutputTable, StateKey};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Rule {
    name: String,
    states: Vec<u32>,
}

/// The kind that the key `machine` names, for whose outputs the collector is made ready.
pub(super) fn kind(machine: Option<&RawValue>, collector: &mut Collector<'_>) -> Result<Option<MachineKind>> {
    let Some(raw) = machine.map(RawValue::get) else { return Ok(None) };
    let kind: MachineKind =
        parse::<String>(raw)?.parse().map_err(|_| syntax("there is no such kind of machine", raw))?;
    if !collector.options.takes_outputs {
        return Err(kind.is_no_acceptor().at(raw));
    }
    collector.outputs = match kind {
        MachineKind::Moore => Some(OutputTable::for_states()),
        MachineKind::Mealy => Some(OutputTable::for_moves()),
        MachineKind::Rules => None,
    };
    Ok(Some(kind))
}

/// What the file says of one state, beside its moves.
pub(super) struct Marks<'a> {
    pub(super) accepting: bool,
    pub(super) output: Option<&'a str>,
    pub(super) outputs: &'a [String],
}

impl Marks<'_> {
    /// Adds the state's own output, and makes sure that it has only what suits the kind of file.
    pub(super) fn add(
        &self,
        kind: Option<MachineKind>,
        state: StateKey,
        moves: usize,
        collector: &mut Collector<'_>,
        place: &str,
    ) -> Result<()> {
        let fault = match kind {
            Some(_) if self.accepting => "only an acceptor's states are `accepting`",
            _ if self.output.is_some() && kind != Some(MachineKind::Moore) => "`output` needs `\"machine\": \"moore\"`",
            Some(MachineKind::Mealy) if self.outputs.len() != moves => "`outputs` needs one text for each move",
            _ if !self.outputs.is_empty() && kind != Some(MachineKind::Mealy) => {
                "`outputs` needs `\"machine\": \"mealy\"`"
            }
            _ => return self.output.iter().try_for_each(|output| collector.add_output(state, output)),
        };
        Err(syntax(fault, place))
    }

    /// Adds the move at this position among the state's.
    pub(super) fn add_move(
        &self,
        position: usize,
        (source, label, target): (StateKey, Label, StateKey),
        collector: &mut Collector<'_>,
    ) -> Result<()> {
        match self.outputs.get(position) {
            Some(output) => collector.add_move_with_output(source, label, target, output),
            None => collector.add_move(source, label, target),
        }
    }
}

/// The key `rules`, which a set of rules has and nothing else.
pub(super) fn rules(
    kind: Option<MachineKind>,
    rules: Option<&RawValue>,
    states: usize,
    text: &str,
) -> Result<Option<Outputs>> {
    let raw = match (rules.map(RawValue::get), kind == Some(MachineKind::Rules)) {
        (None, false) => return Ok(None),
        (Some(raw), true) => raw,
        (raw, _) => return Err(syntax("`rules` and `\"machine\": \"rules\"` go together", raw.unwrap_or(text))),
    };
    let checked = |Rule { name, states: ends }| match ends.iter().find(|&&end| end as usize >= states) {
        Some(end) => Err(syntax(format!("there is no state {end}"), raw)),
        None => Ok((name, ends.into_iter().map(StateId::new).collect())),
    };
    let ends = parse::<Vec<Rule>>(raw)?.into_iter().map(checked).collect::<Result<_>>()?;
    Ok(Some(Outputs::Rules { ends, lines: Vec::new(), unreadable: Vec::new(), patterns: None }))
}
