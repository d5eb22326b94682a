// Small exact matrices: the geometry of a linear map on one simplex.

export type IntegerVector = readonly bigint[];
/** By rows. */
export type IntegerMatrix = readonly IntegerVector[];

const dot = (a: IntegerVector, b: IntegerVector) => a.reduce((sum, x, i) => sum + x * b[i], 0n);

export const apply = (matrix: IntegerMatrix, vector: IntegerVector) =>
  matrix.map((row) => dot(row, vector));

export function multiply(a: IntegerMatrix, b: IntegerMatrix): IntegerMatrix {
  return a.map((row) => row.map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0n)));
}

/**
 * Bareiss's elimination on n rows, in place. It gives the determinant of the first n columns. Unless
 * that is 0, they end as a triangle, in which the last pivot is the determinant up to its sign.
 */
export function eliminate(rows: bigint[][]): bigint {
  let [sign, previous] = [1n, 1n];
  for (let k = 0; k < rows.length; k++) {
    let at = k;
    while (at < rows.length && rows[at][k] === 0n) at++;
    if (at === rows.length) return 0n;
    if (at > k) [rows[k], rows[at], sign] = [rows[at], rows[k], -sign];
    const pivots = rows[k];
    for (let i = k + 1; i < rows.length; i++) {
      const row = rows[i];
      for (let j = k + 1; j < row.length; j++) {
        row[j] = (row[j] * pivots[k] - row[k] * pivots[j]) / previous;
      }
    }
    previous = pivots[k];
  }
  return sign * previous;
}

/**
 * For n + 1 points in dimension n: the sign with which their simplex covers the origin, or 0 if it
 * misses it. Undefined if some n of the points are linearly dependent.
 */
export function degreeAtOrigin(points: readonly IntegerVector[]): number | undefined {
  const n = points.length - 1;
  const rows = points[0].map((_, i) => points.map((point) => point[i]));
  const determinant = eliminate(rows);
  if (determinant === 0n) return undefined;
  // The dependence among the points, scaled so that entry i is (−1)^i times the minor without i.
  const weights = new Array<bigint>(n + 1);
  weights[n] = n % 2 ? -determinant : determinant;
  for (let i = n - 1; i >= 0; i--) {
    let sum = 0n;
    for (let j = i + 1; j <= n; j++) sum += rows[i][j] * weights[j];
    if (sum === 0n) return undefined;
    weights[i] = -sum / rows[i][i];
  }
  const isPositive = weights[n] > 0n;
  if (weights.some((weight) => weight > 0n !== isPositive)) return 0;
  return isPositive ? 1 : -1;
}
