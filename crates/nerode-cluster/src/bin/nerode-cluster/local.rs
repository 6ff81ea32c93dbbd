//! `--local`: this process is process 0, and starts the others with its own arguments.
//!
//! A child binds a free loopback port and prints the address. It then reads all addresses, a random secret and the
//! automaton from its standard input, so no other user sees the secret, and the input is read once and may be a pipe.
//! At its end it prints its statistics.

use std::fmt::Display;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener};
use std::process::{Child, ChildStdout, Command, Stdio};

use nerode_cluster::{Cluster, Secret};
use nerode_core::{Budget, Nfa};
use nerode_frontend::{CommonOptions, Failure, Result, Stats, default_memory_limit};
use serde_json::Value;

type SecretBytes = [u8; 32];

/// Divides the default threads and memory among the processes, and leaves the talking to the parent.
pub(crate) fn share_machine(options: &mut CommonOptions, processes: usize, is_child: bool) {
    let cores = (Budget::new().thread_count() / processes).max(1);
    options.threads = options.threads.or(u16::try_from(cores).ok());
    options.max_memory = options.max_memory.or_else(|| Some(default_memory_limit()? / processes));
    if is_child {
        (options.quiet, options.stats) = (true, Some("-".into()));
    }
}

/// The other processes. Dropping this ends those that still run.
#[derive(Default)]
pub(crate) struct Children {
    processes: Vec<Child>,
    outputs: Vec<BufReader<ChildStdout>>,
}

impl Children {
    /// Waits for them to end, and adds their statistics to `stats`.
    pub(crate) fn wait(mut self, stats: &mut Stats) {
        for output in &mut self.outputs {
            stats.push("other_processes", serde_json::from_reader(output).unwrap_or(Value::Null));
        }
    }

    /// Starts a process, and gives its address.
    fn spawn(&mut self, index: usize) -> io::Result<String> {
        let mut command = Command::new(std::env::current_exe()?);
        command.arg(format!("--child={index}")).args(std::env::args_os().skip(1));
        // A child's failure reaches this process over the network, and would be shown twice.
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
        let mut output = BufReader::new(child.stdout.take().expect("a piped output"));
        self.processes.push(child);
        let mut address = String::new();
        output.read_line(&mut address)?;
        self.outputs.push(output);
        match address.trim().parse::<std::net::SocketAddr>() {
            Ok(address) => Ok(address.to_string()),
            Err(_) => Err(io::Error::other("it ended before it listened")),
        }
    }
}

impl Drop for Children {
    fn drop(&mut self) {
        for child in &mut self.processes {
            let _ = child.kill();
            let _ = child.wait();
        }
    }
}

/// Starts all processes but the first.
pub(crate) fn start(processes: usize, nfa: &Nfa) -> Result<(Cluster, Children)> {
    let mut children = Children::default();
    if processes == 1 {
        return Ok((Cluster::alone(), children));
    }
    let (listener, address) = listen().map_err(|cause| cannot_start(0, cause))?;
    let mut addresses = vec![address];
    for index in 1..processes {
        addresses.push(children.spawn(index).map_err(|cause| cannot_start(index, cause))?);
    }
    let mut secret = SecretBytes::default();
    getrandom::fill(&mut secret).map_err(|cause| cannot_start(0, cause))?;
    let assignment = serde_json::to_vec(&(&addresses, secret, nfa)).map_err(|cause| cannot_start(1, cause))?;
    for (child, index) in children.processes.iter_mut().zip(1..) {
        let mut input = child.stdin.take().expect("a piped input");
        input.write_all(&assignment).map_err(|cause| cannot_start(index, cause))?;
    }
    Ok((cluster(addresses, 0, secret, listener).map_err(|cause| cannot_start(0, cause))?, children))
}

/// The child's side of [`start`].
pub(crate) fn join_parent(index: usize) -> Result<(Nfa, Cluster)> {
    let join = || -> Result<_, Box<dyn std::error::Error>> {
        let (listener, address) = listen()?;
        writeln!(io::stdout(), "{address}")?;
        let mut assignment = Vec::new();
        io::stdin().read_to_end(&mut assignment)?;
        let (addresses, secret, nfa) = serde_json::from_slice(&assignment)?;
        Ok((nfa, cluster(addresses, index, secret, listener)?))
    };
    join().map_err(|cause| cannot_start(index, cause))
}

fn cluster(
    addresses: Vec<String>,
    index: usize,
    secret: SecretBytes,
    listener: TcpListener,
) -> Result<Cluster, nerode_cluster::Error> {
    Ok(Cluster::new(addresses, index)?.secret(Secret::new(secret)?).listener(listener))
}

fn listen() -> io::Result<(TcpListener, String)> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
    let address = listener.local_addr()?.to_string();
    Ok((listener, address))
}

fn cannot_start(index: usize, cause: impl Display) -> Failure {
    Failure::bad_input(format!("cannot start process {index}: {cause}"))
}
