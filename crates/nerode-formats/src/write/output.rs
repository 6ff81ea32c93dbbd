//! A buffer in front of the caller's writer.

use std::io::Write;

use nerode_core::StateId;
use nerode_core::internal::Meter;

use crate::error::Result;
use crate::names::Naming;
use crate::{Format, StateNames, Warning};

const CHUNK_BYTES: usize = 1 << 16;

/// Appending cannot fail. Writers call [`pump`](Self::pump) once per state, and learn of failures there.
pub(crate) struct Output<'a> {
    buffer: Vec<u8>,
    sink: &'a mut dyn Write,
    pub(crate) format: Format,
    pub(crate) meter: Meter,
    pub(crate) names: StateNames,
    warnings: Vec<Warning>,
}

impl<'a> Output<'a> {
    pub(super) fn new(sink: &'a mut dyn Write, format: Format, names: StateNames, meter: Meter) -> Self {
        Self { buffer: Vec::new(), sink, format, meter, names, warnings: Vec::new() }
    }

    #[inline]
    pub(crate) fn text(&mut self, text: &str) -> &mut Self {
        self.buffer.extend_from_slice(text.as_bytes());
        self
    }

    /// Appends a state's name.
    #[inline]
    pub(crate) fn state(&mut self, state: StateId) -> &mut Self {
        match &self.names.0 {
            Naming::Numbered { prefix, suffix } => {
                // The affixes are too short to repay a call of `memcpy`.
                prefix.bytes().for_each(|byte| self.buffer.push(byte));
                self.buffer.extend_from_slice(itoa::Buffer::new().format(state.get()).as_bytes());
                suffix.bytes().for_each(|byte| self.buffer.push(byte));
            }
            Naming::Listed(names) => self.buffer.extend_from_slice(names[state.index()].as_bytes()),
        }
        self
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
        self.warnings.push(Warning(message.into()));
    }

    pub(super) fn finish(mut self) -> Result<Vec<Warning>> {
        self.drain()?;
        self.sink.flush()?;
        Ok(self.warnings)
    }
}
