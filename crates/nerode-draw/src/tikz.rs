//! The picture for LaTeX, in the styles of TikZ's library `automata`. Arrows hang on named states, so it can be edited.

use std::fmt::{self, Formatter, Write};

use crate::diagram::Diagram;
use crate::layers::{Kind, Layers, Node};
use crate::route::{Point, Route};
use crate::text::Text;

/// This makes the layout's font one of 10 points.
const CENTIMETRES_PER_UNIT: f64 = 0.025;
/// Half the side of a state of the usual size, and a little more.
const USUAL_RADIUS: f64 = 20.0;
const GREEK: [&str; 25] = [
    "alpha",
    "beta",
    "gamma",
    "delta",
    "varepsilon",
    "zeta",
    "eta",
    "theta",
    "iota",
    "kappa",
    "lambda",
    "mu",
    "nu",
    "xi",
    "mathit{o}",
    "pi",
    "rho",
    "varsigma",
    "sigma",
    "tau",
    "upsilon",
    "varphi",
    "chi",
    "psi",
    "omega",
];

pub(crate) const PREAMBLE: &str =
    "\\documentclass[tikz,border=4pt]{standalone}\n\\usetikzlibrary{automata}\n\\begin{document}\n";
pub(crate) const REQUIREMENTS: &str = "% The preamble needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n";

pub(crate) struct Picture<'a> {
    pub(crate) diagram: &'a Diagram,
    pub(crate) layers: &'a Layers,
}

impl fmt::Display for Picture<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { diagram, layers } = self;
        let at = |(x, y): Point| format!("({:.2}, {:.2})", length(x), length(layers.height - y));
        writeln!(f, r"\begin{{tikzpicture}}[>=stealth, initial text=, every node/.style={{align=center}},")?;
        writeln!(f, "    every state/.style={{inner sep=1pt, minimum size=0.95cm}},")?;
        writeln!(f, "    letters/.style={{fill=white, inner sep=1.5pt}}]")?;
        for (number, (state, node)) in diagram.states.iter().zip(&layers.nodes).enumerate() {
            let initial = if state.is_initial { ", initial" } else { "" };
            let accepting = if state.is_accepting { ", accepting" } else { "" };
            let (shape, place, name) = (shape(node), at((node.x, node.y)), state_name(&state.name));
            writeln!(f, r"  \node[state{initial}{accepting}{shape}] (s{number}) at {place} {{{name}}};")?;
        }
        for (number, state) in diagram.states.iter().enumerate() {
            if let Some(label) = &state.loop_label {
                writeln!(f, r"  \path[->] (s{number}) edge[loop above] node {{{}}} ();", Escaped(label))?;
            }
        }
        for (arrow, path) in diagram.arrows.iter().zip(&layers.paths) {
            write!(f, r"  \draw[->] (s{})", arrow.source)?;
            let pieces = Route::through(path, layers).pieces;
            for (index, &[first, second, end]) in pieces.iter().enumerate() {
                let end = if index + 1 == pieces.len() { format!("(s{})", arrow.target) } else { at(end) };
                write!(f, " .. controls {} and {} .. {end}", at(first), at(second))?;
            }
            writeln!(f, ";")?;
        }
        for (arrow, node) in diagram.arrows.iter().zip(layers.nodes.iter().filter(|node| node.kind == Kind::Label)) {
            writeln!(f, r"  \node[letters] at {} {{{}}};", at((node.x, node.y)), Escaped(&arrow.label))?;
        }
        writeln!(f, r"\end{{tikzpicture}}")
    }
}

fn length(units: f64) -> f64 {
    units * CENTIMETRES_PER_UNIT
}

/// The options of a state that is larger than usual. A circle round a long name would cover its neighbours.
fn shape(state: &Node) -> String {
    if state.half_width <= USUAL_RADIUS {
        return String::new();
    }
    let (width, height) = (length(2.0 * state.half_width), length(2.0 * state.half_height));
    let corners = height.min(width) / 2.0 - 0.01;
    format!(", rectangle, rounded corners={corners:.2}cm, minimum width={width:.2}cm, minimum height={height:.2}cm")
}

/// A name such as `q0` gets a subscript.
fn state_name(name: &Text) -> String {
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    match &name.lines[..] {
        [line] if line.starts_with(|c: char| c.is_ascii_alphabetic()) && is_number(&line[1..]) => {
            format!("${}_{{{}}}$", &line[..1], &line[1..])
        }
        _ => Escaped(name).to_string(),
    }
}

/// Text that every engine sets without a further package. A character that the default fonts lack shows its code.
struct Escaped<'a>(&'a Text);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (index, line) in self.0.lines.iter().enumerate() {
            // The braces keep a bracket or a star from being read as an argument of the line break.
            f.write_str(if index > 0 { r"\\{}" } else { "" })?;
            line.chars().try_for_each(|c| escape(c, f))?;
        }
        Ok(())
    }
}

fn escape(c: char, f: &mut Formatter<'_>) -> fmt::Result {
    match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => write!(f, r"\{c}"),
        '<' | '>' | '|' => write!(f, "${c}$"),
        // The usual font shows these as something else, and the typewriter's does not.
        '\\' | '^' | '~' | '"' => write!(f, r"\texttt{{\char{}}}", u32::from(c)),
        // Pairs of these would merge into one sign.
        '-' | '`' | '\'' => write!(f, "{{{c}}}{{}}"),
        '–' => f.write_str("--"),
        '…' => f.write_str(r"\dots{}"),
        'α'..='ω' => write!(f, r"$\{}$", GREEK[c as usize - 'α' as usize]),
        ' '..='~' => f.write_char(c),
        'À'..='ÿ' if !"ÐÞðþ".contains(c) => f.write_char(c),
        _ => write!(f, r"{{\tiny U+{:04X}}}", u32::from(c)),
    }
}
