//! Raw text, tokens and matchers.

use crate::shell::Shell;

#[test]
fn raw_words_and_lines_have_no_escapes() {
    let shell = Shell::new();
    shell.ok(r"nerode accepts 're:[A-Z]+' '\x41'");
    assert_eq!(shell.answer(r"nerode accepts 're:[A-Z]+' --raw A '\x41'", 1), "yes 'A'\nno  '\\x41'\n");
    shell.write("lines", b"AB\r\n\\x41\n\n\xFF\nC");
    assert_eq!(shell.answer("nerode accepts 're:[A-Z]+' --lines lines", 1), "yes\nno\nno\nno\nyes\n");
    assert_eq!(shell.ok("nerode accepts --bytes 're:.*' --lines - < lines"), "yes\n".repeat(5));
}

#[test]
fn lines_are_answered_though_the_dfa_is_too_large() {
    let shell = Shell::new();
    shell.write("lines", format!("a{0}\nb{0}\n", "b".repeat(40)));
    assert_eq!(shell.answer("nerode accepts 're:[ab]*a[ab]{40}' --lines lines --max-states 500", 1), "yes\nno\n");
}

#[test]
fn tokens_see_the_text_after_them() {
    let shell = Shell::new();
    shell.write("a.rules", "KEYWORD if\\b\nLETTER [a-z]\nCOMMENT /\\*.*?\\*/\n");
    assert_eq!(shell.ok("nerode classify a.rules --longest iffy '/*a*/x/*b*/'"), "LETTER\ti\nCOMMENT\t/*a*/\n");
    assert_eq!(
        shell.answer("nerode classify a.rules --tokens 'if!i'", 1),
        "KEYWORD\t0\t2\tif\n-\t2\t3\t!\nLETTER\t3\t4\ti\n\n"
    );
    shell.ok("nerode classify a.rules --tokens --json if > tokens.json");
    assert_eq!(shell.json("tokens.json")[0]["tokens"][0]["end"], 2);
    shell.write("b.rules", "ODD (?:b*c?)*?d\n");
    assert!(shell.run("nerode classify b.rules --longest bd").stderr.contains("rule ODD: its lazy quantifiers"));
}

#[test]
fn every_way_to_a_matcher_numbers_the_rules_alike() {
    let shell = Shell::new();
    shell.write("a.rules", "LONG abc\\b\nDEAD abc\\b\nSHORT a\n");
    let source = shell.ok("nerode convert a.rules --to c --name lex");
    assert!(source.contains("\"LONG\", \"DEAD\", \"SHORT\", NULL") && source.contains("lex_look_ahead"));
    shell.ok("nerode canonize a.rules --complete --name lex -o lex.c");
    assert_eq!(shell.read("lex.c"), source);
    shell.ok("nerode canonize re:a+ -o a.matcher");
    assert!(nerode::Matcher::from_bytes(&std::fs::read(shell.path("a.matcher")).unwrap()).unwrap().is_match("aa"));
    shell.fails("nerode convert a.rules --to c --name 'a();'", 2, "ASCII letter");
    shell.fails("nerode convert a.rules --to json --name lex", 2, "--name needs");
}
