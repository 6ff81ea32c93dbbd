//! Two things about files that the standard library does not tell.

use std::fs::File;
use std::io;
use std::path::Path;

/// Fails unless this process may write to an existing file or directory.
#[cfg(unix)]
pub(crate) fn check_writable(path: &Path) -> io::Result<()> {
    let path = std::ffi::CString::new(path.as_os_str().as_encoded_bytes())?;
    // SAFETY: the pointer is to a C string that outlives the call.
    if unsafe { libc::access(path.as_ptr(), libc::W_OK) } == 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
}

#[cfg(not(unix))]
pub(crate) fn check_writable(path: &Path) -> io::Result<()> {
    path.metadata().map(drop)
}

/// Closes a file and reports errors, which is when a network file system tells of a full disk.
#[cfg(unix)]
pub(crate) fn close(file: File) -> io::Result<()> {
    let descriptor = std::os::fd::IntoRawFd::into_raw_fd(file);
    // SAFETY: the descriptor is open, and nothing else owns it.
    if unsafe { libc::close(descriptor) } == 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
}

#[cfg(not(unix))]
pub(crate) fn close(file: File) -> io::Result<()> {
    file.sync_all()
}
