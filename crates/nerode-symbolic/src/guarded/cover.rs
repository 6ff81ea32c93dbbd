//! Irredundant sums of products, after Minato, "Fast Generation of Prime-Irredundant Covers from Binary Decision
//! Diagrams".
//!
//! A function is sought between a lower and an upper bound. What only one value of the first variable allows needs that
//! literal, and the rest is covered without it.

use nerode_core::Error;
use nerode_core::support::Meter;
use rustc_hash::FxHashMap;

use super::Logic;
use crate::diagram::Link;
use crate::{Cube, Variable};

/// A set of cubes. Those of its three parts get the negative literal, the positive one, and neither.
#[derive(Clone, Copy)]
struct Cubes {
    function: Link,
    count: usize,
    literals: usize,
    parts: Option<(Variable, [usize; 3])>,
}

const NO_CUBE: usize = 0;
const EMPTY_CUBE: usize = 1;

struct Frame {
    bounds: [Link; 2],
    parts: Vec<usize>,
}

/// `None` if the cubes have more than `most_literals` in all.
pub(super) fn cover(
    function: Link,
    most_literals: usize,
    logic: &mut Logic,
    meter: &mut Meter,
) -> Result<Option<Vec<Cube>>, Error> {
    let constant = |function, count| Cubes { function, count, literals: 0, parts: None };
    let (mut sets, mut known) = (vec![constant(Link::FALSE, 0), constant(Link::TRUE, 1)], FxHashMap::default());
    let mut stack = vec![Frame { bounds: [function; 2], parts: Vec::new() }];
    loop {
        meter.tick(32)?;
        let Frame { bounds, parts } = stack.last().expect("the first frame ends the loop");
        let tops = bounds.map(|bound| logic.store.top(bound));
        let variable = tops[0].variable.max(tops[1].variable);
        let [lower, upper] =
            [0, 1].map(|side| if tops[side].variable == variable { tops[side].branches() } else { [bounds[side]; 2] });
        let settled = match *bounds {
            [Link::FALSE, _] => Some(NO_CUBE),
            [_, Link::TRUE] => Some(EMPTY_CUBE),
            _ => known.get(bounds).copied(),
        };
        let found = match (settled, &parts[..]) {
            (Some(found), _) => found,
            (None, &[negative, positive, neither]) => {
                let [low, high, rest] = [negative, positive, neither].map(|part| sets[part]);
                let split = logic.store.test(variable, low.function, high.function, meter)?;
                let literals = low.literals + low.count + high.literals + high.count + rest.literals;
                if literals > most_literals {
                    return Ok(None);
                }
                let (function, count) = (logic.or(split, rest.function, meter)?, low.count + high.count + rest.count);
                meter.charge(3 * size_of::<Cubes>())?;
                known.insert(*bounds, sets.len());
                sets.push(Cubes { function, count, literals, parts: Some((variable, [negative, positive, neither])) });
                sets.len() - 1
            }
            (None, &[negative, positive]) => {
                let low = logic.and_not(lower[0], sets[negative].function, meter)?;
                let high = logic.and_not(lower[1], sets[positive].function, meter)?;
                let bounds = [logic.or(low, high, meter)?, logic.and(upper[0], upper[1], meter)?];
                stack.push(Frame { bounds, parts: Vec::new() });
                continue;
            }
            (None, parts) => {
                let value = parts.len();
                let bounds = [logic.and_not(lower[value], upper[1 - value], meter)?, upper[value]];
                stack.push(Frame { bounds, parts: Vec::new() });
                continue;
            }
        };
        stack.pop();
        match stack.last_mut() {
            Some(frame) => frame.parts.push(found),
            None => return Ok(Some(list(&sets, found))),
        }
    }
}

fn list(sets: &[Cubes], root: usize) -> Vec<Cube> {
    let (mut cubes, mut cube, mut stack) = (Vec::new(), Cube::new(), vec![(root, 0, None)]);
    while let Some((set, kept, literal)) = stack.pop() {
        cube.truncate(kept);
        cube.extend(literal);
        match sets[set].parts {
            None => cubes.extend((set == EMPTY_CUBE).then(|| cube.clone())),
            Some((variable, [negative, positive, neither])) => {
                let (kept, literal) = (cube.len(), |value| Some((variable, value)));
                stack.extend([
                    (neither, kept, None),
                    (positive, kept, literal(true)),
                    (negative, kept, literal(false)),
                ]);
            }
        }
    }
    cubes
}
