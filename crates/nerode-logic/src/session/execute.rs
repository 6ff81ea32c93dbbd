//! What each command does.

use std::path::Path;
use std::sync::Arc;

use nerode_core::LetterId;

use super::help::help;
use crate::algebra::Engine;
use crate::error::{At, ProveError, Result, invalid};
use crate::evaluate::{Evaluation, evaluate};
use crate::formula::{Lowered, Vocabulary, lower};
use crate::library::{Folder, Library};
use crate::morphism::Morphism;
use crate::numeration::Base;
use crate::place::Span;
use crate::recipes::{make, operand};
use crate::results::{Automaton, Content, Example, Matrices, Outcome, ResultFile};
use crate::syntax::command::Command;
use crate::syntax::cursor::{Cursor, Name};
use crate::syntax::macros::Expansion;
use crate::syntax::parse_formula::parse_formula;
use crate::tuples::Machine;
use crate::warning::{Warning, WarningKind};

/// One command at work.
pub(super) struct Execution<'a> {
    pub(super) library: &'a mut Library,
    pub(super) engine: Engine<'a>,
    /// The text that spans count in.
    pub(super) code: &'a str,
    /// Where its script is.
    pub(super) folder: Option<&'a Path>,
    pub(super) warnings: Vec<Warning>,
    pub(super) files: Vec<ResultFile>,
}

