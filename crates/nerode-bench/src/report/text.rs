//! The report on a terminal.

use super::{Block, Cell, Section};

pub(super) fn render<'a>(sections: impl Iterator<Item = &'a Section>) -> String {
    let mut out = String::new();
    for section in sections {
        out += &format!("\n== {}\n", section.title);
        for block in &section.blocks {
            match block {
                Block::Text(text) if !text.is_empty() => out += &format!("{}\n", text.trim()),
                Block::Table(lines) => out += &table(lines),
                Block::Text(_) | Block::Figure { .. } => {}
            }
        }
    }
    out
}

fn table(lines: &[Vec<Cell>]) -> String {
    let width = |column: usize| lines.iter().map(|line| line[column].text.chars().count()).max().unwrap_or(0);
    let widths: Vec<_> = (0..lines[0].len()).map(width).collect();
    let mut out = String::new();
    for line in lines {
        for (column, (Cell { text, .. }, &width)) in line.iter().zip(&widths).enumerate() {
            out += &if column == 0 { format!("  {text:<width$}") } else { format!("  {text:>width$}") };
        }
        out.push('\n');
    }
    out + "\n"
}
