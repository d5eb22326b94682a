export function magnitude(a: bigint): bigint {
  return a < 0n ? -a : a;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return magnitude(a);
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
