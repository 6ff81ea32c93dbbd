//! Reads a temporal formula. Each error has a place, and the DFA, the search and the formula itself agree.
#![no_main]

use std::time::Duration;

use libfuzzer_sys::fuzz_target;
use nerode_temporal::{Budget, Dialect, Formula, Options, Trace};

fuzz_target!(|input: &[u8]| {
    let Some((&choice, Ok(text))) = input.split_first().map(|(choice, text)| (choice, str::from_utf8(text))) else { return };
    if let Ok(trace) = text.parse::<Trace>() {
        assert_eq!(trace.to_string().parse::<Trace>().ok(), Some(trace));
    }
    let options = Options::new().dialect(Dialect::ALL.get(usize::from(choice % 4)).copied()).empty_trace(choice > 127);
    let formula = match Formula::parse_with(text, options) {
        Ok(formula) => formula,
        Err(error) => return assert!(error.column().is_some(), "{error}"),
    };
    let budget = Budget::new().threads(1).max_memory(4 << 20).timeout(Duration::from_millis(50));
    if let (Ok((dfa, _)), Ok(witness)) = (formula.to_dfa(&budget), formula.shortest_trace(&budget)) {
        assert_eq!(dfa.is_empty(), witness.is_none());
        assert!(witness.is_none_or(|trace| formula.holds_on(&trace, &Budget::new()) == Ok(true)));
    }
});
