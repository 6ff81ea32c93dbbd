//! Plans, carried out on tables of Boolean rows and compared with trying every assignment.

use std::collections::{BTreeMap, BTreeSet};
use std::convert::Infallible;

use nerode_plan::{Backend, conjoin, eliminate, narrow};
use nerode_testkit::{Rng, for_each_seed};

type Row = BTreeMap<usize, bool>;

#[derive(Clone)]
struct Table {
    variables: BTreeSet<usize>,
    rows: BTreeSet<Row>,
}

fn all_rows(variables: &BTreeSet<usize>) -> impl Iterator<Item = Row> {
    (0..1 << variables.len())
        .map(|bits| variables.iter().zip(0..).map(|(&own, bit)| (own, bits >> bit & 1 == 1)).collect())
}

fn only(row: &Row, variables: &BTreeSet<usize>) -> Row {
    variables.iter().map(|own| (*own, row[own])).collect()
}

impl Table {
    fn new(variables: impl IntoIterator<Item = usize>, holds: impl FnMut(&Row) -> bool) -> Self {
        let variables = variables.into_iter().collect();
        Self { rows: all_rows(&variables).filter(holds).collect(), variables }
    }

    fn holds(&self, row: &Row) -> bool {
        self.rows.contains(&only(row, &self.variables))
    }
}

/// Its limits are low, so that small cases take every route.
#[derive(Default)]
struct Tables {
    joins: usize,
    most_variables: usize,
}

impl Backend for Tables {
    type Variable = usize;
    type Part = Table;
    type Error = Infallible;

    const SMALL_SIZE: usize = 3;
    const SEARCH_WIDTH: usize = 8;

    fn variables(&self, part: &Table) -> impl Iterator<Item = (usize, usize)> {
        part.variables.iter().map(|&variable| (variable, 2))
    }

    fn size(&self, part: &Table) -> usize {
        part.rows.len()
    }

    fn is_false(&self, part: &Table) -> bool {
        part.rows.is_empty()
    }

    fn constant(&mut self, holds: bool) -> Result<Table, Infallible> {
        Ok(Table::new([], |_| holds))
    }

    fn join(&mut self, first: Table, second: Table) -> Result<Table, Infallible> {
        let joined = Table::new(&first.variables | &second.variables, |row| first.holds(row) && second.holds(row));
        self.joins += 1;
        self.most_variables = self.most_variables.max(joined.variables.len());
        Ok(joined)
    }

    fn project(&mut self, mut part: Table, dropped: &[usize]) -> Result<Table, Infallible> {
        assert!(!dropped.is_empty() && dropped.iter().all(|variable| part.variables.remove(variable)));
        Ok(Table { rows: part.rows.iter().map(|row| only(row, &part.variables)).collect(), variables: part.variables })
    }
}

const VARIABLES: usize = 6;

fn random_parts(rng: &mut Rng) -> Vec<Table> {
    let part = |_| {
        let variables: Vec<_> = (0..rng.below(4)).map(|_| rng.below(VARIABLES)).collect();
        Table::new(variables, |_| rng.chance(0.85))
    };
    let mut parts: Vec<_> = (0..8).map(part).collect();
    parts.truncate(rng.below(9));
    parts
}

fn solutions(parts: &[Table], shown: &BTreeSet<usize>) -> BTreeSet<Row> {
    let all = Table::new(0..VARIABLES, |row| parts.iter().all(|part| part.holds(row)));
    all.rows.iter().map(|row| only(row, shown)).collect()
}

#[test]
fn every_plan_keeps_the_solutions() {
    for_each_seed(300, |rng| {
        let (parts, tables, all) = (random_parts(rng), &mut Tables::default(), BTreeSet::from_iter(0..VARIABLES));
        let Ok(joined) = conjoin(tables, parts.clone());
        assert_eq!(solutions(&[joined], &all), solutions(&parts, &all));

        let bound: Vec<_> = (0..rng.below(12)).map(|_| rng.below(VARIABLES)).collect();
        let free = &all - &bound.iter().copied().collect();
        let Ok(rest) = eliminate(tables, &bound, parts.clone());
        assert!(rest.iter().all(|part| part.variables.is_subset(&free)));
        assert_eq!(solutions(&rest, &free), solutions(&parts, &free));

        let Ok(rest) = narrow(tables, &bound, parts.clone());
        let left: BTreeSet<_> = rest.iter().flat_map(|part| part.variables.iter().copied()).collect();
        assert!(left.len() <= 3 || left.is_subset(&free));
        assert_eq!(solutions(&rest, &(&left | &free)), solutions(&parts, &(&left | &free)));
    });
}

#[test]
fn a_long_chain_around_a_common_variable_stays_narrow() {
    let (length, common, tables) = (4000, 9999, &mut Tables::default());
    // Each link flips its bit if the common variable is set. They are given out of order.
    let link = |i| Table::new([i, i + 1, common], |row| row[&i] ^ row[&(i + 1)] == row[&common]);
    let parts = (0..length).map(|step| link(step * 7 % length)).collect();
    let Ok(rest) = eliminate(tables, &Vec::from_iter((1..length).chain([common])), parts);
    let Ok(ends) = conjoin(tables, rest);
    assert_eq!(ends.rows, Table::new([0, length], |row| row[&0] == row[&length]).rows);
    assert_eq!((tables.joins, tables.most_variables), (length - 1, 4));
}

#[test]
fn a_contradiction_among_small_parts_spares_the_large_ones() {
    let mut parts: Vec<_> = (0..50).map(|i| Table::new([0, i + 1, i + 2], |_| true)).collect();
    parts.insert(20, Table::new([0], |row| row[&0]));
    parts.insert(40, Table::new([0], |row| !row[&0]));
    let tables = &mut Tables::default();
    let Ok(joined) = conjoin(tables, parts);
    assert!(joined.rows.is_empty());
    assert_eq!(tables.joins, 1);
}
