//! How the formats that have bits spell a set of letters, be those classes or guards.

use nerode_core::LetterId;
use nerode_core::classes::BitClasses;
use nerode_core::support::Meter;
use nerode_letters::bits;

use crate::error::Result;

pub(crate) trait Formulas {
    /// In the order of their names.
    fn variables(&self) -> &[String];
    fn formula(&self, letters: &[LetterId], meter: &mut Meter) -> Result<String>;
    /// Disjoint vectors with `x` for a free bit, unless they are too many.
    fn vectors(&self, letters: &[LetterId], meter: &mut Meter) -> Result<Option<Vec<String>>>;
}

impl Formulas for BitClasses {
    fn variables(&self) -> &[String] {
        self.variables()
    }

    fn formula(&self, letters: &[LetterId], meter: &mut Meter) -> Result<String> {
        Ok(self.formula(letters, meter)?)
    }

    fn vectors(&self, letters: &[LetterId], meter: &mut Meter) -> Result<Option<Vec<String>>> {
        bits::vectors(self, letters, true, meter)
    }
}
