//! The sockets under timely.
//!
//! Timely by itself waits for ever for a peer that is absent or silent, and panics when a socket fails or delivers
//! nonsense. So the connections are made and checked here ([`mesh`], [`handshake`]), and handed to timely in a wrapper
//! ([`link`]) that adds checksums and heartbeats, and turns every failure into an [`Alarm`] and an orderly end.

mod alarm;
mod connection;
mod greeting;
mod handshake;
mod inbox;
mod link;
mod mesh;

pub(crate) use alarm::Alarm;
pub(crate) use connection::Network;
pub(crate) use greeting::Greeting;
pub(crate) use link::Link;
pub(crate) use mesh::connect;

/// The most bytes of one timely message.
pub(crate) const MAX_MESSAGE_BYTES: usize = 1 << 20;
