//! Random patterns and words in each dialect. Some patterns are malformed on purpose.

use nerode_regex::Syntax;
use nerode_testkit::Rng;

/// The pieces of a dialect's patterns. In each list, blanks separate the pieces and `␣` is a blank.
pub(crate) struct Grammar {
    pub(crate) atoms: String,
    pub(crate) openings: String,
    pub(crate) quantifiers: String,
    /// What may stand before a whole pattern. One that ends in a colon opens a group round it.
    pub(crate) prefixes: String,
    pub(crate) operators: &'static str,
}

const ATOMS: &str =
    r"a a a b b ab A k é 1 _ - ␣ . . ^ $ \b \B \w \W \d \D \s \S \n [ab] [^a] [a-k] [^\w] [\d_] [\s\S] \. \x41";
const LOOKS: &str = "( ( (?: (?: (?= (?! (?<= (?<!";
const QUANTIFIERS: &str = "* * + + ? ? *? +? ?? {2} {0} {1,} {0,2} {1,2}?";
const ODDITIES: &str =
    r"{ } ] {1 {,} {a} []a] [^]a] [a-] [-a] [\]] [\b] [\w-] [+--] \0 \101 \1 \t \v \f \- \/ \e # \␣ [␣#]";
const POSSESSIVE: &str = "*+ ++ ?+ {1,2}+";
/// What goes into a pattern to damage it.
const NOISE: &str = r"( ) [ ] { } | * + ? \ ^ - , < > : = ! 1 P # & ~";
const LETTERS: &str = "aaaabbbAkK1_- \n\n\r\t\u{B}\u{1C}\u{85}\u{A0}\u{2028}\u{FEFF}éÉ\u{212A}ſıİ٣²\u{301}α𐐀{},#]";

pub(crate) fn pick(rng: &mut Rng, list: &str) -> String {
    let pieces: Vec<_> = list.split(' ').collect();
    pieces[rng.below(pieces.len())].replace('␣', " ")
}

impl Grammar {
    pub(crate) fn of(syntax: Syntax) -> Self {
        let perl = |atoms, openings, quantifiers, prefixes: &str| Self {
            atoms: format!("{ATOMS} {ATOMS} {ODDITIES} {atoms}"),
            openings: format!("{LOOKS} {openings}"),
            quantifiers: format!("{QUANTIFIERS} {quantifiers}"),
            prefixes: prefixes.to_owned(),
            operators: "|",
        };
        let plain = |atoms: &str, openings: &str, quantifiers: &str, operators| Self {
            atoms: atoms.to_owned(),
            openings: openings.to_owned(),
            quantifiers: quantifiers.to_owned(),
            prefixes: String::new(),
            operators,
        };
        match syntax {
            Syntax::Python => perl(
                r"\A \Z \u00e9 \U00010400 \a (?#c) i s [h-j] [^k] [[:alpha:]] \N{DIGIT␣ONE}",
                "(?> (?P<n> (?i: (?s: (?m: (?-i: (?a: (?x:",
                format!("{POSSESSIVE} {{,2}} {{,}}"),
                "(?i) (?m) (?s) (?x) (?a) (?ai) (?u) (?ms)",
            ),
            Syntax::Pcre => perl(
                r"\A \Z \z \G \h \H \v \R \N \x{e9} \o{101} \cJ \pL \p{Lu} \P{Ll} \p{Greek} \p{^N} [[:alpha:]] [[:^digit:]] [[:upper:]] \Qa.\E (?i) (?-i) (?#c) s [^k] (?1) (?2) (?+1) (?&n) \g<m> [[:<:]] [[:>:]] \p{Common} \p{Inherited} (*F)",
                "(?> (?P<n> (?<m> (?'o' (?i: (?s: (?m: (?-i: (?x: (?| (?(?=a) (?U: (?^:",
                POSSESSIVE.to_owned(),
                "(?i) (?m) (?s) (?x) (?xx) (*UCP) (*UCP)(?i) (?ms)",
            ),
            Syntax::Ecmascript => perl(
                r"[] [^] \u00e9 \u{10400} \uD801\uDC00 𐐀 \cJ \p{L} \P{Ll} s [^k] [^\W] \p{Script=Greek} [\p{Lu}\d] \A \Z",
                "(?<n> (?<$m>",
                "{,2}".to_owned(),
                "(?i: (?m: (?s: (?ims:",
            ),
            Syntax::Re2 => Self {
                openings: "( ( (?: (?: (?P<n> (?<m> (?i: (?s: (?m: (?-i: (?U: (?i-s:".to_owned(),
                ..perl(
                    r"\A \z \x{e9} \12 \08 \_ \a \pL \p{Lu} \P{Ll} \p{Greek} \p{^N} \pC [[:alpha:]] [[:^digit:]] [[:^upper:]] [\d-k] [^\W] \Qa.\E (?i) (?-i) s [^k]",
                    "",
                    "{,2} {01}".to_owned(),
                    "(?i) (?i) (?m) (?s) (?ms)",
                )
            },
            Syntax::Java => perl(
                r"\A \Z \z \G \h \H \v \R \r \x{e9} \u00e9 \uD801\uDC00 \0101 \cJ \pL \p{Lu} \P{Ll} \p{IsGreek} \p{sc=Latin} \p{Alpha} \p{Lower} \p{Punct} \p{Graph} \p{IsUppercase} \p{javaWhitespace} \p{javaLowerCase} [a-k&&[^b]] [^a[b]] [\w&&\D&&[^_]] [^a-k&&b] [A-K] [h-j] [\Qa]\E] \Qa.\E (?i) (?-i) s i [^k]",
                "(?> (?<n> (?i: (?s: (?m: (?-i: (?x: (?iu: (?U: (?d:",
                POSSESSIVE.to_owned(),
                "(?i) (?iu) (?m) (?m) (?s) (?x) (?U) (?Ui) (?d) (?dm)",
            ),
            Syntax::Posix => plain(
                r"a a a b b ab k é 1 _ - ␣ . . ^ $ () ) } ] \. \{ \d \w \W \s \S \b \< \> \` \' [ab] [^a] [a-k] [a-] []a] [^]a] [\] [+--] [a-c-k] [[:alpha:]] [^[:space:]1] [[:punct:]-] [[.-.]-1] [[=a=]]",
                "(",
                "* * + ? *? {2} {0} {1,} {0,2} {,2} {1}{2}",
                "|",
            ),
            Syntax::Glob => plain(
                r"a a a b b ab / / / é . * * * ? ** ** **/ /** /**/ \* \/ , [ab] [!a] [^a] [a-k] [a-] [-a] []a] [\] [a-b-k] [/] {a,b} {,a} {}",
                "{",
                "",
                ",",
            ),
            Syntax::Brics => plain(
                r#"a a b b ab 1 0 . . @ # () "a.b" "" [ab] [^a] [a-k] [a-] []a] \. \a ^ $ ␣ é <1-12> <01-10> <0-1> <10-9>"#,
                "( ( ~(",
                "* + ? {2} {0} {1,} {0,2} {2,1} *?",
                "| | &",
            ),
            Syntax::Textbook => plain("a b 0 1 ε λ ∅ Σ ␣a", "(", "* ^+ ^{2}", "+ ∪ |"),
            _ => Self {
                atoms: format!(r"{ATOMS} \A \z \< \> \b{{start-half}} (?-u:\b) \pL [a&&b] [\w--\d] 𐐀"),
                openings: "( (?: (?i: (?s: (?m: (?Rm:".to_owned(),
                quantifiers: QUANTIFIERS.to_owned(),
                prefixes: "(?i) (?m) (?s) (?Rm)".to_owned(),
                operators: "|",
            },
        }
    }

