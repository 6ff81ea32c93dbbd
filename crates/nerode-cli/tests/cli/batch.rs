//! Many inputs with `--out-dir`.

use crate::shell::Shell;

fn folder() -> Shell {
    let shell = Shell::new();
    shell.ok("mkdir in; cp examples/ends-in-ab.ba in/good.ba; nerode generate nth-from-end -n 30 -o in/huge.ba");
    shell.write("in/bad.ba", "a,0->1\nb,1->\n");
    shell
}

#[test]
fn the_work_goes_on_past_bad_and_huge_files() {
    let shell = folder();
    let ran = shell.run("nerode canonize in/*.ba --out-dir out --max-states 300 --stats stats");
    let rows: Vec<_> = ran.stdout.lines().skip(1).collect();
    assert!(rows[0].contains("in/bad.ba:2:") && rows[1].ends_with("ok") && rows[2].contains("state limit"), "{ran:#?}");
    assert_eq!(ran.status, 2);
    assert_eq!(shell.list("out"), ["good.ba"]);
    assert_eq!(shell.read("out/good.ba"), shell.ok("nerode canonize in/good.ba"));
    assert_eq!([0, 1, 2].map(|file| shell.json("stats")["files"][file]["status"].clone()), [2, 0, 3]);

    shell.answer("nerode canonize in/good.ba in/huge.ba --out-dir out --max-states 300", 3);
    shell.ok("nerode convert in/good.ba in/huge.ba --out-dir json --to json");
    assert_eq!(shell.list("json"), ["good.json", "huge.json"]);
}

#[test]
fn a_file_that_needs_more_than_its_share_of_memory_gets_all() {
    let shell = Shell::new();
    shell.ok("nerode generate nth-from-end -n 14 -o a.ba; for copy in b c d e f g h; do cp examples/ends-in-ab.ba $copy.ba; done");
    shell.ok("nerode determinize a.ba --threads 1 --stats stats -o /dev/null");
    let needed = shell.json("stats")["peak_working_bytes"].as_u64().unwrap();
    shell.ok(&format!("nerode determinize *.ba --threads 8 --max-memory {} --out-dir out", 4 * needed));
    assert_eq!(shell.list("out").len(), 8);
}

#[test]
fn no_result_overwrites_an_input_or_another_result() {
    let shell = folder();
    shell.fails("nerode canonize in/good.ba --out-dir ./in", 2, "would replace the input");
    shell.fails("cp in/good.ba .; nerode canonize in/good.ba good.ba --out-dir out", 2, "would both be written");
    shell.fails("nerode canonize in/*.ba", 2, "--out-dir");
    assert_eq!(shell.read("in/good.ba"), shell.read("examples/ends-in-ab.ba"));
}
