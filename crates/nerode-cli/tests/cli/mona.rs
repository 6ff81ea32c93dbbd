use nerode_testkit::has_tool;

use crate::shell::Shell;

#[test]
fn the_verdict_is_the_status_and_a_line_of_json() {
    let shell = Shell::new();
    let decide = |program: &str| shell.run(&format!("echo '{program}' > p.mona; nerode prove p.mona --json"));
    let outcome = decide("var0 b; var1 x; var2 P; b & x = 1 & P = {0, x};");
    let line: serde_json::Value = serde_json::from_str(&outcome.stdout).unwrap();
    assert_eq!((outcome.status, &line["verdict"], &line["satisfiable"]), (1, &false.into(), &true.into()));
    assert_eq!(line["witness"], serde_json::json!({ "b": true, "x": 1, "P": [0, 1] }));
    assert_eq!((&line["counterexample_length"], &line["witness_length"]), (&1.into(), &2.into()));
    assert_eq!(["true;", "false;", "true", "ws2s;"].map(|program| decide(program).status), [0, 1, 2, 2]);
    assert_eq!(shell.run("echo 'var2 P, Q; P = Q + 40;' > p.mona; nerode prove p.mona --max-states 1000").status, 3);
}

#[test]
fn an_export_stays_in_the_folder_of_results_and_can_be_imported() {
    let shell = Shell::new();
    let export = |file: &str, options: &str| {
        shell.run(&format!(
            "echo 'var1 x; var2 P; execute export(\"{file}\", x + 1 in P);' > e.mona; nerode prove e.mona {options}"
        ))
    };
    assert!(export("next.dfa", "").stderr.contains("only with --out-dir"));
    assert_eq!(export("../next.dfa", "--out-dir out").status, 2);
    assert_eq!(shell.run("test -e next.dfa").status, 1);
    assert_eq!(export("next.dfa", "--out-dir out").status, 0);

    shell.run("echo 'var1 y; var2 A;' > out/head; echo 'include \"head\"; import(\"next.dfa\", x -> y, P -> A) <=> y + 1 in A;' > out/i.mona");
    assert!(shell.run("nerode prove out/i.mona").stdout.starts_with("valid\n"));
    if has_tool("mona") {
        assert!(shell.run("cd out && mona -q i.mona").stdout.contains("is valid"));
        assert!(
            shell
                .run("cd out && rm next.dfa && mona -q ../e.mona > log && nerode prove i.mona")
                .stdout
                .starts_with("valid\n")
        );
    }
}

#[test]
fn a_program_is_the_automaton_that_mona_makes_of_it() {
    let shell = Shell::new();
    shell.run("printf '# caf\\351\\nvar2 Q, P; var0 b; var1 x; b => x in P & P = Q + 1;' > p.mona");
    assert!(shell.run("nerode canonize p.mona --to mona").stdout.contains("free variables: Q P b x"));
    assert_eq!(
        shell.run("gzip -c p.mona > p.mona.gz; (echo 'ws1s;'; cat p.mona) | nerode equiv - p.mona.gz").stdout,
        "yes\n"
    );
    if has_tool("mona") {
        assert_eq!(shell.run("mona -q -u -w p.mona > theirs; nerode equiv p.mona theirs").stdout, "yes\n");
        let size = |command: &str| shell.run(&format!("{command} | grep -o 'Automaton has [0-9]* states'")).stdout;
        assert_eq!(size("nerode canonize p.mona --to mona"), size("cat theirs"));
    }
}
