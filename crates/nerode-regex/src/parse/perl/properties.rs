//! What `\p{...}` stands for. Each dialect knows its own names for Unicode's properties.

use nerode_core::classes::RangeSet;

use super::named_sets::{PCRE_UNICODE_SPACE, PCRE_UNICODE_WORD, clipped};
use super::{Dialect, Parser};
use crate::sets;
use nerode_letters::error::{Result, syntax, unsupported};

const PCRE_OWN: [(&str, &str); 8] = [
    ("l&", r"\p{LC}"),
    ("any", r"\p{Any}"),
    ("ascii", r"\p{ASCII}"),
    ("xan", r"[\pL\pN]"),
    ("xsp", PCRE_UNICODE_SPACE),
    ("xps", PCRE_UNICODE_SPACE),
    ("xuc", r"[$@`\xA0-\x{10FFFF}]"),
    ("xwd", PCRE_UNICODE_WORD),
];
const JAVA_OWN: [(&str, &str); 13] = [
    ("all", r"\p{Any}"),
    ("ASCII", r"\p{ASCII}"),
    ("L1", r"[\x00-\xFF]"),
    ("LD", r"[\pL\p{Nd}]"),
    ("javaAlphabetic", r"\p{Alphabetic}"),
    ("javaDefined", r"\p{Assigned}"),
    ("javaDigit", r"\p{Nd}"),
    ("javaIdeographic", r"\p{Ideographic}"),
    ("javaISOControl", r"\p{Cc}"),
    ("javaLetter", r"\pL"),
    ("javaLetterOrDigit", r"[\pL\p{Nd}]"),
    ("javaSpaceChar", r"\pZ"),
    ("javaWhitespace", r"[\t-\r\x1C-\x1F\pZ--[\xA0\x{2007}\x{202F}]]"),
];
/// POSIX's classes as Java spells them, and what they hold beyond ASCII.
const JAVA_POSIX: [(&str, &str); 12] = [
    ("Alnum", r"[\p{Alphabetic}\p{Nd}]"),
    ("Alpha", r"\p{Alphabetic}"),
    ("Blank", r"[\t\p{Zs}]"),
    ("Cntrl", r"\p{Cc}"),
    ("Digit", r"\p{Nd}"),
    ("Graph", r"[^\pZ\p{Cc}\p{Cn}]"),
    ("Lower", r"\p{Lowercase}"),
    ("Print", r"[^\p{Zl}\p{Zp}\p{Cc}\p{Cn}]"),
    ("Punct", r"\pP"),
    ("Space", r"\s"),
    ("Upper", r"\p{Uppercase}"),
    ("XDigit", r"[\p{Nd}\p{Hex_Digit}]"),
];
/// What else may follow Java's `Is`, in any case.
const JAVA_BINARY: [(&str, &str); 12] = [
    ("alphabetic", r"\p{Alphabetic}"),
    ("assigned", r"\p{Assigned}"),
    ("control", r"\p{Cc}"),
    ("hexdigit", r"[\p{Nd}\p{Hex_Digit}]"),
    ("ideographic", r"\p{Ideographic}"),
    ("joincontrol", r"\p{Join_Control}"),
    ("letter", r"\pL"),
    ("lowercase", r"\p{Lowercase}"),
    ("noncharactercodepoint", r"\p{Noncharacter_Code_Point}"),
    ("punctuation", r"\pP"),
    ("uppercase", r"\p{Uppercase}"),
    ("whitespace", r"\s"),
];
const CASED: &str = r"[\p{Lowercase}\p{Uppercase}\p{Lt}]";

