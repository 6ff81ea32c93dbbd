//! Taking variables in increasing order where the formula cannot tell them apart, as the four positions of a string
//! attractor. That pays inside a "for all", which then has far fewer cases.

use super::block::{Block, Constraint};
use crate::algebra::Variable;
use crate::arithmetic::Sum;
use crate::formula::{Application, Kind, Node, Output};
use crate::operators::{Comparison, Connective};

/// With fewer, the comparisons cost about as much as they save.
const MIN_VARIABLES: usize = 3;
/// Each pair is tried.
const MAX_VARIABLES: usize = 12;

/// Writes formulas so that equal texts mean the same. The names of inner variables, and the order of operands that
/// commute, do not show.
struct Spelling {
    swapped: [Variable; 2],
    inner: Vec<Variable>,
}

impl Spelling {
    fn variable(&self, variable: Variable) -> String {
        match (self.inner.iter().rposition(|&own| own == variable), self.swapped) {
            (Some(position), _) => format!("#{position}"),
            (None, [own, other] | [other, own]) if own == variable => other.0.to_string(),
            (None, _) => variable.0.to_string(),
        }
    }

    fn sorted(texts: impl Iterator<Item = String>) -> String {
        let mut texts = Vec::from_iter(texts);
        texts.sort_unstable();
        texts.join(",")
    }

    fn within(&mut self, bound: impl Iterator<Item = Variable>, spell: impl FnOnce(&mut Self) -> String) -> String {
        let outer = self.inner.len();
        self.inner.extend(bound);
        let text = format!("{}:{}", self.inner.len(), spell(self));
        self.inner.truncate(outer);
        text
    }

    fn formula(&mut self, node: &Node) -> String {
        let text = match &node.kind {
            // Where a formula is evaluated as it stands, even the order of its operands can matter.
            _ if !node.is_tidy || node.free.is_empty() => self.by_identity(node),
            Kind::Linear(system, sum, comparison) => {
                let terms = sum.terms.iter().map(|(own, factor)| format!("{factor:x}*{}", self.variable(*own)));
                format!("{:p} {comparison:?} {:x} {}", system.base, sum.constant, Self::sorted(terms))
            }
            Kind::Call(application) if application.is_tidy => self.application(application),
            Kind::Outputs(sides, comparison) => {
                format!("{comparison:?} {} {}", self.output(&sides[0]), self.output(&sides[1]))
            }
            Kind::Not(inner) => format!("~{}", self.formula(inner)),
            Kind::Join(Connective::Implies, operands) => {
                Vec::from_iter(operands.iter().map(|own| self.formula(own))).join("=>")
            }
            Kind::Join(connective, operands) => {
                format!("{connective:?} {}", Self::sorted(operands.iter().map(|own| self.formula(own))))
            }
            Kind::Quantified(quantifier, bound, body) => {
                format!("{quantifier:?} {}", self.within(bound.iter().copied(), |own| own.formula(body)))
            }
            Kind::Truth(_) | Kind::Call(_) | Kind::Reverse(_) => self.by_identity(node),
        };
        format!("({text})")
    }

    fn by_identity(&self, node: &Node) -> String {
        format!("{node:p} {}", Vec::from_iter(node.uses().map(|(own, _)| self.variable(own))).join(","))
    }

    fn application(&mut self, application: &Application) -> String {
        self.within(application.hidden(), |own| {
            let arguments = Vec::from_iter(application.arguments.iter().map(|&argument| own.variable(argument)));
            let conditions = Self::sorted(application.conditions.iter().map(|(_, condition)| own.formula(condition)));
            format!("{:?}[{}|{conditions}]", application.machine.id, arguments.join(","))
        })
    }

    fn output(&mut self, output: &Output) -> String {
        match output {
            Output::Constant(constant) => constant.to_string(),
            Output::Letter(application) => self.application(application),
            Output::Chain(first, rest) => rest.iter().fold(self.output(first), |left, (operation, right)| {
                format!("({left} {operation:?} {})", self.output(right))
            }),
        }
    }
}

impl Block<'_> {
    pub(super) fn order_symmetric_variables(&mut self) {
        let candidates = &self.bound[self.kept..];
        if !(MIN_VARIABLES..=MAX_VARIABLES).contains(&candidates.len()) {
            return;
        }
        let Some(position) = self.parts.iter().position(|(node, sign)| super::universal((node, *sign)).is_some())
        else {
            return;
        };
        let (universal, _) = &self.parts[position];
        let spelt = |swapped| {
            let mut spelling = Spelling { swapped, inner: Vec::new() };
            Spelling::sorted(self.parts.iter().map(|(node, sign)| format!("{sign}{}", spelling.formula(node))))
        };
        let (as_it_is, mut classes) = (spelt([Variable::SPARE; 2]), Vec::<Vec<_>>::new());
        for (variable, track) in universal.uses().filter(|(variable, _)| candidates.contains(variable)) {
            let Some(system) = track.system.as_ref().filter(|system| system.has_place_values()) else { continue };
            let is_like = |&(first, own): &(Variable, _)| own == system && spelt([first, variable]) == as_it_is;
            match classes.iter_mut().find(|class| is_like(&class[0])) {
                Some(class) => class.push((variable, system)),
                None => classes.push(vec![(variable, system)]),
            }
        }
        let pairs = classes.iter().filter(|class| class.len() >= MIN_VARIABLES).flat_map(|class| class.windows(2));
        let in_order = pairs.map(|pair| {
            let (sum, system) = (Sum::from(pair[0].0).plus(-1, pair[1].0), pair[0].1.clone());
            Constraint { system, sum, comparison: Comparison::AtMost, span: universal.span }
        });
        for constraint in Vec::from_iter(in_order) {
            let (universal, is_positive) = &mut self.parts[position];
            if let Kind::Quantified(_, _, body) = &mut universal.to_mut().kind {
                let connective = if *is_positive { Connective::Implies } else { Connective::And };
                body.put_after(constraint.clone().into_node(), connective);
            }
            self.parts.push(constraint.into_part());
        }
    }
}
