// Rounding for the bounds on the aims. Each is used in the direction that keeps a bound true.

/** For a positive `b`. */
export const floorOf = (a: bigint, b: bigint) => (a >= 0n ? a / b : -((b - 1n - a) / b));

export const ceilingOf = (a: bigint, b: bigint) => -floorOf(-a, b);

/** The greatest common divisor of all, or 0 if all are 0. */
export function divisorOf(integers: Iterable<bigint>): bigint {
  let divisor = 0n;
  for (const integer of integers) {
    for (let rest = integer < 0n ? -integer : integer; rest !== 0n && divisor !== 1n; ) {
      [divisor, rest] = [rest, divisor % rest];
    }
  }
  return divisor;
}