fn among(table: &[(&str, &'static str)], is_wanted: impl Fn(&str) -> bool) -> Option<RangeSet> {
    table.iter().find(|(name, _)| is_wanted(name)).map(|(_, class)| sets::known(class))
}

/// Looks `name` up after `key`, such as `sc=`. The tables would overlook an `is` before it and blanks in it.
fn lookup(key: &str, name: &str) -> Option<RangeSet> {
    let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !name.get(..2).is_some_and(|start| start.eq_ignore_ascii_case("is"));
    is_plain.then(|| sets::parse(&format!(r"\p{{{key}{name}}}")))?
}

fn category(name: &str) -> Option<RangeSet> {
    let is_surrogate = name.eq_ignore_ascii_case("Cs") || name == "Surrogate";
    if is_surrogate { Some(RangeSet::default()) } else { lookup("gc=", name) }
}

/// A category by its one or two letters, spelled as in `Lu`.
fn short_category(name: &str) -> Option<RangeSet> {
    matches!(name.as_bytes(), [b'A'..=b'Z'] | [b'A'..=b'Z', b'a'..=b'z'] | b"LC").then(|| category(name))?
}

fn script(name: &str) -> Option<RangeSet> {
    let is_unknown = ["Unknown", "Zzzz"].iter().any(|own| own.eq_ignore_ascii_case(name));
    if is_unknown { Some(sets::known(r"[\p{Cn}\p{Co}]")) } else { lookup("sc=", name) }
}

fn binary(name: &str) -> Option<RangeSet> {
    lookup("", name).filter(|_| script(name).is_none() && category(name).is_none())
}

fn pcre(name: &str, ignores_case: bool) -> Option<RangeSet> {
    let name = name.replace([' ', '-', '_'], "").to_ascii_lowercase();
    // The characters of a script, and those that it shares. `Common` so keeps those that only a few scripts use.
    let extended = |name| Some(script(name)?.union(&lookup("scx=", name).unwrap_or_default()));
    match name.split_once([':', '=']) {
        Some(("sc" | "script", name)) => script(name),
        Some(("scx" | "scriptextensions", name)) => extended(name),
        Some(_) => None,
        None if ignores_case && ["lu", "ll", "lt"].contains(&&*name) => category("LC"),
        None => among(&PCRE_OWN, |own| own == name)
            .or_else(|| category(&name).filter(|_| name.len() <= 2))
            .or_else(|| extended(&name))
            .or_else(|| binary(&name)),
    }
}

fn ecmascript(name: &str) -> Option<RangeSet> {
    let (key, name) = name.split_once('=').map_or((None, name), |(key, name)| (Some(key), name));
    match key {
        _ if !name.starts_with(char::is_uppercase) && !["cntrl", "digit", "punct", "space"].contains(&name) => None,
        Some("General_Category" | "gc") => category(name),
        Some("Script" | "sc") => script(name),
        Some("Script_Extensions" | "scx") => lookup("scx=", name),
        Some(_) => None,
        None => category(name).or_else(|| binary(name)),
    }
}

fn re2(name: &str) -> Option<RangeSet> {
    match name {
        "Any" => category(name),
        "C" => Some(sets::known(r"[\p{Cc}\p{Cf}\p{Co}]")),
        _ => short_category(name).or_else(|| script(name).filter(|_| name.starts_with(char::is_uppercase))),
    }
}

impl Parser<'_, '_> {
    /// `\p{name}`, or `\P{name}`.
    pub(super) fn property(&self, name: &str, is_negated: bool, start: &str) -> Result<RangeSet> {
        let (name, is_negated) = match name.strip_prefix('^') {
            Some(name) if matches!(self.dialect, Dialect::Pcre | Dialect::Re2) => (name, !is_negated),
            _ => (name, is_negated),
        };
        let set = match self.dialect {
            Dialect::Pcre => pcre(name, self.flags.ignores_case),
            Dialect::Re2 => re2(name).map(|set| self.folded(set)),
            Dialect::Java => self.java_property(name),
            Dialect::Ecmascript | Dialect::Python => ecmascript(name),
        };
        let starts_with = |prefixes: &[&str]| prefixes.iter().any(|prefix| name.starts_with(prefix));
        let set = set.ok_or_else(|| match self.dialect {
            Dialect::Ecmascript if script(name).is_some() && ecmascript(&format!("sc={name}")).is_some() => {
                syntax(format!("a script is written `\\p{{Script={name}}}` in the ecmascript syntax"), start)
            }
            Dialect::Java if starts_with(&["In", "blk=", "block=", "java", "IsEmoji"]) => {
                unsupported("this property is not supported, and Unicode's blocks are not; list its ranges", start)
            }
            Dialect::Pcre if starts_with(&["bc", "BC", "Bidi", "bidi"]) => {
                unsupported("bidirectional classes are not supported", start)
            }
            _ => syntax("unknown Unicode property", start),
        })?;
        let set = clipped(set, self.tree.unit);
        let set = if is_negated { set.complement(self.tree.unit) } else { set };
        Ok(if self.dialect == Dialect::Ecmascript { self.folded(set) } else { set })
    }

    fn java_property(&self, name: &str) -> Option<RangeSet> {
        if let Some((key, name)) = name.split_once('=') {
            return match &*key.to_ascii_lowercase() {
                "sc" | "script" => script(name),
                "gc" | "general_category" => self.java_class_named(name),
                _ => None,
            };
        }
        let unicode = |table, name: &str| {
            let has_case = ["lower", "upper", "lowercase", "uppercase", "titlecase"].contains(&name);
            let set = among(table, |own| own.eq_ignore_ascii_case(name));
            set.map(|set| if has_case && self.flags.ignores_case { sets::known(CASED) } else { set })
        };
        match name.strip_prefix("Is") {
            Some(name) => {
                let loose = name.replace('_', "").to_ascii_lowercase();
                let set = unicode(&JAVA_BINARY, &loose).or_else(|| unicode(&JAVA_POSIX, &loose));
                set.or_else(|| self.java_class_named(name)).or_else(|| script(name))
            }
            None => unicode(&JAVA_POSIX, &name.to_ascii_lowercase())
                .filter(|_| self.flags.is_unicode)
                .or_else(|| self.java_class_named(name)),
        }
    }

    /// A category, a POSIX class within ASCII, or a method of `Character`.
    fn java_class_named(&self, name: &str) -> Option<RangeSet> {
        match (name, self.flags.ignores_case) {
            ("Lu" | "Ll" | "Lt", true) => category("LC"),
            ("Lower" | "Upper", true) => sets::ascii_class("alpha"),
            ("javaLowerCase" | "javaUpperCase" | "javaTitleCase", true) => sets::parse(CASED),
            ("javaLowerCase", _) => binary("Lowercase"),
            ("javaUpperCase", _) => binary("Uppercase"),
            ("javaTitleCase", _) => category("Lt"),
            _ if JAVA_POSIX.iter().any(|(own, _)| *own == name) => sets::ascii_class(&name.to_ascii_lowercase()),
            _ => short_category(name).or_else(|| among(&JAVA_OWN, |own| own == name)),
        }
    }
}
