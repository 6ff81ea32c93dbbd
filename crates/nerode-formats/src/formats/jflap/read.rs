//! Reading JFLAP's files as its simulator does.

use rustc_hash::{FxHashMap, FxHashSet};

use super::xml::{Structure, Transition};
use crate::Document;
use crate::error::{Result, excerpt, syntax, too_large, unsupported};
use crate::read::{Collector, Label};

/// The most characters in all ranges together.
const MAX_RANGE_MEMBERS: usize = 1 << 22;

pub(crate) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    let Structure { states, transitions, .. } = Structure::parse(text, &mut collector.meter)?;
    collector.meter.charge(96 * states.len())?;
    let id =
        |text: &str, place| text.trim().parse::<i64>().map_err(|_| syntax("expected the integer id of a state", place));
    let given: FxHashSet<_> = states.iter().filter_map(|state| state.name.as_deref()).collect();
    let mut by_id = FxHashMap::default();
    for state in &states {
        let name = state.name.as_ref().filter(|_| given.len() == states.len()).unwrap_or(&state.id);
        let key = collector.state(name)?;
        if by_id.insert(id(&state.id, state.place)?, key).is_some() {
            return Err(syntax("two states have this id", state.place));
        }
        if state.is_accepting {
            collector.add_mark(key)?;
        }
    }
    let initial = states.iter().filter(|state| state.is_initial).map(|state| id(&state.id, state.place));
    let initial = initial.collect::<Result<Vec<_>>>()?;
    match initial.iter().max() {
        Some(id) => collector.add_initial(by_id[id])?,
        None => collector.warn("no state is initial, so the language is empty"),
    }
    if initial.len() > 1 {
        collector.warn("several states are marked initial; as in JFLAP, only the one with the highest id is");
    }
    // Strings need states in between, under names that no other has.
    let mut spare_names = (1..).map(|number| format!("~{number}")).filter(|name| !given.contains(name.as_str()));
    let mut range_members = 0;
    for Transition { place, from, to, read } in &transitions {
        let find = |text| {
            by_id.get(&id(text, place)?).copied().ok_or_else(|| syntax("a transition names an unknown state", place))
        };
        let (mut source, target) = (find(from)?, find(to)?);
        let is_epsilon =
            read.is_empty() || collector.options.epsilon_labels.iter().flatten().any(|label| label == read);
        match read.chars().collect::<Vec<_>>()[..] {
            _ if is_epsilon => collector.add_move(source, Label::EPSILON, target)?,
            ['[', first, '-', last, ']'] if first <= last => {
                range_members += (first..=last).count();
                if range_members > MAX_RANGE_MEMBERS {
                    return Err(too_large("characters in ranges", MAX_RANGE_MEMBERS).at(place));
                }
                for member in first..=last {
                    let label = collector.letter(member.encode_utf8(&mut [0; 4]))?;
                    collector.add_move(source, label, target)?;
                }
            }
            _ if read.contains('[') => {
                return Err(unsupported("a label with `[` must be one range, such as `[2-5]`", place));
            }
            ref characters => {
                if characters.len() > 1 {
                    collector.warn(format!(
                        "as in JFLAP, `{}` was read as a string of {} letters",
                        excerpt(read),
                        characters.len()
                    ));
                } else if matches!(characters, ['λ' | 'ε']) {
                    collector.warn(format!(
                        "as in JFLAP, `{read}` was read as a letter; if it means the empty word, name it as epsilon"
                    ));
                }
                for (position, c) in characters.iter().enumerate() {
                    let spare = (position + 1 < characters.len()).then(|| spare_names.next()).flatten();
                    let next = spare.map_or(Ok(target), |name| collector.state(&name))?;
                    let label = collector.letter(c.encode_utf8(&mut [0; 4]))?;
                    collector.add_move(std::mem::replace(&mut source, next), label, next)?;
                }
            }
        }
    }
    collector.finish()
}
