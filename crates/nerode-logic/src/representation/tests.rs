//! The least rank against plain elimination over the rationals.

use nerode_core::{Budget, Phase};
use nerode_testkit::{Rng, for_each_seed};

use super::modular::Prime;
use super::*;

fn meter() -> Meter {
    Meter::new(&Budget::new(), Phase::Reduce)
}

fn random(rng: &mut Rng, dimension: usize, sizes: &[i64], one_in: usize) -> Representation {
    let mut row = || {
        let entry = |column| (rng.below(one_in) == 0).then(|| (column, Whole::Small(sizes[rng.below(sizes.len())])));
        Sparse::from_iter((0..dimension as u32).filter_map(entry))
    };
    let (start, end) = (Vector::new(row(), 2.into()), Vector::new(row(), 5.into()));
    let matrices = (0..2).map(|_| (0..dimension).map(|_| row()).collect()).collect();
    Representation { dimension, start, matrices, divisor: (1 + rng.below(3)).into(), end }
}

/// Adds a row to rows in echelon form, unless it is among their sums.
fn is_new(echelon: &mut Vec<Vec<BigRational>>, mut row: Vec<BigRational>) -> bool {
    let pivot = |row: &[BigRational]| row.iter().position(|entry| !entry.is_zero());
    for earlier in echelon.iter() {
        let factor = pivot(earlier).map(|column| &row[column] / &earlier[column]).unwrap();
        row.iter_mut().zip(earlier).for_each(|(entry, other)| *entry -= &factor * other);
    }
    pivot(&row).map(|_| echelon.push(row)).is_some()
}

/// Strings whose rows span all rows.
fn spanning_strings(representation: &Representation) -> Vec<Vec<usize>> {
    let (mut found, mut echelon) = (Vec::new(), Vec::new());
    let mut queue = std::collections::VecDeque::from([(Vec::new(), representation.start.clone())]);
    while let Some((string, row)) = queue.pop_front() {
        let mut dense = vec![BigRational::zero(); representation.dimension];
        row.entries.iter().for_each(|(column, entry)| dense[*column as usize] = entry.to_big().into());
        if is_new(&mut echelon, dense) {
            let next = |letter| representation.step(&row, letter, &mut Sums::default(), &mut meter()).unwrap();
            queue.extend([0, 1].map(|letter| ([&string[..], &[letter]].concat(), next(letter))));
            found.push(string);
        }
    }
    found
}

fn hankel_rank(representation: &Representation) -> usize {
    let (suffixes, mut echelon) = (spanning_strings(&representation.transposed(&mut meter()).unwrap()), Vec::new());
    let row = |prefix: &Vec<usize>| {
        let string = |suffix: &Vec<usize>| Vec::from_iter(prefix.iter().chain(suffix.iter().rev()).copied());
        suffixes.iter().map(|suffix| representation.value_of(&string(suffix), &mut meter()).unwrap()).collect()
    };
    spanning_strings(representation).iter().filter(|prefix| is_new(&mut echelon, row(prefix))).count()
}

fn assert_same_values(rng: &mut Rng, left: &Representation, right: &Representation) {
    for length in 0..12 {
        let string = Vec::from_iter((0..length).map(|_| rng.below(2)));
        assert_eq!(left.value_of(&string, &mut meter()).unwrap(), right.value_of(&string, &mut meter()).unwrap());
    }
}

#[test]
fn the_least_rank_is_that_of_the_hankel_matrix() {
    let unlucky = i64::from(Prime::all().next().unwrap().0);
    for_each_seed(24, |rng| {
        // Some entries vanish modulo the first prime, and some need several primes.
        let sizes = &[[1, -1, 2], [1, unlucky, -unlucky], [3, 1 << 40, -7]][rng.below(3)];
        let parts = [4, 3].map(|dimension| random(rng, dimension, sizes, 2));
        let factors = [(1, 3, 0), (sizes[1], 7, 1), (-1, 3, rng.below(2)), (sizes[1], 1, rng.below(2))];
        let factors = factors.map(|(above, below, part)| (BigRational::new(above.into(), below.into()), &parts[part]));
        let sum = Representation::sum(&factors, 2, &mut meter()).unwrap();
        let least = sum.least(&mut meter()).unwrap();
        assert_eq!(least.dimension, hankel_rank(&sum));
        assert_same_values(rng, &sum, &least);
        let nonzero = least.string_with_a_value(&mut meter()).unwrap();
        let value = nonzero.map(|string| sum.value_of(&string, &mut meter()).unwrap());
        assert_eq!(value.is_some_and(|value| !value.is_zero()), least.dimension > 0);
    });
}

#[test]
fn dense_rows_beyond_a_run_of_unchecked_additions() {
    for_each_seed(1, |rng| {
        let part = random(rng, 140, &[1, -1], 2);
        let twice = [3, -1].map(|factor| (BigRational::from(BigInt::from(factor)), &part));
        let sum = Representation::sum(&twice, 2, &mut meter()).unwrap();
        let least = sum.least(&mut meter()).unwrap();
        assert_eq!(least.dimension, 140);
        assert_same_values(rng, &sum, &least);
    });
}
