//! From a source to an automaton.

use std::path::{Path, PathBuf};

use nerode::formats::{AttColumns, EdgeLabels, Format, LetterKind, ReadOptions};
use nerode::{Alphabet, Automaton, Language, Phase, mso};
use nerode_core::support::Meter;

use super::any_input::{AnyInput, Input, MachineInput};
use super::formulas::{self, FormulaInput, FormulaReading};
use super::input_format::InputFormat;
use super::machine_options::MachineOptions;
use super::patterns::{AnyDialect, PatternReading};
use super::source::{Source, load};
use crate::{Context, Failure, Result, one_of};

// Not a doc comment, which clap would show as the description of every command.
#[expect(missing_docs)]
#[derive(Clone, Debug, Default, clap::Args)]
pub struct InputOptions {
    /// Read this format instead of recognising it; regex, words and rules have one entry on each line
    #[arg(long, value_name = "FORMAT", value_parser = InputFormat::parser(), help_heading = "Input")]
    from: Option<InputFormat>,

    #[command(flatten)]
    patterns: PatternReading,

    #[command(flatten)]
    formulas: FormulaReading,

    /// Work over exactly these letters, separated by commas [default: the input's; for `re:`, every character]
    #[arg(long, value_name = "LETTERS", value_delimiter = ',', allow_hyphen_values = true, help_heading = "Input")]
    alphabet: Vec<String>,

    /// Read this label as epsilon, in place of the format's own; may be repeated
    #[arg(long, value_name = "LABEL", help_heading = "Input", hide_short_help = true)]
    epsilon: Vec<String>,

    /// Read every label as a letter
    #[arg(long, conflicts_with = "epsilon", help_heading = "Input", hide_short_help = true)]
    no_epsilon: bool,

    /// Start at the state with this name; may be repeated. Among several files, it serves those without a start
    #[arg(long, value_name = "NAME", allow_hyphen_values = true, help_heading = "Input", hide_short_help = true)]
    initial: Vec<String>,

    /// Accept at the state with this name, or with '' at none; otherwise like --initial
    #[arg(long, value_name = "NAME", allow_hyphen_values = true, help_heading = "Input", hide_short_help = true)]
    accepting: Vec<String>,

    /// Whether each label of DOT or JFLAP input is one letter, a list of letters or a Boolean formula
    #[arg(long, value_name = "KIND", value_parser = one_of!(EdgeLabels), help_heading = "Input", hide_short_help = true)]
    labels: Option<EdgeLabels>,

    /// The encoding of text that is not UTF-8, such as windows-1252
    #[arg(long, value_name = "NAME", help_heading = "Input", hide_short_help = true)]
    encoding: Option<String>,

    /// The OpenFst symbol table of AT&T input
    #[arg(long, value_name = "FILE", help_heading = "Input", hide_short_help = true)]
    symbols: Option<PathBuf>,

    /// Whether AT&T input has an acceptor's columns or a transducer's, or which side of a transducer to keep
    #[arg(long, value_name = "KIND", value_parser = one_of!(AttColumns), help_heading = "Input", hide_short_help = true)]
    att_columns: Option<AttColumns>,

    /// Drop the weights of AT&T input
    #[arg(long, help_heading = "Input", hide_short_help = true)]
    ignore_weights: bool,

    #[command(flatten)]
    machines: MachineOptions,

    #[arg(skip)]
    skips_unreadable_rules: bool,
}

impl InputOptions {
    /// These options, such that a pattern gives the same NFA in every release.
    #[must_use]
    pub fn without_shortcuts(&self) -> Self {
        let mut options = self.clone();
        options.patterns.is_plain = true;
        options
    }

    /// These options, such that each rule that cannot be read is reported and left out. The command's status is then 2.
    #[must_use]
    pub fn skipping_unreadable_rules(&self) -> Self {
        Self { skips_unreadable_rules: true, ..self.clone() }
    }

    /// Reads one acceptor, shows its warnings and adds it to the statistics.
    pub fn read(&self, source: &Source, context: &mut Context) -> Result<Input> {
        self.read_any(source, context)?.into_acceptor()
    }

