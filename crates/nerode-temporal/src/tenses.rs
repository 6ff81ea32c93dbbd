//! Taking apart a formula in which one tense stands inside the other.
//!
//! The inner subformula becomes a new atom. A conjunct of the inner tense says that the two agree everywhere, and the
//! atom is projected away in the end.

use rustc_hash::FxHashMap;

use crate::terms::{Operator, Tense, Term, Terms};

/// A formula in which the past stands only under [`Operator::AtLast`], and the future never does. Its new atoms are
/// numbered from `atom_count`, which grows.
pub(crate) fn separate(source: &Terms, root: Term, atom_count: &mut u32) -> (Terms, Term) {
    let inner_tense = |operator: &Operator, outer| match operator {
        Operator::AtLast(_) => Tense::Past,
        _ => operator.tense().unwrap_or(outer),
    };
    // For each subformula, whether it is used inside the future, and inside the past.
    let mut is_used = vec![[false; 2]; source.len()];
    is_used[root.index()][Tense::Future as usize] = true;
    let tenses =
        |is_used: [bool; 2]| [Tense::Future, Tense::Past].into_iter().filter(move |&tense| is_used[tense as usize]);
    for (term, operator) in source.iter().rev() {
        for tense in tenses(is_used[term.index()]).map(|outer| inner_tense(operator, outer)) {
            operator.operands().iter().for_each(|operand| is_used[operand.index()][tense as usize] = true);
        }
    }
    let (mut terms, mut conjuncts, mut copies) = (Terms::new(), Vec::new(), FxHashMap::<_, Term>::default());
    for (term, operator) in source.iter() {
        for outer in tenses(is_used[term.index()]) {
            let inner = inner_tense(operator, outer);
            let mut copy = terms.rebuild(operator, |operand| copies[&(operand, inner)]);
            if operator.tense().is_some_and(|own| own != outer) {
                let atom = terms.atom(*atom_count);
                let differ = terms.xor([atom, copy]);
                let agree = terms.always(inner, !differ);
                conjuncts.push(if inner == Tense::Past { terms.at_last(agree) } else { agree });
                (copy, *atom_count) = (atom, *atom_count + 1);
            }
            copies.insert((term, outer), copy);
        }
    }
    conjuncts.push(copies[&(root.positive(), Tense::Future)].negated_if(root.is_negated()));
    let root = terms.and(&conjuncts);
    (terms, root)
}
