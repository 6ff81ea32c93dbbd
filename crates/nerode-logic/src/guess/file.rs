//! Files of terms: a list, a string of digits, or an index and a term on each line as in the OEIS's b-files.

use super::Term;
use crate::error::{Result, invalid, syntax};
use crate::place::Span;

/// Whatever programs and spreadsheets put around and between numbers.
fn is_separator(c: char) -> bool {
    c.is_whitespace() || ",;:|[](){}\"'\u{1a}".contains(c)
}

/// The words of each line that has any, without comments and without the dots that say that a list goes on.
fn lines(text: &str) -> Vec<Vec<Span>> {
    let start = |part: &str| part.as_ptr().addr() - text.as_ptr().addr();
    let words = |line: &str| {
        let uncommented = line.split('#').next().and_then(|own| own.split("//").next()).unwrap_or_default();
        let words = uncommented.split(is_separator).map(|word| word.trim_end_matches(['.', '…']));
        Vec::from_iter(
            words.filter(|word| !word.is_empty()).map(|word| Span::new(start(word), start(word) + word.len())),
        )
    };
    text.split(['\n', '\r']).map(words).filter(|line| !line.is_empty()).collect()
}

/// Also as numerical programs write it: `1.0`, or `1.000e+00`.
fn integer(text: &str, span: Span) -> Result<i64> {
    let word = span.of(text).replace('−', "-");
    let whole =
        word.split_once('.').filter(|(_, rest)| rest.bytes().all(|byte| byte == b'0')).map_or(&*word, |own| own.0);
    match (whole.parse(), word.parse::<f64>()) {
        (Ok(number), _) => Ok(number),
        (_, Ok(number)) if word.contains(['e', 'E']) && number.fract() == 0.0 && number.abs() < 1e15 => {
            Ok(number as i64)
        }
        (_, Ok(number)) if number.is_finite() && number.abs() >= 1e15 => {
            Err(invalid("this number is too large: the letters of a word have 64 bits, and are finitely many").at(span))
        }
        _ => Err(syntax(format!("expected an integer, but found `{word:.40}`"), span)),
    }
}

/// The terms in the order of the file. A list starts at index 0.
pub(crate) fn parse_terms(text: &str) -> Result<Vec<Term>> {
    let mut lines = lines(text);
    let is_name = |span: &Span| span.of(text).starts_with(char::is_alphabetic);
    let is_assignment = |span: &Span| span.of(text).ends_with('=');
    // A first line may name the columns, or the list.
    if let Some(first) = lines.first_mut().filter(|first| is_name(&first[0])) {
        match first.iter().position(is_assignment) {
            Some(position) => drop(first.drain(..=position)),
            None if first.iter().all(is_name) => first.clear(),
            None => {}
        }
    }
    lines.retain(|line| !line.is_empty());
    if is_digit_string(text, &lines) {
        let digits = lines.iter().flat_map(|line| line[0].of(text).bytes());
        return Ok((0..).zip(digits.map(|digit| i64::from(digit - b'0'))).collect());
    }
    let numbers = lines.iter().map(|line| line.iter().map(|&span| integer(text, span)).collect());
    let numbers: Vec<Vec<i64>> = numbers.collect::<Result<_>>()?;
    if !is_table(&numbers) {
        return Ok((0..).zip(numbers.into_iter().flatten()).collect());
    }
    let mut terms: Vec<Term> = Vec::new();
    for (line, spans) in numbers.iter().zip(&lines) {
        let &[index, letter] = &line[..] else {
            return Err(syntax(
                "expected an index and a term, as on the other lines",
                spans[0].to(spans[spans.len() - 1]),
            ));
        };
        if let Some((last, _)) = terms.last().filter(|(last, _)| *last >= index) {
            return Err(syntax(format!("the index {index} does not come after {last}"), spans[0]));
        }
        terms.push((index, letter));
    }
    Ok(terms)
}

/// Most lines have two numbers, of which the first nearly always rises. That of a list with few letters cannot.
fn is_table(lines: &[Vec<i64>]) -> bool {
    let pairs = lines.iter().filter(|line| line.len() == 2).count();
    let rises = lines.windows(2).filter(|pair| pair[0][0] < pair[1][0]).count();
    lines.len() > 1 && 2 * pairs > lines.len() && 3 * rises >= 2 * (lines.len() - 1)
}

/// One run of digits, or lines of them that cannot be a number each.
fn is_digit_string(text: &str, lines: &[Vec<Span>]) -> bool {
    let is_run = |line: &Vec<Span>| line.len() == 1 && line[0].of(text).bytes().all(|byte| byte.is_ascii_digit());
    let is_no_number = |run: &str| run.len() > 18 || run.len() > 1 && run.starts_with('0');
    lines.iter().all(is_run) && (lines.len() == 1 || lines.iter().any(|line| is_no_number(line[0].of(text))))
}
