//! Regular expressions, and lists of them or of words.

use nerode_formats::{ErrorKind, Format, List, ReadOptions, Syntax, read_regex, read_regex_with, read_with};
use nerode_testkit::naive_canonize;

use crate::support::{assert_fails, equivalent, gzip, load, regex, save, try_save};

#[test]
fn nested_stars() {
    let document = regex("((bc)*)*d{0,2}");
    assert_eq!(naive_canonize(document.nfa()).state_count(), 4);
    assert_eq!(["", "bcdd", "ddd", "dbc"].map(|word| document.accepts(word).unwrap()), [true, true, false, false]);
    assert!(equivalent(&regex("(a|b)*"), &regex("(a*b*)*")) && !equivalent(&regex("(a|b)*"), &regex("a*b*")));
}

#[test]
fn unicode_classes_stay_ranges() {
    let document = regex(r"\w+@\pL");
    assert_eq!(document.letters().alphabet().len(), 4);
    for format in [Format::Mata, Format::Dot, Format::Json, Format::Binary] {
        assert!(equivalent(&document, &load(save(&document, format))), "{format}");
    }
    assert_fails(try_save(&document, Format::Ba), ErrorKind::Inexpressible, "classes of characters");
}

#[test]
fn patterns_compare_with_files() {
    assert!(equivalent(&regex("[aé]b*"), &load("0\na,0->1\né,0->1\nb,1->1\n1\n")));
    let bytes = read_regex_with(r"a\xFF", &ReadOptions::new().regex_bytes(true)).unwrap();
    assert!(equivalent(&bytes, &load("0 1 97\n1 2 255\n2\n")) && equivalent(&bytes, &load(save(&bytes, Format::Ba))));
    let align = |other| nerode_formats::align(&[&regex("é"), other], &Default::default());
    assert_fails(align(&bytes), ErrorKind::Incompatible, "bytes");
    assert_fails(align(&load("ab,0->1\n")), ErrorKind::Incompatible, "`ab` is not a single character");
}

#[test]
fn errors_have_their_place() {
    assert_fails(read_regex(r"(a)\1"), ErrorKind::Unsupported, "backreferences");
    assert_fails(read_regex("é(b"), ErrorKind::Syntax, "column 2: unclosed group");
    let error = read_with("a\n\nb(c\nd\n", &ReadOptions::new().file_name("x.re")).unwrap_err();
    assert!(error.to_string().starts_with("x.re:3:2: unclosed group"), "{error}");
    assert_eq!(error.caret(), Some("b(c\n ^"));
}

#[test]
fn a_list_is_the_union_of_its_lines() {
    let read = |text: &str, options: ReadOptions| read_with(gzip(text.as_bytes()), &options).unwrap();
    let (text, new) = ("\u{feff}a+b\r\n\r\n c\r\n0", ReadOptions::new);
    assert!(equivalent(&read(text, new().list(List::Patterns)), &regex("a+b| c|0")));
    assert!(equivalent(&read(text, new().list(List::Patterns).regex_syntax(Syntax::Textbook)), &regex("[abc0]")));
    let words = read(text, new().file_name("x.words.gz"));
    assert!(equivalent(&words, &regex(r"a\+b| c|0")) && words.warnings()[0].to_string().contains("line 2"));
    assert!(equivalent(&read("ab", new().list(List::Words).regex_search(true)), &regex("(?s).*ab.*")));
    assert!(equivalent(&read("", new().list(List::Words)), &regex("[a&&b]")));
    assert_eq!(read("a,0->1\n", new().file_name("x.re").format(Format::Ba)).format(), Some(Format::Ba));
}

#[test]
fn joined_lists_lose_their_marks_and_other_unseen_characters_are_told() {
    for list in [List::Patterns, List::Words] {
        let read = |text| read_with(text, &ReadOptions::new().list(list)).unwrap();
        let joined = read("\u{feff}apple\n\u{feff}pear\n");
        assert!(equivalent(&joined, &regex("apple|pear")) && joined.warnings().is_empty());
        assert!(read("").warnings()[0].to_string().contains("no entry"));
        assert!(read("a\nb\u{A0}\n").warnings()[0].to_string().starts_with("line 2 has the invisible U+00A0"));
    }
}

#[test]
fn a_named_form_of_unicode_is_believed() {
    let text = "я\nдом\n";
    for (name, bytes) in [
        ("utf-16le", Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes))),
        ("UTF-16", text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("utf16be", text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("utf-32le", text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect()),
        ("utf-16le", text.into()),
    ] {
        let words = read_with(bytes, &ReadOptions::new().list(List::Words).encoding(name)).unwrap();
        assert!(equivalent(&words, &regex("я|дом")), "{name}");
    }
}

#[test]
fn a_blank_at_the_end_of_an_entry_is_kept_with_a_warning() {
    for list in [List::Patterns, List::Words] {
        let read = |text| read_with(text, &ReadOptions::new().list(list)).unwrap();
        let padded = read("a b\r\ncd \r\n");
        assert!(equivalent(&padded, &regex("a b|cd ")));
        assert!(padded.warnings()[0].to_string().starts_with("line 2 ends in a blank"));
        assert!(read("a b\r\ncd\r\n").warnings().is_empty());
    }
}
