//! From names and patterns to a set of rules.

use std::borrow::Cow;
use std::sync::Arc;

use nerode_core::LabelledNfa;

use super::context::Patterns;
use super::unreadable::UnreadableRule;
use crate::error::{Result, Warning};
use crate::read::ReadOptions;

/// One rule as its list gives it.
#[cfg_attr(not(feature = "regex"), expect(dead_code))]
pub(crate) struct Entry<'a> {
    pub(crate) name: String,
    pub(crate) line: Option<usize>,
    /// The pattern, or why the entry has none.
    pub(crate) pattern: Result<Cow<'a, str>>,
    /// Where the pattern stands in the input. It is the pattern itself if that is borrowed.
    pub(crate) place: &'a str,
}

/// The entries of a list, and what its reader has to say.
pub(crate) struct List<'a> {
    pub(crate) entries: Vec<Entry<'a>>,
    pub(crate) warnings: Vec<Warning>,
}

pub(crate) struct Rules {
    pub(crate) rules: LabelledNfa<String>,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) unreadable: Vec<UnreadableRule>,
    pub(crate) patterns: Arc<Patterns>,
}

/// A rule for each entry. `text` is the input, if the entries come from one.
#[cfg(feature = "regex")]
pub(crate) fn compile(mut entries: Vec<Entry<'_>>, text: Option<&str>, options: &ReadOptions) -> Result<Rules> {
    use nerode_core::{Dfa, Nfa};

    use crate::error::ErrorKind;

    let regex = &nerode_regex::Options::from(options).budget(options.budget.start());
    let readable = |entries: &[Entry<'_>]| {
        let patterns: Vec<_> = entries.iter().filter_map(|entry| entry.pattern.as_deref().ok()).collect();
        nerode_regex::compile_each(&patterns, regex)
    };
    let mut compiled = readable(&entries);
    // Only by itself does a pattern show whether it is at fault.
    if compiled.as_ref().is_err_and(|error| error.kind() != ErrorKind::Budget) {
        for entry in &mut entries {
            let Ok(pattern) = &entry.pattern else { continue };
            match nerode_regex::compile_with(pattern, regex) {
                Ok(_) => continue,
                Err(error) if error.kind() == ErrorKind::Budget => return Err(error),
                Err(error) if matches!(pattern, Cow::Borrowed(_)) => entry.pattern = Err(error.at(entry.place)),
                Err(error) => entry.pattern = Err(error.at(entry.place).moved_to(entry.place)),
            }
            if !options.skips_unreadable_rules {
                break;
            }
        }
        if options.skips_unreadable_rules {
            compiled = readable(&entries);
        }
    }
    let named =
        entries.iter().filter_map(|entry| Some((entry.name.clone(), entry.pattern.as_deref().ok()?.to_owned())));
    let patterns = Arc::new(Patterns::new(named.collect(), regex));
    let (mut names, mut unreadable) = (Vec::new(), Vec::new());
    for Entry { name, pattern, .. } in entries {
        if let Err(error) = pattern {
            let error = text.into_iter().fold(error, |error, text| error.locate(text));
            if !options.skips_unreadable_rules {
                return Err(error);
            }
            unreadable.push(UnreadableRule::new(names.len(), &name, &error.in_file(options.file_name.as_deref())));
        }
        names.push(name);
    }
    let compiled = compiled?;
    let nothing =
        Nfa::from(&Dfa::empty(compiled.first().map(|rule| rule.nfa().alphabet().clone()).unwrap_or_default()));
    let (mut compiled, mut skipped, mut warnings) = (compiled.into_iter(), unreadable.iter().peekable(), Vec::new());
    let rules = LabelledNfa::from_rules(names.into_iter().enumerate().map(|(index, name)| {
        if skipped.next_if(|rule| rule.index == index).is_some() {
            return (name, nothing.clone());
        }
        let rule = compiled.next().expect("an automaton for each readable rule");
        warnings.extend(rule.warnings().iter().map(|warning| Warning::new(format!("rule {name}: {warning}"))));
        (name, rule.into_nfa())
    }))?;
    Ok(Rules { rules, warnings, unreadable, patterns })
}

#[cfg(not(feature = "regex"))]
pub(crate) fn compile(_: Vec<Entry<'_>>, _: Option<&str>, _: &ReadOptions) -> Result<Rules> {
    Err(crate::error::disabled("a set of rules", "regex"))
}
