//! The prover's prompt, on a terminal that util-linux's `script` provides.
#![cfg(target_os = "linux")]

use std::io::{BufReader, Read, Write};
use std::process::Stdio;

use nerode_testkit::has_tool;

use crate::shell::Shell;

#[test]
fn ctrl_c_stops_only_the_command_at_work() {
    if !has_tool("script") {
        return;
    }
    let shell = Shell::new();
    let mut command = shell.command("timeout 120 script -qec 'exec nerode prove --max-memory 1G' /dev/null");
    command.env("XDG_STATE_HOME", shell.path("state")).env("TERM", "dumb").env("SHELL", "/bin/sh");
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut keys, mut screen) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).bytes());
    let mut type_until = |typed: &str, wanted: &str| {
        keys.write_all(typed.as_bytes()).unwrap();
        let mut shown = String::new();
        while !shown.ends_with(wanted) {
            shown.push(screen.next().unwrap_or_else(|| panic!("no `{wanted}` in {shown}")).unwrap().into());
        }
        shown
    };
    type_until("", "nerode> ");
    type_until("def kept \"x=3\";\n", "nerode> ");
    type_until("eval \"x>1 & x=4000000007*y\":\n", "states");
    assert!(type_until("\x03", "nerode> ").contains("cancelled"));
    assert!(type_until("eval \"$kept(3)\";\n", "nerode> ").contains("TRUE"));
    keys.write_all(b"quit;\n").unwrap();
    assert!(child.wait().unwrap().success());
}
