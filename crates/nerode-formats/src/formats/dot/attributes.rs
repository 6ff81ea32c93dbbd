//! The few attributes of nodes and edges that say something about an automaton.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::lexer::Id;

/// Our own files add these attributes, which Graphviz ignores, so that they read back exactly.
pub(super) const LETTERS_ATTRIBUTE: &str = "nerode_letters";
pub(super) const DIMENSIONS_ATTRIBUTE: &str = "nerode_dimensions";
pub(super) const EPSILON_ATTRIBUTE: &str = "nerode_epsilon";
pub(super) const CLASS_ATTRIBUTE: &str = "nerode_class";

/// Values are judged once, as a default may serve very many nodes.
#[derive(Clone, Copy, Default)]
pub(super) struct Attributes<'a> {
    pub(super) label: Option<Id<'a>>,
    /// Whether `label` is an `xlabel` or stands at an end of its edge, which counts only where there is no other.
    has_outside_label: bool,
    pub(super) shape: Shape,
    borders: Option<u8>,
    pub(super) style: Style,
    /// Hashes of the outline's colour, the filling's and the outline's width, which only tell nodes apart.
    paint: [u8; 3],
    /// What attributes such as `initial=true` and `final=true` say, which Graphviz ignores.
    is_called_initial: bool,
    is_called_final: bool,
    direction: Direction,
    lacks_head: bool,
    lacks_tail: bool,
    pub(super) is_epsilon: bool,
    /// The class that a short label stands for.
    pub(super) class: Option<Id<'a>>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Shape {
    #[default]
    Round,
    Double,
    /// A point, or no outline at all.
    Marker,
    Record,
    Note,
    Angular,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Style {
    pub(super) is_invisible: bool,
    pub(super) is_bold: bool,
    pub(super) is_filled: bool,
    /// Dotted or dashed.
    pub(super) is_broken: bool,
    /// This style and the next are TikZ's, which dot2tex passes on.
    is_initial: bool,
    is_accepting: bool,
}

/// Where the arrows of an edge point.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Direction {
    #[default]
    Forward,
    Back,
    Both,
    Neither,
}

impl<'a> Attributes<'a> {
    /// Gives an attribute a value. An empty one restores the default.
    pub(super) fn assign(&mut self, name: &str, value: Id<'a>) {
        let hash = || if value.text().is_empty() { 0 } else { FxBuildHasher.hash_one(value.text()) as u8 | 1 };
        let is_true = || value.text().eq_ignore_ascii_case("true");
        match name {
            "label" if self.has_outside_label && value.is_empty() => {}
            "label" => (self.label, self.has_outside_label) = (Some(value), false),
            "xlabel" | "headlabel" | "taillabel" if self.has_outside_label || self.label.is_none_or(Id::is_empty) => {
                (self.label, self.has_outside_label) = (Some(value), true);
            }
            "shape" => self.shape = Shape::named(&value.text()),
            "peripheries" => self.borders = value.text().parse().ok(),
            "style" => self.style = Style::named(&value.text()),
            "color" => self.paint[0] = hash(),
            "fillcolor" => self.paint[1] = hash(),
            "penwidth" => self.paint[2] = hash(),
            "initial" | "is_initial" | "is_start" => self.is_called_initial = is_true(),
            "final" | "is_final" | "accepting" | "is_accepting" => self.is_called_final = is_true(),
            "dir" => self.direction = Direction::named(&value.text()),
            "arrowhead" => self.lacks_head = value.text() == "none",
            "arrowtail" => self.lacks_tail = value.text() == "none",
            CLASS_ATTRIBUTE => self.class = Some(value).filter(|value| !value.is_empty()),
            EPSILON_ATTRIBUTE => self.is_epsilon = value.text() == "true",
            _ => {}
        }
    }

    /// The label that a node shows inside its outline, unless that is its id.
    pub(super) fn inner_label(&self) -> Option<Id<'a>> {
        self.label.filter(|label| !self.has_outside_label && label.0 != "\"\\N\"")
    }

    pub(super) fn accepts(&self) -> bool {
        self.borders.map_or(self.shape == Shape::Double, |borders| borders > 1)
            || self.style.is_accepting
            || self.is_called_final
    }

    /// Whether a node says itself that it starts, in place of an arrow.
    pub(super) fn starts(&self) -> bool {
        self.style.is_initial || self.is_called_initial
    }

    /// Whether a node has no outline that would make it a state.
    pub(super) fn is_hidden(&self) -> bool {
        self.shape == Shape::Marker || self.style.is_invisible || self.borders == Some(0)
    }

    pub(super) fn looks_like(&self, other: &Self) -> bool {
        (self.shape, self.style, self.paint) == (other.shape, other.style, other.paint)
    }

    pub(super) fn direction(&self) -> Direction {
        let has_head = matches!(self.direction, Direction::Forward | Direction::Both) && !self.lacks_head;
        let has_tail = matches!(self.direction, Direction::Back | Direction::Both) && !self.lacks_tail;
        match (has_head, has_tail) {
            (true, true) => Direction::Both,
            (true, false) => Direction::Forward,
            (false, true) => Direction::Back,
            (false, false) => Direction::Neither,
        }
    }
}

impl Shape {
    fn named(name: &str) -> Self {
        let is_among = |names: &[&str]| names.iter().any(|known| known.eq_ignore_ascii_case(name));
        // Graphviz draws a box for `double_circle` and other slips, but what they mean is plain.
        if name.get(..6).is_some_and(|start| ["double", "triple"].iter().any(|word| word.eq_ignore_ascii_case(start))) {
            return Self::Double;
        }
        let shapes: [(&[&str], Self); 4] = [
            (&["circle", "ellipse", "oval", ""], Self::Round),
            (&["none", "point", "plaintext", "plain"], Self::Marker),
            (&["record", "mrecord"], Self::Record),
            (&["note"], Self::Note),
        ];
        shapes.into_iter().find(|(names, _)| is_among(names)).map_or(Self::Angular, |(_, shape)| shape)
    }
}

impl Style {
    fn named(names: &str) -> Self {
        Self {
            is_invisible: names.contains("invis"),
            is_bold: names.contains("bold"),
            is_filled: names.contains("filled"),
            is_broken: names.contains("dotted") || names.contains("dashed"),
            is_initial: names.contains("initial"),
            is_accepting: names.contains("accepting"),
        }
    }
}

impl Direction {
    fn named(name: &str) -> Self {
        match name {
            "back" => Self::Back,
            "both" => Self::Both,
            "none" => Self::Neither,
            _ => Self::Forward,
        }
    }
}
