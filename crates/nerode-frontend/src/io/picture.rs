//! From a figure to its file.

use nerode::PictureFormat;
use nerode::draw::{Figure, Oversize};

use crate::{Context, Destination, Failure, Result, Status};

/// Fails if nobody could read a picture, as it has this excess.
pub fn check_legible(excess: Option<Oversize>) -> Result<()> {
    let Some(excess) = excess else { return Ok(()) };
    Err(Failure::new(Status::Limit, format!("too large to draw: {excess}"))
        .hint("`nerode canonize` or `nerode reduce` may shrink it; `nerode draw --force` draws it anyway"))
}

/// Draws a figure of any size.
pub fn write_picture(figure: &Figure<'_>, format: PictureFormat, to: &Destination, context: &Context) -> Result<()> {
    let text = figure.picture(format, &context.budget)?;
    to.write_text(|out| out.write_all(text.as_bytes()))
}
