//! The tracks that a header names, as far as they are known without Walnut's folder.

use nerode_letters::systems::{radix, split_name};
use nerode_letters::tracks::{self, MAX_TUPLES, Track};
use nerode_letters::walnut::{Declared, header_entries};

use crate::error::{Result, syntax, too_large};

/// A number system whose digits are not known has none yet.
pub(super) fn read_header(header: &str) -> Result<Vec<Track>> {
    let mut tracks = Vec::new();
    for entry in header_entries(header) {
        tracks.push(match entry? {
            Declared::Set(digits) => Track::new(None, digits),
            Declared::System(name) => number_system(name)?,
        });
        tracks::count(&tracks).map_err(|error| error.at(header))?;
    }
    Ok(tracks)
}

/// Whether a line can only be a header: each track is a set, or a system whose digits are known.
pub(crate) fn is_header(line: &str) -> bool {
    read_header(line).is_ok_and(|tracks| tracks.iter().all(|track| track.system.is_none() || track.digits.len() > 1))
}

pub(super) fn number_system(name: &str) -> Result<Track> {
    let (is_lsd, base) = split_name(name);
    let count = match radix(base).map(str::parse) {
        Some(Ok(0)) => return Err(syntax("there is no base 0", name)),
        Some(Ok(count)) if count as usize <= MAX_TUPLES => count,
        Some(_) => return Err(too_large("digits", MAX_TUPLES).at(name)),
        None => tracks::digit_count(base).unwrap_or(0),
    };
    Ok(Track::new(Some(format!("{}_{base}", if is_lsd { "lsd" } else { "msd" })), (0..count).collect()))
}
