//! One token of a text, without building a DFA.

use nerode_core::classes::{Classes, Unit};
use nerode_core::{Alphabet, Budget, LabelledNfa, LetterId, Match, StateId};
use nerode_formats::{AnyMachine, Warning};

use super::held::{Machine, Result};

impl Machine {
    /// The longest prefix of a text that has an output, as a lexer wants it, with its length in bytes. The text has no
    /// escapes. Its letters are its characters, or its bytes for a machine that reads bytes.
    ///
    /// The look-ahead, `$` and `\b` of rules see the text after the prefix, and a rule with a lazy quantifier matches
    /// only what a backtracking matcher finds first; but see [`lexer_warnings`](Self::lexer_warnings). That holds for
    /// rules that were read as patterns, and for their minimal machine.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let rules = nerode::Machine::parse_rules("IF if\\b\nLETTER [a-z]\nCOMMENT /\\*.*?\\*/")?;
    /// assert_eq!(rules.longest_match("iffy").map(|found| found.output).as_deref(), Some("LETTER"));
    /// assert_eq!(rules.longest_match("/*a*/x/*b*/").map(|found| found.len), Some(5));
    /// # }
    /// # Ok::<(), nerode::LanguageError>(())
    /// ```
    pub fn longest_match(&self, text: &str) -> Option<Match<String>> {
        self.longest_in(text.as_bytes(), text)
    }

    /// Like [`longest_match`](Self::longest_match). For a machine of characters, invalid UTF-8 ends the text.
    pub fn longest_match_in_bytes(&self, text: &[u8]) -> Option<Match<String>> {
        self.longest_in(text, text.utf8_chunks().next().map_or("", |chunk| chunk.valid()))
    }

    /// Names the rules whose lazy quantifiers cannot stop early, and count as greedy ones in a longest match.
    ///
    /// # Errors
    /// If the budget runs out, or the rules are too large to be compiled for a lexer. There is then no
    /// [`matcher`](Self::matcher), and [`longest_match`](Self::longest_match) judges each prefix as a whole text.
    pub fn lexer_warnings(&self) -> Result<&[Warning]> {
        Ok(self.source().document.rules_in_context(&self.budget)?.map_or(&[], |context| &context.warnings))
    }

    /// The rules that this is the machine of, or else itself.
    pub(super) fn source(&self) -> &Self {
        self.origin.as_deref().unwrap_or(self)
    }

    /// `text` is the start of `bytes` that is valid.
    fn longest_in(&self, bytes: &[u8], text: &str) -> Option<Match<String>> {
        let context = self.source().document.rules_in_context(&Budget::new()).ok().flatten();
        let alphabet = context.map_or(self.letters().alphabet(), |context| &context.alphabet);
        let letters = || letters_of(alphabet, bytes, text);
        let named = |found: Match<Vec<&String>>| Some((found.len, self.source().resolve(found.output)?));
        let (len, output) = match (context, self.held()) {
            (Some(context), _) => named(longest_between_marks(&context.rules, letters)?),
            (_, AnyMachine::Rules(rules)) => named(rules.longest_match(letters())?),
            (_, AnyMachine::Moore(machine)) => {
                machine.longest_match(letters()).map(|found| (found.len, found.output.clone()))
            }
            (_, AnyMachine::Mealy(machine)) => {
                let mut state = machine.dfa().start();
                let outputs = letters().map_while(|letter| machine.next(state, letter).inspect(|next| state = next.0));
                (1..).zip(outputs).last().map(|(len, (_, output))| (len, output.clone()))
            }
        }?;
        Some(Match { len: if reads_bytes(alphabet) { len } else { alphabet.bytes_of_prefix(text, len) }, output })
    }
}

fn reads_bytes(alphabet: &Alphabet) -> bool {
    matches!(alphabet.classes(), Some(Classes::Ranges(classes)) if classes.unit() == Unit::Bytes)
}

type Letters<'a> = Box<dyn Iterator<Item = LetterId> + 'a>;

fn letters_of<'a>(alphabet: &'a Alphabet, bytes: &'a [u8], text: &'a str) -> Letters<'a> {
    match alphabet.classes() {
        Some(Classes::Ranges(classes)) if reads_bytes(alphabet) => {
            Box::new(bytes.iter().map_while(|&byte| classes.class_of(byte.into())))
        }
        _ => Box::new(alphabet.letters_of_text(text)),
    }
}

/// Collects the places where a token may end, and tries the rest of the text after each, from the last one back.
fn longest_between_marks<'r, 't>(
    rules: &'r LabelledNfa<String>,
    letters: impl Fn() -> Letters<'t>,
) -> Option<Match<Vec<&'r String>>> {
    let nfa = rules.nfa();
    let mark = nfa.alphabet().letters().next_back()?;
    let (mut word, mut ends) = (letters(), Vec::new());
    let mut states = nfa.step(&nfa.epsilon_closure(nfa.initial_states().iter().copied()), mark);
    while !states.is_empty() {
        ends.push(nfa.step(&states, mark));
        states = word.next().map_or_else(Vec::new, |letter| nfa.step(&states, letter));
    }
    let is_sure = |&state: &StateId| {
        let edges = nfa.edges(state);
        nfa.is_accepting(state) && edges.len() == mark.index() && edges.iter().all(|edge| edge.target == state)
    };
    ends.into_iter().enumerate().rev().find_map(|(len, mut states)| {
        let mut rest = letters().skip(len);
        while !states.iter().all(is_sure)
            && let Some(letter) = rest.next()
        {
            states = nfa.step(&states, letter);
        }
        let matching = rules.rules().filter(|(_, ends)| ends.iter().any(|end| states.binary_search(end).is_ok()));
        let output = Vec::from_iter(matching.map(|(name, _)| name));
        (!output.is_empty()).then_some(Match { len, output })
    })
}
