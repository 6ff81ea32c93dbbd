//! The files that say who takes part: `--hosts` and `--secret-file`.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use nerode_cluster::{Cluster, Secret};
use nerode_frontend::{Failure, Result};

/// A longer file, such as `/dev/urandom`, was named by mistake.
const MAX_SECRET_BYTES: usize = 1 << 16;
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Reads a list of addresses. Blank lines, and anything from a `#` on, are skipped.
pub(crate) fn read_hosts(path: &Path, index: usize) -> Result<Cluster> {
    let name = path.display();
    let text = fs::read_to_string(path).map_err(|cause| Failure::io(format_args!("read {name}"), &cause))?;
    let lines = text.trim_start_matches(BYTE_ORDER_MARK).lines();
    let addresses = lines.map(|line| line.split('#').next().unwrap_or(line).trim()).filter(|line| !line.is_empty());
    Cluster::new(addresses, index).map_err(|error| Failure::bad_input(format!("{name}: {error}")))
}

/// Reads a secret, without what editors put round a text.
pub(crate) fn read_secret(path: &Path) -> Result<Secret> {
    let (name, mut bytes) = (path.display(), Vec::new());
    File::open(path)
        .and_then(|file| file.take(MAX_SECRET_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|cause| Failure::io(format_args!("read {name}"), &cause))?;
    if bytes.len() > MAX_SECRET_BYTES {
        return Err(Failure::bad_input(format!("{name}: a secret has at most {MAX_SECRET_BYTES} bytes")));
    }
    Secret::new(bytes.strip_prefix(BYTE_ORDER_MARK.as_bytes()).unwrap_or(&bytes).trim_ascii())
        .map_err(|error| Failure::bad_input(format!("{name}: {error}")))
}
