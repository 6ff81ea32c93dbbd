//! From the names of engines to the engines that run on a case.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::peers::Peer;
use super::{Engine, InProcess, Runner, command, ours};
use crate::Result;
use crate::cases::{Case, Task};
use crate::options::Options;
use crate::row::{Row, Status};

const RESERVED: [&str; 6] = ["nerode", "program", "fixed", "eight", "peers", "published"];

pub(crate) struct Engines<'a> {
    options: &'a Options,
    /// Where the peers' runners are built.
    directory: PathBuf,
    /// The user's peers.
    added: Vec<Engine>,
    /// Each peer that was looked for, or the command that installs it.
    found: BTreeMap<&'static str, std::result::Result<Engine, String>>,
}

impl<'a> Engines<'a> {
    pub(crate) fn new(options: &'a Options, directory: PathBuf) -> Result<Self> {
        let mut added: Vec<Engine> = Vec::new();
        let commands = options.peers.iter().map(|(name, template)| {
            if command::placeholders(template).next().is_none() {
                return Err(format!("the command of `{name}` must name its input as a format, such as {{ba}}"));
            }
            Ok((name, Runner::Harness(InProcess::Command { template: template.clone() })))
        });
        let runners = options.runners.iter().map(|(name, line)| {
            Ok((name, Runner::Program(["sh", "-c", &format!("{line} \"$@\""), name].map(Into::into).to_vec())))
        });
        let builds = options.builds.iter().map(|(name, program)| {
            let program = std::fs::canonicalize(program).map_err(|error| format!("{program}: {error}"))?;
            let threads = options.threads.map_or_else(String::new, |threads| format!("threads={threads}"));
            Ok((name, Runner::Build(program, threads)))
        });
        for peer in commands.chain(runners).chain(builds) {
            let (name, runner) = peer?;
            let is_known = RESERVED.contains(&name.as_str()) || Peer::named(name).is_some();
            if is_known || added.iter().any(|engine| &engine.name == name) {
                return Err(format!("the name `{name}` is taken").into());
            }
            added.push(Engine { name: name.clone(), version: String::new(), runner });
        }
        Ok(Self { options, directory, added, found: BTreeMap::new() })
    }

    /// The names of the engines that are to run on `case`, installed or not.
    pub(crate) fn names(&self, case: &Case) -> Result<Vec<String>> {
        if !self.options.engines.is_empty() {
            return self.expand(&self.options.engines, case);
        }
        for options in case.engines.iter().filter_map(|name| name.strip_prefix("nerode:")) {
            ours::check_options(case.task, options).map_err(|error| format!("{}: {error}", case.name))?;
        }
        self.expand(&case.engines, case)
    }

