//! The labels that Mata draws when it is told to decode ASCII: lists of `x`, `<32>`, `<eps>` and ranges such as `[:-@]`.

use nerode_letters::LetterKind;

use super::reading::{EdgeLabel, Item, Reading};

#[derive(Clone, Copy)]
enum Part {
    Epsilon,
    Visible(char),
    Range(u32, u32),
}

/// `None` if a label is of another kind.
pub(super) fn read(labels: &[EdgeLabel<'_>]) -> Option<Reading> {
    let rows: Vec<_> = labels.iter().map(|label| parts(&label.text)).collect::<Option<_>>()?;
    let last_code = |part: &Part| if let Part::Range(_, last) = *part { Some(last) } else { None };
    let kind = match rows.iter().flatten().filter_map(last_code).max() {
        None => LetterKind::Names,
        Some(code) if code > char::MAX.into() => LetterKind::Numbers,
        Some(_) => LetterKind::Characters,
    };
    let class = |first: u32, last: u32| match kind {
        LetterKind::Numbers => format!("[{first}-{last}]"),
        _ => format!("[\\u{{{first:X}}}-\\u{{{last:X}}}]"),
    };
    let item = |part| match part {
        Part::Epsilon => Item::Epsilon,
        Part::Visible(c) if kind == LetterKind::Names => Item::Text(c.into()),
        Part::Visible(c) => Item::Text(class(c.into(), c.into())),
        Part::Range(first, last) => Item::Text(class(first, last)),
    };
    Some(Reading::new(kind, rows.into_iter().map(|row| row.into_iter().map(item).collect()).collect()))
}

/// A comma, a bracket or a hyphen may also be a symbol, which its place tells.
fn parts(mut text: &str) -> Option<Vec<Part>> {
    let mut parts = Vec::new();
    loop {
        let epsilon = || Some((Part::Epsilon, text.strip_prefix("<eps>")?));
        let single = || {
            let (code, rest) = symbol(text)?;
            let is_visible = text.len() == rest.len() + 1;
            Some((if is_visible { Part::Visible(char::from_u32(code)?) } else { Part::Range(code, code) }, rest))
        };
        let (part, rest) = epsilon().or_else(|| range(text)).or_else(single)?;
        parts.push(part);
        if rest.is_empty() {
            return Some(parts);
        }
        text = rest.strip_prefix(',')?;
    }
}

fn range(text: &str) -> Option<(Part, &str)> {
    let (first, rest) = symbol(text.strip_prefix('[')?)?;
    let (last, rest) = symbol(rest.strip_prefix('-')?)?;
    Some((Part::Range(first, last), rest.strip_prefix(']')?))
}

fn symbol(text: &str) -> Option<(u32, &str)> {
    let code = || {
        let digits = text.strip_prefix('<')?;
        let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
        Some((digits[..digits.len() - rest.len()].parse().ok()?, rest.strip_prefix('>')?))
    };
    code().or_else(|| text.bytes().next().filter(u8::is_ascii_graphic).map(|byte| (byte.into(), &text[1..])))
}
