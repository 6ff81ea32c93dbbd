//! Processes that die, fall silent, talk nonsense or reach a limit.

use std::io::{Read, Write};

use nerode_testkit::nth_from_end;

use crate::relay::{Relay, call};
use crate::support::{Process, Site, free_addresses};

/// Well into the subset construction of [`site`].
const MIDWAY: usize = 20_000;

fn site() -> Site {
    Site::new(&nth_from_end(15))
}

/// Starts all processes. The last reaches the first through the relay.
pub(crate) fn start_relayed(site: &Site, addresses: &[String], relay: &Relay, arguments: &str) -> Vec<Process> {
    let (mut relayed, last) = (addresses.to_vec(), addresses.len() - 1);
    relayed[0].clone_from(&relay.address);
    let start = |index| site.start_at(if index == last { &relayed } else { addresses }, index, arguments);
    (0..=last).map(start).collect()
}

#[test]
fn all_survivors_name_the_process_that_died() {
    let (site, addresses) = (site(), free_addresses(3));
    let relay = Relay::new(&addresses[0], true, |offset, _| offset < MIDWAY);
    let mut processes = start_relayed(&site, &addresses, &relay, "--threads 1 --peer-timeout 5m");
    relay.wait_for_cut();
    processes.pop();
    processes.into_iter().for_each(|process| process.ends(2, &format!("process 2 ({}) ", addresses[2])));
    site.check_no_output();
}

#[test]
fn both_sides_of_a_cut_give_up() {
    let (site, addresses) = (site(), free_addresses(2));
    let relay = Relay::new(&addresses[0], false, |offset, _| offset < MIDWAY);
    let mut processes = start_relayed(&site, &addresses, &relay, "--threads 1 --peer-timeout 3s");
    processes.remove(0).ends(2, &format!("process 1 ({}) has been silent for 3s", addresses[1]));
    processes.remove(0).ends(2, &format!("process 0 ({}) has been silent for 3s", relay.address));
    site.check_no_output();
}

#[test]
fn a_flipped_bit_is_an_error_wherever_it_is() {
    let site = site();
    for position in [100, 512, 515, 521, 530, 2_000, MIDWAY, 10 * MIDWAY] {
        let addresses = free_addresses(2);
        let relay = Relay::new(&addresses[0], true, move |offset, bytes| {
            position.checked_sub(offset).and_then(|index| bytes.get_mut(index)).into_iter().for_each(|byte| *byte ^= 4);
            true
        });
        start_relayed(&site, &addresses, &relay, "--threads 1").remove(0).ends(2, "sent malformed data");
        site.check_no_output();
    }
}

/// A frame with a right checksum.
fn frame(kind: u32, payload: &[u8]) -> Vec<u8> {
    let label = kind << 24 | payload.len() as u32;
    [[label, !label, crc32fast::hash(payload)].map(u32::to_le_bytes).as_flattened(), payload].concat()
}

/// A frame with a message from worker 1.
fn message(channel: u64, targets: [u64; 2], len: u64, body: &[u8]) -> Vec<u8> {
    frame(0, &[[channel, 1, targets[0], targets[1], len, 0].map(u64::to_be_bytes).as_flattened(), body].concat())
}

#[test]
fn nonsense_under_a_right_checksum_is_an_error() {
    let site = site();
    let on_every_channel = |body: &[u8]| (0..16).flat_map(|c| message(c, [0, 1], body.len() as u64, body)).collect();
    for nonsense in [
        message(1, [0, 1], u64::MAX, &[]),
        message(1, [0, u64::MAX], 8, &[0; 8]),
        message(u64::MAX, [0, 1], 8, &[0; 8]),
        message(0, [0, 0], 0, &[0; 8]),
        frame(2, &[]),
        frame(3, &[200]),
        frame(9, &[]),
        on_every_channel(&[1]),
        on_every_channel(&[0xff; 64]),
    ] {
        let addresses = free_addresses(2);
        let process = site.start_at(&addresses, 0, "--threads 1");
        // Answering the greeting with itself, but for the index, passes the handshake.
        let (mut peer, mut greeting) = (call(&addresses[0]), [0; 512]);
        peer.read_exact(&mut greeting).unwrap();
        greeting["nerode-cluster;".len()] = b'1';
        let checksum = crc32fast::hash(&greeting[..508]).to_le_bytes();
        peer.write_all(&[&greeting[..508], &checksum, &nonsense].concat()).unwrap();
        process.ends(2, "malformed data");
        site.check_no_output();
    }
}

#[test]
fn a_limit_in_one_process_ends_all_with_status_3() {
    let (site, addresses) = (Site::new(&nth_from_end(20)), free_addresses(2));
    let first = site.start_at(&addresses, 0, "--threads 1");
    site.start_at(&addresses, 1, "--threads 1 --max-memory 1M").ends(3, "the memory limit of 1 MiB was reached");
    first.ends(3, &format!("process 1 ({}) stopped: the memory limit", addresses[1]));
    site.start("--local 2 --timeout 1ms").ends(3, "the time limit");
    site.check_no_output();
}

#[test]
fn the_state_limit_counts_the_subsets_of_all_processes() {
    let site = Site::new(&nth_from_end(10));
    site.start("--local 4 --max-states 1023").ends(3, "the state limit of 1023 was reached");
    site.check_no_output();
    site.start("--local 4 --max-states 1024").succeeds();
    site.check_output();
}
