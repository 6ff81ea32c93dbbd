//! Help, completions, colour and messages.

use crate::shell::Shell;

fn listed<'a>(help: &'a str, heading: &str) -> Vec<&'a str> {
    let lines = help.lines().skip_while(|&line| line != heading).skip(1).take_while(|line| !line.is_empty());
    let names = lines.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    names.filter(|&name| name != "help").collect()
}

#[test]
fn every_command_has_examples_that_parse_and_a_place_in_the_manual() {
    let shell = Shell::new();
    let manual = std::fs::read_to_string(crate::shell::workspace().join("docs/reference/commands.md")).unwrap();
    let help = shell.ok("nerode --help");
    let groups = help.lines().filter(|line| line.ends_with(':')).take_while(|&line| line != "Options:");
    let commands: Vec<_> = groups.flat_map(|group| listed(&help, group)).collect();
    assert!(commands.len() > 30 && listed(&help, "Compare and check:").contains(&"equiv"));
    for command in commands {
        assert!(manual.contains(&format!("`{command}")), "docs/reference/commands.md lacks {command}");
        let help = shell.ok(&format!("nerode help {command}"));
        let examples = help.split_once("Examples:\n").unwrap().1;
        assert!(examples.contains(&format!("nerode {command}")));
        for example in examples.lines().filter(|example| !example.contains('~')) {
            // Most name files that do not exist, so only the usage can be judged.
            let ran = shell.run(example);
            assert!(!ran.stderr.contains("try '--help'") && !ran.stderr.contains("panicked"), "{example}: {ran:#?}");
        }
    }
}

#[test]
fn every_family_can_be_generated_and_read_back() {
    let shell = Shell::new();
    for family in listed(&shell.ok("nerode generate --help"), "Families:") {
        let options = match family {
            "ca" => "--rule 110 --step 2",
            "projection" => "--letters 8",
            "cross-product" => "examples/ends-in-ab.ba",
            "nth-from-end" | "universal-blow-up" | "closure-blow-up" => "-n 3",
            "fibonacci-cycle" | "de-bruijn-cycle" => "--order 3",
            _ => "--states 9",
        };
        shell.ok(&format!("nerode generate {family} {options} -o made; nerode canonize made --verify"));
    }
}

#[test]
fn help_shows_the_braces_of_a_pattern() {
    for script in ["nerode generate --help", "nerode generate nth-from-end --help"] {
        assert!(Shell::new().ok(script).contains("(a|b)*a(a|b){n}, whose"), "{script}");
    }
}

#[test]
fn info_on_several_inputs_goes_on_after_a_bad_one() {
    let ran = Shell::new().run("nerode info examples/ends-in-ab.ba missing examples/handshake.dot --json");
    let list: serde_json::Value = serde_json::from_str(&ran.stdout).unwrap();
    assert_eq!((ran.status, list[0]["states"].as_u64(), list[2]["machine"].as_str()), (2, Some(3), Some("mealy")));
    assert!(list[1]["file"] == "missing" && list[1]["error"].as_str().unwrap().contains("cannot read"));
}

#[test]
fn random_families_have_defaults_that_suit_one_state() {
    let shell = Shell::new();
    for family in ["leslie", "leslie --method all-density", "random-dfa"] {
        shell.ok(&format!("nerode generate {family} --states 1"));
    }
    shell.fails("nerode generate leslie --states 1 --deterministic-density 2", 2, "invalid");
}

#[test]
fn completions_know_the_options_and_their_values() {
    let shell = Shell::new();
    for name in ["bash", "zsh", "fish"] {
        let script = shell.ok(&format!("nerode completions {name}"));
        assert!(["out-dir", "max-memory", "brzozowski"].iter().all(|word| script.contains(word)), "{name}");
    }
}

#[test]
fn colour_is_off_in_pipes_and_under_no_color() {
    let is_coloured =
        |variables: &str| Shell::new().run(&format!("{variables} nerode info missing")).stderr.contains('\x1b');
    assert_eq!(["", "CLICOLOR_FORCE=1", "CLICOLOR_FORCE=1 NO_COLOR=1"].map(is_coloured), [false, true, false]);
}

#[test]
fn a_pipe_gets_one_line_of_summary_and_no_progress() {
    let shell = Shell::new();
    let stderr = shell.run("nerode canonize 're:(a|b)*a(a|b){15}' -o /dev/null").stderr;
    assert!(stderr.lines().count() == 1 && stderr.contains("65536 states (65537 with the dead state)"), "{stderr}");
    assert!(!stderr.contains('\r'));
    assert_eq!(shell.run("nerode canonize re:a --quiet").stderr, "");
}

#[test]
fn mistakes_get_status_2_and_a_way_out() {
    let shell = Shell::new();
    for (script, message) in [
        ("canonize --max-memory lots", "such as 512M"),
        ("canonize --algorithm quick", "possible values"),
        ("canonize '(a|b)*'", "starts with `re:`"),
        ("canonize 're:(a'", "re:(a"),
        ("canonize examples", "cannot read examples"),
        ("draw re:a -o a.ba", "nerode convert"),
        ("draw re:a -o a.png", "writes SVG"),
        ("minimize examples/ends-in-ab.ba", "choice at state start"),
        ("equiv - -", "only one input"),
        ("project examples/ends-in-ab.ba --hide c", "no letter `c`"),
        ("project examples/ends-in-ab.ba --hide a --rename a=b", "two ways"),
        ("generate tabakov-vardi --states 3 --transition-density 9", "invalid"),
    ] {
        shell.fails(&format!("nerode {script}"), 2, message);
    }
    shell.fails("echo 'des (0,0,4294967297)' | nerode info", 2, "standard input");
}

#[test]
fn subsets_are_named_or_there_is_a_warning() {
    let shell = Shell::new();
    shell.write("nfa.ba", "p\n0,p->p\n0,p->q\n");
    for format in nerode::formats::Format::with_named_letters() {
        let ran = shell.run(&format!("nerode determinize nfa.ba --subsets --to {format}"));
        let is_named = ran.stdout.contains("{p,q}") || ran.stdout.contains("[p|q]");
        assert!(ran.status == 0 && is_named != ran.stderr.contains("cannot name states"), "{format}: {ran:#?}");
    }
}

#[test]
fn a_format_s_changes_are_told_only_if_the_user_chose_it() {
    let warns =
        |options| Shell::new().run(&format!("nerode star examples/ends-in-ab.ba {options}")).stderr.contains("warning");
    assert_eq!(["", "--to ba", "-o star.ba"].map(warns), [false, true, true]);
}
