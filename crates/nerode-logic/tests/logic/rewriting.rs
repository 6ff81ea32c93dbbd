//! Formulas that are rewritten, against the same with each conjunct hidden in a predicate, where nothing can be.

use nerode_testkit::{Rng, for_each_seed};

use crate::session::{Session, accepted};

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[rng.below(choices.len())]
}

/// Compares `PREFIX c1 & c2 & ...` in both ways.
#[track_caller]
fn assert_same(session: &mut Session, system: &str, prefix: &str, conjuncts: &[String]) {
    let call = |(position, conjunct)| {
        let predicate = session.make(&format!("def c{position} \"?{system} {conjunct}\";"));
        format!("$c{position}({})", predicate.variables().join(","))
    };
    let calls = Vec::from_iter(conjuncts.iter().enumerate().map(call));
    let [direct, hidden] = [conjuncts, &calls].map(|parts| {
        let report = session.run(&format!("eval \"?{system} {prefix} ({})\";", parts.join(") & (")));
        report.automaton().map_or_else(|| report.to_string(), |automaton| automaton.to_walnut())
    });
    assert!(direct == hidden, "?{system} {prefix} {conjuncts:?}");
}

#[test]
fn algebra_drops_variables_exactly() {
    let mut session = Session::new();
    for_each_seed(40, |rng| {
        let system = pick(rng, &["msd_9", "lsd_9", "msd_neg_9"]);
        let (step, offset) = (30 + rng.below(8), rng.below(50));
        let (equal, below) = (pick(rng, &["=", "=", "=", "<=", ">"]), pick(rng, &["<", "<", "<=", "!="]));
        let mut conjuncts = vec![
            format!("n+{offset}{equal}{step}*q+{}r", pick(rng, &["", "", "", "2*"])),
            format!("r{below}{}", step - 2 + rng.below(4)),
        ];
        let more = ["r>=0", "r>=1", "3*q>=5", "2*q<=n", "q<9", "r<=q", "~(2*r>=n)", "3*r=q"];
        conjuncts.extend((0..rng.below(3)).map(|_| pick(rng, &more).to_owned()));
        assert_same(&mut session, system, "Eq,r", &conjuncts);
    });
    assert!(session.holds("?msd_trib An Eq,r n=100003*q+r & r<100003"));
}

#[test]
fn a_long_sum_becomes_a_chain() {
    let mut session = Session::new();
    for_each_seed(12, |rng| {
        let system = pick(rng, &["msd_5", "lsd_5", "msd_neg_5"]);
        let mut sides = ["n".to_owned(), rng.below(9).to_string()];
        let mut conjuncts = Vec::new();
        for name in ["a", "b", "c", "d"] {
            sides[usize::from(rng.chance(0.75))] += &format!("+{}*{name}", 2 + rng.below(2));
            conjuncts.push(format!("{name}={} | {name}={}", rng.below(9), rng.below(30)));
        }
        conjuncts.push(sides.join(pick(rng, &["=", "=", "<", "!="])));
        assert_same(&mut session, system, pick(rng, &["Ea,b,c,d", "En,a,b,c,d"]), &conjuncts);
    });
    let coins = session.define("?msd_10 Ea,b,c,d,e,f,g,h n=11*a+13*b+17*c+19*d+23*e+29*f+31*g+37*h");
    let mut sums = vec![0];
    for n in 1..60 {
        sums.extend([11, 13, 17, 19, 23, 29, 31, 37].iter().any(|coin| sums.contains(&(n - coin))).then_some(n));
    }
    assert_eq!(accepted(&coins, 60), sums);
}

#[test]
fn a_wide_index_becomes_a_variable() {
    let mut session = Session::after(r#"morphism h "0->0110100 1->1001011"; promote W h; def p "?msd_7 W[n]=@1";"#);
    for atom in ["W[i+t]!=W[i+t+p]", "~W[i+t]=W[i+t+p]", "~W[i+t-p]=@1", "W[i+t-p]=@1", "~$p(i+2*t+p)"] {
        assert_same(&mut session, "msd_7", "Et", &["t<2".to_owned(), atom.to_owned()]);
    }
}

#[test]
fn a_large_constant_becomes_a_variable() {
    let mut session = Session::new();
    for_each_seed(10, |rng| {
        let (system, word) = [("msd_2", "T"), ("msd_2", "RS"), ("msd_fib", "F")][rng.below(3)];
        let (shift, sign) = (512 + rng.below(40), pick(rng, &["+", "-"]));
        let atom = format!("{}{word}[i]={word}[i{sign}{shift}]", pick(rng, &["", "~"]));
        let nested = format!("At t<2 => {word}[i+t]={word}[i+t+{shift}]");
        assert_same(&mut session, system, "Ei", &[format!("i>{}", rng.below(700)), atom, nested]);
    });
    let report = session.run(r#"eval "Ei T[i]=T[i+1000000000]";"#);
    let least = (0u32..).find(|i| (i.count_ones() + (i + 1_000_000_000).count_ones()) % 2 == 0).unwrap();
    assert_eq!(report.example().unwrap().to_string(), format!("i = {least}"));
    assert!(session.holds("(Aj Ei i>j & T[i]!=T[i+1000000000]) & ~Ai T[i]=T[i+77777777777]"));
}

#[test]
fn a_quantifier_goes_into_a_disjunction() {
    let conjuncts = ["j<n & T[j]=@1", "j=a | (j+1=b & b>2) | ~(j=c => c<3)"].map(str::to_owned);
    for prefix in ["Ej", "Ea a<4 & ~Ej", "Ea,b,c a+b+c=n & ~Ej"] {
        assert_same(&mut Session::new(), "msd_2", prefix, &conjuncts);
    }
}

#[test]
fn only_variables_that_are_alike_are_put_in_order() {
    let mut session = Session::new();
    for (covers, most) in [
        ("i=a | i=b | i=c", 3),
        ("(Ej j<2 & i=a+j) | (Ej j<2 & i=b+j) | (Ej j<2 & i=c+j)", 6),
        // The next three need their variables out of order.
        ("i=a | i=b | (i=c & i=0)", 3),
        ("(i=a & i>1) | (i=b & i>0) | i=c", 3),
        ("i=a | i=b | (i=c & T[c]=@0)", 3),
    ] {
        let lengths = session.define(&format!("Ea,b,c Ai i<n => ({covers})"));
        session.run(&format!("def covers \"{covers}\";"));
        assert_eq!(lengths.to_walnut(), session.define("Ea,b,c Ai i<n => $covers(a,b,c,i)").to_walnut(), "{covers}");
        assert_eq!(accepted(&lengths, 9), Vec::from_iter(0..=most), "{covers}");
    }
}

#[test]
fn a_product_may_be_too_wide_for_an_automaton() {
    let mut session = Session::after(r#"def p "?lsd_46 a=t+u"; def q "?lsd_46 b=2*t+u";"#);
    let joined = session.define("?lsd_46 Et,u $p(a,t,u) & $q(b,t,u)");
    assert_eq!(joined.to_walnut(), session.define("?lsd_46 a<=b & b<=2*a").to_walnut());
}
