//! Work on long numbers, in steps that are short enough for the limits to hold.

use nerode_core::support::Meter;
use num_bigint::BigInt;
use num_traits::Zero;

use crate::error::Result;

/// Reading digit by digit takes quadratic time, so it is done only in blocks of this many.
const BLOCK: usize = 1024;

/// The value of ASCII digits.
pub(crate) fn from_decimal(digits: &str, meter: &Meter) -> Result<BigInt> {
    let block = |digits| BigInt::parse_bytes(digits, 10).expect("decimal digits");
    let (mut parts, mut unit) = (Vec::from_iter(digits.as_bytes().rchunks(BLOCK).map(block)), None::<BigInt>);
    while parts.len() > 1 {
        let unit = unit.insert(unit.as_ref().map_or_else(|| BigInt::from(10).pow(BLOCK as u32), |unit| unit * unit));
        let join = |pair: &[BigInt]| {
            meter.check()?;
            Ok(pair.get(1).map_or_else(BigInt::zero, |high| high * &*unit) + &pair[0])
        };
        parts = parts.chunks(2).map(join).collect::<Result<_>>()?;
    }
    Ok(parts.pop().unwrap_or_default())
}

/// The greatest common divisor of two numbers that are not negative.
pub(crate) fn gcd(mut left: BigInt, mut right: BigInt, meter: &mut Meter) -> Result<BigInt> {
    while !right.is_zero() {
        meter.tick(8 + left.bits() as usize / 16)?;
        left %= &right;
        std::mem::swap(&mut left, &mut right);
    }
    Ok(left)
}

/// A number for a message.
pub(crate) fn shown(number: &BigInt) -> String {
    if number.bits() <= 256 { number.to_string() } else { format!("of {} bits", number.bits()) }
}
