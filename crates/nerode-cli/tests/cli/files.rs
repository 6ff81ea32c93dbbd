//! Files are whole, whatever goes wrong.

use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;

use crate::shell::{BLOW_UP, Shell};

const CANONIZE: &str = "nerode canonize examples/ends-in-ab.ba";

#[test]
fn a_failure_leaves_the_old_file() {
    let shell = Shell::new();
    shell.write("out.ba", "old");
    shell.write("bad.ba", "a,0->1\nb,1->\n");
    shell.fails("nerode canonize bad.ba -o out.ba", 2, "bad.ba:2:");
    shell.fails("nerode canonize missing.ba -o out.ba", 2, "cannot read missing.ba");
    shell.fails(&format!("nerode determinize {BLOW_UP} --max-states 50 -o out.ba"), 3, "limit");
    shell.fails(&format!("{CANONIZE} --to aut -o out.ba"), 2, "--to chooses another format");
    // The limit on file sizes stands in for a disk that fills up half-way.
    shell.fails("ulimit -f 8; nerode generate chain --states 9000 -o out.ba", 2, "cannot write out.ba");
    assert_eq!(shell.read("out.ba"), "old");
    assert_eq!(shell.list("."), ["bad.ba", "out.ba"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let shell = Shell::new();
    for script in ["-o /dev/full", "> /dev/full", "--to table > /dev/full", "-o out --stats /dev/full"] {
        shell.fails(&format!("{CANONIZE} {script}"), 2, "No space left");
    }
    shell.fails("nerode equiv re:a re:a > /dev/full", 2, "No space left");
}

#[test]
fn a_bad_destination_is_found_before_the_work() {
    let shell = Shell::new();
    for place in ["-o missing/out.ba", "-o examples", "-o new/", "--stats missing/stats"] {
        shell.fails(&format!("nerode determinize {BLOW_UP} --max-states 50 {place}"), 2, "cannot write");
    }
}

#[test]
fn replacing_a_file_keeps_links_and_permissions() {
    let shell = Shell::new();
    shell.ok("cp examples/ends-in-ab.ba real.ba; chmod 640 real.ba; ln -s real.ba link.ba");
    shell.ok("nerode canonize link.ba -o link.ba");
    assert!(shell.path("link.ba").is_symlink());
    assert_eq!(shell.read("real.ba"), shell.ok(CANONIZE));
    assert_eq!(shell.path("real.ba").metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn the_format_comes_from_the_option_then_the_suffix_then_the_input() {
    let shell = Shell::new();
    for (options, file, format) in
        [("--to att", "x.json", "att"), ("", "x.json", "json"), ("", "x.mata.gz", "mata"), ("", "x", "ba")]
    {
        let info = shell.ok(&format!("{CANONIZE} {options} -o {file}; nerode info --json < {file}"));
        assert!(info.contains(&format!(r#""format": "{format}""#)), "{info}");
    }
    assert!(std::fs::read(shell.path("x.mata.gz")).unwrap().starts_with(&[0x1f, 0x8b]));
}

#[test]
fn a_known_suffix_gets_what_it_stands_for_or_is_refused() {
    let shell = Shell::new();
    for command in ["canonize re:a", "union re:a re:b", "canonize examples/tokens.rules", "draw re:a"] {
        for (file, start) in [("x.svg", "<svg"), ("x.TEX", r"\documentclass"), ("x.tikz", "% The preamble")] {
            shell.ok(&format!("nerode {command} -o {file}"));
            assert!(shell.read(file).starts_with(start), "{command} -o {file}");
            std::fs::remove_file(shell.path(file)).unwrap();
        }
        for file in ["x.png", "x.PDF", "x.jpeg.gz", "x.ba.xz", "x.html", "x.words", "x.rules"] {
            shell.fails(&format!("nerode {command} -o {file}"), 2, "Nerode writes no");
        }
    }
    shell.fails("nerode canonize re:a{200} -o x.tex", 3, "too large to draw");
    assert!(shell.list(".").is_empty());
    assert!(shell.ok("nerode canonize re:a -o x.table; cat x.table").starts_with("state"));
    assert!(shell.ok("nerode canonize re:a --to tikz").contains("tikzpicture"));

    shell.write("list.words", "fig\npear\n");
    shell.ok("nerode canonize list.words --out-dir out; nerode draw examples/*.ba --to latex --out-dir out");
    assert_eq!(shell.list("out"), ["ends-in-ab.tex", "list.json"]);
}

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_answer() {
    let shell = Shell::new();
    for (script, status) in [
        ("generate chain --states 9000", 0),
        ("words 're:[ab]*' --limit 1G", 0),
        ("completions bash", 0),
        ("equiv re:a re:b -q", 1),
        ("sample re:a{70000}", 0),
        ("prove -e 'Ax x<0'", 1),
        ("prove -e 'Ax x<0' --json", 1),
        ("info re:a missing.ba", 2),
        ("info re:a missing.ba --json", 2),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = shell.command(&format!("nerode {script}")).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(status), &[][..]), "{script}");
    }
}

#[test]
fn a_closed_pipe_loses_no_file_and_no_later_error() {
    let shell = Shell::new();
    shell.write("script", "def one \"x=1\":\ndef two \"x=2\":\ndef bad \"$unknown(x)\":\n");
    for (script, status, file) in [
        ("prove script --out-dir results", 2, "results/two.txt"),
        ("convert examples/ends-in-ab.ba --to att --write-symbols symbols", 0, "symbols"),
        ("convert examples/ends-in-ab.ba missing.ba --out-dir converted", 2, "converted/ends-in-ab.ba"),
        ("determinize re:a --count --stats stats", 0, "stats"),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = shell.command(&format!("nerode {script}")).stdout(writer).output().unwrap();
        assert_eq!(output.status.code(), Some(status), "{script}");
        assert!(!shell.read(file).is_empty(), "{script}");
    }
    assert_eq!(shell.json("stats")["output"]["states"], 2);
}

#[test]
fn a_signal_during_the_writing_leaves_the_old_file_and_nothing_else() {
    let shell = Shell::new();
    // The writing may end before the signal arrives, so there are several tries.
    let was_interrupted = |_| {
        shell.write("out.ba", "old");
        let script = "exec nerode generate chain --states 2M -o out.ba";
        let mut child = shell.command(script).stderr(Stdio::null()).spawn().unwrap();
        while shell.list(".").len() == 1 {
            if child.try_wait().unwrap().is_some() {
                return false;
            }
        }
        shell.run(&format!("kill -TERM {}", child.id()));
        let signal = child.wait().unwrap().signal();
        assert_eq!(shell.list("."), ["out.ba"]);
        let text = shell.read("out.ba");
        assert!(text == "old" || text.lines().count() == 2_000_001);
        signal == Some(15) && text == "old"
    };
    assert!((0..20).any(was_interrupted));
}
