//! Exact sums of products of integers, nearly all of which fit a machine word.

use std::borrow::Cow;

use nerode_core::support::Meter;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use crate::error::Result;

/// An integer, which is large only if it must be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Whole {
    Small(i64),
    Large(Box<BigInt>),
}

/// The entries other than 0, by increasing column.
pub(crate) type Sparse = Vec<(u32, Whole)>;

impl Whole {
    pub(crate) const ONE: Self = Self::Small(1);

    pub(crate) fn to_big(&self) -> BigInt {
        self.as_big().into_owned()
    }

    fn as_big(&self) -> Cow<'_, BigInt> {
        match self {
            Self::Small(small) => Cow::Owned((*small).into()),
            Self::Large(large) => Cow::Borrowed(large),
        }
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Small(left), Self::Small(right)) => (i128::from(*left) * i128::from(*right)).into(),
            _ => (&*self.as_big() * &*other.as_big()).into(),
        }
    }

    pub(super) fn residue(&self, prime: u32) -> u32 {
        match self {
            Self::Small(small) => small.rem_euclid(prime.into()) as u32,
            Self::Large(large) => large.mod_floor(&prime.into()).to_u32().expect("a residue is below its prime"),
        }
    }

    fn heap_bytes(&self) -> usize {
        if let Self::Large(large) = self { 2 * size_of::<BigInt>() + large.bits() as usize / 8 } else { 0 }
    }
}

impl From<BigInt> for Whole {
    fn from(value: BigInt) -> Self {
        value.to_i64().map_or_else(|| Self::Large(Box::new(value)), Self::Small)
    }
}

impl From<i128> for Whole {
    fn from(value: i128) -> Self {
        i64::try_from(value).map_or_else(|_| Self::Large(Box::new(value.into())), Self::Small)
    }
}

/// Books the time and the memory of a row that is kept.
pub(crate) fn charge(row: &Sparse, meter: &mut Meter) -> Result<()> {
    let bytes = row.iter().map(|entry| size_of_val(entry) + entry.1.heap_bytes()).sum::<usize>();
    meter.tick(4 + bytes / 8)?;
    Ok(meter.charge(size_of::<Sparse>() + bytes)?)
}

pub(super) fn dot(left: &Sparse, right: &Sparse) -> BigInt {
    let (short, long) = if left.len() < right.len() { (left, right) } else { (right, left) };
    let mut sums = Sums::default();
    for (column, entry) in short {
        if let Ok(position) = long.binary_search_by_key(column, |(own, _)| *own) {
            sums.add(0, entry, &long[position].1);
        }
    }
    sums.take().first().map_or(BigInt::ZERO, |(_, sum)| sum.to_big())
}

/// A row that is being added up.
#[derive(Default)]
pub(crate) struct Sums {
    small: Vec<i128>,
    /// What did not fit, which adds to the small part.
    large: FxHashMap<u32, BigInt>,
    is_touched: Vec<bool>,
    touched: Vec<u32>,
    work: usize,
}

impl Sums {
    /// Adds a product to a column.
    #[inline]
    pub(crate) fn add(&mut self, column: u32, left: &Whole, right: &Whole) {
        let index = column as usize;
        if self.is_touched.get(index) != Some(&true) {
            self.touch(column);
        }
        if let (Whole::Small(left), Whole::Small(right)) = (left, right)
            && let Some(sum) = self.small[index].checked_add(i128::from(*left) * i128::from(*right))
        {
            self.small[index] = sum;
        } else {
            self.add_large(column, left, right);
        }
    }

    fn touch(&mut self, column: u32) {
        if column as usize >= self.small.len() {
            self.small.resize(column as usize + 1, 0);
            self.is_touched.resize(column as usize + 1, false);
        }
        self.is_touched[column as usize] = true;
        self.touched.push(column);
    }

    #[cold]
    fn add_large(&mut self, column: u32, left: &Whole, right: &Whole) {
        self.work += 16 + (1 + left.heap_bytes() / 8) * (1 + right.heap_bytes() / 8) / 8;
        *self.large.entry(column).or_default() += &*left.as_big() * &*right.as_big();
    }

    pub(super) fn add_row(&mut self, factor: &Whole, row: &Sparse, meter: &mut Meter) -> Result<()> {
        row.iter().for_each(|(column, entry)| self.add(*column, factor, entry));
        Ok(meter.tick(1 + row.len() + std::mem::take(&mut self.work))?)
    }

    /// The row so far, which leaves zeros.
    pub(crate) fn take(&mut self) -> Sparse {
        self.touched.sort_unstable();
        let mut row = Sparse::with_capacity(self.touched.len());
        for column in self.touched.drain(..) {
            self.is_touched[column as usize] = false;
            let small = std::mem::take(&mut self.small[column as usize]);
            let large = if self.large.is_empty() { None } else { self.large.remove(&column) };
            let sum = large.map_or_else(|| Whole::from(small), |large| Whole::from(large + small));
            if sum != Whole::Small(0) {
                row.push((column, sum));
            }
        }
        row
    }

    /// A row times a matrix.
    pub(super) fn product(&mut self, row: &Sparse, matrix: &[Sparse], meter: &mut Meter) -> Result<Sparse> {
        row.iter().try_for_each(|(index, factor)| self.add_row(factor, &matrix[*index as usize], meter))?;
        Ok(self.take())
    }
}
