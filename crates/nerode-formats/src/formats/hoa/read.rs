//! Reading HOA with one set of marks and a formula on each edge.

use nerode_letters::bits::Space;
use nerode_symbolic::Variables;
use rustc_hash::{FxHashMap, FxHashSet};

use super::tokens::{Tokens, number, string};
use crate::document::Document;
use crate::error::{Result, syntax, too_large, unsupported};
use crate::read::{Collector, Label};

/// Aliases can double the length of a formula at each step.
const MOST_FORMULA_BYTES: usize = 1 << 24;

#[derive(Default)]
struct Header<'a> {
    states: Option<u32>,
    starts: Vec<&'a str>,
    atoms: Vec<String>,
    aliases: FxHashMap<&'a str, String>,
    /// Whether all states accept or none does, if that needs no marks.
    constant: Option<bool>,
}

struct Edge {
    ends: [u32; 2],
    label: Label,
    is_marked: bool,
}

impl<'a> Header<'a> {
    fn read(tokens: &mut Tokens<'a>, collector: &mut Collector<'_>) -> Result<Self> {
        let (mut header, first, mut has_acceptance) = (Self::default(), tokens.peek(), false);
        if first != "HOA:" {
            return Err(syntax("expected `HOA:`", first));
        }
        while !tokens.takes("--BODY--") {
            let (key, values) = (tokens.next()?, tokens.values()?);
            match (key, &values[..]) {
                ("HOA:", [version]) if version.starts_with("v1") => {}
                ("States:", [count]) => header.states = Some(number(count)?),
                ("Start:", [state]) => header.starts.push(state),
                ("AP:", [count, names @ ..]) if number(count)? as usize == names.len() => {
                    header.atoms = names.iter().copied().map(string).collect::<Result<_>>()?;
                }
                ("Alias:", [name, formula @ ..]) => {
                    let formula = header.formula(formula)?;
                    collector.meter.charge(formula.len())?;
                    header.aliases.insert(name, formula);
                }
                ("Acceptance:", ["1", "Inf", "(", "0", ")"]) => has_acceptance = true,
                ("Acceptance:", [_, all @ ("t" | "f")]) => {
                    (has_acceptance, header.constant) = (true, Some(*all == "t"))
                }
                ("Acceptance:", _) => return Err(unsupported("only the condition `1 Inf(0)` suits finite words", key)),
                // The format lets a reader pass over a heading in lower case.
                _ if key.starts_with(|c: char| c.is_ascii_lowercase()) => {}
                _ => return Err(unsupported("this heading is unknown, or its values are not supported", key)),
            }
        }
        if has_acceptance { Ok(header) } else { Err(syntax("the header lacks `Acceptance:`", first)) }
    }

    /// A label in the syntax of Mata, in which atom 3 is `p3`.
    fn formula(&self, tokens: &[&str]) -> Result<String> {
        let mut formula = String::new();
        for &token in tokens {
            match (token, self.aliases.get(token)) {
                ("!" | "&" | "|" | "(" | ")", _) => formula.push_str(token),
                ("t" | "f", _) => formula.push_str(if token == "t" { " true" } else { " false" }),
                (_, Some(meaning)) => formula.extend(["(", meaning, ")"]),
                _ => match number(token) {
                    Ok(atom) if (atom as usize) < self.atoms.len() => formula.extend([" p", &atom.to_string()]),
                    _ => return Err(syntax("expected the number of an atom, an alias or a connective", token)),
                },
            }
            if formula.len() > MOST_FORMULA_BYTES {
                return Err(too_large("bytes in a label", MOST_FORMULA_BYTES).at(token));
            }
        }
        Ok(formula)
    }

    fn state(&self, token: &str) -> Result<u32> {
        let state = number(token)?;
        if self.states.is_none_or(|states| state < states) {
            Ok(state)
        } else {
            Err(syntax("there is no such state", token))
        }
    }

    /// Whether a mark follows that counts.
    fn mark(&self, tokens: &mut Tokens<'_>) -> Result<bool> {
        let marks = if tokens.takes("{") { tokens.until("}")? } else { Vec::new() };
        match marks.iter().find(|&&mark| mark != "0") {
            _ if self.constant.is_some() => Ok(false),
            Some(mark) => Err(syntax("there is no such mark", mark)),
            None => Ok(!marks.is_empty()),
        }
    }
}

pub(crate) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    let tokens = &mut Tokens(text);
    let header = Header::read(tokens, &mut collector)?;
    let variables = Variables::new(&header.atoms).map_err(|error| syntax(error.to_string(), text))?;
    let names: Vec<_> = (0..header.atoms.len()).map(|atom| format!("p{atom}")).collect();
    let mut space = Space::with_limit(names.iter().map(String::as_str), usize::MAX)?;
    let (mut sets, mut labels, mut edges, mut states) = (Vec::new(), FxHashMap::default(), Vec::new(), Vec::new());
    while tokens.takes("State:") {
        if tokens.peek() == "[" {
            return Err(unsupported("only edges may have labels; `autfilt` converts the file", tokens.peek()));
        }
        let source = header.state(tokens.next()?)?;
        if tokens.peek().starts_with('"') {
            tokens.next()?;
        }
        collector.meter.reserve(&mut states, 1)?;
        states.push((source, header.mark(tokens)?));
        while tokens.peek() == "[" {
            let (open, formula) = (tokens.next()?, header.formula(&tokens.until("]")?)?);
            let set = space.formula(&formula, &mut collector.meter).map_err(|error| error.moved_to(open))?;
            let label = *labels.entry(set).or_insert_with(|| {
                sets.push(set);
                Label(sets.len() as u32 - 1)
            });
            collector.meter.reserve(&mut edges, 1)?;
            edges.push(Edge { ends: [source, header.state(tokens.next()?)?], label, is_marked: header.mark(tokens)? });
        }
    }
    match (tokens.next()?, tokens.peek()) {
        ("--END--", "") => {}
        ("--END--", more) => return Err(unsupported("the file has more than one automaton", more)),
        (token, _) => {
            return Err(syntax("expected `State:`, `--END--`, or an edge with a label and one target", token));
        }
    }
    // A marked edge leads to an accepting twin of its target, so a deterministic automaton stays one.
    let twins: FxHashSet<_> = edges.iter().filter(|edge| edge.is_marked).map(|edge| edge.ends[1]).collect();
    if !twins.is_empty() && states.iter().any(|&(_, is_marked)| is_marked) {
        return Err(unsupported("both states and edges are marked, which has no meaning on finite words", text));
    }
    let key = |collector: &mut Collector<'_>, state: u32, is_twin: bool| {
        let key = collector.state(&format!("{state}{}", if is_twin { "'" } else { "" }))?;
        if is_twin || header.constant == Some(true) { collector.add_mark(key).map(|()| key) } else { Ok(key) }
    };
    for (state, is_marked) in states {
        let state = key(&mut collector, state, false)?;
        if is_marked {
            collector.add_mark(state)?;
        }
    }
    for start in &header.starts {
        let start = key(&mut collector, header.state(start)?, false)?;
        collector.add_initial(start)?;
    }
    for Edge { ends: [source, target], label, is_marked } in edges {
        let target = key(&mut collector, target, is_marked)?;
        for is_twin in [false, true].into_iter().filter(|&is_twin| !is_twin || twins.contains(&source)) {
            let source = key(&mut collector, source, is_twin)?;
            collector.add_move(source, label, target)?;
        }
    }
    let (letters, members) = collector.keep_named_sets(&space, variables, &sets)?;
    collector.finish_with(letters, &members)
}
