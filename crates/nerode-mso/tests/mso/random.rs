//! Seeded programs that use every construct but `let0`, which MONA takes to be true whatever it says.

use nerode_core::support::Rng;

pub(crate) struct Writer<'a> {
    rng: &'a mut Rng,
    /// By order.
    variables: [Vec<String>; 3],
    /// Names, the orders of their parameters, and whether those are restricted.
    callables: Vec<(String, Vec<usize>, bool)>,
    has_defaults: bool,
    constants: Vec<String>,
    names: usize,
}

pub(crate) fn program(rng: &mut Rng) -> String {
    Writer {
        rng,
        variables: Default::default(),
        callables: Vec::new(),
        has_defaults: false,
        constants: Vec::new(),
        names: 0,
    }
    .program()
}

impl Writer<'_> {
    fn pick<'t>(&mut self, choices: &[&'t str]) -> &'t str {
        choices[self.rng.below(choices.len())]
    }

    fn fresh(&mut self, order: usize) -> String {
        self.names += 1;
        let name = format!("{}{}", ["b", "x'", "P_"][order], self.names);
        self.variables[order].push(name.clone());
        name
    }

    fn variable(&mut self, order: usize) -> Option<String> {
        let count = self.variables[order].len();
        // The inner ones are likelier, so that few quantifiers are idle.
        (count > 0).then(|| self.variables[order][self.rng.below(count).max(self.rng.below(count))].clone())
    }

    fn binder(&mut self, order: usize, may_restrict: bool) -> String {
        let name = self.fresh(order);
        if may_restrict && self.rng.chance(0.2) { format!("{name} where ({})", self.atom(0)) } else { name }
    }

    fn program(&mut self) -> String {
        let is_string = self.rng.chance(0.3);
        let mut text = String::from(if is_string { "m2l-str;\n" } else { self.pick(&["", "ws1s; # a remark\n"]) });
        if self.rng.chance(0.3) {
            text += &format!("const c = 2 * {} - 3 / 2 + 1;\n", self.rng.below(2));
            self.constants.push("c".into());
        }
        if !is_string && self.rng.chance(0.15) {
            text += self.pick(&["defaultwhere1(p) = p ~= 1;\n", "defaultwhere2(S) = 0 notin S;\n"]);
        }
        self.has_defaults = is_string || text.contains("defaultwhere");
        for _ in 0..self.rng.below(5) {
            let order = self.rng.below(3);
            text += &format!("var{order} {};\n", self.binder(order, true));
        }
        let order = 1 + self.rng.below(2);
        if let Some(name) = self.variable(order).filter(|_| !is_string && self.rng.chance(0.1)) {
            text += &format!("{} {name};\n", ["", "lastpos", "allpos"][order]);
        }
        for number in 0..self.rng.below(3) {
            text += &self.definition(format!("f{number}"));
        }
        if self.rng.chance(0.15) {
            text += &format!("assert {}; /* a remark */\n", self.formula(1));
        }
        for _ in 0..1 + self.rng.below(5) / 4 {
            let depth = 1 + self.rng.below(4);
            text += &format!("{};\n", self.formula(depth));
        }
        text
    }

    fn definition(&mut self, name: String) -> String {
        let outer = self.variables.clone();
        let orders: Vec<_> = (0..self.rng.below(4)).map(|_| self.rng.below(3)).collect();
        // MONA may crash on a restriction of a macro's parameter.
        let kind = self.pick(&["pred", "macro"]);
        let parameter = |&order: &usize| format!("var{order} {}", self.binder(order, order > 0 && kind == "pred"));
        let parameters: Vec<_> = orders.iter().map(parameter).collect();
        let text = format!("{kind} {name}({}) = {};\n", parameters.join(", "), self.formula(2));
        self.variables = outer;
        self.callables.push((
            name,
            orders,
            kind == "pred" && (self.has_defaults || parameters.concat().contains("where")),
        ));
        text
    }

    fn formula(&mut self, depth: usize) -> String {
        let Some(below) = depth.checked_sub(1) else { return self.atom(1) };
        let outer = self.variables.clone();
        let text = match self.rng.below(40) {
            0..14 => {
                let mut text = self.formula(below);
                for _ in 0..1 + self.rng.below(2) {
                    text += &format!(" {} {}", self.pick(&["&", "&", "|", "|", "=>", "<=>"]), self.formula(below));
                }
                format!("({text})")
            }
            14..17 => format!("~{}", self.formula(below)),
            17..29 => {
                let order = [0, 1, 1, 2, 2][self.rng.below(5)];
                let binders: Vec<_> = (0..1 + self.rng.below(2)).map(|_| self.binder(order, true)).collect();
                format!("({}{order} {}: {})", self.pick(&["ex", "all"]), binders.join(", "), self.formula(below))
            }
            29..31 => {
                let order = 1 + self.rng.below(2);
                let value = self.operand(order, 1);
                format!("(let{order} {} = {value} in {})", self.fresh(order), self.formula(below))
            }
            31 => format!("restrict({})", self.formula(below)),
            32 => format!("prefix({})", self.formula(below)),
            _ if self.callables.is_empty() => self.atom(2),
            _ => {
                let (name, orders, is_restricted) = self.callables[self.rng.below(self.callables.len())].clone();
                let arguments: Vec<_> = orders.iter().map(|&order| self.operand(order, 1)).collect();
                // MONA mixes up the restrictions of parameters that are given one variable.
                let plain: Vec<_> =
                    arguments.iter().map(|own| own.trim_end_matches(" + 0").trim_end_matches(" - 0")).collect();
                if is_restricted && (1..plain.len()).any(|at| plain[..at].contains(&plain[at])) {
                    return self.atom(2);
                }
                format!("{name}({})", arguments.join(", "))
            }
        };
        self.variables = outer;
        text
    }

    fn operand(&mut self, order: usize, depth: usize) -> String {
        [Self::atom, Self::number, Self::set][order](self, depth)
    }

    fn atom(&mut self, depth: usize) -> String {
        match self.rng.below(20) {
            0..3 if !self.variables[0].is_empty() => self.variable(0).unwrap(),
            0..8 => format!("{} {} {}", self.number(depth), self.pick(&["in", "notin"]), self.set(depth)),
            8..14 => format!(
                "{} {} {}",
                self.number(depth),
                self.pick(&["=", "~=", "<", "<=", ">", ">="]),
                self.number(depth)
            ),
            14..18 => format!("{} {} {}", self.set(depth), self.pick(&["=", "~=", "sub"]), self.set(depth)),
            18 => format!("empty({})", self.set(depth)),
            _ => self.pick(&["true", "false"]).into(),
        }
    }

    fn constant(&mut self) -> String {
        self.constants
            .first()
            .cloned()
            .filter(|_| self.rng.chance(0.2))
            .unwrap_or_else(|| self.rng.below(4).to_string())
    }

    fn number(&mut self, depth: usize) -> String {
        match (self.rng.below(16), self.variable(1)) {
            (0..3, Some(name)) if depth > 0 => format!("{name} {} {}", self.pick(&["+", "-"]), self.constant()),
            (3, _) if depth > 0 => format!("({} {})", self.pick(&["min", "max"]), self.set(depth - 1)),
            (4, Some(name)) if depth > 0 => {
                format!("({name} {} {} % ({}))", self.pick(&["+", "-"]), 1 + self.rng.below(3), self.number(0))
            }
            (5, _) | (_, None) => self.constant(),
            (_, Some(name)) => name,
        }
    }

    fn set(&mut self, depth: usize) -> String {
        match (self.rng.below(16), self.variable(2)) {
            (0..2, _) if depth > 0 => {
                format!("{} {} {}", self.set(depth - 1), self.pick(&["union", "inter", "\\"]), self.set(depth - 1))
            }
            (2..4, Some(name)) if depth > 0 => format!("{name} {} {}", self.pick(&["+", "-"]), self.rng.below(3)),
            (4, _) => format!("{{{}, ..., {}, {}}}", self.number(0), self.number(0), self.constant()),
            (5, _) => self.pick(&["empty", "{}", "pconst(5)", "pconst(2)"]).into(),
            (6, _) | (_, None) => format!("{{{}}}", self.number(0)),
            (_, Some(name)) => name,
        }
    }
}
