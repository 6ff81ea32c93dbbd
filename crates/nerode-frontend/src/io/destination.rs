//! Where bytes go: standard output, a device, or a file that is replaced only once all is written.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use flate2::Compression;
use flate2::write::GzEncoder;
use nerode::FileKind;

use crate::system::{self, Cleanup, Postponement};
use crate::{Failure, Result, terminal};

/// More symbolic links in a row than this are taken for a loop.
const MAX_LINKS: usize = 40;

static HAS_LOST_A_READER: AtomicBool = AtomicBool::new(false);

type Content<'a> = dyn FnMut(&mut dyn Write) -> Result<()> + 'a;

/// A place that was found fit for writing. Nothing there changes until [`write`](Self::write) succeeds.
#[derive(Debug)]
pub struct Destination {
    /// As the user gave it; none for standard output.
    path: Option<PathBuf>,
    /// The regular file to replace; none for a device or a pipe.
    file: Option<PathBuf>,
}

/// Writes text to standard output.
pub fn print(text: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    Destination::new(None)?.write_text(text)
}

impl Destination {
    /// Checks the place now, so that a mistyped path does not cost the whole computation. No path, like `-`, is
    /// standard output.
    pub fn new(path: Option<&Path>) -> Result<Self> {
        let mut destination = Self { path: path.filter(|&path| path != "-").map(Path::to_owned), file: None };
        if let Some(path) = &destination.path {
            destination.file = file_to_replace(path).map_err(|cause| destination.failure(&cause))?;
        }
        Ok(destination)
    }

    /// The path, unless this is standard output.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// What its suffix stands for, if anything. It fails for a suffix such as `.png`.
    pub fn implied_kind(&self) -> Result<Option<FileKind>> {
        Ok(self.path().map(FileKind::from_path).transpose()?.flatten())
    }

    /// The failure to write here.
    pub fn failure(&self, cause: &io::Error) -> Failure {
        let mut failure = match &self.path {
            Some(path) => Failure::io(format_args!("write {}", path.display()), cause),
            None => Failure::io("write to standard output", cause),
        };
        failure.is_closed_pipe = self.file.is_none() && cause.kind() == io::ErrorKind::BrokenPipe;
        failure
    }

    /// Whether a pipe was closed before all was written to it.
    pub(crate) fn has_lost_a_reader() -> bool {
        HAS_LOST_A_READER.load(Relaxed)
    }

    /// Like [`write`](Self::write), with a buffer.
    pub fn write_text(&self, text: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let mut text = Some(text);
        self.write_buffered(&mut |out| text.take().map_or(Ok(()), |text| text(out)))
    }

    fn write_buffered(&self, text: &mut dyn FnMut(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        self.write_while_read(&mut |out| {
            let mut out = BufWriter::with_capacity(1 << 16, out);
            text(&mut out).and_then(|()| out.flush()).map_err(|cause| self.failure(&cause))
        })
    }

    /// Lets `content` write, without a buffer. A path that ends in `.gz` gets it compressed.
    ///
    /// A reader that goes away cuts `content` short, which then has no value. That is no failure, so the command goes on
    /// to its other files and its own status.
    pub fn write<T>(&self, content: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<Option<T>> {
        let (mut content, mut value) = (Some(content), None);
        self.write_while_read(&mut |out| {
            content.take().map(|content| content(out)).transpose().map(|given| value = given)
        })?;
        Ok(value)
    }

    /// Not generic, so that it is compiled once.
    fn write_while_read(&self, content: &mut Content<'_>) -> Result<()> {
        match self.write_all(content) {
            Err(failure) if failure.is_closed_pipe => {
                HAS_LOST_A_READER.store(true, Relaxed);
                Ok(())
            }
            result => result,
        }
    }

    fn write_all(&self, content: &mut Content<'_>) -> Result<()> {
        let fail = |cause| self.failure(&cause);
        let mut encode = |out: &mut dyn Write| {
            let out = &mut Untimed(out);
            if self.path().and_then(Path::extension).is_some_and(|suffix| suffix.eq_ignore_ascii_case("gz")) {
                let mut encoder = GzEncoder::new(out, Compression::fast());
                content(&mut encoder)?;
                return encoder.finish().map(drop).map_err(fail);
            }
            content(out)?;
            out.flush().map_err(fail)
        };
        let Some(file) = &self.file else {
            terminal::erase_progress();
            return match &self.path {
                Some(device) => encode(&mut File::options().append(true).open(device).map_err(fail)?),
                None => encode(&mut io::stdout().lock()),
            };
        };
        // Declared first and so dropped last, after the temporary file is gone.
        let postponement = Postponement::new().map_err(fail)?;
        let mut cleanup = Cleanup::default();
        let staged = tempfile::Builder::new()
            .prefix(".nerode-")
            .make_in(directory_of(file), |path| cleanup.create(path))
            .map_err(fail)?;
        let (staged_file, staged_path) = staged.into_parts();
        if let Ok(old) = file.metadata() {
            // Some file systems have no permissions to keep.
            let _ = staged_file.set_permissions(old.permissions());
        }
        encode(&mut Interruptible { file: &staged_file, postponement: &postponement })?;
        system::close(staged_file).map_err(fail)?;
        staged_path.persist(file).map_err(|error| fail(error.error))
    }
}

/// The regular file, existing or not, at the end of any symbolic links. There is none for a device or a pipe.
fn file_to_replace(path: &Path) -> io::Result<Option<PathBuf>> {
    match path.metadata() {
        Ok(found) if found.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Ok(found) if !found.is_file() => return Ok(None),
        Ok(_) => system::check_writable(path)?,
        Err(cause) if cause.kind() == io::ErrorKind::NotFound && names_a_file(path) => {}
        Err(cause) => return Err(cause),
    }
    let mut file = path.to_owned();
    for _ in 0..MAX_LINKS {
        // Such a name is an open descriptor, as behind `/dev/stdout`; its owner would not see a new file.
        if file.starts_with("/proc") || file.starts_with("/dev/fd") {
            return Ok(None);
        }
        let Ok(target) = fs::read_link(&file) else { break };
        file = directory_of(&file).join(target);
    }
    system::check_writable(directory_of(&file))?;
    Ok(Some(file))
}

fn names_a_file(path: &Path) -> bool {
    path.file_name().is_some() && !path.to_string_lossy().ends_with(std::path::is_separator)
}

fn directory_of(file: &Path) -> &Path {
    file.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A stream whose first byte lifts the deadline, so that the process is not halted in the middle of a result.
struct Untimed<'a>(&'a mut dyn Write);

impl Write for Untimed<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        system::lift_deadline();
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// A file whose writes fail once a signal has arrived.
struct Interruptible<'a> {
    file: &'a File,
    postponement: &'a Postponement,
}

impl Write for Interruptible<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.postponement.check()?;
        self.file.write(&bytes[..bytes.len().min(1 << 22)])
    }

    fn flush(&mut self) -> io::Result<()> {
        self.postponement.check()
    }
}
