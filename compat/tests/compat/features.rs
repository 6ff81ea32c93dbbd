//! The released cargo features still exist, and turn on what they did.

use std::collections::BTreeSet;
use std::process::Command;

use serde_json::Value;

/// On each line a package, one of its features, and the features that this turns on.
const RELEASED: &str = concat!(
    include_str!("../../src/released/e8190a3/features.txt"),
    include_str!("../../src/released/1f60041/features.txt")
);

/// The features that `feature` turns on, directly or not.
fn turned_on<'a>(features: &'a Value, feature: &'a str) -> BTreeSet<&'a str> {
    let (mut found, mut pending) = (BTreeSet::new(), vec![feature]);
    while let Some(feature) = pending.pop() {
        if let Some(others) = features[feature].as_array().filter(|_| found.insert(feature)) {
            pending.extend(others.iter().filter_map(Value::as_str));
        }
    }
    found
}

#[test]
fn every_released_feature_turns_on_what_it_did() {
    let output = Command::new(env!("CARGO")).args(["metadata", "--no-deps", "--format-version", "1"]).output().unwrap();
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    let lines: Vec<_> = RELEASED.lines().filter(|line| !line.starts_with('#')).collect();
    assert!(!lines.is_empty());
    for line in lines {
        let words: Vec<_> = line.split(' ').collect();
        let package = metadata["packages"].as_array().unwrap().iter().find(|package| package["name"] == words[0]);
        let found = turned_on(&package.expect(words[0])["features"], words[1]);
        assert!(words[1..].iter().all(|feature| found.contains(feature)), "{line}, but now {found:?}");
    }
}
