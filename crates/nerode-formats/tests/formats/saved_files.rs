//! Files as people save them give the same result as clean ones.

use nerode_formats::{ErrorKind, ReadOptions, read, read_file, read_with};

use crate::support::{assert_fails, gzip, load, sample, samples};

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|c| u8::try_from(c).unwrap()).collect()
}

#[test]
fn marks_encodings_line_breaks_and_blanks_change_nothing() {
    for (name, bytes) in samples() {
        let clean = load(&bytes);
        let mut variants = vec![gzip(&bytes), [gzip(&bytes[..9]), gzip(&bytes[9..])].concat()];
        if let Ok(text) = String::from_utf8(bytes) {
            let marked = format!("\u{feff}{text}");
            variants.extend(
                [&text, &marked].iter().flat_map(|text| [utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)]),
            );
            variants.push(marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect());
            variants.push(gzip(&utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes)));
            let breaks =
                ["\r\n", "\r", "\r\r\n", " \t\n", "\n\t ", "\u{a0}\n"].map(|line_break| text.replace('\n', line_break));
            // JSON defines its own blanks.
            let breaks = breaks.into_iter().filter(|text| !(name.ends_with("json") && text.contains('\u{a0}')));
            let spaced = text.replace('\n', "\n\n").replace("\\\n\n", "\\\n");
            let others = [marked, spaced, format!("\n \n{text}\n\n"), text.trim_end().to_owned(), text + "\x1A"];
            variants.extend(breaks.chain(others).map(String::into_bytes));
        }
        for (number, variant) in variants.iter().enumerate() {
            let saved = load(variant);
            let parts = |document: &'_ nerode_formats::Document| {
                (document.format(), document.nfa().clone(), document.state_names().clone())
            };
            assert_eq!(parts(&saved), parts(&clean), "{name}, variant {number}");
        }
    }
}

#[test]
fn a_code_page_is_named_or_declared_but_never_guessed() {
    let bytes = latin1("0\né,0->1\n1\n");
    assert_fails(read(&bytes), ErrorKind::Encoding, "line 2, column 1: the byte 0xE9 is not UTF-8");
    assert!(read_with(&bytes, &ReadOptions::new().encoding("windows-1252")).unwrap().accepts("é").unwrap());
    assert_fails(read_with(&bytes, &ReadOptions::new().encoding("klingon")), ErrorKind::Encoding, "klingon");
    let xml = String::from_utf8(sample("ends.jff")).unwrap();
    assert_eq!(load(latin1(&xml.replace("UTF-8", "ISO-8859-1"))).state_names(), load(xml).state_names());
    assert_fails(read(&utf16("\u{feff}0\na,0->1", u16::to_le_bytes)[..9]), ErrorKind::Encoding, "cut off");
}

#[test]
fn damaged_gzip_is_reported() {
    let mut packed = gzip(&sample("ends.ba"));
    for length in 2..packed.len() {
        assert_fails(read(&packed[..length]), ErrorKind::Damaged, "gzip");
    }
    let checksum = packed.len() - 8;
    packed[checksum] ^= 1;
    assert_fails(read(&packed), ErrorKind::Damaged, "gzip");
}

#[test]
fn the_suffix_decides_only_what_the_content_leaves_open() {
    let folder = tempfile::tempdir().unwrap();
    for (name, accepts_empty_word) in [("größe.BA", false), ("größe.ATT", true), ("größe", false)] {
        let path = folder.path().join(name);
        std::fs::write(&path, "0\n1\n").unwrap();
        assert_eq!(read_file(&path, &ReadOptions::new()).unwrap().accepts("").unwrap(), accepts_empty_word);
    }
}
