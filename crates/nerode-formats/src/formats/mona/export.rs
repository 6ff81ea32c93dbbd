//! What `mona -xw` and `export` write, and `import` reads: the nodes of the diagrams, in any order.

use std::io::Write;

use nerode_core::support::Meter;
use nerode_core::{Budget, Phase};
use nerode_symbolic::diagram::{Link, Store};
use nerode_symbolic::{DfaBuilder, Output as Status, SymbolicDfa, Variable};

use super::DONT_CARE_WARNING;
use super::lines::{Lines, count, number_below, variables};
use crate::document::Document;
use crate::error::{FormatError, Result, excerpt, syntax};
use crate::format::Format;
use crate::read::Collector;
use crate::wide::{Links, Parts};
use crate::write::{Output, WriteOptions};

pub(super) const HEADING: &str = "MONA DFA";

/// What a variable of MONA stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MonaOrder {
    /// A truth value, `var0`.
    Boolean = 0,
    /// A number, `var1`.
    First = 1,
    /// A set of numbers, `var2`.
    Second = 2,
}

/// A free variable of one of MONA's automata.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MonaVariable {
    /// Its name, which has no blank.
    pub name: String,
    /// Its kind.
    pub order: MonaOrder,
}

/// An automaton as MONA exports it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MonaAutomaton {
    /// Each state accepts, rejects or has the output [`DONT_CARE`](Self::DONT_CARE).
    pub dfa: SymbolicDfa,
    /// The first is the greatest: of `n`, the one at position `i` has the number `n - 1 - i`.
    pub variables: Vec<MonaVariable>,
}

impl MonaAutomaton {
    /// The output of a state in which a restriction fails.
    pub const DONT_CARE: Status = Status(2);
}

struct File {
    parts: Parts,
    roots: Vec<Link>,
    orders: Vec<MonaOrder>,
    initial: u32,
    statuses: Vec<Status>,
}

/// Exactly `count` items.
fn items<T>(text: &str, count: usize, item: impl Fn(&str) -> Result<T>) -> Result<Vec<T>> {
    let items: Vec<_> = text.split_whitespace().map(item).collect::<Result<_>>()?;
    if items.len() == count { Ok(items) } else { Err(syntax(format!("expected {count} entries"), text)) }
}

fn parse(text: &str, meter: &mut Meter) -> Result<File> {
    meter.charge(4 * text.len())?;
    let mut lines = Lines(text);
    lines.after(HEADING)?;
    let width = count(lines.after("number of variables:")?, &lines)?;
    let names = lines.after("variables:")?;
    items(names, width, |_| Ok(()))?;
    let order = |text: &str| {
        Ok([MonaOrder::Boolean, MonaOrder::First, MonaOrder::Second][number_below(text, 3, "order")? as usize])
    };
    let orders = items(lines.after("orders:")?, width, order)?;
    let states = count(lines.after("states:")?, &lines)?;
    let initial = number_below(lines.after("initial:")?, states, "state")?;
    let node_count = count(lines.after("bdd nodes:")?, &lines)?;
    let statuses = items(lines.after("final:")?, states, |text| match text {
        "1" => Ok(Status::ACCEPT),
        "-1" => Ok(Status::REJECT),
        "0" => Ok(MonaAutomaton::DONT_CARE),
        _ => Err(syntax("expected `1`, `-1` or `0`", text)),
    })?;
    let roots = items(lines.after("behaviour:")?, states, |text| number_below(text, node_count, "node"))?;
    lines.after("bdd:")?;

    // A leaf has the index `width`, so that every node tests a smaller index than its branches.
    let (mut nodes, mut copies) = (Vec::new(), vec![Link::FALSE; node_count]);
    for copy in &mut copies {
        meter.tick(16)?;
        let line = lines.after("")?;
        let mut words = line.split_whitespace();
        let [Some(index), Some(low), Some(high), None] = std::array::from_fn(|_| words.next()) else {
            return Err(syntax("expected a node: an index and two numbers", line));
        };
        nodes.push(if index == "-1" {
            *copy = Link::checked_leaf(number_below(low, states, "state")? as usize)?;
            (width, [0; 2], line)
        } else {
            let branches = [number_below(low, node_count, "node")?, number_below(high, node_count, "node")?];
            (number_below(index, width, "variable")? as usize, branches.map(|branch| branch as usize), line)
        });
    }
    lines.after("end")?;
    let (mut store, mut order) = (Store::new(), Vec::from_iter((0..node_count).filter(|&at| nodes[at].0 < width)));
    order.sort_by_key(|&position| std::cmp::Reverse(nodes[position].0));
    for position in order {
        meter.tick(8)?;
        let (index, [low, high], line) = nodes[position];
        if nodes[low].0.min(nodes[high].0) <= index {
            return Err(syntax("a node must test an earlier variable than its branches", line));
        }
        copies[position] = store.test(Variable::new((width - 1 - index) as u32), copies[low], copies[high], meter)?;
    }
    let roots: Vec<_> = roots.into_iter().map(|root| copies[root as usize]).collect();
    let (diagrams, links) = (store.into_diagrams(meter), Links::Roots(roots.clone()));
    Ok(File { parts: Parts { variables: variables(names)?, diagrams, links }, roots, orders, initial, statuses })
}

