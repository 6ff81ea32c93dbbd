// Written by `cargo xtask record-interface e8190a3`. Do not edit.

use nerode_cluster::{Cluster, Config, Error, ErrorKind, Outcome};
use nerode_core::{Budget, Dfa, Nfa};
use std::{clone::Clone, cmp::Eq, cmp::PartialEq, convert::From, convert::Into, default::Default, fmt::Debug, fmt::Display, iter::IntoIterator, marker::Copy, marker::Send, marker::Sync, marker::Unpin, net::TcpListener, option::Option, panic::RefUnwindSafe, panic::UnwindSafe, path::PathBuf, result::Result, string::String, time::Duration};
fn Cluster_new<S>(a: impl IntoIterator<Item = S>, b: usize) -> Result<Cluster, Error> where S: Into<String> { Cluster::new::<S>(a, b) }
fn Cluster_alone() -> Cluster { Cluster::alone() }
fn Cluster_listener(a: Cluster, b: TcpListener) -> Cluster { Cluster::listener(a, b) }
fn Cluster_traits_0(x: Cluster) -> impl Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Config_new() -> Config { Config::new() }
fn Config_budget(a: Config, b: Budget) -> Config { Config::budget(a, b) }
fn Config_complete(a: Config, b: bool) -> Config { Config::complete(a, b) }
fn Config_connect_timeout(a: Config, b: Duration) -> Config { Config::connect_timeout(a, b) }
fn Config_peer_timeout(a: Config, b: Duration) -> Config { Config::peer_timeout(a, b) }
fn Config_checkpoint(a: Config, b: impl Into<PathBuf>) -> Config { Config::checkpoint(a, b) }
fn Config_checkpoint_interval(a: Config, b: Duration) -> Config { Config::checkpoint_interval(a, b) }
fn Config_traits_0(x: Config) -> impl Clone + Debug + Default + Send + Sync + Unpin { x }
fn Error_kind(a: &Error) -> ErrorKind { Error::kind(a) }
fn Error_process(a: &Error) -> Option<usize> { Error::process(a) }
fn Error_core_error<'this>(a: &'this Error) -> Option<&'this nerode_core::Error> { Error::core_error(a) }
fn Error_traits_0(x: Error) -> impl Clone + Debug + Display + From<nerode_core::Error> + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe + std::error::Error { x }
fn ErrorKind_shape(x: ErrorKind) { match x { ErrorKind::Limit => {} ErrorKind::Setup => {} ErrorKind::Mismatch => {} ErrorKind::PeerLost => {} ErrorKind::Malformed => {} ErrorKind::Checkpoint => {} _ => {} } }
const _: () = assert!(ErrorKind::Limit as i128 == 0 && ErrorKind::Setup as i128 == 1 && ErrorKind::Mismatch as i128 == 2 && ErrorKind::PeerLost as i128 == 3 && ErrorKind::Malformed as i128 == 4 && ErrorKind::Checkpoint as i128 == 5);
fn ErrorKind_traits_0(x: ErrorKind) -> impl Clone + Copy + Debug + Eq + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn Outcome_into_dfa(a: Outcome) -> Option<Dfa> { Outcome::into_dfa(a) }
fn Outcome_subsets(a: &Outcome) -> u64 { Outcome::subsets(a) }
fn Outcome_resumed_subsets(a: &Outcome) -> u64 { Outcome::resumed_subsets(a) }
fn Outcome_refinement_rounds(a: &Outcome) -> u64 { Outcome::refinement_rounds(a) }
fn Outcome_bytes_stored(a: &Outcome) -> u64 { Outcome::bytes_stored(a) }
fn Outcome_bytes_sent(a: &Outcome) -> u64 { Outcome::bytes_sent(a) }
fn Outcome_traits_0(x: Outcome) -> impl Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe { x }
fn canonize(a: &Nfa, b: Cluster) -> Result<Outcome, Error> { nerode_cluster::canonize(a, b) }
fn canonize_with(a: &Nfa, b: Cluster, c: &Config) -> Result<Outcome, Error> { nerode_cluster::canonize_with(a, b, c) }
