//! One run of a command, from its limits to its exit status.

use std::fmt::Display;
use std::sync::Arc;

use nerode::formats::UnreadableRule;
use nerode::mso;
use nerode::{Budget, Syntax};

use crate::terminal::{self, Label};
use crate::{CommonOptions, Destination, Failure, Result, Stats, Status, count, guard, system};

/// What a command works with.
pub struct Context {
    /// The limits, with their clock running.
    pub budget: Budget,
    /// What `--stats` will write.
    pub stats: Stats,
    /// The dialect that was named for the inputs, which is also that of the result.
    pub(crate) syntax: Option<Syntax>,
    /// The warnings that are given only if the answer is no.
    pub(crate) doubts: Vec<String>,
    /// How many rules could not be read.
    left_out: usize,
    limits: Budget,
    quiet: bool,
    /// One of several inputs that are worked on side by side.
    is_part: bool,
}

/// Runs `command` under the common options, reports how it ended, and gives the exit status.
pub fn run(name: &str, options: &CommonOptions, command: impl FnOnce(&mut Context) -> Result<Status>) -> Status {
    let limits = options.limits();
    let mut budget = limits.start();
    if !options.quiet && terminal::shows_progress() {
        budget = budget.on_progress(|progress| terminal::show_progress(progress));
    }
    let stats_file = match options.stats.as_deref().map(|path| Destination::new(Some(path))).transpose() {
        Ok(file) => file,
        Err(failure) => return report(Err(failure)),
    };
    let ending = Arc::new(Ending { command: name.to_owned(), stats_file, budget: budget.clone() });
    let early_ending = Arc::clone(&ending);
    guard::install(&limits, move |failure| {
        early_ending.tell(Err(failure), Stats::default());
    });
    let mut context = Context::new(budget, limits, options.quiet);
    let result = command(&mut context);
    if matches!(result, Ok(Status::No)) {
        context.doubts.iter().for_each(|doubt| context.warn(doubt));
    }
    let result = result.and_then(|status| match context.left_out {
        0 => Ok(status),
        rules => Err(Failure::bad_input(format!("the answer leaves out {} that cannot be read", count(rules, "rule")))),
    });
    system::claim_ending();
    ending.tell(result, context.stats)
}

/// What it takes to tell how a command ended.
struct Ending {
    command: String,
    stats_file: Option<Destination>,
    budget: Budget,
}

impl Ending {
    fn tell(&self, result: Result<Status>, mut stats: Stats) -> Status {
        if let Some(file) = &self.stats_file {
            stats.set("command", self.command.as_str());
            stats.set("peak_memory_bytes", system::peak_memory());
            stats.record_ending(&self.budget, &result);
            if let Err(failure) = file.write_text(|out| writeln!(out, "{:#}", stats.into_json())) {
                report(result);
                return report(Err(failure));
            }
        }
        report(result)
    }
}

fn report(result: Result<Status>) -> Status {
    terminal::erase_progress();
    result.unwrap_or_else(|failure| {
        terminal::say(Label::Error, &failure);
        failure.caret.iter().for_each(|caret| terminal::say(Label::None, caret));
        failure.hint.iter().for_each(|hint| terminal::say(Label::Hint, hint));
        failure.status
    })
}

impl Context {
    fn new(budget: Budget, limits: Budget, quiet: bool) -> Self {
        Self {
            budget,
            stats: Stats::default(),
            syntax: None,
            doubts: Vec::new(),
            left_out: 0,
            limits,
            quiet,
            is_part: false,
        }
    }

    /// A context for one of `parts` inputs at work side by side: its own clock, and its share of memory and threads.
    pub fn part(&self, parts: usize) -> Self {
        // The time limit is now each input's.
        system::lift_deadline();
        let mut limits = self.limits.clone().threads((self.limits.thread_count() / parts).max(1));
        if let Some(bytes) = limits.memory_limit() {
            limits = limits.max_memory(bytes / parts);
        }
        Self { is_part: true, ..Self::new(limits.start(), limits, self.quiet) }
    }

    /// The limits for a command that gives all of them to each of its steps. Their clock is not running.
    pub fn limits_for_each_step(&self) -> Budget {
        system::lift_deadline();
        self.limits.clone()
    }

    /// Tells the user of a failure after which the command goes on.
    pub fn error(&self, failure: Failure) {
        report(Err(failure));
    }

    /// Tells the user of a rule that the command goes on without, and will fail for in the end.
    pub(crate) fn leave_out(&mut self, rule: &UnreadableRule) {
        self.error(Failure::bad_input(rule.to_string()).with_caret(rule.caret.as_deref()));
        self.left_out += 1;
    }

    /// What replaces the line of progress from any thread, if that line is shown.
    pub fn progress_line(&self) -> Option<fn(String)> {
        (!self.quiet && terminal::shows_progress()).then_some(terminal::show_progress)
    }

    /// The options of a program in MONA's language, such that progress names the subformula at work.
    pub fn naming_subformulas(&self, config: mso::Config) -> mso::Config {
        let Some(show) = self.progress_line().filter(|_| !self.is_part) else { return config };
        config.on_progress(move |subformula, progress| show(format!("{progress}: {subformula}")))
    }

    /// Tells the user of something that they may not expect.
    pub fn warn(&self, message: impl Display) {
        if !self.quiet {
            terminal::say(Label::Warning, message);
        }
    }

    /// Replaces the line of progress, if standard error is a terminal.
    pub fn progress(&self, message: impl Display) {
        if !self.quiet && terminal::shows_progress() {
            terminal::show_progress(message);
        }
    }

    /// Ends the command with its one line of summary, to which the time is added. A result that was cut short has none.
    pub fn summary(&self, message: impl Display) {
        if !self.quiet && !self.is_part && !Destination::has_lost_a_reader() {
            let seconds = self.budget.usage().elapsed().as_secs_f64();
            terminal::say(Label::None, format_args!("{message}; {seconds:.2} s"));
        }
    }

    /// The statistics, completed by what was spent and how the work ended.
    pub fn into_stats(mut self, result: &Result<Status>) -> Stats {
        self.stats.record_ending(&self.budget, result);
        self.stats
    }
}
