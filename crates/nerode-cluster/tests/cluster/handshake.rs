//! Processes that do not belong together, or do not come.

use std::io::Write;

use nerode_testkit::nth_from_end;

use crate::relay::call;
use crate::support::{Site, free_addresses, listen};

#[test]
fn every_process_refuses_a_difference_in_one() {
    let site = Site::new(&nth_from_end(4));
    site.write_input("other.ba", &nth_from_end(5));
    for (odd, difference) in [
        ("other.ba --threads 1", "input"),
        ("in.ba --threads 2", "number of threads"),
        ("in.ba --threads 1 --complete", "setting for the dead state"),
        ("in.ba --threads 1 --checkpoint saved", "setting for checkpoints"),
        ("in.ba --threads 1 --max-states 99", "state limit"),
    ] {
        let addresses = free_addresses(2);
        let [first, second] = [(0, "in.ba --threads 1"), (1, odd)].map(|(i, line)| site.start_at(&addresses, i, line));
        first.ends(2, &format!("process 1 ({}) has a different {difference}", addresses[1]));
        second.ends(2, &format!("process 0 ({}) has a different {difference}", addresses[0]));
        site.check_no_output();
    }
}

#[test]
fn a_process_that_never_appears_is_named() {
    let site = Site::new(&nth_from_end(4));
    for absent in [0, 1] {
        // The absent process's port stays taken, by a socket that never answers.
        let ((_silent, address), mut addresses) = (listen(), free_addresses(1));
        addresses.insert(absent, address);
        let process = site.start_at(&addresses, 1 - absent, "--connect-timeout 300ms");
        process.ends(2, &format!("process {absent} ({}) did not appear within 300ms", addresses[absent]));
    }
    site.check_no_output();
}

#[test]
fn a_caller_that_says_nothing_is_ignored_and_one_that_talks_nonsense_is_an_error() {
    let (site, addresses) = (Site::new(&nth_from_end(4)), free_addresses(2));
    let first = site.start_at(&addresses, 0, "");
    drop(call(&addresses[0]));
    let _idle = call(&addresses[0]);
    site.start_at(&addresses, 1, "").succeeds();
    first.succeeds();
    site.check_output();

    let addresses = free_addresses(2);
    let first = site.start_at(&addresses, 0, "");
    let mut caller = call(&addresses[0]);
    caller.write_all(b"GET / HTTP/1.0\r\n\r\n").unwrap();
    first.ends(2, "sent malformed data instead of a greeting");
    site.check_no_output();
}

#[test]
fn bad_addresses_are_refused() {
    let (site, (_taken, taken)) = (Site::new(&nth_from_end(4)), listen());
    let refusal =
        |addresses: [&str; 2], index, text| site.start_at(&addresses.map(String::from), index, "").ends(2, text);
    refusal([&taken, "127.0.0.1"], 0, "the address of process 1 is \"127.0.0.1\", and not `host:port`");
    refusal([&taken, &taken], 0, "processes 0 and 1 have the same address");
    let other = &free_addresses(1)[0];
    refusal([&taken, other], 2, "there is no process 2");
    refusal([&taken, other], 0, "cannot listen on 127.0.0.1:");
    site.start("in.ba").ends(2, "--local");
}
