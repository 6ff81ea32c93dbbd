//! The options that say how to read and write.

use crate::shell::Shell;

#[test]
fn a_pattern_survives_a_pipe_in_each_format() {
    let shell = Shell::new();
    for format in ["ba", "mata", "vtf", "timbuk", "att", "walnut", "grail", "jflap", "dot", "json", "binary"] {
        shell.ok(&format!("nerode convert 're:[01]*01' --to {format} | gzip | nerode equiv - 're:(0*1*)*01'"));
    }
    shell.fails("nerode convert 're:[01]*01' --to aut", 2, "every state accepts");
    shell.fails("nerode convert 're:a' --to att | nerode info --from aut", 2, "expected `des");
}

#[test]
fn bytes_are_an_option() {
    let shell = Shell::new();
    shell.write("bytes.att", "0\t1\t195\t195\n1\t2\t169\t169\n2\n");
    shell.ok("nerode equiv --bytes bytes.att 're:é'");
    shell.answer("nerode accepts --bytes 're:.' é", 1);
    shell.ok("nerode accepts 're:.' é");
}

#[test]
fn symbol_tables_are_read_and_written() {
    let shell = Shell::new();
    shell.ok("nerode canonize 're:ab*' -o dfa.att --write-symbols symbols");
    assert_eq!(shell.read("symbols"), "@0@\t0\na\t1\nb\t2\n");
    shell.write("numbers.txt", "0 1 1\n1 2 0\n2 2 2\n2\n");
    shell.ok("nerode equiv --symbols symbols numbers.txt dfa.att");
}

#[test]
fn a_transducer_is_refused_unless_a_side_is_chosen() {
    let shell = Shell::new();
    shell.write("pairs.att", "0\t1\ta\tb\t0.5\n1\n");
    shell.fails("nerode info pairs.att", 2, "pairs.att:1:1: this is a transducer");
    shell.fails("nerode info pairs.att --att-columns output", 2, "weighted");
    shell.ok("nerode equiv pairs.att re:b --att-columns output --ignore-weights");
}

#[test]
fn hidden_actions_are_named() {
    let shell = Shell::new();
    shell.write("cadp.aut", "des (0,2,3)\n(0,i,1)\n(1,a,2)\n");
    shell.ok("nerode equiv cadp.aut 're:a?' --epsilon i");
    assert!(shell.ok("nerode convert cadp.aut --epsilon i").contains("(0,\"tau\",1)"));
    assert!(shell.ok("nerode convert cadp.aut --epsilon i --write-epsilon i").contains("(0,\"i\",1)"));
    shell.ok("nerode convert cadp.aut --epsilon i | nerode accepts --no-epsilon - 'tau a'");
}

#[test]
fn a_code_page_is_named() {
    let shell = Shell::new();
    shell.write("old.BA", b"0\r\n\xE9,0->1\r\n1");
    shell.fails("nerode info old.BA", 2, "--encoding");
    shell.ok("nerode equiv old.BA 're:é' --encoding windows-1252");
}