    /// The cases that have an engine, each with those that are installed.
    pub(crate) fn plan<'c>(&mut self, cases: &'c [Case]) -> Result<Vec<(&'c Case, Vec<Engine>)>> {
        let names = cases.iter().map(|case| self.names(case)).collect::<Result<Vec<_>>>()?;
        for asked in self.options.engines.iter().filter(|name| !["peers", "fixed", "eight"].contains(&name.as_str())) {
            if !names.iter().flatten().any(|name| name == asked) {
                let refusal =
                    asked.strip_prefix("nerode:").and_then(|text| ours::check_options(cases[0].task, text).err());
                let cause = refusal.map_or_else(String::new, |error| format!(": {error}"));
                return Err(format!("the engine `{asked}` suits none of these cases{cause}").into());
            }
        }
        let mut plan = Vec::new();
        for (case, names) in cases.iter().zip(names) {
            plan.push((case, self.resolve(&names, case)?));
        }
        plan.retain(|(_, engines)| !engines.is_empty());
        if plan.is_empty() { Err("no engine is left to run".into()) } else { Ok(plan) }
    }

    /// The engines to ask for the answer to `case`, in order.
    pub(crate) fn witnesses(&mut self, case: &Case) -> Result<Vec<Engine>> {
        let usual = ["nerode", "peers", "fixed"].map(String::from);
        let names = self.expand(if self.options.engines.is_empty() { &usual } else { &self.options.engines }, case)?;
        self.resolve(&names, case)
    }

    /// A row for each peer that was wanted and is not installed.
    pub(crate) fn skipped(&self) -> Vec<Row> {
        let row = |(name, found): (&&str, &std::result::Result<_, String>)| {
            let note = found.as_ref().err()?.clone();
            Some(Row { engine: name.to_string(), status: Status::Skipped, note, ..Row::default() })
        };
        self.found.iter().filter_map(row).collect()
    }

    /// Replaces groups by their members, and drops the engines that cannot do the work.
    fn expand(&self, names: &[String], case: &Case) -> Result<Vec<String>> {
        let members = |name: &String| match name.as_str() {
            "peers" => {
                let added = self.added.iter().map(|engine| engine.name.as_str());
                Peer::ALL.map(Peer::name).into_iter().chain(added).map(String::from).collect()
            }
            "fixed" => ours::fixed_options(case.task).iter().map(|options| format!("nerode:{options}")).collect(),
            "eight" => {
                let both = |algorithm| ["off", "on"].map(|setting| format!("nerode:{algorithm}+simulation={setting}"));
                ["subset", "brzozowski", "otf", "brzozowski-otf"].into_iter().flat_map(both).collect()
            }
            "nerode" if case.task == Task::Decide => vec!["program".to_owned()],
            _ => vec![name.clone()],
        };
        let mut expanded = Vec::new();
        for name in names.iter().flat_map(members) {
            // A whole command is compared with our whole command.
            let is_command = self.options.peers.iter().any(|(peer, _)| *peer == name);
            for name in is_command.then(|| "program".to_owned()).into_iter().chain([name]) {
                if self.suits(&name, case)? && !expanded.contains(&name) {
                    expanded.push(name);
                }
            }
        }
        Ok(expanded)
    }

    fn suits(&self, name: &str, case: &Case) -> Result<bool> {
        let is_one_dfa = matches!(case.task, Task::Canonize | Task::Minimize) && case.source.count == 1;
        let added = self.added.iter().find(|engine| engine.name == name);
        Ok(match (name, name.strip_prefix("nerode:"), Peer::named(name), added) {
            ("nerode", ..) => true,
            ("program", ..) => is_one_dfa || case.task == Task::Decide,
            (_, Some(options), ..) => ours::check_options(case.task, options).is_ok(),
            (_, _, Some(peer), _) => peer.does(case),
            (.., Some(Engine { runner: Runner::Harness(_), .. })) => is_one_dfa,
            (.., Some(Engine { runner: Runner::Build(..), .. })) => true,
            (.., Some(_)) => matches!(case.task, Task::Canonize | Task::Minimize | Task::Regex | Task::Include),
            _ => {
                let peers = Peer::ALL.map(Peer::name).join(", ");
                let known = format!("nerode, nerode:OPTIONS, fixed, eight, program, peers, {peers}");
                return Err(format!("no engine is named `{name}`; there are {known}").into());
            }
        })
    }

    fn resolve(&mut self, names: &[String], case: &Case) -> Result<Vec<Engine>> {
        let mut engines = Vec::new();
        for name in names {
            engines.extend(match (Peer::named(name), self.added.iter().find(|engine| &engine.name == name)) {
                (Some(peer), _) => self.find(peer),
                (_, Some(engine)) => Some(engine.clone()),
                _ => Some(self.ours(name, case.task)?),
            });
        }
        Ok(engines)
    }

    fn find(&mut self, peer: Peer) -> Option<Engine> {
        let look = || {
            let found = peer.find(&self.directory);
            found.inspect_err(|install| eprintln!("skipping {}; to get it: {install}", peer.name()))
        };
        self.found.entry(peer.name()).or_insert_with(look).clone().ok()
    }

    fn ours(&self, name: &str, task: Task) -> Result<Engine> {
        let threads = |prefix| self.options.threads.map_or_else(String::new, |threads| format!("{prefix}{threads}"));
        let runner = if task == Task::Decide {
            InProcess::Decider { threads: self.options.threads }
        } else if name == "program" {
            let program = command::quote(&std::env::current_exe()?.with_file_name("nerode"));
            InProcess::Command { template: format!("{program} canonize --quiet {{ba}}{}", threads(" --threads ")) }
        } else {
            let options = name.strip_prefix("nerode:").unwrap_or_default();
            InProcess::Nerode { options: format!("{options}{}", threads("+threads=")), memory: 0 }
        };
        let version = env!("CARGO_PKG_VERSION").to_owned();
        Ok(Engine { name: name.to_owned(), version, runner: Runner::Harness(runner) })
    }
}
