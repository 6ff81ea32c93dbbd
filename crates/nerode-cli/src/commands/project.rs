//! `nerode project`.

use nerode::formats::{Change, Letters};
use nerode_frontend::{Context, Failure, Input, Outcome, Result, Status};

use crate::transform::Transform;

pub(super) const EXAMPLES: &str = "\
Examples:
  nerode project protocol.aut --hide internal,timeout | nerode canonize
  nerode project a.ba --rename a=x,b=x
  nerode project adder.txt --drop-track 2 | nerode canonize
  nerode project bits.mata --drop-variable a1,a2 | nerode canonize";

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
    /// Remove these Boolean variables from letters that are bits
    #[arg(long, value_name = "NAMES", value_delimiter = ',', group = "projection", conflicts_with_all = ["rename", "hide", "drop_track"])]
    drop_variable: Vec<String>,
    #[command(flatten)]
    transform: Transform,
}

impl Arguments {
    pub(super) fn run(&self, context: &mut Context) -> Result<Status> {
        self.transform.run(context, &|Input { language, name, .. }, _| {
            let variables: Vec<_> = self.drop_variable.iter().map(String::as_str).collect();
            let projected = match self.drop_track {
                _ if !variables.is_empty() => language.hide_variables(&variables),
                Some(track) => language.drop_track(track),
                None => language.relabel(&self.changes(language.letters())?),
            };
            Ok(Outcome::new(projected.map_err(|error| Failure::in_input(error, &name))?))
        })
    }

    /// Commas separate letters unless they are part of one.
    fn changes(&self, letters: &Letters) -> Result<Vec<Change<'_>>> {
        let is_letter = |name| letters.alphabet().letter_for(name).is_some();
        let mut changes = Vec::new();
        for list in &self.hide {
            changes.extend(list.splitn(if is_letter(list) { 1 } else { usize::MAX }, ',').map(Change::Hide));
        }
        for list in &self.rename {
            let is_one = list.matches('=').count() == 1 || list.rsplit_once('=').is_some_and(|(old, _)| is_letter(old));
            for pair in list.splitn(if is_one { 1 } else { usize::MAX }, ',') {
                let names = pair.rsplit_once('=').filter(|(_, new)| !new.is_empty());
                let (old, new) =
                    names.ok_or_else(|| Failure::bad_input(format!("--rename takes OLD=NEW, not `{pair}`")))?;
                changes.push(Change::Rename(old, new));
            }
        }
        Ok(changes)
    }
}