impl Execution<'_> {
    pub(super) fn execute(&mut self, command: &Command) -> Result<Outcome> {
        Ok(match command {
            Command::Formula { name, counted, text } => self.formula(name.as_ref(), counted, *text)?,
            Command::Make(target, recipe) => {
                let made = make(recipe, target, self.code, self.library, &mut self.engine, &mut self.warnings);
                let automaton = Automaton::new(made?);
                self.store(&target.name, &automaton);
                Outcome::Automaton { automaton, matrices: None }
            }
            Command::Morphism(name, text) => {
                let morphism = Morphism::parse(Cursor::new(self.code, *text))?;
                self.files.push(ResultFile::definition(
                    &name.text,
                    Folder::Morphisms,
                    Content::Text(morphism.to_string()),
                ));
                self.library.morphisms.insert(name.text.clone(), morphism);
                Outcome::Done
            }
            Command::Macro(name, text) => {
                let text = text.of(self.code).to_owned();
                self.files.push(ResultFile::definition(&name.text, Folder::Macros, Content::Text(text.clone())));
                self.library.macros.insert(name.text.clone(), text);
                Outcome::Done
            }
            Command::Ostrowski { name, preperiod, period } => self.ostrowski(name, preperiod, period)?,
            Command::Research(command) => self.research(command)?,
            Command::Test(name, count) => {
                let predicate = self.predicate(name)?;
                let spell = |columns: Vec<Vec<i32>>| {
                    (0..columns[0].len())
                        .map(|position| spell_letter(columns.iter().map(|digits| digits[position])))
                        .collect()
                };
                Outcome::Strings(self.engine.first_strings(&predicate, *count)?.into_iter().map(spell).collect())
            }
            Command::List(name, count) => {
                Outcome::Tuples(self.predicate(name).and_then(|own| self.engine.tuples(&own, *count))?)
            }
            Command::Infinite(name) => {
                let predicate = self.predicate(name)?;
                let spell = |letters: Vec<LetterId>| -> String {
                    letters.iter().map(|letter| spell_letter(predicate.tracks.tuple(letter.index()))).collect()
                };
                let family = self.engine.infinite_family(&predicate)?.map(|parts| parts.map(spell));
                Outcome::Infinite(family.map(|[before, cycle, after]| format!("{before}({cycle})*{after}")))
            }
            Command::Export(subject, format) => {
                let automaton = Automaton::new(operand(self.library, &mut self.engine, subject)?);
                self.files.push(ResultFile::export(&subject.name.text, &automaton, *format)?);
                Outcome::Done
            }
            Command::Describe(subject) => {
                Outcome::Description(Automaton::new(operand(self.library, &mut self.engine, subject)?))
            }
            Command::Help(topic) => Outcome::Help(help(*topic)),
            Command::Load(_) => Outcome::Done,
            Command::Clear => Outcome::Clear,
            Command::Quit => Outcome::Quit,
        })
    }

    fn predicate(&mut self, name: &Name) -> Result<Arc<Machine>> {
        let predicate = self.library.predicate(&mut self.engine, &name.text).at(name.span)?;
        if predicate.tracks.is_empty() {
            return Err(invalid(format!("`{}` is a truth value, and has no tracks", name.text)).at(name.span));
        }
        Ok(predicate)
    }

    /// A count of this name is forgotten, so that the name stands for the latest result.
    pub(super) fn store(&mut self, name: &Name, automaton: &Automaton) {
        self.library.counts.remove(&name.text);
        self.library.store(&name.text, &automaton.machine);
        self.files.extend(ResultFile::of_automaton(&name.text, automaton));
    }

    fn ostrowski(&mut self, name: &Name, preperiod: &[u32], period: &[u32]) -> Result<Outcome> {
        if let Some(integer_part) = preperiod.iter().chain(period).next().filter(|&&first| first != 0) {
            let message = format!("{integer_part} is taken as the integer part, which has no bearing on the system");
            self.warnings.push(Warning::new(WarningKind::IntegerPart, message, name.span));
        }
        let base = Base::ostrowski(&name.text, preperiod, period, &self.engine.budget)?;
        self.files.extend(ResultFile::of_base(self.library.define_base(base)));
        Ok(Outcome::Done)
    }

    pub(super) fn formula(&mut self, name: Option<&Name>, counted: &[Name], span: Span) -> Result<Outcome> {
        let expansion = Expansion::new(self.code, span, &mut |name| self.library.macro_text(name))?;
        self.engine.trace.begin(&expansion.text);
        let in_script = |error: ProveError| error.map_span(|span| expansion.origin_of(span));
        let mut warnings = Vec::new();
        let evaluation = parse_formula(&expansion.text, self.engine.meter())
            .and_then(|formula| lower(&formula, self.library, &mut self.engine, &mut warnings))
            .map_err(in_script)
            .and_then(|lowered| check_counted(&lowered, counted).map(|()| lowered))
            .and_then(|lowered| evaluate(&lowered, &mut self.engine, &mut warnings).map_err(in_script));
        warnings.iter_mut().for_each(|warning| warning.span = expansion.origin_of(warning.span));
        self.warnings.extend(warnings);

        let Evaluation { machine, variables, example } = evaluation?;
        let track = |name: &Name| Some((name.text.clone(), variables.iter().position(|own| *own == name.text)?));
        let tracks: Vec<_> = counted.iter().filter_map(track).collect();
        let count = (!counted.is_empty()).then(|| self.count(&machine, tracks.clone(), span)).transpose()?;
        let matrices = (!counted.is_empty()).then(|| Matrices::new(&machine, tracks)).transpose()?;
        let automaton = Automaton { machine, variables };
        if let Some(name) = name {
            self.store(name, &automaton);
            self.library.counts.extend(count.map(|count| (name.text.clone(), count)));
            self.files.extend(matrices.iter().flat_map(|matrices| ResultFile::of_matrices(&name.text, matrices)));
        }
        Ok(match automaton.tracks() {
            [] => Outcome::Verdict {
                holds: !automaton.machine.is_empty(),
                example: (!example.is_empty()).then_some(Example(example)),
            },
            _ => Outcome::Automaton { automaton, matrices },
        })
    }
}

fn check_counted(formula: &Lowered, counted: &[Name]) -> Result<()> {
    for (position, name) in counted.iter().enumerate() {
        if formula.root.uses().all(|(variable, _)| formula.name(variable) != name.text) {
            return Err(invalid(format!("`{}` is not a free variable, so it has no matrices", name.text)).at(name.span));
        } else if counted[..position].iter().any(|earlier| earlier.text == name.text) {
            return Err(invalid(format!("`{}` is named twice", name.text)).at(name.span));
        }
    }
    Ok(())
}

/// As in a regular expression.
fn spell_letter(digits: impl Iterator<Item = i32>) -> String {
    match &Vec::from_iter(digits)[..] {
        [digit @ 0..10] => digit.to_string(),
        digits => format!("[{}]", Vec::from_iter(digits.iter().map(i32::to_string)).join(",")),
    }
}
