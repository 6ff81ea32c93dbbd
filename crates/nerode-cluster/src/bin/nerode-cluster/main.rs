//! The `nerode-cluster` program.

mod allocator;
mod local;
mod settings;

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use clap::{ArgGroup, Parser, ValueHint};
use nerode_cluster::{Cluster, Config, Error, ErrorKind, canonize_with};
use nerode_core::{Dfa, Nfa};
use nerode_frontend::{CommonOptions, Context, Failure, InputOptions, Outcome, OutputOptions, Result, Source, Status};
use nerode_frontend::{count, values};

#[global_allocator]
static ALLOCATOR: nerode_frontend::Allocator = nerode_frontend::Allocator;

/// Turns an NFA into its minimal DFA with the pooled memory of several machines
#[derive(Parser)]
#[command(
    name = "nerode-cluster",
    version,
    max_term_width = 110,
    group = ArgGroup::new("processes").required(true).args(["hosts", "local"]),
    after_help = "\
Process 0 writes the result. --threads and --max-memory hold for each process, --max-states for all together.
--secret-file keeps strangers out. Connections are not encrypted.
Exit status: 0 done, 2 bad input or usage or a lost process, 3 a limit was reached.

Examples:
  nerode-cluster input.ba --hosts hosts.txt --index 0 --secret-file secret -o minimal.ba    (likewise on each machine)
  nerode-cluster input.ba --local 4 --checkpoint saved -o minimal.ba"
)]
struct Arguments {
    /// A path, `-` or nothing for standard input, or `re:PATTERN`; the same automaton on every machine
    #[arg(value_name = "IN", value_hint = ValueHint::FilePath)]
    input: Option<Source>,

    /// Add the dead state, so that every state has a move on every letter
    #[arg(long)]
    complete: bool,

    /// The address of each process as `host:port`, one on each line
    #[arg(long, value_name = "FILE", requires = "index", help_heading = "Cluster")]
    hosts: Option<PathBuf>,

    /// Which of the addresses is this process's, counted from 0
    #[arg(long, value_name = "I", requires = "hosts", conflicts_with = "local", help_heading = "Cluster")]
    index: Option<usize>,

    /// Admit only processes that prove that they hold the secret in FILE (--local makes its own)
    #[arg(long, value_name = "FILE", help_heading = "Cluster")]
    secret_file: Option<PathBuf>,

    /// Start N processes on this machine, which share its cores and memory
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256), help_heading = "Cluster")]
    local: Option<u16>,

    /// Be process I of those that --local started
    #[arg(long, value_name = "I", requires = "local", hide = true)]
    child: Option<usize>,

    /// Stop if a process has not appeared after this long [default: 60s]
    #[arg(long, value_name = "TIME", value_parser = values::duration, help_heading = "Cluster")]
    connect_timeout: Option<Duration>,

    /// Stop if a process has been silent for this long [default: 20s]
    #[arg(long, value_name = "TIME", value_parser = values::duration, help_heading = "Cluster")]
    peer_timeout: Option<Duration>,

    /// Save the work in DIR, and resume from what is there
    #[arg(long, value_name = "DIR", help_heading = "Cluster")]
    checkpoint: Option<PathBuf>,

    /// Save this often [default: a tenth of the time so far, from 0.5s to 60s]
    #[arg(long, value_name = "TIME", value_parser = values::duration, requires = "checkpoint", help_heading = "Cluster")]
    checkpoint_every: Option<Duration>,

    #[command(flatten)]
    reading: InputOptions,
    #[command(flatten)]
    writing: OutputOptions,
    #[command(flatten)]
    common: CommonOptions,
}

fn main() -> ExitCode {
    let mut arguments = Arguments::parse();
    if let Some(processes) = arguments.local {
        local::share_machine(&mut arguments.common, processes.into(), arguments.child.is_some());
    }
    // A worker's panic comes back as an error, and is reported as one.
    let report_panic = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if std::thread::current().name() != Some(nerode_cluster::WORKER_THREAD) {
            report_panic(panic);
        }
    }));
    ExitCode::from(nerode_frontend::run("cluster", &arguments.common, |context| {
        allocator::keep_large_blocks_off_the_heap();
        arguments.run(context).map(|()| Status::Done)
    }))
}

