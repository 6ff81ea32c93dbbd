//! `nerode project`.

use std::collections::HashMap;

use nerode::formats::{Document, align};
use nerode::{Nfa, StateId};
use nerode_cli::{Context, Failure, Input, Outcome, Result, Status};

use crate::transform::Transform;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode project protocol.aut --hide internal,timeout | nerode canonize
  nerode project a.ba --rename a=x,b=x
  nerode project adder.txt --drop-track 2 | nerode canonize";

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("projection").required(true).multiple(true))]
pub(crate) struct Arguments {
    /// Give letters new names, all at once; several may get the same
    #[arg(long, value_name = "OLD=NEW", group = "projection", allow_hyphen_values = true)]
    rename: Vec<String>,
    /// Turn the moves on these letters into epsilon moves
    #[arg(long, value_name = "LETTERS", group = "projection", allow_hyphen_values = true)]
    hide: Vec<String>,
    /// Remove track N, counted from 0, from letters that are tuples
    #[arg(long, value_name = "N", group = "projection", conflicts_with_all = ["rename", "hide"])]
    drop_track: Option<usize>,
    #[command(flatten)]
    transform: Transform,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.transform.run(context, &|input, context| {
            let outcome = match self.drop_track {
                Some(track) => Outcome::new(input.document.drop_track(track)?),
                None => self.relabel(&input, context)?,
            };
            Ok(outcome.state_names(input.document.state_names()))
        })
    }

    fn relabel(&self, input: &Input, context: &Context) -> Result<Outcome> {
        let (nfa, letters) = (input.document.nfa(), input.document.letters());
        let changes = self.changes(|name| letters.alphabet().find(name).is_some())?;
        if !letters.is_symbolic() {
            if let Some((name, _)) = changes.iter().find(|(name, _)| letters.alphabet().find(name).is_none()) {
                return Err(Failure::bad_input(format!("{} has no letter `{name}`", input.name)));
            }
            return Ok(Outcome::new(apply(nfa, changes.into_iter())));
        }
        // Aligning with the letters that are named gives each a class of its own, on the move to its own state.
        let names: Vec<_> = changes.iter().flat_map(|&(old, new)| [Some(old), new]).flatten().collect();
        let mut builder = Nfa::builder();
        names.iter().zip(0..).for_each(|(name, state)| _ = builder.transition(state, name, 0));
        let aligned = align(&[&input.document, &Document::from(builder.build()?)], &context.budget)?;
        let (nfa, named) = (&aligned.nfas()[0], &aligned.nfas()[1]);
        let class = |state| named.alphabet().name(named.edges(StateId::new(state))[0].letter);
        let class_of: HashMap<_, _> = names.into_iter().zip((0..).map(class)).collect();
        let changes = changes.iter().map(|(old, new)| (class_of[old], new.map(|new| class_of[new])));
        Ok(Outcome::new(apply(nfa, changes).with_alphabet(nfa.alphabet())).letters(aligned.letters()))
    }

    /// Each letter that is named, with its new name if it has one. Commas separate letters unless they are part of one.
    fn changes(&self, is_letter: impl Fn(&str) -> bool) -> Result<Vec<(&str, Option<&str>)>> {
        let mut changes = Vec::new();
        for list in &self.hide {
            let parts = if is_letter(list) { 1 } else { usize::MAX };
            changes.extend(list.splitn(parts, ',').map(|name| (name, None)));
        }
        for list in &self.rename {
            let is_one = list.matches('=').count() == 1 || list.rsplit_once('=').is_some_and(|(old, _)| is_letter(old));
            for pair in list.splitn(if is_one { 1 } else { usize::MAX }, ',') {
                let names = pair.rsplit_once('=').filter(|(_, new)| !new.is_empty());
                let (old, new) =
                    names.ok_or_else(|| Failure::bad_input(format!("--rename takes OLD=NEW, not `{pair}`")))?;
                changes.push((old, Some(new)));
            }
        }
        changes.sort_unstable();
        changes.dedup();
        match changes.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            Some(pair) => Err(Failure::bad_input(format!("the letter `{}` is changed in two ways", pair[0].0))),
            None => Ok(changes),
        }
    }
}

fn apply<'a>(nfa: &'a Nfa, changes: impl Iterator<Item = (&'a str, Option<&'a str>)>) -> Nfa {
    let changes: HashMap<_, _> = changes.collect();
    nfa.project(|name| changes.get(name).copied().unwrap_or(Some(name)))
}
