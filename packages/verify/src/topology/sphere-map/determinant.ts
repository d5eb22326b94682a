import type { Work } from "../limits.ts";

export type Vector = readonly bigint[];
/** By rows. */
export type Matrix = readonly Vector[];

/** By Bareiss's elimination, in which each division is exact. */
export function determinant(matrix: Matrix, work: Work): bigint {
  // The numbers grow with the size, so the work is of the fourth degree.
  work.spend((matrix.length ** 3 * (matrix.length + 8)) / 16);
  let rest = matrix;
  let [sign, previous] = [1n, 1n];
  while (rest.length > 0) {
    const at = rest.findIndex(([first]) => first !== 0n);
    if (at < 0) return 0n;
    const top = rest[at];
    if (at % 2 === 1) sign = -sign;
    rest = rest
      .toSpliced(at, 1)
      .map((row) => row.slice(1).map((x, j) => (x * top[0] - row[0] * top[j + 1]) / previous));
    previous = top[0];
  }
  return sign * previous;
}
