//! Drawing series of points as SVG.

use super::units::{count, escape};

const WIDTH: f64 = 860.0;
const MARGIN: f64 = 16.0;
const LINE: f64 = 20.0;
/// An estimate for the 12-pixel font.
const CHARACTER: f64 = 6.8;

/// They start with Okabe and Ito's colours, which stay distinct with colour blindness. Shapes differ as well.
const COLOURS: [&str; 12] = [
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#444444", "#882255", "#999933", "#332288",
    "#999999", "#8c510a",
];
const SHAPES: [&str; 5] = [
    "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z",
    "m-3.5-3.5h7v7h-7z",
    "m0-5l4.5 8.5h-9z",
    "m0-5l5 5l-5 5l-5-5z",
    "m0 5l4.5-8.5h-9z",
];
/// These look the same in every plot.
const REGULARS: [&str; 6] = ["nerode", "foma", "openfst", "brics", "rustfst", "regex-automata"];

#[derive(Clone, Copy)]
pub(super) struct Point {
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) is_unfinished: bool,
}

pub(super) struct Series {
    pub(super) name: String,
    pub(super) points: Vec<Point>,
}

pub(super) struct Axis<'a> {
    pub(super) label: &'a str,
    pub(super) unit: Unit,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unit {
    Plain,
    Whole,
    /// Logarithmic.
    Seconds,
    /// Logarithmic if the values span more than a factor of ten.
    Magnitude,
}

/// From values to pixels.
struct Scale {
    is_logarithmic: bool,
    /// In powers of ten, if logarithmic.
    domain: [f64; 2],
    pixels: [f64; 2],
    ticks: Vec<(f64, String)>,
}

impl Scale {
    /// `None` without values.
    fn new(unit: Unit, values: impl Iterator<Item = f64>, pixels: [f64; 2]) -> Option<Self> {
        let values = values.filter(|&value| value.is_finite() && (value > 0.0 || unit != Unit::Seconds));
        let range = values.map(|value| [value; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])?;
        let is_narrow = range[0] <= 0.0 || range[1] < 10.0 * range[0];
        let unit = if unit == Unit::Magnitude && is_narrow { Unit::Plain } else { unit };
        let is_logarithmic = matches!(unit, Unit::Seconds | Unit::Magnitude);
        let [least, most] = if is_logarithmic { range.map(f64::log10) } else { range };
        let rough = (most - least) / 8.0;
        let step = if is_logarithmic || rough == 0.0 || (unit == Unit::Whole && rough < 1.0) {
            1.0
        } else {
            let power = 10f64.powf(rough.log10().floor());
            [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= rough).unwrap_or(10.0) * power
        };
        let first = (least / step).floor() as i32;
        let last = ((most / step).ceil() as i32).max(first.saturating_add(1));
        let tick = |index: i32| match unit {
            Unit::Seconds => (10f64.powi(index), time_label(index)),
            Unit::Magnitude if index >= 0 => (10f64.powi(index), count(10u64.saturating_pow(index as u32))),
            Unit::Magnitude => (10f64.powi(index), 10f32.powi(index).to_string()),
            Unit::Plain | Unit::Whole => (f64::from(index) * step, ((f64::from(index) * step) as f32).to_string()),
        };
        let domain = [first, last].map(|index| f64::from(index) * step);
        Some(Self { is_logarithmic, domain, pixels, ticks: (first..=last).map(tick).collect() })
    }

    fn at(&self, value: f64) -> f64 {
        let value = if self.is_logarithmic { value.log10() } else { value };
        let share = (value - self.domain[0]) / (self.domain[1] - self.domain[0]);
        self.pixels[0] + share.clamp(0.0, 1.0) * (self.pixels[1] - self.pixels[0])
    }
}

fn time_label(power: i32) -> String {
    let (unit, base) =
        [("s", 0), ("ms", -3), ("µs", -6)].into_iter().find(|unit| power >= unit.1).unwrap_or(("ns", -9));
    format!("{} {unit}", 10f32.powi(power - base))
}

struct Canvas {
    body: String,
    /// For each series, an index into the colours and shapes.
    styles: Vec<usize>,
    /// Where the legend ends.
    top: f64,
}

impl Canvas {
    /// Draws the title and the legend.
    fn new(title: &str, series: &[Series]) -> Self {
        let regular = |series: &Series| REGULARS.iter().position(|&name| series.name.split(" (").next() == Some(name));
        let mut spare = (0..).filter(|&style| !series.iter().any(|series| regular(series) == Some(style)));
        let styles = series.iter().filter_map(|series| regular(series).or_else(|| spare.next())).collect();
        let body = format!(r#"<text x="{MARGIN}" y="26" font-size="15" font-weight="bold">{}</text>"#, escape(title));
        let mut canvas = Self { body, styles, top: 0.0 };
        let mut entries: Vec<_> =
            series.iter().enumerate().map(|(index, series)| (Some(index), &*series.name)).collect();
        if series.iter().flat_map(|series| &series.points).any(|point| point.is_unfinished) {
            entries.push((None, "hollow: stopped at a limit"));
        }
        let (mut x, mut y) = (MARGIN, 48.0);
        for (index, name) in entries {
            let width = 30.0 + CHARACTER * name.chars().count() as f64;
            if x + width > WIDTH && x > MARGIN {
                (x, y) = (MARGIN, y + LINE);
            }
            if let Some(index) = index {
                canvas.mark(index, x + 5.0, y, false);
            }
            canvas.text(x + 15.0, y, "start", name);
            x += width;
        }
        Self { top: y + LINE, ..canvas }
    }

    fn colour(&self, series: usize) -> &'static str {
        COLOURS[self.styles[series] % COLOURS.len()]
    }