pub(super) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    let File { parts, initial, statuses, .. } = parse(text, &mut collector.meter)?;
    if statuses.contains(&MonaAutomaton::DONT_CARE) {
        collector.warn(DONT_CARE_WARNING);
    }
    for (status, number) in statuses.into_iter().zip(0..) {
        let state = collector.numbered_state(number)?;
        if status.accepts() {
            collector.add_mark(state)?;
        }
        if number == initial {
            collector.add_initial(state)?;
        }
    }
    let (letters, members) = collector.keep_parts(parts)?;
    collector.finish_with(letters, &members)
}

/// Reads what MONA's `export` and `-xw` write, with its three values. The states are numbered anew.
///
/// # Errors
/// If the text is malformed, or the budget runs out.
pub fn read_mona_export(text: &str, budget: &Budget) -> Result<MonaAutomaton, FormatError> {
    let meter = &mut Meter::new(budget, Phase::Read);
    let File { parts, roots, orders, initial, statuses } = parse(text, meter).map_err(|error| error.locate(text))?;
    let dfa = DfaBuilder::collect(&parts.diagrams, initial as usize, |state| (roots[state], statuses[state]), meter)?;
    let variables =
        parts.variables.declared().zip(orders).map(|(name, order)| MonaVariable { name: name.into(), order });
    Ok(MonaAutomaton { dfa, variables: variables.collect() })
}

/// Writes an automaton as MONA's `import` reads it. `out` needs no buffering.
///
/// # Errors
/// If a variable that is tested is not listed, a name has a blank, `out` fails, or the budget runs out.
pub fn write_mona_export(automaton: &MonaAutomaton, mut out: impl Write, budget: &Budget) -> Result<(), FormatError> {
    let options = WriteOptions::new().budget(budget.clone());
    write(automaton, Output::new(&mut out, Format::Mona, &options))
}

fn write(MonaAutomaton { dfa, variables }: &MonaAutomaton, mut out: Output<'_>) -> Result<()> {
    let (width, nodes) = (variables.len() as u32, dfa.diagrams().nodes());
    if let Some(odd) = variables.iter().find(|one| one.name.is_empty() || one.name.contains(char::is_whitespace)) {
        return Err(out.refuse(format!("the variable `{}`", excerpt(&odd.name))));
    } else if nodes.iter().any(|node| node.variable.get() >= width) {
        return Err(out.refuse("a variable without a name"));
    }
    // The leaves come first, but for that of a start that nothing enters.
    let links = nodes.iter().flat_map(|node| node.branches()).chain(dfa.states().map(|state| dfa.root(state)));
    let skipped = usize::from(!{ links }.any(|link| link == Link::leaf(0)));
    let place = |link: Link| (link.index() + if link.is_leaf() { 0 } else { dfa.state_count() } - skipped) as u32;
    out.text(HEADING).text("\nnumber of variables: ").number(width).text("\nvariables:");
    variables.iter().for_each(|variable| _ = out.text(" ").text(&variable.name));
    out.text("\norders:");
    variables.iter().for_each(|variable| _ = out.text(" ").number(variable.order as u32));
    out.text("\nstates: ").number(dfa.state_count() as u32).text("\ninitial: 0\nbdd nodes: ");
    out.number(place(Link::to_node(nodes.len()))).text("\nfinal:");
    dfa.outputs().iter().try_for_each(|&status| match status {
        Status::ACCEPT => out.text(" 1").pump(),
        Status::REJECT => out.text(" -1").pump(),
        _ => out.text(" 0").pump(),
    })?;
    out.text("\nbehaviour:");
    dfa.states().try_for_each(|state| out.text(" ").number(place(dfa.root(state))).pump())?;
    out.text("\nbdd:\n");
    dfa.states().skip(skipped).try_for_each(|state| out.text(" -1 ").number(state.get()).text(" 0\n").pump())?;
    for node in nodes {
        out.text(" ").number(width - 1 - node.variable.get()).text(" ").number(place(node.low));
        out.text(" ").number(place(node.high)).text("\n").pump()?;
    }
    out.text("end\n");
    out.finish().map(drop)
}
