//! The sets of letters that moves read.

use nerode_collections::Interner;
use nerode_core::support::{Meter, Rows, bits};
use nerode_core::{Error, LetterId};

/// The number of a set among its [`LetterSets`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct SetId(pub(crate) u32);

/// Distinct sets. Each is a row of bits without the empty words at its ends, after the position of its first word, so a
/// single letter is small in any alphabet.
pub(crate) struct LetterSets {
    rows: Interner<Rows<u64>>,
    row: Vec<u64>,
}

impl LetterSets {
    pub(crate) fn new(meter: &Meter) -> Self {
        Self { rows: Interner::new(Rows::default(), meter), row: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    /// The number of the set of these letters, which may come in any order.
    pub(crate) fn number(&mut self, letters: impl Iterator<Item = LetterId> + Clone) -> Result<SetId, Error> {
        let (least, most) =
            letters.clone().fold((u32::MAX, 0), |(a, b), letter| (a.min(letter.get()), b.max(letter.get())));
        let first = least.min(most) / 64;
        self.row.clear();
        self.row.resize((2 + most / 64 - first) as usize, 0);
        self.row[0] = first.into();
        letters.for_each(|letter| _ = bits::insert(&mut self.row[1..], letter.get() - 64 * first));
        self.rows.number(&self.row).map(SetId)
    }

    /// The position of a set's first word, and its words.
    #[inline]
    fn words(&self, set: SetId) -> (usize, &[u64]) {
        let row = &self.rows.sets()[set.0 as usize];
        (row[0] as usize, &row[1..])
    }

    #[inline]
    pub(crate) fn contains(&self, set: SetId, letter: LetterId) -> bool {
        let (first, words) = self.words(set);
        words.get((letter.index() / 64).wrapping_sub(first)).is_some_and(|word| word >> (letter.get() % 64) & 1 == 1)
    }

    pub(crate) fn size(&self, set: SetId) -> usize {
        bits::count(self.words(set).1)
    }

    pub(crate) fn members(&self, set: SetId) -> impl Iterator<Item = LetterId> {
        let (first, words) = self.words(set);
        bits::ones(words).map(move |bit| LetterId::new(64 * first as u32 + bit))
    }

    /// Puts letters of both `a` and `b` into `letters`: one at least for each way of lying in and out of the `cuts`.
    pub(crate) fn representatives(&self, [a, b]: [SetId; 2], cuts: &[SetId], letters: &mut Vec<LetterId>) {
        let word = |set: SetId, position: usize| {
            let (first, words) = self.words(set);
            words.get(position.wrapping_sub(first)).copied().unwrap_or(0)
        };
        letters.clear();
        let (first, words) = self.words(a);
        for position in first..first + words.len() {
            let mut left = word(a, position) & word(b, position);
            while left != 0 {
                let bit = left.trailing_zeros();
                letters.push(LetterId::new(64 * position as u32 + bit));
                let cuts = cuts.iter().map(|&cut| word(cut, position));
                left &= !cuts.fold(left, |alike, cut| alike & if cut >> bit & 1 == 1 { cut } else { !cut });
            }
        }
    }

    /// The least letter of both sets.
    #[inline]
    pub(crate) fn first_common(&self, a: SetId, b: SetId) -> Option<LetterId> {
        let ((a_first, a), (b_first, b)) = (self.words(a), self.words(b));
        (a_first.max(b_first)..(a_first + a.len()).min(b_first + b.len())).find_map(|position| {
            let both = a[position - a_first] & b[position - b_first];
            (both != 0).then(|| LetterId::new(64 * position as u32 + both.trailing_zeros()))
        })
    }
}
