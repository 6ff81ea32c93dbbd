//! Times `regex::RegexSet` on finding the first rule that matches each text.

use nerode_bench_peers::{Job, Result};
use regex::{RegexSet, RegexSetBuilder};

/// As much as Nerode's classifier may keep. The default is 2 MiB.
const CACHE_BYTES: usize = 64 << 20;

fn main() -> Result {
    let job = Job::from_arguments()?;
    let mut lines = job.input.lines().skip(1);
    let [mode, count] = [(); 2].map(|()| lines.next().unwrap_or_default());
    let place = |pattern: &str| if mode == "search" { pattern.to_owned() } else { format!(r"\A(?:{pattern})\z") };
    let mut builder = RegexSetBuilder::new(lines.by_ref().take(count.parse()?).map(place));
    let Ok(set) = builder.size_limit(usize::MAX).dfa_size_limit(CACHE_BYTES).build() else {
        println!("unsupported");
        return Ok(());
    };
    let texts: Vec<_> = lines.collect();
    let sum = |set: RegexSet| Ok(texts.iter().filter_map(|text| Some(1 + set.matches(text).iter().next()?)).sum());
    // A clone starts with an empty cache.
    job.repeat(|| vec![set.clone()], sum, |&sum| sum)
}
