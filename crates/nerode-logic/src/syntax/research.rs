//! The commands around a proof, as they are written.

use super::command::{Keyword, Operand};
use super::cursor::{Cursor, Name};
use crate::error::Result;
use crate::place::Span;

pub(crate) enum Research {
    Terms(Operand, usize),
    Linear(Name, Span),
    Semigroup { word: Name, count: Operand },
    Numeration { system: Name, word: Name, morphism: Name },
    Guess { word: Name, system: Name, file: Span },
}

impl Research {
    /// Reads what follows the keyword.
    pub(super) fn parse(keyword: Keyword, cursor: &mut Cursor<'_>) -> Result<Self> {
        const WORD: &str = "a name for the word";
        Ok(match keyword {
            Keyword::Terms => Self::Terms(count(cursor)?, cursor.integer("a number of terms")?),
            Keyword::Linear => Self::Linear(cursor.name("a name")?, cursor.quoted("a sum of counts")?),
            Keyword::Semigroup => Self::Semigroup { word: cursor.name(WORD)?, count: count(cursor)? },
            Keyword::Numeration => Self::Numeration {
                system: cursor.name("a name for the number system")?,
                word: cursor.name(WORD)?,
                morphism: cursor.name("the name of a morphism")?,
            },
            Keyword::Guess => {
                let word = cursor.name(WORD)?;
                cursor.eat("?");
                Self::Guess { word, system: cursor.word("a number system")?, file: cursor.file_name()? }
            }
            _ => unreachable!("`{keyword}` is another kind of command"),
        })
    }
}

fn count(cursor: &mut Cursor<'_>) -> Result<Operand> {
    Ok(Operand { is_predicate: cursor.eat("$"), name: cursor.name("the name of a count or a word")? })
}
