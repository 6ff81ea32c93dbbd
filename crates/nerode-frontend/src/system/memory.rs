//! How much memory there is, and how much was used.

use std::path::Path;

/// Three quarters of the least that the machine, the container and the process's own limits allow. The rest is for
/// what no budget counts: the program, its stacks, the allocator's slack and other processes.
pub fn default_memory_limit() -> Option<usize> {
    let groups = cfg!(target_os = "linux").then(|| read_short(Path::new("/proc/self/cgroup"))).flatten();
    let container = groups.and_then(|groups| container_limit(&groups, Path::new("/sys/fs/cgroup")));
    let least =
        [machine_memory(), container, address_space_limit().map(|bytes| bytes as u64)].into_iter().flatten().min()?;
    Some(usize::try_from(least).unwrap_or(usize::MAX) / 4 * 3)
}

/// The least limit on the process's control group and those above it. Inside a container the path may be the host's,
/// and then only its root exists.
fn container_limit(groups: &str, root: &Path) -> Option<u64> {
    let path_of = |controller: &str| {
        groups.lines().find_map(|line| {
            let (controllers, path) = line.split_once(':')?.1.split_once(':')?;
            controllers.split(',').any(|name| name == controller).then(|| Path::new(path.trim_start_matches('/')))
        })
    };
    let (root, path, file) = match path_of("memory") {
        Some(path) => (root.join("memory"), path, "memory.limit_in_bytes"),
        None => (root.to_owned(), path_of("")?, "memory.max"),
    };
    path.ancestors().filter_map(|group| read_short(&root.join(group).join(file))?.trim().parse().ok()).min()
}

/// The start of a kernel file, in one read: this runs at every start.
fn read_short(path: &Path) -> Option<String> {
    let mut buffer = [0; 4096];
    let length = std::io::Read::read(&mut std::fs::File::open(path).ok()?, &mut buffer).ok()?;
    Some(String::from_utf8_lossy(&buffer[..length]).into_owned())
}

/// The lesser of `ulimit -v` and `ulimit -d`, which count memory as soon as it is reserved.
#[cfg(unix)]
pub(crate) fn address_space_limit() -> Option<usize> {
    let process_limit = |resource| {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: the pointer is to a live `rlimit`.
        let is_known = unsafe { libc::getrlimit(resource, &mut limit) } == 0;
        usize::try_from(limit.rlim_cur).ok().filter(|_| is_known && limit.rlim_cur != libc::RLIM_INFINITY)
    };
    [libc::RLIMIT_AS, libc::RLIMIT_DATA].into_iter().filter_map(process_limit).min()
}

#[cfg(not(unix))]
pub(crate) fn address_space_limit() -> Option<usize> {
    None
}

#[cfg(unix)]
fn machine_memory() -> Option<u64> {
    // SAFETY: `sysconf` takes any name, and answers -1 to one that it does not know.
    let setting = |name| u64::try_from(unsafe { libc::sysconf(name) }).ok();
    Some(setting(libc::_SC_PHYS_PAGES)?.saturating_mul(setting(libc::_SC_PAGESIZE)?))
}

#[cfg(not(unix))]
fn machine_memory() -> Option<u64> {
    None
}

/// The most bytes that the process has had in memory at once.
#[cfg(unix)]
pub(crate) fn peak_memory() -> Option<u64> {
    // Preferred, because Linux's `ru_maxrss` starts from the parent's.
    let own = || {
        let status = read_short(Path::new("/proc/self/status"))?;
        Some(status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse::<u64>().ok()? * 1024)
    };
    own().or_else(|| {
        // SAFETY: all zeros is a valid `rusage`.
        let mut usage: libc::rusage = unsafe { std::mem::zeroed() };
        // SAFETY: the pointer is to a live `rusage`.
        let is_known = unsafe { libc::getrusage(libc::RUSAGE_SELF, &mut usage) } == 0;
        is_known.then(|| usage.ru_maxrss as u64 * if cfg!(target_vendor = "apple") { 1 } else { 1024 })
    })
}

#[cfg(not(unix))]
pub(crate) fn peak_memory() -> Option<u64> {
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn limit(groups: &str, files: &[(&str, &str)]) -> Option<u64> {
        let root = tempfile::tempdir().unwrap();
        for (path, text) in files {
            let path = root.path().join(path);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        }
        container_limit(groups, root.path())
    }

    #[test]
    fn the_tightest_group_above_the_process_counts() {
        let files = [("a/b/memory.max", "max\n"), ("a/memory.max", "700\n"), ("c/memory.max", "5\n")];
        assert_eq!(limit("0::/a/b\n", &files), Some(700));
        assert_eq!(limit("0::/\n", &files), None);
    }

    #[test]
    fn a_version_1_container_has_its_limit_at_the_root() {
        let files = [("memory/memory.limit_in_bytes", "900\n")];
        assert_eq!(limit("5:cpu:/x\n4:blkio,memory:/docker/f00\n0::/\n", &files), Some(900));
    }
}
