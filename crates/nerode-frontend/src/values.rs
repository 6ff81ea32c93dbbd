//! Parsers for the values of options.

use std::time::Duration;

#[doc(hidden)]
pub use clap::builder::{PossibleValuesParser, TypedValueParser};

/// A clap value parser for a `named_enum!`, which lists the names in help and completions.
#[macro_export]
macro_rules! one_of {
    ($type:ty) => {
        $crate::values::TypedValueParser::try_map(
            $crate::values::PossibleValuesParser::new(<$type>::ALL.iter().map(|value| value.name())),
            |name| name.parse::<$type>(),
        )
    };
}

/// A number of bytes such as `64M` or `1.5GiB`. Units are powers of 1024.
pub fn bytes(text: &str) -> Result<usize, String> {
    let unit = |unit: &str| {
        let prefix = unit.strip_suffix("ib").filter(|prefix| !prefix.is_empty()).or(unit.strip_suffix('b'));
        power(1024.0, prefix.unwrap_or(unit))
    };
    scaled(text, unit).and_then(whole).ok_or_else(|| "expected a size above zero, such as 512M or 4G".to_owned())
}

/// A count such as `5000` or `10M`. Units are powers of 1000.
pub fn count(text: &str) -> Result<usize, String> {
    let count = scaled(text, |unit| power(1000.0, unit)).and_then(whole);
    count.ok_or_else(|| "expected a count above zero, such as 5000 or 10M".to_owned())
}

/// A time such as `90s`, `250ms`, `5m` or `1.5h`. A bare number is seconds.
pub fn duration(text: &str) -> Result<Duration, String> {
    let unit = |unit: &str| match unit {
        "ms" => Some(0.001),
        "" | "s" => Some(1.0),
        "m" | "min" => Some(60.0),
        "h" => Some(3600.0),
        "d" => Some(86400.0),
        _ => None,
    };
    let time = scaled(text, unit).and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.filter(|time| !time.is_zero()).ok_or_else(|| "expected a time above zero, such as 90s, 5m or 2h".to_owned())
}

fn scaled(text: &str, factor: impl Fn(&str) -> Option<f64>) -> Option<f64> {
    let (number, unit) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len()));
    Some(number.parse::<f64>().ok()? * factor(&unit.trim_start().to_ascii_lowercase())?)
}

fn power(base: f64, prefix: &str) -> Option<f64> {
    ["", "k", "m", "g", "t"].iter().zip(0..).find(|(known, _)| **known == prefix).map(|(_, power)| base.powi(power))
}

fn whole(value: f64) -> Option<usize> {
    (1.0..usize::MAX as f64).contains(&value).then(|| value.round() as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_scale_the_number() {
        assert_eq!(["64M", "64mb", "64 MiB", "67108864", "0.0625G"].map(bytes), [const { Ok(64 << 20) }; 5]);
        assert_eq!(["1500", "1.5k"].map(count), [const { Ok(1500) }; 2]);
        assert_eq!(["90", "90s", "1.5m", "90000ms"].map(duration), [const { Ok(Duration::from_secs(90)) }; 4]);
    }

    #[test]
    fn nonsense_and_overflow_are_refused() {
        for text in ["", "0", "-1", "M", "4X", "4ib", "1.2.3", "nan", "1e3", "99999999999999999999999999"] {
            assert!(bytes(text).is_err() && count(text).is_err() && duration(text).is_err(), "{text}");
        }
    }
}
