//! The labels of the learning libraries, of which each is one letter.

use nerode_letters::LetterKind;

use super::reading::{EdgeLabel, Item, Reading};
use super::{epsilon, lists};
use crate::error::Result;
use crate::read::{EdgeLabels, ReadOptions, doubt, epsilon_options};

/// A machine that is not complete may have been typed in a library's layout, with the habits of people.
pub(crate) fn read(labels: &[EdgeLabel<'_>], is_complete: bool, options: &ReadOptions) -> Result<Reading> {
    let row = |EdgeLabel { text, place, .. }: &EdgeLabel<'_>| match &**text {
        text if options.is_epsilon(text, &[]) => Ok(vec![Item::Epsilon]),
        "" => Err(doubt("an edge between states has no label", "--epsilon '' if it reads nothing", place)),
        text if !is_complete && epsilon::is_epsilon(text, options) => {
            Err(doubt(format!("`{text}` may be epsilon or a letter"), &epsilon_options(text), place))
        }
        text if !is_complete && options.edge_labels != Some(EdgeLabels::Letter) && lists::split(text).len() > 1 => {
            Err(doubt("this label may be one letter or several", "--labels letter or --labels list", place))
        }
        text => Ok(vec![Item::Text(text.to_owned())]),
    };
    Ok(Reading::new(LetterKind::Names, labels.iter().map(row).collect::<Result<_>>()?))
}
