//! The character entities of HTML 4, which Graphviz resolves in every label.

use std::borrow::Cow;

/// The first character of each run, and the names of the run's characters.
#[rustfmt::skip]
const RUNS: &[(u32, &str)] = &[
    (0xA0, "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 \
        acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde \
        Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute \
        Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde \
        auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute \
        ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml"),
    (0x391, "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho"),
    (0x3B1, "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma \
        tau upsilon phi chi psi omega"),
    (0x22, "quot"), (0x26, "amp"), (0x3C, "lt"), (0x3E, "gt"), (0x152, "OElig oelig"), (0x160, "Scaron scaron"),
    (0x178, "Yuml"), (0x192, "fnof"), (0x2C6, "circ"), (0x2DC, "tilde"), (0x3A3, "Sigma Tau Upsilon Phi Chi Psi Omega"),
    (0x3D1, "thetasym upsih"), (0x3D6, "piv"), (0x2002, "ensp emsp"), (0x2009, "thinsp"), (0x200C, "zwnj zwj lrm rlm"),
    (0x2013, "ndash mdash"), (0x2018, "lsquo rsquo sbquo"), (0x201C, "ldquo rdquo bdquo"),
    (0x2020, "dagger Dagger bull"), (0x2026, "hellip"), (0x2030, "permil"), (0x2032, "prime Prime"),
    (0x2039, "lsaquo rsaquo"), (0x203E, "oline"), (0x2044, "frasl"), (0x20AC, "euro"), (0x2111, "image"),
    (0x2118, "weierp"), (0x211C, "real"), (0x2122, "trade"), (0x2135, "alefsym"), (0x2190, "larr uarr rarr darr harr"),
    (0x21B5, "crarr"), (0x21D0, "lArr uArr rArr dArr hArr"), (0x2200, "forall"), (0x2202, "part exist"),
    (0x2205, "empty"), (0x2207, "nabla isin notin"), (0x220B, "ni"), (0x220F, "prod"), (0x2211, "sum minus"),
    (0x2217, "lowast"), (0x221A, "radic"), (0x221D, "prop infin"), (0x2220, "ang"), (0x2227, "and or cap cup int"),
    (0x2234, "there4"), (0x223C, "sim"), (0x2245, "cong"), (0x2248, "asymp"), (0x2260, "ne equiv"), (0x2264, "le ge"),
    (0x2282, "sub sup nsub"), (0x2286, "sube supe"), (0x2295, "oplus"), (0x2297, "otimes"), (0x22A5, "perp"),
    (0x22C5, "sdot"), (0x2308, "lceil rceil lfloor rfloor"), (0x2329, "lang rang"), (0x25CA, "loz"), (0x2660, "spades"),
    (0x2663, "clubs"), (0x2665, "hearts diams"),
];

/// The longest name or number of an entity.
const MAX_ENTITY_BYTES: usize = 10;

/// The text with its entities replaced. An `&` that starts none is itself.
pub(super) fn resolve(text: Cow<'_, str>) -> Cow<'_, str> {
    let Some((first, rest)) = text.split_once('&') else { return text };
    let mut resolved = first.to_owned();
    for part in rest.split('&') {
        let (c, rest) =
            part.split_once(';').and_then(|(name, rest)| Some((entity(name)?, rest))).unwrap_or(('&', part));
        resolved.push(c);
        resolved += rest;
    }
    resolved.into()
}

/// Whether an `&` before this text could be taken for the start of an entity.
pub(super) fn may_start_one(after: &str) -> bool {
    after.starts_with('#') || after.trim_start_matches(|c: char| c.is_ascii_alphanumeric()).starts_with(';')
}

fn entity(name: &str) -> Option<char> {
    let position =
        |&(first, names): &(u32, &str)| Some(first + names.split(' ').position(|known| known == name)? as u32);
    char::from_u32(match name.strip_prefix('#') {
        _ if name.len() > MAX_ENTITY_BYTES => None,
        Some(number) => number.strip_prefix(['x', 'X']).map_or(number.parse(), |hex| u32::from_str_radix(hex, 16)).ok(),
        None => RUNS.iter().find_map(position),
    }?)
}
