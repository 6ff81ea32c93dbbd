//! What `mona -w` prints: a line for each path of each state's diagram.

use nerode_core::support::Meter;
use nerode_symbolic::diagram::{Link, Memo, Store};
use nerode_symbolic::{Variable, WideAutomaton};
use rustc_hash::FxHashMap;

use super::DONT_CARE_WARNING;
use super::lines::{Lines, count, number_below, variables};
use crate::document::Document;
use crate::error::{Result, excerpt, syntax, unsupported};
use crate::read::{Collector, Label};
use crate::wide::{Links, Parts};
use crate::write::Output;

pub(super) const HEADING: &str = "DFA for formula with free variables:";

pub(super) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    let lacks_table =
        || unsupported("this output of MONA has no automaton on words; `mona -w` prints one", text.trim());
    let start = text.rfind(HEADING).ok_or_else(lacks_table)?;
    if text[..start].contains(HEADING) {
        collector.warn("only the last automaton was read; the others are those of `export`");
    }
    let mut lines = Lines(&text[start..]);
    let variables = variables(lines.after(HEADING)?)?;
    let (initial, accepting) = (lines.after("Initial state:")?, lines.after("Accepting states:")?);
    lines.after("Rejecting states:")?;
    if lines.optional("Don't-care states:").is_some_and(|states| !states.is_empty()) {
        collector.warn(DONT_CARE_WARNING);
    }
    let sizes = lines.after("Automaton has")?;
    let states = count(sizes.split(' ').next().unwrap_or(sizes), &lines)?;
    lines.after("Transitions:")?;
    let initial = collector.numbered_state(number_below(initial, states, "state")?)?;
    collector.add_initial(initial)?;
    for state in accepting.split_whitespace() {
        let state = collector.numbered_state(number_below(state, states, "state")?)?;
        collector.add_mark(state)?;
    }
    let (mut moves, mut labels, mut guards) = (Moves::default(), FxHashMap::default(), Vec::new());
    for source in 0..states as u32 {
        for (target, guard) in moves.read(&mut lines, (source, states), variables.width(), &mut collector.meter)? {
            let label = *labels.entry(guard).or_insert_with(|| {
                guards.push(guard);
                Label(guards.len() as u32 - 1)
            });
            let (source, target) = (collector.numbered_state(source)?, collector.numbered_state(target)?);
            collector.add_move(source, label, target)?;
        }
    }
    if let Some(line) = lines.optional("State ") {
        return Err(syntax(format!("the {states} states have all their moves already"), line));
    }
    let diagrams = moves.store.into_diagrams(&mut collector.meter);
    let (letters, members) = collector.keep_parts(Parts { variables, diagrams, links: Links::Guards(guards) })?;
    collector.finish_with(letters, &members)
}

#[derive(Default)]
struct Moves {
    store: Store,
    unions: Memo,
    overlaps: Memo,
}

impl Moves {
    /// The targets of a state, each with its guard.
    fn read(
        &mut self,
        lines: &mut Lines<'_>,
        (source, states): (u32, usize),
        width: u32,
        meter: &mut Meter,
    ) -> Result<Vec<(u32, Link)>> {
        let (key, mut cubes, mut covered) = (format!("State {source}:"), Vec::new(), Link::FALSE);
        while covered != Link::TRUE {
            let line = lines.after(&key)?;
            let (bits, target) = line.split_once("-> state ").ok_or_else(|| syntax("expected `-> state`", line))?;
            let cube = self.cube(bits.trim_end(), width, meter)?;
            if self.store.and([covered, cube], &mut self.overlaps, meter)? != Link::FALSE {
                return Err(syntax("one of these letters has a move from this state already", line));
            }
            covered = self.store.or([covered, cube], &mut self.unions, meter)?;
            meter.reserve(&mut cubes, 1)?;
            cubes.push((number_below(target, states, "state")?, cube));
        }
        cubes.sort_by_key(|cube| cube.0);
        let mut unite = |cubes: &[(u32, Link)]| {
            let or = |union, cube: &(u32, Link)| self.store.or([union, cube.1], &mut self.unions, meter);
            Ok((cubes[0].0, cubes.iter().try_fold(Link::FALSE, or)?))
        };
        let edges = cubes.chunk_by(|a, b| a.0 == b.0).map(&mut unite).collect();
        self.unions.clear(meter);
        self.overlaps.clear(meter);
        meter.free(cubes);
        edges
    }

