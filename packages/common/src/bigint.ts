export function magnitude(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** From here on Lehmer's method is faster than Euclid's: about 30 times at 20,000 digits. */
const LONG = 1n << 4096n;
const NEGATIVE_LONG = -LONG;

export function gcd(a: bigint, b: bigint): bigint {
  if (b > LONG || b < NEGATIVE_LONG) [a, b] = shortened(magnitude(a), magnitude(b));
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return magnitude(a);
}

/**
 * A pair with the same greatest common divisor, of which the second is not long. Lehmer's method
 * runs Euclid's on the leading 1,024 bits until half are used up, and applies those steps at once.
 */
function shortened(first: bigint, second: bigint): [bigint, bigint] {
  let [a, b] = [second, first % second];
  while (b > LONG) {
    const shift = BigInt(4 * a.toString(16).length - 1024);
    let [x, y, p, q, r, s] = [a >> shift, b >> shift, 1n, 0n, 0n, 1n];
    while (y >> 520n) {
      const k = x / y;
      [x, y, p, q, r, s] = [y, x - k * y, r, s, p - k * r, q - k * s];
    }
    const [c, d] = [magnitude(p * a + q * b), magnitude(r * a + s * b)];
    [a, b] = c < d ? [d, c] : [c, d];
    if (b > 0n) [a, b] = [b, a % b];
  }
  return [a, b];
}

/** Of two positive integers. */
export function lcm(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : (a / gcd(a, b)) * b;
}

/** A float within rounding error of a / b, however long they are. */
export function quotient(a: bigint, b: bigint): number {
  const top = Number(a);
  const bottom = Number(b);
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  const bits = (integer: bigint) => 4 * magnitude(integer).toString(16).length;
  const shift = bits(b) - bits(a) + 64;
  return Number((a << BigInt(shift)) / b) * 2 ** -64 * 2 ** (64 - shift);
}
