//! Parcels: sequences of arrays, each preceded by its length and padded to whole words.

use bytemuck::Pod;

/// What one worker sends another in one step.
#[derive(Clone, Debug, Default)]
pub(crate) struct Parcel(pub(crate) Vec<u64>);

impl Parcel {
    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }

    /// Appends an array of `len` items for the caller to fill.
    pub(crate) fn append<T: Pod>(&mut self, len: usize) -> &mut [T] {
        self.0.push(len as u64);
        let start = self.0.len();
        self.0.resize(start + (len * size_of::<T>()).div_ceil(8), 0);
        &mut bytemuck::cast_slice_mut(&mut self.0[start..])[..len]
    }

    pub(crate) fn put<T: Pod>(&mut self, items: &[T]) {
        self.append(items.len()).copy_from_slice(items);
    }

    pub(crate) fn reader(&self) -> Reader<'_> {
        Reader(&self.0)
    }
}

/// Takes the arrays of a parcel in order. Every method gives `None` if the parcel does not hold what is asked for.
pub(crate) struct Reader<'a>(&'a [u64]);

impl<'a> Reader<'a> {
    pub(crate) fn take<T: Pod>(&mut self) -> Option<&'a [T]> {
        let (&len, rest) = self.0.split_first()?;
        let len = usize::try_from(len).ok()?;
        let (words, rest) = rest.split_at_checked(len.checked_mul(size_of::<T>())?.div_ceil(8))?;
        self.0 = rest;
        bytemuck::try_cast_slice(words).ok()?.get(..len)
    }

    pub(crate) fn take_exactly<T: Pod>(&mut self, len: usize) -> Option<&'a [T]> {
        self.take().filter(|items| items.len() == len)
    }

    pub(crate) fn take_array<const N: usize>(&mut self) -> Option<[u64; N]> {
        self.take::<u64>()?.try_into().ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arrays_come_back_in_order() {
        let mut parcel = Parcel::default();
        parcel.put(&[1u8, 2, 3]);
        parcel.put::<u32>(&[]);
        parcel.put(&[7u64, 8]);
        let mut reader = parcel.reader();
        assert_eq!(reader.take::<u8>(), Some(&[1, 2, 3][..]));
        assert_eq!(reader.take::<u32>(), Some(&[][..]));
        assert_eq!(reader.take_array(), Some([7, 8]));
        assert_eq!(reader.take::<u8>(), None);
    }

    #[test]
    fn a_length_beyond_the_parcel_is_refused() {
        for len in [3, 1 << 40, 1 << 62, u64::MAX] {
            assert_eq!(Parcel(vec![len, 0]).reader().take::<u32>(), None);
        }
    }
}
