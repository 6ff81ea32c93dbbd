//! A list of rules in JSON: `[{"name": "IF", "pattern": "if"}]`.

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::value::RawValue;

use super::text::parse;
use crate::error::{Result, Warning, excerpt};
use crate::formats::rules::{Entry, List};
use crate::read::text::offset_in;

#[derive(Deserialize)]
#[serde(expecting = "an object with a name and a pattern")]
struct Rule<'a> {
    name: String,
    /// It stays text, so that errors can point at it.
    #[serde(borrow)]
    pattern: &'a RawValue,
}

pub(crate) fn read_rule_list(text: &str) -> Result<List<'_>> {
    let (mut entries, mut unread_keys) = (Vec::new(), BTreeSet::new());
    let (mut line, mut counted) = (1, 0);
    for item in parse::<Vec<&RawValue>>(text)?.into_iter().map(RawValue::get) {
        let offset = offset_in(text, item);
        line += text[std::mem::replace(&mut counted, offset)..offset].matches('\n').count();
        unread_keys.extend(parse::<BTreeMap<String, IgnoredAny>>(item).unwrap_or_default().into_keys());
        entries.push(match parse::<Rule<'_>>(item) {
            Ok(Rule { name, pattern }) => {
                let place = pattern.get();
                Entry { name, line: Some(line), pattern: parse::<String>(place).map(Into::into), place }
            }
            Err(error) => Entry { name: excerpt(item), line: Some(line), pattern: Err(error), place: item },
        });
    }
    // A line that several rules share tells less than their numbers do.
    if entries.windows(2).any(|pair| pair[0].line == pair[1].line) {
        entries.iter_mut().for_each(|entry| entry.line = None);
    }
    unread_keys.retain(|key| key != "name" && key != "pattern");
    let keys: Vec<_> = unread_keys.iter().take(8).map(|key| format!("`{}`", excerpt(key))).collect();
    let warning = (!keys.is_empty()).then(|| format!("only `name` and `pattern` are read, not {}", keys.join(", ")));
    Ok(List { entries, warnings: warning.into_iter().map(Warning::new).collect() })
}
