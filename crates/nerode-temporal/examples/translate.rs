//! Prints the size of the minimal DFA of a formula in Spot's syntax: `translate FILE [ROUTE]`.

use nerode_temporal::{Budget, Dialect, Formula, Options, Route};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args().skip(1);
    let text = std::fs::read_to_string(arguments.next().ok_or("name a file")?)?;
    let route = arguments.next().map_or(Ok(Route::Race), |name| name.parse())?;
    let budget = Budget::new().max_memory(2 << 30).start();
    let (dfa, _) = Formula::parse_with(&text, Options::new().dialect(Dialect::Spot))?.to_dfa_by(route, &budget)?;
    let live = dfa.states().filter(|&state| dfa.is_accepting(state) || !dfa.is_sink(state)).count();
    println!("{live} states, {} nodes", dfa.diagrams().nodes().len());
    Ok(())
}
