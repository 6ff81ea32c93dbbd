//! Labels as the toolkits for transducers draw them, and dk.brics.automaton and Lucene.

use nerode_core::support::text::only_char;
use nerode_letters::LetterKind;

use super::epsilon;
use super::reading::{EdgeLabel, Item, Reading};
use crate::error::{Result, unsupported};
use crate::read::{ReadOptions, doubt, symbols};

/// HFST cuts a label off at this length.
const HFST_LABEL_BYTES: usize = 63;

/// The text before a weight such as `/0.5`. `None` if the weight says that the edge or the acceptance is not there.
pub(crate) fn without_weight<'t>(text: &'t str, place: &str, options: &ReadOptions) -> Result<Option<&'t str>> {
    let weighted = text.rsplit_once('/').filter(|(before, _)| !before.is_empty());
    match weighted.and_then(|(before, weight)| Some((before, symbols::weight(weight.trim())?))) {
        Some((before, weight)) => Ok(symbols::is_present(weight, place, options)?.then_some(before)),
        None => Ok(Some(text)),
    }
}

/// The one symbol of an arc that is drawn as `input:output`, or else the text itself.
fn one_side<'t>(text: &'t str, place: &str, options: &ReadOptions) -> Result<&'t str> {
    let halves = text.split_at_checked(text.len() / 2).and_then(|(input, rest)| Some((input, rest.strip_prefix(':')?)));
    let sides = halves.filter(|(input, output)| input == output).or_else(|| text.split_once(':'));
    match sides.filter(|(input, output)| !input.is_empty() && !output.is_empty()) {
        Some((input, output)) => symbols::kept_side(input, output, options).ok_or_else(|| symbols::transducer(place)),
        None => Ok(text),
    }
}

fn item(symbol: &str, epsilon: &str, place: &str, options: &ReadOptions) -> Result<Item> {
    if options.is_epsilon(symbol, &[epsilon]) {
        return Ok(Item::Epsilon);
    }
    symbols::refuse_flag(symbol, place)?;
    Ok(Item::Text(symbol.to_owned()))
}

fn names(labels: &[EdgeLabel<'_>], row: impl Fn(&EdgeLabel<'_>) -> Result<Vec<Item>>) -> Result<Reading> {
    Ok(Reading::new(LetterKind::Names, labels.iter().map(row).collect::<Result<_>>()?))
}

/// The symbols of a text that has `separator` between them. A symbol may be the separator's first character.
fn separated<'t>(mut text: &'t str, separator: &str) -> Vec<&'t str> {
    let mut symbols = Vec::new();
    while let Some(first) = text.chars().next().map(char::len_utf8) {
        let end = text[first..].find(separator).map_or(text.len(), |position| first + position);
        symbols.push(&text[..end]);
        text = text.get(end + separator.len()..).unwrap_or_default();
    }
    symbols
}

/// A blank or a line break follows each symbol. `0` is epsilon, and the letters `0` and `?` are quoted.
pub(super) fn foma(labels: &[EdgeLabel<'_>], options: &ReadOptions) -> Result<Reading> {
    names(labels, |&EdgeLabel { id, place, .. }| {
        let symbol = |text: &str| {
            let pair = text.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).filter(|pair| pair.contains(':'));
            match pair.map_or(Ok(text), |pair| one_side(pair, place, options))? {
                "?" if symbols::keeps_one_side(options) => Ok(Item::Any),
                "?" => Err(symbols::transducer(place)),
                "@" if options.edge_labels.is_none() => Err(doubt(
                    "foma draws the letter `@` and any other symbol alike, unlike in `write att`",
                    "--labels list if it is the letter",
                    place,
                )),
                quoted @ ("\"0\"" | "\"?\"") => Ok(Item::Text(quoted.trim_matches('"').to_owned())),
                plain => item(plain, "0", place, options),
            }
        };
        separated(&id.text().replace("\\n", " "), " ").into_iter().map(symbol).collect()
    })
}

/// Commas separate the symbols, and a blank ends the label. `00` is epsilon and `??` any other symbol.
pub(super) fn hfst(labels: &[EdgeLabel<'_>], options: &ReadOptions) -> Result<Reading> {
    names(labels, |&EdgeLabel { id, place, .. }| {
        let text = id.text();
        if text.len() >= HFST_LABEL_BYTES || text.contains('"') {
            let message = "HFST garbles labels that are long or hold a quote; let hfst-fst2txt write AT&T text instead";
            return Err(unsupported(message, place));
        }
        let mut items = Vec::new();
        for weighted in separated(text.strip_suffix(' ').unwrap_or(&text), ", ") {
            let Some(pair) = without_weight(weighted, place, options)? else { continue };
            items.push(match one_side(pair, place, options)? {
                "??" | "?1" | "?2" => Item::Any,
                symbol => item(symbol, "00", place, options)?,
            });
        }
        Ok(items)
    })
}

/// An edge is one arc.
pub(super) fn openfst(labels: &[EdgeLabel<'_>], options: &ReadOptions) -> Result<Reading> {
    let mut parts = Vec::new();
    for label in labels {
        parts.push(Vec::from_iter(without_weight(&label.text, label.place, options)?));
    }
    if parts.iter().flatten().all(|arc| arc.contains(':')) {
        for (label, arc) in labels.iter().zip(&mut parts) {
            arc.iter_mut().try_for_each(|arc| one_side(arc, label.place, options).map(|symbol| *arc = symbol))?;
        }
    }
    Ok(Reading::new(LetterKind::Names, epsilon::items(labels, &parts, options)?))
}

/// Commas separate the symbols, and `.` is any that the graph's label does not list.
pub(super) fn pyfoma(labels: &[EdgeLabel<'_>], options: &ReadOptions) -> Result<Reading> {
    names(labels, |&EdgeLabel { id, place, .. }| {
        let (text, mut items) = (id.text().replace("&#x03f5;", "ϵ"), Vec::new());
        for weighted in separated(&text, ", ") {
            let Some(pair) = without_weight(weighted, place, options)? else { continue };
            items.push(match one_side(pair, place, options)? {
                "." => Item::Any,
                "\\." => Item::Text(".".to_owned()),
                symbol => item(symbol, "ϵ", place, options)?,
            });
        }
        Ok(items)
    })
}

/// A label is a character or a range, with escapes such as `\u0020` or Lucene's `\U00000020`.
/// `None` if all are plain characters, or one is neither.
pub(super) fn brics(labels: &[EdgeLabel<'_>]) -> Option<Reading> {
    let take = |text: &mut &str| {
        let escaped = |opening, length| {
            let digits = text.strip_prefix(opening)?.get(..length)?;
            Some((u32::from_str_radix(digits, 16).ok()?, 2 + length))
        };
        let plain = || text.chars().next().map(|c| (c.into(), c.len_utf8()));
        let (value, length) = escaped("\\u", 4).or_else(|| escaped("\\U", 8)).or_else(plain)?;
        *text = &text[length..];
        Some(value)
    };
    let row = |label: &EdgeLabel<'_>| {
        let mut rest = &*label.text;
        let first = take(&mut rest)?;
        let last = match rest.strip_prefix('-') {
            Some(mut end) => take(&mut end).filter(|_| end.is_empty())?,
            None => rest.is_empty().then_some(first)?,
        };
        Some(vec![Item::Text(format!("[\\u{{{first:X}}}-\\u{{{last:X}}}]"))])
    };
    let items = labels.iter().map(row).collect::<Option<_>>()?;
    labels.iter().any(|label| only_char(&label.text).is_none()).then(|| Reading::new(LetterKind::Characters, items))
}
