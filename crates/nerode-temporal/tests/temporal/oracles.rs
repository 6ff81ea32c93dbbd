//! Whole automata against those of Spot, LTLf2DFA and MONA.

use std::process::Command;

use nerode_formats::{Document, Format, ReadOptions, WriteOptions};
use nerode_symbolic::{Relation, WideAutomaton};
use nerode_temporal::{Budget, Dialect, Formula, Options};
use nerode_testkit::{Rng, for_each_seed, has_tool, is_available};

use crate::random_formulas::{Op, Tenses, random_formula};

/// Prints the automaton of each formula. The first argument is whether they are about the past.
const LTLF2DFA: &str = "
import sys
from ltlf2dfa.parser.ltlf import LTLfParser
from ltlf2dfa.parser.ppltl import PPLTLParser
parse = PPLTLParser() if sys.argv[1] == 'true' else LTLfParser()
for text in sys.argv[2:]:
    print(parse(text).to_dfa(mona_dfa_out=True), '--END--')
";

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn ours(text: &str, options: Options, name: impl Fn(usize, &str) -> String) -> WideAutomaton {
    let formula = Formula::parse_with(text, options).unwrap();
    let (dfa, variables) = formula.to_dfa(&Budget::new()).unwrap();
    let names = formula.atoms().iter().enumerate().map(|(number, atom)| name(number, atom));
    WideAutomaton::from_dfa(dfa, variables.into_iter().zip(names)).unwrap()
}

fn read(text: &str, format: Format) -> WideAutomaton {
    let document = nerode_formats::read_with(text, &ReadOptions::new().format(format).wide(true));
    document.unwrap_or_else(|error| panic!("{error}\n{text}")).to_wide(None, &Budget::new()).unwrap()
}

fn assert_same(ours: &WideAutomaton, theirs: &WideAutomaton, text: &str) {
    let [ours, theirs] = ours.aligned_with(theirs, &Budget::new()).unwrap();
    assert_eq!(ours.refute(&theirs, Relation::Equivalence, &Budget::new()), Ok(None), "{text}");
}

/// MONA's automaton reads one letter before the trace, and so does its second state.
fn read_mona(table: &str) -> WideAutomaton {
    let first = table.lines().find_map(|line| line.strip_prefix("State 0:")?.split("-> state ").nth(1)).unwrap();
    read(&table.replace("Initial state: 0", &format!("Initial state: {first}")), Format::Mona)
}

/// Operands in a row without parentheses, so that their binding is tested too.
fn row(rng: &mut Rng, signs: &[&str], operand: &mut dyn FnMut(&mut Rng) -> String) -> String {
    (0..rng.below(4)).fold(operand(rng), |text, _| format!("{text} {} {}", signs[rng.below(signs.len())], operand(rng)))
}

#[test]
fn spot_gives_the_same_languages_and_reads_our_hoa() {
    if !has_tool("ltlf2dfa") || !has_tool("autfilt") {
        return;
    }
    let (mut texts, options) = (Vec::new(), Options::new().dialect(Dialect::Spot));
    for_each_seed(200, |rng| {
        let sign = |op: Op| if op == Op::WeakNext { "X" } else { op.sign() }.to_owned();
        let signs = ["&", "|", "->", "<->", "xor", "U", "R", "W", "M"];
        texts.push(row(rng, &signs, &mut |rng| random_formula(rng, 5, Tenses::Future).spell(&sign)));
    });
    texts.push("X[2!] a | F[1:2] \"b c\" & G[1:3!] c & GFa".to_owned());
    let automata = Vec::from_iter(texts.iter().map(|text| ours(text, options, |_, atom| atom.to_owned())));
    let mut written = Vec::new();
    for automaton in &automata {
        Document::from(automaton.clone()).write_and_count(Format::Hoa, &mut written, &WriteOptions::new()).unwrap();
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, written).unwrap();
    let translated = output(Command::new("ltlf2dfa").args(texts.iter().map(|text| format!("--formula={text}"))));
    for stream in [translated, output(Command::new("autfilt").arg(file.path()))] {
        let theirs: Vec<_> = stream.trim_end().split_inclusive("--END--").collect();
        assert_eq!(theirs.len(), texts.len());
        for ((ours, theirs), text) in automata.iter().zip(theirs).zip(&texts) {
            assert_same(ours, &read(theirs, Format::Hoa), text);
        }
    }
}

#[test]
fn ltlf2dfa_gives_the_same_languages_with_the_empty_trace() {
    let has_module =
        Command::new("python3").args(["-c", "import ltlf2dfa"]).output().is_ok_and(|out| out.status.success());
    if !has_tool("mona") || !is_available("LTLf2DFA", has_module) {
        return;
    }
    let options = Options::new().dialect(Dialect::Ltlf2dfa).empty_trace(true);
    for (tenses, signs) in
        [(Tenses::Future, &["&", "|", "->", "<->", "U", "R"][..]), (Tenses::Past, &["&", "|", "->", "S"])]
    {
        let mut texts = Vec::new();
        for_each_seed(40, |rng| {
            let sign = |op: Op| match op {
                Op::Next => "X".to_owned(),
                Op::Xor | Op::WeakUntil | Op::StrongRelease | Op::Trigger => "|".to_owned(),
                _ => op.sign().to_owned(),
            };
            let text = row(rng, signs, &mut |rng| random_formula(rng, 4, tenses).spell(&sign));
            texts.push(if tenses == Tenses::Past { format!("({text}) & H true") } else { text });
        });
        let is_past = (tenses == Tenses::Past).to_string();
        let tables = output(Command::new("python3").args(["-c", LTLF2DFA, &is_past]).args(&texts));
        assert_eq!(tables.matches("--END--").count(), texts.len());
        for (table, text) in tables.split("--END--").zip(&texts) {
            assert_same(&ours(text, options, |_, atom| atom.to_uppercase()), &read_mona(table), text);
        }
    }
}

#[test]
fn mona_gives_the_same_languages_where_tenses_are_mixed() {
    if !has_tool("mona") {
        return;
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    for_each_seed(40, |rng| {
        let tenses = if rng.chance(0.8) { Tenses::Mixed } else { Tenses::Past };
        let text = random_formula(rng, 12, tenses).text();
        std::fs::write(&file, Formula::parse(&text).unwrap().to_mona_program()).unwrap();
        let table = output(Command::new("mona").args(["-q", "-u", "-w"]).arg(file.path()));
        assert_same(&ours(&text, Options::new(), |number, _| format!("P{number}")), &read_mona(&table), &text);
    });
}
