//! Feeds one reader, which `NERODE_FUZZ` names: a format, `regex`, `words`, `outputs` for machines, `mona-automata`, `wide` for
//! any format with diagrams, or nothing for recognition.
//!
//! No input may panic. What is read must also keep its language through the writer of any format that takes it.
#![no_main]

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use nerode_core::Budget;
use nerode_formats::{
    AnyDocument, AttColumns, Document, EdgeLabels, ErrorKind, Format, ReadOptions, WriteOptions, align, read, read_any,
    read_regex, read_regex_with, read_with,
};
use nerode_testkit::naive_canonize;

/// Larger automata are only read, since the comparison is exponential.
const MAX_STATES: usize = 10;
const MAX_LETTERS: usize = 40;
const MAX_OUTPUT_BYTES: usize = 1 << 14;
const BINARY_HEADER_BYTES: usize = 76;

static READER: LazyLock<String> = LazyLock::new(|| std::env::var("NERODE_FUZZ").unwrap_or_default());

fuzz_target!(|input: &[u8]| {
    let mut hasher = DefaultHasher::new();
    input.hash(&mut hasher);
    let choice = hasher.finish() as usize;
    let options = settling(choice >> 16, ReadOptions::new().budget(Budget::new().max_memory(1 << 20)));
    let document = match READER.as_str() {
        "" => read_with(input, &options),
        "words" => return words(&String::from_utf8_lossy(input)),
        "outputs" => return machine(input, Format::ALL[choice % Format::ALL.len()], &options),
        "regex" => read_regex_with(&String::from_utf8_lossy(input), &options.regex_bytes(choice >> 8 & 1 == 1)),
        "binary" => read_with(with_checksums(input), &options.format(Format::Binary)),
        "mona-automata" => read_with(input, &options.format(Format::Mona)),
        "wide" => return wide(&with_wide_checksums(input), Format::ALL[choice % Format::ALL.len()], options),
        "att" => read_att(input, choice >> 8, options.format(Format::Att)),
        name => read_with(input, &options.format(name.parse().expect("NERODE_FUZZ names a reader"))),
    };
    match document {
        Ok(document) => round_trip(&document, Format::ALL[choice % Format::ALL.len()]),
        Err(error) => assert!(!error.to_string().contains(char::is_control), "{error:?}"),
    }
});

/// Now and then, an option that settles a doubt.
fn settling(choice: usize, options: ReadOptions) -> ReadOptions {
    match choice % 24 {
        0 => options.epsilon_labels([""]),
        1 => options.epsilon_labels(["0"]),
        2 => options.initial_states(["0"]),
        3 => options.accepting_states(["1"]),
        4 => options.ignore_weights(true),
        5..=7 => options.edge_labels(EdgeLabels::ALL[choice % EdgeLabels::ALL.len()]),
        _ => options,
    }
}

/// What is written of a machine must be read again.
fn machine(input: &[u8], format: Format, options: &ReadOptions) {
    let mut bytes = Vec::new();
    if let Ok(AnyDocument::Machine(machine)) = read_any(input, options)
        && machine.write(format, &mut bytes, &WriteOptions::new().budget(options.limits().clone())).is_ok()
        && let Err(error) = read_any(&bytes, &ReadOptions::new())
    {
        panic!("{format}: {error}\n{}", String::from_utf8_lossy(&bytes));
    }
}

/// What is written of a wide automaton must be read again, with its language.
fn wide(input: &[u8], format: Format, options: ReadOptions) {
    let (options, mut bytes) = (options.wide(true), Vec::new());
    let budget = options.limits();
    let Ok(document) = read_with(input, &options) else { return };
    let Some(wide) = document.wide() else { return };
    if document.write(format, &mut bytes, &WriteOptions::new().budget(budget.clone())).is_err() {
        return;
    }
    let shown = String::from_utf8_lossy(&bytes);
    let back = read_with(&bytes, &ReadOptions::new().wide(true)).unwrap_or_else(|error| panic!("{error}\n{shown}"));
    if let Ok(back) = back.to_wide(Some(wide.variables()), budget)
        && let Ok(difference) = wide.symmetric_difference(&back, budget)
    {
        assert!(difference.is_empty(), "{format}:\n{shown}");
    }
}

