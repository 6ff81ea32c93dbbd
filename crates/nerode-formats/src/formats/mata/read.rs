//! Reading Mata and VTF. The section's header decides the dialect.

use nerode_letters::LetterKind;

use super::letters::Declared;
use super::lexer::{constant, is_operator, next_statement, span, unquote};
use super::section::{MATA_EPSILON, Section, VTF_EPSILON};
use super::states::States;
use crate::document::Document;
use crate::error::{Result, excerpt, syntax, too_large, unsupported};
use crate::read::text::{decimal, is_number, next_line};
use crate::read::{Collector, Label, QuickMove, doubt, push};

pub(crate) fn read(text: &str, mut collector: Collector<'_>) -> Result<Document> {
    let (mut rest, mut tokens) = (text, Vec::new());
    next_statement(&mut rest, Section::Plain, &mut tokens, &mut collector.meter)?;
    let section = find_section(&mut rest, tokens.first().unwrap_or(&text), &mut collector)?
        .ok_or_else(|| syntax("no section holds an automaton", text))?;
    let mut reader =
        Reader { text, section, collector, keys: Keys::default(), declared: Declared::default(), labels: Vec::new() };
    loop {
        next_statement(&mut rest, section, &mut tokens, &mut reader.collector.meter)?;
        match tokens[..] {
            [] => break,
            [header, ..] if header.starts_with('@') => {
                if find_section(&mut rest, header, &mut reader.collector)?.is_some() {
                    return Err(unsupported("the file holds several automata; give each its own file", header));
                }
            }
            [key, ref values @ ..] if key.starts_with('%') => reader.key(key, values)?,
            _ if section == Section::Bits => {
                reader.formula_move(&tokens)?;
                reader.collector.quick_moves(&mut rest, |line| {
                    let source = line.state()?;
                    line.expect(b" ")?;
                    Some(QuickMove { source, label: line.text_before_last_blank()?, target: line.state()? })
                })?;
            }
            [source, label, target] => {
                reader.plain_move(source, label, target)?;
                reader.collector.quick_moves(&mut rest, |line| {
                    let source = line.state()?;
                    line.expect(b" ")?;
                    Some(QuickMove { source, label: line.text_before(b' ')?, target: line.state()? })
                })?;
            }
            _ => reader.choice_move(&tokens)?,
        }
    }
    reader.finish()
}

/// The first section from `header` on that holds an automaton.
fn find_section<'a>(rest: &mut &'a str, mut header: &'a str, collector: &mut Collector<'_>) -> Result<Option<Section>> {
    loop {
        let name =
            header.strip_prefix('@').ok_or_else(|| syntax("expected a section such as `@NFA-explicit`", header))?;
        let what = match name.split('-').next().unwrap_or(name) {
            "NTA" | "DTA" | "TA" => "a tree automaton",
            "NFT" | "DFT" | "LVLFA" => "a transducer",
            "AFA" => "an alternating automaton",
            "NBA" | "BA" => "a Büchi automaton",
            "PDA" => "a pushdown automaton",
            "PA" | "DPA" | "WFA" => "a probabilistic or weighted automaton",
            _ => "an unknown kind of section",
        };
        match name {
            "NFA-explicit" | "DFA-explicit" => return Ok(Some(Section::Explicit)),
            "NFA-bits" | "DFA-bits" => return Ok(Some(Section::Bits)),
            "NFA-intervals" | "DFA-intervals" => return Ok(Some(Section::Intervals)),
            "NFA" | "DFA" => return Ok(Some(Section::Plain)),
            "NFA-BDD" => return Ok(Some(Section::Vectors)),
            "Regex" | "CODE" => collector.warn(format!("the section `@{name}` was skipped")),
            _ => return Err(unsupported(format!("this is {what}, not a finite word automaton"), header)),
        }
        let next = std::iter::from_fn(|| next_line(rest)).find(|line| line.starts_with('@'));
        let Some(next) = next.and_then(|line| line.split([' ', '\t', '#']).next()) else { return Ok(None) };
        header = next;
    }
}

/// Which keys about states there were.
#[derive(Default)]
struct Keys<'a> {
    has_initial: bool,
    has_final: bool,
    lists_accepting: bool,
    unknown: Option<&'a str>,
}