    fn mark(&mut self, series: usize, x: f64, y: f64, is_hollow: bool) {
        let (colour, shape) = (self.colour(series), SHAPES[self.styles[series] % SHAPES.len()]);
        let fill = if is_hollow { "none" } else { colour };
        self.body += &format!("\n<path d=\"M{x:.1} {y:.1}{shape}\" fill=\"{fill}\" stroke=\"{colour}\"/>");
    }

    fn line(&mut self, points: impl IntoIterator<Item = [f64; 2]>, colour: &str, width: f64) {
        let points = points.into_iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect::<Vec<_>>().join(" ");
        self.body +=
            &format!("\n<polyline points=\"{points}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\"/>");
    }

    /// `y` is the middle of the text.
    fn text(&mut self, x: f64, y: f64, anchor: &str, text: &str) {
        self.body +=
            &format!("\n<text x=\"{x:.1}\" y=\"{:.1}\" text-anchor=\"{anchor}\">{}</text>", y + 4.0, escape(text));
    }

    fn finish_with_axis(mut self, scale: &Scale, label: &str, bottom: f64, draw: impl FnOnce(&mut Self)) -> String {
        for (value, text) in &scale.ticks {
            let x = scale.at(*value);
            self.line([[x, self.top], [x, bottom]], "#dddddd", 1.0);
            self.text(x, bottom + 14.0, "middle", text);
        }
        self.text((scale.pixels[0] + scale.pixels[1]) / 2.0, bottom + 34.0, "middle", label);
        draw(&mut self);
        let height = bottom + 52.0;
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" viewBox=\"0 0 {WIDTH} \
             {height}\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\" fill=\"#222\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{}\n</svg>\n",
            self.body
        )
    }
}

fn points(series: &[Series]) -> impl Iterator<Item = &Point> {
    series.iter().flat_map(|series| &series.points)
}

/// A labelled line for each name. A point's `x` is the index of its line, and its `y` is a time.
pub(super) fn marks(title: &str, names: &[String], series: &[Series]) -> Option<String> {
    let longest = names.iter().map(|name| name.chars().count()).max()?;
    let left = (MARGIN + 12.0 + CHARACTER * longest as f64).min(WIDTH / 2.0);
    let times = Scale::new(Unit::Seconds, points(series).map(|point| point.y), [left, WIDTH - 3.0 * MARGIN])?;
    let canvas = Canvas::new(title, series);
    let top = canvas.top;
    let height_of = |line: f64| top + LINE * (line + 0.5);
    let label = "time on a logarithmic scale: further left is faster";
    Some(canvas.finish_with_axis(&times, label, top + LINE * names.len() as f64, |canvas| {
        for (line, name) in names.iter().enumerate() {
            let y = height_of(line as f64);
            canvas.line(times.pixels.map(|x| [x, y]), "#eeeeee", 1.0);
            canvas.text(left - 12.0, y, "end", name);
        }
        // The first series is drawn last, so that nothing covers it. Marks at the same limit line up to its right.
        let mut stopped = Vec::new();
        for (index, series) in series.iter().enumerate().rev() {
            for point in &series.points {
                let place = [times.at(point.y), height_of(point.x)];
                let shift =
                    10.0 * stopped.iter().filter(|&&other| point.is_unfinished && other == place).count() as f64;
                stopped.extend(point.is_unfinished.then_some(place));
                canvas.mark(index, place[0] + shift, place[1], point.is_unfinished);
            }
        }
    }))
}

pub(super) fn curves(title: &str, [across, up]: [Axis; 2], series: &[Series]) -> Option<String> {
    let canvas = Canvas::new(title, series);
    let (top, bottom) = (canvas.top, canvas.top + 320.0);
    let xs = Scale::new(across.unit, points(series).map(|point| point.x), [100.0, WIDTH - 2.0 * MARGIN])?;
    let ys = Scale::new(up.unit, points(series).map(|point| point.y), [bottom, top])?;
    Some(canvas.finish_with_axis(&xs, across.label, bottom, |canvas| {
        for (value, text) in &ys.ticks {
            canvas.line(xs.pixels.map(|x| [x, ys.at(*value)]), "#dddddd", 1.0);
            canvas.text(xs.pixels[0] - 8.0, ys.at(*value), "end", text);
        }
        canvas.body += "\n<g transform=\"rotate(-90)\">";
        canvas.text(-(top + bottom) / 2.0, MARGIN + 4.0, "middle", up.label);
        canvas.body += "</g>";
        for (index, series) in series.iter().enumerate().rev() {
            let place = |point: &Point| [xs.at(point.x), ys.at(point.y)];
            canvas.line(series.points.iter().map(place), canvas.colour(index), 1.5);
            for point in &series.points {
                let [x, y] = place(point);
                canvas.mark(index, x, y, point.is_unfinished);
            }
        }
    }))
}