    fn cube(&mut self, bits: &str, width: u32, meter: &mut Meter) -> Result<Link> {
        if bits.len() != width as usize || !bits.bytes().all(|bit| b"01X".contains(&bit)) {
            return Err(syntax(format!("expected {width} bits, each `0`, `1` or `X`"), bits));
        }
        meter.tick(8 + bits.len())?;
        let mut literals = bits.bytes().rev().zip(0..).filter(|&(bit, _)| bit != b'X');
        Ok(literals.try_fold(Link::TRUE, |rest, (bit, number)| {
            let [low, high] = if bit == b'1' { [Link::FALSE, rest] } else { [rest, Link::FALSE] };
            self.store.test(Variable::new(number), low, high, meter)
        })?)
    }
}

/// As `mona -u -w` writes it: a complete DFA, whose tracks are in the order of their declaration.
pub(crate) fn write(wide: &WideAutomaton, out: &mut Output<'_>) -> Result<()> {
    let budget = &out.meter.budget().clone();
    if let Some(name) = wide.variables().declared().find(|name| name.is_empty() || name.contains(char::is_whitespace)) {
        return Err(out.refuse(format!("the variable `{}`", excerpt(name))));
    } else if wide.first_choice(budget)?.is_some() {
        out.mention("the mona format holds only a DFA, so the automaton was determinized");
    }
    let wide = wide.determinize(budget)?.over_if_cheap(&wide.variables().as_declared(), budget)?;
    let (dfa, variables) = (wide.to_dfa(budget)?, wide.variables());
    out.meter.charge(dfa.memory_usage())?;
    let _fitting = out.end_fitting();

    out.text("\n").text(HEADING).text(" ");
    variables.declared().for_each(|name| _ = out.text(name).text(" "));
    out.text("\nInitial state: 0");
    for (heading, accepts) in [("\nAccepting states: ", true), ("\nRejecting states: ", false)] {
        out.text(heading);
        let mut states = dfa.states().filter(|&state| dfa.is_accepting(state) == accepts);
        states.try_for_each(|state| out.number(state.get()).text(" ").pump())?;
    }
    // MONA counts the leaves as nodes. Only the start may be none.
    let links = dfa.diagrams().nodes().iter().flat_map(|node| node.branches());
    let is_entered = links.chain(dfa.states().map(|state| dfa.root(state))).any(|link| link == Link::leaf(0));
    let nodes = dfa.diagrams().nodes().len() + dfa.state_count() - usize::from(!is_entered);
    let counted = |count: usize, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let sizes = [counted(dfa.state_count(), "state"), counted(nodes, "BDD-node")];
    out.text("\n\nAutomaton has ").text(&sizes.join(" and ")).text("\nTransitions:\n");

    let mut tracks = vec![0; variables.names().len()];
    let declared = variables.declared().filter_map(|name| variables.find(name));
    declared.zip(0..).for_each(|(variable, track)| tracks[variable.index()] = track);
    (out.written.states, out.written.transitions) = (dfa.state_count(), 0);
    let mut bits = vec![b'X'; tracks.len()];
    for state in dfa.states() {
        for (cube, target) in dfa.diagrams().paths(dfa.root(state)) {
            bits.fill(b'X');
            cube.into_iter().for_each(|(variable, value)| bits[tracks[variable.index()]] = b'0' + u8::from(value));
            out.text("State ").number(state.get()).text(": ").bytes(&bits).text(" -> state ");
            out.number(target.state().get()).text("\n").pump()?;
            out.written.transitions += 1;
        }
    }
    // LTLf2DFA looks for this verdict, as it cannot parse an empty list of states.
    out.text(if dfa.is_empty() { "Formula is unsatisfiable\n" } else { "" });
    Ok(())
}
