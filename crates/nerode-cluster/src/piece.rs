//! The record of the dataflow: a parcel, or a part of a large one. It is its own container, so it travels as one copy
//! of memory.

use std::io::Write;

use timely::Accountable;
use timely::bytes::arc::Bytes;
use timely::communication::Push;
use timely::dataflow::channels::pushers::exchange::Distributor;
use timely::dataflow::channels::{ContainerBytes, Message};
use timely::progress::Stamp;

use crate::net::MAX_MESSAGE_BYTES;

/// Pieces between two workers stay in order. One without words is not sent.
#[derive(Clone, Default)]
pub(crate) struct Piece {
    pub(crate) step: u64,
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) words: Vec<u64>,
}

impl Piece {
    /// Leaves room in a message for the headers.
    pub(crate) const MAX_WORDS: usize = (MAX_MESSAGE_BYTES - 1024) / size_of::<u64>();
}

impl Accountable for Piece {
    fn record_count(&self) -> i64 {
        i64::from(!self.words.is_empty())
    }
}

impl ContainerBytes for Piece {
    /// Timely allows no error here, so nonsense becomes a piece from no worker, which the receiver refuses.
    fn from_bytes(bytes: Bytes) -> Self {
        match bytes.as_chunks() {
            ([step, from, words @ ..], []) if !words.is_empty() => Self {
                step: u64::from_ne_bytes(*step),
                from: usize::try_from(u64::from_ne_bytes(*from)).unwrap_or(usize::MAX),
                to: 0,
                words: words.iter().map(|&word| u64::from_ne_bytes(word)).collect(),
            },
            _ => Self { from: usize::MAX, words: vec![0], ..Self::default() },
        }
    }

    fn length_in_bytes(&self) -> usize {
        (2 + self.words.len()) * size_of::<u64>()
    }

    fn into_bytes<W: Write>(&self, writer: &mut W) {
        for words in [&[self.step, self.from as u64], &self.words[..]] {
            writer.write_all(bytemuck::cast_slice(words)).expect("timely has reserved the length");
        }
    }
}

/// Routes each piece to the worker it names.
pub(crate) struct ByAddressee;

impl Distributor<Piece> for ByAddressee {
    fn partition<T: Clone, P: Push<Message<T, Piece>>>(&mut self, piece: &mut Piece, stamp: &Stamp<T>, to: &mut [P]) {
        let pusher = &mut to[piece.to];
        Message::push_at(piece, stamp.clone(), pusher);
    }

    fn flush<T: Clone, P: Push<Message<T, Piece>>>(&mut self, _: &Stamp<T>, _: &mut [P]) {}
}