impl Arguments {
    fn run(&self, context: &mut Context) -> Result<()> {
        if let Some(index) = self.child {
            let (nfa, cluster) = local::join_parent(index)?;
            return self.canonize(&nfa, cluster, context).map(drop);
        }
        let listed = self.listed_cluster(context)?;
        let destination = self.index.is_none_or(|index| index == 0).then(|| self.writing.destination()).transpose()?;
        // A checkpoint belongs to one NFA, and must resume in later releases too.
        let input = self.reading.without_shortcuts().read(&self.input.clone().unwrap_or_default(), context)?;
        let language = input.language.listed()?;
        let nfa = language.nfa();
        let (cluster, children) = match listed {
            Some(cluster) => (cluster, local::Children::default()),
            None => local::start(self.local.map_or(1, usize::from), nfa)?,
        };
        let (dfa, work) = self.canonize(nfa, cluster, context)?;
        children.wait(&mut context.stats);
        let Some((dfa, destination)) = dfa.zip(destination) else {
            context.summary(format_args!("{work}; process 0 has the result"));
            return Ok(());
        };
        let outcome = Outcome::new(input.language.with_automaton(dfa)).strategy(format_args!("cluster, {work}"));
        let written = self.writing.write(&outcome.made_from(input.sizes), &destination, context);
        context.stats.set("strategy", "cluster");
        written
    }

    /// The processes that `--hosts` names, if it is given.
    fn listed_cluster(&self, context: &Context) -> Result<Option<Cluster>> {
        let secret = self.secret_file.as_deref().map(settings::read_secret).transpose()?;
        let Some((path, index)) = self.hosts.as_deref().zip(self.index) else { return Ok(None) };
        let cluster = secret.into_iter().fold(settings::read_hosts(path, index)?, Cluster::secret);
        if cluster.is_open_to_strangers() {
            context
                .warn("without --secret-file, whoever reaches a process's port can end the job or change its result");
        }
        Ok(Some(cluster))
    }

    /// Gives the result, if this is process 0, and a few words on the work.
    fn canonize(&self, nfa: &Nfa, cluster: Cluster, context: &mut Context) -> Result<(Option<Dfa>, String)> {
        context.stats.set("process", self.index.or(self.child).unwrap_or(0));
        let outcome = canonize_with(nfa, cluster, &self.config(context)).map_err(|error| self.failure(&error))?;
        context.stats.set("subsets", outcome.subsets());
        context.stats.set("resumed_subsets", outcome.resumed_subsets());
        context.stats.set("refinement_rounds", outcome.refinement_rounds());
        context.stats.set("cluster_bytes_stored", outcome.bytes_stored());
        context.stats.set("cluster_bytes_sent", outcome.bytes_sent());
        let mut work = count(outcome.subsets() as usize, "subset");
        if outcome.resumed_subsets() > 0 {
            work += &format!(" (resumed at {})", outcome.resumed_subsets());
        }
        Ok((outcome.into_dfa(), work))
    }

    fn config(&self, context: &Context) -> Config {
        let mut config = Config::new().budget(context.budget.clone()).complete(self.complete);
        if let Some(time) = self.connect_timeout {
            config = config.connect_timeout(time);
        }
        if let Some(time) = self.peer_timeout {
            config = config.peer_timeout(time);
        }
        if let Some(directory) = &self.checkpoint {
            config = config.checkpoint(directory);
        }
        if let Some(time) = self.checkpoint_every {
            config = config.checkpoint_interval(time);
        }
        config
    }

    fn failure(&self, error: &Error) -> Failure {
        if let Some(error) = error.core_error() {
            return error.clone().into();
        }
        let failure = Failure::bad_input(error.to_string());
        match error.kind() {
            ErrorKind::Limit => Failure::new(Status::Limit, error.to_string()),
            ErrorKind::Mismatch => failure.hint("give every process the same input, options, secret and --threads"),
            ErrorKind::PeerLost if self.checkpoint.is_some() => failure.hint("the same commands will resume the job"),
            _ => failure,
        }
    }
}
