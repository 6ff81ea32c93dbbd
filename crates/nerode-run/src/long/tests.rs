//! Every way to read a long text, against single steps.

use nerode_testkit::{Rng, for_each_seed};

use super::Shortcuts;
use crate::table::{State, Table};

/// Some forget their past and some count, some die soon, and some have states with few exits. Values are below 3.
pub(crate) fn random_table(rng: &mut Rng, most_states: usize) -> Table {
    let (states, width) = (1 + rng.below(most_states), 1 + rng.below(6));
    let mut classes = [0; 256];
    for _ in 0..[2, 3, 40, 900][rng.below(4)] {
        classes[rng.below(256)] = rng.below(width) as u8;
    }
    classes[rng.below(256)] = width as u8 - 1;
    let (missing, looping) = ([0.0, 0.02, 0.3][rng.below(3)], [0.0, 0.5, 1.0][rng.below(3)]);
    let (counts, rare) = (rng.chance(0.25), [0.02, 0.5][rng.below(2)]);
    let target = |cell| match (cell / width, cell % width) {
        (state, 0) if rng.chance(looping) => state as u32,
        _ if rng.chance(missing) => Table::NONE,
        (state, class) if counts => ((state + class) % states) as u32,
        _ => rng.below(states) as u32,
    };
    let moves = Vec::from_iter((0..states * width).map(target));
    let values = Vec::from_iter((0..states).map(|_| if rng.chance(rare) { rng.below(3) as u32 } else { Table::NONE }));
    Table::new(&classes, &moves, &values).unwrap()
}

/// A text that keeps the table alive as long as it can, but for one byte now and then.
pub(crate) fn random_text(rng: &mut Rng, table: &Table, longest: usize) -> Vec<u8> {
    let (mut state, staying) = (table.start(), [0.0, 0.9, 0.998][rng.below(3)]);
    let (length, slip) = (rng.below(longest + 1), rng.below(2 * longest));
    let byte = |position| {
        let stays = rng.chance(staying);
        let suits = |next: State| position == slip || if stays { next == state } else { !next.is_dead() };
        let first = rng.below(256) as u8;
        let byte = (0..40).map(|step| first.wrapping_add(step * 5)).find(|&byte| suits(table.step(state, byte)));
        state = table.step(state, byte.unwrap_or(first));
        byte.unwrap_or(first)
    };
    (0..length).map(byte).collect()
}

/// Lanes alone, and the vectors of each level that this processor has.
fn variants(table: &Table) -> Vec<Shortcuts> {
    let lanes = Shortcuts { guesses: table.shortcuts.guesses.clone(), ..Shortcuts::default() };
    let variants = vec![lanes.clone(), table.shortcuts.clone()];
    #[cfg(all(feature = "simd", target_arch = "x86_64"))]
    let variants = {
        use fearless_simd::Level;
        let levels = [Level::new().as_avx2().map(Level::Avx2), Level::new().as_sse4_2().map(Level::Sse4_2)];
        let lower = levels.into_iter().flatten().map(|level| Shortcuts {
            shuffles: super::shuffle::Shuffles::new(table, level),
            skips: super::skip::Skips::new(table, level),
            ..lanes.clone()
        });
        variants.into_iter().chain(lower).collect()
    };
    variants
}

#[test]
fn long_texts_are_read_as_by_single_steps() {
    for_each_seed(300, |rng| {
        let (most_states, longest) =
            ([4, 15, 33, 66, 300][rng.below(5)], [200, 3000, 3000, 9000, 50_000][rng.below(5)]);
        let mut table = random_table(rng, most_states);
        let text = random_text(rng, &table, longest);
        let (mut state, mut found) = (table.start(), table.value(table.start()).map(|value| (0, value)));
        for (&byte, length) in text.iter().zip(1..) {
            state = table.step(state, byte);
            found = table.value(state).map(|value| (length, value)).or(found);
        }
        for shortcuts in variants(&table) {
            table.shortcuts = shortcuts;
            assert_eq!(table.feed(table.start(), &text), state);
            assert_eq!(table.longest(table.start(), &text), found);
        }
    });
}
