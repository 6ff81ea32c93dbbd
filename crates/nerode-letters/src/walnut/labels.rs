//! Tracks in a header, and digits in a move.

use crate::error::{Result, excerpt, syntax};
use crate::tracks::{Track, is_system};

/// A track as a header has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Declared<'t> {
    /// The name of a number system, as it is written.
    System(&'t str),
    /// The digits in braces.
    Set(Vec<i32>),
}

/// The tracks of a header.
pub fn header_entries(header: &str) -> impl Iterator<Item = Result<Declared<'_>>> {
    let mut rest = header;
    std::iter::from_fn(move || {
        let end = match rest.chars().next()? {
            '{' => rest.find('}').map(|position| position + 1),
            _ => rest.find(|c: char| c.is_whitespace() || c == '{'),
        };
        let (entry, after) = rest.split_at(end.unwrap_or(rest.len()));
        rest = after.trim_start();
        Some(declared(entry))
    })
}

fn declared(entry: &str) -> Result<Declared<'_>> {
    let Some(inner) = entry.strip_prefix('{') else {
        let name = Some(entry.strip_prefix('?').unwrap_or(entry)).filter(|name| is_system(name));
        return name.map(Declared::System).ok_or_else(|| syntax("expected a number system or a set of digits", entry));
    };
    let digits = inner.strip_suffix('}').and_then(|inner| inner.split(',').map(digit_value).collect());
    digits.map(Declared::Set).ok_or_else(|| syntax("expected a set of digits such as `{0,1}`", entry))
}

/// The digits and wildcards of a move. A sign or a `*` needs no blank before it, and a sign may have one after it.
pub fn digits(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let unsigned = rest.strip_prefix(['-', '+']).map_or(rest, str::trim_start);
        let after = match unsigned.strip_prefix('*') {
            Some(after) => after,
            None => unsigned.trim_start_matches(|c: char| !c.is_whitespace() && !"-+*".contains(c)),
        };
        let digit = &rest[..rest.len() - after.len()];
        rest = after;
        (!digit.is_empty()).then_some(digit)
    })
}

/// The value of one of the [`digits`], unless it is none or a wildcard.
pub fn digit_value(digit: &str) -> Option<i32> {
    match digit.trim().split_at_checked(1) {
        Some((sign @ ("-" | "+"), rest)) => format!("{sign}{}", rest.trim_start()).parse().ok(),
        _ => digit.trim().parse().ok(),
    }
}

/// The numbers of the tuples that the label of a move stands for, with the first track varying fastest.
pub fn tuples(label: &str, tracks: &[Track]) -> Result<Vec<usize>> {
    if digits(label).count() != tracks.len() {
        return Err(syntax(format!("expected one digit for each of {} tracks", tracks.len()), label));
    }
    let (mut tuples, mut stride) = (vec![0], 1);
    for (digit, track) in digits(label).zip(tracks) {
        if digit == "*" {
            let choices = 0..track.digits.len();
            tuples = choices.flat_map(|choice| tuples.iter().map(move |tuple| tuple + choice * stride)).collect();
        } else {
            let position = digit_value(digit).and_then(|digit| track.digits.binary_search(&digit).ok());
            let unknown = || syntax(format!("expected a digit of `{}`", excerpt(&track.to_string())), digit);
            let position = position.ok_or_else(unknown)?;
            tuples.iter_mut().for_each(|tuple| *tuple += position * stride);
        }
        stride *= track.digits.len();
    }
    Ok(tuples)
}
