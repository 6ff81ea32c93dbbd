//! What `help` says.

use crate::syntax::command::Keyword;

fn usage(keyword: Keyword) -> (&'static str, &'static str) {
    match keyword {
        Keyword::Def => ("N \"formula\"", "decide a formula, or store it as the predicate N"),
        Keyword::Eval => ("N x y \"formula\"", "the same; with variables, also make counting matrices"),
        Keyword::Reg => ("N msd_2 {0,1} \"regex\"", "a predicate from a regular expression"),
        Keyword::Morphism => ("N \"0->01 1->10\"", "store a morphism"),
        Keyword::Image => ("N h W", "the image of the word W under the uniform morphism h"),
        Keyword::Promote => ("N h", "the word that is the fixed point of h"),
        Keyword::Combine => ("N p q=5", "a word: the value of the last predicate that holds, or 0"),
        Keyword::Load => ("FILE", "run a script"),
        Keyword::Quit | Keyword::Exit => ("", "stop"),
        Keyword::Reverse => ("N W", "read the digits of W, or of $p, in the other order"),
        Keyword::Minimize => ("N W", "the minimal automaton of a word"),
        Keyword::Test => ("p 10", "the first strings that p accepts"),
        Keyword::List => ("p 10", "the first tuples that p accepts, in decimal"),
        Keyword::Terms => ("X 20", "the first terms of a word or a count"),
        Keyword::Linear => {
            ("N \"a(n+1) - 2*b + 1\"", "a count from others, with the least rank, which is 0 if it is zero")
        }
        Keyword::Semigroup => ("W c", "the word with the values of a count that takes finitely many"),
        Keyword::Numeration => ("N W h", "the system msd_N of h, its fixed point W, and $W_0(n,x) for its 0s below n"),
        Keyword::Guess => ("W msd_2 FILE", "a small word that fits the terms in a list or a b-file"),
        Keyword::Inf => ("p", "whether p holds for infinitely many values"),
        Keyword::Macro => ("N \"text with %0\"", "store a text that #N(a) stands for in a formula"),
        Keyword::Transduce => ("N X W", "the outputs of the transducer X on the word W"),
        Keyword::Ost => ("N [0 3 1] [1 2]", "the Ostrowski system msd_N of a continued fraction"),
        Keyword::Convert => ("N lsd_8 W", "the same word in another power of its base"),
        Keyword::Alphabet => ("N msd_3 {0,1} W", "give W, or $p, other tracks"),
        Keyword::Union => ("N p q", "the strings of any"),
        Keyword::Intersect => ("N p q", "the strings of all"),
        Keyword::Concat => ("N p q", "a string of each in turn"),
        Keyword::Star => ("N p", "any number of strings in a row"),
        Keyword::Rightquo => ("N p q", "the strings w with wx in p for some x in q"),
        Keyword::Leftquo => ("N p q", "the strings w with xw in p for some x in q"),
        Keyword::Fixleadzero => ("N p", "repair the leading zeros"),
        Keyword::Fixtrailzero => ("N p", "repair the trailing zeros"),
        Keyword::Split => ("N W [+] [-] []", "from base -k to base k, track by track"),
        Keyword::Rsplit => ("N [+] [-] [] W", "from base k to base -k, track by track"),
        Keyword::Join => ("N U[a][b] V[b]", "a word: the first output that is not 0"),
        Keyword::Export => ("$p BA", "write p, or a word, as BA, GV, SVG or TXT"),
        Keyword::Draw => ("$p", "draw p, or a word, as SVG"),
        Keyword::Describe => ("$p", "the size and tracks of p, or of a word"),
        Keyword::Help => ("COMMAND", "this list, or the form of one command with an example"),
        Keyword::Cls => ("", "clear the screen"),
    }
}

