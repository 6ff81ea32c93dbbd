//! Tables as arrays in source code.
//!
//! Row 0 is the dead state's. A row has the moves and then one more than the state's value, or 0.

use nerode_run::{Matcher, State, Table};

pub(super) struct Array<'t> {
    pub(super) name: &'static str,
    pub(super) table: &'t Table,
    /// A state is its row's number times this. It is the length of a row, unless that makes the cells wider than 16 bits.
    scale: usize,
}

impl<'t> Array<'t> {
    fn new(name: &'static str, table: &'t Table) -> Self {
        let unscaled = Self { name, table, scale: 1 };
        let is_small = u16::try_from(unscaled.len()).is_ok();
        Self { scale: if is_small { table.class_count() + 1 } else { 1 }, ..unscaled }
    }

    pub(super) fn len(&self) -> usize {
        (self.table.state_count() + 1) * (self.table.class_count() + 1)
    }

    /// The number that stands for a state.
    pub(super) fn code(&self, state: State) -> usize {
        self.table.number(state).map_or(0, |number| (number + 1) * self.scale)
    }

    /// The expression for the state with the number `number`.
    pub(super) fn numbered(&self, number: &str) -> String {
        times(&format!("({number} + 1)"), self.scale)
    }

    /// The expression for the start of the row of `state`.
    pub(super) fn row(&self) -> String {
        times("state", (self.table.class_count() + 1) / self.scale)
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = usize> {
        let value = |state| self.table.value(state).map_or(0, |value| value as usize + 1);
        let row = move |state| self.table.row(state).map(|target| self.code(target)).chain([value(state)]);
        [State::DEAD].into_iter().chain(self.table.states()).flat_map(row)
    }

    /// The size of a cell.
    pub(super) fn bits(&self) -> u32 {
        (self.cells().fold(1, usize::max).ilog2() + 1).next_power_of_two().max(8)
    }
}

fn times(expression: &str, factor: usize) -> String {
    if factor == 1 { expression.to_owned() } else { format!("{expression} * {factor}") }
}

pub(super) struct Tables<'t> {
    pub(super) whole: Array<'t>,
    /// Behind, tokens and ahead.
    pub(super) lexer: Option<[Array<'t>; 3]>,
}

impl<'t> Tables<'t> {
    pub(super) fn new(matcher: &'t Matcher) -> Self {
        let lexer = matcher.lexer().map(|lexer| {
            [Array::new("behind", &lexer.behind), Array::new("token", &lexer.tokens), Array::new("ahead", &lexer.ahead)]
        });
        Self { whole: Array::new("whole", matcher.table()), lexer }
    }

    pub(super) fn all(&self) -> impl Iterator<Item = &Array<'t>> {
        [&self.whole].into_iter().chain(self.lexer.iter().flatten())
    }

    /// The one that reads tokens.
    pub(super) fn tokens(&self) -> &Array<'t> {
        self.lexer.as_ref().map_or(&self.whole, |[_, tokens, _]| tokens)
    }
}
