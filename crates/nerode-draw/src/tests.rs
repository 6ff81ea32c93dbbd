use std::collections::BTreeSet;

use nerode_core::support::Meter;
use nerode_core::{Alphabet, Budget, Nfa, Phase};
use nerode_letters::{LetterKind, Letters};
use nerode_testkit::{for_each_seed, nfa, random_epsilon_nfa};

use crate::diagram::Diagram;
use crate::layers::{Kind, Layers};
use crate::picture::lay_out;
use crate::route::Route;
use crate::{Figure, PictureFormat, text};

fn laid_out(nfa: Nfa) -> (Diagram, Layers) {
    let diagram = Diagram::new(&Figure::new(&nfa));
    let layers = lay_out(&diagram, &mut Meter::new(&Budget::new(), Phase::Write)).unwrap();
    (diagram, layers)
}

#[test]
fn nothing_overlaps_or_leaves_the_picture() {
    for_each_seed(100, |rng| {
        let (_, layers) = laid_out(random_epsilon_nfa(rng, 8, 3));
        let boxes = layers.nodes.iter().filter(|node| node.kind != Kind::Point);
        let boxes: Vec<_> = boxes
            .map(|n| [n.x - n.half_extent(), n.x + n.half_extent(), n.y - n.above(), n.y + n.half_height])
            .collect();
        for (index, a) in boxes.iter().enumerate() {
            assert!(a[0] >= 0.0 && a[1] <= layers.width && a[2] >= 0.0 && a[3] <= layers.height);
            assert!(boxes[..index].iter().all(|b| a[1] < b[0] || b[1] < a[0] || a[3] < b[2] || b[3] < a[2]));
        }
    });
}

#[test]
fn arrows_point_at_their_targets_and_pass_through_no_state() {
    for_each_seed(100, |rng| {
        let (diagram, layers) = laid_out(random_epsilon_nfa(rng, 8, 3));
        // 1 on a state's outline, and less inside.
        let radius = |state: usize, (x, y): (f64, f64)| {
            let node = &layers.nodes[state];
            ((x - node.x) / node.half_width).hypot((y - node.y) / node.half_height)
        };
        for (arrow, path) in diagram.arrows.iter().zip(&layers.paths) {
            let route = Route::through(path, &layers);
            assert!((radius(arrow.source, route.start) - 1.0).abs() < 1e-6);
            assert!((radius(arrow.target, route.head[0]) - 1.0).abs() < 1e-6);
            let mut a = route.start;
            for [b, c, d] in route.pieces {
                for t in (1..20).map(|step| f64::from(step) / 20.0) {
                    let s = 1.0 - t;
                    let mix = |a, b, c, d| s * s * s * a + 3.0 * s * t * (s * b + t * c) + t * t * t * d;
                    let point = (mix(a.0, b.0, c.0, d.0), mix(a.1, b.1, c.1, d.1));
                    assert!((0..diagram.states.len()).all(|state| radius(state, point) > 1.0));
                }
                a = d;
            }
        }
    });
}

#[test]
fn a_tree_is_drawn_without_crossings() {
    let (_, layers) = laid_out(nfa("0a1 0b2 1a3 2a4 1b5 2b6", &[0], &[]));
    let above = |a: usize, b: usize| layers.nodes[a].y < layers.nodes[b].y;
    assert!([(3, 4), (3, 6), (5, 4), (5, 6)].iter().all(|&(a, b)| above(a, b) == above(1, 2)));
}

#[test]
fn parallel_moves_share_a_label_with_short_ranges() {
    let (diagram, _) = laid_out(nfa("0a1 0b1 0c1 0d1 0x1 0y1 0_1", &[0], &[1]));
    assert_eq!(diagram.arrow_count(), 1);
    assert_eq!(diagram.arrows[0].label.lines, ["ε, a–d, x, y"]);
    let alphabet = Alphabet::new(["8", "9", "10", "11", "13", "ε"]);
    let all: Vec<_> = alphabet.letters().collect();
    assert_eq!(text::label(&Letters::from(alphabet), &all, false), "8–11, 13, \"ε\"");
}

