//! The report as one page that needs no other file.

use super::units::escape;
use super::{Block, Cell, Section, Tone};

const HEAD: &str = r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Nerode benchmarks</title>
<style>
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 70em; margin: 2em auto; padding: 0 1em }
h2 { border-bottom: 1px solid #ccc; margin-top: 2em }
nav a { margin-right: 1em; display: inline-block }
div { overflow-x: auto }
table { border-collapse: collapse; margin: 1em 0; font-variant-numeric: tabular-nums }
th, td { padding: .2em .7em; border-bottom: 1px solid #e4e4e4; text-align: right; white-space: nowrap; vertical-align: top }
th:first-child, td:first-child { text-align: left }
small { display: block; color: #666; font-weight: normal }
.best { font-weight: bold; background: #e9f3fa }
.bad { color: #b3261e }
svg { max-width: 100%; height: auto }
</style>
<h1>Nerode benchmarks</h1>
"#;

pub(super) fn render<'a>(sections: impl Iterator<Item = &'a Section>) -> String {
    let (mut links, mut body) = (String::new(), String::new());
    for section in sections {
        let title = escape(&section.title);
        let id = title.replace(' ', "-");
        links += &format!("<a href=\"#{id}\">{title}</a> ");
        body += &format!("<h2 id=\"{id}\">{title}</h2>\n");
        body.extend(section.blocks.iter().map(|block| match block {
            Block::Text(text) => format!("<p>{}</p>\n", escape(text)),
            Block::Table(lines) => table(lines),
            Block::Figure { svg, .. } => format!("<div>{svg}</div>\n"),
        }));
    }
    format!("{HEAD}<nav>{links}</nav>\n{body}</html>\n")
}

fn table(lines: &[Vec<Cell>]) -> String {
    let line = |(index, cells): (usize, &Vec<Cell>)| {
        let tag = if index == 0 { "th" } else { "td" };
        let cell = |cell: &Cell| {
            let class = match cell.tone {
                Tone::Plain => "",
                Tone::Best => " class=\"best\"",
                Tone::Bad => " class=\"bad\"",
            };
            let detail =
                if cell.detail.is_empty() { String::new() } else { format!("<small>{}</small>", escape(&cell.detail)) };
            format!("<{tag}{class}>{}{detail}</{tag}>", escape(&cell.text))
        };
        format!("<tr>{}</tr>\n", cells.iter().map(cell).collect::<String>())
    };
    format!("<div><table>\n{}</table></div>\n", lines.iter().enumerate().map(line).collect::<String>())
}
