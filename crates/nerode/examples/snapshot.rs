//! Pins a language in a test: `cargo test --example snapshot`.
//!
//! A minimal DFA has one canonical form and a stable text, so its snapshot changes exactly when the language does.

use nerode::{Error, Nfa};

/// The code under test: a connection opens, sends any number of messages that are each acknowledged, and closes.
fn protocol() -> Result<Nfa, Error> {
    let step = |name| Nfa::builder().initial(0).transition(0, name, 1).accepting(1).build();
    let exchange = step("send")?.concat(&step("ack")?)?;
    step("open")?.concat(&exchange.star()?)?.concat(&step("close")?)
}

fn main() -> Result<(), Error> {
    println!("{}", nerode::canonize(&protocol()?)?);
    Ok(())
}

#[test]
fn the_protocol_is_unchanged() -> Result<(), Error> {
    insta::assert_snapshot!(nerode::canonize(&protocol()?)?, @r"
    state | ack close open send
    >   0 |   -     -    1    -
        1 |   -     2    -    3
     *  2 |   -     -    -    -
        3 |   1     -    -    -
    ");
    Ok(())
}
