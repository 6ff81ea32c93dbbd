//! Cuts a line of code into tokens, with the lexer that `build.rs` has generated.

#![deny(warnings)]

include!(concat!(env!("OUT_DIR"), "/lex.rs"));

fn main() {
    let text = "let x = /* one */ sqrt(2) /* two */;";
    let mut names = Vec::new();
    for (output, range) in lex_tokens(text.as_bytes()) {
        let name = output.map_or("no token", |output| LEX_OUTPUTS[output]);
        if name != "SPACE" {
            println!("{name:8} {}", &text[range]);
            names.push(name);
        }
    }
    assert_eq!(names.join(" "), "LET NAME SIGN COMMENT CALL SIGN NUMBER SIGN COMMENT SIGN");
}