    /// Like [`read`](Self::read), for an acceptor or a machine with outputs.
    pub fn read_any(&self, source: &Source, context: &mut Context) -> Result<AnyInput> {
        Ok(self.read_all_any(std::slice::from_ref(source), context)?.remove(0))
    }

    /// Reads a list of rules, unless `--from` or the suffix names another format.
    pub fn read_rules(&self, source: &Source, context: &mut Context) -> Result<MachineInput> {
        let has_format = matches!(source, Source::File(path) if Format::from_path(path).is_some());
        let options = Self { from: self.from.or((!has_format).then_some(InputFormat::Rules)), ..self.clone() };
        options.read_any(source, context)?.into_machine("each line of a list has a name and a pattern")
    }

    /// Reads the acceptors of one operation.
    pub fn read_all(&self, sources: &[Source], context: &mut Context) -> Result<Vec<Input>> {
        self.read_all_any(sources, context)?.into_iter().map(AnyInput::into_acceptor).collect()
    }

    /// Reads the operands of one operation, of either kind.
    pub fn read_all_any(&self, sources: &[Source], context: &mut Context) -> Result<Vec<AnyInput>> {
        if sources.iter().filter(|source| matches!(source, Source::Unnamed | Source::Stdin)).count() > 1 {
            return Err(Failure::bad_input("only one input can be standard input"));
        }
        let files = sources.iter().filter(|source| !matches!(source, Source::Regex(_) | Source::Formula(_))).count();
        let options = self.read_options(context)?.keep_marked_states(files > 1);
        let dialects = self.patterns.dialects(sources.len())?;
        context.syntax = sources.first().map(|first| AnyDialect::for_patterns(dialects[0], first)).transpose()?;
        let read = |(source, dialect): (&Source, _)| {
            let options = options.clone().regex_syntax(AnyDialect::for_patterns(dialect, source)?);
            // A list is often compared with an automaton, whose lines would pass for words.
            let own_format = match (source, self.from) {
                (Source::File(path), Some(InputFormat::List(_))) if files > 1 => Format::from_path(path),
                _ => None,
            };
            self.read_source(source, dialect, own_format.into_iter().fold(options, ReadOptions::format), context)
        };
        let automata: Vec<_> = sources.iter().zip(dialects).map(read).collect::<Result<_>>()?;
        for (automaton, _) in &automata {
            if let Automaton::Machine(machine) = automaton {
                machine.document().unreadable_rules().iter().for_each(|rule| context.leave_out(rule));
            }
        }
        let file = automata.iter().map(|(automaton, _)| automaton).find(|automaton| automaton.format().is_some());
        for (source, (automaton, _)) in sources.iter().zip(&automata) {
            let letters = if self.alphabet.is_empty() { file } else { Some(automaton) };
            let letters = letters.filter(|one| one.letter_kind() != LetterKind::Bits).map(Automaton::letters);
            self.patterns.warn_of_misreading(source, file.and_then(Automaton::format), letters, context);
        }
        self.machines.apply(automata, context)
    }

    /// Reads the operands of one operation if all are temporal formulas, of which some questions need no automaton.
    pub fn read_formulas<const N: usize>(
        &self,
        sources: [&Source; N],
        context: &mut Context,
    ) -> Result<Option<[FormulaInput; N]>> {
        let streams = sources.iter().filter(|source| matches!(source, Source::Unnamed | Source::Stdin)).count();
        if !self.alphabet.is_empty() || streams > 1 || !sources.iter().all(|source| self.is_formula(source)) {
            return Ok(None);
        }
        let dialects = sources.iter().zip(self.patterns.dialects(N)?);
        let inputs = dialects
            .map(|(source, dialect)| self.read_formula(source, dialect, context))
            .collect::<Result<Vec<_>>>()?;
        for FormulaInput { formula, name } in &inputs {
            formula.warnings().iter().for_each(|warning| context.warn(format_args!("{name}: {warning}")));
        }
        Ok(inputs.try_into().ok())
    }

