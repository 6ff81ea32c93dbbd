//! The space that the start row and its products with the matrices span, modulo a prime.

use nerode_core::support::Meter;

use super::Representation;
use super::modular::{Cells, Prime, Row};
use crate::error::Result;

/// A basis in echelon form, which grows breadth first.
pub(super) struct Span {
    prime: Prime,
    matrices: Vec<Vec<Row>>,
    /// For each column, what follows the leading 1 of the row that starts there.
    tails: Vec<Option<Row>>,
    /// The first column of each row, in the order of finding.
    pivots: Vec<u32>,
    /// For each row, which product it came from: its row times the number of letters, plus its letter.
    origins: Vec<usize>,
    products_tried: usize,
    cells: Cells,
    /// A random column that the rows at some time all took to 0. A row that it takes to 0 is almost surely among their
    /// sums, which spares most eliminations that would find nothing.
    annihilator: Option<Vec<u32>>,
    /// The work on such eliminations since the annihilator was made, and the work of making one.
    wasted: usize,
    size: usize,
    pub(super) work: usize,
    meter: Meter,
}

/// A basis in reduced echelon form: the first column of each row, in order, and the entries after its leading 1.
pub(super) type Basis = Vec<(u32, Vec<(u32, u32)>)>;

impl Span {
    pub(super) fn new(representation: &Representation, prime: Prime, mut meter: Meter) -> Result<Self> {
        let (dimension, mut matrices, mut tails) = (representation.dimension, Vec::new(), Vec::new());
        for matrix in &representation.matrices {
            matrices.push(matrix.iter().map(|row| Row::new(&prime.residues(row), &mut meter)).collect::<Result<_>>()?);
        }
        meter.extend_to(&mut tails, dimension)?;
        let mut span = Self {
            prime,
            matrices,
            tails,
            pivots: Vec::new(),
            origins: Vec::new(),
            products_tried: 0,
            cells: Cells::new(prime, dimension, &mut meter)?,
            annihilator: None,
            wasted: 0,
            size: dimension,
            work: 0,
            meter,
        };
        span.insert(&prime.residues(&representation.start.entries))?;
        Ok(span)
    }

    pub(super) fn prime(&self) -> Prime {
        self.prime
    }

    pub(super) fn is_whole_space(&self) -> bool {
        self.pivots.len() == self.tails.len()
    }

    pub(super) fn is_finished(&self) -> bool {
        self.is_whole_space() || self.products_tried == self.pivots.len() * self.matrices.len()
    }

    fn spend(&mut self, work: usize) -> Result<()> {
        self.work += work;
        Ok(self.meter.tick(work)?)
    }

    fn row(&self, position: usize) -> impl Iterator<Item = (u32, u32)> {
        let pivot = self.pivots[position];
        [(pivot, 1)].into_iter().chain(self.tails[pivot as usize].iter().flat_map(Row::entries))
    }

    /// Tries the next product of a row and a matrix.
    pub(super) fn advance(&mut self) -> Result<()> {
        let (position, letter) = (self.products_tried / self.matrices.len(), self.products_tried % self.matrices.len());
        for (index, factor) in Vec::from_iter(self.row(position)) {
            let work = self.cells.add(factor, &self.matrices[letter][index as usize]);
            self.spend(work)?;
        }
        let product = Vec::from_iter(std::iter::from_fn(|| self.cells.pop()));
        self.spend(8 + 4 * product.len() + self.tails.len() / 128)?;
        if self.annihilator.as_ref().is_none_or(|column| self.prime.dot(product.iter().copied(), column) != 0) {
            self.insert(&product)?;
        }
        self.products_tried += 1;
        Ok(())
    }

    pub(super) fn finish(&mut self) -> Result<()> {
        while !self.is_finished() {
            self.advance()?;
        }
        Ok(())
    }

    /// What is left of a row once the columns in which a row of the basis starts are cleared.
    fn eliminate(&mut self, row: &[(u32, u32)]) -> Result<Vec<(u32, u32)>> {
        self.cells.add_sparse(1, row);
        let mut rest = Vec::new();
        while let Some((column, entry)) = self.cells.pop() {
            match &self.tails[column as usize] {
                Some(tail) => {
                    let work = self.cells.add(self.prime.negated(entry), tail);
                    self.spend(4 + work)?;
                }
                None => rest.push((column, entry)),
            }
        }
        Ok(rest)
    }

    fn insert(&mut self, row: &[(u32, u32)]) -> Result<()> {
        let before = self.work;
        let mut rest = self.eliminate(row)?;
        let Some((&mut (pivot, leading), tail)) = rest.split_first_mut() else {
            self.wasted += self.work - before;
            return if self.wasted > self.size { self.annihilate() } else { Ok(()) };
        };
        let inverse = self.prime.inverse(leading);
        tail.iter_mut().for_each(|(_, entry)| *entry = self.prime.times(*entry, inverse));
        self.size += tail.len();
        self.tails[pivot as usize] = Some(Row::new(tail, &mut self.meter)?);
        self.pivots.push(pivot);
        self.origins.push(self.products_tried);
        self.meter.note_states(self.pivots.len());
        Ok(())
    }

    fn annihilate(&mut self) -> Result<()> {
        let (mut column, mut seed) = (vec![0; self.tails.len()], u64::from(self.prime.0) + self.products_tried as u64);
        for (index, tail) in self.tails.iter().enumerate().rev() {
            seed = seed.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(0x1405_7b7e_f767_814f);
            column[index] = match tail {
                Some(tail) => self.prime.negated(self.prime.dot(tail.entries(), &column)),
                None => (seed >> 32) as u32 % self.prime.0,
            };
        }
        (self.annihilator, self.wasted) = (Some(column), 0);
        self.spend(self.size)
    }

    /// The first string, by length and then by letters, whose row this column does not take to 0.
    pub(super) fn first_string_seen_by(mut self, column: &[u32]) -> Result<Option<Vec<usize>>> {
        // A row is that of its string plus earlier rows, all of which give 0.
        let mut position = 0;
        while position == self.pivots.len() || self.prime.dot(self.row(position), column) == 0 {
            if position < self.pivots.len() {
                position += 1;
            } else if self.is_finished() {
                return Ok(None);
            } else {
                self.advance()?;
            }
        }
        let mut letters = Vec::new();
        while position > 0 {
            letters.push(self.origins[position] % self.matrices.len());
            position = self.origins[position] / self.matrices.len();
        }
        letters.reverse();
        Ok(Some(letters))
    }

    pub(super) fn into_basis(mut self, meter: &mut Meter) -> Result<Basis> {
        let mut basis = Basis::new();
        for pivot in (0..self.tails.len()).rev() {
            let Some(tail) = self.tails[pivot].take() else { continue };
            self.meter.release(tail.bytes());
            let rest = self.eliminate(&Vec::from_iter(tail.entries()))?;
            self.tails[pivot] = Some(Row::new(&rest, &mut self.meter)?);
            meter.charge(size_of_val(&rest[..]))?;
            basis.push((pivot as u32, rest));
        }
        basis.reverse();
        Ok(basis)
    }
}
