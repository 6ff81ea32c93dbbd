//! The list of formats.

use std::path::Path;

/// How a binary file starts. The first byte is not ASCII and the last is a line break, so a transfer as text shows.
pub(crate) const BINARY_MAGIC: &[u8; 8] = b"\x89NERODE\n";

nerode_core::named_enum! {
    /// A file format. Every one can be read and written.
    pub enum Format {
        /// The format of RABIT and AutomataLib.
        Ba = "ba",
        /// Mata's `@NFA-explicit`, `@NFA-bits` and `@NFA-intervals`.
        Mata = "mata",
        /// VATA2's `@NFA` and `@NFA-BDD`.
        Vtf = "vtf",
        /// Timbuk, for word automata.
        Timbuk = "timbuk",
        /// The AT&T text format of OpenFst, foma and HFST.
        Att = "att",
        /// Aldebaran, the transition systems of CADP and mCRL2. Every state accepts.
        Aut = "aut",
        /// The automata of the Walnut theorem prover.
        Walnut = "walnut",
        /// Grail.
        Grail = "grail",
        /// JFLAP's XML.
        Jflap = "jflap",
        /// Graphviz, with AutomataLib's conventions.
        Dot = "dot",
        /// Nerode's JSON.
        Json = "json",
        /// Nerode's compact binary format.
        Binary = "binary",
        /// FAdo's `@DFA` and `@NFA`.
        Fado = "fado",
        /// The automata that MONA prints and exports. Their letters are bits.
        Mona = "mona",
        /// The Hanoi format of Spot, taken to be about finite words. Its letters are bits.
        Hoa = "hoa",
    }
}

impl Format {
    /// The suffixes of this format's files, the usual one first, without the dot.
    pub const fn suffixes(self) -> &'static [&'static str] {
        match self {
            Self::Ba => &["ba"],
            Self::Mata => &["mata"],
            Self::Vtf => &["vtf"],
            Self::Timbuk => &["tmb", "timbuk"],
            Self::Att => &["att"],
            Self::Aut => &["aut"],
            Self::Walnut => &["txt", "walnut"],
            Self::Grail => &["grail"],
            Self::Jflap => &["jff", "jflap"],
            Self::Dot => &["dot", "gv"],
            Self::Json => &["json"],
            Self::Binary => &["nerode", "nrd", "bin"],
            Self::Fado => &["fa", "fado"],
            // `.mona` is a program, and `.dfa` is used for files of any format.
            Self::Mona => &["mdfa"],
            Self::Hoa => &["hoa"],
        }
    }

    /// The formats whose letters can be names, which are all but MONA's and HOA.
    pub fn with_named_letters() -> impl Iterator<Item = Self> + Clone {
        Self::ALL.iter().copied().filter(|&format| !matches!(format, Self::Mona | Self::Hoa))
    }

    /// Whether other tools' files in this format have exactly one initial state, so that writing may add a state.
    pub const fn has_one_start(self) -> bool {
        matches!(self, Self::Ba | Self::Att | Self::Aut | Self::Walnut | Self::Jflap)
    }

    /// The format that a file's suffix stands for, in any letter case. A last `.gz` is skipped.
    ///
    /// Several formats use `.txt`, so it stands for none.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        let suffix = suffix(path.as_ref()).filter(|suffix| suffix != "txt")?;
        Self::ALL.iter().copied().find(|format| format.suffixes().contains(&suffix.as_str()))
    }

    /// A file's suffix, if it has one that no format uses.
    pub fn unknown_suffix(path: impl AsRef<Path>) -> Option<String> {
        suffix(path.as_ref())
            .filter(|suffix| Self::ALL.iter().all(|format| !format.suffixes().contains(&suffix.as_str())))
    }
}

nerode_core::named_enum! {
    /// A text with one entry on each line, which stands for the union of its entries.
    pub enum List {
        /// Regular expressions.
        Patterns = "regex",
        /// Words, in which no character is special.
        Words = "words",
    }
}

impl List {
    /// The list that a file's suffix stands for: `.re` or `.regex`, and `.words`. A last `.gz` is skipped.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        match suffix(path.as_ref())?.as_str() {
            "re" | "regex" => Some(Self::Patterns),
            "words" => Some(Self::Words),
            _ => None,
        }
    }
}

/// A file's suffix in lower case, before any `.gz`.
pub(crate) fn suffix(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_string_lossy().to_lowercase();
    Some(name.strip_suffix(".gz").unwrap_or(&name).rsplit_once('.')?.1.to_owned())
}
