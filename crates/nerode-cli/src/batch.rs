//! Many inputs at once, with `--out-dir`.

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use nerode::Limit;
use nerode::formats::List;
use nerode_core::support::run_jobs;
use nerode_frontend::{Context, Destination, Failure, Result, Sizes, Source, Stats, Status, count, print};

/// What the table says of an input that succeeded.
pub(crate) struct Row {
    pub(crate) input: Sizes,
    pub(crate) output: Sizes,
}

type Work<'a> = dyn Fn(&Source, &Destination, &mut Context) -> Result<Row> + Sync + 'a;

struct Job<'a> {
    source: &'a Source,
    target: PathBuf,
    result: Result<Row>,
    seconds: f64,
    stats: Stats,
}

/// The input of a command that was given no directory.
pub(crate) fn only(inputs: &[Source]) -> Result<&Source> {
    match inputs {
        [] => Ok(&Source::Unnamed),
        [source] => Ok(source),
        _ => {
            Err(Failure::bad_input("there are several inputs and one output").hint("--out-dir writes a file for each"))
        }
    }
}

/// Runs `work` from each input to a file of the same name in `directory`, with `suffix` if there is one.
pub(crate) fn run(
    inputs: &[Source],
    directory: &Path,
    suffix: Option<&str>,
    context: &mut Context,
    work: &Work<'_>,
) -> Result<Status> {
    let mut jobs = plan(inputs, directory, suffix)?;
    let (total, finished) = (jobs.len(), AtomicUsize::new(0));
    let workers = context.budget.thread_count().min(total);
    context.progress(format_args!("0 of {total} files"));
    run_jobs(&mut vec![(); workers], jobs.iter_mut(), |(), job| {
        job.run(context.part(workers), work);
        context.progress(format_args!("{} of {total} files", finished.fetch_add(1, Relaxed) + 1));
        Ok(())
    })?;
    // A file that outgrew its share of the memory gets all of it, so no result depends on the number of cores.
    let outgrew = |job: &&mut Job<'_>| job.result.as_ref().is_err_and(|f| matches!(f.limit(), Some(Limit::Memory(_))));
    for job in jobs.iter_mut().filter(outgrew).filter(|_| workers > 1) {
        context.progress(format_args!("again with all the memory: {}", job.source));
        job.run(context.part(1), work);
    }

    print(|out| write_table(&jobs, out))?;
    let statuses: Vec<_> = jobs.iter().filter_map(|job| job.result.as_ref().err()).map(Failure::status).collect();
    let stopped = statuses.iter().filter(|&&status| status == Status::Limit).count();
    let (done, bad) = (total - statuses.len(), statuses.len() - stopped);
    context.summary(format_args!("{}: {done} done, {bad} bad, {stopped} stopped by a limit", count(total, "file")));
    jobs.into_iter().for_each(|job| context.stats.push("files", job.stats.into_json()));
    Ok(gravest(&statuses))
}

/// The status of a command whose inputs ended with these. The gravest is a result that failed its verification.
pub(crate) fn gravest(statuses: &[Status]) -> Status {
    let by_gravity = [Status::No, Status::BadInput, Status::Limit];
    by_gravity.into_iter().find(|status| statuses.contains(status)).unwrap_or(Status::Done)
}

/// Names the outputs, and makes sure that none overwrites another or an input.
fn plan<'a>(inputs: &'a [Source], directory: &Path, suffix: Option<&str>) -> Result<Vec<Job<'a>>> {
    let path_of = |source: &'a Source| match source {
        Source::File(path) => Ok(path),
        _ => Err(Failure::bad_input(format!("--out-dir needs files to name its results after, and {source} is none"))),
    };
    let paths = inputs.iter().map(path_of).collect::<Result<Vec<_>>>()?;
    if paths.is_empty() {
        return Err(Failure::bad_input("--out-dir needs at least one input file"));
    }
    let originals: HashMap<_, _> = paths.iter().filter_map(|&path| Some((path.canonicalize().ok()?, path))).collect();
    let (mut jobs, mut writers) = (Vec::new(), HashMap::new());
    for (source, path) in inputs.iter().zip(paths) {
        let mut target = directory.join(path.file_name().unwrap_or("result".as_ref()));
        // The lines of an automaton would be read back as words.
        if let Some(suffix) = suffix.or((List::from_path(path) == Some(List::Words)).then_some("json")) {
            if target.extension().is_some_and(|last| last.eq_ignore_ascii_case("gz")) {
                target.set_extension("");
            }
            target.set_extension(suffix);
        }
        if let Some(input) = target.canonicalize().ok().and_then(|target| originals.get(&target)) {
            return Err(Failure::bad_input(format!("a result would replace the input {}", input.display()))
                .hint("choose another --out-dir"));
        }
        if let Some(other) = writers.insert(target.clone(), source) {
            return Err(Failure::bad_input(format!(
                "{other} and {source} would both be written to {}",
                target.display()
            )));
        }
        let result = Err(Failure::bad_input("not started"));
        jobs.push(Job { source, target, result, seconds: 0.0, stats: Stats::default() });
    }
    std::fs::create_dir_all(directory)
        .map_err(|cause| Failure::io(format_args!("create {}", directory.display()), &cause))?;
    Ok(jobs)
}

impl Job<'_> {
    fn run(&mut self, mut context: Context, work: &Work<'_>) {
        self.result = Destination::new(Some(&self.target)).and_then(|target| work(self.source, &target, &mut context));
        self.seconds = context.budget.usage().elapsed().as_secs_f64();
        context.stats.set("name", self.source.to_string());
        self.stats = context.into_stats(&self.result.as_ref().map(|_| Status::Done).map_err(Failure::clone));
    }
}

fn write_table(jobs: &[Job<'_>], out: &mut dyn Write) -> io::Result<()> {
    let width = jobs.iter().map(|job| job.source.to_string().chars().count()).fold("file".len(), usize::max);
    writeln!(
        out,
        "{:width$}  {:>10}  {:>10}  {:>10}  {:>8}  result",
        "file", "states in", "states out", "complete", "time"
    )?;
    for job in jobs {
        let (sizes, result) = match &job.result {
            Ok(row) => ([Some(row.input.states), Some(row.output.states), row.output.complete_states], "ok".to_owned()),
            Err(failure) => ([None; 3], failure.to_string()),
        };
        let [input, output, complete] = sizes.map(|size| size.map_or("-".to_owned(), |size| size.to_string()));
        let (name, seconds) = (job.source.to_string(), job.seconds);
        writeln!(out, "{name:width$}  {input:>10}  {output:>10}  {complete:>10}  {seconds:>6.2} s  {result}")?;
    }
    Ok(())
}
