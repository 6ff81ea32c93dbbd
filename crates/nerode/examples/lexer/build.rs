//! Turns `tokens.rules` into Rust.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use nerode::emit::SourceLanguage;
use nerode::{Budget, Machine};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=tokens.rules");
    let rules = Machine::read("tokens.rules")?;
    for warning in rules.document().warnings().iter().chain(rules.lexer_warnings()?) {
        println!("cargo::warning={warning}");
    }
    let source = SourceLanguage::Rust.source(&rules.matcher()?, &"lex".parse()?, &Budget::new())?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("lex.rs"), source)?)
}