    pub(crate) fn pattern(&self, rng: &mut Rng) -> String {
        let prefix = if rng.chance(0.4) { pick(rng, &self.prefixes) } else { String::new() };
        let depth = 1 + rng.below(4);
        format!("{prefix}{}{}", self.part(rng, depth), if prefix.ends_with(':') { ")" } else { "" })
    }

    pub(crate) fn damaged_pattern(&self, rng: &mut Rng) -> String {
        let mut characters: Vec<_> = self.pattern(rng).chars().collect();
        let place = rng.below(characters.len());
        characters.splice(place..(place + rng.below(2)).min(characters.len()), pick(rng, NOISE).chars());
        characters.into_iter().collect()
    }

    fn part(&self, rng: &mut Rng, depth: usize) -> String {
        let quantifier = if rng.chance(0.35) { pick(rng, &self.quantifiers) } else { String::new() };
        if depth == 0 {
            let atom = pick(rng, &self.atoms);
            // Most dialects refuse to repeat an anchor.
            let is_anchor = ["^", "$", r"\b", r"\B", r"\A", r"\Z", r"\z"].contains(&atom.as_str());
            return if is_anchor && rng.chance(0.95) { atom } else { atom + &quantifier };
        }
        let (inner, other_depth) = (self.part(rng, depth - 1), rng.below(depth));
        match rng.below(5) {
            0 | 1 => match pick(rng, &self.openings) {
                brace if brace == "{" => format!("{{{inner}}}"),
                opening => format!("{opening}{inner}){quantifier}"),
            },
            2 => format!("{inner}{}{}", pick(rng, self.operators), self.part(rng, other_depth)),
            3 => inner + &self.part(rng, other_depth),
            _ => self.part(rng, other_depth) + &inner,
        }
    }
}

/// Short words of letters on which the dialects differ, and of the pattern's own characters.
pub(crate) fn words_for(pattern: &str, rng: &mut Rng) -> Vec<String> {
    let (usual, own): (Vec<_>, Vec<_>) = (LETTERS.chars().collect(), pattern.chars().chain(['a']).collect());
    let mut words: Vec<_> = usual.iter().map(char::to_string).chain([String::new()]).collect();
    for _ in 0..60 {
        let pools = [&usual[..], &own[..], &['a', 'b'][..], &['a', 'b', '\n', ' '][..], &['0', '1', '9'][..]];
        let pools = [pools[rng.below(5)], pools[rng.below(4)]];
        let letter = |rng: &mut Rng| {
            let pool = pools[usize::from(rng.chance(0.2))];
            pool[rng.below(pool.len())]
        };
        words.push((0..2 + rng.below(4)).map(|_| letter(rng)).collect());
    }
    words.sort_unstable();
    words.dedup();
    words
}
