//! The inputs of the commands that take a fixed number of automata.

use clap::ValueHint;
use nerode::{Language, LanguageError, Word};
use nerode_frontend::{
    AnyInput, Context, FormulaInput, Input, InputOptions, MachineInput, Outcome, OutputOptions, Result, Source, Status,
};

type Operation = fn(&Language, &Language) -> Result<Language, LanguageError>;

#[derive(clap::Args)]
pub(crate) struct One {
    /// A path, `-` or nothing for standard input, `re:PATTERN` or `ltlf:FORMULA`
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath)]
    input: Option<Source>,
    #[command(flatten)]
    reading: InputOptions,
}

impl One {
    /// The first of its shortest words, and its name. For a formula that needs no automaton.
    pub(crate) fn shortest_word(&self, context: &mut Context) -> Result<(Option<Word>, String)> {
        let source = self.input.as_ref().unwrap_or(&Source::Unnamed);
        if let Some([input]) = self.reading.read_formulas([source], context)? {
            return Ok((input.formula.shortest_trace(&context.budget)?.map(Word::from), input.name));
        }
        self.read(context).map(|input| (input.language.shortest_word(), input.name))
    }

    pub(crate) fn read(&self, context: &mut Context) -> Result<Input> {
        self.read_any(context)?.into_acceptor()
    }

    pub(crate) fn read_any(&self, context: &mut Context) -> Result<AnyInput> {
        self.reading.read_any(self.input.as_ref().unwrap_or(&Source::Unnamed), context)
    }
}

#[derive(clap::Args)]
pub(crate) struct Two {
    /// A path, `-` for standard input, `re:PATTERN` or `ltlf:FORMULA`
    #[arg(value_hint = ValueHint::FilePath)]
    a: Source,
    /// Likewise
    #[arg(value_hint = ValueHint::FilePath)]
    b: Source,
    #[command(flatten)]
    reading: InputOptions,
}

impl Two {
    /// Both inputs, if both are temporal formulas.
    pub(crate) fn read_formulas(&self, context: &mut Context) -> Result<Option<[FormulaInput; 2]>> {
        self.reading.read_formulas([&self.a, &self.b], context)
    }

    pub(crate) fn read(&self, context: &mut Context) -> Result<[Input; 2]> {
        let [a, b] = self.read_any(&self.reading, context)?;
        Ok([a.into_acceptor()?, b.into_acceptor()?])
    }

    /// Reads two acceptors, or two machines with outputs if either input is one.
    pub(crate) fn read_alike(&self, context: &mut Context) -> Result<Alike> {
        let hint = "the other input has outputs; --with-output OUTPUT makes it the acceptor of the words with one";
        Ok(match self.read_any(&self.reading.skipping_unreadable_rules(), context)? {
            [AnyInput::Acceptor(a), AnyInput::Acceptor(b)] => Alike::Acceptors(Box::new([a, b])),
            [a, b] => Alike::Machines(Box::new([a.into_machine(hint)?, b.into_machine(hint)?])),
        })
    }

    fn read_any(&self, reading: &InputOptions, context: &mut Context) -> Result<[AnyInput; 2]> {
        let mut inputs = reading.read_all_any(&self.sources(), context)?;
        Ok([inputs.remove(0), inputs.remove(0)])
    }

    fn sources(&self) -> [Source; 2] {
        [self.a.clone(), self.b.clone()]
    }

    /// Writes what `operation` makes from both.
    pub(crate) fn combine(
        &self,
        writing: &OutputOptions,
        context: &mut Context,
        operation: Operation,
    ) -> Result<Status> {
        fold(&self.sources(), &self.reading, writing, context, operation)
    }
}

/// Two inputs of one kind.
pub(crate) enum Alike {
    Acceptors(Box<[Input; 2]>),
    Machines(Box<[MachineInput; 2]>),
}

#[derive(clap::Args)]
pub(crate) struct Several {
    /// Two or more: paths, `-` for standard input, `re:PATTERN` or `ltlf:FORMULA`
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath, required = true, num_args = 2..)]
    inputs: Vec<Source>,
    #[command(flatten)]
    reading: InputOptions,
    #[command(flatten)]
    writing: OutputOptions,
}

impl Several {
    /// Writes what `operation` makes from all, going from left to right.
    pub(crate) fn fold(&self, context: &mut Context, operation: Operation) -> Result<Status> {
        fold(&self.inputs, &self.reading, &self.writing, context, operation)
    }
}

fn fold(
    sources: &[Source],
    reading: &InputOptions,
    writing: &OutputOptions,
    context: &mut Context,
    operation: Operation,
) -> Result<Status> {
    let destination = writing.destination()?;
    let inputs = reading.read_all(sources, context)?;
    let (first, others) = inputs.split_first().expect("the inputs are required");
    let result = others.iter().try_fold(first.language.clone(), |result, next| operation(&result, &next.language))?;
    let outcome = inputs.iter().map(|input| input.sizes).fold(Outcome::new(result), Outcome::made_from);
    writing.write(&outcome, &destination, context).map(|()| Status::Done)
}
