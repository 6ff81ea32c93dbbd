//! The file in which one worker saves one round.
//!
//! It is a magic word, a format version, and then records: each a length, a checksum and a parcel. It gets its name
//! only once it is wholly on disk, so any flaw in it is damage.

use std::fs::{self, File};
use std::io::{self, BufReader, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use crate::error::Result;
use crate::wire::{Parcel, Reader};
use crate::{Error, ErrorKind};

const MAGIC: u64 = u64::from_le_bytes(*b"nerodeCP");
/// Goes up whenever the contents of the records change.
const FORMAT: u64 = 1;

pub(super) fn failure(action: &str, path: &Path, cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Checkpoint, format!("cannot {action} {}: {cause}", path.display()))
}

pub(crate) struct RoundWriter {
    path: PathBuf,
    file: BufWriter<File>,
    parcel: Parcel,
}

impl RoundWriter {
    /// Writes the file `path` by way of `temporary`.
    pub(super) fn write(path: &Path, temporary: &Path, content: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let fail = |cause: io::Error| failure("write the checkpoint", path, cause);
        let file = BufWriter::new(File::create(temporary).map_err(fail)?);
        let mut writer = Self { path: path.to_owned(), file, parcel: Parcel::default() };
        let written = (|| {
            writer.file.write_all(bytemuck::bytes_of(&[MAGIC, FORMAT])).map_err(fail)?;
            content(&mut writer)?;
            writer.file.flush().and_then(|()| writer.file.get_ref().sync_all()).map_err(fail)
        })();
        drop(writer);
        written.and_then(|()| fs::rename(temporary, path).map_err(fail)).inspect_err(|_| {
            let _ = fs::remove_file(temporary);
        })?;
        // Makes the new name last. Not every system can open a directory.
        let _ = path.parent().map(|directory| File::open(directory)?.sync_all());
        Ok(())
    }

    /// Appends the parcel that `fill` makes.
    pub(crate) fn record(&mut self, fill: impl FnOnce(&mut Parcel)) -> Result<()> {
        self.parcel.clear();
        fill(&mut self.parcel);
        let bytes: &[u8] = bytemuck::cast_slice(&self.parcel.0);
        let header = [self.parcel.0.len() as u64, crc32fast::hash(bytes).into()];
        let written = self.file.write_all(bytemuck::bytes_of(&header)).and_then(|()| self.file.write_all(bytes));
        written.map_err(|cause| failure("write the checkpoint", &self.path, cause))
    }
}

pub(crate) struct RoundReader {
    path: PathBuf,
    file: BufReader<File>,
    bytes_left: u64,
    parcel: Parcel,
}

impl RoundReader {
    pub(super) fn open(path: PathBuf) -> Result<Self> {
        let opened = File::open(&path).and_then(|file| Ok((file.metadata()?.len(), BufReader::new(file))));
        let (bytes_left, file) = opened.map_err(|cause| failure("resume from", &path, cause))?;
        let mut reader = Self { path, file, bytes_left, parcel: Parcel::default() };
        match *reader.read_words(2)? {
            [MAGIC, FORMAT] => Ok(reader),
            [MAGIC, format] => Err(reader.refuse(format!("it has format {format}, and this version reads {FORMAT}"))),
            _ => Err(reader.refuse("it is damaged, or not a checkpoint")),
        }
    }

    pub(crate) fn refuse(&self, reason: impl std::fmt::Display) -> Error {
        failure("resume from", &self.path, reason)
    }

    fn read_words(&mut self, count: u64) -> Result<&[u64]> {
        let bytes_left = count.checked_mul(8).and_then(|bytes| self.bytes_left.checked_sub(bytes));
        self.bytes_left = bytes_left.ok_or_else(|| self.refuse("it is damaged: it ends too soon"))?;
        self.parcel.0.resize(count as usize, 0);
        self.file.read_exact(bytemuck::cast_slice_mut(&mut self.parcel.0)).map_err(|cause| self.refuse(cause))?;
        Ok(&self.parcel.0)
    }

    /// Checks the next record and gives it to `parse`.
    pub(crate) fn record<T>(&mut self, parse: impl FnOnce(Reader<'_>) -> Option<T>) -> Result<T> {
        let header = self.read_words(2)?;
        let (count, checksum) = (header[0], header[1]);
        if u64::from(crc32fast::hash(bytemuck::cast_slice(self.read_words(count)?))) != checksum {
            return Err(self.refuse("it is damaged: a checksum is wrong"));
        }
        parse(self.parcel.reader()).ok_or_else(|| self.refuse("it is damaged: a record is out of place"))
    }

    pub(super) fn expect_end(&self) -> Result<()> {
        if self.bytes_left == 0 { Ok(()) } else { Err(self.refuse("it is damaged: data follows its end")) }
    }
}