/// Seals the header and the diagrams of a binary file of version 2.
fn with_wide_checksums(input: &[u8]) -> Vec<u8> {
    let mut bytes = input.to_vec();
    if input.starts_with(b"\x89NERODE\n\x02")
        && let Some((header, rest)) = bytes.split_at_mut_checked(24)
        && let Some(section) = rest.get_mut(..usize::from(u16::from_le_bytes([header[12], header[13]])) + 4)
    {
        for (content, checksum) in [header, section].into_iter().filter_map(|part| part.split_last_chunk_mut()) {
            *checksum = crc32fast::hash(content).to_le_bytes();
        }
    }
    bytes
}

/// Text after a form feed is a symbol table.
fn read_att(input: &[u8], choice: usize, mut options: ReadOptions) -> Result<Document, nerode_formats::FormatError> {
    let mut parts = input.splitn(2, |&byte| byte == 0x0C);
    let automaton = parts.next().unwrap_or_default();
    if let Some(table) = parts.next() {
        options = options.symbol_table(String::from_utf8_lossy(table));
    }
    if let Some(&columns) = AttColumns::ALL.get(choice % 16) {
        options = options.att_columns(columns);
    }
    read_with(automaton, &options)
}

/// Without right checksums, nothing after them would be reached.
fn with_checksums(input: &[u8]) -> Vec<u8> {
    let mut bytes = input.to_vec();
    if let Some((header, body)) = bytes.split_at_mut_checked(BINARY_HEADER_BYTES) {
        for (content, checksum) in [header, body].into_iter().filter_map(|part| part.split_last_chunk_mut()) {
            *checksum = crc32fast::hash(content).to_le_bytes();
        }
    }
    bytes
}

fn round_trip(document: &Document, format: Format) {
    if document.nfa().state_count() > MAX_STATES || document.nfa().alphabet().len() > MAX_LETTERS {
        return;
    }
    let mut bytes = Vec::new();
    if let Err(error) = document.write(format, &mut bytes, &WriteOptions::new()) {
        return assert!(matches!(error.kind(), ErrorKind::Inexpressible | ErrorKind::TooLarge), "{error}");
    }
    if bytes.len() > MAX_OUTPUT_BYTES {
        return;
    }
    let shown = String::from_utf8_lossy(&bytes);
    let back = read(&bytes).unwrap_or_else(|error| panic!("{format}: {error}\n{shown}"));
    assert_eq!(back.format(), Some(format), "{shown}");
    let aligned =
        align(&[document, &back], &Budget::new()).unwrap_or_else(|error| panic!("{format}: {error}\n{shown}"));
    assert!(naive_canonize(&aligned.nfas()[0]) == naive_canonize(&aligned.nfas()[1]), "{format}:\n{shown}");
}

fn words(text: &str) {
    static DOCUMENTS: LazyLock<Vec<Document>> = LazyLock::new(|| {
        let files = [
            "a,0->0\nb,0->0",
            "a b,0->0\n\",0->0\n1,0->0\n11,0->0",
            "msd_2 {-1,1}\n0 1",
            "@NFA-bits\nq0 a1 & !a2 q0",
            "@NFA-intervals\n%Alphabet-numbers\nq0 [3-9] q0",
            "@NFA-intervals\n%Alphabet-bytes\nq0 [\\x00-\\x1F] q0",
        ];
        files.map(read).into_iter().chain([read_regex(r"\\|\s|é")]).map(Result::unwrap).collect()
    });
    for letters in DOCUMENTS.iter().map(Document::letters) {
        if let Ok(Some(word)) = letters.parse_word(text) {
            assert_eq!(letters.parse_word(&letters.format_word(&word)).unwrap(), Some(word));
        }
    }
}