#[test]
fn markup_in_labels_is_escaped() {
    let svg = Figure::new(&nfa("0<&\u{1}1", &[0], &[1])).svg(&Budget::new()).unwrap();
    assert!(svg.contains(r">&lt;&amp;\u{1}<"), "{svg}");
}

#[test]
fn tikz_has_each_state_with_its_marks_and_each_arrow() {
    for_each_seed(50, |rng| {
        let nfa = random_epsilon_nfa(rng, 8, 3);
        let text = Figure::new(&nfa).picture(PictureFormat::Tikz, &Budget::new()).unwrap();
        let states: Vec<_> = text.lines().filter(|line| line.contains(r"\node[state")).collect();
        let marks = |state| (nfa.initial_states().contains(&state), nfa.is_accepting(state));
        assert!(states.iter().map(|s| (s.contains("initial"), s.contains("accepting"))).eq(nfa.states().map(marks)));

        let ends = |line: &str| {
            let mut named = line.split("(s").skip(1).map(|rest| rest.split(')').next().unwrap().parse().unwrap());
            let source: u32 = named.next().unwrap();
            (source, named.next().unwrap_or(source))
        };
        let drawn: BTreeSet<_> = text.lines().filter(|line| line.contains("[->]")).map(ends).collect();
        let moves = nfa.transitions().map(|t| (t.source, t.target)).chain(nfa.epsilon_moves());
        assert_eq!(drawn, moves.map(|(source, target)| (source.get(), target.get())).collect());
    });
}

#[test]
fn markup_in_tikz_is_escaped() {
    let automaton = nfa("0a1 0_1", &[0], &[1]).project(|_| Some("%_\\<é😀"));
    let figure = Figure::new(&automaton).state_names(|state| ["q10", "{p}"][state.index()].to_owned());
    let text = figure.picture(PictureFormat::Latex, &Budget::new()).unwrap();
    for part in [r"{$\varepsilon$, \%\_\texttt{\char92}$<$é{\tiny U+1F600}}", "{$q_{10}$}", r"{\{p\}}"] {
        assert!(text.contains(part), "{part} in {text}");
    }
    assert!(text.starts_with(r"\documentclass") && text.ends_with("\\end{document}\n"));
}

#[test]
fn a_table_keeps_its_rows_whatever_the_names_hold() {
    let names = ["a\nb", "", "-", "ε"];
    let automaton =
        nfa("0a1 1b2 2c3 3d0 0_3", &[0], &[3]).project(|name| Some(names[usize::from(name.as_bytes()[0] - b'a')]));
    let table = Figure::new(&automaton).state_names(|state| names[state.index()].to_owned()).to_string();
    let rows: Vec<Vec<_>> = table.lines().map(|row| row[2..].split_whitespace().collect()).collect();
    assert_eq!(rows[0], ["state", "|", "\"\"", "-", "\"a\\u{a}b\"", "\"ε\"", "ε"]);
    assert_eq!(rows[2], ["\"\"", "|", "\"-\"", "-", "-", "-", "-"]);
    assert_eq!(rows.iter().map(Vec::len).collect::<Vec<_>>(), [7; 5]);
}

#[test]
fn a_table_merges_classes_that_act_alike() {
    let letters = Letters::from_classes(LetterKind::Characters, ["[a-c]", "[d-m]"]).unwrap();
    let automaton = nfa("0a1 0d1", &[0], &[1]);
    let automaton =
        automaton.map_letters(letters.alphabet(), |l| letters.alphabet().letter_for(automaton.alphabet().name(l)));
    assert_eq!(Figure::new(&automaton).to_string(), "state | [a-m]\n>   0 |     1\n *  1 |     -");
}
