//! The bases that need no file.

use nerode_core::support::Meter;
use nerode_core::{Budget, Phase};
use nerode_letters::Letters;
use nerode_letters::systems::{StockSystem, radix};
use nerode_letters::tracks::Track;

use super::{Base, MAX_DIGITS, Recurrence, Rule};
use crate::error::{Result, invalid, misread, too_large};

impl Base {
    /// The built-in base with this name, such as `10`, `neg_2` or `fib`.
    pub(crate) fn stock(name: &str) -> Result<Option<Self>> {
        let Some(stock) = StockSystem::named(name) else { return Self::radix(name) };
        let (digits, mut meter) = (Vec::from_iter(0..stock.digit_count), Meter::new(&Budget::new(), Phase::Generate));
        let letters = Letters::from_tracks(vec![Track::new(Some(format!("msd_{name}")), digits.clone())], &mut meter);
        let valid = letters.and_then(|letters| letters.valid_words(&mut meter)).map_err(|error| misread(error, ""))?;
        let valid = valid.expect("each stock system forbids some strings");
        let recurrence = Recurrence {
            first: stock.first_places.to_vec(),
            steps: vec![stock.recurrence.to_vec()],
            preperiod: 0,
            alternates: name.starts_with("neg_"),
        };
        let rule = Rule::Recurrence(recurrence, Box::new((&valid).into()));
        Ok(Some(Self { name: name.to_owned(), digits: digits.into(), rule }))
    }

    fn radix(name: &str) -> Result<Option<Self>> {
        let Some(size) = radix(name) else { return Ok(None) };
        let sign = if name.starts_with("neg_") { -1 } else { 1 };
        match size.parse::<i32>() {
            Ok(0 | 1) => Err(invalid(format!("there is no base {size}"))),
            Ok(size) if size as usize <= MAX_DIGITS => {
                Ok(Some(Self { name: name.to_owned(), digits: (0..size).collect(), rule: Rule::Radix(sign * size) }))
            }
            _ => Err(too_large(format!("a number system has at most {MAX_DIGITS} digits"))),
        }
    }
}
