//! The order in which the variables of a "there exists" are dropped.

use crate::pool::Pool;
use crate::{Backend, conjoin};

/// Parts without the `bound` variables that all hold exactly where some values of those satisfy all of `parts`.
///
/// It takes the variable whose parts have the least product of sizes and widths, joins those parts, and drops at once
/// every bound variable that no other part has. Parts that no bound variable touches may be given back unjoined.
pub fn eliminate<B: Backend>(
    backend: &mut B,
    bound: &[B::Variable],
    parts: Vec<B::Part>,
) -> Result<Vec<B::Part>, B::Error> {
    eliminate_until(backend, bound, parts, |_| false)
}

/// Like [`eliminate`], but it stops once the variables that are left are within [`Backend::SEARCH_WIDTH`]. So some
/// bound variables may stay, and one search of the parts' product finds values for them all.
pub fn narrow<B: Backend>(
    backend: &mut B,
    bound: &[B::Variable],
    parts: Vec<B::Part>,
) -> Result<Vec<B::Part>, B::Error> {
    eliminate_until(backend, bound, parts, Pool::is_narrow)
}

fn eliminate_until<B: Backend>(
    backend: &mut B,
    bound: &[B::Variable],
    parts: Vec<B::Part>,
    is_enough: fn(&Pool<B>) -> bool,
) -> Result<Vec<B::Part>, B::Error> {
    if parts.iter().any(|part| backend.is_false(part)) {
        return Ok(vec![backend.constant(false)?]);
    }
    let mut pool = Pool::new(backend, bound, parts);
    while !is_enough(&pool)
        && let Some(cheapest) = pool.cheapest()
    {
        // Dropping all variables at once only asks whether the product is empty.
        let body = if pool.is_narrow() && pool.is_closed() { pool.take_all() } else { pool.take_body(cheapest) };
        let body = conjoin(backend, body)?;
        if backend.is_false(&body) {
            return Ok(vec![backend.constant(false)?]);
        }
        let dropped: Vec<_> = backend.variables(&body).map(|(own, _)| own).filter(|&own| pool.can_drop(own)).collect();
        let rest = if dropped.is_empty() { body } else { backend.project(body, &dropped)? };
        pool.insert(backend, rest);
    }
    Ok(pool.take_all())
}
