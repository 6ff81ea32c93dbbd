//! A buffer in front of the caller's writer.

use std::io::Write;
use std::time::Duration;

use nerode_core::support::Meter;
use nerode_core::{Alphabet, Phase, StateId};
use nerode_letters::Letters;

use super::options::WriteOptions;
use super::written::Written;
use crate::error::{Result, Warning};
use crate::format::Format;
use crate::names::{Naming, StateNames};

const CHUNK_BYTES: usize = 1 << 16;
const SHORT_BYTES: usize = 16;

/// Text that is appended often. A short one is copied with its padding, which needs no call of `memcpy`.
pub(crate) struct Snippet {
    padded: [u8; SHORT_BYTES],
    text: String,
}

impl Snippet {
    pub(crate) fn new(text: String) -> Self {
        Self { padded: std::array::from_fn(|index| text.as_bytes().get(index).copied().unwrap_or(0)), text }
    }
}

/// Appending cannot fail. Writers call [`pump`](Self::pump) once per state, and learn of failures there.
pub(crate) struct Output<'a> {
    buffer: Vec<u8>,
    sink: &'a mut dyn Write,
    pub(crate) format: Format,
    pub(crate) meter: Meter,
    pub(crate) letters: Letters,
    pub(crate) names: StateNames,
    pub(crate) epsilon_label: Option<&'a str>,
    pub(crate) options: &'a WriteOptions,
    /// Whether a plain letter has no move.
    pub(crate) has_unused_letters: bool,
    /// Whether the letter that the toolkits have for any other symbol means that.
    pub(crate) has_any_symbol: bool,
    pub(crate) written: Written,
}

impl<'a> Output<'a> {
    pub(crate) fn new(sink: &'a mut dyn Write, format: Format, options: &'a WriteOptions) -> Self {
        Self {
            buffer: Vec::new(),
            sink,
            format,
            meter: Meter::new(&options.budget, Phase::Write),
            letters: options.letters.clone().unwrap_or_else(|| Alphabet::default().into()),
            names: options.state_names.clone(),
            epsilon_label: options.epsilon_label.as_deref(),
            options,
            has_unused_letters: false,
            has_any_symbol: false,
            written: Written::default(),
        }
    }

    #[inline(always)]
    pub(crate) fn text(&mut self, text: &str) -> &mut Self {
        self.bytes(text.as_bytes())
    }

    #[inline(always)]
    pub(crate) fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.buffer.extend_from_slice(bytes);
        self
    }

    #[inline(always)]
    pub(crate) fn snippet(&mut self, snippet: &Snippet) -> &mut Self {
        match snippet.text.len() {
            length @ 0..=SHORT_BYTES => push_first(&mut self.buffer, &snippet.padded, length),
            _ => self.buffer.extend_from_slice(snippet.text.as_bytes()),
        }
        self
    }

    #[inline(always)]
    pub(crate) fn number(&mut self, number: u32) -> &mut Self {
        push_number(&mut self.buffer, number);
        self
    }

    /// Appends a state's name.
    #[inline(always)]
    pub(crate) fn state(&mut self, state: StateId) -> &mut Self {
        match &self.names.0 {
            Naming::Numbered { prefix, suffix } => {
                // The affixes are too short to repay a call of `memcpy`.
                prefix.bytes().for_each(|byte| self.buffer.push(byte));
                push_number(&mut self.buffer, state.get());
                suffix.bytes().for_each(|byte| self.buffer.push(byte));
            }
            Naming::Listed(names) => self.buffer.extend_from_slice(names[state.index()].as_bytes()),
        }
        self
    }

    /// Appends a line of `heading` and the states, with a blank before each.
    pub(crate) fn state_line(&mut self, heading: &str, states: impl IntoIterator<Item = StateId>) -> Result<()> {
        self.text(heading);
        states.into_iter().try_for_each(|state| self.text(" ").state(state).pump())?;
        self.text("\n").pump()
    }

    /// Passes on the buffer if it is full.
    #[inline]
    pub(crate) fn pump(&mut self) -> Result<()> {
        self.meter.tick(1)?;
        if self.buffer.len() >= CHUNK_BYTES { self.drain() } else { Ok(()) }
    }

    fn drain(&mut self) -> Result<()> {
        self.meter.check()?;
        self.sink.write_all(&self.buffer)?;
        self.buffer.clear();
        Ok(())
    }

    pub(crate) fn warn(&mut self, message: impl Into<String>) {
        self.written.warnings.push(Warning::new(message));
    }

    /// Warns of a change that alters no answer about the automaton.
    pub(crate) fn mention(&mut self, message: impl Into<String>) {
        if !self.options.fits_quietly {
            self.warn(message);
        }
    }

    /// Ends the time limit, if the options say so. The old account must stay open, as it holds the memory of the fitted
    /// automaton.
    pub(crate) fn end_fitting(&mut self) -> Option<Meter> {
        self.options.finishes_late.then(|| {
            let unhurried = Meter::new(&self.meter.budget().clone().timeout(Duration::MAX), Phase::Write);
            self.meter.pause();
            std::mem::replace(&mut self.meter, unhurried)
        })
    }

    pub(crate) fn finish(mut self) -> Result<Written> {
        self.drain()?;
        self.sink.flush()?;
        Ok(self.written)
    }
}

#[inline(always)]
fn push_first<const N: usize>(buffer: &mut Vec<u8>, bytes: &[u8; N], count: usize) {
    let end = buffer.len() + count;
    buffer.extend_from_slice(bytes);
    buffer.truncate(end);
}

/// Works out eight digits side by side, so that no branch depends on how many there are.
#[inline(always)]
fn push_number(buffer: &mut Vec<u8>, number: u32) {
    if number >= 100_000_000 {
        return buffer.extend_from_slice(number.to_string().as_bytes());
    }
    let quads = u64::from(number / 10_000) | u64::from(number % 10_000) << 32;
    let hundreds = ((quads * 10_486) >> 20) & 0x0000_007F_0000_007F;
    let pairs = (quads - 100 * hundreds) << 16 | hundreds;
    let tens = ((pairs * 103) >> 10) & 0x000F_000F_000F_000F;
    let digits = (pairs - 10 * tens) << 8 | tens;
    let zeros = (digits | 1 << 56).trailing_zeros() as usize / 8;
    push_first(buffer, &((digits | u64::from_le_bytes([b'0'; 8])) >> (8 * zeros)).to_le_bytes(), 8 - zeros);
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_are_written_as_by_the_standard_library() {
        let powers = (0..10).flat_map(|exponent| [10u32.pow(exponent) - 1, 10u32.pow(exponent)]);
        // Both halves of the digits take every value.
        for number in powers.chain((0..10_000).map(|half| half * 10_000 + (9_999 - half))).chain([u32::MAX]) {
            let mut buffer = Vec::new();
            super::push_number(&mut buffer, number);
            assert_eq!(buffer, number.to_string().as_bytes());
        }
    }
}
