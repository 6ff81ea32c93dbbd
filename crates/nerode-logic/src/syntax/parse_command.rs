//! The grammar of commands.

use super::command::{Command, ExportFormat, Fold, Keyword, Operand, Recipe, Sign, TrackName, Unary};
use super::cursor::{Cursor, Name};
use super::research::Research;
use crate::error::{Result, syntax};

const PREDICATE: &str = "the name of a predicate";

/// Reads up to the first word of a command, past the prefixes that tune Walnut.
pub(crate) fn parse_keyword(cursor: &mut Cursor<'_>) -> Result<Keyword> {
    while cursor.eat("[") {
        if !["strategy", "export", "earlyExistTermination"].iter().any(|prefix| cursor.eat(prefix)) {
            return Err(cursor.expected("`strategy`, `export` or `earlyExistTermination`"));
        }
        cursor.advance(cursor.rest().find([']', '"']).unwrap_or(cursor.rest().len()));
        cursor.expect("]")?;
    }
    let word = cursor.name("a command")?;
    let unknown = |_| syntax(format!("there is no command `{:.40}`; `help;` lists them", word.text), word.span);
    if word.text == "clear" { Ok(Keyword::Cls) } else { word.text.parse().map_err(unknown) }
}

/// The name that the command stores or asks about, which is known even if the rest is faulty.
pub(crate) fn subject(keyword: Keyword, mut cursor: Cursor<'_>) -> Option<String> {
    let has_subject = !matches!(keyword, Keyword::Load | Keyword::Help);
    operand(&mut cursor).ok().filter(|_| has_subject).map(|operand| operand.name.text)
}

/// Reads what follows the keyword.
pub(crate) fn parse_command(keyword: Keyword, cursor: &mut Cursor<'_>) -> Result<Command> {
    let command = match keyword {
        Keyword::Def | Keyword::Eval => {
            let mut names = repeat(cursor, Cursor::is_at_name, |cursor| cursor.name("a name"))?.into_iter();
            Command::Formula { name: names.next(), counted: names.collect(), text: cursor.quoted("a formula")? }
        }
        Keyword::Morphism => Command::Morphism(cursor.name("a name")?, cursor.quoted("a morphism")?),
        Keyword::Macro => Command::Macro(cursor.name("a name")?, cursor.quoted("a text")?),
        Keyword::Ost => Command::Ostrowski {
            name: cursor.name("a name")?,
            preperiod: quotients(cursor)?,
            period: quotients(cursor)?,
        },
        Keyword::Test => Command::Test(predicate(cursor)?, cursor.integer("a count")?),
        Keyword::List => Command::List(predicate(cursor)?, cursor.integer("a count")?),
        Keyword::Inf => Command::Infinite(predicate(cursor)?),
        Keyword::Export => Command::Export(operand(cursor)?, export_format(cursor)?),
        Keyword::Draw => Command::Export(operand(cursor)?, ExportFormat::Svg),
        Keyword::Describe => Command::Describe(operand(cursor)?),
        Keyword::Load => Command::Load(cursor.file_name()?),
        Keyword::Terms | Keyword::Linear | Keyword::Semigroup | Keyword::Numeration | Keyword::Guess => {
            Command::Research(Research::parse(keyword, cursor)?)
        }
        Keyword::Help => Command::Help(cursor.is_at_name().then(|| parse_keyword(cursor)).transpose()?),
        Keyword::Cls => Command::Clear,
        Keyword::Quit | Keyword::Exit => Command::Quit,
        _ => {
            let is_predicate = cursor.eat("$");
            Command::Make(Operand { name: cursor.name("a name")?, is_predicate }, recipe(keyword, cursor)?)
        }
    };
    cursor.expect_end("`;` or `:` at the end of the command")?;
    Ok(command)
}

