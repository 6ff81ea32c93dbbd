//! BA: an initial state, then `label,source->target` lines, then the accepting states.

use nerode_core::StateId;

use crate::error::{Result, syntax};
use crate::read::Collector;
use crate::read::text::{lines, split_at_byte, trim};
use crate::write::Output;
use crate::{AutomatonRef, Document};

pub(crate) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    let mut lines = lines(text).filter(|line| !line.starts_with('%'));
    let leading = lines.clone().take_while(|line| matches!(transition(line), Ok(None))).count();
    let has_transitions = lines.clone().nth(leading).is_some();
    if has_transitions && leading > 1 {
        collector.warn("several lines precede the transitions; all were read as initial states, unlike in RABIT");
    }
    for line in lines.by_ref().take(if has_transitions { leading } else { 1 }) {
        collector.initial(line)?;
    }
    let mut needs_initial = leading == 0;
    collector.others_accept = true;
    for line in lines {
        let Some([label, source, target]) = transition(line)? else {
            collector.others_accept = false;
            collector.mark(line)?;
            continue;
        };
        if !collector.others_accept {
            return Err(syntax("a transition follows an accepting state", line));
        }
        if std::mem::take(&mut needs_initial) {
            collector.initial(source)?;
        }
        let label = collector.label(label, &[])?;
        collector.connect(source, label, target)?;
    }
    collector.finish()
}

/// The label, source and target of a transition, or `None` for the name of a state.
#[inline]
fn transition(line: &str) -> Result<Option<[&str; 3]>> {
    let malformed = || syntax("expected `label,source->target` or the name of a state", line);
    let Some((label, ends)) = split_at_byte(line, b',') else {
        return if line.contains('>') { Err(malformed()) } else { Ok(None) };
    };
    let (source, target) = split_at_byte(ends, b'>').ok_or_else(malformed)?;
    let parts = [trim(label), trim(source.strip_suffix('-').ok_or_else(malformed)?), trim(target)];
    let is_stray = |byte| byte == b',' || byte == b'>';
    if parts.iter().any(|part| part.is_empty()) || source.bytes().any(is_stray) || target.bytes().any(is_stray) {
        return Err(malformed());
    }
    Ok(Some(parts))
}

fn spell(name: &str) -> Option<String> {
    let is_clean = !name.contains(|c: char| matches!(c, ',' | '-' | '>') || c.is_control());
    (is_clean && !name.is_empty() && name == name.trim() && !name.starts_with('%')).then(|| name.to_owned())
}

/// Needs one initial state and no epsilon move.
pub(crate) fn write(automaton: AutomatonRef<'_>, out: &mut Output<'_>) -> Result<()> {
    let rule = "labels hold no `,`, `-`, `>` or control character, no blank at either end and no leading `%`";
    let labels = out.spell_letters(automaton, rule, |name| Some(spell(name)? + ","))?;
    let (states, accepting) = (automaton.state_count(), automaton.accepting());
    // The first line must not look like the start of another format.
    let is_plain = |name: &str| !name.starts_with(['@', '#', '<', '{', '/']) && !name.contains(char::is_whitespace);
    out.spell_states(states, "", |name| spell(name).filter(|name| is_plain(name)));
    out.state(automaton.initial()[0]).text("\n");
    for state in automaton.states() {
        automaton.for_edges(state, |edge| {
            out.text(&labels[edge.letter.index()]).state(state).text("->").state(edge.target).text("\n");
        });
        out.pump()?;
    }
    // A file without an accepting line accepts everywhere, so one names a state that nothing reaches.
    if accepting.is_empty() {
        out.name_added_state(states);
        out.state(StateId::new(states as u32)).text("\n");
    }
    accepting.iter().try_for_each(|state| out.state(state).text("\n").pump())
}