/// Commands that run in a new session, of which one shows the keyword.
fn example(keyword: Keyword) -> &'static str {
    match keyword {
        Keyword::Def => r#"def period "p>=1 & Ei At t<p => T[i+t]=T[i+p+t]";"#,
        Keyword::Eval => r#"eval ones n "i<n & T[i]=@1";"#,
        Keyword::Reg => r#"reg power msd_2 "0*10*";"#,
        Keyword::Morphism => r#"morphism h "0->01 1->10";"#,
        Keyword::Image => r#"morphism h "0->012 1->021"; image W h T;"#,
        Keyword::Promote => r#"morphism h "0->001 1->011"; promote W h;"#,
        Keyword::Combine => r#"def run "T[n]=T[n+1]"; combine R run=1;"#,
        Keyword::Load => "load proofs.txt;",
        Keyword::Quit => "quit;",
        Keyword::Exit => "exit;",
        Keyword::Reverse => "reverse Backward RS;",
        Keyword::Minimize => r#"morphism h "0->01 1->10"; promote W h; minimize M W;"#,
        Keyword::Test => r#"def even "Ek n=2*k"; test even 5;"#,
        Keyword::List => r#"def odious "T[n]=@1"; list odious 10;"#,
        Keyword::Terms => r#"eval ones n "i<n & T[i]=@1"; terms ones 20;"#,
        Keyword::Linear => r#"eval ones n "i<n & T[i]=@1"; linear error "ones(2*n) - n";"#,
        Keyword::Semigroup => r#"eval ones n "i<n & T[i]=@1"; linear excess "2*ones - n"; semigroup D excess;"#,
        Keyword::Numeration => {
            r#"morphism h "0->001 1->0"; numeration own W h; eval apart "?msd_own An W[n]+W[n+1]<2";"#
        }
        Keyword::Guess => "guess G msd_2 terms.txt;",
        Keyword::Inf => r#"def twice "T[n]=T[n+1]"; inf twice;"#,
        Keyword::Macro => r#"macro same "At t<%2 => T[%0+t]=T[%1+t]"; eval square "Ei #same(i,i+3,3)";"#,
        Keyword::Transduce => "transduce Sums RUNSUM2 T;",
        Keyword::Ost => r#"ost s [0 3] [1 2]; eval even "?msd_s An Ek n=2*k | n=2*k+1";"#,
        Keyword::Convert => "convert T4 msd_4 T;",
        Keyword::Alphabet => "alphabet Digits msd_fib T;",
        Keyword::Union => r#"def p "n<3"; def q "n>8"; union r p q;"#,
        Keyword::Intersect => r#"def p "n>3"; def q "n<8"; intersect r p q;"#,
        Keyword::Concat => r#"reg p msd_2 "0*1"; reg q msd_2 "0*"; concat r p q;"#,
        Keyword::Star => r#"reg p msd_2 "0|11"; star r p;"#,
        Keyword::Rightquo => r#"reg p msd_2 "0*110"; reg q msd_2 "10"; rightquo r p q;"#,
        Keyword::Leftquo => r#"reg p lsd_2 "1010*"; reg q lsd_2 "10"; leftquo r p q;"#,
        Keyword::Fixleadzero => r#"reg p msd_2 "101"; fixleadzero r p;"#,
        Keyword::Fixtrailzero => r#"reg p lsd_2 "1010*"; fixtrailzero r p;"#,
        Keyword::Split => "rsplit Both [+] T; split Right Both [+];",
        Keyword::Rsplit => "rsplit Left [-] T;",
        Keyword::Join => "join J T[n] RS[n];",
        Keyword::Export => "export T GV;",
        Keyword::Draw => "draw RS;",
        Keyword::Describe => "describe RS;",
        Keyword::Help => "help reg;",
        Keyword::Cls => "cls;",
    }
}

pub(super) fn help(topic: Option<Keyword>) -> String {
    let form = |keyword| format!("{};", format!("{keyword} {}", usage(keyword).0).trim_end());
    match topic {
        Some(keyword) => {
            let example = example(keyword).replace("; ", ";\n  ");
            format!("{}\n  {}\nExample:\n  {example}", form(keyword), usage(keyword).1)
        }
        None => Vec::from_iter(Keyword::ALL.iter().map(|&own| format!("{:30} {}", form(own), usage(own).1))).join("\n"),
    }
}