fn recipe(keyword: Keyword, cursor: &mut Cursor<'_>) -> Result<Recipe> {
    let goes_on = |cursor: &Cursor<'_>| cursor.peek().is_some();
    let is_at_bracket = |cursor: &Cursor<'_>| cursor.peek() == Some('[');
    Ok(match keyword {
        Keyword::Reg => {
            let tracks = one_or_more(cursor, |cursor| cursor.peek().is_some_and(|next| next != '"'), parse_track)?;
            Recipe::Regex(tracks, cursor.quoted("a regular expression")?)
        }
        Keyword::Image => Recipe::Image { morphism: cursor.name("the name of a morphism")?, word: operand(cursor)? },
        Keyword::Promote => Recipe::Promote(cursor.name("the name of a morphism")?),
        Keyword::Combine => {
            let mut position = 0;
            Recipe::Combine(one_or_more(cursor, goes_on, |cursor| {
                position += 1;
                Ok((predicate(cursor)?, if cursor.eat("=") { cursor.integer("an output")? } else { position }))
            })?)
        }
        Keyword::Reverse => Recipe::Reverse(operand(cursor)?),
        Keyword::Minimize => Recipe::Minimize(operand(cursor)?),
        Keyword::Transduce => {
            Recipe::Transduce { transducer: cursor.name("the name of a transducer")?, word: operand(cursor)? }
        }
        Keyword::Convert => Recipe::Convert(cursor.word("a base, such as `lsd_8`")?, operand(cursor)?),
        Keyword::Alphabet => {
            let is_before_last = |cursor: &Cursor<'_>| {
                let mut ahead = cursor.clone();
                goes_on(cursor) && (operand(&mut ahead).is_err() || goes_on(&ahead))
            };
            Recipe::Alphabet(one_or_more(cursor, is_before_last, parse_track)?, operand(cursor)?)
        }
        Keyword::Union => Recipe::Fold(Fold::Union, one_or_more(cursor, goes_on, predicate)?),
        Keyword::Intersect => Recipe::Fold(Fold::Intersection, one_or_more(cursor, goes_on, predicate)?),
        Keyword::Concat => Recipe::Fold(Fold::Concatenation, one_or_more(cursor, goes_on, predicate)?),
        Keyword::Rightquo => Recipe::Fold(Fold::RightQuotient, vec![predicate(cursor)?, predicate(cursor)?]),
        Keyword::Leftquo => Recipe::Fold(Fold::LeftQuotient, vec![predicate(cursor)?, predicate(cursor)?]),
        Keyword::Star => Recipe::Unary(Unary::Star, predicate(cursor)?),
        Keyword::Fixleadzero => Recipe::Unary(Unary::RepairLeadingZeros, predicate(cursor)?),
        Keyword::Fixtrailzero => Recipe::Unary(Unary::RepairTrailingZeros, predicate(cursor)?),
        Keyword::Split => Recipe::Split(operand(cursor)?, one_or_more(cursor, is_at_bracket, sign)?),
        Keyword::Rsplit => {
            let signs = one_or_more(cursor, is_at_bracket, sign)?;
            Recipe::ReverseSplit(operand(cursor)?, signs)
        }
        Keyword::Join => Recipe::Join(one_or_more(cursor, goes_on, |cursor| {
            Ok((operand(cursor)?, one_or_more(cursor, is_at_bracket, index)?))
        })?),
        _ => unreachable!("`{keyword}` makes no automaton"),
    })
}

fn repeat<'a, T>(
    cursor: &mut Cursor<'a>,
    goes_on: impl Fn(&Cursor<'a>) -> bool,
    mut item: impl FnMut(&mut Cursor<'a>) -> Result<T>,
) -> Result<Vec<T>> {
    std::iter::from_fn(|| goes_on(cursor).then(|| item(cursor))).collect()
}

fn one_or_more<'a, T>(
    cursor: &mut Cursor<'a>,
    goes_on: impl Fn(&Cursor<'a>) -> bool,
    mut item: impl FnMut(&mut Cursor<'a>) -> Result<T>,
) -> Result<Vec<T>> {
    let first = item(cursor)?;
    Ok([first].into_iter().chain(repeat(cursor, goes_on, item)?).collect())
}

fn operand(cursor: &mut Cursor<'_>) -> Result<Operand> {
    let is_predicate = cursor.eat("$");
    Ok(Operand { name: cursor.name(if is_predicate { PREDICATE } else { "the name of a word" })?, is_predicate })
}

fn predicate(cursor: &mut Cursor<'_>) -> Result<Name> {
    cursor.eat("$");
    cursor.name(PREDICATE)
}

/// A number system, or a set such as `{-1,0,1}`.
pub(crate) fn parse_track(cursor: &mut Cursor<'_>) -> Result<TrackName> {
    if !cursor.eat("{") {
        cursor.eat("?");
        return Ok(TrackName::System(cursor.word("a number system or a set of digits")?));
    }
    let mut digits = vec![cursor.integer("a digit")?];
    while cursor.eat(",") {
        digits.push(cursor.integer("a digit")?);
    }
    cursor.expect("}")?;
    Ok(TrackName::Set(digits))
}

fn quotients(cursor: &mut Cursor<'_>) -> Result<Vec<u32>> {
    cursor.expect("[")?;
    let mut quotients = Vec::new();
    while !cursor.eat("]") {
        quotients.push(cursor.integer("a partial quotient")?);
        cursor.eat(",");
    }
    Ok(quotients)
}

fn sign(cursor: &mut Cursor<'_>) -> Result<Option<Sign>> {
    cursor.expect("[")?;
    let sign = if cursor.eat("+") { Some(Sign::Plus) } else { cursor.eat("-").then_some(Sign::Minus) };
    cursor.expect("]")?;
    Ok(sign)
}

fn index(cursor: &mut Cursor<'_>) -> Result<Name> {
    cursor.expect("[")?;
    let variable = cursor.name("a variable")?;
    cursor.expect("]")?;
    Ok(variable)
}

fn export_format(cursor: &mut Cursor<'_>) -> Result<ExportFormat> {
    const FORMATS: &str = "`BA`, `GV`, `SVG` or `TXT`";
    let word = cursor.name(FORMATS)?;
    match word.text.to_ascii_uppercase().as_str() {
        "BA" => Ok(ExportFormat::Ba),
        "GV" => Ok(ExportFormat::Graphviz),
        "SVG" => Ok(ExportFormat::Svg),
        "TXT" => Ok(ExportFormat::Walnut),
        _ => Err(syntax(format!("expected {FORMATS}"), word.span)),
    }
}
