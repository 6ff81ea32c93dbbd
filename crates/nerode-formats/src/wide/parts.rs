//! A wide automaton as readers and stored files have it: a skeleton of states, and diagrams beside it.

use nerode_core::support::{Meter, Rows};
use nerode_core::{Alphabet, Budget, Nfa, Phase, StateId};
use nerode_symbolic::diagram::{Diagrams, Link, Store};
use nerode_symbolic::{DfaBuilder, Effort, GuardedNfa, SymbolicDfa, Variable, Variables, WideAutomaton};

use crate::document::Document;
use crate::error::{ErrorKind, FormatError, Result};
use crate::names::StateNames;

/// A guard with a longer formula stays one, since the classes could not be written.
const LONG_FORMULA_BYTES: usize = 1 << 16;

#[derive(Clone, Debug)]
pub(crate) struct Parts {
    pub(crate) variables: Variables,
    pub(crate) diagrams: Diagrams,
    pub(crate) links: Links,
}

#[derive(Clone, Debug)]
pub(crate) enum Links {
    /// One for each letter of the skeleton.
    Guards(Vec<Link>),
    /// The moves of each state of a DFA, whose skeleton has none.
    Roots(Vec<Link>),
}

fn malformed(cause: impl std::fmt::Display) -> FormatError {
    FormatError::new(ErrorKind::Syntax, format!("the decision diagrams are malformed: {cause}"))
}

#[cfg_attr(not(any(feature = "binary", feature = "json")), expect(dead_code))]
impl Parts {
    /// A link as a file has it: the position of a node, or -1 minus the number of a leaf.
    pub(crate) fn number_of(link: Link) -> i32 {
        if link.is_leaf() { !(link.index() as i32) } else { link.index() as i32 }
    }

    /// From nodes that each have a variable and two links to earlier ones, and links that become `kind`.
    pub(crate) fn from_numbers(
        variables: Variables,
        nodes: impl Iterator<Item = [i32; 3]>,
        links: impl Iterator<Item = i32>,
        kind: fn(Vec<Link>) -> Links,
        meter: &mut Meter,
    ) -> Result<Self> {
        let (mut store, mut copies) = (Store::new(), Vec::new());
        let link = |number: i32, copies: &[Link]| match usize::try_from(number) {
            Ok(position) => {
                copies.get(position).copied().ok_or_else(|| malformed(format!("no node {number} precedes")))
            }
            Err(_) => Ok(Link::checked_leaf(!number as usize)?),
        };
        for [number, low, high] in nodes {
            meter.tick(8)?;
            let (low, high) = (link(low, &copies)?, link(high, &copies)?);
            let variable = u32::try_from(number).ok().filter(|&number| number < variables.width()).map(Variable::new);
            let variable = variable.ok_or_else(|| malformed(format!("there is no variable {number}")))?;
            if [low, high].iter().any(|&branch| store.node(branch).is_some_and(|node| node.variable >= variable)) {
                return Err(malformed(format!("node {} must test a later variable than its branches", copies.len())));
            }
            meter.reserve(&mut copies, 1)?;
            copies.push(store.test(variable, low, high, meter)?);
        }
        let links = kind(links.map(|number| link(number, &copies)).collect::<Result<_>>()?);
        Ok(Self { variables, diagrams: store.into_diagrams(meter), links })
    }
}

impl Parts {
    /// The parts of an automaton and its skeleton, which do not show how its guards were cut.
    pub(crate) fn of(wide: &WideAutomaton, meter: &mut Meter) -> Result<(Self, Nfa)> {
        let variables = wide.variables().clone();
        meter.charge(wide.memory_usage())?;
        let Some(dfa) = wide.dfa() else {
            let nfa = wide.guarded(meter.budget())?.merged(meter.budget())?;
            let (diagrams, links) = (nfa.diagrams().clone(), Links::Guards(nfa.guards().to_vec()));
            return Ok((Self { variables, diagrams, links }, nfa.skeleton().clone()));
        };
        let no_moves = Rows::group(dfa.state_count(), std::iter::empty);
        let skeleton = Nfa::from_rows(Alphabet::default(), vec![SymbolicDfa::START], dfa.accepting_states(), no_moves);
        let links = Links::Roots(dfa.states().map(|state| dfa.root(state)).collect());
        Ok((Self { variables, diagrams: dfa.diagrams().clone(), links }, skeleton))
    }

    fn assemble(self, skeleton: &Nfa, meter: &mut Meter) -> Result<WideAutomaton> {
        let roots = match &self.links {
            Links::Roots(roots) => roots,
            Links::Guards(guards) => {
                let nfa = GuardedNfa::new(skeleton, &self.diagrams, guards, meter.budget())?;
                return Ok(WideAutomaton::from_guarded(nfa, self.variables)?);
            }
        };
        let mut links = self.diagrams.nodes().iter().flat_map(|node| node.branches()).chain(roots.iter().copied());
        if let Some(leaf) = links.find(|link| link.is_leaf() && link.index() >= skeleton.state_count()) {
            return Err(malformed(format!("there is no state {}", leaf.index())));
        }
        let has_moves = skeleton.transition_count() + skeleton.epsilon_count() > 0;
        let (&[start], false, true) = (skeleton.initial_states(), has_moves, roots.len() == skeleton.state_count())
        else {
            return Err(malformed("a DFA has one start, and a root for each state in place of its moves"));
        };
        let state = |state: usize| (roots[state], skeleton.is_accepting(StateId::new(state as u32)).into());
        let dfa = DfaBuilder::collect(&self.diagrams, start.index(), state, meter)?;
        let named = self.variables.declared().filter_map(|name| Some((self.variables.find(name)?, name)));
        Ok(WideAutomaton::from_dfa(dfa, named)?)
    }
}

impl Document {
    /// The document of what a reader has left: listed if that is cheap or `takes_wide` is not set, and else wide.
    pub(crate) fn assembled(mut self, takes_wide: bool, budget: &Budget) -> Result<Self> {
        let Some(parts) = self.parts.take() else { return Ok(self) };
        let meter = &mut Meter::new(budget, Phase::Read);
        let wide = parts.assemble(self.nfa(), meter)?;
        meter.charge(wide.memory_usage())?;
        if wide.dfa().is_some() {
            self.state_names = StateNames::default();
        }
        let document = self.with_content(wide.clone());
        if !takes_wide {
            return document.listed(budget);
        } else if wide.dfa().is_some() {
            return Ok(document);
        }
        let Some(listed) = document.listed_with(Effort::Slight, budget)? else { return Ok(document) };
        let nfa = wide.by_name(budget)?.guarded(budget)?;
        for letter in nfa.skeleton().alphabet().letters() {
            if nfa.guard(letter).formula_bytes(wide.variables().names(), meter)? > LONG_FORMULA_BYTES {
                return Ok(document);
            }
        }
        Ok(listed)
    }
}