struct Reader<'a, 'o> {
    text: &'a str,
    section: Section,
    collector: Collector<'o>,
    keys: Keys<'a>,
    declared: Declared<'a>,
    /// The first mention of each label.
    labels: Vec<&'a str>,
}

impl<'a> Reader<'a, '_> {
    fn key(&mut self, key: &'a str, values: &[&'a str]) -> Result<()> {
        self.collector.meter.charge(size_of_val(values))?;
        match &key[1..] {
            "Initial" => self.initial(values)?,
            "Final" => self.accepting(key, values)?,
            "States" | "States-enum" => {
                values.iter().try_for_each(|state| self.collector.state(&unquote(state)).map(drop))?;
                self.declared.states.extend(values.iter().filter(|_| self.section == Section::Bits));
            }
            "Alphabet" | "Alphabet-enum" => self.declared.alphabet.extend(values),
            "Epsilon" => {
                let symbols = self.choice(values);
                let symbols = symbols.ok_or_else(|| unsupported("`%Epsilon` must list its symbols", key))?;
                self.declared.epsilon.extend(symbols);
            }
            "Alphabet-numbers" => self.declared.range_kind = Some(LetterKind::Numbers),
            "Alphabet-bytes" => self.declared.range_kind = Some(LetterKind::Bytes),
            "Alphabet-chars" | "Alphabet-utf" => _ = self.declared.range_kind.get_or_insert(LetterKind::Characters),
            "Symbol-Names" => self.declared.variables.extend(values),
            "Symbol-Vars" => {
                let &[count] = values else { return Err(syntax("expected one number of bits", key)) };
                if !is_number(count) {
                    return Err(syntax("expected a number of bits", count));
                }
                let most = self.collector.most_variables();
                let length = decimal(count.as_bytes()).map(|length| length as usize).filter(|&n| n <= most);
                self.declared.vector_len = Some(length.ok_or_else(|| too_large("variables", most).at(count))?);
            }
            "Name" | "States-auto" | "States-marked" | "Alphabet-auto" | "Alphabet-marked" => {}
            "Alias" => return Err(unsupported("aliases are not supported", key)),
            "Tracks" | "Tracks-auto" | "Tracks-enum" | "Levels" | "LevelsNum" => {
                return Err(unsupported("this is a transducer, not a finite word automaton", key));
            }
            _ => {
                self.keys.unknown = self.keys.unknown.or(Some(key).filter(|_| !values.is_empty()));
                self.collector.warn(format!("the key `{}` is unknown and was skipped", excerpt(key)));
            }
        }
        Ok(())
    }

    fn is_list(&self, values: &[&str]) -> bool {
        self.section.is_vtf() || values.iter().all(|value| !value.starts_with(is_operator) && constant(value).is_none())
    }

    fn initial(&mut self, values: &[&'a str]) -> Result<()> {
        if self.is_list(values) {
            self.keys.has_initial = true;
            return values.iter().try_for_each(|state| self.collector.initial(&unquote(state)));
        }
        let states = States::parse(values, &mut self.collector)?;
        if states.is_alternating || states.is_complement {
            let message = "this formula of `%Initial` is not a choice among states, and tools differ on its meaning";
            let error = doubt(message, "--initial NAME", span(self.text, values));
            return self.collector.options.initial_states.as_ref().map(drop).ok_or(error);
        }
        self.keys.has_initial = true;
        states.listed.into_iter().try_for_each(|state| self.collector.add_initial(state))
    }

    fn accepting(&mut self, key: &str, values: &[&'a str]) -> Result<()> {
        self.keys.has_final = true;
        if self.is_list(values) {
            self.keys.lists_accepting |= !values.is_empty();
            values.iter().try_for_each(|state| self.collector.mark(&unquote(state)))?;
        } else {
            let states = States::parse(values, &mut self.collector)?;
            if states.is_alternating {
                let message = "this formula of `%Final` joins states by `&`, and tools differ on its meaning";
                let error = doubt(message, "--accepting NAME", span(self.text, values));
                return self.collector.options.accepting_states.as_ref().map(drop).ok_or(error);
            }
            self.collector.others_accept |= states.is_complement;
            self.keys.lists_accepting |= !states.is_complement && !states.listed.is_empty();
            states.listed.into_iter().try_for_each(|state| self.collector.add_mark(state))?;
        }
        match self.keys.lists_accepting && self.collector.others_accept {
            true => Err(unsupported("one `%Final` lists states and another excludes them", key)),
            false => Ok(()),
        }
    }

    /// The symbols of a formula that has no operator but `|`.
    fn choice(&self, formula: &[&'a str]) -> Option<Vec<&'a str>> {
        let is_symbol = |token: &&str| self.section.is_vtf() || !token.starts_with(is_operator);
        let is_choice = formula.iter().all(|token| is_symbol(token) || matches!(*token, "(" | "|" | ")"));
        is_choice.then(|| formula.iter().copied().filter(is_symbol).collect())
    }

    /// A move such as `q0 (a | b) & q1`.
    fn choice_move(&mut self, tokens: &[&'a str]) -> Result<()> {
        let malformed = || syntax("expected `source symbol target`", span(self.text, tokens));
        let [source, formula @ .., target] = tokens else { return Err(malformed()) };
        let formula = formula.strip_suffix(&["&"]).unwrap_or(formula);
        let count = |operator| formula.iter().filter(|&&token| token == operator).count();
        let is_whole =
            |symbols: &Vec<_>| !self.section.is_vtf() && symbols.len() == count("|") + 1 && count("(") == count(")");
        let symbols = self.choice(formula).filter(is_whole).ok_or_else(malformed)?;
        symbols.into_iter().try_for_each(|symbol| self.plain_move(source, symbol, target))
    }

    fn note_mention(&mut self, label: Label, mention: &'a str) -> Result<()> {
        if label.0 as usize == self.labels.len() {
            push(&mut self.labels, mention, &mut self.collector.meter)?;
        }
        Ok(())
    }

    fn plain_move(&mut self, source: &str, token: &'a str, target: &str) -> Result<()> {
        if let Some(stray) =
            [source, target].into_iter().find(|state| !self.section.is_vtf() && state.starts_with(is_operator))
        {
            return Err(syntax("expected a state", stray));
        }
        let label = match token {
            VTF_EPSILON if self.section.is_vtf() => Label::EPSILON,
            MATA_EPSILON if self.section == Section::Explicit => self.collector.label(token, &[MATA_EPSILON])?,
            _ => self.collector.label(&unquote(token), &[])?,
        };
        self.note_mention(label, token)?;
        if !token.starts_with('[') || self.section != Section::Intervals {
            self.collector.learn_spelling(token, label);
        }
        self.collector.connect(&unquote(source), label, &unquote(target))
    }

    fn formula_move(&mut self, tokens: &[&'a str]) -> Result<()> {
        let malformed = || syntax("expected `source formula target`", span(self.text, tokens));
        let [source, formula @ .., target] = tokens else { return Err(malformed()) };
        let formula = formula.strip_suffix(&["&"]).unwrap_or(formula);
        if formula.is_empty() || source.starts_with(is_operator) || target.starts_with(is_operator) {
            return Err(malformed());
        }
        let formula = span(self.text, formula);
        match (constant(formula), constant(target)) {
            (Some(false), Some(_)) | (_, Some(false)) => self.collector.state(&unquote(source)).map(drop),
            (_, Some(true)) => Err(unsupported("a move into a constant belongs to an alternating automaton", target)),
            (_, None) => {
                let label = self.collector.letter(formula)?;
                self.note_mention(label, formula)?;
                self.collector.connect(&unquote(source), label, &unquote(target))
            }
        }
    }

    fn finish(self) -> Result<Document> {
        let Self { text, section, mut collector, keys, declared, labels } = self;
        let end = &text[text.len()..];
        if !keys.has_initial {
            collector.lacks_start("there is no `%Initial` line", keys.unknown.unwrap_or(end));
        }
        if !keys.has_final && collector.options.accepting_states.is_none() {
            // VTF requires the line, and an unknown key may be a misspelling of it.
            if let Some(place) = keys.unknown.or(section.is_vtf().then_some(end)) {
                return Err(doubt(
                    "there is no `%Final` line",
                    "--accepting NAME, or --accepting '' if none does",
                    place,
                ));
            }
            collector.warn("there is no `%Final` line, so the language is empty");
        }
        declared.finish(section, &labels, text, collector)
    }
}
