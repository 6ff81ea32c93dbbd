//! Resuming, and refusing to.

use std::fs;

use nerode_testkit::nth_from_end;

use crate::faults::start_relayed;
use crate::relay::Relay;
use crate::support::{Process, Site, free_addresses};

/// A step can begin within a microsecond of the last save, so the interval is far shorter than that.
const SAVE_ALWAYS: &str = "--checkpoint saved --checkpoint-every 0.000002ms --stats stats.json";

fn figure(site: &Site, name: &str) -> u64 {
    site.stats()[name].as_u64().unwrap()
}

/// Runs two processes, and kills the second soon after it has saved `file`.
fn kill_after(site: &Site, file: &str) {
    let (addresses, file) = (free_addresses(2), site.path("saved").join(file));
    let relay = Relay::new(&addresses[0], true, move |_, _| !file.exists());
    let mut processes =
        start_relayed(site, &addresses, &relay, &format!("--threads 1 --peer-timeout 5m {SAVE_ALWAYS}"));
    relay.wait_for_cut();
    processes.pop();
    processes.remove(0).ends(2, &format!("process 1 ({}) ", addresses[1]));
    site.check_no_output();
}

#[test]
fn a_job_that_is_killed_twice_resumes_each_time() {
    let site = Site::new(&nerode::generate::cellular(110, 4).unwrap());
    kill_after(&site, "worker-1.subsets-000006");
    let first_round = fs::read(site.path("saved/worker-0.subsets-000001")).unwrap();
    kill_after(&site, "worker-1.labels-000003");
    assert_eq!(fs::read(site.path("saved/worker-0.subsets-000001")).unwrap(), first_round);
    site.start_all(2, &format!("--threads 1 {SAVE_ALWAYS}")).into_iter().for_each(Process::succeeds);
    site.check_output();
    assert_eq!(figure(&site, "resumed_subsets"), figure(&site, "subsets"));
}

#[test]
fn a_job_of_two_machines_resumes_on_one() {
    let site = Site::new(&nth_from_end(12));
    kill_after(&site, "worker-1.subsets-000008");
    site.start(&format!("--local 1 --threads 2 {SAVE_ALWAYS}")).ends(0, "(resumed at ");
    site.check_output();
    assert!((100..1000).contains(&figure(&site, "resumed_subsets")));
    assert_eq!(figure(&site, "subsets"), 4096);
}

#[test]
fn one_process_resumes_after_a_limit_and_skips_finished_refinement() {
    let (site, alone) = (Site::new(&nth_from_end(12)), format!("--local 1 --threads 1 {SAVE_ALWAYS}"));
    site.start(&format!("{alone} --max-states 1000")).ends(3, "state limit");
    site.start(&alone).ends(0, "(resumed at ");
    site.check_output();
    let rounds = figure(&site, "refinement_rounds");
    site.start(&alone).ends(0, "(resumed at 4096)");
    site.check_output();
    assert!(figure(&site, "refinement_rounds") < rounds / 2);
}

#[test]
fn foreign_damaged_and_missing_checkpoints_are_refused_and_kept() {
    let (site, both) = (Site::new(&nth_from_end(6)), format!("--local 2 --threads 1 {SAVE_ALWAYS}"));
    site.write_input("other.ba", &nth_from_end(7));
    site.start(&both.replace("saved", "second")).succeeds();
    site.start(&both).succeeds();
    site.check_output();
    site.start(&format!("other.ba {both}")).ends(2, "it belongs to another input");
    site.start(&both.replace("local 2", "local 3")).ends(2, "processes times threads to be 2, not 3");

    let file = site.path("saved/worker-1.subsets-000003");
    let sound = fs::read(&file).unwrap();
    let flipped = |position: usize| [&sound[..position], &[sound[position] ^ 2], &sound[position + 1..]].concat();
    for (bytes, reason) in [
        (flipped(8), "it has format 3"),
        (flipped(22), "it is damaged"),
        (flipped(sound.len() - 1), "a checksum is wrong"),
        (sound[..sound.len() - 8].to_vec(), "it ends too soon"),
        (fs::read(site.path("second/worker-1.subsets-000003")).unwrap(), "it is from another run"),
    ] {
        fs::write(&file, bytes).unwrap();
        site.start(&both).ends(2, reason);
    }
    fs::write(&file, sound).unwrap();

    let addresses = free_addresses(2);
    let start = |(index, directory)| site.start_at(&addresses, index, &format!("--threads 1 --checkpoint {directory}"));
    [(0, "saved"), (1, "mistyped")].map(start).into_iter().for_each(|process| process.ends(2, "lacks checkpoints"));
    site.check_no_output();
    site.start(&both).ends(0, "(resumed at 64)");
    site.check_output();
}
