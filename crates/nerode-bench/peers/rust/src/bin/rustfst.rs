//! Times rustfst on unweighted acceptors.

use nerode_bench_peers::{Automaton, Job, Result, complete_size};
use rustfst::algorithms::determinize::determinize;
use rustfst::algorithms::minimize;
use rustfst::prelude::*;

type Acceptor = VectorFst<TropicalWeight>;

fn main() -> Result {
    let mut job = Job::from_arguments()?;
    let convert = |automaton: Automaton| Ok((acceptor(&automaton)?, automaton.letters));
    let inputs = job.automata()?.into_iter().map(convert).collect::<Result<Vec<_>>>()?;
    let minimal = |(mut fst, letters): (Acceptor, usize)| {
        minimize(&mut fst)?;
        Ok((fst, letters))
    };
    let answer = |(fst, letters): &(Acceptor, usize)| {
        let moves = fst.states_iter().map(|state| fst.num_trs(state).unwrap_or(0)).sum();
        complete_size(fst.num_states(), moves, *letters)
    };
    if job.task == "minimize" {
        return job.repeat(|| inputs.clone(), minimal, answer);
    }
    job.repeat(|| inputs.iter().collect(), |(fst, letters)| minimal((determinize(fst)?, *letters)), answer)
}

fn acceptor(automaton: &Automaton) -> Result<Acceptor> {
    let mut fst = Acceptor::new();
    fst.add_states(automaton.states);
    fst.set_start(0)?;
    for &state in &automaton.accepting {
        fst.set_final(state as StateId, TropicalWeight::one())?;
    }
    for &[source, letter, target] in &automaton.moves {
        // Label 0 is epsilon.
        let label = letter as Label + 1;
        fst.add_tr(source as StateId, Tr::new(label, label, TropicalWeight::one(), target as StateId))?;
    }
    fst.compute_and_update_properties_all()?;
    Ok(fst)
}