    fn is_formula(&self, source: &Source) -> bool {
        formulas::is_formula(source) || self.from == Some(InputFormat::Formula) && !matches!(source, Source::Regex(_))
    }

    fn read_formula(&self, source: &Source, dialect: Option<AnyDialect>, context: &Context) -> Result<FormulaInput> {
        self.formulas.read(source, self.patterns.formula_dialect(source, dialect)?, context)
    }

    /// A source's automaton and name.
    fn read_source(
        &self,
        source: &Source,
        dialect: Option<AnyDialect>,
        options: ReadOptions,
        context: &Context,
    ) -> Result<(Automaton, String)> {
        let name = source.to_string();
        // An error in a long pattern begins with its reason, and quotes the part that matters.
        let options = if source.is_long_pattern() { options } else { options.file_name(&name) };
        let automaton = if self.is_formula(source) {
            Automaton::Language(Language::from_formula(
                &self.read_formula(source, dialect, context)?.formula,
                &context.budget,
            )?)
        } else if let Source::Regex(pattern) = source {
            Automaton::Language(Language::regex_with(pattern, &options)?)
        } else {
            let mut meter = Meter::new(&context.budget, Phase::Read);
            let bytes = load(source, &mut meter)?;
            meter.pause();
            match mso::recognise(&bytes, &options)? {
                Some(program) => {
                    let config = context.naming_subformulas(mso::Config::new().budget(context.budget.clone()));
                    Automaton::Language(Language::from_program(&program, &config)?)
                }
                None => Automaton::parse_with(bytes, &options)?,
            }
        };
        let automaton = self.over_alphabet(automaton, &name, context)?;
        automaton.warnings().iter().for_each(|warning| context.warn(format_args!("{name}: {warning}")));
        Ok((automaton, name))
    }

    fn over_alphabet(&self, automaton: Automaton, name: &str, context: &Context) -> Result<Automaton> {
        if self.alphabet.is_empty() {
            return Ok(automaton);
        }
        if self.alphabet.iter().any(String::is_empty) {
            return Err(Failure::bad_input("--alphabet has an empty letter"));
        }
        // Blanks round a letter are only spacing, but a blank alone is a letter.
        let alphabet = Alphabet::new(
            self.alphabet.iter().map(|letter| Some(letter.trim()).filter(|l| !l.is_empty()).unwrap_or(letter)),
        );
        if matches!(automaton.letter_kind(), LetterKind::Names | LetterKind::Tracks)
            && let Some(letter) = automaton.letters().alphabet().names().find(|letter| alphabet.find(letter).is_none())
        {
            context.warn(format_args!("{name}: the letter `{letter}` is not in --alphabet, so its moves are dropped"));
        }
        Ok(automaton.over(alphabet.names())?)
    }

    fn read_options(&self, context: &Context) -> Result<ReadOptions> {
        let mut options = self.patterns.apply(ReadOptions::new().ignore_weights(self.ignore_weights));
        if let Some(format) = self.from {
            options = format.apply(options);
        }
        if self.no_epsilon || !self.epsilon.is_empty() {
            options = options.epsilon_labels(&self.epsilon);
        }
        if !self.initial.is_empty() {
            options = options.initial_states(&self.initial);
        }
        if !self.accepting.is_empty() {
            options = options.accepting_states(self.accepting.iter().filter(|name| !name.is_empty()));
        }
        if let Some(labels) = self.labels {
            options = options.edge_labels(labels);
        }
        if let Some(encoding) = &self.encoding {
            options = options.encoding(encoding);
        }
        if let Some(path) = &self.symbols {
            options = options.symbol_table(read_text(path)?);
        }
        if let Some(columns) = self.att_columns {
            options = options.att_columns(columns);
        }
        Ok(options.skip_unreadable_rules(self.skips_unreadable_rules).budget(context.budget.clone()))
    }
}

fn read_text(path: &Path) -> Result<String> {
    std::fs::read_to_string(path).map_err(|cause| Failure::io(format_args!("read {}", path.display()), &cause))
}
