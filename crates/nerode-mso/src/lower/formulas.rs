//! Connectives, quantifiers and relations.

use super::meaning::{Meaning, Operand, Term};
use super::scope::Binding;
use super::{Export, Lowerer};
use crate::error::Result;
use crate::logic::{Atom, Formula, ImportId, Var};
use crate::syntax::{Binder, Connective, Expression, ExpressionId, Name, Quantifier, Relation, Unary};
use crate::{Error, ErrorKind, Order};

impl Lowerer<'_> {
    pub(super) fn formula(&mut self, id: ExpressionId) -> Result<Meaning> {
        match self.operand(id)? {
            Operand::Formula(meaning) => Ok(meaning),
            other => Err(self.mismatch(id, Order::Boolean, &other)),
        }
    }

    pub(super) fn by_kind(&mut self, id: ExpressionId) -> Result<Operand> {
        Ok(Operand::Formula(match self.tree[id] {
            Expression::Integer(value) => return Ok(Operand::Constant(value)),
            Expression::Name(name) => return self.named(name),
            Expression::Unary(operator, operand) => return self.unary(operator, operand),
            Expression::Arithmetic(operation, operands) => return self.arithmetic(operation, operands),
            Expression::Modular(sign, operands) => return self.modular(sign, operands).map(Operand::Number),
            Expression::Set(ref members) => return self.listed_set(members).map(Operand::Set),
            Expression::SetOperation(operation, sides) => {
                return self.set_operation(operation, sides).map(Operand::Set);
            }
            Expression::Truth(holds) => Formula::truth(holds).into(),
            Expression::Call(name, ref arguments) => self.call(name, arguments)?,
            Expression::Chain(connective, ref operands) => self.chain(connective, operands)?,
            Expression::Relation(relation, sides) => self.relation(relation, sides)?.into(),
            Expression::Quantified(quantifier, ..) => self.quantified(quantifier, id)?,
            Expression::Let(ref definitions, body) => self.with_definitions(definitions, body)?,
            Expression::Import(ref file, ref pairs) => self.import(file, pairs, id)?,
            Expression::Export(ref file, formula) => {
                let (meaning, variables) = self.aside(|own| own.formula(formula))?;
                self.mentions.note(&variables);
                self.exports.push(Export { file: file.clone(), meaning: meaning.clone(), variables });
                meaning
            }
        }))
    }

    fn named(&mut self, name: Name) -> Result<Operand> {
        match self.scope.find(name)? {
            Binding::Variable(variable) => {
                self.mentions.note(&[variable]);
                Ok(self.operand_for(variable))
            }
            Binding::Operand(operand, mentioned) => {
                self.mentions.note(&mentioned);
                Ok(operand)
            }
            Binding::Predicate(_) | Binding::Macro(_) => self.call(name, &[]).map(Operand::Formula),
        }
    }

    pub(super) fn operand_for(&mut self, variable: Var) -> Operand {
        match self.logic.order(variable) {
            Order::Boolean => Operand::Formula(self.logic.atom(Atom::Holds, &[variable]).into()),
            Order::Number => Operand::Number(Term::Variable(variable)),
            Order::Set => Operand::Set(Term::Variable(variable)),
        }
    }

    fn unary(&mut self, operator: Unary, id: ExpressionId) -> Result<Operand> {
        Ok(Operand::Formula(match operator {
            Unary::Min | Unary::Max => return self.extremum(operator == Unary::Max, id).map(Operand::Number),
            Unary::Bits => return self.bits_of(id).map(Operand::Set),
            Unary::Negative => return Ok(Operand::Constant(-self.constant(id)?)),
            Unary::Not => !self.formula(id)?,
            Unary::Restrict => {
                Meaning { value: Formula::truth(true), care: self.formula(id)?.into_restriction(&self.logic) }
            }
            Unary::IsEmpty => {
                let set = self.set(id)?;
                self.is_empty(&set).into()
            }
            Unary::Prefix => {
                // The restrictions go inside, since a longer word may still meet them.
                let (meaning, mentioned) = self.aside(|own| own.formula(id))?;
                let (Meaning { value, mut care }, variables) = self.with_all_restrictions(meaning, mentioned);
                care.extend(self.logic.placed(&variables));
                let care = self.logic.and(care);
                let accepted = self.logic.and([value, care.clone()]);
                let value = self.logic.prefix(&accepted);
                Meaning { care: vec![self.logic.or([care, value.clone()])], value }
            }
        }))
    }

    fn chain(&mut self, connective: Connective, operands: &[ExpressionId]) -> Result<Meaning> {
        let operands = operands.iter().map(|&operand| self.formula(operand)).collect::<Result<Vec<_>>>()?;
        let (logic, last) = (&mut self.logic, operands.len() - 1);
        Ok(Meaning::connect(operands, |values| match connective {
            Connective::And => logic.and(values),
            Connective::Or => logic.or(values),
            Connective::Implies => logic.or(values.into_iter().enumerate().map(|(at, own)| own.negated_if(at < last))),
            Connective::Iff => values.into_iter().rfold(Formula::truth(true), |right, left| logic.iff(left, right)),
        }))
    }

    fn relation(&mut self, relation: Relation, [left, right]: [ExpressionId; 2]) -> Result<Formula> {
        let is_negated = matches!(relation, Relation::NotIn | Relation::Unequal | Relation::AtMost | Relation::AtLeast);
        let positive = match relation {
            Relation::In | Relation::NotIn => {
                let (number, set) = (self.number(left)?, self.set(right)?);
                self.of_numbers([&number], |own, [number]| own.is_member(number, &set))
            }
            Relation::Subset => {
                let sets = [self.set(left)?, self.set(right)?];
                self.compare_sets(Atom::Subset, &sets)
            }
            Relation::Equal | Relation::Unequal => match self.operand(left)? {
                Operand::Set(first) => {
                    let sets = [first, self.set(right)?];
                    self.compare_sets(Atom::SameSet, &sets)
                }
                other @ Operand::Formula(_) => return Err(self.mismatch(left, "a number or a set", &other)),
                first => {
                    let numbers = [self.as_number(left, first)?, self.number(right)?];
                    self.are_same_numbers(&numbers)
                }
            },
            Relation::Less | Relation::AtLeast | Relation::Greater | Relation::AtMost => {
                let mut numbers = [self.number(left)?, self.number(right)?];
                if matches!(relation, Relation::Greater | Relation::AtMost) {
                    numbers.reverse();
                }
                self.of_numbers(numbers.each_ref(), |own, pair| own.logic.atom(Atom::Less, &pair))
            }
        };
        Ok(positive.negated_if(is_negated))
    }

    /// Quantifiers of one kind that follow each other are one block.
    fn quantified(&mut self, quantifier: Quantifier, mut id: ExpressionId) -> Result<Meaning> {
        let (outer, mut bound) = (self.scope.mark(), Vec::new());
        while let Expression::Quantified(next, ref binders, body) = self.tree[id]
            && next == quantifier
        {
            let mark = self.scope.mark();
            for binder in binders {
                self.meter.tick(256)?;
                bound.push(self.introduce(mark, binder)?);
            }
            id = body;
        }
        let body = self.formula(id)?;
        self.scope.leave(outer);
        Ok(match quantifier {
            Quantifier::Exists => self.exists_restricted(&bound, body),
            Quantifier::ForAll => !self.exists_restricted(&bound, !body),
        })
    }

    fn exists_restricted(&mut self, bound: &[Var], mut body: Meaning) -> Meaning {
        let mentioned = self.close_scope(bound, &mut body);
        body.exists(bound, &mentioned, &mut self.logic)
    }

    fn with_definitions(&mut self, definitions: &[(Binder, ExpressionId)], body: ExpressionId) -> Result<Meaning> {
        let operands = definitions.iter().map(|&(binder, value)| self.operand_of(binder.order, value));
        let (operands, mark) = (operands.collect::<Result<Vec<_>>>()?, self.scope.mark());
        let bound = definitions.iter().map(|(binder, _)| self.introduce(mark, binder)).collect::<Result<Vec<_>>>()?;
        let mut parts = vec![self.formula(body)?];
        self.scope.leave(mark);
        for (&variable, operand) in bound.iter().zip(operands) {
            parts.push(self.defines(variable, operand));
        }
        let body = Meaning::connect(parts, |values| self.logic.and(values));
        Ok(self.exists_restricted(&bound, body))
    }

    /// That a variable has the value of an operand of its order.
    pub(super) fn defines(&mut self, variable: Var, operand: Operand) -> Meaning {
        match operand {
            Operand::Formula(Meaning { value, care }) => {
                let holds = self.logic.atom(Atom::Holds, &[variable]);
                Meaning { value: self.logic.iff(holds, value), care }
            }
            Operand::Constant(value) => self.logic.atom(Atom::Is(value.unsigned_abs()), &[variable]).into(),
            Operand::Number(number) => self.are_same_numbers(&[Term::Variable(variable), number]).into(),
            Operand::Set(set) => self.compare_sets(Atom::SameSet, &[Term::Variable(variable), set]).into(),
        }
    }

    fn import(&mut self, file: &str, pairs: &[[Name; 2]], id: ExpressionId) -> Result<Meaning> {
        let span = self.tree.span(id);
        let unreadable = |error| Error::new(ErrorKind::File, span, format!("cannot import {file}: {error}"));
        let automaton = self.files.import(file, self.sources.name(span)).map_err(unreadable)?;
        let is_tracked = |variable| automaton.tracks.iter().any(|track| track.variable == variable);
        if !automaton.dfa.variables().into_iter().all(is_tracked) {
            return Err(unreadable(std::io::Error::other("it tests a variable that it does not declare")));
        }
        let mut arguments = vec![None; automaton.tracks.len()];
        for &[theirs, ours] in pairs {
            let spelling = self.tree.spelling(theirs);
            let Some(at) = automaton.tracks.iter().position(|track| track.name == spelling) else {
                return Err(Error::meaning(theirs.span, format!("{file} has no variable `{spelling}`")));
            };
            if arguments[at].replace(self.variable(ours, automaton.tracks[at].order)?).is_some() {
                return Err(Error::meaning(theirs.span, format!("`{spelling}` is given twice")));
            }
        }
        let lacking = |name: &str| Error::meaning(span, format!("the variable `{name}` of {file} needs one of ours"));
        let arguments =
            arguments.iter().zip(&automaton.tracks).map(|(own, track)| own.ok_or_else(|| lacking(&track.name)));
        let arguments = arguments.collect::<Result<Vec<_>>>()?;
        let id = ImportId(self.imports.iter().position(|known| *known == automaton).unwrap_or(self.imports.len()));
        if id.0 == self.imports.len() {
            self.meter.charge(automaton.dfa.memory_usage())?;
            self.imports.push(automaton);
        }
        Ok(Meaning {
            value: self.logic.imported(id, false, &arguments),
            care: vec![self.logic.imported(id, true, &arguments)],
        })
    }
}
